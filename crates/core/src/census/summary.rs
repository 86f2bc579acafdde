//! Totals over the rows of a census.

use super::{Column, Row};
use std::collections::BTreeMap;

/// Totals over rows.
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
        if self
            .largest
            .is_none_or(|largest| largest.get(Column::Count) < count)
        {
            self.largest = Some(*row);
        }
        for &column in Column::ALL.iter().filter(|column| column.is_flag()) {
            if let Some(value) = row.get(column) {
                *self.flags.entry(column).or_insert(0) += value as u64;
            }
        }
    }
}
