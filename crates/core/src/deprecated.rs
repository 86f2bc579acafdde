//! The names of earlier releases. Each is a thin wrapper over its replacement. Elsewhere in the crate,
//! only some released fields and signatures still name [`Halt`].

#![allow(deprecated)]

pub(crate) mod census;

use crate::census::Unanswered;
use crate::count::{Assignment, AssociatedSets, PartError, Stopped};
use crate::{BigUint, Counter, ElementCounts, Error, Limits, NumberSet, PartitionSizes};
use crate::{Semigroup, Sets, StopReason};
use std::ops::ControlFlow;

const FOREIGN_PINS: &str = "the pins were made for another semigroup";

/// Why work ended early.
#[deprecated(note = "use `StopReason`")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Halt {
    /// The watcher, the time limit or a cancellation stopped it.
    #[error("stopped")]
    Asked,
    /// The search needed more than its memory.
    #[error("stopped at the memory limit")]
    OutOfMemory,
    /// The filter of a census has no value for a semigroup, as when it divides by zero.
    #[error("stopped where the filter has no value")]
    Undefined,
}

impl From<StopReason> for Halt {
    fn from(reason: StopReason) -> Self {
        match reason {
            StopReason::MemoryLimit => Self::OutOfMemory,
            StopReason::TimeLimit | StopReason::Cancelled | StopReason::Watcher => Self::Asked,
        }
    }
}

impl From<Stopped> for Halt {
    fn from(stopped: Stopped) -> Self {
        stopped.halt
    }
}

impl From<Unanswered> for Halt {
    fn from(unanswered: Unanswered) -> Self {
        match unanswered {
            Unanswered::Stopped(reason) => reason.into(),
            Unanswered::Undefined(_) => Self::Undefined,
        }
    }
}

/// Elements that a set must contain, and elements that it must lack.
///
/// # Panics
///
/// Pins belong to the semigroup that they were made for. Counting or listing the sets of another one
/// with them panics. Empty pins suit every semigroup.
#[deprecated(note = "use `s.sets().with(…).without(…)`")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pins {
    inside: NumberSet,
    outside: NumberSet,
    /// The generators of their semigroup, unless they are empty.
    owner: Option<Vec<u32>>,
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

    fn are_for(&self, s: &Semigroup) -> bool {
        let owner = self.owner.as_deref();
        owner.is_none_or(|generators| generators == s.generators())
    }

    fn sets<'s>(&self, s: &'s Semigroup) -> Sets<'s> {
        assert!(self.are_for(s), "{FOREIGN_PINS}");
        let sets = s.sets().with(self.inside.iter());
        sets.without(self.outside.iter())
    }
}

/// A choice among the associated sets. The default takes them all.
#[deprecated(note = "use `Sets`, from `s.sets()`")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Restriction {
    pins: Pins,
    self_conjugate: bool,
    max_size: Option<u64>,
}

/// Only the sets that meet the pins.
impl From<Pins> for Restriction {
    fn from(pins: Pins) -> Self {
        Self {
            pins,
            ..Self::default()
        }
    }
}

impl Restriction {
    /// Keeps only the sets with T = T*.
    #[must_use]
    pub fn self_conjugate(mut self) -> Self {
        self.self_conjugate = true;
        self
    }

    /// Keeps only the sets whose partition has at most this many cells.
    #[must_use]
    pub fn max_size(mut self, cells: u64) -> Self {
        self.max_size = Some(self.max_size.map_or(cells, |most| most.min(cells)));
        self
    }

    fn sets<'s>(&self, s: &'s Semigroup) -> Sets<'s> {
        let mut sets = self.pins.sets(s);
        if self.self_conjugate {
            sets = sets.self_conjugate();
        }
        self.max_size.into_iter().fold(sets, Sets::max_size)
    }
}

impl Counter<'_> {
    /// The default memory limit, in bytes.
    #[deprecated(note = "use `Limits::DEFAULT_MEMORY`")]
    pub const DEFAULT_MEMORY: usize = Limits::DEFAULT_MEMORY;

    /// Uses up to this many threads.
    #[deprecated(note = "use `Counter::with_limits` and `Limits::with_threads`")]
    pub fn threads(mut self, threads: usize) -> Self {
        self.set_limits(self.limits().clone().with_threads(threads));
        self
    }

    /// Keeps the caches and stacks of all threads together within this many bytes.
    #[deprecated(note = "use `Counter::with_limits` and `Limits::with_memory`")]
    pub fn memory(mut self, memory: usize) -> Self {
        self.set_limits(self.limits().clone().with_memory(memory));
        self
    }

    /// The number of associated sets that meet the pins.
    #[deprecated(note = "use `s.sets().with(…).without(…).using(counter).count()`")]
    pub fn count_pinned(&mut self, s: &Semigroup, pins: &Pins) -> Result<BigUint, Stopped> {
        pins.sets(s).using(self).count()
    }

    /// The number of associated sets that the restriction keeps.
    #[deprecated(note = "use `sets.using(counter).count()`")]
    pub fn count_within(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
    ) -> Result<BigUint, Stopped> {
        restriction.sets(s).using(self).count()
    }

    /// For each element of the void, how many of the sets that the restriction keeps contain it.
    #[deprecated(note = "use `sets.using(counter).count_each()`")]
    pub fn count_each(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
    ) -> Result<ElementCounts, Stopped> {
        restriction.sets(s).using(self).count_each()
    }

    /// T ∖ S for the set at this index, or `None` if the index is P(S) or more.
    #[deprecated(note = "use `s.sets().using(counter).nth(index)`")]
    pub fn nth(&mut self, s: &Semigroup, index: &BigUint) -> Result<Option<NumberSet>, Halt> {
        Ok(s.sets().using(self).nth(index)?)
    }

    /// The index of S ∪ `set`, or `None` if that is not associated to S.
    #[deprecated(note = "use `s.sets().using(counter).index_of(set)`")]
    pub fn index_of(&mut self, s: &Semigroup, set: &NumberSet) -> Result<Option<BigUint>, Halt> {
        Ok(s.sets().using(self).index_of(set)?)
    }

    /// T ∖ S for a uniformly random associated set.
    #[deprecated(note = "use `s.sets().using(counter).random(seed)`")]
    pub fn random(&mut self, s: &Semigroup, seed: u64) -> Result<NumberSet, Halt> {
        let set = s.sets().using(self).random(seed)?;
        Ok(set.expect("S is associated to itself"))
    }
}

impl Semigroup {
    /// Every associated set.
    #[deprecated(note = "use `s.sets().iter()`")]
    pub fn associated_sets(&self) -> AssociatedSets {
        self.sets().iter()
    }

    /// The associated sets that meet the pins.
    #[deprecated(note = "use `s.sets().with(…).without(…).iter()`")]
    pub fn associated_sets_pinned(&self, pins: &Pins) -> AssociatedSets {
        pins.sets(self).iter()
    }

    /// The associated sets that the restriction keeps.
    #[deprecated(note = "use `Sets::iter`")]
    pub fn associated_sets_within(&self, restriction: &Restriction) -> AssociatedSets {
        restriction.sets(self).iter()
    }

    /// The list from S ∪ `first` on, or `None` if that set is not associated to S.
    #[deprecated(note = "use `s.sets().iter_from(first)`")]
    pub fn associated_sets_from(&self, first: &NumberSet) -> Option<AssociatedSets> {
        self.sets().iter_from(first)
    }

    /// The partition sizes of every associated set. `watcher` is told how many have been listed.
    #[deprecated(note = "use `s.sets().partition_sizes()`")]
    pub fn partition_sizes(
        &self,
        mut watcher: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<PartitionSizes, Halt> {
        let mut counter = Counter::new()
            .watch(|progress| watcher(progress.bounds().lower.try_into().unwrap_or(u64::MAX)));
        Ok(self.sets().using(&mut counter).partition_sizes()?)
    }

    /// Whether no associated set has a smaller partition than S. `watcher` is told the steps so far.
    #[deprecated(note = "use `Counter::is_lambda_minimal`")]
    pub fn is_lambda_minimal(
        &self,
        mut watcher: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<bool, Halt> {
        let mut counter = Counter::new().watch(|progress| watcher(progress.steps()));
        Ok(counter.is_lambda_minimal(self)?)
    }
}

impl<'a> Assignment<'a> {
    /// This part, from 1 to `parts`, of counting the associated sets that meet the pins.
    #[deprecated(note = "use `s.sets().part(part, parts)`")]
    pub fn new(s: &'a Semigroup, pins: Pins, part: u32, parts: u32) -> Result<Self, PartError> {
        if !pins.are_for(s) {
            return Err(PartError::invalid(FOREIGN_PINS));
        }
        pins.sets(s).part(part, parts)
    }
}
