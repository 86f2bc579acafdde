//! Which associated sets are meant, and their lazy list.

use crate::convert::{list, value_error};
use crate::input::{number, subset};
use crate::work::{self, Limits};
use antiatom::count::{self, Restriction};
use antiatom::{Pins, Semigroup};
use pyo3::prelude::*;
use std::sync::Mutex;
use std::task::Poll;

pub type Given<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

pub fn restriction(
    s: &Semigroup,
    with: Given,
    without: Given,
    self_conjugate: bool,
    max_size: Given,
) -> PyResult<Restriction> {
    let mut restriction = Restriction::default();
    if with.is_some() || without.is_some() {
        let pins = Pins::new(s, &subset(s, with)?, &subset(s, without)?);
        restriction = pins.map_err(value_error)?.into();
    }
    if self_conjugate {
        restriction = restriction.self_conjugate();
    }
    if let Some(cells) = max_size {
        restriction = restriction.max_size(number(cells)?);
    }
    Ok(restriction)
}

/// The associated sets, one by one.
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
        let next = work::run(py, Limits::none(), |_| {
            loop {
                match sets.poll_watched(work::tick) {
                    Ok(Poll::Ready(next)) => return next,
                    Ok(Poll::Pending) if work::tick().is_continue() => {}
                    _ => return None,
                }
            }
        })?;
        Ok(next.as_ref().map(list))
    }
}
