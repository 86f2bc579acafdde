//! The word search of the main count: x ≼ y when y − x is a relation. The relations form a monoid.

use super::{Atom, MAX_CONDITIONS, MAX_RELATIONS, MAX_SPAN, Pairing, WordSearch, WordTerm};
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;
use crate::count::search::order::Relations;
use crate::sets::words::window;

pub(crate) struct Differences;

impl WordSearch<Differences> {
    /// The number of solutions of a propagated state, or `None` if it does not suit this fast path.
    #[inline(always)]
    pub fn count<B: Bits, O: Relations<B>>(
        &mut self,
        node: &Node<B, O>,
        meter: &mut Meter,
    ) -> Result<Option<u64>, StopReason> {
        if let Some(monoid) = node.order.monoid()
            && node.open.len() <= MAX_CONDITIONS
            && let Some((least, last)) = node.free.first().zip(node.free.last())
            && last - least <= MAX_SPAN
            && let relations = monoid.words()[0] & (u64::MAX >> (63 - (last - least)))
            && relations.count_ones() <= MAX_RELATIONS
        {
            let word = |set: &B| window(set.words(), least.into());
            let atoms = node.open.ones().map(|p| Atom {
                relation: p,
                forced_in: word(&node.rising(p)),
                forced_out: word(&node.falling(p)),
            });
            return self
                .run(word(&node.free), relations, atoms, meter)
                .map(Some);
        }
        Ok(None)
    }
}

impl Pairing for Differences {
    fn partners(set: u64, difference: u32) -> u64 {
        set << difference | set >> difference
    }

    fn paired(elements: u64, difference: u32) -> u64 {
        let feet = elements & elements >> difference;
        feet | feet << difference
    }

    fn lowered(monoid: u64, _: u32) -> u64 {
        monoid
    }

    fn decided(x: u32, monoid: u64) -> [u64; 2] {
        [monoid << x, monoid.reverse_bits() >> (63 - x)]
    }

    /// As [`Node::adjoin`].
    fn adjoin(term: WordTerm, atom: Atom, elements: u64) -> WordTerm {
        let raised = |set: u64| set.unbounded_shl(atom.relation);
        let lowered = |set: u64| set.unbounded_shr(atom.relation);
        WordTerm {
            inside: (term.inside | atom.forced_in | raised(term.inside)) & elements,
            outside: (term.outside | atom.forced_out | lowered(term.outside)) & elements,
            relations: term.relations | raised(term.relations),
            sign: -term.sign,
        }
    }
}
