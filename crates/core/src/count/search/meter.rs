//! Counts the steps of a search and reports them at regular intervals, which is when it can be
//! stopped.
//!
//! A *step* is one operation on a whole bit set. Counting steps instead of time makes the search take
//! the same course on every machine.

use super::bits::Bits;
use crate::count::StopReason;

/// Word operations between two reports: a few milliseconds.
const INTERVAL: u64 = 1 << 18;

/// The steps between two reports, for sets of numbers up to `frobenius`.
pub(crate) fn interval(frobenius: u32) -> u64 {
    (INTERVAL / u64::from(frobenius / 64 + 1)).max(1)
}

pub(crate) type Report<'a> = &'a mut dyn FnMut(u64) -> Result<(), StopReason>;

pub(crate) struct Meter<'a> {
    /// Word operations between two reports.
    interval: i64,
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
}

impl<'a> Meter<'a> {
    pub fn new(frobenius: u32, stack_bytes: usize, report: Report<'a>) -> Self {
        let width = i64::from(frobenius / 64 + 1);
        Self {
            interval: INTERVAL as i64,
            left: INTERVAL as i64,
            left_to_poll: INTERVAL as i64,
            full_width: width,
            width,
            stack_bytes,
            report,
        }
    }

    /// Makes a new meter report at least once in this many steps.
    pub fn reporting_every(mut self, steps: u64) -> Self {
        self.interval = self.interval.min(steps.max(1) as i64 * self.full_width);
        self.left = self.interval;
        self
    }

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
                return (self.report)(0);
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

    /// Fails if a stack with this many entries of this size would pass the memory limit.
    pub fn check_stack(&self, entries: usize, bytes_each: usize) -> Result<(), StopReason> {
        if entries.saturating_mul(bytes_each) > self.stack_bytes {
            Err(StopReason::MemoryLimit)
        } else {
            Ok(())
        }
    }

    /// The steps that no report has covered yet.
    pub fn unreported(&self) -> u64 {
        ((self.interval - self.left) / self.full_width) as u64
    }

    #[cold]
    fn report(&mut self) -> Result<(), StopReason> {
        let steps = self.unreported().max(1);
        (self.left, self.left_to_poll) = (self.interval, INTERVAL as i64);
        (self.report)(steps)
    }
}
