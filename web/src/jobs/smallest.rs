//! The smallest partition of an associated set.

use super::job::{self, Job, Pace, SIDE_MEMORY, Setback};
use antiatom::{Counter, Semigroup, Smallest};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindSmallest {
    pub generators: Rc<[u32]>,
}

/// The best set so far.
#[derive(Serialize, Deserialize)]
pub struct Best {
    pub size: u64,
    /// No associated set has fewer cells.
    pub lower: u64,
    pub minimal: Vec<u32>,
    pub is_lambda_minimal: Option<bool>,
}

impl Best {
    fn of(s: &Semigroup, found: &Smallest) -> Self {
        Self {
            size: found.size,
            lower: found.lower,
            minimal: job::minimal(s, &found.selection),
            is_lambda_minimal: found.is_lambda_minimal(),
        }
    }
}

impl Job for FindSmallest {
    type Progress = Best;
    type Output = Best;

    fn run(self, report: &dyn Fn(Best)) -> Result<Best, Setback> {
        let s = job::semigroup(&self.generators)?;
        // Improvements come in bursts, so the latest waits here until a report is due.
        let unsent = RefCell::new(None);
        let mut pace = Pace::delayed();
        let mut counter = Counter::new().memory(SIDE_MEMORY).watch(|_| {
            if let Some(found) = unsent.borrow_mut().take_if(|_| pace.is_due()) {
                report(Best::of(&s, &found));
            }
            ControlFlow::Continue(())
        });
        let found = counter.smallest_reporting(&s, &mut |found| {
            unsent.replace(Some(found.clone()));
            ControlFlow::Continue(())
        });
        let best = Best::of(&s, &found);
        match found.halt {
            None => Ok(best),
            Some(halt) => {
                report(best);
                Err(halt.into())
            }
        }
    }
}
