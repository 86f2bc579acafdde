//! The owner of what searches share: the limits, the watcher and the caches.

use super::monitor::Monitor;
use super::parts::part::{Part, Totals};
use super::progress::{Progress, Stage};
use super::search::meter::Meter;
use super::solve::Request;
use super::threads::searcher::CountSearchers;
use super::{Assignment, Limits, StopReason, Stopped};
use crate::Semigroup;
use num_bigint::BigUint;
use std::fmt;
use std::ops::ControlFlow;

/// Runs searches within its [`Limits`], and reports their progress.
///
/// Its cache serves every semigroup, so keep one counter for many counts. To use it on only some of
/// the sets, or to rank and sample them, pass it to [`Sets::using`](super::Sets::using).
///
/// ```
/// use antiatom::{Counter, Limits, families};
///
/// let mut counter = Counter::with_limits(Limits::new().with_threads(4));
/// let mut counts = Vec::new();
/// for frobenius in 1..=6 {
///     counts.push(counter.count(&families::n_f(frobenius)?)?.to_string());
/// }
/// assert_eq!(counts, ["1", "2", "3", "6", "10", "20"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
pub struct Counter<'a> {
    pub(super) monitor: Monitor<'a>,
    pub(super) searchers: CountSearchers,
}

impl<'a> Counter<'a> {
    /// A counter with the default [`Limits`] and no watcher.
    pub fn new() -> Self {
        Self::default()
    }

    /// A counter with these limits. Its clock starts now.
    pub fn with_limits(limits: Limits) -> Self {
        let mut counter = Self::new();
        counter.set_limits(limits);
        counter
    }

    /// Calls `watcher` on the calling thread, after every few milliseconds of work. If it returns
    /// `Break`, the search stops with [`StopReason::Watcher`].
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// // Count until the first digit is certain.
    /// let mut counter = antiatom::Counter::new().watch(|progress| {
    ///     match progress.bounds().certain_digits() {
    ///         Some(_) => Break(()),
    ///         None => Continue(()),
    ///     }
    /// });
    /// let bounds = counter.count(&"N_64".parse()?).unwrap_err().bounds;
    /// assert!(bounds.lower.to_string().starts_with('4'));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn watch(mut self, watcher: impl FnMut(&Progress) -> ControlFlow<()> + 'a) -> Self {
        self.monitor.watcher = Some(Box::new(watcher));
        self
    }

    /// Its limits.
    pub fn limits(&self) -> &Limits {
        &self.monitor.limits
    }

    /// Replaces its limits, and restarts its clock. The cache is kept unless its size changes.
    pub fn set_limits(&mut self, limits: Limits) {
        self.monitor.limits = limits;
        self.restart_clock();
    }

    /// Gives the work from now on the whole time limit again.
    pub fn restart_clock(&mut self) {
        self.monitor.deadline = self.limits().deadline();
    }

    /// Fails if the time is up or the work is cancelled. Searches call this themselves; call it in a
    /// loop of your own to put that under the same limits.
    pub fn check_limits(&self) -> Result<(), StopReason> {
        self.monitor.check_limits()
    }

    /// P(S), the number of numerical sets associated to S.
    pub fn count(&mut self, s: &Semigroup) -> Result<BigUint, Stopped> {
        s.sets().using(self).count()
    }

    /// One part of a count. [`Part::merge`] adds the parts.
    ///
    /// Bounds are always those of the whole count, and only part 1 spends time on tightening them.
    pub fn count_part(&mut self, assignment: &Assignment) -> Result<Part, Stopped> {
        let plan = self.solve(Request::part(assignment))?;
        Ok(Part(Totals::of(&plan, &assignment.problem)))
    }

    /// For benchmarks: the steps that the first search of a new counter has taken.
    #[doc(hidden)]
    pub fn steps(&self) -> u64 {
        self.monitor.steps()
    }

    /// A counter with the same limits and the same time left, but its own cache and no watcher.
    pub(crate) fn with_same_deadline(&self) -> Counter<'static> {
        let mut counter = Counter::new();
        counter.monitor.limits = self.limits().clone();
        counter.monitor.deadline = self.monitor.deadline;
        counter
    }

    /// Whether a watcher is to be told of every search.
    pub(crate) fn is_watched(&self) -> bool {
        self.monitor.watcher.is_some()
    }

    /// The bytes that a single-threaded search may use for each of its stacks, caches and pools. No
    /// search has more than six.
    pub(super) fn memory_share(&self) -> usize {
        self.limits().memory() / 6
    }

    /// Starts a search that has its own caches, and whose set-up counts as `steps`.
    pub(super) fn begin_other_search(&mut self, steps: u64) {
        // Free the caches of earlier counts, so that both together stay within the limit.
        self.searchers = CountSearchers::default();
        self.monitor.begin(steps);
    }

    /// Runs such a search on the calling thread.
    pub(super) fn run_single_threaded<T>(
        &mut self,
        s: &Semigroup,
        stage: &dyn Stage,
        search: impl FnOnce(&mut Meter) -> Result<T, StopReason>,
    ) -> Result<T, Stopped> {
        self.begin_other_search(0);
        let stack_bytes = self.memory_share();
        self.monitor
            .run_metered(s.largest_gap, stack_bytes, stage, search)
    }
}

impl fmt::Debug for Counter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Counter")
            .field("limits", self.limits())
            .finish_non_exhaustive()
    }
}
