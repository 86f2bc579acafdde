//! The threads that work through a plan.
//!
//! A thread takes a task from the queue and searches for one *turn*. If the turn ends first, or
//! another thread is idle, it returns its stack to the queue as new tasks. So the load is balanced
//! however uneven the tasks are, and the queue, from which checkpoints are made, is never more than
//! one turn behind.

use super::config::SearchConfig;
use super::plan::{Plan, Task};
use super::searcher::Searcher;
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::Term;
use crate::count::search::exact::Exact;
use crate::count::search::meter::{Meter, Report};
use crate::count::search::strategy::Strategy;
use num_bigint::BigUint;
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard};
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

/// What a thread does after each turn, given the steps that it has spent on the count.
pub(crate) type BetweenTurns<'a> =
    &'a mut dyn FnMut(u64, &mut dyn Searcher, Report) -> Result<(), StopReason>;

struct Queue {
    plan: Plan,
    strategy: Strategy,
    /// For each thread, its task as it was at the start of the turn.
    running: Vec<Option<Task>>,
    /// Why a thread stopped, so that all others stop too.
    reason: Option<StopReason>,
}

impl Queue {
    fn unfinished(&self) -> impl Iterator<Item = &Task> {
        self.plan.tasks.iter().chain(self.running.iter().flatten())
    }

    fn is_finished(&self) -> bool {
        self.plan.constant == BigUint::ZERO || self.unfinished().next().is_none()
    }
}

pub(crate) struct Job<'a> {
    config: &'a SearchConfig,
    queue: Mutex<Queue>,
    changed: Condvar,
    /// Whether some thread waits for a task.
    has_idle_thread: AtomicBool,
    /// The number of tasks at the start. Only tasks beyond these count against the memory for stacks.
    planned: usize,
}

impl<'a> Job<'a> {
    pub fn new(plan: Plan, strategy: Strategy, config: &'a SearchConfig) -> Self {
        let running = vec![None; config.threads];
        Self {
            config,
            planned: plan.tasks.len(),
            queue: Mutex::new(Queue {
                plan,
                strategy,
                running,
                reason: None,
            }),
            changed: Condvar::new(),
            has_idle_thread: AtomicBool::new(false),
        }
    }

    /// Runs every task, with one thread for each searcher, and returns the steps not yet reported.
    /// Only the calling thread reports, and only it has work between its turns.
    pub fn run(
        &self,
        searchers: &mut [Box<dyn Searcher>],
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
        // Most counts end within one turn, and need no threads.
        let (_, unreported) = self.turn(0, own, self.turn_length(0), report)?;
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
            for (search, thread) in others.iter_mut().zip(1..) {
                scope.spawn(move |_| self.help(thread, &mut **search, relayed));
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

    fn help(&self, thread: usize, search: &mut dyn Searcher, relayed: &AtomicU64) {
        let mut relay = |steps| {
            relayed.fetch_add(steps, Relaxed);
            self.check()
        };
        let guard = CancelGuard(self);
        match self.work(thread, search, &mut |_, _, _| Ok(()), &mut relay) {
            Ok(_) => std::mem::forget(guard),
            Err(reason) => self.stop(reason),
        }
    }

    fn work(
        &self,
        thread: usize,
        search: &mut dyn Searcher,
        between_turns: BetweenTurns,
        report: Report,
    ) -> Result<u64, StopReason> {
        let mut spent = 0;
        loop {
            let length = self.turn_length(spent);
            let (reported, unreported) = self.turn(thread, search, length, report)?;
            spent += reported + unreported;
            if !self.wait_for_tasks() {
                return Ok(unreported);
            }
            report(unreported)?;
            between_turns(spent, search, report)?;
        }
    }

    fn turn_length(&self, spent: u64) -> u64 {
        let steps = |operations| self.config.steps(operations).max(MIN_TURN_STEPS);
        (spent / TURN_DIVISOR).clamp(steps(MIN_TURN), steps(MAX_TURN))
    }

    /// Works on tasks for about `length` steps. Returns how many steps it has reported, and how many
    /// not.
    fn turn(
        &self,
        thread: usize,
        search: &mut dyn Searcher,
        length: u64,
        report: Report,
    ) -> Result<(u64, u64), StopReason> {
        search.adopt(self.queue().strategy);
        let (pause, mut reported) = (Cell::new(false), 0);
        let mut timed = |steps| {
            reported += steps;
            pause.set(pause.get() || reported >= length || self.has_idle_thread.load(Relaxed));
            report(steps)
        };
        let mut meter = self.config.meter(&mut timed);
        while !pause.get()
            && let Some(term) = self.take(thread)
        {
            let mut stack = vec![term];
            let counted = search.resume(&mut stack, self.config, &pause, &mut meter)?;
            self.return_tasks(thread, &counted, stack, &meter)?;
        }
        let unreported = meter.unreported();
        Ok((reported, unreported))
    }

    fn take(&self, thread: usize) -> Option<Term<NumberSet>> {
        let mut queue = self.queue();
        if queue.is_finished() {
            return None;
        }
        let task = queue.plan.tasks.pop()?;
        Some(queue.running[thread].insert(task).term.clone())
    }

    fn return_tasks(
        &self,
        thread: usize,
        counted: &Exact,
        stack: Vec<Term<NumberSet>>,
        meter: &Meter,
    ) -> Result<(), StopReason> {
        let mut queue = self.queue();
        let Task {
            sum,
            mut share,
            term,
        } = queue.running[thread].take().expect("it took a task");
        queue.plan.sums[sum] += counted;
        for term in stack {
            // As an estimate, each term on the stack is half of the work that was left when it was
            // pushed.
            share /= 2.0;
            queue.plan.tasks.push(Task { sum, term, share });
        }
        let is_zero = queue.plan.cut.is_none() && queue.plan.sums[sum].is_zero();
        if is_zero && queue.unfinished().all(|task| task.sum != sum) {
            queue.plan.constant = BigUint::ZERO;
        }
        if self.config.threads > 1 && (!queue.plan.tasks.is_empty() || queue.is_finished()) {
            self.has_idle_thread.store(false, Relaxed);
            self.changed.notify_all();
        }
        let returned = queue.plan.tasks.len().saturating_sub(self.planned);
        meter.check_stack(returned / self.config.threads, term.node.bytes())
    }

    /// Returns whether any work remains. If other threads have all of it, this asks them for some and
    /// waits briefly.
    fn wait_for_tasks(&self) -> bool {
        let queue = self.queue();
        if queue.is_finished() {
            return false;
        }
        if queue.plan.tasks.is_empty() {
            self.has_idle_thread.store(true, Relaxed);
            drop(self.changed.wait_timeout(queue, IDLE_WAIT));
        }
        true
    }

    fn stop(&self, reason: StopReason) {
        self.queue().reason.get_or_insert(reason);
    }

    fn check(&self) -> Result<(), StopReason> {
        self.queue().reason.map_or(Ok(()), Err)
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue
            .lock()
            .expect("no thread panics while it holds the queue")
    }

    pub fn strategy(&self) -> Strategy {
        self.queue().strategy
    }

    /// Each thread uses this strategy from its next turn on.
    pub fn adopt(&self, strategy: Strategy) {
        self.queue().strategy = strategy;
    }

    /// An estimate of the fraction of the work that is finished.
    pub fn fraction(&self) -> f64 {
        let unfinished: f64 = self.queue().unfinished().map(|task| task.share).sum();
        (1.0 - unfinished).clamp(0.0, 1.0)
    }

    /// The current plan. Tasks that are running appear as they were at the start of their turn.
    pub fn snapshot(&self) -> Plan {
        let queue = self.queue();
        let mut plan = queue.plan.clone();
        plan.tasks.extend(queue.running.iter().flatten().cloned());
        plan
    }
}

/// Stops all threads of a job when it is dropped.
struct CancelGuard<'j, 'a>(&'j Job<'a>);

impl Drop for CancelGuard<'_, '_> {
    fn drop(&mut self) {
        self.0.stop(StopReason::Cancelled);
    }
}
