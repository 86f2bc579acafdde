//! `semigroups`, `census` and `table`, as lazy iterators.

use crate::convert::{int, value_error};
use crate::input::number;
use crate::semigroup::Semigroup;
use crate::sets::OptionalArg;
use crate::work;
use antiatom::census::{self as core, Cell, Differences, Groups, Guess, Guesser, Heading, Member};
use antiatom::census::{Members, Number, Sweeps, Table, TableRow, Unanswered};
use antiatom::{Counter, Limits, StopReason, notation::Reader};
use pyo3::exceptions::PyTypeError;
use pyo3::types::{PyDict, PyRange, PyString};
use pyo3::{IntoPyObjectExt, prelude::*};
use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::path::PathBuf;

/// A number, a `range`, or a text such as "1..20".
fn range(value: &Bound<PyAny>) -> PyResult<RangeInclusive<u32>> {
    // A value that is too large is clamped, so that the core's error states the real limit.
    let whole =
        |value: &Bound<PyAny>| Ok::<_, PyErr>(u32::try_from(number(value)?).unwrap_or(u32::MAX));
    if let Ok(text) = value.cast::<PyString>() {
        Sweeps::parse_range(text.to_str()?).map_err(value_error)
    } else if !value.is_instance_of::<PyRange>() {
        Ok(whole(value)?..=whole(value)?)
    } else if value.is_truthy()? && value.getattr("step")?.eq(1)? {
        Ok(whole(&value.get_item(0)?)?..=whole(&value.get_item(-1)?)?)
    } else {
        Err(value_error("a range must have step 1, and not be empty"))
    }
}

fn sweeps(
    genus: OptionalArg,
    frobenius: OptionalArg,
    multiplicity: OptionalArg,
) -> PyResult<Sweeps> {
    let sweeps = match (genus, frobenius) {
        (Some(genus), None) => Sweeps::genus(range(genus)?),
        (None, Some(frobenius)) => Sweeps::frobenius(range(frobenius)?),
        _ => return Err(PyTypeError::new_err("give either genus or frobenius")),
    };
    Ok(match multiplicity {
        Some(multiplicity) => sweeps.multiplicity(range(multiplicity)?),
        None => sweeps,
    })
}

/// Yields every semigroup with this genus or this Frobenius number, and this multiplicity if one is
/// given. Each is a number, a range, or a text such as "1..20".
///
/// >>> list(antiatom.semigroups(genus=2))
/// [Semigroup([3, 4, 5]), Semigroup([2, 5])]
#[pyfunction]
#[pyo3(signature = (*, genus=None, frobenius=None, multiplicity=None))]
pub fn semigroups(
    genus: OptionalArg,
    frobenius: OptionalArg,
    multiplicity: OptionalArg,
) -> PyResult<Semigroups> {
    let semigroups = sweeps(genus, frobenius, multiplicity)?.semigroups();
    Ok(Semigroups(semigroups.map_err(value_error)?))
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
/// genus, frobenius and multiplicity are each a number, a range, or a text such as "1..20". The other
/// arguments are those of table(). The keys are the columns of the command `antiatom census`;
/// lambda_minimal=True adds that column. To put the rows in a pandas data frame, use
/// antiatom.data_frame.
///
/// >>> rows = antiatom.census(genus=8, filter="type = 3 and count = 3")
/// >>> all(row["count"] == 3 for row in rows)
/// True
/// >>> [(row["count"], row["rows"]) for row in antiatom.census(genus=40, multiplicity=4, group_by="count")]
/// [(1, 13), (2, 98), (4, 42)]
#[pyfunction]
#[pyo3(signature = (
    *, genus=None, frobenius=None, multiplicity=None, filter="", lambda_minimal=false, columns="",
    group_by="", guess=false, time_limit=None
))]
#[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
pub fn census(
    py: Python,
    genus: OptionalArg,
    frobenius: OptionalArg,
    multiplicity: OptionalArg,
    filter: &str,
    lambda_minimal: bool,
    columns: &str,
    group_by: &str,
    guess: bool,
    time_limit: Option<f64>,
) -> PyResult<Rows> {
    if lambda_minimal && !group_by.trim().is_empty() {
        return Err(value_error(
            "lambda_minimal adds a column to rows; for groups, use the column sum(lambda_minimal)",
        ));
    }
    let sweeps = sweeps(genus, frobenius, multiplicity)?;
    let table = py.detach(|| Table::census(sweeps)).map_err(value_error)?;
    let table = narrowed(table, filter, group_by, columns)?.with_lambda(lambda_minimal);
    Rows::new(py, table, guess, time_limit)
}

/// Yields a dict for each member of a family or a file, with the columns of the command `antiatom table`.
///
/// ranges gives the values of the parameters, such as "n=5..40" or "m=3..8, k=1..m". In place of a
/// family and ranges, file is the path of a file of semigroups. group_by gives a dict for each value of
/// one or two expressions, with columns such as "rows, max(count), argmax(count)". time_limit is in
/// seconds, and applies to each row. A missing value is None, and the row's "note" says why, with any
/// proven bounds.
///
/// With guess=True the dicts are guesses at a formula for the one column, as from `--guess --json`.
///
/// >>> [row["count"] for row in antiatom.table("N_n", "n=1..8")]
/// [1, 2, 3, 6, 10, 20, 37, 74]
/// >>> next(antiatom.table("<7, 7k+1..7k+6>", "k=1..9", guess=True))["formula"]
/// '4k^2 + 18k - 2'
#[pyfunction]
#[pyo3(signature = (
    family=None, ranges=None, *, file=None, filter="", columns="", group_by="", guess=false,
    time_limit=None
))]
#[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
pub fn table(
    py: Python,
    family: Option<&str>,
    ranges: Option<&str>,
    file: Option<PathBuf>,
    filter: &str,
    columns: &str,
    group_by: &str,
    guess: bool,
    time_limit: Option<f64>,
) -> PyResult<Rows> {
    let table = match (family, ranges, file) {
        (Some(family), Some(ranges), None) => Table::new(family, ranges).map_err(value_error)?,
        (None, None, Some(path)) => {
            let entries = Reader::new().stream(std::fs::File::open(path)?);
            let entries: Result<Vec<_>, _> = entries.take(Table::MAX_ROWS + 1).collect();
            Table::list(entries.map_err(value_error)?).map_err(value_error)?
        }
        _ => {
            return Err(PyTypeError::new_err(
                "give either a family and its ranges, or a file",
            ));
        }
    };
    Rows::new(
        py,
        narrowed(table, filter, group_by, columns)?,
        guess,
        time_limit,
    )
}

fn narrowed(table: Table, filter: &str, group_by: &str, columns: &str) -> PyResult<Table> {
    let table = table
        .filter(filter)
        .and_then(|table| table.group_by(group_by)?.columns(columns));
    table.map_err(value_error)
}

/// An iterator over the rows, the groups or the guesses of a table.
#[pyclass(module = "antiatom")]
pub struct Rows {
    walk: Walk,
    limits: Limits,
    /// The names of the parameters and of the columns.
    keys: Vec<Py<PyString>>,
}

/// All that is needed to go on after an interruption.
struct Walk {
    table: Table,
    members: Members,
    /// A member whose row was interrupted.
    interrupted: Option<Member>,
    differences: Differences,
    groups: Option<Groups>,
    guesser: Option<Guesser>,
    ready: VecDeque<Item>,
}

enum Item {
    Row(TableRow),
    Guess(Box<Guess>),
}

impl Walk {
    /// Works until an item is ready, the table ends, or the work is cancelled.
    fn advance(&mut self, counter: &mut Counter) -> Result<(), Unanswered> {
        while self.ready.is_empty() {
            let Some(member) = self.interrupted.take().or_else(|| self.members.next()) else {
                self.finish();
                break;
            };
            counter.restart_clock();
            let row = self.table.row(&member, counter);
            if counter.check_limits() == Err(StopReason::Cancelled) {
                self.interrupted = Some(member);
                break;
            }
            let Some(mut row) = row else { continue };
            self.table.check_row(&row)?;
            if let Some(groups) = &mut self.groups {
                groups.add(member.place, &row);
            } else {
                self.differences.fill(&mut row);
                self.take(row);
            }
        }
        Ok(())
    }

    fn take(&mut self, row: TableRow) {
        match &mut self.guesser {
            Some(guesser) => guesser.add(&row),
            None => self.ready.push_back(Item::Row(row)),
        }
    }

    fn finish(&mut self) {
        for row in self.groups.take().iter().flat_map(Groups::rows) {
            self.take(row);
        }
        if let Some(guesser) = self.guesser.take() {
            let guesses = guesser.guesses().into_iter().map(Box::new);
            self.ready.extend(guesses.map(Item::Guess));
        }
    }
}

#[pymethods]
impl Rows {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        py.check_signals()?;
        let walk = &mut self.walk;
        if let Err(error) = work::run(py, self.limits.clone(), |counter| walk.advance(counter))? {
            // Groups or a guess that went on without this row would be wrong.
            if walk.groups.is_some() || walk.guesser.is_some() {
                walk.members = Table::without_rows("", &[]).members();
                (walk.groups, walk.guesser) = (None, None);
            }
            return Err(value_error(error));
        }
        let dict = |item: &Item| match item {
            Item::Row(row) => self.dict(py, row),
            Item::Guess(guess) => guess_dict(py, guess),
        };
        let item = self.walk.ready.front().map(dict).transpose()?;
        self.walk.ready.pop_front();
        Ok(item)
    }
}

impl Rows {
    fn new(py: Python, table: Table, guess: bool, time_limit: Option<f64>) -> PyResult<Self> {
        let table = match time_limit {
            Some(_) => table.with_notes(),
            None => table,
        };
        let names = table.parameters().iter().map(String::as_str);
        let names = names.chain(table.headings().iter().map(Heading::name));
        let guesser = guess.then(|| Guesser::new(&table, None));
        Ok(Self {
            keys: names
                .map(|name| PyString::intern(py, name).unbind())
                .collect(),
            limits: work::limits(time_limit, None, None)?,
            walk: Walk {
                members: table.members(),
                interrupted: None,
                differences: Differences::new(&table),
                groups: table.is_grouped().then(|| Groups::new(&table)),
                guesser: guesser.transpose().map_err(value_error)?,
                ready: VecDeque::new(),
                table,
            },
        })
    }

    fn dict<'py>(&self, py: Python<'py>, row: &TableRow) -> PyResult<Bound<'py, PyAny>> {
        let dict = PyDict::new(py);
        let (parameters, columns) = self.keys.split_at(row.parameters.len());
        for (key, value) in parameters.iter().zip(&row.parameters) {
            dict.set_item(key, value)?;
        }
        for (key, cell) in columns.iter().zip(&row.cells) {
            match cell {
                Cell::Generators => dict.set_item(key, &row.generators)?,
                Cell::Semigroup(generators) => dict.set_item(key, generators)?,
                Cell::Flag(flag) => dict.set_item(key, flag)?,
                Cell::Number(number) => dict.set_item(key, int_or_float(py, number)?)?,
                _ => dict.set_item(key, py.None())?,
            }
        }
        if self.walk.table.has_notes() {
            dict.set_item("note", row.mark.as_ref().map(ToString::to_string))?;
        }
        Ok(dict.into_any())
    }
}

/// The JSON object of the command, with whole numbers in its recurrence.
fn guess_dict<'py>(py: Python<'py>, guess: &Guess) -> PyResult<Bound<'py, PyAny>> {
    let dict = py
        .import("json")?
        .call_method1("loads", (guess.to_json(),))?;
    if let Some(coefficients) = guess
        .rule
        .as_ref()
        .and_then(|rule| rule.recurrence.as_ref())
    {
        let numbers = coefficients.iter().map(|c| int_or_float(py, c));
        dict.set_item("recurrence", numbers.collect::<PyResult<Vec<_>>>()?)?;
    }
    Ok(dict)
}

fn int_or_float<'py>(py: Python<'py>, number: &Number) -> PyResult<Bound<'py, PyAny>> {
    if let Some(small) = number.to_i64() {
        return small.into_bound_py_any(py);
    }
    match number.to_integer() {
        Some(whole) if whole.to_biguint().is_some() => int(py, whole.magnitude()),
        Some(negative) => int(py, negative.magnitude())?.neg(),
        None => number.to_f64().into_bound_py_any(py),
    }
}
