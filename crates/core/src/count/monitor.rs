//! Checks the limits and calls the watcher, each time that a search reports its steps.

use super::progress::{Progress, Stage};
use super::search::meter::{Meter, Report, interval};
use super::{Limits, StopReason, Stopped};
use std::ops::ControlFlow;
use std::time::Duration;

type Watcher<'a> = Box<dyn FnMut(&Progress) -> ControlFlow<()> + 'a>;

#[derive(Default)]
pub(super) struct Monitor<'a> {
    pub limits: Limits,
    pub deadline: Option<Duration>,
    pub watcher: Option<Watcher<'a>>,
    /// The steps of the current search.
    steps: u64,
    /// Steps since the last report. They carry over from one search to the next, so that a long run
    /// of short searches can be stopped too.
    unreported: u64,
}

impl Monitor<'_> {
    /// Starts a new search, whose set-up counts as `steps`.
    pub fn begin(&mut self, steps: u64) {
        self.steps = 0;
        self.unreported += steps;
    }

    /// The steps of the current search, and any that earlier ones have left unreported.
    pub fn steps(&self) -> u64 {
        self.steps + self.unreported
    }

    /// Whether anyone may ask for bounds: a watcher, or a caller who can stop the search.
    pub fn wants_bounds(&self) -> bool {
        self.watcher.is_some() || self.limits.can_interrupt()
    }

    pub fn check_limits(&self) -> Result<(), StopReason> {
        self.limits.check(self.deadline)
    }

    /// Runs the work of a stage, which returns the steps that it has not reported. If it is stopped,
    /// the error has the stage's bounds.
    pub fn run(
        &mut self,
        frobenius: u32,
        stage: &dyn Stage,
        work: impl FnOnce(Report) -> Result<u64, StopReason>,
    ) -> Result<(), Stopped> {
        let stopped = |reason| Stopped::new(reason, stage.bounds());
        if self.unreported >= interval(frobenius) {
            let overdue = std::mem::take(&mut self.unreported);
            self.report(overdue, stage).map_err(stopped)?;
        }
        self.unreported += work(&mut |steps| self.report(steps, stage)).map_err(stopped)?;
        Ok(())
    }

    /// [`Self::run`] for work on one thread, whose stack may take `stack_bytes`.
    pub fn run_metered<T>(
        &mut self,
        frobenius: u32,
        stack_bytes: usize,
        stage: &dyn Stage,
        work: impl FnOnce(&mut Meter) -> Result<T, StopReason>,
    ) -> Result<T, Stopped> {
        let mut result = None;
        self.run(frobenius, stage, |report| {
            let mut meter = Meter::new(frobenius, stack_bytes, report);
            result = Some(work(&mut meter)?);
            Ok(meter.unreported())
        })?;
        Ok(result.expect("the work has finished"))
    }

    fn report(&mut self, steps: u64, stage: &dyn Stage) -> Result<(), StopReason> {
        self.steps += steps;
        let within_limits = self.check_limits();
        let progress = Progress {
            steps: self.steps,
            new_steps: steps,
            stopping: within_limits.err(),
            stage,
        };
        match self.watcher.as_mut().map(|watcher| watcher(&progress)) {
            Some(ControlFlow::Break(())) => within_limits.and(Err(StopReason::Watcher)),
            _ => within_limits,
        }
    }
}
