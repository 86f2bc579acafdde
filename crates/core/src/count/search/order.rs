//! The order on the elements of a state, and the pairs x, x + P that can witness a condition.

use super::bits::Bits;
use super::cache::Key;
use crate::Semigroup;
use crate::sets::words::{funnel, note_work};

/// The queries that the search makes about a poset and its conditions. [`Order`] answers them with
/// shifts, and [`Packed`](super::packed::Packed) from tables. In both, x ≼ y implies x ≤ y.
pub(crate) trait Relations<B: Bits>: Clone {
    /// F − x.
    fn conjugate(&self, x: u32) -> u32;

    /// Whether x ≼ y, for x ≤ y.
    fn precedes(&self, x: u32, y: u32) -> bool;

    fn above(&self, x: u32, within: &B) -> B;

    fn below(&self, x: u32, within: &B) -> B;

    /// The size of [`Self::above`].
    #[inline(always)]
    fn count_above(&self, x: u32, within: &B) -> u32 {
        self.above(x, within).len()
    }

    /// The size of [`Self::below`].
    #[inline(always)]
    fn count_below(&self, x: u32, within: &B) -> u32 {
        self.below(x, within).len()
    }

    /// The free x + P with x inside. Leaving one out meets the condition.
    fn rising(&self, p: u32, inside: &B, free: &B) -> B;

    /// The free x with x + P outside. Putting one in meets the condition.
    fn falling(&self, p: u32, outside: &B, free: &B) -> B;

    /// Of the pairs x, x + P in which both are free: all the x (the *feet*), and all the x + P (the
    /// *heads*).
    fn pairs(&self, p: u32, free: &B) -> (B, B);

    /// How many witnesses P may still have, or `None` if it has one for certain.
    fn witness_count(&self, p: u32, inside: &B, outside: &B, free: &B) -> Option<u32>;

    /// Whether one of these P has been adjoined to the order, so that it cannot have a witness.
    fn has_atom_among(&self, conditions: &B) -> bool;

    /// Puts x below x + P, for all free x. 2P must be in S.
    fn adjoin(&mut self, p: u32, free: &B);

    /// The cache key of a component, which determines its number of ideals. The key's shape is
    /// isomorphic to the component.
    fn key(&self, component: B, least: u32) -> Key<B>;

    /// The monoid that defines the order, if x ≼ y depends only on y − x.
    fn monoid(&self) -> Option<&B>;

    /// How many elements x stands for: 1, unless it is a contracted [run](super::runs).
    fn length(&self, _x: u32) -> u32 {
        1
    }

    /// The elements of `set` that are not contracted runs.
    fn without_runs(&self, set: &B) -> B {
        set.clone()
    }
}

/// An order on the integers: x ≼ y when y − x is in a monoid that contains S.
#[derive(Clone)]
pub(crate) struct Order<B> {
    pub frobenius: u32,
    pub monoid: B,
    /// F − monoid.
    pub mirror: B,
}

impl<B: Bits> Order<B> {
    pub fn of(s: &Semigroup) -> Self {
        Self {
            frobenius: s.largest_gap,
            monoid: B::from_set(&s.elements),
            mirror: B::from_set(&s.mirror),
        }
    }

    pub fn converted<C: Bits>(&self) -> Order<C> {
        Order {
            frobenius: self.frobenius,
            monoid: self.monoid.converted(),
            mirror: self.mirror.converted(),
        }
    }

    /// The differences y − x up to `span` for which x ≼ y.
    pub fn relations(&self, span: u32) -> B {
        self.monoid.and(&B::everything(span))
    }
}

impl<B: Bits> Relations<B> for Order<B> {
    fn conjugate(&self, x: u32) -> u32 {
        self.frobenius - x
    }

    fn precedes(&self, x: u32, y: u32) -> bool {
        self.monoid.contains(y - x)
    }

    fn above(&self, x: u32, within: &B) -> B {
        self.monoid.raised(x, within)
    }

    fn below(&self, x: u32, within: &B) -> B {
        self.mirror.lowered_within(self.frobenius - x, within)
    }

    #[inline(always)]
    fn count_above(&self, x: u32, within: &B) -> u32 {
        within.count_lowered(x, &self.monoid)
    }

    #[inline(always)]
    fn count_below(&self, x: u32, within: &B) -> u32 {
        self.mirror.count_lowered(self.frobenius - x, within)
    }

    fn rising(&self, p: u32, inside: &B, free: &B) -> B {
        inside.raised(p, free)
    }

    fn falling(&self, p: u32, outside: &B, free: &B) -> B {
        outside.lowered_within(p, free)
    }

    fn pairs(&self, p: u32, free: &B) -> (B, B) {
        (free.lowered_within(p, free), free.raised(p, free))
    }

    #[inline(always)]
    fn witness_count(&self, p: u32, inside: &B, outside: &B, free: &B) -> Option<u32> {
        let at = |set: &B, i: usize| set.words().get(i).copied().unwrap_or(0);
        // Witnesses are at most F − P, which is often within the first word.
        let (skip, last) = if B::ONE_WORD {
            (0, 0)
        } else {
            (p as usize / 64, (self.frobenius - p) as usize / 64)
        };
        note_work(last + 1);
        let mut count = 0;
        for i in 0..last + 1 {
            let lowered = |set: &B| funnel(at(set, i + skip), at(set, i + skip + 1), p % 64);
            let (held, lacking) = (at(inside, i), lowered(outside));
            if held & lacking != 0 {
                return None;
            }
            count += ((held | at(free, i)) & (lacking | lowered(free))).count_ones();
        }
        Some(count)
    }

    fn has_atom_among(&self, conditions: &B) -> bool {
        conditions.meets(&self.monoid)
    }

    fn adjoin(&mut self, p: u32, _: &B) {
        let raised = self.monoid.raised(p, &B::everything(self.frobenius));
        self.monoid = self.monoid.or(&raised);
        self.mirror = self.mirror.or(&self.mirror.lowered(p));
    }

    /// The shape is shifted to start at 0, so that one cache entry serves every position and every
    /// semigroup.
    fn key(&self, component: B, least: u32) -> Key<B> {
        let shape = component.lowered(least);
        Key {
            relations: self.relations(shape.last().unwrap_or(0)),
            shape,
        }
    }

    fn monoid(&self) -> Option<&B> {
        Some(&self.monoid)
    }
}

/// The minimal generators of a monoid, in increasing order. Each takes two passes over it.
pub(super) fn generators<B: Bits>(monoid: &B) -> impl Iterator<Item = u32> {
    let mut rest = monoid.clone();
    rest.remove(0);
    std::iter::from_fn(move || {
        let least = rest.first()?;
        rest = rest.minus(&monoid.raised(least, &rest));
        Some(least)
    })
}
