//! How many associated sets have a partition of each size.

use super::job::{self, Job, JobError};
use antiatom::{Sizes, StopReason};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use std::time::Duration;

/// Exact sizes that come within this time need no sample before them.
const AT_ONCE: Duration = Duration::from_millis(300);

/// The samples that are shown meanwhile, each with the time that it may take.
const PREVIEWS: [(u64, Duration); 2] = [
    (100, Duration::from_secs(10)),
    (2_000, Duration::from_secs(1)),
];

/// After this time the last of those stands.
const PATIENCE: Duration = Duration::from_secs(15);

/// It is fixed, so that a link shows the same chart to everyone.
const SEED: u64 = 0;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindSizes {
    pub generators: Rc<[u32]>,
    /// If true, it takes as long as that needs. Otherwise it may end with a sample.
    pub must_be_exact: bool,
}

impl Job for FindSizes {
    /// A small sample.
    type Progress = Sizes;
    type Output = Sizes;

    fn run(self, report: &dyn Fn(Sizes)) -> Result<Sizes, JobError> {
        let s = job::semigroup(&self.generators)?;
        let sets = s.sets();
        let time = (!self.must_be_exact).then_some(AT_ONCE);
        match sets.using(&mut job::counter(time)).exact_sizes() {
            Err(_) if !self.must_be_exact => {}
            exact => return Ok(exact?),
        }
        let mut preview = None;
        for (samples, time) in PREVIEWS {
            match sets
                .using(&mut job::counter(Some(time)))
                .sampled_sizes(samples, SEED)
            {
                Ok(sample) => report(preview.insert(sample).clone()),
                Err(_) => break,
            }
        }
        match sets.using(&mut job::counter(Some(PATIENCE))).sizes() {
            Err(StopReason::TimeLimit) => preview.ok_or(StopReason::TimeLimit.into()),
            sizes => Ok(sizes?),
        }
    }
}
