//! The stages of a count: plan, search, bounds, result.

use super::bounds::Bounds;
use super::bounds::bounder::Bounder;
use super::bounds::ceiling::Ceiling;
use super::constrained::pruner::Pruner;
use super::constrained::self_conjugate::SelfConjugateSearch;
use super::parts::cut::{CUT_BYTES, keep_part};
use super::progress::Stage;
use super::search::meter::{Meter, Report};
use super::search::width::at_width;
use super::sizes::search::SizeSearch;
use super::threads::config::SearchConfig;
use super::threads::job::Job;
use super::threads::plan::Plan;
use super::threads::searcher::Searcher;
use super::{Assignment, Checkpoint, Constraints, Counter, StopReason, Stopped};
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
        let setup = SETUP_STEPS + request.s.maximal.len() as u64;
        if request.constraints.is_only_pins() {
            self.monitor.begin(setup);
            self.solve_main(request)
        } else {
            self.begin_other_search(setup);
            self.solve_restricted(request)
        }
    }

    fn solve_main(&mut self, request: Request) -> Result<Plan, Stopped> {
        let (s, monitor) = (request.s, &mut self.monitor);
        let config = SearchConfig::new(s, &monitor.limits);
        let searchers = self.searchers.prepare(s, &config);

        // Plan. Split the count into independent factors, and count the small ones at once. Each large
        // one becomes a task.
        let stack_bytes = request.planning_bytes(&config);
        let (plan, bounder) =
            monitor.run_metered(s.largest_gap, stack_bytes, &request, |meter| {
                let whole = searchers[0].plan(s, &request.constraints.pins, meter)?;
                let bounder = Bounder::new(&whole, request.position().1);
                Ok((request.own_tasks(whole, meter)?, bounder))
            })?;
        let Some(bounder) = bounder else {
            return Ok(plan);
        };

        // Search. The threads share out the tasks and work through them.
        let job = Job::new(plan, &config);
        let bounds = || request.with_corollary_3_7(bounder.bounds(s.multiplicity()));

        // Bounds. Between its turns at the search, the calling thread tightens the bounds that a watcher
        // sees and a stop returns.
        let has_bounds_work = monitor.wants_bounds() && request.is_first_part();
        let mut between_turns = |spent, searcher: &mut dyn Searcher, report: Report| {
            if has_bounds_work {
                bounder.take_turn(spent, searcher, &config, report)?;
            }
            Ok(())
        };
        let running = request.running(&job, &bounds);
        job.run(searchers, monitor, &running, &mut between_turns)?;

        // Result. Every task has been added to the sum of its factor.
        Ok(job.snapshot())
    }

    /// The same stages with `self_conjugate` or `max_size`. These tie all elements together, so there
    /// are no factors. The upper bound comes from the count without them.
    fn solve_restricted(&mut self, request: Request) -> Result<Plan, Stopped> {
        let (s, constraints, monitor) = (request.s, request.constraints, &mut self.monitor);
        let config = SearchConfig::new(s, &monitor.limits);
        let Some(root) = constraints.root(s) else {
            return Ok(Plan::constant(BigUint::ZERO));
        };
        let stack_bytes = request.planning_bytes(&config);
        let plan = monitor.run_metered(s.largest_gap, stack_bytes, &request, |meter| {
            request.own_tasks(Plan::whole(root), meter)
        })?;

        let job = Job::new(plan, &config);
        let ceiling = Ceiling::new(s, &constraints.pins);
        let bounds = || ceiling.lowering(request.bounds());
        let has_bounds_work = monitor.wants_bounds() && request.is_first_part();
        let mut between_turns = |spent, _: &mut dyn Searcher, report: Report| {
            if has_bounds_work {
                ceiling.attempt_if_due(spent, &config, report)?;
            }
            Ok(())
        };
        // A part may be saved, and a checkpoint holds only the queue. So a part keeps no backlog.
        let may_put_off = request.assignment.is_none();
        let mut searchers = at_width!(s.largest_gap, B => match constraints.max_size {
            Some(_) => SizeSearch::<B>::for_each_thread(s, constraints, None, may_put_off, &config),
            None => config.for_each_thread(|| {
                SelfConjugateSearch::<B>::new(&config.multiples, config.cache_bytes)
            }),
        });
        let running = request.running(&job, &bounds);
        job.run(&mut searchers, monitor, &running, &mut between_turns)?;
        Ok(job.snapshot())
    }
}

/// What to count: the associated sets of S that meet the constraints, or one part of that count.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    s: &'a Semigroup,
    constraints: &'a Constraints,
    assignment: Option<&'a Assignment<'a>>,
}

impl<'a> Request<'a> {
    pub fn whole(s: &'a Semigroup, constraints: &'a Constraints) -> Self {
        Self {
            s,
            constraints,
            assignment: None,
        }
    }

    pub fn part(assignment: &'a Assignment<'a>) -> Self {
        Self {
            s: assignment.s,
            constraints: &assignment.constraints,
            assignment: Some(assignment),
        }
    }

    /// Which part this is, from 1, and how many parts there are.
    fn position(&self) -> (u32, u32) {
        let problem = self.assignment.map(|assignment| &assignment.problem);
        problem.map_or((1, 1), |problem| (problem.part, problem.parts))
    }

    /// Of a count in parts, only part 1 spends time on the bounds.
    fn is_first_part(&self) -> bool {
        self.position().0 == 1
    }

    /// Every part must make the same plan, so for parts the memory limit must not affect it.
    fn planning_bytes(&self, config: &SearchConfig) -> usize {
        match self.position() {
            (_, 1) => config.stack_bytes,
            _ => CUT_BYTES,
        }
    }

    /// From the plan of the whole count: a part keeps only its own tasks, and a checkpoint replaces
    /// them.
    fn own_tasks(&self, mut plan: Plan, meter: &mut Meter) -> Result<Plan, StopReason> {
        if let Some(checkpoint) = self.assignment.and_then(|given| given.checkpoint.as_ref())
            && !plan.tasks.is_empty()
        {
            return Ok(checkpoint.plan(self.s));
        }
        if self.position().1 > 1 {
            let pruner = Pruner::new(self.s, self.constraints);
            keep_part(&mut plan, self.position(), &pruner, meter)?;
        }
        Ok(plan)
    }

    fn running(self, job: &'a Job<'a>, bounds: &'a dyn Fn() -> Bounds) -> Running<'a> {
        Running {
            request: self,
            job,
            bounds,
        }
    }

    /// Raises the lower bound to 2^κ, by Corollary 3.7. That holds only for all the sets.
    fn with_corollary_3_7(&self, mut bounds: Bounds) -> Bounds {
        if *self.constraints == Constraints::default() {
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
        self.with_corollary_3_7(self.constraints.bounds_without_search(self.s))
    }
}

/// A count whose tasks are being worked through.
struct Running<'a> {
    request: Request<'a>,
    job: &'a Job<'a>,
    /// The bounds that are worked out beside the search.
    bounds: &'a dyn Fn() -> Bounds,
}

impl Stage for Running<'_> {
    fn bounds(&self) -> Bounds {
        let Bounds { lower, upper } = (self.bounds)();
        let lower = lower.max(self.job.proven());
        Bounds { lower, upper }
    }

    fn fraction(&self) -> f64 {
        self.job.fraction()
    }

    fn splits_well(&self) -> bool {
        !self.job.workload().has_costly_leaves()
    }

    fn checkpoint(&self) -> Option<Checkpoint> {
        let Assignment { s, problem, .. } = self.request.assignment?;
        Some(Checkpoint::of(&self.job.snapshot(), s, problem))
    }
}
