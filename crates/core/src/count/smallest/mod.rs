//! The smallest partition over all associated sets, by branch and bound.
//!
//! The [cheapest cut](cells) of a state is a lower bound on the sizes of its solutions. If that cut
//! is associated, it is the best of them. Otherwise the bound is [tightened](capacity), and the
//! search branches on a condition that the cut violates.
//!
//! The search is best-first: each short turn starts from the state with the least bound, so that the
//! proven lower bound rises. From there it goes depth first, so that good sets are found early.

mod best;
pub(super) mod capacity;
pub(super) mod cells;
mod result;

pub use result::Smallest;

use super::progress::Stage;
use super::search::bits::{Bits, Fixed};
use super::search::driver::{Finding, Question, Term, advance};
use super::search::exact::Exact;
use super::search::meter::{Meter, Report};
use super::search::moves::{Move, best_element};
use super::search::node::{Node, Status};
use super::search::width::at_width;
use super::threads::config::SearchConfig;
use super::threads::job::{Job, nothing};
use super::threads::plan::Plan;
use super::threads::searcher::{Searcher, with_bits};
use super::{Bounds, Counter, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use best::{Best, Goal};
use cells::{Cells, Cut};

impl Counter<'_> {
    /// The smallest partition of a set associated to S. A search that is stopped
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
        self.begin_other_search(0);
        let best = Best::new(s, goal);
        let (mut found, outcome) = match self.search_briefly(s, &best) {
            Ok(true) => (best.with_bound(u64::MAX), Ok(())),
            Ok(false) => self.search_on_threads(s, &best),
            Err(stopped) => (best.found(), Err(stopped)),
        };
        if let Err(stopped) = outcome
            && !found.is_exact()
        {
            found.stop(stopped.reason);
        }
        found
    }

    /// Whether F fits in two words, and the search ends before the meter's first report. Most rows of
    /// a census do, and a job would take longer to set up. Otherwise only the best set is kept.
    fn search_briefly(&mut self, s: &Semigroup, best: &Best) -> Result<bool, Stopped> {
        if s.largest_gap >= 2 * u64::BITS {
            return Ok(false);
        }
        let mut stack = Vec::new();
        let stack_bytes = self.memory_share();
        let search = |report: Report| {
            let meter = Meter::new(s.largest_gap, stack_bytes, report);
            let meter = &mut meter.pausing_after(1);
            stack.push(Node::root(s).into());
            advance(
                &mut BranchAndBound::<Fixed<2>>::new(s, best),
                &mut stack,
                meter,
            )?;
            Ok(meter.unreported())
        };
        self.monitor.run(s.largest_gap, best, search)?;
        Ok(stack.is_empty())
    }

    fn search_on_threads(&mut self, s: &Semigroup, best: &Best) -> (Smallest, Result<(), Stopped>) {
        let config = SearchConfig::new(s, self.limits());
        let mut searchers = at_width!(s.largest_gap, B => {
            config.for_each_thread(|| BranchAndBound::<B>::new(s, best))
        });
        let running = Running {
            job: Job::new(Plan::whole(Node::root(s)), &config).best_first(),
            best,
        };
        let outcome = running
            .job
            .run(&mut searchers, &mut self.monitor, &running, &mut nothing);
        (running.so_far(), outcome)
    }
}

/// A search under way. The priority of each of its tasks is a lower bound on the sizes there.
struct Running<'a> {
    job: Job<'a>,
    best: &'a Best<'a>,
}

impl Running<'_> {
    fn so_far(&self) -> Smallest {
        // The queue is read first, since a set that is found later comes from a task in it.
        let unsearched = self.job.least_priority().unwrap_or(u64::MAX);
        self.best.with_bound(unsearched)
    }
}

impl Stage for Best<'_> {
    fn bounds(&self) -> Bounds {
        self.found().bounds()
    }

    fn smallest(&self) -> Option<Smallest> {
        Some(self.found())
    }
}

impl Stage for Running<'_> {
    fn bounds(&self) -> Bounds {
        self.so_far().bounds()
    }

    fn smallest(&self) -> Option<Smallest> {
        Some(self.so_far())
    }
}

struct BranchAndBound<'a, B> {
    cells: Cells<B>,
    best: &'a Best<'a>,
}

impl<B: Bits> Searcher for BranchAndBound<'_, B> {
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        with_bits(stack, |stack| advance(self, stack, meter))
    }

    fn priority(
        &mut self,
        node: &Node<NumberSet>,
        meter: &mut Meter,
    ) -> Result<Option<u64>, StopReason> {
        let node = &mut node.converted();
        match self.narrow(node, meter)? {
            Some(_) => self.bound(node, meter),
            None => Ok(None),
        }
    }
}

impl<B: Bits> Question<B> for BranchAndBound<'_, B> {
    /// Weights are ignored, since conjugate sets have partitions of the same size.
    fn examine(
        &mut self,
        Term { node, .. }: &mut Term<B>,
        meter: &mut Meter,
    ) -> Result<Finding<B>, StopReason> {
        let Some(cut) = self.narrow(node, meter)? else {
            return Ok(Finding::Pruned);
        };
        let held = cut.held(&node.free);
        let next = match node.hardest_violated(&held, meter)? {
            Some(p) => self.bound(node, meter)?.map(|_| best_element(node, p)),
            None => {
                self.best.offer(cut.size, &node.inside.or(&held).to_set());
                // Elements stay free only if another cut is just as cheap.
                self.narrow(node, meter)?.and(node.free.first())
            }
        };
        let Some(x) = next else {
            return Ok(Finding::Pruned);
        };
        // The branch that goes against the cut meets the conditions sooner, so it is searched first.
        let mut branches = Move::Branch(x).outcomes(node.clone(), meter)?;
        branches.sort_by_key(|branch| branch.inside.contains(x) != held.contains(x));
        let terms = branches.into_iter().map(Term::from).collect();
        Ok(Finding::Partial(Exact::default(), terms))
    }
}

impl<'a, B: Bits> BranchAndBound<'a, B> {
    fn new(s: &Semigroup, best: &'a Best<'a>) -> Self {
        let cells = Cells::new(s, false);
        Self { cells, best }
    }

    /// Narrows `node` to the sets that may replace the best so far, and returns its cheapest cut. `None`
    /// if there is no such set.
    fn narrow(&self, node: &mut Node<B>, meter: &mut Meter) -> Result<Option<Cut>, StopReason> {
        let Some(most) = self.best.size_wanted() else {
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

    /// A lower bound on the sizes in a narrowed state, or `None` if they are all too large.
    fn bound(&self, node: &Node<B>, meter: &mut Meter) -> Result<Option<u64>, StopReason> {
        meter.step(capacity::steps(node, &self.cells))?;
        let bound = capacity::lower_bound(node, &self.cells, meter)?;
        let wanted = self.best.size_wanted();
        Ok(wanted.filter(|&most| bound <= most).map(|_| bound))
    }
}
