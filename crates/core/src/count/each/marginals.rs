//! Marginal counts: one search that finds, for all elements at once, how many solutions contain each.
//!
//! It makes the moves of the count, but no trials. In a state with no open condition, the *score* of
//! each element in T rises by the state's whole count. Each component of the free elements gets a
//! weight, which is the number of ways to decide all the other components. Splitting a component on a
//! pivot gives such states again, and equal components are split only once.

use super::scores::Scores;
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::components::{Component, take_component};
use crate::count::search::driver::{Finding, Question, Term, advance};
use crate::count::search::exact::Exact;
use crate::count::search::ideals::Ideals;
use crate::count::search::meter::Meter;
use crate::count::search::moves::Move;
use crate::count::search::node::Status;
use crate::count::search::order::{Order, Relations};
use crate::count::search::pool::{Payload, Pool, Poset};
use crate::count::threads::config::SearchConfig;
use crate::count::threads::searcher::{Searcher, with_bits};

/// How many times each ideal of a component counts.
struct Weight<B> {
    times: Exact,
    order: Order<B>,
}

impl<B: Bits> Payload for Weight<B> {
    fn heap_bytes(&self) -> usize {
        self.times.heap_bytes() + 2 * self.order.monoid.heap_bytes()
    }

    fn merge(&mut self, other: Self) {
        self.times += &other.times;
    }
}

#[repr(align(128))]
pub(super) struct Marginals<'a, B> {
    /// For each element, the signed sum over this thread's states of the solutions that contain it.
    scores: &'a mut Scores,
    /// The elements that were free at the root.
    scored: B,
    ideals: Ideals<B>,
    /// The backlog: components whose elements are still to be scored.
    pool: Pool<B, Weight<B>>,
    /// The components of one state, each with its count and the product of the counts before it.
    components: Vec<(B, Exact, Exact)>,
}

impl<B: Bits> Searcher for Marginals<'_, B> {
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        with_bits(stack, |stack| advance(self, stack, meter))
    }

    fn has_backlog(&self) -> bool {
        !self.pool.is_empty()
    }

    fn work_off_backlog(&mut self, meter: &mut Meter) -> Result<Exact, StopReason> {
        self.drain(meter)?;
        Ok(Exact::default())
    }
}

impl<B: Bits> Question<B> for Marginals<'_, B> {
    #[inline(always)]
    fn examine(
        &mut self,
        Term { node, weight }: &mut Term<B>,
        meter: &mut Meter,
    ) -> Result<Finding<B>, StopReason> {
        meter.step(1 + node.open.len())?;
        Ok(match node.propagate(meter)? {
            Status::Dead => Finding::Pruned,
            Status::Open { p, witnesses } => {
                Finding::Split(Move::choose(node, p, witnesses, meter.workload.strategy()))
            }
            Status::Settled => {
                let held = node.inside.and(&self.scored);
                let count = self.score(&held, node.free.clone(), &node.order, weight, meter)?;
                if self.pool.is_half_full() {
                    meter.without_pause(|meter| self.drain(meter))?;
                }
                Finding::Leaf(count)
            }
        })
    }
}

impl<'a, B: Bits> Marginals<'a, B> {
    pub fn new(scores: &'a mut Scores, scored: &NumberSet, config: &SearchConfig) -> Self {
        // The rest of the memory is for the scores and the answer.
        let bytes = config.cache_bytes / 3;
        Self {
            scores,
            scored: B::from_set(scored),
            ideals: Ideals::new(&config.multiples, bytes),
            pool: Pool::new(bytes),
            components: Vec::new(),
        }
    }

    /// Scores the sets that consist of `held` and an ideal of `free`, each with the weight `times`.
    /// Returns their number.
    #[inline(always)]
    fn score(
        &mut self,
        held: &B,
        mut free: B,
        order: &Order<B>,
        times: &Exact,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let (mut isolated, mut product) = (B::default(), Exact::of(1));
        while let Some(component) = take_component(&mut free, order, meter)? {
            meter.step(1)?;
            match component {
                Component::Isolated(x) => isolated.insert(x),
                Component::Connected { elements, .. } => {
                    let count = self.ideals.count(elements.clone(), order, meter)?;
                    let bytes = elements.heap_bytes() + product.heap_bytes();
                    meter.check_stack(self.components.len(), bytes)?;
                    let before = product.clone();
                    product *= &count;
                    self.components.push((elements, count, before));
                }
            }
        }

        // Half of the sets contain a given isolated element.
        if let Some(others) = isolated.len().checked_sub(1) {
            let half = Exact::power_of_two(others) * &product;
            self.scores.add(&isolated, &(half * times));
        }
        let choices = Exact::power_of_two(isolated.len());
        let sets = product * &choices;
        self.scores.add(held, &(sets.clone() * times));

        let mut after = choices * times;
        while let Some((component, count, before)) = self.components.pop() {
            let times = before * &after;
            after *= &count;
            let span = component.last().unwrap_or(0) - component.first().unwrap_or(0);
            let poset = Poset::new(component, order.relations(span));
            let order = order.clone();
            self.pool.add(poset, Weight { times, order });
        }
        Ok(sets)
    }

    /// Works until the pool is empty, or the meter asks for a pause.
    fn drain(&mut self, meter: &mut Meter) -> Result<(), StopReason> {
        while !meter.is_pausing()
            && let Some((poset, Weight { times, order })) = self.pool.take()
        {
            let component = poset.elements;
            // The pivot of the count on bit sets, so that both branches are mostly in its cache.
            let least = component.first().expect("a component is not empty");
            let shape = component.lowered(least);
            let x = least + self.ideals.choose_pivot(&shape, &order, meter)?;
            let (above, below) = (order.above(x, &component), order.below(x, &component));
            let (with, without) = (component.minus(&above), component.minus(&below));
            for (held, free) in [(above, with), (B::default(), without)] {
                self.score(&held, free, &order, &times, meter)?;
            }
        }
        Ok(())
    }
}
