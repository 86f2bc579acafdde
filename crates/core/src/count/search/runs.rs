//! Finds the runs of a state, so that [packing](super::packing) can contract each to one element.
//!
//! A free x is a *link* if it affects no open condition, and its only free covers are x + m above it
//! and x − m below it. A *run* is a maximal chain of links. The search never decides a link by itself.
//! So a run follows its two neighbours in or out of T, unless the upper one is in and the lower one is
//! out. Then it is an isolated chain, and its n elements multiply the count by n + 1.

use super::bits::Bits;
use super::meter::Meter;
use super::node::Node;
use super::order::{Relations, generators};
use super::packing::MAX_FIXED_WORDS;
use crate::count::StopReason;

/// Contracting must make a state this many times smaller.
const SAVING: u32 = 2;

/// The cost of ruling out the links that one generator or condition touches, in steps.
const FILTER_STEPS: u32 = 12;

pub(crate) struct Runs<B> {
    links: B,
    pub multiplicity: u32,
}

impl<B: Bits> Runs<B> {
    /// The runs of a propagated state, or `None` if contracting them would leave too many elements.
    pub fn of(
        node: &Node<B>,
        multiplicity: u32,
        meter: &mut Meter,
    ) -> Result<Option<Self>, StopReason> {
        let Node { order, free, .. } = node;
        let (feet, heads) = order.pairs(multiplicity, free);
        let mut runs = Self {
            links: feet.and(&heads),
            multiplicity,
        };
        let other_covers = generators(&order.monoid)
            .filter(|&generator| generator != multiplicity)
            .map(|generator| order.pairs(generator, free))
            .map(|(feet, heads)| feet.or(&heads));
        let supports = node.open.ones().map(|p| node.support(p));
        let mut not_links = other_covers.chain(supports);

        let max_kept = (free.len() / SAVING).min(64 * MAX_FIXED_WORDS);
        while (1..=max_kept).contains(&runs.kept(free).len()) {
            let Some(elements) = not_links.next() else {
                return Ok(Some(runs));
            };
            meter.step(FILTER_STEPS)?;
            runs.links = runs.links.minus(&elements);
        }
        Ok(None)
    }

    /// The free elements that remain if the least element of each run stands for all of it.
    pub fn kept(&self, free: &B) -> B {
        free.minus(&self.links.raised(self.multiplicity, &self.links))
    }

    /// How many elements the kept element x stands for.
    pub fn length(&self, x: u32) -> u32 {
        let chain = (x..).step_by(self.multiplicity as usize);
        chain.take_while(|&y| self.links.contains(y)).count().max(1) as u32
    }
}
