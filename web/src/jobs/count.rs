//! P(S), or the number of associated sets that contain an ideal.

use super::job::{self, Job, Pace, SIDE_MEMORY, Setback};
use antiatom::count::{Bounds, Progress};
use antiatom::{BigUint, Counter, NumberSet, Pins};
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
    /// Otherwise it gives up after a moment.
    pub patient: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Counting {
    /// The share of the search that is finished.
    pub fraction: f64,
    pub steps: u64,
    lower: BigUint,
    upper: BigUint,
}

impl Counting {
    fn new(fraction: f64, steps: u64, Bounds { lower, upper }: Bounds) -> Self {
        Self {
            fraction,
            steps,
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

    fn run(self, report: &dyn Fn(Counting)) -> Result<BigUint, Setback> {
        let s = job::semigroup(&self.generators)?;
        let (pins, memory) = if self.containing.is_empty() {
            (Pins::default(), MAIN_MEMORY)
        } else {
            let ideal = job::ideal(&s, &self.containing);
            (Pins::new(&s, &ideal, &NumberSet::new())?, SIDE_MEMORY)
        };
        let counter = Counter::new().memory(memory);
        let mut counter = if self.patient {
            counter.watch(reporting(report))
        } else {
            counter.watch(job::for_a_moment())
        };
        counter.count_pinned(&s, &pins).map_err(|stopped| {
            report(Counting::new(0.0, 0, stopped.bounds));
            stopped.halt.into()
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
            report(Counting::new(progress.fraction(), progress.steps(), bounds));
        }
        ControlFlow::Continue(())
    }
}
