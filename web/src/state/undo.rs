//! The steps that Undo and Redo go through.

use super::subject::{Selection, Shared, Subject};

/// A step holds a few bits for each number up to F, so F times the number of steps is bounded.
const MOST_NUMBERS: i64 = 200_000_000;
const FEWEST_STEPS: i64 = 10;
const MOST_STEPS: i64 = 500;

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub subject: Shared<Subject>,
    pub selection: Shared<Selection>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Steps {
    past: Vec<Step>,
    future: Vec<Step>,
}

impl Steps {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Remembers the step that is being left.
    pub fn record(&mut self, left: Step) {
        let numbers = left.subject.s.frobenius() + 2;
        let most = (MOST_NUMBERS / numbers).clamp(FEWEST_STEPS, MOST_STEPS) as usize;
        self.past.push(left);
        self.past.drain(..self.past.len().saturating_sub(most));
        self.future.clear();
    }

    pub fn undo(&mut self, left: Step) -> Option<Step> {
        let step = self.past.pop()?;
        self.future.push(left);
        Some(step)
    }

    pub fn redo(&mut self, left: Step) -> Option<Step> {
        let step = self.future.pop()?;
        self.past.push(left);
        Some(step)
    }
}
