//! One row of a table.

use crate::StopReason;
use crate::census::Number;
use serde::{Deserialize, Serialize};

/// One semigroup of a table, or one group.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableRow {
    /// The value of each parameter.
    pub parameters: Vec<i64>,
    /// The minimal generators in increasing order, or none for a group or if no semigroup was built.
    pub generators: Vec<u32>,
    /// One for each of [`super::Table::headings`].
    pub cells: Vec<Cell>,
    /// Why the row lacks values.
    pub mark: Option<Mark>,
    /// Why a search for one of its values ended early, if one did.
    #[serde(default)]
    pub stopped: Option<StopReason>,
    /// Whether the row was kept only because the filter has no value for it.
    #[serde(default)]
    pub is_undecided: bool,
}

impl TableRow {
    /// A parameter of a row, or a key of a group.
    pub(super) fn coordinate(&self, index: usize) -> Cell {
        match self.parameters.get(index) {
            Some(&value) => Cell::Number(value.into()),
            None => self.cells[index].clone(),
        }
    }
}

/// One entry of a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Cell {
    /// There is no value, or it was not found.
    Empty,
    /// Stands for [`TableRow::generators`].
    Generators,
    /// A yes or a no.
    Flag(bool),
    /// An exact value.
    Number(Number),
    /// Work was stopped. The value is proven to be at least the first and at most the second.
    Between(Number, Number),
    /// The minimal generators of the row that `argmin` or `argmax` found.
    Semigroup(Vec<u32>),
}

impl Cell {
    /// Its exact value, with 1 for a yes and 0 for a no.
    #[doc(hidden)]
    pub fn value(&self) -> Option<Number> {
        match self {
            Self::Flag(flag) => Some(i64::from(*flag).into()),
            _ => self.number().cloned(),
        }
    }

    /// Its exact value, if it is a number.
    pub fn number(&self) -> Option<&Number> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}

/// Why a row lacks values, with a note that says so in words. `Display` gives the note.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Mark {
    /// These values of the parameters give no numerical semigroup.
    NoSemigroup(String),
    /// The semigroup is too large, or work on it was stopped.
    Limit(String),
    /// The filter or a column has no value, as when it divides by zero.
    Undefined(String),
}

impl std::fmt::Display for Mark {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (Self::NoSemigroup(note) | Self::Limit(note) | Self::Undefined(note)) = self;
        f.write_str(note)
    }
}
