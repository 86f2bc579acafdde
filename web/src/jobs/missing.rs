//! What a challenge needs to know of the sets that are not found yet.

use super::job::{self, Job, JobError};
use crate::state::challenge::MAX_FINDABLE;
use crate::state::ideal;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// It lists at most one set more than were found, so it needs no count. Sets are given by their minimal
/// elements.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Missing {
    pub generators: Rc<[u32]>,
    pub found: Vec<Rc<[u32]>>,
    /// The search starts after this set, and goes round at the end of the list.
    pub after: Rc<[u32]>,
}

impl Job for Missing {
    type Progress = ();
    /// `None` if all are found.
    type Output = Option<Vec<u32>>;

    fn run(self, _: &dyn Fn(())) -> Result<Self::Output, JobError> {
        let s = job::semigroup(&self.generators)?;
        let later = s.sets().iter_from(&ideal(&s, &self.after));
        let sets = later.into_iter().flatten().skip(1).chain(s.sets());
        let is_found = |minimal: &[u32]| self.found.iter().any(|found| **found == *minimal);
        let mut sets = sets.map(|set| job::minimal(&s, &set));
        let missing = sets.find(|minimal| !is_found(minimal));
        // The number found is about to be shown as P(S), and storage may have added to it.
        if missing.is_none() && s.sets().iter().count() != self.found.len() {
            let cause = "The saved progress is damaged. Give up, and then start over.";
            return Err(JobError::Refused(cause.into()));
        }
        Ok(missing)
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}

/// Whether the list goes on past [`MAX_FINDABLE`] sets.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AreTooMany {
    pub generators: Rc<[u32]>,
}

impl Job for AreTooMany {
    type Progress = ();
    type Output = bool;

    fn run(self, _: &dyn Fn(())) -> Result<bool, JobError> {
        let s = job::semigroup(&self.generators)?;
        Ok(s.sets().iter().nth(MAX_FINDABLE).is_some())
    }
}
