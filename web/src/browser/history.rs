//! Keeping the browser's history the same as the page's [`Timeline`].
//!
//! The timeline leads. Each of its steps gets an entry in the browser, with the step's link as the
//! address and its id as the state. After Undo or Redo the browser is sent to that entry, and
//! after Back or Forward the page is sent to that step.

use super::address::{self, LONGEST_LINK};
use crate::state::timeline::{Step, StepId, Timeline};
use crate::state::{Action, State};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// Browsers refuse changes that come too fast: Safari, past 100 in 10 to 30 seconds.
const RETRY_MS: u32 = 400;

/// Of the steps that were refused, only the latest get entries, so that the address soon catches up.
const MAX_BEHIND: StepId = 20;

/// If `go` has led nowhere after this long, the browser has dropped that entry or refused the move.
const ARRIVAL_MS: u32 = 2_000;

/// The key in session storage. It ends in the version of [`Saved`].
const STORAGE_KEY: &str = "antiatom-history-1";

/// What outlasts a reload.
#[derive(Serialize, Deserialize)]
struct Saved<S> {
    steps: Vec<S>,
    current: StepId,
    /// The step of each of the browser's entries.
    entries: Vec<StepId>,
    /// The entry that the browser was at. It lags behind `current` while changes are refused.
    here: StepId,
}

impl Saved<Step> {
    /// The timeline and the entries, for a page that is loaded at the entry `here`.
    fn restore(text: &str, here: StepId) -> Option<(Timeline, Vec<StepId>)> {
        let saved: Self = serde_json::from_str(text).ok()?;
        let current = if saved.here == here {
            saved.current
        } else {
            here
        };
        Some((Timeline::restored(saved.steps, current)?, saved.entries))
    }
}

#[derive(Default)]
struct Mirror {
    timeline: Timeline,
    /// The step of each entry that this page has made, from the oldest.
    entries: Vec<StepId>,
    /// The entry that the browser is at, and its address. `None` is an entry with no step yet.
    here: Option<(StepId, String)>,
    /// The entry that `go` is on its way to.
    awaited: Option<StepId>,
    timer: Option<Timeout>,
    /// The address that the page started from.
    first_address: String,
}

thread_local! {
    static MIRROR: RefCell<Mirror> = RefCell::default();
}

/// The state that the page starts in: the one it had before a reload, or else that of its address.
pub fn first_state() -> State {
    MIRROR.with_borrow_mut(|mirror| mirror.first_address = address::current());
    let restored = id_of_entry().and_then(|here| {
        let text = window()
            .session_storage()
            .ok()??
            .get_item(STORAGE_KEY)
            .ok()??;
        Some((Saved::restore(&text, here)?, here))
    });
    let Some(((timeline, entries), here)) = restored else {
        // An earlier visit may have left entries in this tab, so ids start at random.
        return State::at(&address::current(), super::seed());
    };
    MIRROR.with_borrow_mut(|mirror| {
        mirror.entries = entries;
        mirror.settle_at(here);
    });
    State::resumed(timeline)
}

/// Brings the browser's history up to date.
pub fn follow(timeline: &Timeline) {
    MIRROR.with_borrow_mut(|mirror| {
        mirror.timeline = timeline.clone();
        mirror.catch_up();
    });
}

/// Sends the actions for Back, Forward and a new address, and saves the timeline when the page is left.
pub fn listen(send: impl Fn(Action) + 'static) -> [EventListener; 2] {
    let arrive = move || {
        if let Some(action) = MIRROR.with_borrow_mut(Mirror::arrive) {
            send(action);
        }
    };
    // The first render lets events through, so the address may have changed with no one listening.
    if MIRROR.with_borrow(|mirror| mirror.first_address != address::current()) {
        arrive();
    }
    let travel = EventListener::new(&window(), "popstate", move |_| arrive());
    let leave = EventListener::new(&window(), "pagehide", |_| {
        MIRROR.with_borrow(Mirror::save);
    });
    [travel, leave]
}

fn id_of_entry() -> Option<StepId> {
    history().state().ok()?.as_string()?.parse().ok()
}

impl Mirror {
    fn settle_at(&mut self, id: StepId) {
        self.here = Some((id, address::current()));
    }

    /// The place of the browser's entry in `entries`.
    fn place(&self) -> Option<usize> {
        let (here, _) = self.here.as_ref()?;
        self.entries.iter().position(|id| id == here)
    }

    /// The browser has moved to another entry. Returns what the page must do to follow it.
    fn arrive(&mut self) -> Option<Action> {
        self.timer = None;
        let (awaited, address) = (self.awaited.take(), address::current());
        match (id_of_entry(), &self.here) {
            (Some(id), _) if awaited == Some(id) => {
                self.settle_at(id);
                self.catch_up();
                return None;
            }
            (Some(id), _) if self.timeline.contains(id) => {
                self.settle_at(id);
                return Some(Action::Travel(id));
            }
            // The same address was entered again, which replaces its entry.
            (None, Some((id, old))) if *old == address => {
                let _ = history().replace_state(&id.to_string().into(), "");
                return None;
            }
            // A new address has made an entry after the last one.
            (None, _) => self
                .entries
                .truncate(self.place().map_or(0, |place| place + 1)),
            // The step is too old to be kept, so the timeline goes on from this entry.
            (Some(_), _) => self.entries.clear(),
        }
        self.here = None;
        Some(Action::Open(address))
    }

    /// Moves and writes until the browser is at the current step, or has to be waited for.
    fn catch_up(&mut self) {
        let timeline = self.timeline.clone();
        let current = timeline.current();
        while self.awaited.is_none() {
            let Some(place) = self.place() else {
                if self.here.is_some() {
                    self.entries.clear();
                }
                self.write(current, false);
                return;
            };
            let leads_there = |&id: &StepId| id <= current.id && timeline.contains(id);
            let nearest = self.entries.iter().rposition(leads_there);
            match nearest {
                Some(nearest) if nearest != place => self.go(place, nearest),
                Some(_) if self.entries[place] == current.id => return,
                Some(_) => {
                    let oldest =
                        (self.entries[place] + 1).max(current.id.saturating_sub(MAX_BEHIND));
                    let next = timeline.steps().iter().find(|step| step.id >= oldest);
                    self.entries.truncate(place + 1);
                    if !self.write(next.unwrap_or(current), true) {
                        return;
                    }
                }
                // Undo keeps more steps than the browser keeps entries. An older one takes the oldest entry.
                None if place > 0 => self.go(place, 0),
                None => self.entries.clear(),
            }
        }
    }

    fn go(&mut self, from: usize, to: usize) {
        self.awaited = Some(self.entries[to]);
        let _ = history().go_with_delta(to as i32 - from as i32);
        self.retry_in(ARRIVAL_MS);
    }

    /// Gives the step a new entry, or the present one. Returns whether the browser allowed it.
    fn write(&mut self, step: &Step, is_new: bool) -> bool {
        let url = (step.link.len() <= LONGEST_LINK).then(|| address::base() + &step.link);
        let (state, url) = (step.id.to_string().into(), url.as_deref());
        // Safari refuses by throwing, and Chromium by doing nothing.
        let _ = match is_new {
            true => history().push_state_with_url(&state, "", url),
            false => history().replace_state_with_url(&state, "", url),
        };
        if id_of_entry() != Some(step.id) {
            self.retry_in(RETRY_MS);
            return false;
        }
        self.settle_at(step.id);
        self.entries.push(step.id);
        // Browsers drop their oldest entries: Chromium and Firefox keep 50.
        let kept = history().length().unwrap_or(1) as usize;
        self.entries
            .drain(..self.entries.len().saturating_sub(kept));
        true
    }

    fn retry_in(&mut self, ms: u32) {
        let retry = |mirror: &mut Self| {
            if mirror.awaited.take().is_some() {
                mirror.entries.clear();
            }
            mirror.catch_up();
        };
        self.timer = Some(Timeout::new(ms, move || MIRROR.with_borrow_mut(retry)));
    }

    /// Storage may be full or forbidden. A reload then opens the address, with nothing to undo.
    fn save(&self) -> Option<()> {
        let saved = Saved {
            steps: self.timeline.steps().iter().map(|step| &**step).collect(),
            current: self.timeline.current().id,
            entries: self.entries.clone(),
            here: self.here.as_ref()?.0,
        };
        let storage = window().session_storage().ok()??;
        storage.remove_item(STORAGE_KEY).ok()?;
        storage
            .set_item(STORAGE_KEY, &serde_json::to_string(&saved).ok()?)
            .ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A tab may be reloaded after the site has been updated. Add a sample for each new version.
    #[test]
    fn a_saved_history_opens() {
        let text = include_str!("../../../tests/frozen-history-1.json");
        let link_at = |here| Some(State::resumed(Saved::restore(text, here)?.0).link());
        assert_eq!(link_at(8).unwrap(), "#g=5-9&i=1,2&guide=1");
        assert_eq!(link_at(7).unwrap(), "#g=5-9");
        assert_eq!(link_at(6), None);
    }
}
