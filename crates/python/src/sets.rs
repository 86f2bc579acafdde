//! The keywords that select some of the associated sets, and the iterator over them.

use crate::convert::{list, value_error};
use crate::input::{number, subset};
use crate::work;
use antiatom::{Semigroup, Sets, count};
use pyo3::prelude::*;
use std::sync::Mutex;
use std::task::Poll;

/// An argument that may be `None`.
pub type OptionalArg<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

/// The sets that the keywords of `count` and `associated_sets` describe.
pub fn chosen<'s>(
    s: &'s Semigroup,
    with: OptionalArg,
    without: OptionalArg,
    self_conjugate: bool,
    max_size: OptionalArg,
) -> PyResult<Sets<'s>> {
    let mut sets = s.sets();
    if with.is_some() || without.is_some() {
        sets = sets
            .with(subset(s, with)?.iter())
            .without(subset(s, without)?.iter());
    }
    if self_conjugate {
        sets = sets.self_conjugate();
    }
    if let Some(cells) = max_size {
        sets = sets.max_size(number(cells)?);
    }
    Ok(sets)
}

/// An iterator over associated sets, each given by its selection T - S.
#[pyclass(module = "antiatom")]
pub struct AssociatedSets(pub Mutex<count::AssociatedSets>);

#[pymethods]
impl AssociatedSets {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<Vec<u32>>> {
        // `list(sets)` runs no Python code that would notice Ctrl-C.
        py.check_signals()?;
        let sets = self.0.get_mut().map_err(value_error)?;
        let next = work::run(py, work::default_limits(), |counter| {
            loop {
                if let Poll::Ready(next) = sets.poll_using(counter)? {
                    return Ok(next);
                }
            }
        })?;
        let next = next.map_err(|reason| work::stopped(py, reason, None, None))?;
        Ok(next.as_ref().map(list))
    }
}
