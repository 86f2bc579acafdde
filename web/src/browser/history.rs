//! Keeping the browser's history the same as the page's [`Timeline`].
//!
//! The timeline leads. Each of its steps gets an entry in the browser, with the step's link as the
//! address and its id as the state. After Undo or Redo the browser is sent to that entry, and
//! after Back or Forward the page is sent to that step.
//!
//! A frame shares its history and its tab's storage with the page round it. So an embedded page keeps
//! to one entry, and saves nothing.

use super::address;
use super::storage::Storage;
use crate::state::timeline::{Step, StepId, Timeline};
use crate::state::{Action, State, is_embedded};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use wasm_bindgen::prelude::wasm_bindgen;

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
    /// The timeline and the entries, for a page that is loaded at the entry `here`. `reloaded` is its
    /// address, if this is a reload and not Back or Forward.
    fn restore(
        text: &str,
        here: Option<StepId>,
        reloaded: Option<&str>,
    ) -> Option<(Timeline, Vec<StepId>)> {
        let saved: Self = serde_json::from_str(text).ok()?;
        let is_ours = |address| saved.steps.iter().any(|step| step.link == address);
        let (current, entries) = if here == Some(saved.here) {
            (saved.current, saved.entries)
        } else if reloaded.is_some_and(is_ours) {
            // The reload overtook the last `pushState`. It loaded an earlier address, perhaps without
            // its id, and the browser may or may not have the later entries.
            (saved.current, Vec::new())
        } else {
            (here?, saved.entries)
        };
        Some((Timeline::restored(saved.steps, current)?, entries))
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
    is_embedded: bool,
    /// The address that the page started from.
    first_address: String,
}

thread_local! {
    static MIRROR: RefCell<Mirror> = RefCell::default();
}

/// The state that the page starts in: the one it had before a reload, or else that of its address.
pub fn first_state() -> State {
    let (address, here) = (address::current(), id_of_entry());
    let reloaded = is_reload().then_some(address.as_str());
    let saved = Storage::Session.read(STORAGE_KEY);
    let saved = saved.filter(|_| !is_embedded(&address));
    let restored = saved.and_then(|text| Saved::restore(&text, here, reloaded));
    MIRROR.with_borrow_mut(|mirror| {
        let state = match restored {
            Some((timeline, entries)) => {
                mirror.entries = entries;
                mirror.here = here.map(|id| (id, address.clone()));
                State::resumed(timeline)
            }
            // An earlier visit may have left entries in this tab, so ids start at random.
            None => State::at(&address, super::seed()),
        };
        (mirror.timeline, mirror.is_embedded) = (state.timeline.clone(), state.embed);
        mirror.first_address = address;
        state
    })
}

/// Brings the browser's history up to date. Call it with each action, and not after the render: on a
/// busy machine Yew puts renders off, and a reload or Back would come first.
pub fn follow(state: &State) {
    MIRROR.with_borrow_mut(|mirror| {
        if mirror.timeline != state.timeline {
            (mirror.timeline, mirror.is_embedded) = (state.timeline.clone(), state.embed);
            mirror.catch_up();
        }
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
    MIRROR.with_borrow_mut(Mirror::catch_up);
    let travel = EventListener::new(&window(), "popstate", move |_| arrive());
    let leave = EventListener::new(&window(), "pagehide", |_| {
        MIRROR.with_borrow(Mirror::save);
    });
    [travel, leave]
}

fn id_of_entry() -> Option<StepId> {
    history().state().ok()?.as_string()?.parse().ok()
}

fn is_reload() -> bool {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = performance, js_name = getEntriesByType)]
        fn performance_entries(kind: &str) -> js_sys::Array;
    }
    let navigation = performance_entries("navigation").get(0);
    js_sys::Reflect::get(&navigation, &"type".into()).is_ok_and(|kind| kind == "reload")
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
        if self.is_embedded {
            self.entries.clear();
        }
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
        let url = address::whole(&step.link);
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

    /// If storage fails, a reload opens the address, with nothing to undo.
    fn save(&self) {
        if self.is_embedded {
            return;
        }
        let current = self.timeline.current().id;
        let saved = Saved {
            steps: self.timeline.steps().iter().map(|step| &**step).collect(),
            current,
            entries: self.entries.clone(),
            here: self.here.as_ref().map_or(current, |&(id, _)| id),
        };
        Storage::Session.write(STORAGE_KEY, &saved);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn link_at(here: Option<StepId>, reloaded: Option<&str>) -> Option<String> {
        let text = include_str!("../../../tests/frozen-history-1.json");
        Some(State::resumed(Saved::restore(text, here, reloaded)?.0).link())
    }

    const LAST: &str = "#g=5-9&i=1,2&guide=1";

    /// A tab may be reloaded after the site has been updated. Add a sample for each new version.
    #[test]
    fn a_saved_history_opens() {
        assert_eq!(link_at(Some(8), None).unwrap(), LAST);
        assert_eq!(link_at(Some(7), None).unwrap(), "#g=5-9");
        assert_eq!(link_at(Some(6), None), None);
    }

    #[test]
    fn a_reload_of_an_earlier_address_opens_the_last_step() {
        assert_eq!(link_at(Some(7), Some("#g=5-9")).unwrap(), LAST);
        assert_eq!(link_at(None, Some("#g=5-9")).unwrap(), LAST);
        assert_eq!(link_at(None, Some("#g=3,5")), None);
        assert_eq!(link_at(None, None), None);
    }
}
