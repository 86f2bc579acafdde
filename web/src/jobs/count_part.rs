//! One part of P(S), for a [team](super::team) of workers.

use super::count::{Counting, MAIN_MEMORY, reporting};
use super::job::{self, Job, Setback};
use antiatom::count::Assignment;
use antiatom::{Counter, Pins};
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

    fn run(self, report: &dyn Fn(Counting)) -> Result<String, Setback> {
        let s = job::semigroup(&self.generators)?;
        let assignment = Assignment::new(&s, Pins::default(), self.part, self.parts)
            .map_err(|_| Setback::Failed)?;
        let counter = Counter::new().memory(MAIN_MEMORY / self.parts as usize);
        let part = counter.watch(reporting(report)).count_part(&assignment);
        Ok(part.map_err(|stopped| stopped.halt)?.to_string())
    }
}
