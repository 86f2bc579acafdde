//! Counts the order ideals of a poset, with component caching.
//!
//! The count is the product over the connected components. A component that is not in the cache is
//! split on a pivot: the ideals that contain it, plus those that do not. The stack is explicit, so a
//! deep poset cannot overflow the call stack. A component of a few long chains goes to [`chains`].

use super::bits::Bits;
use super::cache::{Cache, Key};
use super::chains::{self, ChainIdeals};
use super::components::{Component, take_component};
use super::cpu::with_bit_instructions;
use super::exact::Exact;
use super::meter::Meter;
use super::order::Relations;
use crate::NumberSet;
use crate::count::StopReason;

/// The cost of splitting a component, in steps. Each candidate for the pivot costs one more.
const SPLIT_STEPS: u32 = 16;

/// At most this many elements, evenly spread, are tried as the pivot.
pub(crate) const PIVOT_CANDIDATES: usize = 64;

/// A component that is being counted, and the unfinished product that it is a factor of.
struct Frame<B> {
    key: Key<B>,
    second_branch: Option<B>,
    sum: Exact,
    outer_rest: B,
    outer_product: Exact,
}

/// Multiplies small factors in one machine word, since most components are short chains.
struct SmallProduct(u64);

impl Default for SmallProduct {
    fn default() -> Self {
        Self(1)
    }
}

impl SmallProduct {
    fn multiply(&mut self, factor: u32, overflow: &mut Exact) {
        if self.0 > u64::from(u32::MAX) {
            self.move_to(overflow);
        }
        self.0 *= u64::from(factor);
    }

    fn move_to(&mut self, product: &mut Exact) {
        *product *= &Exact::of(std::mem::take(self).0);
    }
}

pub(crate) struct Ideals<B> {
    cache: Cache<Key<B>, Exact>,
    chains: ChainIdeals,
    frames: Vec<Frame<B>>,
    /// Whether to split on the least element, even in long chains. That is not for a packed order, where
    /// the least may be a contracted run.
    pub splits_on_least: bool,
    /// The multiples of m, which form a chain. A packed order has none, since it is renumbered.
    pub multiples: B,
}

impl<B: Bits> Ideals<B> {
    pub fn new(multiples: &NumberSet, cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes / 4 * 3),
            chains: ChainIdeals::new(cache_bytes / 4),
            frames: Vec::new(),
            splits_on_least: false,
            multiples: B::from_set(multiples),
        }
    }

    pub fn multiplicity(&self) -> Option<u32> {
        self.multiples.ones().nth(1)
    }

    /// Whether `free` consists of a few [long chains](chains::are_long).
    #[inline(always)]
    pub fn has_long_chains(&self, free: &B) -> bool {
        !B::ONE_WORD && (self.multiplicity()).is_some_and(|m| chains::are_long(free, m))
    }

    /// Whether the ideals of these long chains can be counted in the splits that the workload
    /// [allows a trial](super::strategy::Workload::trial_splits).
    pub fn passes_trial(
        &mut self,
        free: &B,
        order: &impl Relations<B>,
        meter: &mut Meter,
    ) -> Result<bool, StopReason> {
        let allowed = meter.workload.trial_splits();
        let (Some(monoid), Some(m), Some(splits)) = (order.monoid(), self.multiplicity(), allowed)
        else {
            return Ok(false);
        };
        let passes = self.chains.count(free, monoid, m, splits, meter)?.is_some();
        if !passes {
            meter.workload.wasted_splits += splits;
        }
        Ok(passes)
    }

    /// The number of ideals of `free`.
    #[inline(never)]
    pub fn count(
        &mut self,
        free: B,
        order: &impl Relations<B>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        with_bit_instructions(
            #[inline(always)]
            || self.multiply_components(free, order, meter),
        )
    }

    #[inline(always)]
    fn multiply_components(
        &mut self,
        mut rest: B,
        order: &impl Relations<B>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut product = Exact::of(1);
        self.frames.clear();
        loop {
            let mut small = SmallProduct::default();
            while let Some(component) = take_component(&mut rest, order, meter)? {
                let key = match component {
                    Component::Connected { least, elements } => order.key(elements, least),
                    Component::Isolated(x) => {
                        small.multiply(order.length(x) + 1, &mut product);
                        continue;
                    }
                };
                if key.shape.minus(&self.multiples).is_empty() {
                    small.multiply(key.shape.len() + 1, &mut product);
                    continue;
                }
                if let Some(count) = self.cache.get(&key) {
                    product *= count;
                    continue;
                }
                if !self.splits_on_least
                    && self.has_long_chains(&key.shape)
                    && let Some(m) = self.multiplicity()
                    && let Some(count) =
                        self.chains
                            .count(&key.shape, &key.relations, m, u64::MAX, meter)?
                {
                    product *= &count;
                    self.cache.insert(key, count);
                    continue;
                }
                let frame_bytes = size_of::<Frame<B>>() + 4 * self.multiples.heap_bytes();
                meter.check_stack(self.frames.len(), frame_bytes)?;
                small.move_to(&mut product);
                let x = self.choose_pivot(&key.shape, order, meter)?;
                let first_branch = key.shape.minus(&order.above(x, &key.shape));
                self.frames.push(Frame {
                    second_branch: Some(key.shape.minus(&order.below(x, &key.shape))),
                    key,
                    sum: Exact::default(),
                    outer_rest: std::mem::replace(&mut rest, first_branch),
                    outer_product: std::mem::replace(&mut product, Exact::of(1)),
                });
            }
            small.move_to(&mut product);
            let Some(frame) = self.frames.last_mut() else {
                return Ok(product);
            };
            frame.sum += &product;
            if let Some(branch) = frame.second_branch.take() {
                (rest, product) = (branch, Exact::of(1));
            } else if let Some(frame) = self.frames.pop() {
                (rest, product) = (frame.outer_rest, frame.outer_product * &frame.sum);
                self.cache.insert(frame.key, frame.sum);
            }
        }
    }

    /// The element on which to split the [shape](Relations::key) of a component.
    #[inline(always)]
    pub fn choose_pivot(
        &self,
        shape: &B,
        order: &impl Relations<B>,
        meter: &mut Meter,
    ) -> Result<u32, StopReason> {
        meter.step(SPLIT_STEPS)?;
        meter.workload.splits += 1;
        if self.splits_on_least {
            return Ok(shape.first().expect("the shape is not empty"));
        }
        // With more elements than residues mod m, the shape consists of chains.
        let (size, multiplicity) = (shape.len(), self.multiplicity());
        if multiplicity.is_some_and(|m| size > m) {
            return Ok(middle(&shape.and(&self.multiples)));
        }
        meter.step(size.min(PIVOT_CANDIDATES as u32))?;
        Ok(pivot(shape, order))
    }
}

/// The middle element of a chain. Halving one chain until it is decided, and then the next, sweeps
/// across the poset, so the same remainders come up again and again.
fn middle<B: Bits>(chain: &B) -> u32 {
    let half = chain.len() as usize / 2;
    chain.ones().nth(half).expect("the chain is not empty")
}

/// An element with many others above it and below it, so that both branches get much smaller.
#[inline(always)]
pub(crate) fn pivot<B: Bits>(shape: &B, order: &impl Relations<B>) -> u32 {
    let candidates = order.without_runs(shape);
    let stride = candidates.len() as usize / PIVOT_CANDIDATES + 1;
    let mut best = None;
    for x in candidates.ones().step_by(stride) {
        let (above, below) = (order.count_above(x, shape), order.count_below(x, shape));
        best = best.max(Some((u64::from(above) * u64::from(below), x)));
    }
    let (_, x) = best.expect("a run is related to others only through its neighbours");
    x
}
