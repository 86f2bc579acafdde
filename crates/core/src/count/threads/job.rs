//! The threads that work through a plan, whatever the question.
//!
//! A thread takes a task from the [queue](super::queue) and searches for one *turn*. If the turn ends
//! first, or another thread is idle, it returns its stack to the queue as new tasks. So the load is
//! balanced however uneven the tasks are, and the queue, from which checkpoints are made, is never more
//! than one turn behind. A turn can be long, since a count of ideals or of a split-off factor cannot
//! pause. Once no task is left, the threads work off their backlog.

use super::config::SearchConfig;
use super::lock;
use super::plan::Plan;
use super::queue::Queue;
use super::searcher::{AsSearcher, Searcher};
use crate::NumberSet;
use crate::count::monitor::Monitor;
use crate::count::progress::Stage;
use crate::count::search::driver::Term;
use crate::count::search::meter::{Meter, Report};
use crate::count::search::strategy::Workload;
use crate::count::{StopReason, Stopped};
use num_bigint::BigUint;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, OnceLock};
use std::time::Duration;

/// The length of a turn in word operations: from some milliseconds to about a second. Returning tasks
/// has a cost, so turns grow with the count. Each is a quarter of the work so far.
const MIN_TURN: u64 = 1 << 20;
const MAX_TURN: u64 = 1 << 26;
const TURN_DIVISOR: u64 = 4;

/// Returning a task unpacks its state, and the next turn packs it again. If F is in the millions,
/// that takes as long as the shortest turn. So a turn also has at least this many steps.
const MIN_TURN_STEPS: u64 = 2048;

/// How long an idle thread waits for a task before it checks the limits again.
const IDLE_WAIT: Duration = Duration::from_millis(5);

/// What the calling thread does after each turn, given the steps that it has spent on the search.
pub(crate) type BetweenTurns<'a> =
    &'a mut dyn FnMut(u64, &mut dyn Searcher, Report) -> Result<(), StopReason>;

/// For a search that has nothing to do between its turns.
pub(crate) fn nothing(_: u64, _: &mut dyn Searcher, _: Report) -> Result<(), StopReason> {
    Ok(())
}

pub(crate) struct Job<'a> {
    config: &'a SearchConfig,
    queue: Mutex<Queue>,
    changed: Condvar,
    /// Whether some thread waits for a task.
    has_idle_thread: AtomicBool,
    /// Why a thread stopped, so that all others stop too.
    stopped: OnceLock<StopReason>,
    /// The number of tasks at the start. Only tasks beyond these count against the memory for stacks.
    planned: usize,
    max_turn: u64,
}

impl<'a> Job<'a> {
    pub fn new(plan: Plan, config: &'a SearchConfig) -> Self {
        Self {
            config,
            planned: plan.tasks.len(),
            queue: Mutex::new(Queue::new(plan, config.threads)),
            changed: Condvar::new(),
            has_idle_thread: AtomicBool::new(false),
            stopped: OnceLock::new(),
            max_turn: MAX_TURN,
        }
    }

    /// Keeps every turn short, so that the search often goes back to the task of least priority.
    pub fn best_first(self) -> Self {
        Self {
            max_turn: MIN_TURN,
            ..self
        }
    }

    /// Runs every task, with one thread for each searcher. Only the calling thread reports to the
    /// monitor, and only it has work between its turns.
    pub(in crate::count) fn run<S: ?Sized + AsSearcher>(
        &self,
        searchers: &mut [Box<S>],
        monitor: &mut Monitor,
        stage: &dyn Stage,
        between_turns: BetweenTurns,
    ) -> Result<(), Stopped> {
        monitor.run(self.config.frobenius, stage, |report| {
            let searchers = searchers.iter_mut().map(|own| own.as_searcher());
            self.run_threads(&mut Vec::from_iter(searchers), between_turns, report)
        })
    }

    /// Returns the steps not yet reported.
    fn run_threads(
        &self,
        searchers: &mut [&mut dyn Searcher],
        between_turns: BetweenTurns,
        report: Report,
    ) -> Result<u64, StopReason> {
        let (own, others) = searchers
            .split_first_mut()
            .expect("the calling thread has a search");
        let own = &mut **own;
        if cfg!(target_family = "wasm") || others.is_empty() {
            return self.work(0, own, between_turns, report);
        }
        // Most searches end within one turn, and need no threads.
        let unreported = self.turn(0, own, 0, report)?.unreported();
        if self.queue().is_finished() {
            return Ok(unreported);
        }
        // If no thread can be started, the calling thread does every task.
        let Ok(pool) = rayon::ThreadPoolBuilder::new()
            .num_threads(others.len())
            .build()
        else {
            return self.work(0, own, between_turns, report);
        };
        let relayed = &AtomicU64::new(unreported);
        pool.in_place_scope(|scope| {
            for (searcher, thread) in others.iter_mut().zip(1..) {
                scope.spawn(move |_| self.help(thread, &mut **searcher, relayed));
            }
            let mut report = |steps| {
                self.check()?;
                report(steps + relayed.swap(0, Relaxed))
            };
            // However this ends, even by a panic in the watcher, the other threads must stop.
            let _guard = CancelGuard(self);
            self.work(0, own, between_turns, &mut report)
        })
    }

    fn help(&self, thread: usize, searcher: &mut dyn Searcher, relayed: &AtomicU64) {
        let mut relay = |steps| {
            relayed.fetch_add(steps, Relaxed);
            self.check()
        };
        let guard = CancelGuard(self);
        match self.work(thread, searcher, &mut nothing, &mut relay) {
            Ok(_) => std::mem::forget(guard),
            Err(reason) => self.stop(reason),
        }
    }

    fn work(
        &self,
        thread: usize,
        searcher: &mut dyn Searcher,
        between_turns: BetweenTurns,
        report: Report,
    ) -> Result<u64, StopReason> {
        let mut spent = 0;
        loop {
            let meter = self.turn(thread, searcher, spent, report)?;
            let unreported = meter.unreported();
            spent += meter.spent();
            if !self.wait_for_work(searcher.has_backlog()) {
                return Ok(unreported);
            }
            report(unreported)?;
            between_turns(spent, searcher, report)?;
        }
    }

    /// One turn of a thread that has spent this many steps so far. Returns the turn's meter.
    fn turn<'m>(
        &'m self,
        thread: usize,
        searcher: &mut dyn Searcher,
        spent: u64,
        report: Report<'m>,
    ) -> Result<Meter<'m>, StopReason> {
        let steps = |operations| self.config.steps(operations).max(MIN_TURN_STEPS);
        let length = (spent / TURN_DIVISOR).clamp(steps(MIN_TURN), steps(self.max_turn));
        let meter = self.config.meter(report).pausing_after(length);
        let mut meter = meter.pausing_on(&self.has_idle_thread);
        meter.workload = self.queue().workload;
        while !meter.is_pausing() {
            let task = self.queue().take(thread);
            if let Some((priority, term)) = task {
                self.run_task(thread, searcher, priority, term, &mut meter)?;
            } else if self.claim_backlog(thread, searcher) {
                let counted = searcher.work_off_backlog(&mut meter)?;
                // A search with a backlog has only one sum.
                self.publish(thread, searcher, |queue| queue.add(0, &counted));
            } else {
                break;
            }
        }
        Ok(meter)
    }

    /// Whether it is time for this thread to work on a backlog. The queue notes that first: a backlog
    /// that threads share can look empty while one of them holds a piece of it.
    fn claim_backlog(&self, thread: usize, searcher: &dyn Searcher) -> bool {
        let mut queue = self.queue();
        let has_backlog = searcher.has_backlog();
        queue.set_backlog(thread, has_backlog);
        has_backlog && !queue.has_tasks()
    }

    fn run_task(
        &self,
        thread: usize,
        searcher: &mut dyn Searcher,
        priority: u64,
        term: Term<NumberSet>,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        let bytes = term.node.bytes();
        let mut stack = vec![term];
        let counted = searcher.resume(&mut stack, meter)?;

        let waiting = (self.queue().waiting() + stack.len()).saturating_sub(self.planned);
        let each_thread = waiting / self.config.threads;
        meter.check_stack(each_thread, bytes)?;
        // Once the queue is half full, the terms take their task's place at its front. The search is
        // then depth first, which needs little more memory.
        let has_room = meter.check_stack(2 * each_thread, bytes).is_ok();
        let mut left = Vec::new();
        for term in stack {
            if !has_room {
                left.push((priority, term));
            } else if let Some(own) = searcher.priority(&term.node, meter)? {
                left.push((own.max(priority), term));
            }
        }
        self.publish(thread, searcher, |queue| {
            queue.workload = meter.workload;
            queue.give_back(thread, &counted, left);
        });
        Ok(())
    }

    /// Changes the queue, and wakes the idle threads if that gives them something to do.
    fn publish(&self, thread: usize, searcher: &dyn Searcher, change: impl FnOnce(&mut Queue)) {
        let mut queue = self.queue();
        change(&mut queue);
        queue.set_backlog(thread, searcher.has_backlog());
        if self.config.threads > 1 && (queue.waiting() > 0 || !queue.has_tasks()) {
            self.has_idle_thread.store(false, Relaxed);
            self.changed.notify_all();
        }
    }

    /// Returns whether any work remains. If other threads have all of it, this asks them for some and
    /// waits briefly.
    fn wait_for_work(&self, has_backlog: bool) -> bool {
        let queue = self.queue();
        if queue.is_finished() {
            return false;
        }
        if queue.waiting() == 0 && (queue.has_tasks() || !has_backlog) {
            self.has_idle_thread.store(queue.has_tasks(), Relaxed);
            drop(self.changed.wait_timeout(queue, IDLE_WAIT));
        }
        true
    }

    fn stop(&self, reason: StopReason) {
        self.stopped.get_or_init(|| reason);
    }

    fn check(&self) -> Result<(), StopReason> {
        self.stopped.get().copied().map_or(Ok(()), Err)
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        lock(&self.queue)
    }

    pub fn workload(&self) -> Workload {
        self.queue().workload
    }

    /// See [`Queue::fraction`].
    pub fn fraction(&self) -> f64 {
        self.queue().fraction()
    }

    /// See [`Queue::proven`].
    pub fn proven(&self) -> BigUint {
        self.queue().proven()
    }

    /// See [`Queue::least_priority`].
    pub fn least_priority(&self) -> Option<u64> {
        self.queue().least_priority()
    }

    /// See [`Queue::snapshot`].
    pub fn snapshot(&self) -> Plan {
        self.queue().snapshot()
    }
}

/// Stops all threads of a job when it is dropped.
struct CancelGuard<'j, 'a>(&'j Job<'a>);

impl Drop for CancelGuard<'_, '_> {
    fn drop(&mut self) {
        self.0.stop(StopReason::Cancelled);
    }
}
