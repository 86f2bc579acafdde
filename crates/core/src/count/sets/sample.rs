//! Uniform random sets without knowing P(S), by adaptive rejection sampling.
//!
//! The leaves of a branching tree partition the associated sets. A draw picks uniformly among the
//! ideals of all leaves, and is accepted if it meets every condition. So each set is equally likely,
//! whatever the shape of the tree. A rejected draw splits its leaf, which makes later rejections
//! rarer.

use super::rank::random_below;
use crate::NumberSet;
use crate::count::search::bits::Bits;
use crate::count::search::components::{Component, take_component};
use crate::count::search::ideals::{Ideals, pivot};
use crate::count::search::meter::Meter;
use crate::count::search::moves::branch_element;
use crate::count::search::node::{Node, Status};
use crate::count::search::order::{Order, Relations};
use crate::count::search::width::at_width;
use crate::count::{SetSearch, Sets, StopReason};
use num_bigint::BigUint;
use oorandom::Rand32;
use std::ops::ControlFlow;

/// The cost of drawing one random number, in steps.
const DRAW_STEPS: u32 = 16;

type Visitor<'a> = &'a mut dyn FnMut(&NumberSet) -> ControlFlow<()>;

impl SetSearch<'_, '_> {
    /// See [`Sets::sample`](crate::Sets::sample).
    pub fn sample(
        &mut self,
        seed: u64,
        mut visit: impl FnMut(&NumberSet) -> ControlFlow<()>,
    ) -> Result<(), StopReason> {
        let Sets { s, constraints } = self.sets;
        // At least half of the sets stay when they are taken up to conjugation.
        let mut with_conjugates = self.sets.clone();
        with_conjugates.constraints.paired = None;
        let mut visit_if_kept = |set: &NumberSet| match constraints.leaves_to_conjugate(s, set) {
            true => ControlFlow::Continue(()),
            false => visit(set),
        };
        let mut search = with_conjugates.using(self.counter);
        if with_conjugates.constraints.is_only_pins() {
            search.sample_by_rejection(seed, &mut visit_if_kept)
        } else {
            search.sample_by_index(seed, &mut visit_if_kept)
        }
    }

    fn sample_by_rejection(&mut self, seed: u64, visit: Visitor) -> Result<(), StopReason> {
        let (sets, share) = (self.sets, self.counter.memory_share());
        let bounds = || sets.bounds_without_search();
        Ok(self.counter.run_single_threaded(sets.s, &bounds, |meter| {
            at_width!(sets.s.largest_gap, B => sample::<B>(sets, seed, share, visit, meter))
        })?)
    }

    fn sample_by_index(&mut self, seed: u64, visit: Visitor) -> Result<(), StopReason> {
        let (count, mut random) = (self.count()?, Rand32::new(seed));
        while let Some(set) = self.draw(&count, &mut random)?
            && visit(&set).is_continue()
        {
            // A draw from an empty void takes no search, and so checks no limit.
            self.counter.check_limits()?;
        }
        Ok(())
    }
}

fn sample<B: Bits>(
    Sets { s, constraints }: &Sets,
    seed: u64,
    share: usize,
    visit: Visitor,
    meter: &mut Meter,
) -> Result<(), StopReason> {
    let mut sampler = Sampler::<B> {
        forest: Vec::new(),
        ideals: Ideals::new(&s.multiples(), share),
        random: Rand32::new(seed),
    };
    let Some(mut root) = constraints.root::<B>(s) else {
        return Ok(());
    };
    if matches!(root.propagate(meter)?, Status::Dead) {
        return Ok(());
    }
    let mut trees = Vec::new();
    for (free, open) in root.factors(meter)? {
        let factor = Node {
            free,
            open,
            ..root.clone()
        };
        meter.check_stack(trees.len(), factor.bytes())?;
        trees.push(sampler.add_leaf(factor, meter)?);
    }
    loop {
        meter.step(DRAW_STEPS)?;
        let mut elements = root.inside.clone();
        for &tree in &trees {
            let Some(drawn) = sampler.draw(tree, meter)? else {
                return Ok(());
            };
            elements = elements.or(&drawn);
        }
        if visit(&elements.to_set().intersection(&s.void)).is_break() {
            return Ok(());
        }
    }
}

struct Tree<B> {
    /// The number of ideals in its leaves.
    ideals: BigUint,
    kind: Kind<B>,
}

enum Kind<B> {
    Leaf(Box<Node<B>>),
    /// The indices of its two subtrees in the forest.
    Fork(usize, usize),
    Dead,
}

struct Sampler<B> {
    forest: Vec<Tree<B>>,
    ideals: Ideals<B>,
    random: Rand32,
}

impl<B: Bits> Sampler<B> {
    /// Adds a tree of one leaf to the forest, and returns its index.
    fn add_leaf(&mut self, mut node: Node<B>, meter: &mut Meter) -> Result<usize, StopReason> {
        meter.step(1 + node.open.len())?;
        let (ideals, kind) = match node.propagate(meter)? {
            Status::Dead => (BigUint::ZERO, Kind::Dead),
            _ => (
                self.count(&node.free, &node.order, meter)?,
                Kind::Leaf(Box::new(node)),
            ),
        };
        self.forest.push(Tree { ideals, kind });
        Ok(self.forest.len() - 1)
    }

    /// The elements of a uniform solution of the tree at `root`, or `None` if it has none.
    fn draw(&mut self, root: usize, meter: &mut Meter) -> Result<Option<B>, StopReason> {
        while self.forest[root].ideals != BigUint::ZERO {
            let (forks, leaf, node) = self.descend(root);
            meter.step(DRAW_STEPS + forks.len() as u32 + node.open.len())?;
            let held = self.draw_ideal(&node.free, &node.order, meter)?;
            let Some(p) = node.hardest_violated(&held, meter)? else {
                return Ok(Some(node.inside.or(&held)));
            };
            // Once the memory is full the tree stops growing. The draws stay uniform.
            if meter.check_stack(self.forest.len(), node.bytes()).is_ok() {
                let dropped = self.split(leaf, node, p, meter)?;
                for place in forks {
                    self.forest[place].ideals -= &dropped;
                }
            }
        }
        Ok(None)
    }

    /// Picks a leaf with probability proportional to its number of ideals. Returns the forks above
    /// it, its index and its state.
    fn descend(&mut self, root: usize) -> (Vec<usize>, usize, Node<B>) {
        let mut index = random_below(&self.forest[root].ideals, &mut self.random);
        let (mut forks, mut place) = (Vec::new(), root);
        loop {
            match &self.forest[place].kind {
                Kind::Leaf(node) => return (forks, place, Node::clone(node)),
                Kind::Dead => unreachable!("no index leads to a tree without ideals"),
                &Kind::Fork(first, second) => {
                    forks.push(place);
                    place = if index < self.forest[first].ideals {
                        first
                    } else {
                        index -= &self.forest[first].ideals;
                        second
                    };
                }
            }
        }
    }

    /// Branches a leaf on the condition of `p`, and returns the number of ideals that this rules out.
    fn split(
        &mut self,
        leaf: usize,
        node: Node<B>,
        p: u32,
        meter: &mut Meter,
    ) -> Result<BigUint, StopReason> {
        let x = branch_element(&node, p);
        let (mut with, mut without) = (node.clone(), node);
        with.include(x);
        without.exclude(x);
        let (first, second) = (self.add_leaf(with, meter)?, self.add_leaf(without, meter)?);
        let ideals = &self.forest[first].ideals + &self.forest[second].ideals;
        let dropped = &self.forest[leaf].ideals - &ideals;
        let kind = Kind::Fork(first, second);
        self.forest[leaf] = Tree { ideals, kind };
        Ok(dropped)
    }

    /// A uniform random ideal of `free`. Each pivot is included with probability equal to the
    /// fraction of its component's ideals that contain it.
    fn draw_ideal(
        &mut self,
        free: &B,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<B, StopReason> {
        let (mut rest, mut held) = (free.clone(), B::default());
        while let Some(component) = take_component(&mut rest, order, meter)? {
            let component = match component {
                Component::Connected { elements, .. } => elements,
                Component::Isolated(x) => {
                    if self.random.rand_range(0..2) == 1 {
                        held.insert(x);
                    }
                    continue;
                }
            };
            meter.step(DRAW_STEPS + component.len().min(64))?;
            let x = pivot(&component, order);
            let above = order.above(x, &component);
            let holding = self.count(&component.minus(&above), order, meter)?;
            let all = self.count(&component, order, meter)?;
            if random_below(&all, &mut self.random) < holding {
                held = held.or(&above);
                rest = rest.or(&component.minus(&above));
            } else {
                rest = rest.or(&component.minus(&order.below(x, &component)));
            }
        }
        Ok(held)
    }

    fn count(
        &mut self,
        free: &B,
        order: &Order<B>,
        meter: &mut Meter,
    ) -> Result<BigUint, StopReason> {
        let count = self.ideals.count(free.clone(), order, meter)?;
        Ok(count.into_count())
    }
}
