//! Stands between a search and the watcher, when that search is only one step of a larger task.

use super::{Bounds, Counter, Progress, Stopped};
use std::cell::{Cell, RefCell};
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

type Forward<'a> = &'a mut dyn FnMut(&Progress) -> ControlFlow<()>;

impl<'w> Counter<'w> {
    /// Runs a count from which the wanted one follows. `derive` turns bounds on the first into bounds
    /// on the second, which are all that the watcher and the caller see.
    pub(super) fn deriving_bounds<T>(
        &mut self,
        derive: impl Fn(Bounds) -> Bounds + Clone + 'w,
        work: impl FnOnce(&mut Self) -> Result<T, Stopped>,
    ) -> Result<T, Stopped> {
        let for_watcher = derive.clone();
        let relay = move |progress: &Progress, forward: Forward| {
            let stage = &|| for_watcher(progress.bounds());
            forward(&Progress { stage, ..*progress })
        };
        // A relay counts as a watcher, and would make the search spend time on bounds.
        let outcome = match self.is_watched() {
            true => self.relaying(relay, work),
            false => work(self),
        };
        outcome.map_err(|stopped| Stopped::new(stopped.reason, derive(stopped.bounds)))
    }

    /// Adds to `steps` those that `work` takes, on all threads and in all its searches. On reaching
    /// `most`, it stops the work as a watcher would.
    pub(super) fn counting_steps<T>(
        &mut self,
        steps: &Rc<Cell<u64>>,
        most: u64,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let steps = steps.clone();
        let relay = move |progress: &Progress, forward: Forward| {
            forward(progress)?;
            steps.set(steps.get() + progress.new_steps);
            if steps.get() >= most {
                Break(())
            } else {
                Continue(())
            }
        };
        self.relaying(relay, work)
    }

    fn relaying<T>(
        &mut self,
        mut relay: impl FnMut(&Progress, Forward) -> ControlFlow<()> + 'w,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let watcher = Rc::new(RefCell::new(self.monitor.watcher.take()));
        let lent = watcher.clone();
        let mut forward = move |progress: &Progress| match &mut *lent.borrow_mut() {
            Some(watcher) => watcher(progress),
            None => Continue(()),
        };
        self.monitor.watcher = Some(Box::new(move |progress| relay(progress, &mut forward)));
        let result = work(self);
        self.monitor.watcher = watcher.take();
        result
    }
}
