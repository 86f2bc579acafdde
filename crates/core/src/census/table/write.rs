//! A table as text, a row at a time.

use super::heading::Change;
use super::{Cell, Heading, Table, TableRow, latex};
use crate::Error;
use crate::census::expression::Variable;
use crate::census::{Column, csv};
use num_bigint::BigInt;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Map, Value, json};
use std::{cell, fmt};

/// The forms in which a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// The parameters, the columns, and last a `note`.
    Csv,
    /// JSON Lines, with the same names.
    Json,
    /// The OEIS's `n a(n)` lines, of one column. A row with no exact value becomes a comment.
    Bfile,
    /// A `tabular`, which needs no package.
    Latex,
}

/// Writes [`Self::head`], then [`Self::line`] for each row, then [`Self::foot`].
#[derive(Debug)]
pub struct TableWriter<'a> {
    table: &'a Table,
    format: Format,
    /// The column of a b-file.
    sequence: usize,
    /// The index of the b-file's last term so far.
    last_index: cell::Cell<Option<i64>>,
    first_gap: cell::OnceCell<BfileGap>,
}

/// Two terms in a row of a b-file whose indices are not consecutive. `Display` gives a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BfileGap {
    from: i64,
    to: i64,
}

impl fmt::Display for BfileGap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { from, to } = *self;
        write!(f, "the OEIS needs consecutive indices, but this b-file ")?;
        if to > from {
            write!(f, "skips {}: it ", from + 1)?;
        }
        write!(f, "goes from {from} to {to}")
    }
}

impl<'a> TableWriter<'a> {
    /// A b-file is of the only column of numbers, or else of `count`.
    pub fn new(table: &'a Table, format: Format) -> Result<Self, Error> {
        match format {
            Format::Bfile => Self::bfile(table, sequence(table)?),
            _ => Ok(Self::unchecked(table, format, 0)),
        }
    }

    fn unchecked(table: &'a Table, format: Format, sequence: usize) -> Self {
        Self {
            table,
            format,
            sequence,
            last_index: None.into(),
            first_gap: cell::OnceCell::new(),
        }
    }

    /// For the b-file of the column with this index among the headings.
    pub fn bfile(table: &'a Table, column: usize) -> Result<Self, Error> {
        let heading = &table.headings[column];
        let fault = if table.parameters().len() > 1 {
            "a b-file is a sequence, so its family must have one parameter"
        } else if !heading.is_numeric() || heading.changes.contains(&Change::Ratio) {
            "a b-file holds whole numbers only"
        } else {
            return Ok(Self::unchecked(table, Format::Bfile, column));
        };
        Err(Error::Parameter(fault.into()))
    }

    /// What comes before the rows.
    pub fn head(&self) -> String {
        match self.format {
            Format::Csv => {
                let parameters = self.table.parameters().iter().map(String::as_str);
                let columns = self.table.headings.iter().map(Heading::name);
                csv::line(parameters.chain(columns).chain(["note"]))
            }
            Format::Json | Format::Bfile => String::new(),
            Format::Latex => latex::head(self.table),
        }
    }

    /// One row, with its line end.
    pub fn line(&self, row: &TableRow) -> String {
        match self.format {
            Format::Csv => csv_line(row),
            Format::Json => {
                let object = serde_json::to_string(&Object(self.table, row));
                object.expect("a row is plain data") + "\n"
            }
            Format::Bfile => self.bfile_line(row),
            Format::Latex => latex::line(row),
        }
    }

    /// What comes after the rows.
    pub fn foot(&self) -> &'static str {
        match self.format {
            Format::Latex => latex::FOOT,
            _ => "",
        }
    }

    /// For a b-file, the first gap in the indices of the lines so far. Terms that are missing at the
    /// start or the end leave no gap.
    pub fn first_gap(&self) -> Option<BfileGap> {
        self.first_gap.get().copied()
    }

    /// The first gap that a b-file of these rows would have. Nothing is written.
    pub fn first_gap_in(self, rows: &[TableRow]) -> Option<BfileGap> {
        let terms = rows.iter().filter(|row| self.term(row).is_some());
        terms.for_each(|row| self.note_term(row.parameters[0]));
        self.first_gap()
    }

    fn term(&self, row: &TableRow) -> Option<BigInt> {
        row.cells[self.sequence].number()?.to_integer()
    }

    fn note_term(&self, index: i64) {
        if let Some(from) = self.last_index.replace(Some(index))
            && from.checked_add(1) != Some(index)
        {
            self.first_gap.get_or_init(|| BfileGap { from, to: index });
        }
    }

    fn bfile_line(&self, row: &TableRow) -> String {
        let index = row.parameters[0];
        match (self.term(row), &row.mark) {
            (Some(term), _) => {
                self.note_term(index);
                format!("{index} {term}\n")
            }
            (None, Some(mark)) => format!("# {index}: {}\n", ascii(&mark.to_string())),
            (None, None) => format!("# {index}: no whole value\n"),
        }
    }
}

/// The OEIS takes only ASCII, even in comments.
fn ascii(text: &str) -> String {
    let quoted = text.replace(['“', '”'], "\"");
    quoted.replace(|c: char| !c.is_ascii(), "?")
}

fn sequence(table: &Table) -> Result<usize, Error> {
    let headings = table.headings();
    let numeric: Vec<_> = (0..headings.len())
        .filter(|&i| headings[i].is_numeric())
        .collect();
    let count = headings.iter().position(|h| h.name() == "count");
    match (&numeric[..], count) {
        (&[only], _) => Ok(only),
        (_, Some(count)) if headings == Heading::census_defaults() => Ok(count),
        _ => Err(Error::Parameter(
            "a b-file holds one column of numbers; choose one, such as count".into(),
        )),
    }
}

fn csv_line(row: &TableRow) -> String {
    let field = |cell: &Cell| match cell {
        Cell::Empty | Cell::Between(..) => String::new(),
        Cell::Generators => {
            let mut text = String::new();
            csv::write_generators(row.generators.iter().copied(), &mut text);
            text
        }
        Cell::Flag(flag) => flag.to_string(),
        Cell::Number(number) => number.to_string(),
    };
    let parameters = row.parameters.iter().map(i64::to_string);
    let note = row.mark.as_ref().map(ToString::to_string);
    let cells = row.cells.iter().map(field);
    csv::line(parameters.chain(cells).chain([note.unwrap_or_default()]))
}

/// A row as a JSON object, with its keys in the order of the columns.
struct Object<'a>(&'a Table, &'a TableRow);

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(table, row) = self;
        let mut object = serializer.serialize_map(None)?;
        for (name, value) in table.parameters().iter().zip(&row.parameters) {
            object.serialize_entry(name, value)?;
        }
        let mut bounds = Map::new();
        for (heading, cell) in table.headings.iter().zip(&row.cells) {
            object.serialize_entry(heading.name(), &json_value(heading, cell, row))?;
            if let Cell::Between(lower, upper) = cell {
                let pair = json!({ "lower": lower.to_string(), "upper": upper.to_string() });
                bounds.insert(heading.name().into(), pair);
            }
        }
        object.serialize_entry("note", &row.mark.as_ref().map(ToString::to_string))?;
        if !bounds.is_empty() {
            object.serialize_entry("bounds", &bounds)?;
        }
        object.end()
    }
}

/// Whatever can pass 2^53 is a decimal string on every row, so that a column has one type.
fn json_value(heading: &Heading, cell: &Cell, row: &TableRow) -> Value {
    let is_small = match heading.variable() {
        Some(Variable::Column(column)) => column != Column::Count,
        other => other == Some(Variable::Smallest),
    };
    match cell {
        Cell::Empty | Cell::Between(..) => Value::Null,
        Cell::Generators => json!(row.generators),
        Cell::Flag(flag) => json!(flag),
        Cell::Number(number) if is_small => json!(number.to_i64()),
        Cell::Number(number) => json!(number.to_string()),
    }
}
