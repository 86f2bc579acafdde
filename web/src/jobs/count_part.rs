//! One part of P(S), for a [team](super::team) of workers.

use super::count::{Counting, MAIN_MEMORY, reporting};
use super::job::{self, Job, JobError};
use antiatom::Counter;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CountPart {
    pub generators: Rc<[u32]>,
    /// From 1 to `parts`.
    pub part: u32,
    pub parts: u32,
}

impl Job for CountPart {
    type Progress = Counting;
    /// A [`Part`](antiatom::count::Part), in its stored form.
    type Output = String;

    fn run(self, report: &dyn Fn(Counting)) -> Result<String, JobError> {
        let s = job::semigroup(&self.generators)?;
        let assignment = s
            .sets()
            .part(self.part, self.parts)
            .map_err(|_| JobError::Failed)?;
        let limits = job::limits().with_memory(MAIN_MEMORY / self.parts as usize);
        let mut counter = Counter::with_limits(limits).watch(reporting(report));
        Ok(counter.count_part(&assignment)?.to_string())
    }
}
