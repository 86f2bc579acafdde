//! A table as text, some rows at a time.

pub(crate) mod csv;
mod latex;

use super::heading::Change;
use super::{Cell, Heading, Table, TableRow};
use crate::Error;
use num_bigint::BigInt;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Map, json};
use std::{borrow::Borrow, cell, fmt};

/// What a file says if its table was stopped.
const INCOMPLETE: &str = "Incomplete: the table was stopped before its last semigroup";

/// The forms in which a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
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

/// Writes [`Self::head`], then [`Self::lines`] for all the rows, then [`Self::foot`].
#[derive(Debug)]
pub struct TableWriter<'a> {
    table: &'a Table,
    format: Format,
    is_incomplete: bool,
    /// For a b-file: the coordinate that is its index, and its column.
    axis: usize,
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
        let cause = "a b-file holds one column of numbers; choose one, such as count";
        match (format, table.sequence()) {
            (Format::Bfile, Some(column)) => Self::bfile(table, column),
            (Format::Bfile, None) => Err(Error::Parameter(cause.into())),
            _ => Ok(Self::unchecked(table, format, 0, 0)),
        }
    }

    fn unchecked(table: &'a Table, format: Format, axis: usize, sequence: usize) -> Self {
        Self {
            table,
            format,
            is_incomplete: false,
            axis,
            sequence,
            last_index: None.into(),
            first_gap: cell::OnceCell::new(),
        }
    }

    /// For the b-file of the column with this index among the headings.
    pub fn bfile(table: &'a Table, column: usize) -> Result<Self, Error> {
        let heading = &table.headings()[column];
        let fault = match table.axes()[..] {
            _ if !heading.is_numeric() || heading.changes.contains(&Change::Ratio) => {
                "a b-file holds whole numbers only"
            }
            [axis] => return Ok(Self::unchecked(table, Format::Bfile, axis, column)),
            [] => "a b-file is a sequence, so it needs a family, or groups such as those by genus",
            _ => "a b-file is a sequence, so only one parameter may vary",
        };
        Err(Error::Parameter(fault.into()))
    }

    /// Makes LaTeX and a b-file say that rows are missing.
    pub fn incomplete(self, is_incomplete: bool) -> Self {
        Self {
            is_incomplete,
            ..self
        }
    }

    /// What comes before the rows.
    pub fn head(&self) -> String {
        match self.format {
            Format::Csv => {
                let parameters = self.table.parameters().iter().map(String::as_str);
                let columns = self.table.headings().iter().map(Heading::name);
                let note = self.table.has_notes().then_some("note");
                csv::line(parameters.chain(columns).chain(note))
            }
            Format::Bfile if self.is_incomplete => format!("# {INCOMPLETE}\n"),
            Format::Json | Format::Bfile => String::new(),
            Format::Latex => latex::head(self.table),
        }
    }

    /// One line for each row.
    pub fn lines(&self, rows: impl IntoIterator<Item = impl Borrow<TableRow>>) -> String {
        let rows = rows.into_iter();
        match self.format {
            Format::Csv => csv::rows(rows, self.table.has_notes()),
            Format::Json => {
                let mut text = Vec::new();
                for row in rows {
                    let written =
                        serde_json::to_writer(&mut text, &Object(self.table, row.borrow()));
                    written.expect("a row is plain data");
                    text.push(b'\n');
                }
                String::from_utf8(text).expect("JSON is text")
            }
            Format::Bfile => rows.map(|row| self.bfile_line(row.borrow())).collect(),
            Format::Latex => rows
                .map(|row| latex::line(self.table, row.borrow()))
                .collect(),
        }
    }

    /// What comes after the rows.
    pub fn foot(&self) -> String {
        match self.format {
            Format::Latex => latex::foot(self.table, self.is_incomplete.then_some(INCOMPLETE)),
            _ => String::new(),
        }
    }

    /// For a b-file, the first gap in the indices of the lines so far. Terms that are missing at the
    /// start or the end leave no gap.
    pub fn first_gap(&self) -> Option<BfileGap> {
        self.first_gap.get().copied()
    }

    /// The first gap that a b-file of these rows would have. Nothing is written.
    pub fn first_gap_in(self, rows: impl IntoIterator<Item = TableRow>) -> Option<BfileGap> {
        let terms = rows.into_iter().filter_map(|row| self.term(&row));
        terms.for_each(|(index, _)| self.note_term(index));
        self.first_gap()
    }

    /// A row that the filter may not keep gives no term.
    fn term(&self, row: &TableRow) -> Option<(i64, BigInt)> {
        if row.is_undecided {
            return None;
        }
        let index = row.coordinate(self.axis).value()?.to_i64()?;
        Some((index, row.cells[self.sequence].number()?.to_integer()?))
    }

    fn note_term(&self, index: i64) {
        if let Some(from) = self.last_index.replace(Some(index))
            && from.checked_add(1) != Some(index)
        {
            self.first_gap.get_or_init(|| BfileGap { from, to: index });
        }
    }

    fn bfile_line(&self, row: &TableRow) -> String {
        if let Some((index, term)) = self.term(row) {
            self.note_term(index);
            return format!("{index} {term}\n");
        }
        let index = row.coordinate(self.axis).value();
        let index = index.map_or("?".into(), |index| index.to_string());
        match &row.mark {
            Some(mark) => format!("# {index}: {}\n", ascii(&mark.to_string())),
            None => format!("# {index}: no whole value\n"),
        }
    }
}

/// The OEIS takes only ASCII, even in comments.
fn ascii(text: &str) -> String {
    let quoted = text.replace(['“', '”'], "\"");
    quoted.replace(|c: char| !c.is_ascii(), "?")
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
        for (heading, cell) in table.headings().iter().zip(&row.cells) {
            let name = heading.name();
            match cell {
                Cell::Empty => object.serialize_entry(name, &()),
                Cell::Generators => object.serialize_entry(name, &row.generators),
                Cell::Semigroup(generators) => object.serialize_entry(name, generators),
                Cell::Flag(flag) => object.serialize_entry(name, flag),
                Cell::Number(n) if heading.is_small() => object.serialize_entry(name, &n.to_i64()),
                // Whatever can pass 2^53 is a string on every row, so that a column has one type.
                Cell::Number(n) => object.serialize_entry(name, &n.to_string()),
                Cell::Between(lower, upper) => {
                    let pair = json!({ "lower": lower.to_string(), "upper": upper.to_string() });
                    bounds.insert(name.into(), pair);
                    object.serialize_entry(name, &())
                }
            }?;
        }
        if table.has_notes() {
            object.serialize_entry("note", &row.mark.as_ref().map(ToString::to_string))?;
        }
        if !bounds.is_empty() {
            object.serialize_entry("bounds", &bounds)?;
        }
        object.end()
    }
}
