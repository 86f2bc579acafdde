//! What pointing at something shows, anywhere on the page. It sets attributes directly, because a
//! render for each move of the pointer would be slow.
//!
//! An element with `data-n` lights that number and its conjugate; one with `data-tip` shows that text.

use super::{all, by_id, closest, number_at, set};
use crate::state::{Shared, Subject};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, document, document_element};
use std::{cell::Cell, rc::Rc};
use web_sys::{Element, Event};

pub fn listen(subject: &Shared<Subject>) -> Vec<EventListener> {
    let lit = Rc::new(Cell::new(None));
    let on = |kind: &'static str, leaves: bool| {
        let (subject, lit) = (subject.clone(), lit.clone());
        let listener = move |event: &Event| {
            // A finger "leaves" as it lifts, and its tip must stay to be read.
            let focused = document()
                .active_element()
                .filter(|element| kind != "focusout" && element.has_attribute("data-tip"));
            show_tip(
                closest(event, "[data-tip]")
                    .filter(|_| !leaves)
                    .or(focused.filter(|_| kind != "scroll")),
            );
            let number = number_at(event, "data-n").filter(|_| !leaves);
            // A click only moves the focus to what is already lit.
            let keeps_light =
                kind == "scroll" || kind == "focusout" && hovered_number() == lit.get();
            if !keeps_light && lit.replace(number) != number {
                light(&subject, number);
            }
        };
        EventListener::new_with_options(
            &document(),
            kind,
            EventListenerOptions::run_in_capture_phase(),
            listener,
        )
    };
    light(subject, None);
    vec![
        on("pointerover", false),
        on("focusin", false),
        on("click", false),
        on("pointerout", true),
        on("focusout", true),
        on("scroll", true),
    ]
}

fn hovered_number() -> Option<u32> {
    document()
        .query_selector("[data-n]:hover")
        .ok()??
        .get_attribute("data-n")?
        .parse()
        .ok()
}

fn light(subject: &Subject, number: Option<u32>) {
    all(&body(), "[data-lit]")
        .iter()
        .for_each(|element| set(element, "data-lit", None));
    let conjugate = number.and_then(|x| subject.s.void().conjugate(x));
    for (x, how) in [(conjugate, "conjugate"), (number, "same")] {
        let elements = x
            .map(|x| all(&body(), &format!("[data-n='{x}']")))
            .unwrap_or_default();
        elements
            .iter()
            .for_each(|element| set(element, "data-lit", Some(how)));
    }
}

/// Under the term, or over it at the foot of the window, and never past its sides.
pub fn show_tip(term: Option<Element>) {
    let Some(tip) = by_id("tip") else { return };
    let _ = tip.toggle_attribute_with_force("hidden", term.is_none());
    let Some(term) = term else { return };
    tip.set_text_content(term.get_attribute("data-tip").as_deref());
    let (around, window) = (term.get_bounding_client_rect(), document_element());
    let (width, height) = (
        f64::from(tip.offset_width()),
        f64::from(tip.offset_height()),
    );
    let left = around
        .left()
        .min(f64::from(window.client_width()) - width - 8.0)
        .max(8.0);
    let fits_below = around.bottom() + height + 14.0 < f64::from(window.client_height());
    let top = if fits_below {
        around.bottom() + 6.0
    } else {
        around.top() - height - 6.0
    };
    let _ = tip.style().set_property(
        "translate",
        &format!("{}px {}px", left.round(), top.round()),
    );
}
