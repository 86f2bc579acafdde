//! Counts the steps of long work, so that it reports and can be stopped at regular intervals.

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
    /// Word operations until the next report.
    left: i64,
    /// The same for the work that [`Self::poll`] is told of.
    left_to_poll: i64,
    /// The words of a set of numbers up to F. Steps are reported in this unit.
    full_width: i64,
    /// The words of the sets that the search is working on.
    width: i64,
    stack_bytes: usize,
    /// Takes the steps since its last call, and says whether to go on.
    report: Report<'a>,
}

impl<'a> Meter<'a> {
    pub fn new(frobenius: u32, stack_bytes: usize, report: Report<'a>) -> Self {
        let width = i64::from(frobenius / 64 + 1);
        Self {
            left: INTERVAL as i64,
            left_to_poll: INTERVAL as i64,
            full_width: width,
            width,
            stack_bytes,
            report,
        }
    }

    pub fn step(&mut self, steps: u32) -> Result<(), StopReason> {
        self.left -= i64::from(steps) * self.width;
        if self.left < 0 { self.report() } else { Ok(()) }
    }

    /// A chance to stop inside a loop over the conditions, which can take minutes where F and the
    /// type are both large. `passes` is the number of operations on whole sets since the last call.
    ///
    /// The loop's steps are counted beforehand, so this reports none, and does not change how time
    /// is shared out. It costs nothing on sets of a few words.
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

    /// Meters work on sets of only so many words.
    pub fn narrowed<T>(&mut self, words: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.width, words.into());
        let result = work(self);
        self.width = outer;
        result
    }

    /// Refuses a stack of this many entries of this size if it passes the bound on memory.
    pub fn hold(&self, entries: usize, bytes_each: usize) -> Result<(), StopReason> {
        if entries.saturating_mul(bytes_each) > self.stack_bytes {
            Err(StopReason::MemoryLimit)
        } else {
            Ok(())
        }
    }

    /// The steps that no report has covered yet.
    pub fn unreported(&self) -> u64 {
        ((INTERVAL as i64 - self.left) / self.full_width) as u64
    }

    #[cold]
    fn report(&mut self) -> Result<(), StopReason> {
        let steps = self.unreported().max(1);
        (self.left, self.left_to_poll) = (INTERVAL as i64, INTERVAL as i64);
        (self.report)(steps)
    }
}
