//! For each element of the void, how many associated sets hold it.

mod marginals;

use super::search::bits::Bits;
use super::search::meter::{Meter, interval};
use super::search::node::{Node, Status};
use super::search::tally::Tally;
use super::width::at_width_of;
use super::{Bounds, Counter, Halt, Pins, Restriction, Stopped};
use crate::{NumberSet, Semigroup};
use marginals::Marginals;
use num_bigint::BigUint;
use std::collections::BTreeMap;
use std::task::Poll;

/// Under a restriction, up to this many sets for each element are listed. That is quicker than a
/// count for each.
const LISTED_PER_ELEMENT: usize = 1000;

/// The bytes that an entry of the answer takes beyond its digits, with the score that it came from.
const ENTRY_BYTES: usize = 128;

/// The answer may take half of the memory. The cache, the pool and the stack have one share each.
const ANSWER_SHARES: usize = 3;

type Holding = BTreeMap<u32, BigUint>;

/// How many sets hold each element.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ElementCounts {
    /// The number of sets.
    pub total: BigUint,
    /// For every element of the void, how many of those sets hold it.
    pub each: BTreeMap<u32, BigUint>,
}

impl Counter<'_> {
    /// For each element of the void, how many of the sets that the restriction keeps hold it.
    ///
    /// The total is counted first, so the bounds of a later stop are both equal to it.
    ///
    /// ```
    /// use antiatom::{Counter, Restriction, Semigroup};
    ///
    /// let s = Semigroup::from_generators(9..14)?;
    /// let counts = Counter::new().count_each(&s, &Restriction::default())?;
    /// assert_eq!((counts.total, &counts.each[&14]), (6u32.into(), &5u32.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn count_each(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
    ) -> Result<ElementCounts, Stopped> {
        let total = self.count_within(s, restriction)?;
        let bounds = || Bounds {
            lower: total.clone(),
            upper: total.clone(),
        };
        let entry_bytes = ENTRY_BYTES + total.bits() as usize / 4;
        let outcome = if s.void.len().saturating_mul(entry_bytes) > ANSWER_SHARES * self.share() {
            Err(Halt::OutOfMemory)
        } else if total == BigUint::ZERO {
            Ok(in_all_or_none(s, &total, &NumberSet::new()))
        } else if restriction.is_only_pins() {
            let share = self.share();
            self.alone(s, &bounds, |meter| {
                at_width_of!(s, by_one_search(s, &restriction.pins, &total, share, meter))
            })
        } else if total <= BigUint::from(s.void.len()) * LISTED_PER_ELEMENT {
            self.alone(s, &bounds, |meter| by_listing(s, restriction, meter))
        } else {
            self.by_counts(s, restriction, &total)
        };
        match outcome {
            Ok(each) => Ok(ElementCounts { total, each }),
            Err(halt) => Err(Stopped {
                halt,
                bounds: bounds(),
            }),
        }
    }

    fn by_counts(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
        total: &BigUint,
    ) -> Result<Holding, Halt> {
        // T holds x exactly when T* lacks F − x, and both have the same size.
        let is_symmetric = restriction.self_conjugate || restriction.pins.is_empty();
        let mut each = Holding::new();
        for x in s.void.iter() {
            let sets = if let Some(mirrored) = each.get(&(s.top - x)).filter(|_| is_symmetric) {
                total - mirrored
            } else {
                let holding = restriction.pinning(&s.void().up_set(x), &NumberSet::new());
                self.count_within(s, &holding)?
            };
            each.insert(x, sets);
        }
        Ok(each)
    }
}

/// The elements of `held` are in all `total` sets, and the rest of the void in none.
fn in_all_or_none(s: &Semigroup, total: &BigUint, held: &NumberSet) -> Holding {
    let sets = |x| (x, total * u32::from(held.contains(x)));
    s.void.iter().map(sets).collect()
}

fn by_listing(
    s: &Semigroup,
    restriction: &Restriction,
    meter: &mut Meter,
) -> Result<Holding, Halt> {
    let mut each = in_all_or_none(s, &BigUint::ZERO, &NumberSet::new());
    let mut sets = s.associated_sets_within(restriction);
    let interval = interval(s.top) as u32;
    loop {
        match sets.poll_words(&mut |_| meter.poll::<NumberSet>(interval))? {
            Poll::Ready(None) => return Ok(each),
            Poll::Ready(Some(words)) => {
                let set = NumberSet::from_words(words.to_vec());
                meter.step(each.len() as u32)?;
                for (&x, sets) in &mut each {
                    *sets += u32::from(set.contains(x));
                }
            }
            Poll::Pending => meter.step(interval)?,
        }
    }
}

/// `total` is the number of sets, and is not 0.
fn by_one_search<B: Bits, N: Tally>(
    s: &Semigroup,
    pins: &Pins,
    total: &BigUint,
    share: usize,
    meter: &mut Meter,
) -> Result<Holding, Halt> {
    let mut root = Node::<B>::pinned(s, pins).expect("some set meets the pins");
    let status = root.propagate(meter)?;
    debug_assert!(!matches!(status, Status::Dead));
    let mut each = in_all_or_none(s, total, &root.inside.to_set());

    let mut marginals = Marginals::<B, N>::new(s, share);
    for (free, open) in root.factors(meter)? {
        let factor = Node {
            free: free.clone(),
            open,
            ..root.clone()
        };
        let count = marginals.search(factor, meter)?;
        let other_factors = total / count.clone().into_count();
        for x in free.ones() {
            let mut score = marginals.scores.get(x).clone();
            let sets = if root.symmetric {
                // A state that stands for its dual too scores x wrongly, but it scores the
                // difference between x and F − x rightly. And those two numbers add up to the count.
                score += &-marginals.scores.get(s.top - x).clone();
                score += &count;
                score.into_count() >> 1
            } else {
                score.into_count()
            };
            each.insert(x, sets * &other_factors);
        }
    }
    Ok(each)
}
