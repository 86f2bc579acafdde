//! From pinned counts to the k-th set, the index of a set, and a uniform random set.

use crate::count::{Counter, Halt, Restriction};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use oorandom::Rand32;

impl Counter<'_> {
    /// T ∖ S for the set of this index in the [order](crate::count#the-order-of-the-sets), or `None` if
    /// the index is P(S) or more. Takes O(log |M|) counts for each minimal element of the answer.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(5..10)?;
    /// let mut counter = antiatom::Counter::new();
    /// let set = counter.nth(&s, &3u32.into())?.unwrap();
    /// assert_eq!(set, [1, 3].into_iter().collect());
    /// assert_eq!(counter.index_of(&s, &set)?, Some(3u32.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn nth(&mut self, s: &Semigroup, index: &BigUint) -> Result<Option<NumberSet>, Halt> {
        self.nth_within(s, &Restriction::default(), index)
    }

    /// [`Self::nth`] among the sets that the restriction keeps.
    #[doc(hidden)]
    pub fn nth_within(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
        index: &BigUint,
    ) -> Result<Option<NumberSet>, Halt> {
        let mut index = index.clone();
        let mut inside = NumberSet::new();
        let mut from = 0;
        loop {
            let free: Vec<u32> = s
                .void
                .difference(&inside)
                .iter()
                .filter(|&x| x >= from)
                .collect();
            // The sets that lack all free elements up to x come first. Find the first x for which
            // there are too few of them to reach the index: it is the next element of the answer.
            let (mut low, mut high, mut skipped) = (0, free.len(), BigUint::ZERO);
            while low < high {
                // A random set takes one of the first few; the last probes are the costly ones.
                let middle = low + (high - low) / 4;
                let earlier = lacking_through(s, restriction, &inside, free[middle]);
                let before = self.count_within(s, &earlier)?;
                if before > index {
                    low = middle + 1;
                } else {
                    (high, skipped) = (middle, before);
                }
            }
            let Some(&x) = free.get(low) else {
                let is_found = index == BigUint::ZERO && restriction.keeps(s, &inside);
                return Ok(is_found.then_some(inside));
            };
            index -= skipped;
            (inside, from) = (inside.union(&s.void().up_set(x)), x);
        }
    }

    /// The index of S ∪ `set`, or `None` if that is not associated to S. Takes one count for each
    /// minimal element of `set`.
    pub fn index_of(&mut self, s: &Semigroup, set: &NumberSet) -> Result<Option<BigUint>, Halt> {
        self.index_within(s, &Restriction::default(), set)
    }

    /// [`Self::index_of`] among the sets that the restriction keeps.
    #[doc(hidden)]
    pub fn index_within(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
        set: &NumberSet,
    ) -> Result<Option<BigUint>, Halt> {
        if !restriction.keeps(s, set) {
            return Ok(None);
        }
        let (mut index, mut inside) = (BigUint::ZERO, NumberSet::new());
        for x in s.void().minimal_elements(set).iter() {
            index += self.count_within(s, &lacking_through(s, restriction, &inside, x))?;
            inside = inside.union(&s.void().up_set(x));
        }
        Ok(Some(index))
    }

    /// T ∖ S for a uniformly random associated set. A seed gives the same set on every platform.
    pub fn random(&mut self, s: &Semigroup, seed: u64) -> Result<NumberSet, Halt> {
        let set = self.random_within(s, &Restriction::default(), seed)?;
        Ok(set.expect("S is associated to itself"))
    }

    /// [`Self::random`] among the sets that the restriction keeps, or `None` if it keeps none.
    #[doc(hidden)]
    pub fn random_within(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
        seed: u64,
    ) -> Result<Option<NumberSet>, Halt> {
        let count = self.count_within(s, restriction)?;
        if count == BigUint::ZERO {
            return Ok(None);
        }
        let index = random_below(&count, &mut Rand32::new(seed));
        self.nth_within(s, restriction, &index)
    }
}

/// A uniform number below `end`, which must not be 0.
pub(super) fn random_below(end: &BigUint, random: &mut Rand32) -> BigUint {
    let digits = end.bits().div_ceil(32);
    loop {
        let draw = BigUint::new((0..digits).map(|_| random.rand_u32()).collect());
        let draw = draw >> (32 * digits - end.bits());
        if draw < *end {
            return draw;
        }
    }
}

/// Those of the restriction's sets that hold the ideal `inside`, and nothing else up to x.
fn lacking_through(
    s: &Semigroup,
    restriction: &Restriction,
    inside: &NumberSet,
    x: u32,
) -> Restriction {
    let through = s.void.intersection(&NumberSet::below(x + 1));
    restriction.pinning(inside, &through.difference(inside))
}
