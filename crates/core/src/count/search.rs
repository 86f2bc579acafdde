//! The search over open conditions. Every move replaces a state by a signed sum of simpler ones,
//! so a stack of weighted states is all that it needs.

use super::ideals::Ideals;
use super::meter::Meter;
use super::node::{Node, Status};
use super::{Halt, bits::Bits, tally::Tally};

/// A state, and how many times its solutions count: ±1 or ±2.
pub(super) type Weighted<B> = (Node<B>, i32);

/// Branching is tried on a condition with this many witnesses, however few others are open.
const FEW_WITNESSES: u32 = 2;

/// Each open condition makes this many sixteenths of a further witness worth branching on. Tuned on N_F.
const SIXTEENTHS_PER_CONDITION: u32 = 7;

/// Only this many conditions, the largest, vote for the element to branch on.
const VOTERS: usize = 20;

/// The binary digits that a number of votes needs.
const VOTE_DIGITS: usize = VOTERS.ilog2() as usize + 1;

/// The searches of all threads lie side by side, and must not share a cache line.
#[repr(align(128))]
pub(super) struct Search<B, N> {
    ideals: Ideals<B, N>,
    stack: Vec<Weighted<B>>,
}

impl<B: Bits, N: Tally> Search<B, N> {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            ideals: Ideals::new(cache_bytes),
            stack: Vec::new(),
        }
    }

    /// The weighted number of solutions of `root`. `multiples` holds the multiples of m.
    pub fn count(
        &mut self,
        root: Weighted<B>,
        multiples: &B,
        meter: &mut Meter,
    ) -> Result<N, Halt> {
        let mut total = N::default();
        self.stack.clear();
        self.stack.push(root);
        while let Some((mut node, mut weight)) = self.stack.pop() {
            loop {
                meter.step(1 + node.open.len())?;
                match node.propagate() {
                    Status::Dead => break,
                    Status::Settled => {
                        let count = self
                            .ideals
                            .count(node.free, &node.order, multiples, meter)?;
                        total += &count.times(weight);
                        break;
                    }
                    Status::Open { p, witnesses } => {
                        meter.hold(self.stack.len(), node.bytes())?;
                        weight = split(&mut node, p, witnesses, weight, &mut self.stack);
                    }
                }
            }
        }
        Ok(total)
    }
}

/// One move. `node` becomes one term of the sum, whose weight is returned, and `others` takes the rest.
///
/// Subtracting doubles the work for each open condition, and branching for each witness, so the
/// more conditions are open, the more witnesses are worth branching on.
#[inline(always)]
pub(super) fn split<B: Bits>(
    node: &mut Node<B>,
    p: u32,
    witnesses: u32,
    weight: i32,
    others: &mut Vec<Weighted<B>>,
) -> i32 {
    let mut emit = |other, times| others.push((other, times * weight));
    if witnesses <= FEW_WITNESSES + SIXTEENTHS_PER_CONDITION * node.open.len() / 16 {
        branch(node, branch_element(node, p), emit);
        return weight;
    }
    // All sets that meet the other conditions, less those in which the largest P is an atom.
    let largest = node.open.last().unwrap_or(p);
    node.open.remove(largest);
    emit(node.clone(), 1);
    node.adjoin(largest);
    -weight
}

/// The element of P's support that would, by itself, settle the most conditions.
pub(super) fn branch_element<B: Bits>(node: &Node<B>, p: u32) -> u32 {
    // One counter for each element, stored digit by digit so that all count at once.
    let mut digits: [B; VOTE_DIGITS] = Default::default();
    let mut waiting = node.open.clone();
    for _ in 0..VOTERS {
        let Some(q) = waiting.pop_last() else { break };
        let mut carry = node
            .inside
            .raised(q, &node.free)
            .or(&node.outside.lowered(q).and(&node.free));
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
    let (low, high) = best
        .first()
        .zip(best.last())
        .expect("an open condition has a free element");
    if low <= node.order.frobenius - high {
        low
    } else {
        high
    }
}

/// Splits `node` on the free element x.
pub(super) fn branch<B: Bits>(node: &mut Node<B>, x: u32, mut emit: impl FnMut(Node<B>, i32)) {
    let conjugate = node.order.frobenius - x;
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
