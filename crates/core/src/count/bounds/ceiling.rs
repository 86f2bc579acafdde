//! An upper bound for a count with `self_conjugate` or `max_size`: the count without them.

use super::Bounds;
use crate::Semigroup;
use crate::count::search::meter::Report;
use crate::count::solve::Request;
use crate::count::threads::config::SearchConfig;
use crate::count::{Constraints, Counter, Limits, Pinned, Progress, StopReason};
use num_bigint::BigUint;
use std::cell::{Cell, RefCell};
use std::ops::ControlFlow::{Break, Continue};

/// An attempt is made when the search has run this many word operations. Each starts afresh.
const SCHEDULE: [u64; 5] = [1 << 22, 1 << 24, 1 << 26, 1 << 28, 1 << 30];

/// An attempt gets one step for this many that the search has run.
const SPENT_PER_STEP: u64 = 8;

pub(crate) struct Ceiling<'a> {
    s: &'a Semigroup,
    pins: &'a Pinned,
    /// The index of the next attempt in the schedule.
    next: Cell<usize>,
    upper: RefCell<Option<BigUint>>,
}

impl<'a> Ceiling<'a> {
    pub fn new(s: &'a Semigroup, pins: &'a Pinned) -> Self {
        Self {
            s,
            pins,
            next: Cell::new(0),
            upper: RefCell::new(None),
        }
    }

    /// The same bounds, with the upper one lowered to the ceiling.
    pub fn lowering(&self, mut bounds: Bounds) -> Bounds {
        if let Some(upper) = &*self.upper.borrow() {
            bounds.upper = bounds.upper.min(upper.clone());
        }
        bounds
    }

    /// Tries the count, if that is due now that the search has run `spent` steps. An attempt that does
    /// not finish still gives its own upper bound.
    pub fn attempt_if_due(
        &self,
        spent: u64,
        config: &SearchConfig,
        report: Report,
    ) -> Result<(), StopReason> {
        let due = SCHEDULE.partition_point(|&operations| config.steps(operations) <= spent);
        if due <= self.next.get() {
            return Ok(());
        }
        let mut stopped = Ok(());
        let watcher = |progress: &Progress| {
            stopped = report(0);
            if stopped.is_ok() && progress.steps() < spent / SPENT_PER_STEP {
                Continue(())
            } else {
                Break(())
            }
        };
        let constraints = Constraints {
            pins: self.pins.clone(),
            ..Constraints::default()
        };
        let limits = Limits::new().with_memory(config.stack_bytes * config.threads);
        let request = Request::whole(self.s, &constraints);
        let outcome = Counter::with_limits(limits).watch(watcher).solve(request);
        self.next.set(outcome.as_ref().map_or(due, |_| usize::MAX));
        let upper = outcome.map_or_else(|stopped| stopped.bounds.upper, |plan| plan.product());
        // An attempt that a limit cuts short may know less than the one before.
        let earlier = self.upper.take();
        self.upper.replace(earlier.into_iter().chain([upper]).min());
        stopped
    }
}
