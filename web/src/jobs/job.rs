//! What every kind of work has in common.

use antiatom::{Counter, Limits, NumberSet, Semigroup, StopReason, Stopped};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// The memory of a count that runs beside the main one.
const SIDE_MEMORY: usize = 64 << 20;

/// Progress is sent this often: enough to look alive, and too seldom to slow the page.
const REPORT_INTERVAL_MS: f64 = 150.0;

/// The time limit of a count that the page starts by itself, and that is only useful if it is quick.
pub const BACKGROUND_TIME_LIMIT: Duration = Duration::from_millis(60);

/// One kind of work. A value of the type is one request, and equal values ask for the same work.
pub trait Job: Named + Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// The page stops a worker by terminating it, so whatever should outlast a stop is progress.
    type Progress: Serialize + DeserializeOwned + 'static;
    type Output: Serialize + DeserializeOwned + 'static;

    /// Does the work, in a worker.
    fn run(self, report: &dyn Fn(Self::Progress)) -> Result<Self::Output, JobError>;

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
pub enum JobError {
    /// There is an answer, but it costs more than the job may spend.
    GaveUp(StopReason),
    /// There is no answer, for the reason in this sentence.
    Refused(String),
    /// The worker died, or never started.
    Failed,
}

impl From<StopReason> for JobError {
    fn from(reason: StopReason) -> Self {
        Self::GaveUp(reason)
    }
}

impl From<Stopped> for JobError {
    fn from(stopped: Stopped) -> Self {
        Self::GaveUp(stopped.reason)
    }
}

impl From<antiatom::Error> for JobError {
    fn from(error: antiatom::Error) -> Self {
        Self::Refused(format!("Not done: {error}."))
    }
}

/// A semigroup travels as its generators.
pub fn semigroup(generators: &[u32]) -> Result<Semigroup, JobError> {
    let generators = generators.iter().copied().map(u64::from);
    Ok(Semigroup::from_generators(generators)?)
}

/// An ideal travels as its minimal elements.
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

/// The limits of a search that runs beside the main count, on the browser's clock.
pub fn limits() -> Limits {
    let clock = || Duration::from_millis(js_sys::Date::now() as u64);
    Limits::new().with_memory(SIDE_MEMORY).with_clock(clock)
}

/// A counter with those limits and this time, which starts now.
pub fn counter<'a>(time: Option<Duration>) -> Counter<'a> {
    Counter::with_limits(limits().with_time(time))
}
