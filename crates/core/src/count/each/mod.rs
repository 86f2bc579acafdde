//! For each element of the void, the number of associated sets that contain it.

mod marginals;

use super::search::bits::Bits;
use super::search::meter::Meter;
use super::search::node::{Node, Status};
use super::search::tally::Tally;
use super::width::at_width_of;
use super::{Bounds, Pinned, SetSearch, Sets, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use marginals::Marginals;
use num_bigint::BigUint;
use std::collections::BTreeMap;

/// With `self_conjugate` or `max_size`, the sets are listed if there are at most this many for each
/// element of the void. That is quicker than one count for each element.
const LISTED_PER_ELEMENT: usize = 1000;

/// The memory of one entry of the answer, apart from its digits. It includes the score that the entry
/// is computed from.
const ENTRY_BYTES: usize = 128;

/// The answer may take half of the memory. The cache, the pool and the stack have one share each.
const ANSWER_SHARES: usize = 3;

type CountByElement = BTreeMap<u32, BigUint>;

/// How many sets contain each element of the void.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ElementCounts {
    /// The number of sets.
    pub total: BigUint,
    /// For every element of the void, the number of those sets that contain it.
    pub each: BTreeMap<u32, BigUint>,
}

impl SetSearch<'_, '_> {
    /// See [`Sets::count_each`](crate::Sets::count_each).
    pub fn count_each(&mut self) -> Result<ElementCounts, Stopped> {
        let total = self.count()?;
        let bounds = || Bounds {
            lower: total.clone(),
            upper: total.clone(),
        };
        let (sets, share) = (self.sets, self.counter.memory_share());
        let (s, constraints) = (sets.s, &sets.constraints);
        let entry_bytes = ENTRY_BYTES + total.bits() as usize / 4;
        if s.void.len().saturating_mul(entry_bytes) > ANSWER_SHARES * share {
            return Err(Stopped::new(StopReason::MemoryLimit, bounds()));
        }
        let each = if total == BigUint::ZERO {
            in_all_or_none(s, &total, &NumberSet::new())
        } else if constraints.is_only_pins() {
            self.counter.run_single_threaded(s, &bounds, |meter| {
                at_width_of!(s, by_one_search(s, &constraints.pins, &total, share, meter))
            })?
        } else if total <= BigUint::from(s.void.len()) * LISTED_PER_ELEMENT {
            self.counter
                .run_single_threaded(s, &bounds, |meter| by_listing(sets, meter))?
        } else {
            let each = self.by_one_count_each(&total);
            each.map_err(|reason| Stopped::new(reason, bounds()))?
        };
        Ok(ElementCounts { total, each })
    }

    fn by_one_count_each(&mut self, total: &BigUint) -> Result<CountByElement, StopReason> {
        let (s, constraints) = (self.sets.s, &self.sets.constraints);
        // T contains x exactly when T* lacks F − x, and both have partitions of the same size.
        let is_symmetric = constraints.is_closed_under_conjugation();
        let mut each = CountByElement::new();
        for x in s.void.iter() {
            let sets = match each.get(&(s.largest_gap - x)).filter(|_| is_symmetric) {
                Some(with_conjugate) => total - with_conjugate,
                None => self.count_pinning(&s.void().up_set(x), &NumberSet::new())?,
            };
            each.insert(x, sets);
        }
        Ok(each)
    }
}

/// The elements of `held` are in all `total` sets, and the rest of the void in none.
fn in_all_or_none(s: &Semigroup, total: &BigUint, held: &NumberSet) -> CountByElement {
    let sets = |x| (x, total * u32::from(held.contains(x)));
    s.void.iter().map(sets).collect()
}

fn by_listing(sets: &Sets, meter: &mut Meter) -> Result<CountByElement, StopReason> {
    let mut each = in_all_or_none(sets.s, &BigUint::ZERO, &NumberSet::new());
    sets.for_each_metered(each.len() as u32, meter, |words| {
        let set = NumberSet::from_words(words.to_vec());
        for (&x, count) in &mut each {
            *count += u32::from(set.contains(x));
        }
    })?;
    Ok(each)
}

/// `total` is the number of sets, and is not 0.
fn by_one_search<B: Bits, N: Tally>(
    s: &Semigroup,
    pins: &Pinned,
    total: &BigUint,
    share: usize,
    meter: &mut Meter,
) -> Result<CountByElement, StopReason> {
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
                // With symmetry, a branch of weight 2 also stands for its conjugate, so the score of
                // x is wrong. But score(x) − score(F − x) is right, and the two true values add up to
                // the count. Solve for that of x.
                score += &-marginals.scores.get(s.largest_gap - x).clone();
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
