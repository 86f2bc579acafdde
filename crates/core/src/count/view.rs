//! The public view of the associated sets. The searches behind it are in the folders beside it.

use super::constrained::hooks::Hooks;
use super::{Assignment, AssociatedSets, Bounds, Constraints, Counter, ElementCounts};
use super::{PartError, PartitionSizes, Sizes, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::ops::ControlFlow;

/// The numerical sets associated to a semigroup, or some of them. [`Semigroup::sets`] makes one.
///
/// It only describes the sets, so it is cheap however many there are. Narrow it down with
/// [`with`](Self::with), [`without`](Self::without), [`max_size`](Self::max_size),
/// [`self_conjugate`](Self::self_conjugate), [`same_hooks`](Self::same_hooks) and
/// [`up_to_conjugation`](Self::up_to_conjugation), in any order, and then count, list, rank or sample.
/// A set T is always given by its *selection* T ∖ S; [`Semigroup::with`] turns that back into T.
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
        self.paired_again()
    }

    /// Keeps the sets T that contain none of these numbers.
    pub fn without(mut self, numbers: impl IntoIterator<Item = u32>) -> Self {
        self.constraints.pins.exclude(self.s, numbers);
        self.paired_again()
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

    /// Keeps the sets whose partition has exactly these hook lengths, each as often as it is listed.
    /// There are none unless the different lengths are the gaps of S.
    ///
    /// ```
    /// let s: antiatom::Semigroup = "gaps 1, 2, 3, 4, 5, 7".parse()?;
    /// let sets = s.sets().same_hooks([1, 1, 1, 2, 3, 3, 4, 5, 5, 7]);
    /// let partitions = sets.iter().map(|set| s.with(&set).partition().parts().to_vec());
    /// assert!(partitions.eq([vec![3, 2, 2, 2, 1], vec![5, 4, 1]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn same_hooks(mut self, lengths: impl IntoIterator<Item = u32>) -> Self {
        self.constraints.hooks.push(Hooks::listed(lengths));
        self
    }

    /// [`same_hooks`](Self::same_hooks) for the hook lengths of S ∪ `selection`. There are no such sets
    /// unless that one is associated to S.
    ///
    /// ```
    /// let t = antiatom::notation::parse("partition (6, 3, 3, 2)")?;
    /// assert_eq!(t.semigroup.sets().same_hooks_as(&t.selection).count()?, 4u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn same_hooks_as(mut self, selection: &NumberSet) -> Self {
        let hooks = Hooks::of(self.s.with(selection));
        self.constraints.hooks.push(hooks);
        self
    }

    /// Of each pair T, T*, keeps only the one that comes first. It applies after all other narrowings,
    /// so a set also stays if [`with`](Self::with) or [`without`](Self::without) rules out its conjugate.
    ///
    /// The count needs no list: it follows from that of all the sets and that of the self-conjugate ones.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(5..10)?;
    /// let sets = s.sets().up_to_conjugation();
    /// assert_eq!((s.count()?, sets.count()?), (6u32.into(), 3u32.into()));
    /// assert!(sets.iter().map(|set| set.to_string()).eq(["{}", "{2}", "{1}"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn up_to_conjugation(mut self) -> Self {
        self.constraints.paired = Some(self.constraints.pins.conjugate(self.s));
        self
    }

    /// Which sets have their conjugate in the view depends on the pins.
    fn paired_again(self) -> Self {
        match self.constraints.paired {
            Some(_) => self.up_to_conjugation(),
            None => self,
        }
    }

    /// Bounds on the number of sets, for a search that proves none of its own.
    pub(super) fn bounds_without_search(&self) -> Bounds {
        self.constraints.bounds_without_search(self.s)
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

    /// The number of sets, found without listing them. Only with [`same_hooks`](Self::same_hooks) are
    /// they listed, on one thread.
    pub fn count(&self) -> Result<BigUint, Stopped> {
        self.using(&mut Counter::new()).count()
    }

    /// For each element of the void, the number of sets that contain it.
    ///
    /// The total is counted first. If the search stops after that, both bounds equal the total.
    /// [Up to conjugation](Self::up_to_conjugation), it can take exponentially longer than the total.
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
    /// This uses rejection sampling, which needs no count. But with a maximum size, given hooks or
    /// self-conjugate sets, each set costs as much as one from [`random`](Self::random).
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

    /// How many of the sets have a partition of each size. That is exact if it takes a few seconds, or
    /// about a minute where there are at most 10⁹ sets. Otherwise it is a sample of up to
    /// [`Sizes::SAMPLES`], which is the same on every run. Near the limit, the choice between the two
    /// can depend on the number of threads.
    ///
    /// ```
    /// let few = antiatom::Semigroup::from_generators(9..14)?;
    /// assert_eq!(few.sets().sizes()?.polynomial(), "2q^31 + 2q^32 + 2q^38");
    /// let many: antiatom::Semigroup = "N_100".parse()?;
    /// assert!(!many.sets().sizes()?.is_exact());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sizes(&self) -> Result<Sizes, StopReason> {
        self.using(&mut Counter::new()).sizes()
    }

    /// [`sizes`](Self::sizes), exactly, however long that takes.
    pub fn exact_sizes(&self) -> Result<Sizes, StopReason> {
        self.using(&mut Counter::new()).exact_sizes()
    }

    /// The sizes of this many independent, uniformly random sets. If there is no set, the result is
    /// empty and exact.
    pub fn sampled_sizes(&self, samples: u64, seed: u64) -> Result<Sizes, StopReason> {
        self.using(&mut Counter::new()).sampled_sizes(samples, seed)
    }

    /// [`exact_sizes`](Self::exact_sizes) in machine words, with a set of the least size. It fails with
    /// [`StopReason::MemoryLimit`] if a count does not fit. For the least size alone,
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

    /// Part number `part`, from 1 to `parts`, of [`count`](Self::count). It is refused if the view
    /// is narrowed by [`same_hooks`](Self::same_hooks) or [`up_to_conjugation`](Self::up_to_conjugation).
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
