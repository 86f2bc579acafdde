//! What the threads of a [job](super::job) share: the tasks that wait or run, and the sums so far.

use super::plan::{Plan, Task};
use crate::NumberSet;
use crate::count::search::driver::Term;
use crate::count::search::exact::Exact;
use crate::count::search::strategy::Workload;
use num_bigint::{BigInt, BigUint};
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub(super) struct Queue {
    /// That of the thread which last gave a task back. Each turn goes on from it.
    pub workload: Workload,
    /// The plan, without its tasks.
    totals: Plan,
    /// The least priority comes first, and of equal ones the latest. So a count runs depth first.
    waiting: BTreeMap<(u64, Reverse<u64>), Task>,
    added: u64,
    /// For each thread, its task as it was at the start of the turn, with its priority.
    running: Vec<Option<(u64, Task)>>,
    /// For each thread, whether its searcher has a backlog.
    backlogs: Vec<bool>,
    /// How many unfinished tasks have a negative weight.
    subtracted: usize,
    /// The largest value of each sum while that was 0. The finished sum is at least as large.
    proven: Vec<BigInt>,
}

impl Queue {
    pub fn new(mut plan: Plan, threads: usize) -> Self {
        let tasks = std::mem::take(&mut plan.tasks);
        let mut queue = Self {
            proven: vec![BigInt::ZERO; plan.sums.len()],
            workload: Workload::default(),
            totals: plan,
            waiting: BTreeMap::new(),
            added: 0,
            running: vec![None; threads],
            backlogs: vec![false; threads],
            subtracted: 0,
        };
        for task in tasks {
            queue.push(0, task);
        }
        // A plan from a checkpoint has counted some sets already.
        for sum in 0..queue.proven.len() {
            queue.add(sum, &Exact::default());
        }
        queue
    }

    fn push(&mut self, priority: u64, task: Task) {
        self.added += 1;
        self.subtracted += usize::from(task.term.weight.is_negative());
        self.waiting.insert((priority, Reverse(self.added)), task);
    }

    /// Gives the first task to a thread. Returns its priority and its term.
    pub fn take(&mut self, thread: usize) -> Option<(u64, Term<NumberSet>)> {
        if self.is_zero() {
            return None;
        }
        let ((priority, _), task) = self.waiting.pop_first()?;
        let term = task.term.clone();
        self.running[thread] = Some((priority, task));
        Some((priority, term))
    }

    /// Replaces a thread's task by what it has counted, and the terms that it has left.
    pub fn give_back(&mut self, thread: usize, counted: &Exact, left: Vec<(u64, Term<NumberSet>)>) {
        let (_, task) = self.running[thread].take().expect("it took a task");
        let (sum, mut share) = (task.sum, task.share);
        self.subtracted -= usize::from(task.term.weight.is_negative());
        for (priority, term) in left {
            // As an estimate, each term on a stack is half of the work that was left when it was pushed.
            share /= 2.0;
            self.push(priority, Task { sum, term, share });
        }
        self.add(sum, counted);
        // One factor with no solution ends the count.
        if self.totals.sums.len() > 1
            && self.totals.cut.is_none()
            && self.totals.sums[sum].is_zero()
            && self.unfinished().all(|task| task.sum != sum)
        {
            self.totals.constant = BigUint::ZERO;
        }
    }

    pub fn add(&mut self, sum: usize, counted: &Exact) {
        self.totals.sums[sum] += counted;
        if self.subtracted == 0 {
            let so_far = self.totals.sums[sum].clone().into_integer();
            self.proven[sum] = so_far.max(std::mem::take(&mut self.proven[sum]));
        }
    }

    pub fn set_backlog(&mut self, thread: usize, has_backlog: bool) {
        self.backlogs[thread] = has_backlog;
    }

    /// The running tasks come last, as they were the first to be taken.
    fn unfinished(&self) -> impl Iterator<Item = &Task> {
        let running = self.running.iter().flatten().map(|(_, task)| task);
        self.waiting.values().rev().chain(running)
    }

    fn is_zero(&self) -> bool {
        self.totals.constant == BigUint::ZERO
    }

    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// Whether a task waits or runs.
    pub fn has_tasks(&self) -> bool {
        self.unfinished().next().is_some()
    }

    pub fn is_finished(&self) -> bool {
        self.is_zero() || !self.has_tasks() && !self.backlogs.contains(&true)
    }

    /// The least priority of an unfinished task.
    pub fn least_priority(&self) -> Option<u64> {
        let running = self.running.iter().flatten().map(|(priority, _)| *priority);
        let first = self.waiting.keys().next().map(|(priority, _)| *priority);
        running.chain(first).min()
    }

    /// A lower bound on the count. A part has none, as other parts may subtract from its sums.
    pub fn proven(&self) -> BigUint {
        if self.totals.cut.is_some() {
            return BigUint::ZERO;
        }
        let sums = self.proven.iter().map(BigInt::magnitude);
        sums.product::<BigUint>() * &self.totals.constant
    }

    /// An estimate of the fraction of the work that is finished.
    pub fn fraction(&self) -> f64 {
        let unfinished: f64 = self.unfinished().map(|task| task.share).sum();
        (1.0 - unfinished).clamp(0.0, 1.0)
    }

    /// The current plan. Tasks that are running appear as they were at the start of their turn.
    pub fn snapshot(&self) -> Plan {
        Plan {
            tasks: self.unfinished().cloned().collect(),
            ..self.totals.clone()
        }
    }
}
