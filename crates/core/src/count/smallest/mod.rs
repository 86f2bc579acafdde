//! The smallest partition over all associated sets, by branch and bound.
//!
//! A state's [cheapest cut](cells) bounds its solutions. If that cut is associated, it is
//! the best of them; otherwise the bound is [sharpened](capacity), and the search branches
//! on a condition that the cut breaks. It always resumes at the state with the least bound, so that
//! the proven lower bound rises, and dives from there to a leaf, so that good sets turn up early.

pub(super) mod capacity;
pub(super) mod cells;

use super::search::bits::{Bits, Fixed};
use super::search::meter::Meter;
use super::search::moves::{branch, branch_element};
use super::search::node::{Node, Status};
use super::{Bounds, Counter, Halt};
use crate::{NumberSet, Semigroup};
use cells::{Cells, Cut};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::ControlFlow;

/// Past this many waiting states the search goes depth first, which needs no more memory. Unless
/// memory is shorter still, the same set is therefore found on every platform.
const MOST_WAITING: usize = 1 << 16;

/// The smallest partition that a search found. It is the smallest of all if [`Self::is_exact`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Smallest {
    /// Its number of cells.
    pub size: u64,
    /// T ∖ S for a set that has it. It is empty unless that set beats S itself.
    pub selection: NumberSet,
    /// It is proven that no associated set has fewer cells.
    pub lower: u64,
    /// Why the search ended early, if it did.
    pub halt: Option<Halt>,
}

impl Smallest {
    /// Whether `size` is proven to be the least.
    pub fn is_exact(&self) -> bool {
        self.lower == self.size
    }

    /// Whether no associated set has a smaller partition than S, or `None` if that is still open.
    pub fn is_lambda_minimal(&self) -> Option<bool> {
        if self.selection.is_empty() {
            self.is_exact().then_some(true)
        } else {
            Some(false)
        }
    }

    /// What is known before any search.
    fn of_itself(s: &Semigroup) -> Self {
        Self {
            size: s.as_set().partition_size(),
            selection: NumberSet::new(),
            // Each gap of S is the hook length of a cell.
            lower: s.genus() as u64,
            halt: None,
        }
    }
}

/// Hears of each better set and each better bound. `Break` ends the search.
type Listener<'a> = &'a mut dyn FnMut(&Smallest) -> ControlFlow<()>;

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
        self.smallest_reporting(s, &mut |_| ControlFlow::Continue(()))
    }

    /// [`Self::smallest`], for a caller who must have each improvement as it comes.
    #[doc(hidden)]
    pub fn smallest_reporting(&mut self, s: &Semigroup, listener: Listener) -> Smallest {
        let best = RefCell::new(Smallest::of_itself(s));
        let bounds = || Bounds {
            lower: best.borrow().lower.into(),
            upper: best.borrow().size.into(),
        };
        let outcome = self.alone(s, &bounds, |meter| match s.top {
            ..128 => Descent::<Fixed<2>>::new(s, &best, listener).run(s, meter),
            #[cfg(not(target_family = "wasm"))]
            128..320 => Descent::<Fixed<5>>::new(s, &best, listener).run(s, meter),
            _ => Descent::<NumberSet>::new(s, &best, listener).run(s, meter),
        });
        let mut best = best.into_inner();
        best.halt = outcome.err().filter(|_| !best.is_exact());
        best
    }
}

impl Semigroup {
    /// Whether S is λ-minimal: no associated set has a smaller partition. It ends at the first that
    /// has. Every few milliseconds `watcher` is told the steps so far, and `Break` stops the work.
    pub fn is_lambda_minimal(
        &self,
        mut watcher: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<bool, Halt> {
        let mut until_beaten = |best: &Smallest| {
            if best.selection.is_empty() {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        let best = Counter::new()
            .watch(|progress| watcher(progress.steps()))
            .smallest_reporting(self, &mut until_beaten);
        best.is_lambda_minimal()
            .ok_or(best.halt.unwrap_or(Halt::Asked))
    }
}

/// A state whose cheapest cut breaks the condition of `p`.
struct Branching<B> {
    node: Node<B>,
    bound: u64,
    p: u32,
}

struct Descent<'a, B> {
    cells: Cells<B>,
    void: B,
    best: &'a RefCell<Smallest>,
    listener: Listener<'a>,
    /// The states to resume at, by bound and then by age.
    waiting: BTreeMap<(u64, u64), Box<Branching<B>>>,
    age: u64,
}

impl<'a, B: Bits> Descent<'a, B> {
    fn new(s: &Semigroup, best: &'a RefCell<Smallest>, listener: Listener<'a>) -> Self {
        Self {
            cells: Cells::new(s, false),
            void: B::from_set(&s.void),
            best,
            listener,
            waiting: BTreeMap::new(),
            age: 0,
        }
    }

    fn run(mut self, s: &Semigroup, meter: &mut Meter) -> Result<(), Halt> {
        // The listener first hears of S itself.
        self.improve(|_| {})?;
        if let Some(root) = self.examine(Node::root(s), meter)? {
            self.postpone(root);
        }
        while let Some((_, state)) = self.waiting.pop_first() {
            if state.bound >= self.record() {
                break;
            }
            if state.bound > self.best.borrow().lower {
                self.improve(|best| best.lower = state.bound)?;
            }
            self.dive(*state, meter)?;
        }
        let mut best = self.best.borrow_mut();
        best.lower = best.size;
        Ok(())
    }

    /// Follows the cheapest branch down to a leaf. The others wait if there is room, and are
    /// searched now if there is none.
    fn dive(&mut self, from: Branching<B>, meter: &mut Meter) -> Result<(), Halt> {
        let (mut stack, mut branches) = (vec![from], Vec::new());
        while let Some(Branching { mut node, bound, p }) = stack.pop() {
            if bound >= self.record() {
                continue;
            }
            let bytes = node.bytes();
            meter.hold(stack.len(), bytes)?;
            let x = branch_element(&node, p);
            // A branch that stands for its dual too needs no second look: the sizes are the same.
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
            if stack.len() > start && waiting < MOST_WAITING && meter.hold(waiting, bytes).is_ok() {
                for state in stack.drain(start..stack.len() - 1) {
                    self.postpone(state);
                }
            }
        }
        Ok(())
    }

    /// Narrows `node` to the sets that beat the record. `None` if that settles it.
    fn examine(
        &mut self,
        mut node: Node<B>,
        meter: &mut Meter,
    ) -> Result<Option<Branching<B>>, Halt> {
        let Some(cut) = self.narrow(&mut node, meter)? else {
            return Ok(None);
        };
        let held = cut.held(&node.free);
        if let Some(p) = node.hardest_broken(&held, meter)? {
            meter.step(capacity::steps(&node, &self.cells))?;
            let bound = capacity::floor(&node, &self.cells, meter)?;
            return Ok((bound < self.record()).then_some(Branching { node, bound, p }));
        }
        let selection = node.inside.or(&held).and(&self.void).to_set();
        self.improve(|best| (best.size, best.selection) = (cut.size, selection))?;
        Ok(None)
    }

    fn narrow(&self, node: &mut Node<B>, meter: &mut Meter) -> Result<Option<Cut>, Halt> {
        let Some(most) = self.record().checked_sub(1) else {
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
    fn record(&self) -> u64 {
        self.best.borrow().size
    }

    fn improve(&mut self, change: impl FnOnce(&mut Smallest)) -> Result<(), Halt> {
        change(&mut self.best.borrow_mut());
        Halt::if_break((self.listener)(&self.best.borrow()))
    }
}
