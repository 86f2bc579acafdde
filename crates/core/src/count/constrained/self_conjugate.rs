//! Counts the sets with T = T*, which contain exactly one of x and F − x for every x.
//!
//! The search is like that for P(S), but each decision on x also decides F − x. Once no condition is
//! open, the free elements fall into components. Conjugation swaps some components in pairs, and any
//! ideal of one then decides the other. The remaining components form the *core*, which is split on a
//! pivot.

use super::pruner::propagate_mirrored;
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::cache::{Cache, Key};
use crate::count::search::components::{Component, take_component};
use crate::count::search::driver::{Finding, Question, Term, advance};
use crate::count::search::exact::Exact;
use crate::count::search::ideals::{Ideals, PIVOT_CANDIDATES, pivot};
use crate::count::search::meter::Meter;
use crate::count::search::moves::{Move, best_element};
use crate::count::search::node::{Node, Status};
use crate::count::search::order::{Order, Relations};
use crate::count::search::word::{Sums, WordSearch};
use crate::count::threads::searcher::{Searcher, with_bits};

/// The search branches on a condition with at most this many possible witnesses, plus one for each
/// open condition.
const FEW_WITNESSES: u32 = 4;

/// A core that is being counted, and the factor that its count will be multiplied by.
struct Frame<B> {
    key: Key<B>,
    second_branch: Option<B>,
    sum: Exact,
    factor: Exact,
}

#[repr(align(128))]
pub(crate) struct SelfConjugateSearch<B> {
    ideals: Ideals<B>,
    word: WordSearch<Sums>,
    cores: Cache<Key<B>, Exact>,
    frames: Vec<Frame<B>>,
    /// m, unless it is above F.
    multiplicity: Option<u32>,
}

impl<B: Bits> Searcher for SelfConjugateSearch<B> {
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        with_bits(stack, |stack| advance(self, stack, meter))
    }
}

impl<B: Bits> Question<B> for SelfConjugateSearch<B> {
    #[inline(always)]
    fn examine(
        &mut self,
        Term { node, .. }: &mut Term<B>,
        meter: &mut Meter,
    ) -> Result<Finding<B>, StopReason> {
        meter.step(1 + node.open.len())?;
        let status = propagate_mirrored(node, meter)?;
        if matches!(status, Status::Dead) {
            return Ok(Finding::Pruned);
        }
        if let Some(count) = self.word.count(node, meter)? {
            return Ok(Finding::Leaf(Exact::of(count)));
        }
        Ok(match status {
            Status::Open { p, witnesses } if self.should_branch(node, p, witnesses) => {
                Finding::Split(Move::Branch(best_element(node, p)))
            }
            Status::Open { .. } => Finding::Split(Move::Subtract),
            _ => Finding::Leaf(self.count_settled(node.free.clone(), &node.order, meter)?),
        })
    }
}

impl<B: Bits> SelfConjugateSearch<B> {
    /// `multiples` holds the multiples of m.
    pub fn new(multiples: &NumberSet, cache_bytes: usize) -> Self {
        Self {
            ideals: Ideals::new(multiples, cache_bytes / 8 * 3),
            word: WordSearch::new(cache_bytes / 4),
            cores: Cache::new(cache_bytes / 8 * 3),
            frames: Vec::new(),
            multiplicity: multiples.iter().nth(1),
        }
    }

    /// Inclusion–exclusion doubles the work for each open condition, and branching doubles it for
    /// each pair of witnesses. But if the witnesses lie along chains, one branch decides many of
    /// them.
    #[inline(always)]
    fn should_branch(&self, node: &Node<B>, p: u32, witnesses: u32) -> bool {
        let lie_along_chains = |m| {
            let feet = node.witnesses(p).and(&node.free);
            feet.meets(&feet.lowered(m))
        };
        witnesses <= FEW_WITNESSES + node.open.len()
            || self.multiplicity.is_some_and(lie_along_chains)
    }

    /// The number of ideals of `free` that contain exactly one of x and F − x, for each x.
    fn count_settled(
        &mut self,
        free: B,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        self.frames.clear();
        let mut next = free;
        loop {
            let (mut count, core) = self.count_pairs(next, order, meter)?;
            if let Some(least) = core.first() {
                let key = order.key(core, least);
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
                count = frame.factor * &frame.sum;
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
    ) -> Result<(Exact, B), StopReason> {
        let centre = centre(&free);
        let (mut rest, mut halves, mut core) = (free, B::default(), B::default());
        let mut isolated = 0;
        while let Some(component) = take_component(&mut rest, order, meter)? {
            match component {
                Component::Isolated(x) => {
                    rest.remove(centre - x);
                    isolated += 1;
                }
                Component::Connected { least, elements } if elements.contains(centre - least) => {
                    core = core.or(&elements);
                }
                Component::Connected { elements, .. } => {
                    rest = rest.minus(&elements.reflected(centre));
                    halves = halves.or(&elements);
                }
            }
        }
        let count = self.ideals.count(halves, order, meter)?;
        Ok((count * &Exact::power_of_two(isolated), core))
    }

    /// Pushes a frame for a core, and returns the free elements of its first branch.
    fn split(
        &mut self,
        key: Key<B>,
        factor: Exact,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<B, StopReason> {
        let core = &key.shape;
        meter.step(core.len().min(PIVOT_CANDIDATES as u32))?;
        meter.check_stack(
            self.frames.len(),
            size_of::<Frame<B>>() + 3 * self.ideals.multiples.heap_bytes(),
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
            sum: Exact::default(),
            factor,
        });
        Ok(first_branch)
    }
}

/// The common value of x plus its conjugate. It is F, unless the set has been shifted for the cache.
fn centre<B: Bits>(set: &B) -> u32 {
    set.first().unwrap_or(0) + set.last().unwrap_or(0)
}
