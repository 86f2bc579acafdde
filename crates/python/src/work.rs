//! Long work: without the GIL, within its limits, and listening for Ctrl-C.

use crate::convert::{int, record, value_error};
use antiatom::count::{Bounds, Stopped};
use antiatom::{Counter, Halt};
use pyo3::prelude::*;
use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// Looking for a signal takes the GIL, so it is done no more often than this.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

static CORES: LazyLock<usize> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));

#[derive(Clone, Copy)]
pub struct Limits {
    time: Option<Duration>,
    threads: usize,
    memory: usize,
}

impl Limits {
    /// `time` is in seconds and `memory` in megabytes.
    pub fn new(time: Option<f64>, threads: Option<i64>, memory: Option<i64>) -> PyResult<Self> {
        let positive = |name, n: i64| {
            let n = usize::try_from(n).ok().filter(|&n| n > 0);
            n.ok_or_else(|| value_error(format!("{name} must be positive")))
        };
        if time.is_some_and(|seconds| seconds.is_nan() || seconds <= 0.0) {
            return Err(value_error(
                "time_limit must be a positive number of seconds",
            ));
        }
        Ok(Self {
            time: time.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()),
            threads: threads.map_or(Ok(*CORES), |n| positive("threads", n))?,
            memory: match memory {
                Some(megabytes) => positive("memory", megabytes)?.saturating_mul(1 << 20),
                None => Counter::DEFAULT_MEMORY,
            },
        })
    }

    pub fn none() -> Self {
        Self {
            time: None,
            threads: *CORES,
            memory: Counter::DEFAULT_MEMORY,
        }
    }
}

/// The work that is running on a thread.
struct Clock {
    start: Instant,
    limit: Option<Duration>,
    /// The time from the start to the last look for a signal.
    listened: Duration,
    /// What a signal's handler has raised.
    raised: Option<PyErr>,
}

/// A counter, kept so that a loop over many small semigroups shares its cache.
struct Kept {
    counter: Counter<'static>,
    /// Its threads and memory.
    setup: (usize, usize),
}

thread_local! {
    static CLOCK: RefCell<Option<Clock>> = const { RefCell::new(None) };
    static KEPT: Cell<Option<Kept>> = const { Cell::new(None) };
}

/// Whether the work on this thread may go on.
pub fn tick() -> ControlFlow<()> {
    // It is taken out, since a signal's handler may start work of its own.
    let Some(mut clock) = CLOCK.take() else {
        return ControlFlow::Continue(());
    };
    let elapsed = clock.start.elapsed();
    if clock.raised.is_none() && elapsed > clock.listened + SIGNAL_INTERVAL {
        clock.listened = elapsed;
        clock.raised = Python::try_attach(|py| py.check_signals()).and_then(Result::err);
    }
    let stops = clock.raised.is_some() || clock.limit.is_some_and(|limit| elapsed >= limit);
    CLOCK.set(Some(clock));
    if stops {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}

fn counter_for(limits: Limits) -> Kept {
    let setup = (limits.threads, limits.memory);
    if let Some(kept) = KEPT.take().filter(|kept| kept.setup == setup) {
        return kept;
    }
    let counter = Counter::new().threads(limits.threads).memory(limits.memory);
    Kept {
        counter: counter.watch(|_| tick()),
        setup,
    }
}

/// Runs `job` without the GIL. It fails if a signal's handler raised, as that of Ctrl-C does.
pub fn run<T: Send>(
    py: Python,
    limits: Limits,
    job: impl FnOnce(&mut Counter) -> T + Send,
) -> PyResult<T> {
    py.detach(|| {
        let mut kept = counter_for(limits);
        CLOCK.set(Some(Clock {
            start: Instant::now(),
            limit: limits.time,
            listened: Duration::ZERO,
            raised: None,
        }));
        let result = job(&mut kept.counter);
        let clock = CLOCK.take().expect("the clock was set above");
        // Long work leaves a large cache, which is given back.
        if clock.listened.is_zero() {
            KEPT.set(Some(kept));
        }
        clock.raised.map_or(Ok(result), Err)
    })
}

/// The error for work that was stopped, with what it had proven and its best set.
pub fn stopped(py: Python, halt: Halt, bounds: Option<&Bounds>, best: Option<Vec<u32>>) -> PyErr {
    let (class, cause) = match halt {
        Halt::Asked => ("TimeLimitError", "stopped at the time limit".into()),
        Halt::OutOfMemory => ("MemoryLimitError", halt.to_string()),
        _ => return value_error(halt),
    };
    let error = match bounds {
        Some(bounds) => int(py, &bounds.lower).and_then(|lower| {
            let message = format!("{cause}; the answer is proven to be {bounds}");
            record(py, class, (message, lower, int(py, &bounds.upper)?, best))
        }),
        None => record(py, class, (cause,)),
    };
    error.map_or_else(|failure| failure, PyErr::from_value)
}

pub fn stopped_count(py: Python, count: &Stopped) -> PyErr {
    stopped(py, count.halt, Some(&count.bounds), None)
}

/// A list that may be very long.
pub fn collect<T: Send>(py: Python, items: impl Iterator<Item = T> + Send) -> PyResult<Vec<T>> {
    const ITEMS_PER_TICK: usize = 1 << 16;
    let goes_on = |(index, _): &(usize, T)| index % ITEMS_PER_TICK != 0 || tick().is_continue();
    run(py, Limits::none(), |_| {
        items
            .enumerate()
            .take_while(goes_on)
            .map(|(_, item)| item)
            .collect()
    })
}
