//! One state of the search, and what follows from it without a guess.
//!
//! T is associated to S when T ∖ S is an order ideal and no P ∈ PF(S) with 2P ∈ S is an atom of T.
//! Each such P needs a *witness*: an x ∈ T with x + P ∉ T.

use super::{Halt, Pins, bits::Bits, meter::Meter, order::Order};
use crate::sets::words::funnel;
use crate::{NumberSet, Semigroup};

#[derive(Clone)]
pub(super) struct Node<B> {
    pub order: Order<B>,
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

pub(super) enum Status {
    /// Some P has no possible witness.
    Dead,
    /// Every P has a witness, so each ideal of the free elements is a solution.
    Settled,
    /// This P has the fewest possible witnesses, and at least two.
    Open { p: u32, witnesses: u32 },
}

impl<B: Bits> Node<B> {
    pub fn root(s: &Semigroup) -> Self {
        let open: NumberSet = s
            .maximal
            .iter()
            .filter(|p| !s.gaps().contains(2 * p))
            .collect();
        Self {
            inside: B::from_set(&s.elements),
            outside: B::from_set(&s.mirror),
            order: Order::of(s),
            free: B::from_set(&s.void),
            open: B::from_set(&open),
            symmetric: true,
        }
    }

    /// The root with closed pins, or `None` if they contradict each other.
    pub fn pinned(s: &Semigroup, pins: &Pins) -> Option<Self> {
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

    pub fn take_in(&mut self, elements: &B) {
        self.inside = self.inside.or(elements);
        self.free = self.free.minus(elements);
    }

    pub fn take_out(&mut self, elements: &B) {
        self.outside = self.outside.or(elements);
        self.free = self.free.minus(elements);
    }

    /// Puts the free element x in T.
    pub fn include(&mut self, x: u32) {
        self.take_in(&self.order.above(x, &self.free));
    }

    /// Leaves the free element x out of T.
    pub fn exclude(&mut self, x: u32) {
        self.take_out(&self.order.below(x, &self.free));
    }

    /// Keeps the T that have the open P as an atom: the same problem over the monoid with P added.
    /// As 2P ∈ S, one shift closes each set, and no element is forced both in and out.
    pub fn adjoin(&mut self, p: u32) {
        let (rising, falling) = (
            self.inside.raised(p, &self.free),
            self.outside.lowered(p).and(&self.free),
        );
        self.take_in(&rising);
        self.take_out(&falling);
        self.order.adjoin(p);
    }

    /// The x that may still witness P.
    pub fn witnesses(&self, p: u32) -> B {
        self.inside
            .or(&self.free)
            .and(&self.outside.or(&self.free).lowered(p))
    }

    /// The free elements that decide whether P has a witness.
    pub fn support(&self, p: u32) -> B {
        let witnesses = self.witnesses(p);
        witnesses
            .and(&self.free)
            .or(&witnesses.raised(p, &self.free))
    }

    /// Of the conditions that fail if just `held` of the free elements are in T, the one with the
    /// fewest possible witnesses.
    pub fn hardest_broken(&self, held: &B) -> Option<u32> {
        let elements = self.inside.or(held);
        let gaps = self.outside.or(&self.free.minus(held));
        let is_broken = |&p: &u32| !elements.meets(&gaps.lowered(p));
        let broken = self.open.ones().filter(is_broken);
        broken.min_by_key(|&p| self.witnesses(p).len())
    }

    /// How many witnesses P may still have, or `None` if it has one for certain.
    fn witness_count(&self, p: u32) -> Option<u32> {
        let at = |set: &B, i: usize| set.words().get(i).copied().unwrap_or(0);
        let single = self.free.words().len() == 1 && size_of::<B>() == 8;
        let (skip, last) = if single {
            (0, 0)
        } else {
            (p as usize / 64, (self.order.frobenius - p) as usize / 64)
        };
        let mut count = 0;
        // Witnesses are at most F − P, which is often within the first word.
        for i in 0..last + 1 {
            let shifted = |set: &B| funnel(at(set, i + skip), at(set, i + skip + 1), p % 64);
            let (inside, outside) = (at(&self.inside, i), shifted(&self.outside));
            if inside & outside != 0 {
                return None;
            }
            count += ((inside | at(&self.free, i)) & (outside | shifted(&self.free))).count_ones();
        }
        Some(count)
    }

    /// Closes the conditions that hold and forces each lone witness, until nothing changes.
    #[inline(always)]
    pub fn propagate(&mut self) -> Status {
        if self.open.meets(&self.order.monoid) {
            return Status::Dead;
        }
        loop {
            let (mut best, mut forced) = (u64::MAX, false);
            let mut waiting = self.open.clone();
            while let Some(p) = waiting.pop_last() {
                match self.witness_count(p) {
                    None => self.open.remove(p),
                    Some(0) => return Status::Dead,
                    Some(1) => {
                        self.force_witness(p);
                        forced = best != u64::MAX;
                    }
                    Some(count) => best = best.min(u64::from(count) << 32 | u64::from(!p)),
                }
            }
            if best == u64::MAX {
                return Status::Settled;
            } else if !forced {
                return Status::Open {
                    p: !(best as u32),
                    witnesses: (best >> 32) as u32,
                };
            }
        }
    }

    fn force_witness(&mut self, p: u32) {
        // P is not in the monoid, so putting x in leaves x + P as it was.
        let x = self.witnesses(p).first().expect("one witness was counted");
        if self.free.contains(x) {
            self.include(x);
        }
        if self.free.contains(x + p) {
            self.exclude(x + p);
        }
        self.open.remove(p);
    }

    /// Independent parts, as (free, open), whose counts multiply to this state's.
    pub fn factors(&self, meter: &mut Meter) -> Result<Vec<(B, B)>, Halt> {
        // A factor is two of the six sets of a state, and the factors may take three times what a stack may.
        if meter
            .hold(self.open.len() as usize, self.bytes() / 9)
            .is_err()
        {
            return Ok(vec![(self.free.clone(), self.open.clone())]);
        }
        let mut factors: Vec<(B, B)> = Vec::new();
        let mut rest = self.free.clone();
        for p in self.open.ones() {
            meter.step(1 + factors.len() as u32)?;
            let support = self.support(p);
            let mut free = self.order.component(support.and(&rest), &rest, meter)?;
            let mut open = B::default();
            rest = rest.minus(&free);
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

    pub fn bytes(&self) -> usize {
        size_of::<Self>() + 6 * self.outside.heap_bytes()
    }
}
