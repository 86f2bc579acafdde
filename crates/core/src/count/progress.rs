//! The watcher of a count, and what it is shown.

use super::parts::checkpoint::Checkpoint;
use super::search::meter::{Report, interval};
use super::{Bounds, Halt};
use std::ops::ControlFlow;

/// A count under way, as its watcher sees it.
pub struct Progress<'a> {
    steps: u64,
    view: View<'a>,
}

impl Progress<'_> {
    /// The steps of the search so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The share of the tasks that is finished. Tasks differ in size, so it only guides.
    pub fn fraction(&self) -> f64 {
        (self.view.fraction)()
    }

    /// What is proven so far. It takes some work, so ask when it will be shown.
    pub fn bounds(&self) -> Bounds {
        (self.view.bounds)()
    }

    /// The work done so far, to be saved. Only [`Counter::count_part`](super::Counter::count_part)
    /// has one, once it has made its plan.
    pub fn checkpoint(&self) -> Option<Checkpoint> {
        (self.view.checkpoint)()
    }
}

/// How one stage of a count answers its watcher.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub fraction: &'a dyn Fn() -> f64,
    pub bounds: &'a dyn Fn() -> Bounds,
    pub checkpoint: &'a dyn Fn() -> Option<Checkpoint>,
}

impl<'a> View<'a> {
    pub fn of_bounds(bounds: &'a dyn Fn() -> Bounds) -> Self {
        Self {
            fraction: &|| 0.0,
            bounds,
            checkpoint: &|| None,
        }
    }
}

type Watcher<'a> = Box<dyn FnMut(&Progress) -> ControlFlow<()> + 'a>;

#[derive(Default)]
pub(super) struct Watch<'a> {
    pub watcher: Option<Watcher<'a>>,
    /// The steps of the current count.
    pub steps: u64,
    /// Steps that the watcher has not heard of. They carry over, so many short counts reach it too.
    pub unreported: u64,
}

impl Watch<'_> {
    /// Runs a stage of a count, which returns its result and the steps that it left unreported.
    pub fn stage<T>(
        &mut self,
        frobenius: u32,
        view: View,
        stage: impl FnOnce(Report) -> Result<(T, u64), Halt>,
    ) -> Result<T, Halt> {
        if self.unreported >= interval(frobenius) {
            let overdue = std::mem::take(&mut self.unreported);
            self.report(overdue, view)?;
        }
        let (result, unreported) = stage(&mut |steps| self.report(steps, view))?;
        self.unreported += unreported;
        Ok(result)
    }

    fn report(&mut self, steps: u64, view: View) -> Result<(), Halt> {
        self.steps += steps;
        let progress = Progress {
            steps: self.steps,
            view,
        };
        let watcher = self.watcher.as_mut();
        watcher.map_or(Ok(()), |watcher| Halt::if_break(watcher(&progress)))
    }
}
