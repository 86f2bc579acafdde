//! The methods of `antiatom.Semigroup` that search its associated sets.

use super::Semigroup;
use crate::convert::{int, list, record, value_error};
use crate::input::number;
use crate::sets::{AssociatedSets, Narrowing, OptionalArg};
use crate::work;
use antiatom::export::Spelling;
use pyo3::prelude::*;
use pyo3::types::PyDict;

#[pymethods]
impl Semigroup {
    /// P(S), the number of associated sets.
    ///
    /// with_ keeps only the sets that contain these elements of the void, and without those that lack
    /// them. self_conjugate keeps those with T = T*, and max_size those whose partition has at most
    /// this many cells. same_hooks keeps those with a given multiset of hook lengths, written as for
    /// antiatom.same_hooks. Where all these keep both T and T*, up_to_conjugation keeps only the first.
    ///
    /// time_limit is in seconds and memory in megabytes. Exceeding either raises a StoppedError,
    /// which has proven bounds on the count. All cores are used unless threads is given.
    ///
    /// >>> s = antiatom.Semigroup(range(5, 10))
    /// >>> s.count(), s.count(with_=[1], without=[3])
    /// (6, 2)
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, same_hooks=None, up_to_conjugation=false, time_limit=None, threads=None, memory=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn count<'py>(
        &self,
        py: Python<'py>,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        same_hooks: OptionalArg,
        up_to_conjugation: bool,
        time_limit: Option<f64>,
        threads: Option<i64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let narrowing = Narrowing {
            with_,
            without,
            self_conjugate,
            max_size,
            same_hooks,
            up_to_conjugation,
        };
        let sets = narrowing.sets(&self.0)?;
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
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, same_hooks=None, up_to_conjugation=false, time_limit=None, threads=None, memory=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn count_each<'py>(
        &self,
        py: Python<'py>,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        same_hooks: OptionalArg,
        up_to_conjugation: bool,
        time_limit: Option<f64>,
        threads: Option<i64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let narrowing = Narrowing {
            with_,
            without,
            self_conjugate,
            max_size,
            same_hooks,
            up_to_conjugation,
        };
        let sets = narrowing.sets(&self.0)?;
        let limits = work::limits(time_limit, threads, memory)?;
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
    /// With columns, each set is a dict instead. They are some of "selection", "minimal" for its
    /// minimal elements, "set" for the elements of T up to F + 1, "partition" and "size".
    ///
    /// >>> s = antiatom.Semigroup(range(5, 10))
    /// >>> list(s.associated_sets())
    /// [[], [2], [1], [1, 3], [1, 2], [1, 2, 3]]
    /// >>> next(s.associated_sets(columns="set, partition, size"))
    /// {'set': [0, 5], 'partition': [1, 1, 1, 1], 'size': 4}
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, same_hooks=None, up_to_conjugation=false, columns=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn associated_sets(
        &self,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        same_hooks: OptionalArg,
        up_to_conjugation: bool,
        columns: Option<&str>,
    ) -> PyResult<AssociatedSets> {
        let columns = columns.map(Spelling::parse_list).transpose();
        let narrowing = Narrowing {
            with_,
            without,
            self_conjugate,
            max_size,
            same_hooks,
            up_to_conjugation,
        };
        let sets = narrowing.sets(&self.0)?;
        Ok(AssociatedSets {
            s: self.0.clone(),
            list: sets.iter().into(),
            columns: columns.map_err(value_error)?,
        })
    }

    /// How many associated sets have a partition of each size, as Sizes. The options are those of count.
    ///
    /// If exact sizes would take long, they come from up to 10,000 uniformly random sets, and the
    /// result says so. exact=True never samples. samples=n always does, with this seed.
    ///
    /// >>> sizes = antiatom.Semigroup(range(9, 14)).sizes()
    /// >>> sizes.exact, sizes.sizes, sizes.polynomial
    /// (True, {31: 2, 32: 2, 38: 2}, '2q^31 + 2q^32 + 2q^38')
    #[pyo3(signature = (*, with_=None, without=None, self_conjugate=false, max_size=None, same_hooks=None, up_to_conjugation=false, exact=false, samples=None, seed=None, time_limit=None, threads=None, memory=None))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn sizes<'py>(
        &self,
        py: Python<'py>,
        with_: OptionalArg,
        without: OptionalArg,
        self_conjugate: bool,
        max_size: OptionalArg,
        same_hooks: OptionalArg,
        up_to_conjugation: bool,
        exact: bool,
        samples: OptionalArg,
        seed: OptionalArg,
        time_limit: Option<f64>,
        threads: Option<i64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let narrowing = Narrowing {
            with_,
            without,
            self_conjugate,
            max_size,
            same_hooks,
            up_to_conjugation,
        };
        let sets = narrowing.sets(&self.0)?;
        let (samples, seed) = (
            samples.map(number).transpose()?,
            seed.map(number).transpose()?,
        );
        match samples {
            Some(0) => return Err(value_error("samples must be positive")),
            Some(_) if exact => return Err(value_error("give exact or samples, but not both")),
            None if seed.is_some() => return Err(value_error("seed needs samples")),
            _ => {}
        }
        let limits = work::limits(time_limit, threads, memory)?;
        let sizes = work::run(py, limits, |counter| match samples {
            Some(samples) => sets
                .using(counter)
                .sampled_sizes(samples, seed.unwrap_or(0)),
            None if exact => sets.using(counter).exact_sizes(),
            None => sets.using(counter).sizes(),
        })?;
        let sizes = sizes.map_err(|reason| work::stopped(py, reason, None, None))?;
        let histogram = PyDict::new(py);
        for (size, count) in &sizes.histogram {
            histogram.set_item(size, int(py, count)?)?;
        }
        let fields = (
            sizes.is_exact(),
            sizes.samples,
            histogram,
            sizes.polynomial(),
        );
        record(py, "Sizes", fields)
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
    #[pyo3(signature = (*, time_limit=None, threads=None, memory=None))]
    fn smallest<'py>(
        &self,
        py: Python<'py>,
        time_limit: Option<f64>,
        threads: Option<i64>,
        memory: Option<i64>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let limits = work::limits(time_limit, threads, memory)?;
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
