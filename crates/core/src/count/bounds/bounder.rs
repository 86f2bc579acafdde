//! Gives the [`Squeeze`] its share of the calling thread's time.

use super::forecast::Forecast;
use super::squeeze::{Question, Squeeze};
use super::{Bounds, chain_bound};
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::parts::config::SearchConfig;
use crate::count::parts::plan::Plan;
use crate::count::parts::searcher::Searcher;
use crate::count::search::Term;
use crate::count::search::exact::{Exact, as_count};
use crate::count::search::meter::{Meter, Report};
use crate::count::search::node::Node;
use num_bigint::BigUint;
use std::cell::{Cell, RefCell};

/// Bounds get one step for this many of the count: those that it has made, or those forecast.
const SPENT_PER_STEP: u64 = 20;
const FORECAST_PER_STEP: u64 = 40;

/// However long the forecast, the count keeps one step for this many of the bounds.
const MOST_PER_SPENT: u64 = 16;

/// The word operations of the shortest turn that is worth starting.
const SHORTEST_TURN: u64 = 1 << 19;

/// A question whose count is under way.
#[derive(Clone)]
struct Attempt {
    question: Question,
    stack: Vec<Term<NumberSet>>,
    counted: Exact,
}

/// The count is `constant` times the number of solutions of `root`.
pub(crate) struct Bounder {
    constant: BigUint,
    root: Node<NumberSet>,
    /// The number of parts that share the forecast work.
    parts: u64,
    /// Made at the first turn, which most counts never reach.
    squeeze: RefCell<Option<Squeeze>>,
    effort: RefCell<Effort>,
}

struct Effort {
    forecast: Forecast,
    attempt: Option<Attempt>,
    used: u64,
    /// A turn was cut off, so only one of this many steps is worth trying.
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
            squeeze: None.into(),
            effort: effort.into(),
        })
    }

    pub fn bounds(&self, multiplicity: u32) -> Bounds {
        let (lower, upper) = self
            .squeeze
            .borrow()
            .as_ref()
            .map(Squeeze::bounds)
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

    /// Uses the time that is due to the bounds, now that the count has made `spent` steps.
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
            (forecast / FORECAST_PER_STEP).clamp(spent / SPENT_PER_STEP, spent * MOST_PER_SPENT);
        let length = due.saturating_sub(effort.used);
        if length < effort.needed.max(config.steps(SHORTEST_TURN)) {
            return Ok(());
        }

        // A count of ideals cannot pause, and may be far harder than the count itself. So the
        // turn asks for a pause halfway, and is cut off at its end.
        let (pause, mut used, mut stopped) = (Cell::new(false), 0, Ok(()));
        let mut timed = |steps| {
            used += steps;
            pause.set(used >= length / 2);
            stopped = report(steps);
            if used > length {
                Err(StopReason::TimeLimit)
            } else {
                stopped
            }
        };
        let mut meter = config.meter(&mut timed);
        let outcome = self.work(effort, search, &config.multiples, &pause, &mut meter);
        let unreported = meter.unreported();
        effort.used += used + unreported;
        effort.needed = match outcome {
            Ok(()) => 0,
            Err(StopReason::MemoryLimit) => u64::MAX,
            Err(_) => 2 * length,
        };
        stopped
    }

    fn work(
        &self,
        effort: &mut Effort,
        search: &mut dyn Searcher,
        multiples: &NumberSet,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        while !pause.get() {
            if effort.forecast.operations().is_none() {
                effort.forecast.dive(&self.root, meter)?;
                continue;
            }
            // Work on a copy, so that a cut-off leaves the attempt as it was.
            let mut attempt = match &effort.attempt {
                Some(attempt) => attempt.clone(),
                None => match self.next_attempt(meter)? {
                    Some(attempt) => attempt,
                    None => break,
                },
            };
            attempt.counted += &search.resume(&mut attempt.stack, multiples, pause, meter)?;
            effort.attempt = None;
            if !attempt.stack.is_empty() {
                effort.attempt = Some(attempt);
            } else if let Some(squeeze) = &mut *self.squeeze.borrow_mut() {
                squeeze.answer(attempt.question, attempt.counted);
            }
        }
        Ok(())
    }

    fn next_attempt(&self, meter: &mut Meter) -> Result<Option<Attempt>, StopReason> {
        // The watcher may ask for the bounds while it is made, so it must not be borrowed then.
        if self.squeeze.borrow().is_none() {
            self.squeeze.replace(Some(Squeeze::new(&self.root, meter)?));
        }
        let squeeze = self.squeeze.borrow();
        let squeeze = squeeze.as_ref().expect("it was just made");
        let Some(question) = squeeze.question() else {
            return Ok(None);
        };
        let stack = squeeze
            .state(question, meter)?
            .into_iter()
            .map(Term::from)
            .collect();
        Ok(Some(Attempt {
            question,
            stack,
            counted: Exact::default(),
        }))
    }
}
