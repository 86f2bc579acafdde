//! Counts the steps of long work, so that it reports and can be stopped at regular intervals.

use super::Halt;

/// Word operations between two reports: a few milliseconds.
const INTERVAL: u64 = 1 << 18;

/// The steps between two reports, for sets of numbers up to `frobenius`.
pub(super) fn interval(frobenius: u32) -> u64 {
    (INTERVAL / u64::from(frobenius / 64 + 1)).max(1)
}

pub(super) struct Meter<'a> {
    left: i64,
    interval: i64,
    stack_bytes: usize,
    /// Takes the steps since its last call, and says whether to go on.
    report: &'a mut dyn FnMut(u64) -> Result<(), Halt>,
}

impl<'a> Meter<'a> {
    pub fn new(
        frobenius: u32,
        stack_bytes: usize,
        report: &'a mut dyn FnMut(u64) -> Result<(), Halt>,
    ) -> Self {
        let interval = interval(frobenius) as i64;
        Self {
            left: interval,
            interval,
            stack_bytes,
            report,
        }
    }

    pub fn step(&mut self, steps: u32) -> Result<(), Halt> {
        self.left -= i64::from(steps);
        if self.left < 0 { self.report() } else { Ok(()) }
    }

    /// Refuses a stack of this many entries of this size if it passes the bound on memory.
    pub fn hold(&self, entries: usize, bytes_each: usize) -> Result<(), Halt> {
        if entries.saturating_mul(bytes_each) > self.stack_bytes {
            Err(Halt::OutOfMemory)
        } else {
            Ok(())
        }
    }

    /// The steps that no report has covered yet.
    pub fn unreported(&self) -> u64 {
        (self.interval - self.left) as u64
    }

    #[cold]
    fn report(&mut self) -> Result<(), Halt> {
        let steps = self.interval - std::mem::replace(&mut self.left, self.interval);
        (self.report)(steps as u64)
    }
}
