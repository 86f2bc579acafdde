//! Counts of the sets in a scope: how many there are, and how many hold each element.

use super::job::{self, Job, JobError, Pace};
use crate::state::scope::Scope;
use antiatom::BigUint;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Matching {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
}

impl Job for Matching {
    /// A proven lower and upper bound.
    type Progress = (BigUint, BigUint);
    type Output = BigUint;

    fn run(self, report: &dyn Fn(Self::Progress)) -> Result<BigUint, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut pace = Pace::delayed();
        let mut counter = job::counter(None).watch(|progress| {
            if pace.is_due() {
                let bounds = progress.bounds();
                report((bounds.lower, bounds.upper));
            }
            ControlFlow::Continue(())
        });
        let count = self.scope.sets(&s).using(&mut counter).count();
        Ok(count.inspect_err(|stopped| {
            report((stopped.bounds.lower.clone(), stopped.bounds.upper.clone()));
        })?)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ByElement {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
}

#[derive(Serialize, Deserialize)]
pub struct ElementTotals {
    pub total: BigUint,
    /// Each element of the void, from the least, with the number of sets that hold it.
    pub each: Vec<(u32, BigUint)>,
}

impl Job for ByElement {
    type Progress = ();
    type Output = ElementTotals;

    fn run(self, _: &dyn Fn(())) -> Result<ElementTotals, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut counter = job::counter(None);
        let counts = self.scope.sets(&s).using(&mut counter).count_each()?;
        Ok(ElementTotals {
            total: counts.total,
            each: counts.each.into_iter().collect(),
        })
    }
}
