//! How one search divides its memory among its threads.

use super::searcher::Searcher;
use crate::count::Limits;
use crate::count::search::meter::{Meter, Report};
use crate::count::search::node::state_bytes;
use crate::{NumberSet, Semigroup};

/// A thread is used only if its share of the memory holds this many states. Otherwise more threads
/// would mean shorter stacks, and a count could fail only on larger machines.
const STATES_PER_THREAD: usize = 4096;

/// What all threads of one search have in common.
pub(crate) struct SearchConfig {
    pub frobenius: u32,
    /// The multiples of m.
    pub multiples: NumberSet,
    pub threads: usize,
    /// For the caches of one thread together.
    pub cache_bytes: usize,
    /// For each stack of one thread: its tasks, states, components and factors.
    pub stack_bytes: usize,
}

impl SearchConfig {
    pub fn new(s: &Semigroup, limits: &Limits) -> Self {
        let states = limits.memory() / state_bytes(s.largest_gap / 64 + 1);
        let threads = limits.threads().min(states / STATES_PER_THREAD).max(1);
        let bytes_per_thread = limits.memory() / threads;
        Self {
            frobenius: s.largest_gap,
            multiples: s.multiples(),
            threads,
            cache_bytes: bytes_per_thread / 2,
            stack_bytes: bytes_per_thread / 8,
        }
    }

    pub fn for_each_thread<'a, S: Searcher + 'a>(
        &self,
        make: impl Fn() -> S,
    ) -> Vec<Box<dyn Searcher + 'a>> {
        (0..self.threads).map(|_| Box::new(make()) as _).collect()
    }

    pub fn meter<'a>(&self, report: Report<'a>) -> Meter<'a> {
        Meter::new(self.frobenius, self.stack_bytes, report)
    }

    /// Converts word operations to steps.
    pub fn steps(&self, operations: u64) -> u64 {
        operations / u64::from(self.frobenius / 64 + 1)
    }
}
