//! The smallest partition of an associated set.

use super::job::{self, Job, JobError, Pace};
use antiatom::{Semigroup, Smallest};
use serde::{Deserialize, Serialize};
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

    fn run(self, report: &dyn Fn(Best)) -> Result<Best, JobError> {
        let s = job::semigroup(&self.generators)?;
        let (mut pace, mut reported) = (Pace::delayed(), None);
        let mut counter = job::counter(None).watch(|progress| {
            if pace.is_due()
                && let Some(found) = progress.smallest()
                && reported.as_ref() != Some(&found)
            {
                report(Best::of(&s, &found));
                reported = Some(found);
            }
            ControlFlow::Continue(())
        });
        let found = counter.smallest(&s);
        let best = Best::of(&s, &found);
        match found.stopped {
            None => Ok(best),
            Some(reason) => {
                report(best);
                Err(reason.into())
            }
        }
    }
}
