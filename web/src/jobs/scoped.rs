//! Counts of the sets in a scope: how many there are, and how many hold each element.

use super::job::{self, Job, Pace, SIDE_MEMORY, Setback};
use crate::state::scope::Scope;
use antiatom::{BigUint, Counter, Halt};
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

    fn run(self, report: &dyn Fn(Self::Progress)) -> Result<BigUint, Setback> {
        let s = job::semigroup(&self.generators)?;
        let mut pace = Pace::delayed();
        let mut counter = Counter::new().memory(SIDE_MEMORY).watch(|progress| {
            if pace.is_due() {
                let bounds = progress.bounds();
                report((bounds.lower, bounds.upper));
            }
            ControlFlow::Continue(())
        });
        let count = counter.count_within(&s, &self.scope.restriction(&s)?);
        Ok(count.map_err(Halt::from)?)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ByElement {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
}

#[derive(Serialize, Deserialize)]
pub struct Holders {
    pub total: BigUint,
    /// Each element of the void, from the least, with the number of sets that hold it.
    pub each: Vec<(u32, BigUint)>,
}

impl Job for ByElement {
    type Progress = ();
    type Output = Holders;

    fn run(self, _: &dyn Fn(())) -> Result<Holders, Setback> {
        let s = job::semigroup(&self.generators)?;
        let mut counter = Counter::new().memory(SIDE_MEMORY);
        let counts = counter.count_each(&s, &self.scope.restriction(&s)?);
        let counts = counts.map_err(Halt::from)?;
        Ok(Holders {
            total: counts.total,
            each: counts.each.into_iter().collect(),
        })
    }
}
