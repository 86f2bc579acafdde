//! What a watcher sees of a search.

use super::{Bounds, Checkpoint, Smallest, StopReason};
use std::fmt;

/// A search under way, as the [watcher](super::Counter::watch) sees it.
pub struct Progress<'a> {
    pub(super) steps: u64,
    /// Those since the last report, even if that came from an earlier search.
    pub(super) new_steps: u64,
    pub(super) stopping: Option<StopReason>,
    pub(super) stage: &'a dyn Stage,
}

impl Progress<'_> {
    /// The steps of the search so far. A step is about one operation on a set of numbers up to F.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// An estimate of the fraction of the work that is done, from 0 to 1. It stays 0 in every search
    /// but a count.
    pub fn fraction(&self) -> f64 {
        self.stage.fraction()
    }

    /// Whether the count would take little more work in parts. The cut into parts subtracts early,
    /// which can cost many times as much where the leaves are costly.
    #[doc(hidden)]
    pub fn splits_well(&self) -> bool {
        self.stage.splits_well()
    }

    /// The bounds that are proven so far. They take some work, so ask only when you will use them.
    pub fn bounds(&self) -> Bounds {
        self.stage.bounds()
    }

    /// The work done so far, to be saved. Only [`Counter::count_part`](super::Counter::count_part)
    /// has one, and only after it has made its plan.
    pub fn checkpoint(&self) -> Option<Checkpoint> {
        self.stage.checkpoint()
    }

    /// The best set so far, in a search for the [smallest partition](super::Counter::smallest).
    pub fn smallest(&self) -> Option<Smallest> {
        self.stage.smallest()
    }

    /// If the time is up or the work is cancelled, which of the two. The search then stops after this
    /// call, so it is the last chance to save a checkpoint.
    pub fn stopping(&self) -> Option<StopReason> {
        self.stopping
    }
}

impl fmt::Debug for Progress<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Progress")
            .field("steps", &self.steps)
            .field("stopping", &self.stopping)
            .finish_non_exhaustive()
    }
}

/// A stage of a search, which can say at any moment how far it has got.
pub(super) trait Stage {
    fn bounds(&self) -> Bounds;

    fn fraction(&self) -> f64 {
        0.0
    }

    fn splits_well(&self) -> bool {
        false
    }

    fn checkpoint(&self) -> Option<Checkpoint> {
        None
    }

    fn smallest(&self) -> Option<Smallest> {
        None
    }
}

/// Most stages have only their bounds to show.
impl<F: Fn() -> Bounds> Stage for F {
    fn bounds(&self) -> Bounds {
        self()
    }
}
