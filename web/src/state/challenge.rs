//! A challenge: the student is to find every associated set, and the page hides the answer.

use super::{Panel, Shared, State, Tab, View};
use antiatom::Semigroup;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// With more associated sets than this, no one is expected to find them all.
pub const MAX_FINDABLE: usize = 200;

/// How far the student has come with one semigroup. It is stored, and is in no link or step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// Each set by its minimal elements, in the order of finding. The first is S.
    pub found: Vec<Rc<[u32]>>,
    pub has_given_up: bool,
}

impl Progress {
    pub fn start() -> Shared<Self> {
        Shared::new(Self {
            found: vec![[].into()],
            has_given_up: false,
        })
    }

    pub fn has(&self, minimal: &[u32]) -> bool {
        self.found.iter().any(|found| **found == *minimal)
    }

    /// This progress after that of an earlier visit or another tab, unless that is damaged.
    pub fn after_stored(&self, s: &Semigroup, text: &str) -> Option<Self> {
        let mut merged: Self = serde_json::from_str(text).ok()?;
        let mut elements = merged.found.iter().flat_map(|minimal| minimal.iter());
        if !elements.all(|&x| s.void().elements().contains(x)) {
            return None;
        }
        for minimal in &self.found {
            if !merged.has_given_up && !merged.has(minimal) {
                merged.found.push(minimal.clone());
            }
        }
        merged.has_given_up |= self.has_given_up;
        Some(merged)
    }
}

impl State {
    /// Whether the page keeps to one semigroup, with no way to enter another.
    pub fn is_confined(&self) -> bool {
        self.embed || self.challenge.is_some()
    }

    /// The student's progress, while the answer is hidden.
    pub fn seeking(&self) -> Option<&Shared<Progress>> {
        let progress = self.challenge.as_ref();
        progress.filter(|progress| !progress.has_given_up)
    }

    /// The tabs that can be opened. Algorithm, Why and Nearby would give a challenge away.
    pub fn tabs(&self) -> Vec<Tab> {
        let tells = |tab: &Tab| {
            self.challenge.is_some() && matches!(tab, Tab::Algorithm | Tab::Why | Tab::Nearby)
        };
        Tab::ALL.into_iter().filter(|tab| !tells(tab)).collect()
    }

    /// Whether the header offers this panel. The examples and the exports state P(S).
    pub fn offers(&self, panel: Panel) -> bool {
        !self.embed && (self.challenge.is_none() || panel == Panel::Help)
    }

    /// Closes whatever a challenge or an embedded page lacks, even if a link asks for it.
    pub(super) fn confine(&mut self) {
        if self.is_confined() {
            self.view = View::Explorer;
        }
        self.panel = self.panel.filter(|&panel| self.offers(panel));
        self.guide &= self.challenge.is_none();
        if !self.tabs().contains(&self.tab) {
            self.tab = Tab::default();
        }
    }

    /// Adds the selection to the sets found, if it is a new one.
    pub(super) fn collect(&mut self) {
        let minimal = self.selection.minimal.clone();
        if self.selection.verdict.associated && self.seeking().is_some_and(|p| !p.has(&minimal)) {
            self.change_progress(|progress| progress.found.push(minimal));
        }
    }

    pub(super) fn change_progress(&mut self, change: impl FnOnce(&mut Progress)) {
        if let Some(shared) = &mut self.challenge {
            let mut progress = Progress::clone(shared);
            change(&mut progress);
            *shared = Shared::new(progress);
        }
    }

    pub(super) fn restart_challenge(&mut self) {
        self.challenge = self.challenge.as_ref().map(|_| Progress::start());
    }
}
