//! What is known of one row. A column is computed only when it is asked for.

use super::column::Method;
use super::expression::{Number, Scope, Variable};
use super::{Cell, Column, Mark};
use crate::{BigUint, Counter, Semigroup, StopReason, Stopped};
use num_bigint::BigInt;

/// Up to this genus, searches other than that for P(S) get a counter of their own. They would empty
/// the cache that the counts of a census share, and they need little time and memory.
const MAX_GENUS_APART: usize = 64;

pub struct Facts<'a> {
    parameters: &'a [i64],
    semigroup: Option<&'a Semigroup>,
    /// By column. Nearly every value fits here, where it needs no allocation.
    small: [Option<i64>; Column::ALL.len()],
    /// The values past 64 bits, and the searches that were stopped.
    others: Vec<(Column, Result<BigUint, Stopped>)>,
}

impl Scope for Facts<'_> {
    fn value(&self, variable: Variable) -> Option<Number> {
        match variable {
            Variable::Parameter(index) => Some(self.parameters[index].into()),
            Variable::Column(column) => match self.small[column as usize] {
                Some(value) => Some(value.into()),
                None => self.other(column)?.as_ref().ok().map(number),
            },
        }
    }

    fn has_generator(&self, n: i64) -> Option<bool> {
        let generators = self.semigroup?.generators();
        Some(u32::try_from(n).is_ok_and(|n| generators.binary_search(&n).is_ok()))
    }
}

fn number(n: &BigUint) -> Number {
    BigInt::from(n.clone()).into()
}

impl<'a> Facts<'a> {
    pub fn new(parameters: &'a [i64], semigroup: Option<&'a Semigroup>) -> Self {
        Self {
            parameters,
            semigroup,
            small: [None; Column::ALL.len()],
            others: Vec::new(),
        }
    }

    fn other(&self, column: Column) -> Option<&Result<BigUint, Stopped>> {
        let (_, found) = self.others.iter().find(|(known, _)| *known == column)?;
        Some(found)
    }

    /// Computes a column, unless that has been tried.
    pub fn compute(&mut self, column: Column, counter: &mut Counter) {
        let is_tried = self.small[column as usize].is_some() || self.other(column).is_some();
        let Some(s) = self.semigroup.filter(|_| !is_tried) else {
            return;
        };
        self.small[column as usize] = match column.entry().method {
            Method::Direct(value) => Some(value(s)),
            Method::Derived(value) => value(self, counter),
            Method::Search(search) => {
                let is_apart = column != Column::Count && s.genus() <= MAX_GENUS_APART;
                let found = if is_apart && !counter.is_watched() {
                    search(s, &mut counter.with_same_deadline())
                } else {
                    search(s, counter)
                };
                let small = found.as_ref().ok().and_then(|n| i64::try_from(n).ok());
                if small.is_none() {
                    self.others.push((column, found));
                }
                small
            }
        };
    }

    /// The value of a column, if it is known and fits 64 bits.
    pub fn small(&self, column: Column) -> Option<i64> {
        self.small[column as usize]
    }

    pub fn cell(&self, column: Column) -> Cell {
        match self.small[column as usize] {
            Some(value) => Cell::Number(value.into()),
            None => match self.other(column) {
                Some(Ok(value)) => Cell::Number(number(value)),
                Some(Err(Stopped { bounds, .. })) => {
                    Cell::Between(number(&bounds.lower), number(&bounds.upper))
                }
                None => Cell::Empty,
            },
        }
    }

    fn stopped(&self) -> impl Iterator<Item = (Column, &Stopped)> {
        let others = self.others.iter();
        others.filter_map(|(column, found)| Some((*column, found.as_ref().err()?)))
    }

    /// Why the first search that was stopped ended.
    pub fn stop_reason(&self) -> Option<StopReason> {
        Some(self.stopped().next()?.1.reason)
    }

    /// Says what was stopped, with its bounds.
    pub fn mark(&self) -> Option<Mark> {
        let mut note = match self.stop_reason()? {
            // `Table::rows_with` promises this note when a watcher stops a row.
            StopReason::Watcher => StopReason::TimeLimit.to_string(),
            reason => reason.to_string(),
        };
        for (column, stopped) in self.stopped().filter(|(column, _)| !column.is_flag()) {
            note += &format!("; {} is {}", column.name(), stopped.bounds);
        }
        Some(Mark::Limit(note))
    }
}
