//! What every kind of work has in common.

use antiatom::count::Progress;
use antiatom::{Halt, NumberSet, Semigroup};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// The memory of a count that runs beside the main one.
pub const SIDE_MEMORY: usize = 64 << 20;

/// Progress is sent this often: enough to look alive, and too seldom to slow the page.
const REPORT_INTERVAL_MS: f64 = 150.0;

/// How long work that nobody asked for may take a core.
const MOMENT_MS: f64 = 60.0;

/// One kind of work. A value of the type is one request, and equal values ask for the same work.
pub trait Job: Named + Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// The page stops a worker by terminating it, so whatever should outlast a stop is progress.
    type Progress: Serialize + DeserializeOwned + 'static;
    type Output: Serialize + DeserializeOwned + 'static;

    /// Does the work, in a worker.
    fn run(self, report: &dyn Fn(Self::Progress)) -> Result<Self::Output, Setback>;

    /// Whether each click makes a new request. Such work waits until the click is painted.
    fn follows_clicks(&self) -> bool {
        false
    }
}

/// Implemented by the list of jobs.
pub trait Named {
    const NAME: &str;
}

/// Why a job ended without its output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Setback {
    /// There is an answer, but it costs more than the job may spend.
    GaveUp(Limit),
    /// There is no answer, for the reason in this sentence.
    Refused(String),
    /// The worker died, or never started.
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Limit {
    Time,
    Memory,
}

/// A job's own watcher only ever stops it for lack of time.
impl From<Halt> for Setback {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::OutOfMemory => Self::GaveUp(Limit::Memory),
            _ => Self::GaveUp(Limit::Time),
        }
    }
}

impl From<antiatom::Error> for Setback {
    fn from(error: antiatom::Error) -> Self {
        Self::Refused(format!("Not done: {error}."))
    }
}

/// A semigroup travels as its generators.
pub fn semigroup(generators: &[u32]) -> Result<Semigroup, Setback> {
    let generators = generators.iter().copied().map(u64::from);
    Ok(Semigroup::from_generators(generators)?)
}

/// An ideal travels as its minimal elements.
pub fn ideal(s: &Semigroup, minimal: &[u32]) -> NumberSet {
    s.void().up_closure(&minimal.iter().copied().collect())
}

/// The way back from [`ideal`].
pub fn minimal(s: &Semigroup, ideal: &NumberSet) -> Vec<u32> {
    s.void().minimal_elements(ideal).iter().collect()
}

/// Spaces the reports of progress.
#[derive(Default)]
pub struct Pace {
    due: f64,
}

impl Pace {
    /// Not due until an interval has passed, so that quick work shows nothing but its answer.
    pub fn delayed() -> Self {
        Self {
            due: js_sys::Date::now() + REPORT_INTERVAL_MS,
        }
    }

    /// True at once, and then after each interval.
    pub fn is_due(&mut self) -> bool {
        let now = js_sys::Date::now();
        let is_due = now >= self.due;
        if is_due {
            self.due = now + REPORT_INTERVAL_MS;
        }
        is_due
    }
}

/// A watcher that stops a count after so many milliseconds.
pub fn within(ms: f64) -> impl FnMut(&Progress) -> ControlFlow<()> {
    let end = js_sys::Date::now() + ms;
    move |_| {
        if js_sys::Date::now() < end {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }
}

/// A watcher for a count that is only worth having if it is quick.
pub fn for_a_moment() -> impl FnMut(&Progress) -> ControlFlow<()> {
    within(MOMENT_MS)
}
