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

/// The cost of choosing a pivot, in steps.
const PIVOT_STEPS: u32 = 16;

/// At most this many elements, evenly spread, are tried as the pivot.
const PIVOT_CANDIDATES: usize = 64;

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
    /// Whether the pivot is always the least element, and not one from the middle.
    pub pivots_on_least: bool,
}

impl<B: Bits, N: Tally> Ideals<B, N> {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes),
            frames: Vec::new(),
            pivots_on_least: false,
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
                    chains.multiply(2, &mut product);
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
                meter.step(PIVOT_STEPS)?;
                meter.check_stack(
                    self.frames.len(),
                    size_of::<Frame<B, N>>() + 4 * multiples.heap_bytes(),
                )?;
                chains.move_to(&mut product);
                let x = match key.shape.first() {
                    Some(least) if self.pivots_on_least => least,
                    _ => pivot(&key.shape, order),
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

/// An element with many others above it and below it, so that both branches get much smaller.
pub(crate) fn pivot<B: Bits>(shape: &B, order: &impl Relations<B>) -> u32 {
    let score =
        |&x: &u32| u64::from(order.above(x, shape).len()) * u64::from(order.below(x, shape).len());
    let stride = shape.len() as usize / PIVOT_CANDIDATES + 1;
    shape
        .ones()
        .step_by(stride)
        .max_by_key(score)
        .expect("the shape is not empty")
}
