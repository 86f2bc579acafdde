//! The two moves of the search, branching and inclusion–exclusion, and the heuristic that chooses
//! between them. It depends only on the state and the [`Strategy`], so it chooses the same on every
//! platform. The [cut](crate::count::parts::cut) relies on that, and on the choices staying as they are.

use super::bits::Bits;
use super::meter::Meter;
use super::node::{Node, Status};
use super::order::Relations;
use super::strategy::Strategy;
use crate::count::StopReason;

/// The cost of a move, in steps for each open condition that votes on it.
const MOVE_STEPS_PER_CONDITION: u32 = 4;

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

#[derive(Clone, Copy)]
pub(crate) enum Move {
    /// The sets that contain this free element, plus those that lack it.
    Branch(u32),
    /// Inclusion–exclusion: the sets that meet the other conditions, minus those of them in which the
    /// largest open P is an atom.
    Subtract,
}

impl Move {
    /// The move for a propagated state, in which P is the condition with the fewest possible witnesses.
    #[inline(always)]
    pub fn choose<B: Bits, O: Relations<B>>(
        node: &Node<B, O>,
        p: u32,
        witnesses: u32,
        strategy: Strategy,
    ) -> Self {
        let open = node.open.len();
        let has_few = witnesses <= strategy.few_witnesses(open);
        if (open >= MIN_FOR_DECISIVE || B::WIDE && !has_few)
            && let Some(x) = decisive_element(node)
        {
            Self::Branch(x)
        } else if has_few {
            Self::Branch(branch_element(node, p))
        } else {
            Self::Subtract
        }
    }

    /// Replaces `node` by a signed sum. `node` becomes one term, and `emit` is given each other term
    /// with its weight. Returns the sign of `node`, or `None` if it is dead and must be dropped.
    #[inline(always)]
    pub fn make<B: Bits, O: Relations<B>>(
        self,
        node: &mut Node<B, O>,
        mut emit: impl FnMut(Node<B, O>, i32),
    ) -> Option<i32> {
        match self {
            Self::Branch(x) => branch(node, x, emit).then_some(1),
            Self::Subtract => {
                let largest = node.open.pop_last().expect("a condition is open");
                emit(node.clone(), 1);
                node.adjoin(largest);
                Some(-1)
            }
        }
    }

    /// The cost of choosing and making a move, in steps.
    pub fn steps<B: Bits>(node: &Node<B>) -> u32 {
        MOVE_STEPS_PER_CONDITION * node.open.len().min(VOTERS as u32)
    }

    /// The states that this move leads to, propagated, and without those that have a conflict.
    pub fn outcomes<B: Bits>(
        self,
        mut node: Node<B>,
        meter: &mut Meter,
    ) -> Result<Vec<Node<B>>, StopReason> {
        meter.step(Self::steps(&node) + 2 * node.open.len())?;
        let mut outcomes = Vec::new();
        if self
            .make(&mut node, |other, _| outcomes.push(other))
            .is_some()
        {
            outcomes.push(node);
        }
        let mut alive = Vec::new();
        for mut node in outcomes {
            if !matches!(node.propagate(meter)?, Status::Dead) {
                alive.push(node);
            }
        }
        Ok(alive)
    }
}

/// The element on which to branch in a question that cannot subtract, where the condition of P is open.
#[inline(always)]
pub(crate) fn best_element<B: Bits>(node: &Node<B>, p: u32) -> u32 {
    decisive_element(node).unwrap_or_else(|| branch_element(node, p))
}

/// A decisive element among those that affect an open condition. One of its branches is so small that
/// the move is almost free, whereas inclusion–exclusion would keep the whole poset in both terms.
#[inline(always)]
fn decisive_element<B: Bits, O: Relations<B>>(node: &Node<B, O>) -> Option<u32> {
    let enough = (DECISIVE_PERCENT * node.free.len()).div_ceil(100);
    // x decides that many only if the free elements reach at least this far above it, or below it.
    let reach = match node.order.monoid() {
        Some(monoid) if monoid.len() < enough => return None,
        Some(monoid) if B::WIDE => monoid.ones().nth(enough as usize - 1)?,
        _ => 0,
    };
    let (first, last) = node.free.first().zip(node.free.last())?;
    // The least P leaves the most room below it for witnesses.
    let support = node.support(node.open.first()?);
    let stride = support.len() as usize / CANDIDATES + 1;
    let mut best = (0, 0);
    for x in support.ones().step_by(stride) {
        if last - x >= reach {
            best = best.max((node.order.count_above(x, &node.free), x));
        }
        if x - first >= reach {
            best = best.max((node.order.count_below(x, &node.free), x));
        }
    }
    let (most, x) = best;
    (most >= enough).then_some(x)
}

/// The element of P's support that could satisfy the most conditions by itself.
#[inline(always)]
pub(crate) fn branch_element<B: Bits, O: Relations<B>>(node: &Node<B, O>, p: u32) -> u32 {
    // A bit-sliced counter of votes: `digits[i]` has bit i of the count of every element.
    let mut digits: [B; VOTE_DIGITS] = Default::default();
    let mut waiting = node.open.clone();
    for _ in 0..VOTERS {
        let Some(q) = waiting.pop_last() else { break };
        let mut carry = node.rising(q).or(&node.falling(q));
        for digit in &mut digits {
            if B::WIDE && carry.is_empty() {
                break;
            }
            let next = digit.and(&carry);
            digit.add_all(&carry);
            digit.remove_all(&next);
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
/// others. In a symmetric state, one branch stands for its conjugate too, and has weight 2. Returns
/// whether any set is left for `node`.
#[inline(always)]
fn branch<B: Bits, O: Relations<B>>(
    node: &mut Node<B, O>,
    x: u32,
    mut emit: impl FnMut(Node<B, O>, i32),
) -> bool {
    let conjugate = node.order.conjugate(x);
    node.symmetric &= node.free.contains(conjugate);
    let mut with = node.clone();
    with.include(x);
    node.exclude(x);
    if !node.symmetric {
        emit(with, 1);
        return true;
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
    // If F − x is x or lies below it, no set contains F − x without x.
    let is_alive = node.free.contains(conjugate);
    if is_alive {
        node.include(conjugate);
    }
    is_alive
}
