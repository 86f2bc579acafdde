//! Runs long work without the GIL, within its limits, and so that Ctrl-C can cancel it.

use crate::convert::{int, record, value_error};
use antiatom::{Bounds, Counter, Limits, StopReason, Stopped};
use pyo3::prelude::*;
use std::cell::{Cell, RefCell};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// Checking for a signal takes the GIL, so it is done no more often than this.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// All cores, the default memory and no time limit. Ctrl-C cancels the work.
pub fn default_limits() -> Limits {
    static DEFAULT: LazyLock<Limits> = LazyLock::new(|| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Limits::new()
            .with_threads(cores)
            .with_cancellation(was_interrupted)
    });
    DEFAULT.clone()
}

/// The limits that Python's keywords ask for. `time` is in seconds and `memory` in megabytes.
pub fn limits(time: Option<f64>, threads: Option<i64>, memory: Option<i64>) -> PyResult<Limits> {
    let positive = |name, n: i64| {
        let n = usize::try_from(n).ok().filter(|&n| n > 0);
        n.ok_or_else(|| value_error(format!("{name} must be positive")))
    };
    let mut limits = default_limits();
    if let Some(seconds) = time {
        if seconds.is_nan() || seconds <= 0.0 {
            return Err(value_error(
                "time_limit must be a positive number of seconds",
            ));
        }
        // A time too long for a `Duration`, such as infinity, is no limit.
        limits = limits.with_time(Duration::try_from_secs_f64(seconds).ok());
    }
    if let Some(threads) = threads {
        limits = limits.with_threads(positive("threads", threads)?);
    }
    if let Some(megabytes) = memory {
        limits = limits.with_memory(positive("memory", megabytes)?.saturating_mul(1 << 20));
    }
    Ok(limits)
}

/// Python's signals, as the work that is running on a thread has seen them.
struct Signals {
    next_check: Instant,
    /// Whether the work has run for long enough to check once.
    is_long: bool,
    /// The exception that a signal's handler has raised.
    raised: Option<PyErr>,
}

thread_local! {
    static SIGNALS: RefCell<Option<Signals>> = const { RefCell::new(None) };
    /// Kept between calls, so that a loop over many small semigroups shares one cache.
    static COUNTER: Cell<Option<Counter<'static>>> = const { Cell::new(None) };
}

/// Runs Python's signal handlers, and says whether one has raised an exception.
fn was_interrupted() -> bool {
    // It is taken out, since a handler may start work of its own.
    let Some(mut signals) = SIGNALS.take() else {
        return false;
    };
    let now = Instant::now();
    if signals.raised.is_none() && now >= signals.next_check {
        (signals.next_check, signals.is_long) = (now + SIGNAL_INTERVAL, true);
        signals.raised = Python::try_attach(|py| py.check_signals()).and_then(Result::err);
    }
    let has_raised = signals.raised.is_some();
    SIGNALS.set(Some(signals));
    has_raised
}

/// Runs `job` without the GIL. If a signal's handler raises an exception, as that of Ctrl-C does, the
/// job is cancelled and the exception takes the place of its result.
pub fn run<T: Send>(
    py: Python,
    limits: Limits,
    job: impl FnOnce(&mut Counter) -> T + Send,
) -> PyResult<T> {
    py.detach(|| {
        let mut counter = COUNTER.take().unwrap_or_default();
        counter.set_limits(limits);
        SIGNALS.set(Some(Signals {
            next_check: Instant::now() + SIGNAL_INTERVAL,
            is_long: false,
            raised: None,
        }));
        let result = job(&mut counter);
        let signals = SIGNALS.take().expect("it was set above");
        // Long work leaves a large cache, which is freed.
        if !signals.is_long {
            COUNTER.set(Some(counter));
        }
        signals.raised.map_or(Ok(result), Err)
    })
}

/// The exception for work that was stopped, with its proven bounds and its best set.
pub fn stopped(
    py: Python,
    reason: StopReason,
    bounds: Option<&Bounds>,
    best: Option<Vec<u32>>,
) -> PyErr {
    let class = match reason {
        StopReason::TimeLimit => "TimeLimitError",
        StopReason::MemoryLimit => "MemoryLimitError",
        _ => "StoppedError",
    };
    let error = match bounds {
        Some(bounds) => int(py, &bounds.lower).and_then(|lower| {
            let message = format!("{reason}; the answer is proven to be {bounds}");
            record(py, class, (message, lower, int(py, &bounds.upper)?, best))
        }),
        None => record(py, class, (reason.to_string(),)),
    };
    error.map_or_else(|failure| failure, PyErr::from_value)
}

pub fn stopped_count(py: Python, count: &Stopped) -> PyErr {
    stopped(py, count.reason, Some(&count.bounds), None)
}

/// Collects a list that may be very long, so that Ctrl-C can interrupt it.
pub fn collect<T: Send>(py: Python, items: impl Iterator<Item = T> + Send) -> PyResult<Vec<T>> {
    const ITEMS_PER_CHECK: usize = 1 << 16;
    let goes_on = |(index, _): &(usize, T)| index % ITEMS_PER_CHECK != 0 || !was_interrupted();
    run(py, default_limits(), |_| {
        items
            .enumerate()
            .take_while(goes_on)
            .map(|(_, item)| item)
            .collect()
    })
}
