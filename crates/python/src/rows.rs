//! `semigroups`, `census` and `table`, as lazy iterators.

use crate::convert::{int, value_error};
use crate::input::number;
use crate::semigroup::Semigroup;
use crate::sets::OptionalArg;
use crate::work;
use antiatom::Limits;
use antiatom::census::{
    self as core, Cell, Column, Differences, Filter, Number, Query, Sweep, TableRow, Unanswered,
};
use pyo3::exceptions::PyTypeError;
use pyo3::types::{PyDict, PyString};
use pyo3::{IntoPyObjectExt, intern, prelude::*};

fn sweep(genus: OptionalArg, frobenius: OptionalArg) -> PyResult<Sweep> {
    // A value that is too large is clamped, so that the core's error states the real limit.
    let value = |value| Ok::<_, PyErr>(u32::try_from(number(value)?).unwrap_or(u32::MAX));
    match (genus, frobenius) {
        (Some(genus), None) => Ok(Sweep::Genus(value(genus)?)),
        (None, Some(frobenius)) => Ok(Sweep::Frobenius(value(frobenius)?)),
        _ => Err(PyTypeError::new_err("give either genus or frobenius")),
    }
}

/// Yields every semigroup with this genus or this Frobenius number.
///
/// >>> list(antiatom.semigroups(genus=2))
/// [Semigroup([3, 4, 5]), Semigroup([2, 5])]
#[pyfunction]
#[pyo3(signature = (*, genus=None, frobenius=None))]
pub fn semigroups(genus: OptionalArg, frobenius: OptionalArg) -> PyResult<Semigroups> {
    Ok(Semigroups(
        sweep(genus, frobenius)?.semigroups().map_err(value_error)?,
    ))
}

/// An iterator over the semigroups of one genus or Frobenius number.
#[pyclass(module = "antiatom")]
pub struct Semigroups(core::Semigroups);

#[pymethods]
impl Semigroups {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<Semigroup>> {
        py.check_signals()?;
        Ok(self.0.next().map(|s| Semigroup(s.into())))
    }
}

/// Yields a dict for every semigroup with this genus or this Frobenius number that passes the filter.
///
/// The keys are the columns of the command `antiatom census`; lambda_minimal=True adds that column.
/// To put the rows in a pandas data frame, use antiatom.data_frame.
///
/// >>> rows = antiatom.census(genus=8, filter="type = 3 and count = 3")
/// >>> all(row["count"] == 3 for row in rows)
/// True
#[pyfunction]
#[pyo3(signature = (*, genus=None, frobenius=None, filter="", lambda_minimal=false))]
pub fn census(
    py: Python,
    genus: OptionalArg,
    frobenius: OptionalArg,
    filter: &str,
    lambda_minimal: bool,
) -> PyResult<Census> {
    let filter: Filter = filter.parse().map_err(value_error)?;
    let query =
        Query::new(sweep(genus, frobenius)?, filter, lambda_minimal).map_err(value_error)?;
    let key = |column: Column| (column, PyString::intern(py, column.name()).unbind());
    Ok(Census {
        keys: query.columns().map(key).collect(),
        semigroups: query.semigroups(),
        unanswered: None,
        query,
    })
}

/// An iterator over the rows of a census.
#[pyclass(module = "antiatom")]
pub struct Census {
    query: Query,
    semigroups: core::Semigroups,
    /// A semigroup whose count was interrupted. It is tried again if the iteration continues.
    unanswered: Option<antiatom::Semigroup>,
    keys: Vec<(Column, Py<PyString>)>,
}

#[pymethods]
impl Census {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        py.check_signals()?;
        let Self {
            query,
            semigroups,
            unanswered,
            keys,
        } = self;
        let found = work::run(py, work::default_limits(), |counter| {
            while let Some(s) = unanswered.take().or_else(|| semigroups.next()) {
                match query.row(&s, counter) {
                    Ok(None) if counter.check_limits().is_ok() => {}
                    Err(stopped @ Unanswered::Stopped(_)) => {
                        *unanswered = Some(s);
                        return Err(stopped);
                    }
                    found => return found,
                }
            }
            Ok(None)
        })?;
        let Some(row) = found.map_err(value_error)? else {
            return Ok(None);
        };
        let dict = PyDict::new(py);
        dict.set_item(intern!(py, "generators"), Vec::from_iter(row.generators()))?;
        for (column, key) in keys.iter() {
            match row.get(*column) {
                Some(value) if column.is_flag() => dict.set_item(key, value == 1)?,
                value => dict.set_item(key, value)?,
            }
        }
        Ok(Some(dict))
    }
}

/// Yields a dict for each member of a family, with the columns of the command `antiatom table`.
///
/// ranges gives the values of the parameters, such as "n=5..40" or "m=3..8, k=1..m". time_limit is in
/// seconds, and applies to each row. A missing value is None, and the row's "note" says why, with any
/// proven bounds.
///
/// >>> [row["count"] for row in antiatom.table("N_n", "n=1..8")]
/// [1, 2, 3, 6, 10, 20, 37, 74]
#[pyfunction]
#[pyo3(signature = (family, ranges, *, filter="", columns="", time_limit=None))]
pub fn table(
    family: &str,
    ranges: &str,
    filter: &str,
    columns: &str,
    time_limit: Option<f64>,
) -> PyResult<Table> {
    let table =
        core::Table::new(family, ranges).and_then(|table| table.filter(filter)?.columns(columns));
    let table = table.map_err(value_error)?;
    Ok(Table {
        differences: table.differences(),
        table,
        place: 0,
        limits: work::limits(time_limit, None, None)?,
    })
}

/// An iterator over the rows of a family table.
#[pyclass(module = "antiatom")]
pub struct Table {
    table: core::Table,
    differences: Differences,
    place: usize,
    limits: Limits,
}

#[pymethods]
impl Table {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        while self.place < self.table.size() {
            py.check_signals()?;
            let row = work::run(py, self.limits.clone(), |counter| {
                self.table.row(self.place, counter)
            })?;
            self.place += 1;
            if let Some(mut row) = row {
                self.differences.fill(&mut row);
                return self.dict(py, &row).map(Some);
            }
        }
        Ok(None)
    }
}

impl Table {
    fn dict<'py>(&self, py: Python<'py>, row: &TableRow) -> PyResult<Bound<'py, PyDict>> {
        let dict = PyDict::new(py);
        for (name, value) in self.table.parameters().iter().zip(&row.parameters) {
            dict.set_item(name, value)?;
        }
        for (heading, cell) in self.table.headings().iter().zip(&row.cells) {
            let name = heading.name();
            match cell {
                Cell::Generators if !row.generators.is_empty() => {
                    dict.set_item(name, &row.generators)?
                }
                Cell::Flag(flag) => dict.set_item(name, flag)?,
                Cell::Number(number) => dict.set_item(name, int_or_float(py, number)?)?,
                _ => dict.set_item(name, py.None())?,
            }
        }
        dict.set_item("note", row.mark.as_ref().map(ToString::to_string))?;
        Ok(dict)
    }
}

fn int_or_float<'py>(py: Python<'py>, number: &Number) -> PyResult<Bound<'py, PyAny>> {
    match number.to_integer() {
        Some(whole) if whole.to_biguint().is_some() => int(py, whole.magnitude()),
        Some(negative) => int(py, negative.magnitude())?.neg(),
        None => number.to_f64().into_bound_py_any(py),
    }
}
