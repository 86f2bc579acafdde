//! Backtracking from both ends of T.
//!
//! A hook of length F − j is a t ∈ T with t + F − j ∉ T, so their number depends only on the places
//! 0 to j and F − j to F. The search decides j and F − j together, for j = 1, 2, …. Each of the two
//! adds at most one hook of that length, so at most two of the four choices give the right number.
//! Past the middle nothing is left to choose, and the short hooks only check the set.

use super::Hooks;
use crate::count::Constraints;
use crate::count::search::node::{Node, state_bytes};
use crate::{NumberSet, Semigroup};

pub(super) struct FromBothEnds {
    frobenius: u32,
    /// Each state, with the largest length that it has yet to match.
    stack: Vec<(Node<NumberSet>, u32)>,
    found: Vec<NumberSet>,
}

impl FromBothEnds {
    /// It keeps to the order ideals that meet the pins.
    pub fn new(s: &Semigroup, constraints: &Constraints) -> Self {
        let mut search = Self {
            frobenius: s.largest_gap,
            stack: Vec::new(),
            found: Vec::new(),
        };
        let fits = |hooks: &Hooks| hooks.are_within(s.largest_gap);
        if constraints.hooks.iter().all(fits)
            && let Some(root) = constraints.root(s)
        {
            search.push(root, s.largest_gap, &constraints.hooks);
        }
        search
    }

    /// Matches one length in one state. Once no state is left, it returns the gaps of each set found.
    pub fn advance(&mut self, hooks: &[Hooks]) -> Option<Vec<NumberSet>> {
        let Some((node, length)) = self.stack.pop() else {
            return Some(std::mem::take(&mut self.found));
        };
        if length == 0 {
            self.found.push(node.outside);
            return None;
        }
        let mut choices = vec![node];
        for x in [self.frobenius - length, length] {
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
            if hooks.iter().all(|hooks| hooks.count(length) == count) {
                self.push(node, length - 1, hooks);
            }
        }
        None
    }

    pub fn bytes(&self) -> usize {
        let states = self.stack.len() + self.found.len();
        states.saturating_mul(state_bytes(self.frobenius / 64 + 1))
    }

    fn push(&mut self, node: Node<NumberSet>, length: u32, hooks: &[Hooks]) {
        // The set that gave the hooks needs no check, which would take O(F²/64).
        let is_source = |hooks: &Hooks| hooks.are_plainly_those_of(&node.outside);
        let is_known = node.free.is_empty() && hooks.iter().all(is_source);
        self.stack.push((node, if is_known { 0 } else { length }));
    }
}
