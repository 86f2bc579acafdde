//! The sets whose partition has a given multiset of hook lengths.
//!
//! Two searches take turns, and the first to end has them all. That [from both ends](ends) is quick
//! where S forces much, or where T is dense near its ends. [Factoring](factors) is quick unless T is
//! very regular, or F is many thousands.

mod ends;
mod factors;
mod multiset;
mod polynomial;

pub(in crate::count) use multiset::Hooks;

use super::constraints::Constraints;
use crate::count::{Counter, Sets, Stopped};
use crate::{NumberSet, Semigroup};
use ends::FromBothEnds;
use factors::Factoring;

/// The cost of matching one length in one state, in steps.
const STEPS_PER_LENGTH: u32 = 32;

/// The search for the sets of a view that has at least one multiset. It finds them out of order, but
/// they are few, so it keeps them all.
pub(in crate::count) struct HookSearch {
    s: Semigroup,
    constraints: Constraints,
    from_both_ends: FromBothEnds,
    factoring: Option<Factoring>,
    /// How many lengths take as long as one step of factoring.
    lengths_per_turn: u32,
}

impl HookSearch {
    /// It factors only if that needs at most `factoring_bytes`.
    pub fn new(s: &Semigroup, constraints: &Constraints, factoring_bytes: usize) -> Self {
        let factoring = Factoring::new(&constraints.hooks[0], s.largest_gap, factoring_bytes);
        Self {
            s: s.clone(),
            constraints: constraints.clone(),
            from_both_ends: FromBothEnds::new(s, constraints),
            lengths_per_turn: 1 + factoring.as_ref().map_or(0, |_| s.largest_gap / 32),
            factoring,
        }
    }

    /// The cost of [`Self::take_turn`].
    pub fn steps_per_turn(&self) -> u32 {
        2 * STEPS_PER_LENGTH * self.lengths_per_turn
    }

    /// Advances both searches. Once one has ended, it returns the selections in order.
    pub fn take_turn(&mut self) -> Option<Vec<NumberSet>> {
        let (s, hooks) = (&self.s, &self.constraints.hooks);
        let mut lengths = 0..self.lengths_per_turn;
        let all_gaps = lengths.find_map(|_| self.from_both_ends.advance(hooks));
        let all_gaps = all_gaps.or_else(|| self.factoring.as_mut()?.advance(hooks))?;

        // Those sets have the hooks, but perhaps another atom monoid.
        let others = Constraints {
            hooks: Vec::new(),
            ..self.constraints.clone()
        };
        let kept = |gaps: NumberSet| {
            let selection = s.gaps().difference(&gaps);
            (*s.with(&selection).gaps() == gaps && others.keeps(s, &selection)).then_some(selection)
        };
        let mut found = Vec::from_iter(all_gaps.into_iter().filter_map(kept));
        found.sort_by(crate::count::sets::compare);
        Some(found)
    }
}

/// All selections of a view that has at least one multiset, in order.
pub(in crate::count) fn all(counter: &mut Counter, sets: &Sets) -> Result<Vec<NumberSet>, Stopped> {
    // The stack has one share, and factoring may take the rest.
    let mut search = HookSearch::new(sets.s, &sets.constraints, 4 * counter.memory_share());
    counter.run_single_threaded(sets.s, &|| sets.bounds_without_search(), |meter| {
        loop {
            meter.step(search.steps_per_turn())?;
            meter.check_stack(1, search.from_both_ends.bytes())?;
            if let Some(found) = search.take_turn() {
                return Ok(found);
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::NumericalSet;
    use std::collections::{HashMap, HashSet};

    /// The race would hide a fault in the search that loses it.
    #[test]
    fn each_search_alone_finds_every_set_with_the_hooks() {
        for frobenius in 1..=13 {
            let mut classes: HashMap<_, HashSet<_>> = HashMap::new();
            for mask in 0..1u64 << (frobenius - 1) {
                let gaps = (1..frobenius).filter(|x| mask >> (x - 1) & 1 == 1);
                let t = NumericalSet::from_gaps(gaps.chain([frobenius])).unwrap();
                let mut lengths = t.partition().hook_lengths().concat();
                lengths.sort_unstable();
                classes.entry(lengths).or_default().insert(t.gaps);
            }
            for (lengths, class) in classes {
                let gaps = lengths.iter().copied().collect();
                let s = Semigroup::from_set(&NumericalSet { gaps }).unwrap();
                let constraints = s.sets().same_hooks(lengths).constraints;
                let hooks = &constraints.hooks;
                let mut ends = FromBothEnds::new(&s, &constraints);
                let mut factoring = Factoring::new(&hooks[0], s.largest_gap, usize::MAX).unwrap();
                for found in [
                    (0..).find_map(|_| ends.advance(hooks)).unwrap(),
                    (0..).find_map(|_| factoring.advance(hooks)).unwrap(),
                ] {
                    assert_eq!(found.len(), class.len());
                    assert_eq!(HashSet::from_iter(found), class);
                }
            }
        }
    }
}
