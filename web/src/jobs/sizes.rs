//! How the sizes of the partitions are spread, over all associated sets or over a sample.

use super::job::{self, Job, JobError, Pace};
use antiatom::NumberSet;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

/// With this many draws, a bar of a twentieth of the sets is off by about 4% of its height.
const DRAWS: u64 = 10_000;

/// Fewer would make a chart of noise.
const MIN_DRAWS: u64 = 30;

/// Where draws are slow, the sample is what this time gives.
const SAMPLING_TIME: Duration = Duration::from_secs(10);

/// It is fixed, so that a link shows the same chart to everyone.
const SEED: u64 = 0;

/// How many sets have each size.
pub type Histogram = BTreeMap<u64, u64>;

/// Goes through every associated set.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AllSizes {
    pub generators: Rc<[u32]>,
}

impl Job for AllSizes {
    /// The sets seen.
    type Progress = u64;
    type Output = Histogram;

    fn run(self, report: &dyn Fn(u64)) -> Result<Histogram, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut pace = Pace::default();
        let mut counter = job::counter(None).watch(|progress| {
            if pace.is_due() {
                report(progress.bounds().lower.try_into().unwrap_or(u64::MAX));
            }
            ControlFlow::Continue(())
        });
        Ok(s.sets().using(&mut counter).partition_sizes()?.histogram)
    }
}

/// Draws associated sets uniformly, with replacement.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SampledSizes {
    pub generators: Rc<[u32]>,
}

impl Job for SampledSizes {
    /// The draws so far.
    type Progress = Histogram;
    type Output = Histogram;

    fn run(self, report: &dyn Fn(Histogram)) -> Result<Histogram, JobError> {
        let s = job::semigroup(&self.generators)?;
        let (mut histogram, mut drawn, mut pace) = (Histogram::new(), 0, Pace::delayed());
        let tally = |set: &NumberSet| {
            *histogram.entry(s.with(set).partition_size()).or_default() += 1;
            drawn += 1;
            if drawn == DRAWS {
                return ControlFlow::Break(());
            }
            if drawn >= MIN_DRAWS && pace.is_due() {
                report(histogram.clone());
            }
            ControlFlow::Continue(())
        };
        let mut counter = job::counter(Some(SAMPLING_TIME));
        match s.sets().using(&mut counter).sample(SEED, tally) {
            Err(reason) if drawn < MIN_DRAWS => Err(reason.into()),
            _ => Ok(histogram),
        }
    }
}
