//! The sets whose partition has a given multiset of hook lengths, by a search from both ends.
//!
//! A hook of length F − j is a t ∈ T with t + F − j ∉ T, so their number depends only on the places
//! 0 to j and F − j to F. The search decides j and F − j together, for j = 1, 2, …. Each of the two
//! adds at most one hook of that length, so at most two of the four choices give the right number.
//! Past the middle nothing is left to choose, and the short hooks only check the set.

use super::constraints::Constraints;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;
use crate::count::{Counter, Sets, Stopped};
use crate::{NumberSet, NumericalSet, Semigroup};
use std::sync::Arc;

/// The cost of [`HookSearch::advance`], in steps.
pub(in crate::count) const STEPS_PER_LENGTH: u32 = 32;

/// A multiset of hook lengths.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Hooks {
    /// In increasing order.
    Listed(Arc<[u32]>),
    /// Those of a set, which may have too many cells to list.
    Of {
        elements: NumberSet,
        gaps: NumberSet,
    },
}

impl Hooks {
    pub fn listed(lengths: impl IntoIterator<Item = u32>) -> Self {
        let mut lengths = Vec::from_iter(lengths);
        lengths.sort_unstable();
        Self::Listed(lengths.into())
    }

    pub fn of(t: NumericalSet) -> Self {
        Self::Of {
            elements: t.small_elements(),
            gaps: t.gaps,
        }
    }

    /// Whether these are the hooks of T, in O(F²/64).
    pub fn are_those_of(&self, t: &NumericalSet) -> bool {
        let (elements, largest) = (t.small_elements(), t.gaps.last().unwrap_or(0));
        let agrees = |length| self.count(length) == elements.count_reaching(&t.gaps, length);
        self.are_plainly_those_of(&t.gaps)
            || self.are_within(largest) && (1..=largest).rev().all(agrees)
    }

    /// Whether they were given by the set with these gaps, or by its conjugate.
    fn are_plainly_those_of(&self, other: &NumberSet) -> bool {
        let Self::Of { elements, gaps } = self else {
            return false;
        };
        other == gaps || *other == elements.reflected(gaps.last().unwrap_or(0))
    }

    /// Whether all lengths are from 1 to `largest`.
    fn are_within(&self, largest: u32) -> bool {
        match self {
            Self::Listed(lengths) => lengths.iter().all(|length| (1..=largest).contains(length)),
            Self::Of { gaps, .. } => gaps.last().is_none_or(|last| last <= largest),
        }
    }

    /// How many have this length.
    fn count(&self, length: u32) -> u64 {
        match self {
            Self::Listed(lengths) => {
                let up_to = |most| lengths.partition_point(|&other| other <= most) as u64;
                up_to(length) - up_to(length - 1)
            }
            Self::Of { elements, gaps } => elements.count_reaching(gaps, length),
        }
    }
}

/// The search for the sets of a view that has at least one multiset. It finds them out of order, but
/// they are few, so it keeps them all.
pub(in crate::count) struct HookSearch {
    s: Semigroup,
    hooks: Vec<Hooks>,
    /// The view's other constraints.
    others: Constraints,
    /// Each state, with the largest length that it has yet to match.
    stack: Vec<(Node<NumberSet>, u32)>,
    found: Vec<NumberSet>,
}

impl HookSearch {
    pub fn new(s: &Semigroup, constraints: &Constraints) -> Self {
        let mut others = constraints.clone();
        let mut search = Self {
            s: s.clone(),
            hooks: std::mem::take(&mut others.hooks),
            others,
            stack: Vec::new(),
            found: Vec::new(),
        };
        let fits = |hooks: &Hooks| hooks.are_within(s.largest_gap);
        if search.hooks.iter().all(fits)
            && let Some(root) = constraints.root(s)
        {
            search.push(root, s.largest_gap);
        }
        search
    }

    /// Matches one length in one state. Once no state is left, it returns the selections in order.
    pub fn advance(&mut self) -> Option<Vec<NumberSet>> {
        let Some((node, length)) = self.stack.pop() else {
            let mut found = std::mem::take(&mut self.found);
            // The lowest bit of a word is its least number, which matters most.
            let digits = |word: &u64| word.reverse_bits();
            found.sort_by(|a, b| {
                a.words()
                    .iter()
                    .map(digits)
                    .cmp(b.words().iter().map(digits))
            });
            return Some(found);
        };
        if length == 0 {
            let selection = node.inside.intersection(&self.s.void);
            if self.others.keeps(&self.s, &selection) {
                self.found.push(selection);
            }
            return None;
        }
        let mut choices = vec![node];
        for x in [self.s.largest_gap - length, length] {
            for index in 0..choices.len() {
                if choices[index].free.contains(x) {
                    let mut with = choices[index].clone();
                    with.include(x);
                    choices[index].exclude(x);
                    choices.push(with);
                }
            }
        }
        for node in choices {
            let count = node.inside.count_reaching(&node.outside, length);
            if self.hooks.iter().all(|hooks| hooks.count(length) == count) {
                self.push(node, length - 1);
            }
        }
        None
    }

    fn push(&mut self, node: Node<NumberSet>, length: u32) {
        // The set that gave the hooks needs no check, which would take O(F²/64).
        let is_source = |hooks: &Hooks| hooks.are_plainly_those_of(&node.outside);
        let is_known = Bits::is_empty(&node.free) && self.hooks.iter().all(is_source);
        self.stack.push((node, if is_known { 0 } else { length }));
    }
}

/// All selections of a view that has at least one multiset, in order.
pub(in crate::count) fn all(counter: &mut Counter, sets: &Sets) -> Result<Vec<NumberSet>, Stopped> {
    let mut search = HookSearch::new(sets.s, &sets.constraints);
    counter.run_single_threaded(sets.s, &|| sets.bounds_without_search(), |meter| {
        loop {
            meter.step(STEPS_PER_LENGTH)?;
            if let Some((node, _)) = search.stack.last() {
                meter.check_stack(search.stack.len() + search.found.len(), node.bytes())?;
            }
            if let Some(found) = search.advance() {
                return Ok(found);
            }
        }
    })
}
