//! What each click would lead to.

use super::job::{self, Job, Limit, SIDE_MEMORY, Setback};
use crate::state::{Selected, toggled};
use antiatom::{BigUint, Counter, Halt, NumberSet, Pins};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How long each half of the guide may take before it gives up.
const BUDGET_MS: f64 = 3_000.0;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Guide {
    pub generators: Rc<[u32]>,
    pub selected: Selected,
    /// Whether a click toggles one element alone.
    pub free: bool,
    /// The elements that are drawn, in increasing order.
    pub drawn: Rc<[u32]>,
    /// Whether it goes on past its budget.
    pub patient: bool,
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

    fn run(self, report: &dyn Fn(Vec<u32>)) -> Result<Holders, Setback> {
        let s = job::semigroup(&self.generators)?;
        let set = self.selected.set(&s);
        let budget = if self.patient {
            f64::INFINITY
        } else {
            BUDGET_MS
        };

        let end = js_sys::Date::now() + budget;
        let mut landings = Vec::new();
        for &x in self.drawn.iter() {
            if js_sys::Date::now() > end {
                return Err(Setback::GaveUp(Limit::Time));
            }
            if s.verdict(&toggled(&s, &set, x, self.free))?.associated {
                landings.push(x);
            }
        }
        report(landings);

        let containing = Pins::new(&s, &set, &NumberSet::new())?.into();
        let mut counter = Counter::new()
            .memory(SIDE_MEMORY)
            .watch(job::within(budget));
        let mut counts = counter.count_each(&s, &containing).map_err(Halt::from)?;
        let holders = |x| counts.each.remove(x).unwrap_or_default();
        let each = self.drawn.iter().map(holders).collect();
        let total = counts.total;
        Ok(Holders { total, each })
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}
