//! Counting, listing, ranking and sampling the numerical sets associated to S.
//!
//! [`Sets`] says which sets are meant. A [`Counter`] runs the searches within its [`Limits`], and shows
//! its [`Progress`] to a watcher. A count that ends early is [`Stopped`], with a [`StopReason`] and
//! proven [`Bounds`]. To spread one count over many machines, give each an [`Assignment`] and merge
//! their [`Part`]s; a [`Checkpoint`] saves one that is under way.
//!
//! # The method
//!
//! T is associated to S when T ∖ S is an order ideal of the void poset, and no pseudo-Frobenius number
//! P with 2P ∈ S is an atom of T. So each such P is a *condition*, which needs a *witness*: an x ∈ T
//! with x + P ∉ T. The count is DPLL model counting on this formula, with a bit set for each state:
//!
//! - **Unit propagation.** A condition with only one possible witness forces it.
//! - **Branching.** One element is put in T or left out, with everything above or below it.
//! - **Inclusion–exclusion.** A condition with many possible witnesses is dropped, and the sets that
//!   break it are subtracted. Those solve the same problem for S with P adjoined.
//! - **Component caching.** Independent parts of a state are counted apart and multiplied. Once all
//!   conditions hold, the order ideals of each connected component are counted once and cached.
//! - **Contraction.** A long chain that no condition involves becomes one element with a weight.
//! - **Feedback.** The search measures what its leaves cost, and branches for longer where they are
//!   costly.
//!
//! The time is exponential at worst. It grows with the number of conditions, and not with P(S).
//!
//! # The order of the sets
//!
//! Two associated sets are compared at the least number in which they differ, and the one that
//! lacks it comes first. So S is first and S* last. Indices start at 0.

// To read the code, start with solve.rs, and then search/, on which every other folder is built.
//
// view.rs       `Sets`, the public view
// counter.rs    `Counter`, which owns the limits, the watcher and the caches
// monitor.rs    checks the limits and calls the watcher, which sees progress.rs
// relay.rs      stands between the watcher and a search that is one step of a task
// solve.rs      the stages of a count: plan, search, bounds, result
// search/       the driver, a state, the moves on it, and the main count
// threads/      one search on many threads
// parts/        one count on many machines, or in a file
// bounds/       proven bounds on a count that has not finished
// constrained/  the sets that are self-conjugate, small, first of a pair, or have given hooks
// each/         how many sets contain each element
// ideals.rs     the order ideals alone, with no conditions
// sets/         listing, ranking and sampling
// sizes/        how many sets have a partition of each size
// smallest/     the smallest partition, and bounds on a partition's size
mod bounds;
mod constrained;
mod counter;
#[cfg(test)]
mod driver_tests;
mod each;
mod ideals;
mod limits;
mod link;
mod monitor;
mod parts;
#[cfg(test)]
mod polling_tests;
mod progress;
mod relay;
mod search;
mod sets;
mod sizes;
mod smallest;
mod solve;
mod stopped;
mod threads;
mod view;

#[allow(deprecated)]
pub use crate::deprecated::{Halt, Pins, Restriction};
pub use bounds::Bounds;
pub use counter::Counter;
pub use each::ElementCounts;
pub use limits::{Limits, StopReason};
pub use parts::assignment::Assignment;
pub use parts::checkpoint::Checkpoint;
pub use parts::part::Part;
pub use parts::record::PartError;
pub use progress::Progress;
pub use sets::list::AssociatedSets;
pub use sizes::{PartitionSizes, Sizes};
pub use smallest::Smallest;
pub use stopped::Stopped;
pub use view::{SetSearch, Sets};

use crate::{NumberSet, Semigroup};
use constrained::constraints::Constraints;
use constrained::pinned::Pinned;
use num_bigint::BigUint;

impl Semigroup {
    /// P(S), on one thread and with no time limit. Use a [`Counter`] for other limits or for
    /// progress, and [`Self::sets`] to count only some of the sets.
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
        multiples.close_under(self.multiplicity(), self.largest_gap);
        multiples
    }
}
