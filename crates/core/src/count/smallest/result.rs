//! The result of a search for the smallest partition.

#![allow(deprecated, reason = "the field `halt` was released")]

use crate::count::{Bounds, Halt, StopReason};
use crate::{NumberSet, Semigroup};

/// The smallest partition that a search found. It is the smallest of all if [`Self::is_exact`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Smallest {
    /// Its number of cells.
    pub size: u64,
    /// T ∖ S for a set with a partition of that size. It is empty unless that set beats S itself.
    /// Of several such sets it is the last [in order](crate::count#the-order-of-the-sets), on any number
    /// of threads, unless a limit ends the search first.
    pub selection: NumberSet,
    /// It is proven that no associated set has fewer cells.
    pub lower: u64,
    /// Why the search ended early, if it did.
    pub stopped: Option<StopReason>,
    /// A less precise form of `stopped`.
    #[deprecated(note = "use `stopped`")]
    pub halt: Option<Halt>,
}

impl Smallest {
    /// Whether `size` is proven to be the least.
    pub fn is_exact(&self) -> bool {
        self.lower == self.size
    }

    /// Whether no associated set has a smaller partition than S, or `None` if that is still open.
    pub fn is_lambda_minimal(&self) -> Option<bool> {
        if self.selection.is_empty() {
            self.is_exact().then_some(true)
        } else {
            Some(false)
        }
    }

    /// The proven bounds on the least size.
    pub fn bounds(&self) -> Bounds {
        Bounds {
            lower: self.lower.into(),
            upper: self.size.into(),
        }
    }

    /// What is known before any search.
    pub(super) fn of_itself(s: &Semigroup) -> Self {
        Self {
            size: s.as_set().partition_size(),
            selection: NumberSet::new(),
            // Each gap of S is the hook length of a cell.
            lower: s.genus() as u64,
            stopped: None,
            halt: None,
        }
    }

    pub(super) fn stop(&mut self, reason: StopReason) {
        (self.stopped, self.halt) = (Some(reason), Some(reason.into()));
    }
}
