//! P(S), the number of numerical sets associated to S, without listing them.
//!
//! The search gives each pseudo-Frobenius number a witness that it is no atom, by branching or by
//! inclusion and exclusion, and then counts the order ideals of what is left.
//!
//! # The order of the sets
//!
//! Two associated sets are compared at the least number in which they differ, and the one that
//! lacks it comes first. So S is first and S* last. Indices start at 0.

// Start with `search`: every other folder is built on its states and moves.
//
// search/       a state, the moves on it, and the count of ideals at a leaf
// parts/        one count on many threads, on many machines, or in a file
// bounds/       what is proven of a count that has not finished
// smallest/     the smallest partition, and the bounds on a partition's size
// restricted/   the sets that are self-conjugate, or have a small partition
// each/         how many sets hold each element
// sets/         listing, the k-th set, and samples
// counter.rs    the public front, which runs all of these; progress.rs is what its watcher sees
// width.rs      the types for the searches other than that for P(S)
mod bounds;
mod counter;
mod each;
mod parts;
#[cfg(test)]
mod polling_tests;
mod progress;
mod restricted;
mod search;
mod sets;
mod smallest;
mod width;

pub use bounds::Bounds;
pub use counter::Counter;
pub use each::ElementCounts;
pub use parts::assignment::Assignment;
pub use parts::checkpoint::Checkpoint;
pub use parts::part::Part;
pub use parts::record::PartError;
pub use progress::Progress;
pub use restricted::restriction::Restriction;
pub use sets::list::AssociatedSets;
pub use sets::sizes::PartitionSizes;
pub use smallest::Smallest;

use crate::{Error, NumberSet, Semigroup};
use num_bigint::BigUint;
use std::ops::ControlFlow;
use std::sync::Arc;

/// Why work ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Halt {
    /// The watcher said so.
    #[error("stopped")]
    Asked,
    /// The search would have passed its bound on memory.
    #[error("stopped at the memory limit")]
    OutOfMemory,
    /// The filter of a census has no value for a semigroup, as when it divides by zero.
    #[error("stopped where the filter has no value")]
    Undefined,
}

impl Halt {
    /// A watcher's answer, as a result.
    fn if_break(flow: ControlFlow<()>) -> Result<(), Self> {
        flow.continue_value().ok_or(Self::Asked)
    }
}

/// A count that ended early, with what it had proven.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{halt}; the count is {bounds}")]
#[non_exhaustive]
pub struct Stopped {
    /// Why it ended.
    pub halt: Halt,
    /// What is proven.
    pub bounds: Bounds,
}

impl From<Stopped> for Halt {
    fn from(stopped: Stopped) -> Self {
        stopped.halt
    }
}

/// Elements that a set must hold, and elements that it must lack.
///
/// # Panics
///
/// Pins belong to the semigroup that they were made for, as they are closed in its void poset.
/// Counting or listing the sets of another one with them panics. Empty pins suit every semigroup.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pins {
    /// Closed upward.
    pub(crate) inside: NumberSet,
    /// Closed downward.
    pub(crate) outside: NumberSet,
    /// The generators of their semigroup, unless they suit every one.
    owner: Option<Arc<[u32]>>,
}

impl Pins {
    /// Pins two subsets of the void. If they contradict each other, no set meets them.
    pub fn new(s: &Semigroup, inside: &NumberSet, outside: &NumberSet) -> Result<Self, Error> {
        let pinned = inside.union(outside);
        s.require_subset(&pinned)?;
        Ok(Self {
            inside: s.void().up_closure(inside),
            outside: s.void().down_closure(outside),
            owner: (!pinned.is_empty()).then(|| s.generators().into()),
        })
    }

    const FOREIGN: &str = "the pins were made for another semigroup";

    fn are_for(&self, s: &Semigroup) -> bool {
        let owner = self.owner.as_deref();
        owner.is_none_or(|generators| generators == s.generators())
    }

    fn assert_for(&self, s: &Semigroup) {
        assert!(self.are_for(s), "{}", Self::FOREIGN);
    }

    fn is_empty(&self) -> bool {
        self.inside.is_empty() && self.outside.is_empty()
    }
}

impl Semigroup {
    /// P(S), on one thread, however long it takes. [`Counter`] adds threads, progress and stopping.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(35..70)?;
    /// assert_eq!(s.count()?.to_string(), "4204443100");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn count(&self) -> Result<BigUint, Stopped> {
        Counter::new().count(self)
    }

    /// The multiples of m up to F.
    fn multiples(&self) -> NumberSet {
        let mut multiples = NumberSet::below(1);
        multiples.close_under(self.multiplicity(), self.top);
        multiples
    }
}
