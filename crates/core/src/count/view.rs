//! The public view of the associated sets. The searches behind it are in the folders beside it.

use super::{Assignment, AssociatedSets, Constraints, Counter, ElementCounts};
use super::{PartError, PartitionSizes, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::ops::ControlFlow;

/// The numerical sets associated to a semigroup, or some of them. [`Semigroup::sets`] makes one.
///
/// It only describes the sets, so it is cheap however many there are. Narrow it down with
/// [`with`](Self::with), [`without`](Self::without), [`max_size`](Self::max_size) and
/// [`self_conjugate`](Self::self_conjugate), and then count, list, rank or sample. A set T is always
/// given by its *selection* T ∖ S; [`Semigroup::with`] turns that back into T.
///
/// ```
/// let s = antiatom::Semigroup::from_generators(5..10)?;
/// let sets = s.sets().with([1]).without([3]);
/// assert_eq!(sets.count()?, 2u32.into());
/// let selections: Vec<String> = sets.iter().map(|set| set.to_string()).collect();
/// assert_eq!(selections, ["{1}", "{1, 2}"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Its searches have the default [`Limits`](super::Limits), so only a lack of memory stops them. For
/// a time limit, threads or progress, see [`using`](Self::using).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Sets<'s> {
    pub(super) s: &'s Semigroup,
    pub(super) constraints: Constraints,
}

impl Semigroup {
    /// All numerical sets T with A(T) = S.
    pub fn sets(&self) -> Sets<'_> {
        Sets {
            s: self,
            constraints: Constraints::default(),
        }
    }
}

impl<'s> Sets<'s> {
    /// Keeps the sets T that contain all of these numbers.
    ///
    /// A number outside the void is in T exactly when it is in S, so it keeps all sets or none.
    pub fn with(mut self, numbers: impl IntoIterator<Item = u32>) -> Self {
        self.constraints.pins.include(self.s, numbers);
        self
    }

    /// Keeps the sets T that contain none of these numbers.
    pub fn without(mut self, numbers: impl IntoIterator<Item = u32>) -> Self {
        self.constraints.pins.exclude(self.s, numbers);
        self
    }

    /// Keeps the sets whose partition has at most this many cells.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(8..16)?;
    /// assert_eq!(s.sets().max_size(11).count()?, 14u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn max_size(mut self, cells: u64) -> Self {
        let earlier = self.constraints.max_size.unwrap_or(u64::MAX);
        self.constraints.max_size = Some(earlier.min(cells));
        self
    }

    /// Keeps the sets with T = T*, whose partition is its own conjugate. There are none if F is even.
    pub fn self_conjugate(mut self) -> Self {
        self.constraints.self_conjugate = true;
        self
    }

    /// Runs the next search with this counter's limits, watcher and cache.
    ///
    /// ```
    /// use antiatom::{Counter, Limits, Semigroup};
    /// use std::time::Duration;
    ///
    /// let s: Semigroup = "N_201".parse()?;
    /// let mut counter = Counter::with_limits(Limits::new().with_time(Duration::from_millis(20)));
    /// match s.sets().self_conjugate().using(&mut counter).count() {
    ///     Ok(count) => println!("{count}"),
    ///     Err(stopped) => println!("{}, so it is only known to be {}", stopped.reason, stopped.bounds),
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn using<'a, 'w>(&'a self, counter: &'a mut Counter<'w>) -> SetSearch<'a, 'w> {
        SetSearch {
            sets: self,
            counter,
        }
    }

    /// Whether S ∪ `selection` is one of the sets. It takes no search.
    pub fn contains(&self, selection: &NumberSet) -> bool {
        self.constraints.keeps(self.s, selection)
    }

    /// Lists the sets lazily, [in order](super#the-order-of-the-sets). It needs no count, so it also
    /// works where counting would take too long. The first set is minimal under inclusion.
    pub fn iter(&self) -> AssociatedSets {
        AssociatedSets::new(self.s, &self.constraints, None)
    }

    /// Lists the sets from S ∪ `first` on, or returns `None` if that is not one of them.
    pub fn iter_from(&self, first: &NumberSet) -> Option<AssociatedSets> {
        let list = || AssociatedSets::new(self.s, &self.constraints, Some(first));
        self.contains(first).then(list)
    }

    /// The number of sets, found without listing them. With [`max_size`](Self::max_size) or
    /// [`self_conjugate`](Self::self_conjugate) it uses only one thread.
    pub fn count(&self) -> Result<BigUint, Stopped> {
        self.using(&mut Counter::new()).count()
    }

    /// For each element of the void, the number of sets that contain it.
    ///
    /// The total is counted first. If the search stops after that, both bounds equal the total.
    ///
    /// ```
    /// let counts = antiatom::Semigroup::from_generators(9..14)?.sets().count_each()?;
    /// assert_eq!((counts.total, &counts.each[&14]), (6u32.into(), &5u32.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn count_each(&self) -> Result<ElementCounts, Stopped> {
        self.using(&mut Counter::new()).count_each()
    }

    /// The set at this index of [`iter`](Self::iter), or `None` past the end. It does not list the sets
    /// before it, but takes O(log |M|) counts for each minimal element of the answer, where M is the void.
    ///
    /// ```
    /// let s: antiatom::Semigroup = "14, 281..293".parse()?;
    /// let index = 9_876_543_210u64.into();
    /// let set = s.sets().nth(&index)?.unwrap();
    /// assert_eq!(s.sets().index_of(&set)?, Some(index));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn nth(&self, index: &BigUint) -> Result<Option<NumberSet>, StopReason> {
        self.using(&mut Counter::new()).nth(index)
    }

    /// The index of S ∪ `selection` in [`iter`](Self::iter), or `None` if it is not one of the sets.
    /// It takes one count for each minimal element of the selection.
    pub fn index_of(&self, selection: &NumberSet) -> Result<Option<BigUint>, StopReason> {
        self.using(&mut Counter::new()).index_of(selection)
    }

    /// One uniformly random set, or `None` if there is no set. It counts the sets and takes the one at
    /// a random index, so a seed gives the same set on every platform.
    pub fn random(&self, seed: u64) -> Result<Option<NumberSet>, StopReason> {
        self.using(&mut Counter::new()).random(seed)
    }

    /// Passes independent, uniformly random sets to `visit` until it returns `Break`. If there is no
    /// set, it is never called.
    ///
    /// For all the sets of S this uses rejection sampling, which needs no count. For a narrower view,
    /// each set costs as much as one from [`random`](Self::random).
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// let s: antiatom::Semigroup = "N_100".parse()?;
    /// let mut sizes = Vec::new();
    /// s.sets().sample(7, |selection| {
    ///     sizes.push(s.with(selection).partition_size());
    ///     if sizes.len() < 100 { Continue(()) } else { Break(()) }
    /// })?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sample(
        &self,
        seed: u64,
        visit: impl FnMut(&NumberSet) -> ControlFlow<()>,
    ) -> Result<(), StopReason> {
        self.using(&mut Counter::new()).sample(seed, visit)
    }

    /// The sizes of the partitions of the sets, found by listing them all. For the least size alone,
    /// [`Counter::smallest`] is far quicker.
    ///
    /// ```
    /// let sizes = antiatom::Semigroup::from_generators(9..14)?.sets().partition_sizes()?;
    /// assert_eq!(Vec::from_iter(sizes.histogram), [(31, 2), (32, 2), (38, 2)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn partition_sizes(&self) -> Result<PartitionSizes, StopReason> {
        self.using(&mut Counter::new()).partition_sizes()
    }

    /// Part number `part`, from 1 to `parts`, of [`count`](Self::count). A count with
    /// [`max_size`](Self::max_size) or [`self_conjugate`](Self::self_conjugate) cannot be split.
    pub fn part(&self, part: u32, parts: u32) -> Result<Assignment<'s>, PartError> {
        Assignment::of(self.s, &self.constraints, part, parts)
    }
}

impl IntoIterator for &Sets<'_> {
    type Item = NumberSet;
    type IntoIter = AssociatedSets;

    fn into_iter(self) -> AssociatedSets {
        self.iter()
    }
}

impl IntoIterator for Sets<'_> {
    type Item = NumberSet;
    type IntoIter = AssociatedSets;

    fn into_iter(self) -> AssociatedSets {
        self.iter()
    }
}

/// The searches of [`Sets`], run by a given [`Counter`]. [`Sets::using`] makes one.
#[derive(Debug)]
#[must_use]
pub struct SetSearch<'a, 'w> {
    pub(super) sets: &'a Sets<'a>,
    pub(super) counter: &'a mut Counter<'w>,
}
