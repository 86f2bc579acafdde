//! The best set so far, which the threads of a search share.

use super::Smallest;
use crate::count::sets::compare;
use crate::count::threads::lock;
use crate::{NumberSet, Semigroup};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// When a search may end.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    /// Once the least size is proven.
    Smallest,
    /// Also at the first set that has a smaller partition than S.
    SmallerThanS,
}

/// Of the sets with the same size, it keeps the last in the order of the sets. So the result does not
/// depend on which thread comes first.
pub(super) struct Best<'a> {
    s: &'a Semigroup,
    goal: Goal,
    found: Mutex<Smallest>,
    /// Only sets with fewer cells than this are still wanted.
    too_large: AtomicU64,
}

impl<'a> Best<'a> {
    pub fn new(s: &'a Semigroup, goal: Goal) -> Self {
        let itself = Smallest::of_itself(s);
        Self {
            s,
            goal,
            too_large: itself.size.into(),
            found: itself.into(),
        }
    }

    /// The largest size of a set that could replace the best, if any could.
    pub fn size_wanted(&self) -> Option<u64> {
        self.too_large.load(Relaxed).checked_sub(1)
    }

    /// Considers the associated set T, which is smaller than S, and its conjugate.
    pub fn offer(&self, size: u64, elements: &NumberSet) {
        let selection = elements.intersection(&self.s.void);
        let mut found = lock(&self.found);
        for selection in [self.s.void().dual(&selection), selection] {
            if size < found.size
                || size == found.size && compare(&selection, &found.selection).is_gt()
            {
                (found.size, found.selection) = (size, selection);
            }
        }
        let too_large = match self.goal {
            Goal::Smallest => found.size + 1,
            Goal::SmallerThanS => 0,
        };
        self.too_large.store(too_large, Relaxed);
    }

    /// The best set, given that no set still to be searched has fewer cells than `unsearched`.
    pub fn with_bound(&self, unsearched: u64) -> Smallest {
        let mut found = self.found();
        // A search that ends early drops its tasks, which proves nothing about them.
        let ends_early = self.goal == Goal::SmallerThanS && !found.selection.is_empty();
        if !ends_early {
            found.lower = found.lower.max(unsearched).min(found.size);
        }
        found
    }

    pub fn found(&self) -> Smallest {
        lock(&self.found).clone()
    }
}
