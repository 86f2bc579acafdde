//! The word search for self-conjugate sets, on their elements below F/2.
//!
//! If T = T*, then x ≼ F − y means that x and y are not both in T. So if P > F/2 is an atom of T, no
//! two elements of T have the sum F − P. Where all atoms but 0 are that large, such sums are the only
//! relations, and the solutions are the independent sets of their graph.

use super::{Atom, MAX_CONDITIONS, MAX_RELATIONS, MAX_SPAN, Pairing, WordSearch, WordTerm};
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;
use crate::sets::words::{ones, window};

pub(crate) struct Sums;

impl WordSearch<Sums> {
    /// The number of self-conjugate solutions of a state that is propagated and mirrored, or `None` if
    /// it does not suit this fast path.
    #[inline(always)]
    pub fn count<B: Bits>(
        &mut self,
        node: &Node<B>,
        meter: &mut Meter,
    ) -> Result<Option<u64>, StopReason> {
        let order = &node.order;
        let half = order.frobenius / 2;
        if node.open.len() <= MAX_CONDITIONS
            && let Some(least) = node.free.first()
            && half - least <= MAX_SPAN
            && order.monoid.or(&node.open).and(&B::everything(half)).len() == 1
            && let lower_half = u64::MAX >> (63 - (half - least))
            && let sums = window(order.mirror.words(), 2 * i64::from(least))
            && let sums = sums & lower_half >> least.min(63)
            && sums.count_ones() <= MAX_RELATIONS
        {
            let word = |set: &B| window(set.words(), least.into()) & lower_half;
            let atoms = node.open.ones().map(|p| {
                let sum = (order.frobenius - p).checked_sub(2 * least);
                Atom {
                    relation: sum.unwrap_or(0),
                    forced_in: 0,
                    forced_out: word(&node.falling(p)) | sum.map_or(0, half_of),
                }
            });
            let elements = ones(0, sums).fold(word(&node.free), |rest, sum| rest & !half_of(sum));
            return self.run(elements, sums, atoms, meter).map(Some);
        }
        Ok(None)
    }
}

/// The element that the sum pairs with itself, if there is one. It cannot be in T.
fn half_of(sum: u32) -> u64 {
    u64::from(sum.is_multiple_of(2)) << (sum / 2)
}

impl Pairing for Sums {
    fn partners(set: u64, sum: u32) -> u64 {
        set.reverse_bits() >> (63 - sum)
    }

    fn paired(elements: u64, sum: u32) -> u64 {
        elements & Self::partners(elements, sum)
    }

    fn lowered(sums: u64, shift: u32) -> u64 {
        sums.unbounded_shr(2 * shift)
    }

    fn decided(x: u32, sums: u64) -> [u64; 2] {
        [1 << x | (sums & !1) >> x, 1 << x]
    }

    fn adjoin(term: WordTerm, atom: Atom, _: u64) -> WordTerm {
        WordTerm {
            inside: 0,
            outside: term.outside | atom.forced_out,
            relations: term.relations | 1 << atom.relation,
            sign: -term.sign,
        }
    }
}
