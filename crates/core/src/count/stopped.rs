//! The error of a count that ended early.

#![allow(deprecated, reason = "the field `halt` was released")]

use super::{Bounds, Halt, StopReason};

/// A count that ended early: why, and what it had proven.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}; the count is {bounds}")]
#[non_exhaustive]
pub struct Stopped {
    /// Why it ended.
    pub reason: StopReason,
    /// Proven bounds on the count.
    pub bounds: Bounds,
    /// A less precise form of `reason`.
    #[deprecated(note = "use `reason`")]
    pub halt: Halt,
}

impl Stopped {
    /// For work of your own that [`Counter::check_limits`](super::Counter::check_limits) has stopped.
    pub fn new(reason: StopReason, bounds: Bounds) -> Self {
        Self {
            reason,
            bounds,
            halt: reason.into(),
        }
    }
}

impl From<Stopped> for StopReason {
    fn from(stopped: Stopped) -> Self {
        stopped.reason
    }
}
