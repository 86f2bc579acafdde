//! `antiatom.Verdict`.

use super::{Semigroup, opened};
use crate::convert::{list, record, value_error};
use crate::{export, input};
use antiatom::NumberSet;
use pyo3::prelude::*;
use pyo3::types::PyType;
use std::hash::{Hash, Hasher};

/// Whether T = S ∪ I is associated to S, and why, for a selection I of the void. bool(verdict) is
/// True if it is. Semigroup.check makes one.
///
/// >>> verdict = antiatom.Semigroup(range(5, 10)).check([3])
/// >>> verdict.ideal, verdict.associated, verdict.atom_monoid
/// (True, False, Semigroup([3, 5, 7]))
/// >>> [condition.p for condition in verdict.conditions if not condition.holds]
/// [3]
#[pyclass(module = "antiatom", frozen, eq, hash)]
#[derive(PartialEq)]
pub struct Verdict {
    /// The semigroup S.
    #[pyo3(get)]
    semigroup: Semigroup,
    selection: NumberSet,
    verdict: antiatom::Verdict,
}

impl Hash for Verdict {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.semigroup, &self.selection).hash(state);
    }
}

/// Reads a numerical set T, or a link, and returns the Verdict on it. S is the atom monoid of T,
/// unless a link names another. It accepts whatever Semigroup() does.
///
/// >>> antiatom.read("{0, 3, 5, 7->}")
/// Verdict(Semigroup([5, 7, 8, 9, 11]), [3])
#[pyfunction]
#[pyo3(signature = (source, *, kind=None))]
pub fn read(source: &Bound<PyAny>, kind: Option<&str>) -> PyResult<Verdict> {
    let (semigroup, selection) = opened(source, kind)?;
    Verdict::of(source.py(), semigroup, selection)
}

impl Verdict {
    fn of(py: Python, semigroup: Semigroup, selection: NumberSet) -> PyResult<Self> {
        let verdict = py
            .detach(|| semigroup.0.verdict(&selection))
            .map_err(value_error)?;
        Ok(Self {
            semigroup,
            selection,
            verdict,
        })
    }
}

#[pymethods]
impl Verdict {
    #[new]
    pub fn new(semigroup: &Semigroup, selection: &Bound<PyAny>) -> PyResult<Self> {
        let subset = input::subset(&semigroup.0, Some(selection))?;
        Self::of(selection.py(), semigroup.clone(), subset)
    }

    /// The selection I, which is T - S.
    #[getter]
    fn selection(&self) -> Vec<u32> {
        list(&self.selection)
    }

    /// Whether the atom monoid of T is S.
    #[getter]
    fn associated(&self) -> bool {
        self.verdict.associated
    }

    /// Whether I contains everything above each of its elements: condition (1) of Theorem 3.9.
    #[getter]
    fn ideal(&self) -> bool {
        self.verdict.ideal
    }

    /// Whether I is an ideal that contains F - x whenever it contains x (Theorem 3.6).
    #[getter]
    fn self_dual(&self) -> bool {
        self.verdict.self_dual
    }

    /// A cover (x, y) with x in I and y not, or None.
    #[getter]
    fn broken_cover(&self) -> Option<(u32, u32)> {
        self.verdict.broken_cover
    }

    /// The least x in I with F - x not in I, or None.
    #[getter]
    fn unpaired(&self) -> Option<u32> {
        self.verdict.unpaired
    }

    /// A Condition for each pseudo-Frobenius number in I.
    #[getter]
    fn conditions<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let condition = |c: &antiatom::Condition| {
            let triangle = c.triangle.map(|t| (t.p, t.x, t.y));
            record(
                py,
                "Condition",
                (
                    c.p,
                    c.holds(),
                    c.conjugate_in_set,
                    triangle,
                    c.double_not_in_semigroup,
                ),
            )
        };
        self.verdict.conditions.iter().map(condition).collect()
    }

    /// A(T), from its definition.
    #[getter]
    fn atom_monoid(&self, py: Python) -> PyResult<Semigroup> {
        let t = self.semigroup.0.with(&self.selection);
        let monoid = py.detach(|| antiatom::Semigroup::from_set(&t.atom_monoid()));
        Ok(Semigroup(monoid.map_err(value_error)?.into()))
    }

    /// The selection of the dual T*.
    #[getter]
    fn dual(&self) -> Vec<u32> {
        list(&self.semigroup.0.void().dual(&self.selection))
    }

    /// The parts of the partition of T, largest first.
    #[getter]
    fn partition(&self) -> Vec<u32> {
        self.semigroup
            .0
            .with(&self.selection)
            .partition()
            .parts()
            .to_vec()
    }

    fn __bool__(&self) -> bool {
        self.verdict.associated
    }

    fn __repr__(&self) -> String {
        format!(
            "Verdict({}, {:?})",
            self.semigroup.__repr__(),
            self.selection()
        )
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Semigroup, Vec<u32>)) {
        (
            py.get_type::<Self>(),
            (self.semigroup.clone(), self.selection()),
        )
    }

    fn _repr_svg_(&self, py: Python) -> PyResult<Option<String>> {
        py.detach(|| export::picture(&self.semigroup.0, &self.selection, true))
    }
}
