//! Counts the steps of a search and reports them at regular intervals, which is when it can be paused
//! or stopped.
//!
//! A *step* is one operation on a whole bit set. Counting steps instead of time makes a search on one
//! thread take the same course on every machine.

use super::bits::Bits;
use super::strategy::Workload;
use crate::count::StopReason;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Word operations between two reports: a few milliseconds.
const INTERVAL: u64 = 1 << 18;

/// The steps between two reports, for sets of numbers up to `frobenius`.
pub(crate) fn interval(frobenius: u32) -> u64 {
    (INTERVAL / u64::from(frobenius / 64 + 1)).max(1)
}

pub(crate) type Report<'a> = &'a mut dyn FnMut(u64) -> Result<(), StopReason>;

pub(crate) struct Meter<'a> {
    pub workload: Workload,
    /// Word operations until the next report.
    left: i64,
    /// Word operations until [`Self::poll`] next offers a stop.
    left_to_poll: i64,
    /// The words in a set of numbers up to F. One reported step is this many word operations.
    full_width: i64,
    /// The words in the sets that the search is working on now, which packing may have shortened.
    width: i64,
    stack_bytes: usize,
    /// Is given the steps since its last call, and fails if the search must stop.
    report: Report<'a>,
    reported: u64,
    /// What the last report returned.
    stopped: Result<(), StopReason>,
    /// The steps after which the search pauses at its next move, and those after which it fails.
    pause_at: u64,
    give_up_at: u64,
    /// Set by another thread that wants a pause.
    pause_request: Option<&'a AtomicBool>,
    is_pausing: bool,
    may_pause: bool,
}

impl<'a> Meter<'a> {
    pub fn new(frobenius: u32, stack_bytes: usize, report: Report<'a>) -> Self {
        let width = i64::from(frobenius / 64 + 1);
        Self {
            workload: Workload::default(),
            left: INTERVAL as i64,
            left_to_poll: INTERVAL as i64,
            full_width: width,
            width,
            stack_bytes,
            report,
            reported: 0,
            stopped: Ok(()),
            pause_at: u64::MAX,
            give_up_at: u64::MAX,
            pause_request: None,
            is_pausing: false,
            may_pause: true,
        }
    }

    pub fn pausing_after(mut self, steps: u64) -> Self {
        (self.pause_at, self.is_pausing) = (steps, steps == 0);
        self
    }

    pub fn pausing_on(mut self, request: &'a AtomicBool) -> Self {
        self.pause_request = Some(request);
        self
    }

    /// Makes the work fail after about this many steps. [`Self::stopped`] tells that from a real stop.
    pub fn giving_up_after(mut self, steps: u64) -> Self {
        self.give_up_at = steps;
        self
    }

    #[inline(always)]
    pub fn step(&mut self, steps: u32) -> Result<(), StopReason> {
        self.left -= i64::from(steps) * self.width;
        if self.left < 0 { self.report() } else { Ok(()) }
    }

    /// Offers a stop inside a loop over the conditions, which can take minutes if F and the type are
    /// both large. `passes` is the number of operations on whole sets since the last call.
    ///
    /// The loop's steps were counted before it began, so this reports none. For fixed-size sets it
    /// compiles to nothing.
    #[inline(always)]
    pub fn poll<B: Bits>(&mut self, passes: u32) -> Result<(), StopReason> {
        if B::WIDE {
            self.left_to_poll -= i64::from(passes) * self.width;
            if self.left_to_poll < 0 {
                self.left_to_poll = INTERVAL as i64;
                self.stopped = (self.report)(0);
                return self.stopped;
            }
        }
        Ok(())
    }

    /// Runs `work`, in which a step costs only `words` word operations.
    pub fn narrowed<T>(&mut self, words: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.width, words.into());
        let result = work(self);
        self.width = outer;
        result
    }

    /// Whether the search should return the states that it has left.
    pub fn is_pausing(&self) -> bool {
        self.is_pausing && self.may_pause
    }

    /// Asks for a pause at the next move.
    pub fn pause(&mut self) {
        self.is_pausing = true;
    }

    /// Runs `work`, whose result is needed whole.
    pub fn without_pause<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.may_pause, false);
        let result = work(self);
        self.may_pause = outer;
        result
    }

    /// Fails if a report has failed, so that the whole search must stop.
    pub fn stopped(&self) -> Result<(), StopReason> {
        self.stopped
    }

    /// Fails if a stack with this many entries of this size would pass the memory limit.
    pub fn check_stack(&self, entries: usize, bytes_each: usize) -> Result<(), StopReason> {
        if entries.saturating_mul(bytes_each) > self.stack_bytes {
            Err(StopReason::MemoryLimit)
        } else {
            Ok(())
        }
    }

    /// All steps so far.
    pub fn spent(&self) -> u64 {
        self.reported + self.unreported()
    }

    /// The steps that no report has covered yet.
    pub fn unreported(&self) -> u64 {
        ((INTERVAL as i64 - self.left) / self.full_width) as u64
    }

    #[cold]
    fn report(&mut self) -> Result<(), StopReason> {
        let steps = self.unreported().max(1);
        (self.left, self.left_to_poll) = (INTERVAL as i64, INTERVAL as i64);
        self.reported += steps;
        let is_requested = self.pause_request.is_some_and(|flag| flag.load(Relaxed));
        self.is_pausing |= is_requested || self.reported >= self.pause_at;
        self.stopped = (self.report)(steps);
        if self.reported >= self.give_up_at {
            self.stopped.and(Err(StopReason::TimeLimit))
        } else {
            self.stopped
        }
    }
}
