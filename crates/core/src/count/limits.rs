//! What a search may use, and why it stops early.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

const MAX_THREADS: usize = 1024;

/// Why work ended before it had its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum StopReason {
    /// The [time limit](Limits::with_time) was reached.
    #[error("stopped at the time limit")]
    TimeLimit,
    /// The search needed more than its [memory](Limits::with_memory).
    #[error("stopped at the memory limit")]
    MemoryLimit,
    /// The work was [cancelled](Limits::with_cancellation), for example by Ctrl-C.
    #[error("interrupted")]
    Cancelled,
    /// The [watcher](crate::Counter::watch) returned `Break`.
    #[error("stopped by the watcher")]
    Watcher,
}

/// The time, memory and threads that a [`Counter`](crate::Counter) may use, and a way to cancel it.
///
/// The default is one thread, [`Self::DEFAULT_MEMORY`] and no time limit. A search checks its limits
/// after every few milliseconds of work, so a very short one always finishes.
///
/// ```
/// use antiatom::{Counter, Limits, Semigroup, StopReason};
/// use std::time::Duration;
///
/// let limits = Limits::new().with_time(Duration::from_millis(20)).with_threads(2);
/// let too_hard: Semigroup = "N_200".parse()?;
/// let stopped = Counter::with_limits(limits).count(&too_hard).unwrap_err();
/// assert_eq!(stopped.reason, StopReason::TimeLimit);
/// assert!(stopped.bounds.lower.bits() > 99);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Limits {
    time: Option<Duration>,
    memory: usize,
    threads: usize,
    clock: Option<Arc<dyn Fn() -> Duration + Send + Sync>>,
    is_cancelled: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

impl Limits {
    /// The default memory limit, in bytes.
    pub const DEFAULT_MEMORY: usize = 256 << 20;

    /// The default limits.
    pub fn new() -> Self {
        Self {
            time: None,
            memory: Self::DEFAULT_MEMORY,
            threads: 1,
            clock: None,
            is_cancelled: None,
        }
    }

    /// Sets the time limit, or removes it with `None`.
    ///
    /// It covers all the work of a counter, from when that is given these limits or its clock is
    /// [restarted](crate::Counter::restart_clock).
    pub fn with_time(self, time: impl Into<Option<Duration>>) -> Self {
        let time = time.into();
        Self { time, ..self }
    }

    /// Keeps the caches and stacks of all threads together within this many bytes. A full cache only
    /// slows a search, but a full stack stops it.
    pub fn with_memory(self, bytes: usize) -> Self {
        Self {
            memory: bytes,
            ..self
        }
    }

    /// Allows up to this many threads, from 1 to 1024. A count uses fewer if each would get too little
    /// memory. WebAssembly always uses one.
    pub fn with_threads(self, threads: usize) -> Self {
        let threads = if cfg!(target_family = "wasm") {
            1
        } else {
            threads.clamp(1, MAX_THREADS)
        };
        Self { threads, ..self }
    }

    /// Stops the work once `is_cancelled` returns true. It is called on the counter's own thread.
    ///
    /// ```
    /// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    ///
    /// static CTRL_C: AtomicBool = AtomicBool::new(false);
    /// let limits = antiatom::Limits::new().with_cancellation(|| CTRL_C.load(Relaxed));
    /// ```
    pub fn with_cancellation(
        self,
        is_cancelled: impl Fn() -> bool + Send + Sync + 'static,
    ) -> Self {
        Self {
            is_cancelled: Some(Arc::new(is_cancelled)),
            ..self
        }
    }

    /// Measures the time limit with `clock`, which returns the time since any fixed moment.
    ///
    /// The default is [`Instant`]. That panics in a browser, so a time limit needs a clock there.
    pub fn with_clock(self, clock: impl Fn() -> Duration + Send + Sync + 'static) -> Self {
        Self {
            clock: Some(Arc::new(clock)),
            ..self
        }
    }

    /// The time limit, if there is one.
    pub fn time(&self) -> Option<Duration> {
        self.time
    }

    /// The memory limit, in bytes.
    pub fn memory(&self) -> usize {
        self.memory
    }

    /// The largest number of threads.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The reading of the clock at which work that starts now must stop.
    pub(super) fn deadline(&self) -> Option<Duration> {
        self.time.map(|time| self.now().saturating_add(time))
    }

    /// Whether work with this deadline may go on. The search itself checks the memory.
    pub(super) fn check(&self, deadline: Option<Duration>) -> Result<(), StopReason> {
        if self.is_cancelled.as_ref().is_some_and(|check| check()) {
            Err(StopReason::Cancelled)
        } else if deadline.is_some_and(|deadline| self.now() >= deadline) {
            Err(StopReason::TimeLimit)
        } else {
            Ok(())
        }
    }

    /// Whether [`Self::check`] can ever fail.
    pub(super) fn can_interrupt(&self) -> bool {
        self.time.is_some() || self.is_cancelled.is_some()
    }

    fn now(&self) -> Duration {
        static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
        match &self.clock {
            Some(clock) => clock(),
            None => ORIGIN.elapsed(),
        }
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Limits")
            .field("time", &self.time)
            .field("memory", &self.memory)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
