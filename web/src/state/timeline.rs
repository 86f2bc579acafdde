//! The one history, which Undo, Redo, Back and Forward all walk. Each change of the link is a step.

use super::subject::{Selection, Shared, Subject};
use serde::{Deserialize, Serialize};

/// A step holds a few bits for each number up to F, so F times the number of steps is bounded.
const MAX_NUMBERS: i64 = 200_000_000;
const MIN_STEPS: i64 = 10;
const MAX_STEPS: i64 = 500;

/// Names a step in the browser's history. Later steps have greater ones.
pub type StepId = u64;

#[derive(Debug, Serialize, Deserialize)]
pub struct Step {
    pub id: StepId,
    /// The fragment, which holds the whole state.
    pub link: String,
    /// What the link names, so that a return to it need not build S again. A reload loses it.
    #[serde(skip)]
    pub built: Option<(Shared<Subject>, Shared<Selection>)>,
}

/// Never empty, once the first step is recorded.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    steps: Vec<Shared<Step>>,
    current: usize,
    next_id: StepId,
}

impl Timeline {
    pub fn starting_at(next_id: StepId) -> Self {
        Self {
            next_id,
            ..Self::default()
        }
    }

    /// The timeline from before a reload, if it has the step `current`.
    pub fn restored(steps: Vec<Step>, current: StepId) -> Option<Self> {
        Some(Self {
            current: steps.iter().position(|step| step.id == current)?,
            next_id: steps.last()?.id.checked_add(1)?,
            steps: steps.into_iter().map(Shared::new).collect(),
        })
    }

    pub fn steps(&self) -> &[Shared<Step>] {
        &self.steps
    }

    pub fn current(&self) -> &Shared<Step> {
        &self.steps[self.current]
    }

    pub fn previous(&self) -> Option<StepId> {
        Some(self.steps[self.current.checked_sub(1)?].id)
    }

    pub fn next(&self) -> Option<StepId> {
        Some(self.steps.get(self.current + 1)?.id)
    }

    pub fn contains(&self, id: StepId) -> bool {
        self.index_of(id).is_some()
    }

    fn index_of(&self, id: StepId) -> Option<usize> {
        self.steps.binary_search_by_key(&id, |step| step.id).ok()
    }

    /// Makes that step the current one, if it is still here.
    pub(super) fn go_to(&mut self, id: StepId) -> Option<Shared<Step>> {
        self.current = self.index_of(id)?;
        Some(self.current().clone())
    }

    /// Adds a step after the current one, in place of any that were undone.
    pub(super) fn record(
        &mut self,
        link: String,
        subject: Shared<Subject>,
        selection: Shared<Selection>,
    ) {
        let numbers = subject.s.frobenius() + 2;
        let most = (MAX_NUMBERS / numbers).clamp(MIN_STEPS, MAX_STEPS) as usize;
        self.steps.truncate(self.current + 1);
        self.steps.drain(..self.steps.len().saturating_sub(most));
        self.current = self.steps.len();
        let (id, built) = (self.next_id, Some((subject, selection)));
        self.steps.push(Shared::new(Step { id, link, built }));
        self.next_id += 1;
    }
}
