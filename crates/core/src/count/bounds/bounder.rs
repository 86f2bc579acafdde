//! Decides how much of the calling thread's time goes to the [`Refinement`] of the bounds, and runs
//! it.

use super::forecast::Forecast;
use super::refinement::{Query, Refinement};
use super::{Bounds, chain_bound};
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::driver::Term;
use crate::count::search::exact::{Exact, as_count};
use crate::count::search::meter::{Meter, Report};
use crate::count::search::node::Node;
use crate::count::threads::config::SearchConfig;
use crate::count::threads::plan::Plan;
use crate::count::threads::searcher::Searcher;
use num_bigint::BigUint;
use std::cell::RefCell;

/// The count runs this many steps for each step spent on bounds.
const SPENT_PER_STEP: u64 = 20;

/// For a long count, bounds get their time early: one step for this many of its forecast steps.
const FORECAST_PER_STEP: u64 = 40;

/// Even so, bounds get at most this many steps for each step that the count has run.
const MAX_PER_SPENT: u64 = 16;

/// A turn shorter than this many word operations is not worth starting.
const MIN_TURN: u64 = 1 << 19;

/// A query whose count is under way.
#[derive(Clone)]
struct Attempt {
    query: Query,
    stack: Vec<Term<NumberSet>>,
    counted: Exact,
}

/// The count is `constant` times the number of solutions of `root`.
pub(crate) struct Bounder {
    constant: BigUint,
    root: Node<NumberSet>,
    /// The number of parts that share the forecast work.
    parts: u64,
    /// Created at the first turn, which most counts never reach.
    refinement: RefCell<Option<Refinement>>,
    effort: RefCell<Effort>,
}

struct Effort {
    forecast: Forecast,
    attempt: Option<Attempt>,
    used: u64,
    /// The least length of the next turn. It is raised when a turn has been too short for its count.
    needed: u64,
}

impl Bounder {
    /// For a plan that is new and whole. `None` if it has no task, so that its count is known.
    pub fn new(plan: &Plan, parts: u32) -> Option<Self> {
        let root = plan.remainder()?;
        let effort = Effort {
            forecast: Forecast::default(),
            attempt: None,
            used: 0,
            needed: 0,
        };
        Some(Self {
            constant: plan.constant.clone(),
            root,
            parts: parts.into(),
            refinement: None.into(),
            effort: effort.into(),
        })
    }

    pub fn bounds(&self, multiplicity: u32) -> Bounds {
        let (lower, upper) = self
            .refinement
            .borrow()
            .as_ref()
            .map(Refinement::bounds)
            .unwrap_or_default();
        let upper = match upper {
            Some(upper) => as_count(upper),
            None => chain_bound(self.root.free.words(), multiplicity),
        };
        Bounds {
            lower: as_count(lower) * &self.constant,
            upper: upper * &self.constant,
        }
    }

    /// Works on the bounds for the steps that are due to them, now that the count has run `spent`
    /// steps.
    pub fn take_turn(
        &self,
        spent: u64,
        search: &mut dyn Searcher,
        config: &SearchConfig,
        report: Report,
    ) -> Result<(), StopReason> {
        let effort = &mut *self.effort.borrow_mut();
        let forecast = config.steps(effort.forecast.operations().unwrap_or(0)) / self.parts;
        let due =
            (forecast / FORECAST_PER_STEP).clamp(spent / SPENT_PER_STEP, spent * MAX_PER_SPENT);
        let length = due.saturating_sub(effort.used);
        if length < effort.needed.max(config.steps(MIN_TURN)) {
            return Ok(());
        }

        // A count of ideals cannot pause, and may be far harder than the main count. So the turn asks
        // for a pause halfway through, and is aborted at its end.
        let meter = config.meter(report).pausing_after(length / 2);
        let mut meter = meter.giving_up_after(length);
        let outcome = self.work(effort, search, &mut meter);
        effort.used += meter.spent();
        effort.needed = match outcome {
            Ok(()) => 0,
            Err(StopReason::MemoryLimit) => u64::MAX,
            Err(_) => 2 * length,
        };
        meter.stopped()
    }

    fn work(
        &self,
        effort: &mut Effort,
        search: &mut dyn Searcher,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        while !meter.is_pausing() {
            if effort.forecast.operations().is_none() {
                effort.forecast.dive(&self.root, meter)?;
                continue;
            }
            // Work on a copy, so that an aborted turn leaves the attempt as it was.
            let mut attempt = match &effort.attempt {
                Some(attempt) => attempt.clone(),
                None => match self.next_attempt(meter)? {
                    Some(attempt) => attempt,
                    None => break,
                },
            };
            attempt.counted += &search.resume(&mut attempt.stack, meter)?;
            effort.attempt = None;
            if !attempt.stack.is_empty() {
                effort.attempt = Some(attempt);
            } else if let Some(refinement) = &mut *self.refinement.borrow_mut() {
                refinement.answer(attempt.query, attempt.counted);
            }
        }
        Ok(())
    }

    fn next_attempt(&self, meter: &mut Meter) -> Result<Option<Attempt>, StopReason> {
        // The watcher may read the bounds while the refinement is being built, so it must not be
        // borrowed then.
        if self.refinement.borrow().is_none() {
            self.refinement
                .replace(Some(Refinement::new(&self.root, meter)?));
        }
        let refinement = self.refinement.borrow();
        let refinement = refinement.as_ref().expect("it was just made");
        let Some(query) = refinement.query() else {
            return Ok(None);
        };
        let stack = refinement
            .state(query, meter)?
            .into_iter()
            .map(Term::from)
            .collect();
        Ok(Some(Attempt {
            query,
            stack,
            counted: Exact::default(),
        }))
    }
}
