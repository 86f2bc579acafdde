//! The smallest partition over all associated sets, by branch and bound.
//!
//! The [cheapest cut](cells) of a state is a lower bound on the sizes of its solutions. If that cut
//! is associated, it is the best of them. Otherwise the bound is [tightened](capacity), and the
//! search branches on a condition that the cut violates.
//!
//! The search is best-first: it always resumes at the state with the least bound, so that the proven
//! lower bound rises. From there it dives to a leaf, so that good sets are found early.

pub(super) mod capacity;
pub(super) mod cells;
mod result;

pub use result::Smallest;

use super::progress::Stage;
use super::search::bits::{Bits, Fixed};
use super::search::meter::Meter;
use super::search::moves::{branch, branch_element};
use super::search::node::{Node, Status};
use super::{Bounds, Counter, StopReason};
use crate::{NumberSet, Semigroup};
use cells::{Cells, Cut};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// With this many states waiting, the search goes on depth first, which needs no more memory. The
/// number is fixed so that every platform finds the same set, unless the memory limit is reached
/// sooner.
const MAX_WAITING: usize = 1 << 16;

/// The best set so far is all that the search has to show.
impl Stage for RefCell<Smallest> {
    fn bounds(&self) -> Bounds {
        self.borrow().bounds()
    }

    fn smallest(&self) -> Option<Smallest> {
        Some(self.borrow().clone())
    }
}

/// When a search may end.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    /// Once the least size is proven.
    Smallest,
    /// Also at the first set that has a smaller partition than S.
    SmallerThanS,
}

impl Counter<'_> {
    /// The smallest partition of a set associated to S, on one thread. A search that is stopped
    /// gives the best set so far and a lower bound. The watcher's bounds are those on the size.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(9..14)?;
    /// let smallest = antiatom::Counter::new().smallest(&s);
    /// assert_eq!((smallest.size, s.as_set().partition_size()), (31, 32));
    /// assert_eq!(smallest.is_lambda_minimal(), Some(false));
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn smallest(&mut self, s: &Semigroup) -> Smallest {
        self.minimise(s, Goal::Smallest)
    }

    /// Whether S is λ-minimal: no associated set has a smaller partition than S itself. This can be
    /// quicker than [`Self::smallest`], as it ends at the first set that has.
    pub fn is_lambda_minimal(&mut self, s: &Semigroup) -> Result<bool, StopReason> {
        let best = self.minimise(s, Goal::SmallerThanS);
        let reason = || best.stopped.expect("only a stop leaves the question open");
        best.is_lambda_minimal().ok_or_else(reason)
    }

    fn minimise(&mut self, s: &Semigroup, goal: Goal) -> Smallest {
        let best = RefCell::new(Smallest::of_itself(s));
        let outcome = self.run_single_threaded(s, &best, |meter| match s.largest_gap {
            ..128 => BranchAndBound::<Fixed<2>>::new(s, &best, goal).run(s, meter),
            128..320 => BranchAndBound::<Fixed<5>>::new(s, &best, goal).run(s, meter),
            _ => BranchAndBound::<NumberSet>::new(s, &best, goal).run(s, meter),
        });
        let mut best = best.into_inner();
        if let Err(stopped) = outcome
            && !best.is_exact()
        {
            best.stop(stopped.reason);
        }
        best
    }
}

/// A state with its lower bound. Its cheapest cut violates the condition of `p`.
struct Branching<B> {
    node: Node<B>,
    bound: u64,
    p: u32,
}

struct BranchAndBound<'a, B> {
    cells: Cells<B>,
    void: B,
    best: &'a RefCell<Smallest>,
    goal: Goal,
    /// The states to resume at, by bound and then by age.
    waiting: BTreeMap<(u64, u64), Box<Branching<B>>>,
    age: u64,
}

impl<'a, B: Bits> BranchAndBound<'a, B> {
    fn new(s: &Semigroup, best: &'a RefCell<Smallest>, goal: Goal) -> Self {
        Self {
            cells: Cells::new(s, false),
            void: B::from_set(&s.void),
            best,
            goal,
            waiting: BTreeMap::new(),
            age: 0,
        }
    }

    fn run(mut self, s: &Semigroup, meter: &mut Meter) -> Result<(), StopReason> {
        if let Some(root) = self.examine(Node::root(s), meter)? {
            self.postpone(root);
        }
        while let Some((_, state)) = self.waiting.pop_first() {
            if state.bound >= self.best_size() {
                break;
            }
            let lower = self.best.borrow().lower.max(state.bound);
            self.best.borrow_mut().lower = lower;
            self.dive(*state, meter)?;
            if self.may_end_early() {
                return Ok(());
            }
        }
        let mut best = self.best.borrow_mut();
        best.lower = best.size;
        Ok(())
    }

    /// Follows the cheapest branch down to a leaf. The other branches are queued if there is room,
    /// and otherwise searched now.
    fn dive(&mut self, from: Branching<B>, meter: &mut Meter) -> Result<(), StopReason> {
        let (mut stack, mut branches) = (vec![from], Vec::new());
        while let Some(Branching { mut node, bound, p }) = stack.pop()
            && !self.may_end_early()
        {
            if bound >= self.best_size() {
                continue;
            }
            let bytes = node.bytes();
            meter.check_stack(stack.len(), bytes)?;
            let x = branch_element(&node, p);
            // Weights can be ignored, since conjugate sets have partitions of the same size.
            branch(&mut node, x, |other, _| branches.push(other));
            branches.push(node);

            let start = stack.len();
            for node in branches.drain(..) {
                if let Some(state) = self.examine(node, meter)? {
                    // The cheapest branch ends on top.
                    let dearer = stack[start..].partition_point(|other| other.bound >= state.bound);
                    stack.insert(start + dearer, state);
                }
            }
            let waiting = self.waiting.len();
            if stack.len() > start
                && waiting < MAX_WAITING
                && meter.check_stack(waiting, bytes).is_ok()
            {
                for state in stack.drain(start..stack.len() - 1) {
                    self.postpone(state);
                }
            }
        }
        Ok(())
    }

    /// Narrows `node` to the sets that beat the best so far. Returns `None` if that leaves nothing to
    /// branch on.
    fn examine(
        &mut self,
        mut node: Node<B>,
        meter: &mut Meter,
    ) -> Result<Option<Branching<B>>, StopReason> {
        let Some(cut) = self.narrow(&mut node, meter)? else {
            return Ok(None);
        };
        let held = cut.held(&node.free);
        if let Some(p) = node.hardest_violated(&held, meter)? {
            meter.step(capacity::steps(&node, &self.cells))?;
            let bound = capacity::lower_bound(&node, &self.cells, meter)?;
            return Ok((bound < self.best_size()).then_some(Branching { node, bound, p }));
        }
        let selection = node.inside.or(&held).and(&self.void).to_set();
        let mut best = self.best.borrow_mut();
        (best.size, best.selection) = (cut.size, selection);
        Ok(None)
    }

    fn narrow(&self, node: &mut Node<B>, meter: &mut Meter) -> Result<Option<Cut>, StopReason> {
        let Some(most) = self.best_size().checked_sub(1) else {
            return Ok(None);
        };
        loop {
            meter.step(2 * node.open.len() + self.cells.steps)?;
            if matches!(node.propagate(meter)?, Status::Dead) {
                return Ok(None);
            }
            let before = node.free.len();
            let cut = self.cells.fit(node, most);
            if node.free.len() == before {
                return Ok(cut);
            }
        }
    }

    fn postpone(&mut self, state: Branching<B>) {
        self.age += 1;
        self.waiting
            .insert((state.bound, self.age), Box::new(state));
    }

    /// The size to beat.
    fn best_size(&self) -> u64 {
        self.best.borrow().size
    }

    fn may_end_early(&self) -> bool {
        self.goal == Goal::SmallerThanS && !self.best.borrow().selection.is_empty()
    }
}
