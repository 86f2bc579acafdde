//! Keeping the focus where the user is.

use super::{closest, set};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, MouseEvent};

/// Long enough for a worker's quick answer to have removed a button too.
const SETTLING_MS: u32 = 200;

/// A clicked button takes the focus, as in Safari it would not. One that a key presses and that
/// then vanishes leaves the focus to its section.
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
