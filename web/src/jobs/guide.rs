//! What each click would lead to.

use super::job::{self, Job, JobError};
use crate::state::{Selected, toggled};
use antiatom::BigUint;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use std::time::Duration;

/// How long each half of the guide may take before it gives up.
const BUDGET: Duration = Duration::from_secs(3);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Guide {
    pub generators: Rc<[u32]>,
    pub selected: Selected,
    /// Whether a click toggles one element alone.
    pub free: bool,
    /// The elements that are drawn, in increasing order.
    pub drawn: Rc<[u32]>,
    /// Whether it goes on past its budget.
    pub has_no_time_limit: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Holders {
    /// The associated sets that contain I.
    pub total: BigUint,
    /// For each drawn element, how many of those hold it too.
    pub each: Vec<BigUint>,
}

impl Job for Guide {
    /// The drawn elements on which a click lands on an associated set. That takes no counting, so
    /// it comes first and outlasts giving up.
    type Progress = Vec<u32>;
    type Output = Holders;

    fn run(self, report: &dyn Fn(Vec<u32>)) -> Result<Holders, JobError> {
        let s = job::semigroup(&self.generators)?;
        let set = self.selected.set(&s);
        let mut counter = job::counter((!self.has_no_time_limit).then_some(BUDGET));

        let mut landings = Vec::new();
        for &x in self.drawn.iter() {
            counter.check_limits()?;
            if s.verdict(&toggled(&s, &set, x, self.free))?.associated {
                landings.push(x);
            }
        }
        report(landings);

        counter.restart_clock();
        let containing = s.sets().with(set.iter());
        let mut counts = containing.using(&mut counter).count_each()?;
        let holders = |x| counts.each.remove(x).unwrap_or_default();
        let each = self.drawn.iter().map(holders).collect();
        let total = counts.total;
        Ok(Holders { total, each })
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}
