//! Counts the order ideals of a poset, with component caching.
//!
//! The count is the product over the connected components. A component that is not in the cache is
//! split on a pivot: the ideals that contain it, plus those that do not. The stack is explicit, so a
//! deep poset cannot overflow the call stack.

use super::bits::Bits;
use super::cache::{Cache, Key};
use super::meter::Meter;
use super::order::Relations;
use super::tally::Tally;
use crate::count::StopReason;

/// The cost of splitting a component, in steps. Each candidate for the pivot costs one more.
const SPLIT_STEPS: u32 = 16;

/// At most this many elements, evenly spread, are tried as the pivot.
pub(crate) const PIVOT_CANDIDATES: usize = 64;

/// The element on which a component is split.
#[derive(Clone, Copy)]
pub(crate) enum PivotRule {
    /// One with many others above it and below it.
    Balanced,
    /// The middle of the chain x, x + m, … of the least element.
    MidChain,
    /// The least. It is not for a packed order, where that may be a contracted run.
    Least,
}

/// A component that is being counted, and the unfinished product that it is a factor of.
struct Frame<B, N> {
    key: Key<B>,
    second_branch: Option<B>,
    sum: N,
    outer_rest: B,
    outer_product: N,
}

/// Multiplies small factors in one machine word, since most components are short chains.
struct SmallProduct(u64);

impl Default for SmallProduct {
    fn default() -> Self {
        Self(1)
    }
}

impl SmallProduct {
    fn multiply(&mut self, factor: u32, overflow: &mut impl Tally) {
        if self.0 > u64::from(u32::MAX) {
            self.move_to(overflow);
        }
        self.0 *= u64::from(factor);
    }

    fn move_to<N: Tally>(&mut self, product: &mut N) {
        *product *= &N::of(std::mem::take(self).0);
    }
}

pub(crate) struct Ideals<B, N> {
    cache: Cache<B, N>,
    frames: Vec<Frame<B, N>>,
    pub rule: PivotRule,
}

impl<B: Bits, N: Tally> Ideals<B, N> {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes),
            frames: Vec::new(),
            rule: PivotRule::Balanced,
        }
    }

    /// The number of ideals of `free`. `multiples` holds the multiples of m, which form a chain.
    #[inline(always)]
    pub fn count(
        &mut self,
        free: B,
        order: &impl Relations<B>,
        multiples: &B,
        meter: &mut Meter,
    ) -> Result<N, StopReason> {
        let (mut rest, mut product) = (free, N::of(1));
        self.frames.clear();
        loop {
            let mut chains = SmallProduct::default();
            while let Some(least) = rest.first() {
                meter.step(1)?;
                let above = order.above(least, &rest);
                let mut seed = B::default();
                seed.insert(least);
                if above == seed {
                    rest = rest.minus(&seed);
                    chains.multiply(order.length(least) + 1, &mut product);
                    continue;
                }
                let component = order.component_above(above, &rest, meter)?;
                rest = rest.minus(&component);
                let key = order.key(component, least);
                if key.shape.minus(multiples).is_empty() {
                    chains.multiply(key.shape.len() + 1, &mut product);
                    continue;
                }
                if let Some(count) = self.cache.get(&key) {
                    product *= count;
                    continue;
                }
                meter.step(SPLIT_STEPS)?;
                meter.check_stack(
                    self.frames.len(),
                    size_of::<Frame<B, N>>() + 4 * multiples.heap_bytes(),
                )?;
                chains.move_to(&mut product);
                let x = match self.rule {
                    PivotRule::Least => key.shape.first().expect("the shape is not empty"),
                    // A packed order has no multiples, since its elements are renumbered.
                    PivotRule::MidChain if !multiples.is_empty() => {
                        middle(&key.shape.and(multiples))
                    }
                    PivotRule::MidChain | PivotRule::Balanced => {
                        meter.step(key.shape.len().min(PIVOT_CANDIDATES as u32))?;
                        pivot(&key.shape, order)
                    }
                };
                let first_branch = key.shape.minus(&order.above(x, &key.shape));
                self.frames.push(Frame {
                    second_branch: Some(key.shape.minus(&order.below(x, &key.shape))),
                    key,
                    sum: N::default(),
                    outer_rest: std::mem::replace(&mut rest, first_branch),
                    outer_product: std::mem::replace(&mut product, N::of(1)),
                });
            }
            chains.move_to(&mut product);
            let Some(frame) = self.frames.last_mut() else {
                return Ok(product);
            };
            frame.sum += &product;
            if let Some(branch) = frame.second_branch.take() {
                (rest, product) = (branch, N::of(1));
            } else if let Some(frame) = self.frames.pop() {
                (rest, product) = (frame.outer_rest, frame.outer_product);
                product *= &frame.sum;
                self.cache.insert(frame.key, frame.sum);
            }
        }
    }
}

/// The middle element of a chain. Halving one chain until it is decided, and then the next, sweeps
/// across the poset, so the same remainders come up again and again.
fn middle<B: Bits>(chain: &B) -> u32 {
    let half = chain.len() as usize / 2;
    chain.ones().nth(half).expect("the chain is not empty")
}

/// An element with many others above it and below it, so that both branches get much smaller.
pub(crate) fn pivot<B: Bits>(shape: &B, order: &impl Relations<B>) -> u32 {
    let score =
        |&x: &u32| u64::from(order.above(x, shape).len()) * u64::from(order.below(x, shape).len());
    let candidates = order.without_runs(shape);
    let stride = candidates.len() as usize / PIVOT_CANDIDATES + 1;
    candidates
        .ones()
        .step_by(stride)
        .max_by_key(score)
        .expect("a run is related to others only through its neighbours")
}
