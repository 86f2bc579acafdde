//! The stages of a count: plan, search, bounds, result.

use super::bounds::bounder::Bounder;
use super::bounds::{Bounds, chain_bound};
use super::parts::config::SearchConfig;
use super::parts::job::Job;
use super::parts::plan::{CUT_BYTES, Plan};
use super::parts::searcher::Searcher;
use super::progress::Stage;
use super::search::meter::{Meter, Report};
use super::trial::Trials;
use super::{Assignment, Checkpoint, Counter, Pinned, StopReason, Stopped};
use crate::Semigroup;
use num_bigint::BigUint;

/// Setting up a count takes a few dozen passes over the sets.
const SETUP_STEPS: u64 = 64;

/// Bounds are needed when the time is already up. So κ is computed for them only if that takes at
/// most this many word operations, and otherwise they use κ ≥ 1.
const KAPPA_OPERATIONS: u64 = 1 << 26;

impl Counter<'_> {
    /// Counts the sets of a request. The result is a plan with no task left.
    pub(super) fn solve(&mut self, request: Request) -> Result<Plan, Stopped> {
        let (s, monitor) = (request.s, &mut self.monitor);
        let config = SearchConfig::new(s, &monitor.limits);
        let searchers = self.searchers.prepare(&config);
        monitor.begin(SETUP_STEPS + s.maximal.len() as u64);

        // Plan. Split the count into independent factors, and count the small ones at once. Each large
        // one becomes a task. A part keeps only its own tasks, and a checkpoint replaces them.
        let stack_bytes = request.planning_bytes(&config);
        let (plan, bounder) =
            monitor.run_metered(s.largest_gap, stack_bytes, &request, |meter| {
                request.plan(&mut *searchers[0], &config, meter)
            })?;
        let Some(bounder) = bounder else {
            return Ok(plan);
        };

        // Search. The threads share out the tasks and work through them.
        let search = Search {
            request,
            job: Job::new(plan, self.forced_strategy.unwrap_or_default(), &config),
            bounder,
        };

        // Trials and bounds. Between its turns at the search, the calling thread checks which strategy
        // is quicker. It also tightens the bounds that a watcher sees and a stop returns. Of a count in
        // parts, only part 1 does that.
        let mut trials = Trials::new(search.bounder.root(), &config);
        let has_bounds_work = monitor.wants_bounds() && request.position().0 == 1;
        let mut between_turns = |spent, searcher: &mut dyn Searcher, report: Report| {
            if self.forced_strategy.is_none()
                && let Some(winner) = trials.hold_if_due(spent, report)?
            {
                search.job.adopt(winner);
            }
            if has_bounds_work {
                search.bounder.take_turn(spent, searcher, &config, report)?;
            }
            Ok(())
        };
        monitor.run(s.largest_gap, &search, |report| {
            search.job.run(searchers, &mut between_turns, report)
        })?;

        // Result. Every task has been added to the sum of its factor.
        Ok(search.job.snapshot())
    }
}

/// What to count: the associated sets of S that meet the pins, or one part of that count.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    s: &'a Semigroup,
    pins: &'a Pinned,
    assignment: Option<&'a Assignment<'a>>,
}

impl<'a> Request<'a> {
    pub fn whole(s: &'a Semigroup, pins: &'a Pinned) -> Self {
        Self {
            s,
            pins,
            assignment: None,
        }
    }

    pub fn part(assignment: &'a Assignment<'a>) -> Self {
        Self {
            s: assignment.s,
            pins: &assignment.pins,
            assignment: Some(assignment),
        }
    }

    /// Which part this is, from 1, and how many parts there are.
    fn position(&self) -> (u32, u32) {
        let problem = self.assignment.map(|assignment| &assignment.problem);
        problem.map_or((1, 1), |problem| (problem.part, problem.parts))
    }

    /// Every part must make the same plan, so for parts the memory limit must not affect it.
    fn planning_bytes(&self, config: &SearchConfig) -> usize {
        match self.position() {
            (_, 1) => config.stack_bytes,
            _ => CUT_BYTES,
        }
    }

    /// The tasks of this request, and a bounder for the whole count. There is no bounder if planning
    /// has already finished the count.
    fn plan(
        &self,
        searcher: &mut dyn Searcher,
        config: &SearchConfig,
        meter: &mut Meter,
    ) -> Result<(Plan, Option<Bounder>), StopReason> {
        let (part, parts) = self.position();
        let mut plan = searcher.plan(self.s, self.pins, &config.multiples, meter)?;
        let bounder = Bounder::new(&plan, parts);
        if parts > 1 {
            plan.keep_part(part, parts, meter)?;
        }
        let checkpoint = self.assignment.and_then(|given| given.checkpoint.as_ref());
        if let (Some(checkpoint), Some(_)) = (checkpoint, &bounder) {
            plan = checkpoint.plan(self.s);
        }
        Ok((plan, bounder))
    }

    /// Raises the lower bound to 2^κ, by Corollary 3.7. That holds only if nothing is pinned.
    fn with_corollary_3_7(&self, mut bounds: Bounds) -> Bounds {
        if self.pins.is_empty() {
            let vertices = &self.s.maximal;
            let operations = vertices.len() as u64 * vertices.occupied_words().len() as u64;
            let kappa = match operations {
                ..=KAPPA_OPERATIONS => self.s.gpf().kappa(),
                _ => 1,
            };
            bounds.lower = bounds.lower.max(BigUint::from(1u32) << kappa);
        }
        bounds
    }
}

/// While the plan is made, the bounds are those that need no search.
impl Stage for Request<'_> {
    fn bounds(&self) -> Bounds {
        let pinned = self.pins.inside.union(&self.pins.outside);
        let free = self.s.void.difference(&pinned);
        self.with_corollary_3_7(Bounds {
            lower: BigUint::ZERO,
            upper: chain_bound(free.words(), self.s.multiplicity()),
        })
    }
}

/// A count whose tasks are being worked through.
struct Search<'a> {
    request: Request<'a>,
    job: Job<'a>,
    bounder: Bounder,
}

impl Stage for Search<'_> {
    fn bounds(&self) -> Bounds {
        let bounds = self.bounder.bounds(self.request.s.multiplicity());
        self.request.with_corollary_3_7(bounds)
    }

    fn fraction(&self) -> f64 {
        self.job.fraction()
    }

    fn splits_well(&self) -> bool {
        self.job.strategy() == Default::default()
    }

    fn checkpoint(&self) -> Option<Checkpoint> {
        let Assignment { s, problem, .. } = self.request.assignment?;
        Some(Checkpoint::of(&self.job.snapshot(), s, problem))
    }
}
