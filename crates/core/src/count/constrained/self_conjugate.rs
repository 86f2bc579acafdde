//! Counts the sets with T = T*, which contain exactly one of x and F − x for every x.
//!
//! The search is like that for P(S), but each decision on x also decides F − x. Once no condition is
//! open, the free elements fall into components. Conjugation swaps some components in pairs, and any
//! ideal of one then decides the other. The remaining components form the *core*, which is split on a
//! pivot.

use super::constraints::Pruner;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::cache::{Cache, Key};
use crate::count::search::ideals::{Ideals, pivot};
use crate::count::search::meter::Meter;
use crate::count::search::moves::branch_element;
use crate::count::search::node::{Node, Status};
use crate::count::search::order::{Order, Relations};
use crate::count::search::tally::Tally;
use crate::count::width::power_of_two;

/// The search always branches on a condition that has at most this many possible witnesses.
const FEW_WITNESSES: u32 = 4;

/// That threshold rises by this many sixteenths for each open condition.
const SIXTEENTHS_PER_CONDITION: u32 = 16;

/// A core that is being counted, and the factor that its count will be multiplied by.
struct Frame<B, N> {
    key: Key<B>,
    second_branch: Option<B>,
    sum: N,
    factor: N,
}

pub(super) struct SelfConjugateSearch<B, N> {
    ideals: Ideals<B, N>,
    cores: Cache<B, N>,
    frames: Vec<Frame<B, N>>,
    /// The multiples of m.
    multiples: B,
    multiplicity: u32,
}

impl<B: Bits, N: Tally> SelfConjugateSearch<B, N> {
    pub fn new(s: &crate::Semigroup, cache_bytes: usize) -> Self {
        Self {
            ideals: Ideals::new(cache_bytes / 2),
            cores: Cache::new(cache_bytes / 2),
            frames: Vec::new(),
            multiples: B::from_set(&s.multiples()),
            multiplicity: s.multiplicity(),
        }
    }

    /// The number of self-conjugate solutions of `root`. `proven` is given the running total whenever
    /// no subtraction is unfinished, since that is a lower bound.
    pub fn count(
        &mut self,
        root: Node<B>,
        proven: &mut dyn FnMut(&N),
        meter: &mut Meter,
    ) -> Result<N, StopReason> {
        let pruner = Pruner {
            self_conjugate: true,
            max_size: None,
        };
        let mut total = N::default();
        // Each state has its sign, and whether it is a term of an inclusion–exclusion.
        let mut stack = vec![(root, 1, false)];
        while let Some((mut node, mut sign, mut subtracted)) = stack.pop() {
            if !subtracted {
                proven(&total);
            }
            loop {
                meter.step(pruner.steps(&node))?;
                let (p, witnesses) = match pruner.narrow(&mut node, meter)? {
                    Status::Dead => break,
                    Status::Settled => {
                        let count = self.count_settled(node.free, &node.order, meter)?;
                        total += &count.times(sign);
                        break;
                    }
                    Status::Open { p, witnesses } => (p, witnesses),
                };
                meter.check_stack(stack.len(), node.bytes())?;
                if self.should_branch(&node, p, witnesses) {
                    let x = branch_element(&node, p);
                    let mut with = node.clone();
                    with.include(x);
                    stack.push((with, sign, subtracted));
                    node.exclude(x);
                } else {
                    let largest = node.open.pop_last().unwrap_or(p);
                    stack.push((node.clone(), sign, true));
                    node.adjoin(largest);
                    (sign, subtracted) = (-sign, true);
                }
            }
        }
        Ok(total)
    }

    /// Inclusion–exclusion doubles the work for each open condition, and branching doubles it for
    /// each pair of witnesses. But if the witnesses lie along chains, one branch decides many of
    /// them.
    fn should_branch(&self, node: &Node<B>, p: u32, witnesses: u32) -> bool {
        if witnesses <= FEW_WITNESSES + SIXTEENTHS_PER_CONDITION * node.open.len() / 16 {
            return true;
        }
        let feet = node.witnesses(p).and(&node.free);
        feet.meets(&feet.lowered(self.multiplicity.min(node.order.frobenius)))
    }

    /// The number of ideals of `free` that contain exactly one of x and F − x, for each x.
    fn count_settled(
        &mut self,
        free: B,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<N, StopReason> {
        self.frames.clear();
        let mut next = free;
        loop {
            let (mut count, core) = self.count_pairs(next, order, meter)?;
            if let Some(key) = key_of(&core, order) {
                let Some(known) = self.cores.get(&key) else {
                    next = self.split(key, count, order, meter)?;
                    continue;
                };
                count *= known;
            }
            // Pass the count up the stack, as far as the first core that still has a branch to try.
            next = loop {
                let Some(mut frame) = self.frames.pop() else {
                    return Ok(count);
                };
                frame.sum += &count;
                if let Some(branch) = frame.second_branch.take() {
                    self.frames.push(frame);
                    break branch;
                }
                count = frame.factor;
                count *= &frame.sum;
                self.cores.insert(frame.key, frame.sum);
            };
        }
    }

    /// The number of choices in the components that conjugation swaps, and the core.
    fn count_pairs(
        &mut self,
        free: B,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<(N, B), StopReason> {
        let centre = centre(&free);
        let (mut rest, mut halves, mut core) = (free, B::default(), B::default());
        let mut isolated = 0;
        while let Some(least) = rest.first() {
            meter.step(1)?;
            let above = order.above(least, &rest);
            if above.last() == Some(least) {
                rest.remove(least);
                rest.remove(centre - least);
                isolated += 1;
                continue;
            }
            let component = order.component_above(above, &rest, meter)?;
            rest = rest.minus(&component);
            if component.contains(centre - least) {
                core = core.or(&component);
            } else {
                rest = rest.minus(&component.reflected(centre));
                halves = halves.or(&component);
            }
        }
        let mut count = self.ideals.count(halves, order, &self.multiples, meter)?;
        count *= &power_of_two(isolated);
        Ok((count, core))
    }

    /// Pushes a frame for a core, and returns the free elements of its first branch.
    fn split(
        &mut self,
        key: Key<B>,
        factor: N,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<B, StopReason> {
        let core = &key.shape;
        meter.step(core.len().min(64))?;
        meter.check_stack(
            self.frames.len(),
            size_of::<Frame<B, N>>() + 3 * self.multiples.heap_bytes(),
        )?;
        let centre = centre(core);
        let x = pivot(core, order);
        let (low, high) = (x.min(centre - x), x.max(centre - x));
        let holding = |x| {
            let decided = order.above(x, core).or(&order.below(centre - x, core));
            core.minus(&decided)
        };
        // No set contains an element that lies below its own conjugate.
        let second_branch = (!order.monoid.contains(high - low)).then(|| holding(low));
        let first_branch = holding(high);
        self.frames.push(Frame {
            key,
            second_branch,
            sum: N::default(),
            factor,
        });
        Ok(first_branch)
    }
}

/// The common value of x plus its conjugate. It is F, unless the set has been shifted for the cache.
fn centre<B: Bits>(set: &B) -> u32 {
    set.first().unwrap_or(0) + set.last().unwrap_or(0)
}

/// `None` for the empty core.
fn key_of<B: Bits>(core: &B, order: &Order<B>) -> Option<Key<B>> {
    let shape = core.lowered(core.first()?);
    Some(Key {
        relations: order.relations(shape.last()?),
        shape,
    })
}
