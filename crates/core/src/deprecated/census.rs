//! The first interface to a census, as wrappers over [`Table`].

use crate::census::{Cell, Column, Filter, Format, Heading, Semigroups, Sweep};
use crate::census::{Table, TableRow, TableWriter, csv};
use crate::sets::words::ones;
use crate::{Counter, Error, Halt};
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::collections::BTreeMap;

/// The default columns, and λ-minimality.
const COLUMNS: usize = Column::DEFAULT.len() + 1;

/// A sweep, and what to keep of it.
#[deprecated(note = "use `Table::census`")]
#[derive(Clone, Debug)]
pub struct Query {
    semigroups: Semigroups,
    table: Table,
}

impl Query {
    /// λ-minimality is costly, so it is found only if `lambda` asks for it or the filter needs it.
    pub fn new(sweep: Sweep, filter: Filter, lambda: bool) -> Result<Self, Error> {
        let table = Table::census(sweep.into())?.with_filter(filter);
        Ok(Self {
            semigroups: sweep.semigroups()?,
            table: table.with_lambda(lambda),
        })
    }

    /// The whole sweep, before any filter.
    pub fn semigroups(&self) -> Semigroups {
        self.semigroups.clone()
    }

    /// The columns of its rows.
    pub fn columns(&self) -> impl Iterator<Item = Column> + '_ {
        self.table.headings().iter().filter_map(Heading::column)
    }

    /// The first line of CSV.
    pub fn csv_header(&self) -> String {
        let writer = TableWriter::new(&self.table, Format::Csv);
        writer.expect("every table can be CSV").head()
    }

    /// The rows that pass the filter, in the order of the sweep. Where the filter has no value, as
    /// when it divides by zero, the item is [`Halt::Undefined`].
    pub fn rows(&self) -> impl Iterator<Item = Result<Row, Halt>> + '_ {
        self.shard(0, 1).filter_map(Result::transpose)
    }

    /// One item for each semigroup whose place in the sweep is `index` modulo `of`: its row, or
    /// `None` if the filter rejects it.
    pub fn shard(
        &self,
        index: usize,
        of: usize,
    ) -> impl Iterator<Item = Result<Option<Row>, Halt>> + '_ {
        let mut counter = Counter::new();
        let members = self.table.members().skip(index).step_by(of.max(1));
        members.map(move |member| {
            let Some(row) = self.table.row(&member, &mut counter) else {
                return Ok(None);
            };
            self.table.check_row(&row)?;
            Ok(Some(Row::new(&row)))
        })
    }
}

/// One semigroup of a census. It serializes as an object, with `count` a decimal string.
#[deprecated(note = "use `TableRow`")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// Bit g is set for each minimal generator g.
    generators: u128,
    values: [Option<i64>; COLUMNS],
}

impl Row {
    fn new(row: &TableRow) -> Self {
        // The first cell is the generators.
        let value = |i: usize| row.cells.get(i + 1)?.value()?.to_i64();
        Self {
            generators: row.generators.iter().map(|g| 1 << g).sum(),
            values: std::array::from_fn(value),
        }
    }

    /// The minimal generators in increasing order.
    pub fn generators(&self) -> impl Iterator<Item = u32> + Clone + use<> {
        let (low, high) = (self.generators as u64, (self.generators >> 64) as u64);
        ones(0, low).chain(ones(1, high))
    }

    /// The value of a column, if it is one of [`Query::columns`].
    pub fn get(&self, column: Column) -> Option<i64> {
        *self.values.get(column as usize)?
    }

    fn cells(&self) -> impl Iterator<Item = (Column, i64)> {
        let columns = Column::ALL.iter();
        columns.filter_map(|&column| Some((column, self.get(column)?)))
    }

    /// Appends a line of CSV. The generators are written `"<3,5,7>"`, so a spreadsheet keeps them as text.
    pub fn write_csv(&self, line: &mut String) {
        let cells = self.cells().map(|(column, value)| match column.is_flag() {
            true => Cell::Flag(value == 1),
            false => Cell::Number(value.into()),
        });
        let row = TableRow {
            generators: self.generators().collect(),
            cells: std::iter::once(Cell::Generators).chain(cells).collect(),
            ..TableRow::default()
        };
        line.push_str(&csv::rows(std::iter::once(&row), false));
    }
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("generators", &self.generators().collect::<Vec<_>>())?;
        for (column, value) in self.cells() {
            match column {
                Column::Count => map.serialize_entry(column.name(), &value.to_string()),
                _ if column.is_flag() => map.serialize_entry(column.name(), &(value == 1)),
                _ => map.serialize_entry(column.name(), &value),
            }?;
        }
        map.end()
    }
}

/// Totals over rows.
#[deprecated(note = "use `Table::group_by`")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of rows.
    pub semigroups: u64,
    /// ΣP(S). Over all semigroups with Frobenius number F it is 2^(F−1).
    pub count_sum: u128,
    /// The first row with the largest P(S).
    pub largest: Option<Row>,
    /// For each yes-or-no column, how many rows say yes.
    pub flags: BTreeMap<Column, u64>,
}

impl Summary {
    /// Adds a row to the totals.
    pub fn add(&mut self, row: &Row) {
        let count = row.get(Column::Count);
        self.semigroups += 1;
        self.count_sum += count.unwrap_or(0) as u128;
        if (self.largest).is_none_or(|largest| largest.get(Column::Count) < count) {
            self.largest = Some(*row);
        }
        for (column, value) in row.cells().filter(|(column, _)| column.is_flag()) {
            *self.flags.entry(column).or_insert(0) += value as u64;
        }
    }
}
