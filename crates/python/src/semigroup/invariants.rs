//! The properties of `antiatom.Semigroup`.

use super::Semigroup;
use crate::convert::{list, record, value_error};
use crate::work;
use antiatom::export::LongList;
use pyo3::prelude::*;

/// Refuses a list that is too long to build, since running out of memory would abort the interpreter.
fn require_short(list: LongList, s: &antiatom::Semigroup) -> PyResult<()> {
    LongList::require_within(&[list], s, LongList::MAX_HELD).map_err(value_error)
}

#[pymethods]
impl Semigroup {
    /// The minimal generators.
    #[getter]
    fn generators(&self) -> &[u32] {
        self.0.generators()
    }

    /// F, the largest gap, or -1 if there is none.
    #[getter]
    fn frobenius(&self) -> i64 {
        self.0.frobenius()
    }

    /// The number of gaps.
    #[getter]
    fn genus(&self) -> usize {
        self.0.genus()
    }

    /// The least positive element.
    #[getter]
    fn multiplicity(&self) -> u32 {
        self.0.multiplicity()
    }

    /// The number of minimal generators.
    #[getter]
    fn embedding_dimension(&self) -> usize {
        self.0.generators().len()
    }

    /// The number of pseudo-Frobenius numbers.
    #[getter(r#type)]
    fn semigroup_type(&self) -> usize {
        self.0.semigroup_type()
    }

    /// The natural numbers outside S.
    #[getter]
    fn gaps(&self) -> Vec<u32> {
        list(self.0.gaps())
    }

    /// The least element of each class modulo the multiplicity, in increasing order.
    #[getter]
    fn apery_set(&self) -> Vec<u32> {
        list(&self.0.apery_set())
    }

    /// The numbers x outside S for which x + s is in S for every positive s in S.
    #[getter]
    fn pseudo_frobenius(&self) -> Vec<i64> {
        self.0.pseudo_frobenius()
    }

    /// The names of the classes that S is in, such as "symmetric" and "triangle-free".
    #[getter]
    fn classes(&self) -> Vec<&'static str> {
        self.0.classes().names()
    }

    /// The parts of the partition of S, largest first.
    #[getter]
    fn partition(&self) -> Vec<u32> {
        self.0.as_set().partition().parts().to_vec()
    }

    /// The gaps x for which F - x is a gap too.
    #[getter]
    fn void(&self) -> Vec<u32> {
        list(self.0.void().elements())
    }

    /// The covers of the void poset, each as (lower, upper).
    ///
    /// >>> antiatom.Semigroup([6, 25, 29]).covers
    /// [(17, 23), (17, 46), (23, 52), (46, 52)]
    #[getter]
    fn covers(&self, py: Python) -> PyResult<Vec<(u32, u32)>> {
        py.detach(|| require_short(LongList::Covers, &self.0))?;
        work::collect(py, self.0.void().covers())
    }

    /// The edges of the pseudo-Frobenius graph GPF(S), loops included.
    #[getter]
    fn gpf_edges(&self, py: Python) -> PyResult<Vec<(u32, u32)>> {
        py.detach(|| require_short(LongList::GpfEdges, &self.0))?;
        work::collect(py, self.0.gpf_edges())
    }

    /// The components of GPF(S).
    #[getter]
    fn gpf_components(&self) -> Vec<Vec<u32>> {
        self.0.gpf().components().to_vec()
    }

    /// The number of components of GPF(S).
    #[getter]
    fn kappa(&self) -> usize {
        self.0.gpf().kappa()
    }

    /// The Frobenius triangles (P, x, y).
    #[getter]
    fn triangles(&self, py: Python) -> PyResult<Vec<(u32, u32, u32)>> {
        py.detach(|| require_short(LongList::Triangles, &self.0))?;
        work::collect(py, self.0.triangles().map(|t| (t.p, t.x, t.y)))
    }

    /// A Prediction of the count from each result of the paper that applies to S.
    #[getter]
    fn predictions<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let predictions = self.0.predictions().into_iter();
        predictions
            .map(|p| {
                let fields = (p.result, p.case, p.reason, p.claim.to_string());
                record(py, "Prediction", fields)
            })
            .collect()
    }
}
