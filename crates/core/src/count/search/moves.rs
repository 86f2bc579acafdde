//! The two moves of the search, branching and inclusion–exclusion, and the heuristic that chooses
//! between them. It depends only on the state and the [`Strategy`], so it chooses the same on every
//! platform.

use super::bits::Bits;
use super::node::Node;
use super::order::Relations;
use super::strategy::Strategy;

/// The cost of a move outside the main search, in steps for each open condition.
pub(crate) const MOVE_STEPS_PER_CONDITION: u32 = 4;

/// An element is *decisive* if putting it in, or leaving it out, decides at least this percentage of
/// the free elements.
const DECISIVE_PERCENT: u32 = 30;

/// With fewer open conditions, inclusion–exclusion on all of them is cheaper than looking for a
/// decisive element. Long bit sets are an exception, since one count of ideals can then take very
/// long.
const MIN_FOR_DECISIVE: u32 = 8;

/// The element to branch on is chosen by a vote of the largest open conditions: at most this many.
const VOTERS: usize = 20;

/// The bits that a number of votes needs.
const VOTE_DIGITS: usize = VOTERS.ilog2() as usize + 1;

/// At most this many elements, evenly spread, are tried as the decisive one.
const CANDIDATES: usize = 64;

/// Makes one move on a propagated state, in which P is the condition with the fewest possible
/// witnesses. The result is a signed sum: `node` becomes one term, whose sign is returned, and `emit`
/// is given each other term with its weight.
#[inline(always)]
pub(crate) fn step<B: Bits, O: Relations<B>>(
    node: &mut Node<B, O>,
    p: u32,
    witnesses: u32,
    strategy: Strategy,
    mut emit: impl FnMut(Node<B, O>, i32),
) -> i32 {
    let open = node.open.len();
    let has_few = witnesses <= strategy.few_witnesses(open);
    if (open >= MIN_FOR_DECISIVE || B::WIDE && !has_few)
        && let Some(x) = decisive_element(node)
    {
        branch(node, x, emit);
        return 1;
    }
    if has_few {
        branch(node, branch_element(node, p), emit);
        return 1;
    }
    // Inclusion–exclusion: the sets that meet the other conditions, minus those of them in which the
    // largest P is an atom.
    let largest = node.open.pop_last().unwrap_or(p);
    emit(node.clone(), 1);
    node.adjoin(largest);
    -1
}

/// [`step`] with the default strategy, for a stack of states with their weights. Returns the new weight
/// of `node`.
pub(crate) fn split<B: Bits>(
    node: &mut Node<B>,
    p: u32,
    witnesses: u32,
    weight: i32,
    others: &mut Vec<(Node<B>, i32)>,
) -> i32 {
    let emit = |other, times| others.push((other, times * weight));
    weight * step(node, p, witnesses, Strategy::default(), emit)
}

/// A decisive element among those that affect an open condition. One of its branches is so small that
/// the move is almost free, whereas inclusion–exclusion would keep the whole poset in both terms.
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

/// The element of P's support that could satisfy the most conditions by itself.
pub(crate) fn branch_element<B: Bits, O: Relations<B>>(node: &Node<B, O>, p: u32) -> u32 {
    // A bit-sliced counter of votes: `digits[i]` has bit i of the count of every element.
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

/// Branches on the free element x. `node` becomes the branch without x, and `emit` is given the
/// others. In a symmetric state, one branch stands for its conjugate too, and has weight 2.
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
        // F − x is x or lies below it, so no set contains F − x without x. Opening the condition for
        // 0, which has no witness, marks this branch as dead.
        node.open.insert(0);
    }
}
