//! Marginal counts: one search that finds, for all elements at once, how many solutions contain each.
//!
//! It makes the same moves as the count. In a state with no open condition, the *score* of each
//! element in T rises by the state's whole count. Each component of the free elements gets a weight,
//! which is the number of ways to decide all the other components. Splitting a component on a pivot
//! gives such states again, and equal components are split only once.

use crate::Semigroup;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::ideals::{Ideals, pivot};
use crate::count::search::meter::Meter;
use crate::count::search::moves::split;
use crate::count::search::node::{Node, Status};
use crate::count::search::order::{Order, Relations};
use crate::count::search::pool::{Payload, Pool, Poset};
use crate::count::search::tally::Tally;
use crate::count::width::power_of_two;
use crate::sets::words::ones;

/// A score for each element of the void. There is one block for each nonzero word of the void's bit
/// set.
pub(super) struct Scores<N>(Vec<Option<Box<Block<N>>>>);

struct Block<N> {
    /// For each bit of the word, the index of its score. Numbers outside the void have no score.
    places: [u8; 64],
    scores: Box<[N]>,
}

impl<N: Tally> Scores<N> {
    fn new(s: &Semigroup) -> Self {
        let block = |&word: &u64| {
            (word != 0).then(|| {
                let mut places = [u8::MAX; 64];
                for (bit, place) in ones(0, word).zip(0..) {
                    places[bit as usize] = place;
                }
                let scores = vec![N::default(); word.count_ones() as usize].into();
                Box::new(Block { places, scores })
            })
        };
        Self(s.void.words().iter().map(block).collect())
    }

    pub fn get(&self, x: u32) -> &N {
        let block = self.0[x as usize / 64].as_ref().expect("x is in the void");
        &block.scores[usize::from(block.places[x as usize % 64])]
    }

    fn add(&mut self, elements: &impl Bits, sets: &N) {
        for (block, &word) in self.0.iter_mut().zip(elements.words()) {
            let Some(block) = block else { continue };
            for bit in ones(0, word) {
                block.scores[usize::from(block.places[bit as usize])] += sets;
            }
        }
    }
}

/// How many times each ideal of a component counts.
struct Weight<B, N> {
    times: N,
    order: Order<B>,
}

impl<B: Bits, N: Tally> Payload for Weight<B, N> {
    fn heap_bytes(&self) -> usize {
        self.times.heap_bytes() + 2 * self.order.monoid.heap_bytes()
    }

    fn merge(&mut self, other: Self) {
        self.times += &other.times;
    }
}

pub(super) struct Marginals<B, N> {
    /// For each element, the signed sum over all states of the solutions that contain it.
    pub scores: Scores<N>,
    ideals: Ideals<B, N>,
    multiples: B,
    pool: Pool<B, Weight<B, N>>,
    /// The components of one state, each with its count and the product of the counts before it.
    components: Vec<(B, N, N)>,
}

impl<B: Bits, N: Tally> Marginals<B, N> {
    /// The cache and the pool may each take `share` bytes.
    pub fn new(s: &Semigroup, share: usize) -> Self {
        Self {
            scores: Scores::new(s),
            ideals: Ideals::new(share),
            multiples: B::from_set(&s.multiples()),
            pool: Pool::new(share),
            components: Vec::new(),
        }
    }

    /// Scores the free elements of `root`, and returns its number of solutions.
    pub fn search(&mut self, root: Node<B>, meter: &mut Meter) -> Result<N, StopReason> {
        let scored = root.free.clone();
        let mut total = N::default();
        let mut stack = vec![(root, 1)];
        while let Some((mut node, mut weight)) = stack.pop() {
            loop {
                meter.step(1 + node.open.len())?;
                match node.propagate(meter)? {
                    Status::Dead => break,
                    Status::Settled => {
                        let (held, times) = (node.inside.and(&scored), N::of(1).times(weight));
                        total += &self.score(&held, node.free, &node.order, times, meter)?;
                        break;
                    }
                    Status::Open { p, witnesses } => {
                        meter.check_stack(stack.len(), node.bytes())?;
                        weight = split(&mut node, p, witnesses, weight, &mut stack);
                    }
                }
            }
            if self.pool.is_half_full() {
                self.empty_pool(meter)?;
            }
        }
        self.empty_pool(meter)?;
        Ok(total)
    }

    /// Scores the sets that consist of `held` and an ideal of `free`, each with the weight `times`.
    /// Returns their total weight.
    fn score(
        &mut self,
        held: &B,
        free: B,
        order: &Order<B>,
        times: N,
        meter: &mut Meter,
    ) -> Result<N, StopReason> {
        let (mut rest, mut isolated, mut product) = (free, B::default(), times);
        while let Some(least) = rest.first() {
            meter.step(2)?;
            let above = order.above(least, &rest);
            if above.last() == Some(least) {
                rest.remove(least);
                isolated.insert(least);
                continue;
            }
            let component = order.component_above(above, &rest, meter)?;
            rest = rest.minus(&component);
            let count = self
                .ideals
                .count(component.clone(), order, &self.multiples, meter)?;
            let before = product.clone();
            product *= &count;
            meter.check_stack(
                self.components.len(),
                component.heap_bytes() + before.heap_bytes(),
            )?;
            self.components.push((component, count, before));
        }

        // Half of the sets contain a given isolated element. That half is computed directly, since a
        // wrapping integer cannot be divided.
        let mut after = N::of(1);
        if !isolated.is_empty() {
            after = power_of_two(isolated.len() - 1);
            let mut half = product.clone();
            half *= &after;
            self.scores.add(&isolated, &half);
            after *= &N::of(2);
        }
        product *= &after;
        self.scores.add(held, &product);

        while let Some((component, count, mut times)) = self.components.pop() {
            times *= &after;
            after *= &count;
            let span = component.last().unwrap_or(0) - component.first().unwrap_or(0);
            let poset = Poset::new(component, order.relations(span));
            let order = order.clone();
            self.pool.add(poset, Weight { times, order });
        }
        Ok(product)
    }

    fn empty_pool(&mut self, meter: &mut Meter) -> Result<(), StopReason> {
        while let Some((poset, Weight { times, order })) = self.pool.take() {
            let component = poset.elements;
            meter.step(component.len().min(64))?;
            let x = pivot(&component, &order);
            let (above, below) = (order.above(x, &component), order.below(x, &component));
            let (with, without) = (component.minus(&above), component.minus(&below));
            self.score(&above, with, &order, times.clone(), meter)?;
            self.score(&B::default(), without, &order, times, meter)?;
        }
        Ok(())
    }
}
