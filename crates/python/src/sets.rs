//! The keywords that select some of the associated sets, and the iterator over them.

use crate::convert::{list, value_error};
use crate::input::{hooks, number, subset};
use crate::work;
use antiatom::export::Spelling;
use antiatom::notation::Notation;
use antiatom::{Counter, NumberSet, Semigroup, Sets, StopReason, count};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use std::sync::{Arc, Mutex};
use std::task::Poll;

/// An argument that may be `None`.
pub type OptionalArg<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

/// The keywords that narrow the sets, which `count`, `associated_sets` and others share.
pub struct Narrowing<'a, 'py> {
    pub with_: OptionalArg<'a, 'py>,
    pub without: OptionalArg<'a, 'py>,
    pub self_conjugate: bool,
    pub max_size: OptionalArg<'a, 'py>,
    pub same_hooks: OptionalArg<'a, 'py>,
    pub up_to_conjugation: bool,
}

impl Narrowing<'_, '_> {
    pub fn sets<'s>(&self, s: &'s Semigroup) -> PyResult<Sets<'s>> {
        let mut sets = s.sets();
        if let Some(source) = self.same_hooks {
            sets = with_hooks_of(s, source)?;
        }
        if self.with_.is_some() || self.without.is_some() {
            sets = sets
                .with(subset(s, self.with_)?.iter())
                .without(subset(s, self.without)?.iter());
        }
        if self.self_conjugate {
            sets = sets.self_conjugate();
        }
        if let Some(cells) = self.max_size {
            sets = sets.max_size(number(cells)?);
        }
        if self.up_to_conjugation {
            sets = sets.up_to_conjugation();
        }
        Ok(sets)
    }
}

/// Hooks that belong to another semigroup are refused, since a count of 0 would hide a mistake, such as
/// parts that were given for hook lengths.
fn with_hooks_of<'s>(s: &'s Semigroup, source: &Bound<PyAny>) -> PyResult<Sets<'s>> {
    let reading = hooks(source, None)?;
    reading.same_hooks().map(drop).map_err(value_error)?;
    if reading.semigroup != *s {
        return Err(value_error(format!(
            "same_hooks: those hook lengths are the gaps of {:.8}, and not of {s:.8}",
            reading.semigroup
        )));
    }
    Ok(match reading.notation {
        Notation::Hooks => s
            .sets()
            .same_hooks(reading.numbers.iter().map(|&n| n as u32)),
        _ => s.sets().same_hooks_as(&reading.selection),
    })
}

/// All partitions that have the same hook lengths as source, each length as often. source is a list
/// of hook lengths, a Sage Partition, or a text with hooks, a partition or a numerical set. kind is as
/// for Semigroup(), but its default is "hooks".
///
/// >>> antiatom.same_hooks([1, 1, 1, 2, 3, 3, 4, 5, 5, 7])
/// [[3, 2, 2, 2, 1], [5, 4, 1]]
/// >>> len(antiatom.same_hooks([6, 3, 3, 2], kind="partition"))
/// 4
#[pyfunction]
#[pyo3(signature = (source, *, kind=None, time_limit=None))]
pub fn same_hooks(
    source: &Bound<PyAny>,
    kind: Option<&str>,
    time_limit: Option<f64>,
) -> PyResult<Vec<Vec<u32>>> {
    let (py, reading) = (source.py(), hooks(source, kind)?);
    let sets = reading.same_hooks().map_err(value_error)?;
    let all = work::run(py, work::limits(time_limit, None, None)?, |counter| {
        let (mut list, mut all) = (sets.iter(), Vec::new());
        while let Some(set) = next(&mut list, counter)? {
            all.push(reading.semigroup.with(&set).partition().parts().to_vec());
        }
        Ok(all)
    })?;
    all.map_err(|reason| work::stopped(py, reason, None, None))
}

pub fn next(
    list: &mut count::AssociatedSets,
    counter: &Counter,
) -> Result<Option<NumberSet>, StopReason> {
    loop {
        if let Poll::Ready(next) = list.poll_using(counter)? {
            return Ok(next);
        }
    }
}

/// An iterator over associated sets, each given by its selection T - S or by a dict of columns.
#[pyclass(module = "antiatom")]
pub struct AssociatedSets {
    pub s: Arc<Semigroup>,
    pub list: Mutex<count::AssociatedSets>,
    pub columns: Option<Vec<Spelling>>,
}

#[pymethods]
impl AssociatedSets {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        // `list(sets)` runs no Python code that would notice Ctrl-C.
        py.check_signals()?;
        let sets = self.list.get_mut().map_err(value_error)?;
        let set = work::run(py, work::default_limits(), |counter| next(sets, counter))?;
        let set = set.map_err(|reason| work::stopped(py, reason, None, None))?;
        set.map(|set| self.spelled(py, &set)).transpose()
    }
}

impl AssociatedSets {
    fn spelled<'py>(&self, py: Python<'py>, set: &NumberSet) -> PyResult<Bound<'py, PyAny>> {
        let Some(columns) = &self.columns else {
            return list(set).into_pyobject(py);
        };
        let row = PyDict::new(py);
        for &column in columns {
            let numbers = column.numbers(&self.s, set);
            match column {
                Spelling::Size => row.set_item(column.name(), numbers[0])?,
                _ => row.set_item(column.name(), numbers)?,
            }
        }
        Ok(row.into_any())
    }
}
