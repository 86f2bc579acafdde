//! Ranking and unranking: the index of a set and the set at an index, from counts with pins.

use crate::NumberSet;
use crate::count::constrained::hooks;
use crate::count::{SetSearch, StopReason};
use num_bigint::BigUint;
use oorandom::Rand32;

impl SetSearch<'_, '_> {
    /// See [`Sets::nth`](crate::Sets::nth).
    pub fn nth(&mut self, index: &BigUint) -> Result<Option<NumberSet>, StopReason> {
        if let Some(all) = self.all_if_few()? {
            let index = usize::try_from(index).unwrap_or(usize::MAX);
            return Ok(all.into_iter().nth(index));
        }
        let s = self.sets.s;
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
                // Probe a quarter of the way in: most sets take one of the first few free elements.
                let middle = low + (high - low) / 4;
                let before = self.count_lacking_up_to(free[middle], &inside)?;
                if before > index {
                    low = middle + 1;
                } else {
                    (high, skipped) = (middle, before);
                }
            }
            let Some(&x) = free.get(low) else {
                let is_found = index == BigUint::ZERO && self.sets.contains(&inside);
                return Ok(is_found.then_some(inside));
            };
            index -= skipped;
            (inside, from) = (inside.union(&s.void().up_set(x)), x);
        }
    }

    /// See [`Sets::index_of`](crate::Sets::index_of).
    pub fn index_of(&mut self, selection: &NumberSet) -> Result<Option<BigUint>, StopReason> {
        if let Some(all) = self.all_if_few()? {
            let index = all.iter().position(|set| set == selection);
            return Ok(index.map(BigUint::from));
        }
        if !self.sets.contains(selection) {
            return Ok(None);
        }
        let void = self.sets.s.void();
        let (mut index, mut inside) = (BigUint::ZERO, NumberSet::new());
        for x in void.minimal_elements(selection).iter() {
            index += self.count_lacking_up_to(x, &inside)?;
            inside = inside.union(&void.up_set(x));
        }
        Ok(Some(index))
    }

    /// See [`Sets::random`](crate::Sets::random).
    pub fn random(&mut self, seed: u64) -> Result<Option<NumberSet>, StopReason> {
        let count = self.count()?;
        self.draw(&count, &mut Rand32::new(seed))
    }

    /// The set at a random index. `count` must be the number of sets.
    pub(super) fn draw(
        &mut self,
        count: &BigUint,
        random: &mut Rand32,
    ) -> Result<Option<NumberSet>, StopReason> {
        if *count == BigUint::ZERO {
            return Ok(None);
        }
        self.nth(&random_below(count, random))
    }

    /// The whole list, if the view has given hooks. It takes no longer than one count.
    fn all_if_few(&mut self) -> Result<Option<Vec<NumberSet>>, StopReason> {
        let has_hooks = !self.sets.constraints.hooks.is_empty();
        let all = has_hooks.then(|| hooks::all(self.counter, self.sets));
        Ok(all.transpose()?)
    }

    /// The number of sets that contain the ideal `inside`, and no other element of the void up to x.
    fn count_lacking_up_to(&mut self, x: u32, inside: &NumberSet) -> Result<BigUint, StopReason> {
        let up_to_x = self.sets.s.void.intersection(&NumberSet::below(x + 1));
        self.count_pinning(inside, &up_to_x.difference(inside))
    }
}

/// A uniform random number below `end`, which must not be 0.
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
