//! Keeping the focus where the user is.

use super::{all, closest, set};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, MouseEvent};

/// How long after a key press to check whether its button is gone. A worker's quick reply can remove it
/// too, so the check waits for that.
const SETTLING_MS: u32 = 200;

/// The controls of a row that is marked `data-arrows`, less those in a menu that drops from it.
const IN_GROUP: &str = ":is(button, summary, input[type=checkbox]):not(.menu .card *)";

/// Focuses a clicked button, which Safari does not do. If a button disappears after a key has pressed
/// it, the focus moves to its section.
pub fn follow_presses() -> EventListener {
    let mut waiting = None;
    let capture = EventListenerOptions::run_in_capture_phase();
    EventListener::new_with_options(&body(), "click", capture, move |event| {
        // Only the latest press decides where the focus goes.
        waiting.take();
        let Some(button) = closest(event, "button") else {
            return;
        };
        let by_pointer = event
            .dyn_ref::<MouseEvent>()
            .is_some_and(|click| click.detail() > 0);
        if by_pointer {
            focus(&button);
        } else if let Some(section) = closest(event, "section") {
            waiting.replace(Timeout::new(SETTLING_MS, move || catch_focus(&section)));
        }
    })
}

fn catch_focus(section: &Element) {
    let active = document().active_element();
    if active.is_none_or(|active| active == *body()) {
        set(section, "tabindex", Some("-1"));
        focus(section);
    }
}

pub fn focus(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// Focuses what the first of these selectors finds.
pub fn focus_first(selectors: &[&str]) {
    let find = |selector: &&str| document().query_selector(selector).ok()?;
    selectors.iter().find_map(find).inspect(focus);
}

/// Focuses the match that comes after the focus in the document, or before it, going round at the end.
pub fn focus_next(selector: &str, forward: bool) {
    let mut found = shown(all(&body(), &format!("{selector}, :focus")));
    if !forward {
        found.reverse();
    }
    let active = document().active_element();
    let place = found.iter().position(|each| Some(each) == active.as_ref());
    found.rotate_left(place.map_or(0, |place| place + 1));
    let is_match = |each: &&Element| each.matches(selector).unwrap_or(false);
    if let Some(next) = found.iter().find(is_match) {
        focus(next);
    }
}

fn shown(mut elements: Vec<Element>) -> Vec<Element> {
    elements.retain(|element| element.get_bounding_client_rect().width() > 0.0);
    elements
}

/// A row of controls that is marked `data-arrows` is one stop for Tab, and the arrows move within it.
pub fn follow_groups() -> EventListener {
    let cancellable = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "keydown", cancellable, |event| {
        match event
            .dyn_ref::<KeyboardEvent>()
            .filter(|key| !key.alt_key())
            .map(KeyboardEvent::key)
            .as_deref()
        {
            Some("Tab") => all(&body(), "[data-arrows]")
                .iter()
                .for_each(leave_one_stop),
            Some("ArrowRight") => move_in_group(event, 1),
            Some("ArrowLeft") => move_in_group(event, -1),
            _ => {}
        }
    })
}

/// Gives one control of the group `tabindex="0"`. This runs as Tab is pressed, because a render may
/// replace the controls at any earlier time.
fn leave_one_stop(group: &Element) {
    let controls = shown(all(group, IN_GROUP));
    let active = document().active_element();
    let place = controls
        .iter()
        .position(|each| Some(each) == active.as_ref());
    let first_button = || {
        controls
            .iter()
            .position(|each| !each.has_attribute("data-term"))
    };
    let stop = place.or_else(first_button);
    for (index, control) in controls.iter().enumerate() {
        let is_stop = Some(index) == stop;
        set(control, "tabindex", Some(if is_stop { "0" } else { "-1" }));
    }
}

fn move_in_group(event: &Event, step: isize) {
    let Some(group) = closest(event, "[data-arrows]") else {
        return;
    };
    let (controls, active) = (shown(all(&group, IN_GROUP)), document().active_element());
    if let Some(place) = controls
        .iter()
        .position(|each| Some(each) == active.as_ref())
    {
        event.prevent_default();
        let next = (place as isize + step).rem_euclid(controls.len() as isize);
        focus(&controls[next as usize]);
    }
}
