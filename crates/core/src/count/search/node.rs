//! One state of the search, which is a partial assignment, and unit propagation on it.
//!
//! T is associated to S when T ∖ S is an order ideal and no P ∈ PF(S) with 2P ∈ S is an atom of T. So
//! each such P is a *condition*, which needs a *witness*: an x ∈ T with x + P ∉ T. A condition is
//! *open* until it has a witness for certain. The *solutions* of a state are the ways to decide its
//! *free* elements that meet all the open conditions.

use super::bits::Bits;
use super::components::connected_to;
use super::meter::Meter;
use super::order::{Order, Relations};
use crate::count::{Pinned, StopReason};
use crate::{NumberSet, Semigroup};

/// Below the root, the search looks for independent factors only if this many conditions are open.
/// With fewer, that costs more than it saves.
const MIN_TO_FACTOR: u32 = 12;

/// The cost of forcing a witness, in operations on whole sets.
const FORCING_PASSES: u32 = 8;

/// A debug build checks the order at about this many free elements of each state.
const CHECKED_ELEMENTS: usize = 8;

#[derive(Clone)]
pub(crate) struct Node<B, O = Order<B>> {
    pub order: O,
    /// Known to be in T; closed upward.
    pub inside: B,
    /// Known to be outside T; closed downward.
    pub outside: B,
    pub free: B,
    /// The P that still lack a witness.
    pub open: B,
    /// Whether T ↦ T* maps the solutions of this state to themselves.
    pub symmetric: bool,
}

pub(crate) enum Status {
    /// A conflict: some P has no possible witness, so there is no solution.
    Dead,
    /// Every P has a witness, so each ideal of the free elements is a solution.
    Settled,
    /// Some conditions are open. P has the fewest possible witnesses, and it has at least two.
    Open { p: u32, witnesses: u32 },
}

/// The P that need a witness.
pub(crate) fn conditions(s: &Semigroup) -> impl Iterator<Item = u32> {
    s.maximal.iter().filter(|p| !s.gaps().contains(2 * p))
}

impl<B: Bits> Node<B> {
    pub fn root(s: &Semigroup) -> Self {
        let open: NumberSet = conditions(s).collect();
        Self {
            inside: B::from_set(&s.elements),
            outside: B::from_set(&s.mirror),
            order: Order::of(s),
            free: B::from_set(&s.void),
            open: B::from_set(&open),
            symmetric: true,
        }
    }

    /// The root with the pinned elements decided, or `None` if they contradict each other.
    pub fn pinned(s: &Semigroup, pins: &Pinned) -> Option<Self> {
        let mut node = Self::root(s);
        if !pins.is_empty() {
            let (inside, outside) = (B::from_set(&pins.inside), B::from_set(&pins.outside));
            if inside.meets(&outside) {
                return None;
            }
            node.take_in(&inside);
            node.take_out(&outside);
            node.symmetric = false;
        }
        Some(node)
    }

    /// The same state with another type of bit set, which must fit F.
    pub fn converted<C: Bits>(&self) -> Node<C> {
        Node {
            order: self.order.converted(),
            inside: self.inside.converted(),
            outside: self.outside.converted(),
            free: self.free.converted(),
            open: self.open.converted(),
            symmetric: self.symmetric,
        }
    }

    /// The x that may still witness P.
    pub fn witnesses(&self, p: u32) -> B {
        self.inside
            .or(&self.free)
            .and(&self.outside.or(&self.free).lowered(p))
    }

    /// Suppose that T contains `held` and no other free element. Of the conditions that it then
    /// violates, this is the one with the fewest possible witnesses.
    pub fn hardest_violated(&self, held: &B, meter: &mut Meter) -> Result<Option<u32>, StopReason> {
        let elements = self.inside.or(held);
        let gaps = self.outside.or(&self.free.minus(held));
        let (mut hardest, mut fewest) = (None, u32::MAX);
        for p in self.open.ones() {
            meter.poll::<B>(2)?;
            if !elements.meets(&gaps.lowered(p))
                && let Some(count) = self.witness_count(p).filter(|&count| count < fewest)
            {
                (hardest, fewest) = (Some(p), count);
            }
        }
        Ok(hardest)
    }
}

impl<B: Bits, O: Relations<B>> Node<B, O> {
    pub fn take_in(&mut self, elements: &B) {
        self.inside.add_all(elements);
        self.free.remove_all(elements);
    }

    pub fn take_out(&mut self, elements: &B) {
        self.outside.add_all(elements);
        self.free.remove_all(elements);
    }

    /// Puts the free element x in T.
    pub fn include(&mut self, x: u32) {
        self.take_in(&self.order.above(x, &self.free));
    }

    /// Leaves the free element x out of T.
    pub fn exclude(&mut self, x: u32) {
        self.take_out(&self.order.below(x, &self.free));
    }

    /// Keeps only the sets T that have the open P as an atom. That is the same problem for the monoid
    /// with P adjoined. Since 2P ∈ S, one shift by P closes each set, and no element is forced both
    /// in and out.
    pub fn adjoin(&mut self, p: u32) {
        let (rising, falling) = (self.rising(p), self.falling(p));
        self.take_in(&rising);
        self.take_out(&falling);
        self.order.adjoin(p, &self.free);
    }

    /// The free elements that give P a witness if they are left out.
    pub fn rising(&self, p: u32) -> B {
        self.order.rising(p, &self.inside, &self.free)
    }

    /// The free elements that give P a witness if they are put in.
    pub fn falling(&self, p: u32) -> B {
        self.order.falling(p, &self.outside, &self.free)
    }

    /// The *support* of P: the free elements that affect whether it has a witness.
    pub fn support(&self, p: u32) -> B {
        let (mut support, heads) = self.order.pairs(p, &self.free);
        for more in [heads, self.rising(p), self.falling(p)] {
            support.add_all(&more);
        }
        support
    }

    /// How many witnesses P may still have, or `None` if it has one for certain.
    #[inline(always)]
    pub fn witness_count(&self, p: u32) -> Option<u32> {
        self.order
            .witness_count(p, &self.inside, &self.outside, &self.free)
    }

    /// Unit propagation. It closes each condition that has a witness for certain, and forces the
    /// witness of each that has only one possible, until nothing changes. If it is stopped, the state
    /// still has the same solutions.
    #[inline(always)]
    pub fn propagate(&mut self, meter: &mut Meter) -> Result<Status, StopReason> {
        if self.order.has_atom_among(&self.open) {
            return Ok(Status::Dead);
        }
        loop {
            let (mut hardest, mut fewest) = (0, u32::MAX);
            // Forcing a witness can change the counts of witnesses that were taken before it.
            let mut is_stale = false;
            let mut waiting = self.open.clone();
            while let Some(p) = waiting.pop_last() {
                meter.poll::<B>(1)?;
                match self.witness_count(p) {
                    None => self.open.remove(p),
                    Some(0) => return Ok(Status::Dead),
                    Some(1) if !self.force_witness(p) => return Ok(Status::Dead),
                    Some(1) => {
                        meter.poll::<B>(FORCING_PASSES)?;
                        is_stale = fewest != u32::MAX;
                    }
                    Some(count) if count < fewest => (hardest, fewest) = (p, count),
                    Some(_) => {}
                }
            }
            if fewest == u32::MAX {
                return Ok(Status::Settled);
            } else if !is_stale {
                return Ok(Status::Open {
                    p: hardest,
                    witnesses: fewest,
                });
            }
        }
    }

    /// Forces the only possible witness of P. Returns false if the order forbids it.
    fn force_witness(&mut self, p: u32) -> bool {
        self.open.remove(p);
        let may_lack = self.outside.or(&self.free);
        if let Some(x) = self.order.falling(p, &may_lack, &self.free).first() {
            self.include(x);
        }
        if let Some(raised) = self.rising(p).first() {
            self.exclude(raised);
        }
        self.witness_count(p).is_none()
    }

    /// Splits the state into independent *factors*, each given by its free elements and its open
    /// conditions. Their counts multiply to the count of the state.
    pub fn factors(&self, meter: &mut Meter) -> Result<Vec<(B, B)>, StopReason> {
        // Stay in one piece if the factors might not fit in memory. Each takes a third of a state,
        // and together they may take three times as much as a stack, hence the 9.
        if meter
            .check_stack(self.open.len() as usize, self.bytes() / 9)
            .is_err()
        {
            return Ok(vec![(self.free.clone(), self.open.clone())]);
        }
        let mut factors: Vec<(B, B)> = Vec::new();
        let mut rest = self.free.clone();
        for p in self.open.ones() {
            meter.step(1 + factors.len() as u32)?;
            let support = self.support(p);
            let mut free = connected_to(support.and(&rest), &rest, &self.order, meter)?;
            let mut open = B::default();
            rest.remove_all(&free);
            open.insert(p);
            for other in factors.extract_if(.., |other| other.0.meets(&support)) {
                (free, open) = (free.or(&other.0), open.or(&other.1));
            }
            factors.push((free, open));
        }
        if !rest.is_empty() {
            factors.push((rest, B::default()));
        }
        Ok(factors)
    }

    /// The state of one of the [factors](Self::factors).
    pub fn factor(&self, free: B, open: B) -> Self {
        Self {
            order: self.order.clone(),
            inside: self.inside.clone(),
            outside: self.outside.clone(),
            free,
            open,
            symmetric: self.symmetric,
        }
    }

    /// Keeps the factor with the most conditions, and returns the others.
    #[inline(always)]
    pub fn split_off_factors(&mut self, meter: &mut Meter) -> Result<Vec<(B, B)>, StopReason> {
        if self.open.len() < MIN_TO_FACTOR {
            return Ok(Vec::new());
        }
        let mut factors = self.factors(meter)?;
        factors.sort_by_key(|(_, open)| open.len());
        (self.free, self.open) = factors.pop().expect("a condition is open");
        Ok(factors)
    }

    /// Checks the invariants of a state, in debug builds.
    #[inline(always)]
    pub fn debug_check(&self) {
        if !cfg!(debug_assertions) {
            return;
        }
        let (inside, outside, free) = (&self.inside, &self.outside, &self.free);
        assert!(!inside.meets(outside), "an element is both in and out");
        assert!(!free.meets(&inside.or(outside)), "a decided one is free");
        // With long sets, these shifts would cost far more than the search does.
        if !B::WIDE {
            let stride = free.len() as usize / CHECKED_ELEMENTS + 1;
            for x in free.ones().step_by(stride) {
                assert!(self.order.below(x, inside).is_empty(), "{x} must be in");
                assert!(self.order.above(x, outside).is_empty(), "{x} must be out");
            }
        }
    }

    /// The number of words in each of its sets.
    pub fn words(&self) -> u32 {
        self.outside.words().len().max(self.free.words().len()) as u32
    }

    pub fn bytes(&self) -> usize {
        state_bytes(self.words())
    }
}

/// The memory of a state whose sets have this many words. It must be the same on every platform,
/// since it affects how a count is split into parts.
pub(crate) fn state_bytes(words: u32) -> usize {
    const SETS: usize = 6;
    const BYTES_BESIDE_EACH: usize = 16;
    SETS * (8 * words as usize + BYTES_BESIDE_EACH)
}
