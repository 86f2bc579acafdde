//! How the sizes of the partitions are spread, over all associated sets or over a sample.

use super::job::{self, Job, Pace, SIDE_MEMORY, Setback};
use antiatom::{Counter, NumberSet};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::rc::Rc;

/// With this many draws, a bar of a twentieth of the sets is off by about 4% of its height.
const DRAWS: u64 = 10_000;

/// Fewer would make a chart of noise.
const FEWEST_DRAWS: u64 = 30;

/// Where draws are slow, the sample is what this time gives.
const SAMPLING_MS: f64 = 10_000.0;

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

    fn run(self, report: &dyn Fn(u64)) -> Result<Histogram, Setback> {
        let s = job::semigroup(&self.generators)?;
        let mut pace = Pace::default();
        let sizes = s.partition_sizes(|seen| {
            if pace.is_due() {
                report(seen);
            }
            ControlFlow::Continue(())
        })?;
        Ok(sizes.histogram)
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

    fn run(self, report: &dyn Fn(Histogram)) -> Result<Histogram, Setback> {
        let s = job::semigroup(&self.generators)?;
        let (mut histogram, mut drawn, mut pace) = (Histogram::new(), 0, Pace::delayed());
        let mut tally = |set: &NumberSet| {
            *histogram.entry(s.with(set).partition_size()).or_default() += 1;
            drawn += 1;
            if drawn == DRAWS {
                return ControlFlow::Break(());
            }
            if drawn >= FEWEST_DRAWS && pace.is_due() {
                report(histogram.clone());
            }
            ControlFlow::Continue(())
        };
        let mut counter = Counter::new()
            .memory(SIDE_MEMORY)
            .watch(job::within(SAMPLING_MS));
        match counter.sample(&s, SEED, &mut tally) {
            Err(halt) if drawn < FEWEST_DRAWS => Err(halt.into()),
            _ => Ok(histogram),
        }
    }
}
