//! P(S), or the number of associated sets that contain an ideal.

use super::job::{self, BACKGROUND_TIME_LIMIT, Job, JobError, Pace};
use antiatom::count::{Bounds, Progress};
use antiatom::{BigUint, Counter};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::rc::Rc;

/// P(S) is the count that matters most, and a larger cache makes it quicker.
pub(super) const MAIN_MEMORY: usize = 192 << 20;

/// A count that ends within this many reports has no use for bounds.
const QUIET_REPORTS: u64 = 8;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Count {
    pub generators: Rc<[u32]>,
    /// The minimal elements of the ideal; none for P(S) itself.
    pub containing: Rc<[u32]>,
    /// If false, it stops at [`BACKGROUND_TIME_LIMIT`].
    pub has_no_time_limit: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Counting {
    /// The share of the search that is finished.
    pub fraction: f64,
    pub steps: u64,
    /// Whether several workers would finish sooner.
    pub(super) splits_well: bool,
    lower: BigUint,
    upper: BigUint,
}

impl Counting {
    fn new(fraction: f64, steps: u64, Bounds { lower, upper }: Bounds) -> Self {
        Self {
            fraction,
            steps,
            splits_well: false,
            lower,
            upper,
        }
    }

    /// Takes from another report on the same count each bound that is closer.
    pub(super) fn keep_bounds_of(&mut self, other: &Self) {
        self.lower = (&self.lower).max(&other.lower).clone();
        self.upper = (&self.upper).min(&other.upper).clone();
    }

    pub fn bounds(&self) -> Bounds {
        Bounds {
            lower: self.lower.clone(),
            upper: self.upper.clone(),
        }
    }
}

impl Job for Count {
    type Progress = Counting;
    type Output = BigUint;

    fn run(self, report: &dyn Fn(Counting)) -> Result<BigUint, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut limits = job::limits();
        if self.containing.is_empty() {
            limits = limits.with_memory(MAIN_MEMORY);
        }
        let mut counter = if self.has_no_time_limit {
            Counter::with_limits(limits).watch(reporting(report))
        } else {
            Counter::with_limits(limits.with_time(BACKGROUND_TIME_LIMIT))
        };
        let sets = s.sets().with(self.containing.iter().copied());
        sets.using(&mut counter).count().map_err(|stopped| {
            report(Counting::new(0.0, 0, stopped.bounds));
            stopped.reason.into()
        })
    }

    fn follows_clicks(&self) -> bool {
        !self.containing.is_empty()
    }
}

pub(super) fn reporting(report: &dyn Fn(Counting)) -> impl FnMut(&Progress) -> ControlFlow<()> {
    let mut pace = Pace::default();
    let mut reports = 0;
    move |progress| {
        reports += 1;
        if reports > QUIET_REPORTS && pace.is_due() {
            let bounds = progress.bounds();
            report(Counting {
                splits_well: progress.splits_well(),
                ..Counting::new(progress.fraction(), progress.steps(), bounds)
            });
        }
        ControlFlow::Continue(())
    }
}
