//! The moves of the search, and the choice among them. The choice rests on the state alone, so it
//! is the same on every platform.

use super::bits::Bits;
use super::node::Node;
use super::order::Relations;

/// A condition with this many witnesses is branched on, however few others are open.
const FEW_WITNESSES: u32 = 2;

/// Each open condition makes this many sixteenths of a further witness worth branching on. Tuned on
/// N_F and on maximal embedding dimension, where anything from 6 to 10 does about as well.
const SIXTEENTHS_PER_CONDITION: u32 = 8;

/// An element is decisive if it decides this percentage of the free elements.
const DECISIVE_PERCENT: u32 = 30;

/// With fewer open conditions, subtracting them all is cheaper than looking for a decisive element.
/// That does not hold for long bit strings, where one count of ideals can take very long.
const FEWEST_FOR_DECISIVE: u32 = 8;

/// Only this many conditions, the largest, vote for the element to branch on.
const VOTERS: usize = 20;

/// The binary digits that a number of votes needs.
const VOTE_DIGITS: usize = VOTERS.ilog2() as usize + 1;

/// At most this many elements, evenly spread, are tried as the decisive one.
const CANDIDATES: usize = 64;

/// One move on a propagated state in which P has the fewest witnesses. `node` becomes one term of
/// the sum, whose sign is returned, and `emit` takes each other term with its weight.
///
/// Subtracting doubles the work for each open condition, and branching for each witness, so the
/// more conditions are open, the more witnesses are worth branching on.
#[inline(always)]
pub(crate) fn step<B: Bits, O: Relations<B>>(
    node: &mut Node<B, O>,
    p: u32,
    witnesses: u32,
    mut emit: impl FnMut(Node<B, O>, i32),
) -> i32 {
    let open = node.open.len();
    let has_few = witnesses <= FEW_WITNESSES + SIXTEENTHS_PER_CONDITION * open / 16;
    if (open >= FEWEST_FOR_DECISIVE || B::WIDE && !has_few)
        && let Some(x) = decisive_element(node)
    {
        branch(node, x, emit);
        return 1;
    }
    if has_few {
        branch(node, branch_element(node, p), emit);
        return 1;
    }
    // All sets that meet the other conditions, less those in which the largest P is an atom.
    let largest = node.open.pop_last().unwrap_or(p);
    emit(node.clone(), 1);
    node.adjoin(largest);
    -1
}

/// [`step`] for a stack of states with their weights. Returns the new weight of `node`.
pub(crate) fn split<B: Bits>(
    node: &mut Node<B>,
    p: u32,
    witnesses: u32,
    weight: i32,
    others: &mut Vec<(Node<B>, i32)>,
) -> i32 {
    let emit = |other, times| others.push((other, times * weight));
    weight * step(node, p, witnesses, emit)
}

/// An element of some condition that decides a large share of the free elements, if put in or if
/// left out. One branch on it is so much smaller than the state that the move costs next to
/// nothing, where a subtraction would leave the whole poset in both terms.
fn decisive_element<B: Bits, O: Relations<B>>(node: &Node<B, O>) -> Option<u32> {
    let enough = (DECISIVE_PERCENT * node.free.len()).div_ceil(100);
    if let Some(monoid) = node.order.monoid()
        && monoid.len() < enough
    {
        return None;
    }
    // The least P leaves the most room below it for witnesses.
    let support = node.support(node.open.first()?);
    let decided = |x| {
        let above = node.order.above(x, &node.free).len();
        above.max(node.order.below(x, &node.free).len())
    };
    let candidates = support
        .ones()
        .step_by(support.len() as usize / CANDIDATES + 1);
    let (most, x) = candidates.map(|x| (decided(x), x)).max()?;
    (most >= enough).then_some(x)
}

/// The element of P's support that would, by itself, settle the most conditions.
pub(crate) fn branch_element<B: Bits, O: Relations<B>>(node: &Node<B, O>, p: u32) -> u32 {
    // One counter for each element, stored digit by digit so that all count at once.
    let mut digits: [B; VOTE_DIGITS] = Default::default();
    let mut waiting = node.open.clone();
    for _ in 0..VOTERS {
        let Some(q) = waiting.pop_last() else { break };
        let mut carry = node.rising(q).or(&node.falling(q));
        for digit in &mut digits {
            let next = digit.and(&carry);
            *digit = digit.or(&carry).minus(&next);
            carry = next;
        }
    }
    let mut best = node.support(p);
    for digit in digits.iter().rev() {
        if best.meets(digit) {
            best = best.and(digit);
        }
    }
    // The nearer an element is to either end, the more conditions it takes part in.
    let (low, high) = best
        .first()
        .zip(best.last())
        .expect("an open condition has a free element");
    if low <= node.order.conjugate(high) {
        low
    } else {
        high
    }
}

/// Splits `node` on the free element x.
pub(crate) fn branch<B: Bits, O: Relations<B>>(
    node: &mut Node<B, O>,
    x: u32,
    mut emit: impl FnMut(Node<B, O>, i32),
) {
    let conjugate = node.order.conjugate(x);
    node.symmetric &= node.free.contains(conjugate);
    let mut with = node.clone();
    with.include(x);
    node.exclude(x);
    if !node.symmetric {
        return emit(with, 1);
    }
    // T ↦ T* swaps the sets that hold both x and F − x with those that hold neither. The sets that
    // hold just one of them stay symmetric.
    if with.free.contains(conjugate) {
        let mut only_x = with.clone();
        only_x.exclude(conjugate);
        emit(only_x, 1);
        with.include(conjugate);
    }
    with.symmetric = false;
    emit(with, 2);
    if node.free.contains(conjugate) {
        node.include(conjugate);
    } else {
        // F − x is x or below it, so no set holds F − x alone. The condition for 0 cannot be met.
        node.open.insert(0);
    }
}
