//! The semigroups one step from S, each with its P(S).

use super::job::{self, Job, JobError};
use crate::state::MAX_WORK;
use antiatom::{BigUint, Semigroup};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use std::time::Duration;

/// The time for each count, round by round, so that a hard one holds up no easy ones.
const ROUNDS: [Duration; 2] = [Duration::from_millis(40), Duration::from_secs(2)];

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Step {
    /// S ∪ {P}, for a special gap.
    Add(u32),
    /// S ∖ {x}, for a minimal generator.
    Remove(u32),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Nearby {
    pub generators: Rc<[u32]>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Neighbour {
    /// Or why the page cannot open it.
    pub generators: Result<Rc<[u32]>, String>,
    pub count: Option<BigUint>,
}

impl Job for Nearby {
    /// One for each step, with the counts so far.
    type Progress = Vec<Neighbour>;
    type Output = Vec<Neighbour>;

    fn run(self, report: &dyn Fn(Vec<Neighbour>)) -> Result<Vec<Neighbour>, JobError> {
        let s = job::semigroup(&self.generators)?;
        let take = |step: &Step| match *step {
            Step::Add(p) => s.with_generator(p, MAX_WORK),
            Step::Remove(x) => s.without_generator(x, MAX_WORK),
        };
        let semigroups: Vec<_> = self.steps.iter().map(take).collect();
        let mut neighbours: Vec<_> = semigroups.iter().map(uncounted).collect();
        for time in ROUNDS {
            for (index, semigroup) in semigroups.iter().enumerate() {
                if let (Ok(semigroup), None) = (semigroup, &neighbours[index].count) {
                    report(neighbours.clone());
                    neighbours[index].count = job::counter(Some(time)).count(semigroup).ok();
                }
            }
        }
        Ok(neighbours)
    }
}

fn uncounted(semigroup: &Result<Semigroup, antiatom::Error>) -> Neighbour {
    Neighbour {
        generators: match semigroup {
            Ok(semigroup) => Ok(semigroup.generators().into()),
            Err(error) => Err(error.to_string()),
        },
        count: None,
    }
}
