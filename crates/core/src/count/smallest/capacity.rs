//! A lower bound on the size of a partition, from how many elements it takes to meet the open
//! conditions.
//!
//! A witness of a P > F/2 is a *foot* x < F/2 in T, whose *head* x + P > F/2 is outside T. Putting in
//! a free foot meets the conditions whose head is already out, and leaving out a free head does
//! likewise. Each pair of a new foot and a new head meets at most one more. So only some numbers of
//! new feet and heads can meet all the conditions. For given numbers, the largest feet and the least
//! heads give the smallest partition.

use super::cells::Cells;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;

/// A lower bound on the size of every solution of `node`. It takes a few passes over the void.
pub(crate) fn lower_bound<B: Bits>(
    node: &Node<B>,
    cells: &Cells<B>,
    meter: &mut Meter,
) -> Result<u64, StopReason> {
    let frobenius = node.order.frobenius;
    let conditions = node.open.minus(&B::everything(frobenius / 2));
    let (mut feet, mut heads) = (B::default(), B::default());
    let (may_hold, may_lack) = (node.inside.or(&node.free), node.outside.or(&node.free));
    for p in conditions.ones() {
        meter.poll::<B>(4)?;
        let witnesses = may_hold.and(&may_lack.lowered(p));
        feet = feet.or(&witnesses.and(&node.free));
        heads = heads.or(&witnesses.raised(p, &node.free));
    }
    let settled = |differences: B| differences.and(&conditions).len();
    let mirrored_inside = node.inside.reflected(frobenius);
    let by_foot = |x| settled(node.outside.lowered(x));
    let by_head = |y| settled(mirrored_inside.lowered(frobenius - y));
    let by_feet = best_totals(&feet, by_foot, meter)?;
    let by_heads = best_totals(&heads, by_head, meter)?;
    let suffice = |new_feet: usize, new_heads: usize| {
        let pairs = new_feet as u64 * new_heads as u64;
        by_feet[new_feet] + by_heads[new_heads] + pairs >= conditions.len().into()
    };

    let certain = cells.certain(node);
    let (mut least, mut free, mut fewest_heads) = (u64::MAX, node.free.clone(), by_heads.len());
    for new_feet in 0..by_feet.len() {
        // One more foot can give a smaller partition only if it saves a head.
        let heads_before = fewest_heads;
        while fewest_heads > 0 && suffice(new_feet, fewest_heads - 1) {
            fewest_heads -= 1;
        }
        if fewest_heads < heads_before {
            meter.poll::<B>(cells.steps)?;
            let (mut gaps, mut rest) = (certain, free.clone());
            for y in heads.ones().take(fewest_heads) {
                gaps = gaps.with(y);
                rest.remove(y);
            }
            least = least.min(cells.lower_bound(gaps, &rest));
        }
        match feet.pop_last() {
            Some(x) if fewest_heads > 0 => free.remove(x),
            _ => break,
        }
    }
    Ok(least)
}

/// The cost of [`lower_bound`], in steps. About 2√n numbers of feet are tried for n conditions.
pub(crate) fn steps<B: Bits>(node: &Node<B>, cells: &Cells<B>) -> u32 {
    let conditions = node.open.len();
    4 * conditions + cells.steps * conditions.isqrt()
}

/// For each k from 0, the largest sum of the gains of k of the elements.
fn best_totals<B: Bits>(
    elements: &B,
    gain: impl Fn(u32) -> u32,
    meter: &mut Meter,
) -> Result<Vec<u64>, StopReason> {
    let mut gains = Vec::with_capacity(elements.len() as usize);
    for x in elements.ones() {
        meter.poll::<B>(3)?;
        gains.push(gain(x));
    }
    gains.sort_unstable();
    let mut totals = Vec::with_capacity(gains.len() + 1);
    let mut total = 0;
    totals.push(total);
    for &gain in gains.iter().rev() {
        total += u64::from(gain);
        totals.push(total);
    }
    Ok(totals)
}
