//! A bound on the size of a partition that counts what the open conditions need.
//!
//! A witness of a P > F/2 is a *foot* x < F/2 in T, with its *head* x + P > F/2 outside. A free foot
//! that is put in settles the conditions whose head is already out, a free head likewise, and each
//! new foot with each new head settles at most one more. So only some numbers of new feet and heads
//! can settle them all. For given numbers, the largest feet and the least heads are the cheapest.

use super::cells::Cells;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;

/// No solution of `node` has fewer cells. It takes a few passes over the void.
pub(crate) fn floor<B: Bits>(node: &Node<B>, cells: &Cells<B>) -> u64 {
    let frobenius = node.order.frobenius;
    let conditions = node.open.minus(&B::everything(frobenius / 2));
    let (mut feet, mut heads) = (B::default(), B::default());
    for p in conditions.ones() {
        let witnesses = node.witnesses(p);
        feet = feet.or(&witnesses.and(&node.free));
        heads = heads.or(&witnesses.raised(p, &node.free));
    }
    let settled = |differences: B| differences.and(&conditions).len();
    let mirrored_inside = node.inside.reflected(frobenius);
    let by_foot = |x| settled(node.outside.lowered(x));
    let by_head = |y| settled(mirrored_inside.lowered(frobenius - y));
    let by_feet = best_totals(feet.ones().map(by_foot).collect());
    let by_heads = best_totals(heads.ones().map(by_head).collect());
    let suffice = |new_feet: usize, new_heads: usize| {
        let pairs = new_feet as u64 * new_heads as u64;
        by_feet[new_feet] + by_heads[new_heads] + pairs >= conditions.len().into()
    };

    let certain = cells.certain(node);
    let (mut least, mut free, mut fewest_heads) = (u64::MAX, node.free.clone(), by_heads.len());
    for new_feet in 0..by_feet.len() {
        // One more foot is worth its cost only if it saves a head.
        let heads_before = fewest_heads;
        while fewest_heads > 0 && suffice(new_feet, fewest_heads - 1) {
            fewest_heads -= 1;
        }
        if fewest_heads < heads_before {
            let (mut gaps, mut rest) = (certain, free.clone());
            for y in heads.ones().take(fewest_heads) {
                gaps = gaps.with(y);
                rest.remove(y);
            }
            least = least.min(cells.floor(gaps, &rest));
        }
        match feet.pop_last() {
            Some(x) if fewest_heads > 0 => free.remove(x),
            _ => break,
        }
    }
    least
}

/// The steps that [`floor`] counts as. About 2√n numbers of feet are tried for n conditions.
pub(crate) fn steps<B: Bits>(node: &Node<B>, cells: &Cells<B>) -> u32 {
    let conditions = node.open.len();
    4 * conditions + cells.steps * conditions.isqrt()
}

/// For each k from 0, the most that k of the gains add up to.
fn best_totals(mut gains: Vec<u32>) -> Vec<u64> {
    gains.sort_unstable();
    let mut totals = Vec::with_capacity(gains.len() + 1);
    let mut total = 0;
    totals.push(total);
    for &gain in gains.iter().rev() {
        total += u64::from(gain);
        totals.push(total);
    }
    totals
}
