//! The sizes of the partitions of all associated sets.

use super::job::{self, Job, Pace, Setback};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sizes {
    pub generators: Rc<[u32]>,
}

#[derive(Serialize, Deserialize)]
pub struct SizesFound {
    /// Each size that occurs, from the least, with its number of sets.
    pub histogram: Vec<(u64, u64)>,
    /// The minimal elements of an ideal whose partition is smallest.
    pub smallest: Vec<u32>,
}

impl Job for Sizes {
    /// The sets seen.
    type Progress = u64;
    type Output = SizesFound;

    fn run(self, report: &dyn Fn(u64)) -> Result<SizesFound, Setback> {
        let s = job::semigroup(&self.generators)?;
        let mut pace = Pace::default();
        let sizes = s.partition_sizes(|seen| {
            if pace.is_due() {
                report(seen);
            }
            ControlFlow::Continue(())
        })?;
        Ok(SizesFound {
            smallest: job::minimal(&s, &sizes.smallest),
            histogram: sizes.histogram.into_iter().collect(),
        })
    }
}
