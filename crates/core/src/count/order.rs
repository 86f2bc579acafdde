//! An order on the integers: x ≼ y when y − x is in a monoid that contains S.

use super::{Halt, bits::Bits, meter::Meter};
use crate::Semigroup;

#[derive(Clone)]
pub(super) struct Order<B> {
    pub frobenius: u32,
    pub monoid: B,
    /// F − monoid.
    mirror: B,
}

impl<B: Bits> Order<B> {
    pub fn of(s: &Semigroup) -> Self {
        Self {
            frobenius: s.top,
            monoid: B::from_set(&s.elements),
            mirror: B::from_set(&s.mirror),
        }
    }

    /// Adds P to the monoid, which must hold 2P.
    pub fn adjoin(&mut self, p: u32) {
        self.monoid = self
            .monoid
            .or(&self.monoid.raised(p, &B::everything(self.frobenius)));
        self.mirror = self.mirror.or(&self.mirror.lowered(p));
    }

    pub fn above(&self, x: u32, within: &B) -> B {
        self.monoid.raised(x, within)
    }

    pub fn below(&self, x: u32, within: &B) -> B {
        self.mirror.lowered(self.frobenius - x).and(within)
    }

    /// The differences up to `span` that relate two numbers.
    pub fn relations(&self, span: u32) -> B {
        self.monoid.and(&B::everything(span))
    }

    /// The elements of `within` that are connected to one of `seeds`.
    pub fn component(&self, seeds: B, within: &B, meter: &mut Meter) -> Result<B, Halt> {
        let above = self.sweep::<true>(seeds, within, meter)?;
        self.component_above(above, within, meter)
    }

    /// [`Self::component`] for `seeds` that are closed upward in `within`.
    #[inline(always)]
    pub fn component_above(&self, seeds: B, within: &B, meter: &mut Meter) -> Result<B, Halt> {
        let mut rest = within.minus(&seeds);
        let mut found = seeds;
        // Sweep down and up in turn. What lies below x needs no look downward of its own.
        while !found.is_empty() && !rest.is_empty() {
            found = self.sweep::<false>(found, within, meter)?.and(&rest);
            rest = rest.minus(&found);
            found = self.sweep::<true>(found, within, meter)?.and(&rest);
            rest = rest.minus(&found);
        }
        Ok(within.minus(&rest))
    }

    /// Everything above, or below, one of `seeds`.
    #[inline(always)]
    fn sweep<const UP: bool>(
        &self,
        mut seeds: B,
        within: &B,
        meter: &mut Meter,
    ) -> Result<B, Halt> {
        let mut reached = B::default();
        while let Some(x) = if UP { seeds.first() } else { seeds.last() } {
            if B::WIDE {
                meter.step(4)?;
            }
            reached = reached.or(&if UP {
                self.above(x, within)
            } else {
                self.below(x, within)
            });
            seeds = seeds.minus(&reached);
        }
        Ok(reached)
    }
}
