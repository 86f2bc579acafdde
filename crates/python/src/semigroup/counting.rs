//! The methods of `antiatom.Semigroup` that search its associated sets.

use super::Semigroup;
use crate::convert::{int, list, record};
use crate::input::number;
use crate::sets::{AssociatedSets, OptionalArg, chosen};
use crate::work;
use pyo3::prelude::*;
use pyo3::types::PyDict;

#[pymethods]
impl Semigroup {
    /// P(S), the number of associated sets.
    ///
    /// with_ keeps only the sets that contain these elements of the void, and without those that lack
    /// them. self_conjugate keeps those with T = T*, and max_size those whose partition has at most
    /// this many cells.
    ///
    /// time_limit is in seconds and memory in megabytes. Exceeding either raises a StoppedError,
    /// which has proven bounds on the count. All cores are used unless threads is given.
    ///
    /// >>> s = antiatom.Semigroup(range(5, 10))
    /// >>> s.count(), s.count(with_=[1], without=[3])
    /// (6, 2)
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, time_limit=None, threads=None, memory=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn count<'py>(
        &self,
        py: Python<'py>,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        time_limit: Option<f64>,
        threads: Option<i64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let sets = chosen(&self.0, with_, without, self_conjugate, max_size)?;
        let limits = work::limits(time_limit, threads, memory)?;
        let count = work::run(py, limits, |counter| sets.using(counter).count())?;
        let count = count.map_err(|stopped| work::stopped_count(py, &stopped))?;
        int(py, &count)
    }

    /// For each element of the void, the number of associated sets that contain it. The options are
    /// those of count, and the bounds of a StoppedError are on the total.
    ///
    /// >>> antiatom.Semigroup(range(5, 10)).count_each()
    /// {1: 4, 2: 3, 3: 2}
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, time_limit=None, memory=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn count_each<'py>(
        &self,
        py: Python<'py>,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        time_limit: Option<f64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let sets = chosen(&self.0, with_, without, self_conjugate, max_size)?;
        let limits = work::limits(time_limit, None, memory)?;
        let counts = work::run(py, limits, |counter| sets.using(counter).count_each())?;
        let counts = counts.map_err(|stopped| work::stopped_count(py, &stopped))?;
        let each = PyDict::new(py);
        for (x, count) in &counts.each {
            each.set_item(x, int(py, count)?)?;
        }
        Ok(each)
    }

    /// Yields the selection T - S of each associated set T. The options are those of count.
    ///
    /// >>> list(antiatom.Semigroup(range(5, 10)).associated_sets())
    /// [[], [2], [1], [1, 3], [1, 2], [1, 2, 3]]
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None))]
    fn associated_sets(
        &self,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
    ) -> PyResult<AssociatedSets> {
        let sets = chosen(&self.0, with_, without, self_conjugate, max_size)?;
        Ok(AssociatedSets(sets.iter().into()))
    }

    /// The selection T - S of a uniformly random associated set. A seed gives the same set as
    /// `antiatom list --random --seed` does. Without one, the seed comes from Python's random module.
    ///
    /// >>> s = antiatom.Semigroup("N_30")
    /// >>> s.check(s.random_set()).associated
    /// True
    #[pyo3(signature = (seed=None, *, time_limit=None))]
    fn random_set(
        &self,
        py: Python,
        seed: OptionalArg,
        time_limit: Option<f64>,
    ) -> PyResult<Vec<u32>> {
        let seed = match seed {
            Some(seed) => number(seed)?,
            None => number(&py.import("random")?.call_method1("getrandbits", (64,))?)?,
        };
        let limits = work::limits(time_limit, None, None)?;
        let set = work::run(py, limits, |counter| {
            self.0.sets().using(counter).random(seed)
        })?;
        let set = set.map_err(|reason| work::stopped(py, reason, None, None))?;
        Ok(list(&set.expect("S is associated to itself")))
    }

    /// The smallest partition of an associated set, found without listing them.
    ///
    /// >>> best = antiatom.Semigroup(range(9, 14)).smallest()
    /// >>> best.size, best.lambda_minimal
    /// (31, False)
    #[pyo3(signature = (*, time_limit=None, memory=None))]
    fn smallest<'py>(
        &self,
        py: Python<'py>,
        time_limit: Option<f64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let limits = work::limits(time_limit, None, memory)?;
        let best = work::run(py, limits, |counter| counter.smallest(&self.0))?;
        let selection = list(&best.selection);
        if let Some(reason) = best.stopped {
            return Err(work::stopped(
                py,
                reason,
                Some(&best.bounds()),
                Some(selection),
            ));
        }
        let partition = self.0.with(&best.selection).partition();
        let is_minimal = best.is_lambda_minimal();
        let fields = (best.size, selection, partition.parts(), is_minimal);
        record(py, "Smallest", fields)
    }
}
