//! The answer to a question, as far as it has come in order.

use super::cells::label;
use crate::jobs::packed::PackedRows;
use crate::jobs::table::{Batch, Report, Tally};
use crate::state::table::{MAX_ROWS, Question, Refusal};
use antiatom::census::{Cell, Differences, Groups, Number, Table};
use std::collections::BTreeMap;

pub struct Found {
    /// If there is one, the table has no rows.
    pub refusal: Option<Refusal>,
    pub table: Table,
    /// The rows, or the groups as of the last [`Self::refresh`].
    pub packed: PackedRows,
    pub tally: Tally,
    /// The number of semigroups, once that is known.
    pub size: Option<usize>,
    /// Batches that came before their turn, and the index of the one that is awaited.
    waiting: BTreeMap<u64, Batch>,
    awaited: u64,
    differences: Differences,
    groups: Groups,
    /// The parameters, and then the columns that hold values.
    pub quantities: Vec<Quantity>,
    /// The indices among those of the parameters or keys that vary.
    pub axes: Vec<usize>,
}

/// A column that can be plotted.
#[derive(Clone, PartialEq)]
pub struct Quantity {
    /// Its index in [`PackedRows::cell`].
    pub column: usize,
    /// Its name in the link.
    pub name: String,
    /// Plain text.
    pub label: String,
    /// How a filter names it, if one can.
    pub term: Option<String>,
    pub is_flag: bool,
}

fn quantities(table: &Table) -> Vec<Quantity> {
    let parameters = table
        .parameters()
        .iter()
        .zip(0..)
        .map(|(name, column)| Quantity {
            column,
            name: name.clone(),
            label: name.clone(),
            term: Some(name.clone()),
            is_flag: false,
        });
    let headings = table.headings().iter().zip(table.parameters().len()..);
    let valued = headings.filter(|(heading, _)| !heading.is_semigroup());
    let columns = valued.map(|(heading, column)| Quantity {
        column,
        name: heading.name().into(),
        label: label(heading),
        term: heading.term(),
        is_flag: heading.is_flag(),
    });
    parameters.chain(columns).collect()
}

impl Found {
    pub fn new(question: &Question) -> Self {
        let (table, refusal) = match question.table() {
            Ok(table) => (table, None),
            Err(refusal) => (Table::without_rows("", &[]), Some(refusal)),
        };
        Self {
            refusal,
            packed: PackedRows::default(),
            tally: Tally::default(),
            size: None,
            waiting: BTreeMap::new(),
            awaited: 0,
            differences: Differences::new(&table),
            groups: Groups::new(&table),
            quantities: quantities(&table),
            axes: table.axes(),
            table,
        }
    }

    pub fn take(&mut self, report: Report) {
        let limit = match report {
            Report::Size(size) => return self.size = Some(size),
            Report::TooLarge(most) if self.table.is_grouped() => {
                let cause = format!("over the size limit of {most} rows");
                return self.refusal = Some(Refusal::Invalid(cause));
            }
            Report::TooLarge(most) => {
                format!("a census has at most {most} rows, unless they are grouped")
            }
            Report::Batches(batches) => {
                batches.into_iter().for_each(|batch| self.add(batch));
                if self.groups.count() <= MAX_ROWS {
                    return;
                }
                format!("a table has at most {MAX_ROWS} groups")
            }
        };
        self.refusal = Some(Refusal::TooLarge(limit));
    }

    fn add(&mut self, batch: Batch) {
        if self.table.is_grouped() {
            self.tally.add(batch.tally);
            return batch
                .groups
                .into_iter()
                .for_each(|group| self.groups.merge(group));
        }
        self.waiting.insert(batch.index, batch);
        while let Some(batch) = self.waiting.remove(&self.awaited) {
            self.awaited += 1;
            self.tally.add(batch.tally);
            for mut row in batch.rows.iter() {
                self.differences.fill(&mut row);
                self.packed.push(row);
            }
        }
    }

    /// Brings the rows of the groups up to date. Until the table `is_complete`, their totals are
    /// labelled as partial.
    pub fn refresh(&mut self, is_complete: bool) {
        if !self.table.is_grouped() {
            return;
        }
        self.packed = PackedRows::default();
        self.groups
            .rows()
            .into_iter()
            .for_each(|row| self.packed.push(row));
        self.quantities = quantities(&self.table);
        if !is_complete {
            let totals = self.quantities.iter_mut().skip(self.table.keys().len());
            totals.for_each(|total| total.label += " so far");
        }
    }

    pub fn rows(&self) -> usize {
        self.packed.len()
    }

    /// The number of quantities, from the first, that name a row: its parameters or its keys.
    pub fn coordinates(&self) -> usize {
        self.table.parameters().len() + self.table.keys().len()
    }

    /// Only an exact value, within the range of floating point. Yes and no are 1 and 0.
    pub fn value(&self, row: usize, quantity: usize) -> Option<Number> {
        let value = self
            .packed
            .cell(row, self.quantities[quantity].column)
            .value();
        value.filter(|value| value.to_f64().is_finite())
    }

    /// Those of the row's semigroup, or of the first one that a group names. Empty if there is none.
    pub fn generators(&self, row: usize) -> Vec<u32> {
        let named = |cell| match cell {
            Cell::Semigroup(generators) => Some(generators),
            _ => None,
        };
        match self.packed.generators(row) {
            [] => self
                .packed
                .row(row)
                .cells
                .into_iter()
                .find_map(named)
                .unwrap_or_default(),
            generators => generators.into(),
        }
    }
}
