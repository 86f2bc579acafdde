//! The threads that work through a plan.
//!
//! A thread takes a task and searches for one turn. If the turn ends first, or another thread has
//! nothing to do, it hands back its stack as new tasks. So the work spreads however uneven it is,
//! and the ledger is never more than a turn behind.

use super::config::SearchConfig;
use super::plan::{Plan, Task};
use super::searcher::Searcher;
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::bounds::bounder::Bounder;
use crate::count::search::Term;
use crate::count::search::exact::Exact;
use crate::count::search::meter::{Meter, Report};
use num_bigint::BigUint;
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard};
use std::time::Duration;

/// The word operations of a turn: from some milliseconds to about a second. Handing back costs a
/// little, so each turn is a quarter of the work so far.
const SHORTEST_TURN: u64 = 1 << 20;
const LONGEST_TURN: u64 = 1 << 26;
const TURN_DIVISOR: u64 = 4;

/// Handing back unpacks each state to its full width, and the next turn packs it again. Where F is
/// in the millions that takes as long as the shortest turn, so no turn has fewer steps than this.
const FEWEST_TURN_STEPS: u64 = 2048;

/// How long a thread with no task sleeps before it reports.
const NAP: Duration = Duration::from_millis(5);

struct Ledger {
    plan: Plan,
    /// For each thread, its task as it was at the start of the turn.
    running: Vec<Option<Task>>,
    /// Why a thread stopped, so that all others stop too.
    reason: Option<StopReason>,
}

impl Ledger {
    fn unfinished(&self) -> impl Iterator<Item = &Task> {
        self.plan.tasks.iter().chain(self.running.iter().flatten())
    }

    fn is_finished(&self) -> bool {
        self.plan.constant == BigUint::ZERO || self.unfinished().next().is_none()
    }
}

pub(crate) struct Job<'a> {
    config: &'a SearchConfig,
    ledger: Mutex<Ledger>,
    changed: Condvar,
    /// Whether some thread waits for a task.
    hungry: AtomicBool,
    /// The tasks that the plan came with. They do not count as stack.
    planned: usize,
}

impl<'a> Job<'a> {
    pub fn new(plan: Plan, config: &'a SearchConfig) -> Self {
        let running = vec![None; config.threads];
        Self {
            config,
            planned: plan.tasks.len(),
            ledger: Mutex::new(Ledger {
                plan,
                running,
                reason: None,
            }),
            changed: Condvar::new(),
            hungry: AtomicBool::new(false),
        }
    }

    /// Runs every task, one thread for each search, and returns the steps not yet reported.
    /// Only the calling thread reports, and only it gives turns to the bounder.
    pub fn run(
        &self,
        searches: &mut [Box<dyn Searcher>],
        bounder: Option<&Bounder>,
        report: Report,
    ) -> Result<u64, StopReason> {
        let (own, others) = searches
            .split_first_mut()
            .expect("the calling thread has a search");
        let own = &mut **own;
        if cfg!(target_family = "wasm") || others.is_empty() {
            return self.work(0, own, bounder, report);
        }
        // Most counts end within one turn, and need no threads.
        let (_, unreported) = self.turn(0, own, self.turn_length(0), report)?;
        if self.ledger().is_finished() {
            return Ok(unreported);
        }
        // If the system has no threads to give, the calling thread takes every task.
        let Ok(pool) = rayon::ThreadPoolBuilder::new()
            .num_threads(others.len())
            .build()
        else {
            return self.work(0, own, bounder, report);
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
            // However this ends, even by a panic in the watcher, the others must not work on.
            let _guard = CancelGuard(self);
            self.work(0, own, bounder, &mut report)
        })
    }

    fn help(&self, thread: usize, search: &mut dyn Searcher, relayed: &AtomicU64) {
        let mut relay = |steps| {
            relayed.fetch_add(steps, Relaxed);
            self.check()
        };
        let guard = CancelGuard(self);
        match self.work(thread, search, None, &mut relay) {
            Ok(_) => std::mem::forget(guard),
            Err(reason) => self.stop(reason),
        }
    }

    fn work(
        &self,
        thread: usize,
        search: &mut dyn Searcher,
        bounder: Option<&Bounder>,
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
            if let Some(bounder) = bounder {
                bounder.take_turn(spent, search, self.config, report)?;
            }
        }
    }

    fn turn_length(&self, spent: u64) -> u64 {
        let steps = |operations| self.config.steps(operations).max(FEWEST_TURN_STEPS);
        (spent / TURN_DIVISOR).clamp(steps(SHORTEST_TURN), steps(LONGEST_TURN))
    }

    /// Takes tasks for about `length` steps. Returns the steps that it did and did not report.
    fn turn(
        &self,
        thread: usize,
        search: &mut dyn Searcher,
        length: u64,
        report: Report,
    ) -> Result<(u64, u64), StopReason> {
        let (pause, mut reported) = (Cell::new(false), 0);
        let mut timed = |steps| {
            reported += steps;
            pause.set(pause.get() || reported >= length || self.hungry.load(Relaxed));
            report(steps)
        };
        let mut meter = self.config.meter(&mut timed);
        while !pause.get()
            && let Some(term) = self.take(thread)
        {
            let mut stack = vec![term];
            let counted = search.resume(&mut stack, &self.config.multiples, &pause, &mut meter)?;
            self.hand_back(thread, &counted, stack, &meter)?;
        }
        let unreported = meter.unreported();
        Ok((reported, unreported))
    }

    fn take(&self, thread: usize) -> Option<Term<NumberSet>> {
        let mut ledger = self.ledger();
        if ledger.is_finished() {
            return None;
        }
        let task = ledger.plan.tasks.pop()?;
        Some(ledger.running[thread].insert(task).term.clone())
    }

    fn hand_back(
        &self,
        thread: usize,
        counted: &Exact,
        stack: Vec<Term<NumberSet>>,
        meter: &Meter,
    ) -> Result<(), StopReason> {
        let mut ledger = self.ledger();
        let Task {
            sum,
            mut share,
            term,
        } = ledger.running[thread].take().expect("it took a task");
        ledger.plan.sums[sum] += counted;
        for term in stack {
            // Each term on the stack is about half of what was left when it was put there.
            share /= 2.0;
            ledger.plan.tasks.push(Task { sum, term, share });
        }
        let is_zero = ledger.plan.cut.is_none() && ledger.plan.sums[sum].is_zero();
        if is_zero && ledger.unfinished().all(|task| task.sum != sum) {
            ledger.plan.constant = BigUint::ZERO;
        }
        if self.config.threads > 1 && (!ledger.plan.tasks.is_empty() || ledger.is_finished()) {
            self.hungry.store(false, Relaxed);
            self.changed.notify_all();
        }
        let handed_back = ledger.plan.tasks.len().saturating_sub(self.planned);
        meter.hold(handed_back / self.config.threads, term.node.bytes())
    }

    /// Whether work remains. If other threads have all of it, asks for some and waits a little.
    fn wait_for_tasks(&self) -> bool {
        let ledger = self.ledger();
        if ledger.is_finished() {
            return false;
        }
        if ledger.plan.tasks.is_empty() {
            self.hungry.store(true, Relaxed);
            drop(self.changed.wait_timeout(ledger, NAP));
        }
        true
    }

    fn stop(&self, reason: StopReason) {
        self.ledger().reason.get_or_insert(reason);
    }

    fn check(&self) -> Result<(), StopReason> {
        self.ledger().reason.map_or(Ok(()), Err)
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger
            .lock()
            .expect("no thread panics while it holds the ledger")
    }

    /// A guess at the share of the work that is finished.
    pub fn fraction(&self) -> f64 {
        let unfinished: f64 = self.ledger().unfinished().map(|task| task.share).sum();
        (1.0 - unfinished).clamp(0.0, 1.0)
    }

    /// The plan as it stands, without what the turns under way have done.
    pub fn snapshot(&self) -> Plan {
        let ledger = self.ledger();
        let mut plan = ledger.plan.clone();
        plan.tasks.extend(ledger.running.iter().flatten().cloned());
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
