//! What pointing at something shows, anywhere on the page.
//!
//! An element with `data-n` lights that number and its conjugate. One with `data-term` explains
//! that term of the glossary, and one with `data-tip` shows that text.

use super::glossary;
use super::math::math;
use crate::browser::{all, closest, number_at, set};
use crate::state::{Shared, Subject};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, document, document_element};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

const EXPLAINED: &str = "[data-term], [data-tip]";

/// The gap between a tip and its term, and between it and the edge of the window.
const GAP: f64 = 8.0;

fn on(kind: &'static str, handler: impl FnMut(&Event) + 'static) -> EventListener {
    let capture = EventListenerOptions::run_in_capture_phase();
    EventListener::new_with_options(&document(), kind, capture, handler)
}

/// Highlights numbers by setting attributes, because a render for each move of the pointer would be
/// slow.
pub fn light_numbers(subject: &Shared<Subject>) -> [EventListener; 5] {
    let lit = Rc::new(Cell::new(None));
    let follow = |kind, number_of: fn(&Event) -> Option<u32>| {
        let (subject, lit) = (subject.clone(), lit.clone());
        on(kind, move |event| {
            let number = number_of(event);
            if lit.replace(number) != number {
                light(&subject, number);
            }
        })
    };
    let target = |event: &Event| number_at(event, "data-n");
    light(subject, None);
    [
        follow("pointerover", target),
        follow("focusin", target),
        follow("click", target),
        follow("pointerout", |_| None),
        follow("focusout", |event| {
            next_focused_number(event).or_else(hovered_number)
        }),
    ]
}

fn next_focused_number(event: &Event) -> Option<u32> {
    let next = event.dyn_ref::<FocusEvent>()?.related_target()?;
    next.dyn_ref::<Element>()?
        .get_attribute("data-n")?
        .parse()
        .ok()
}

fn hovered_number() -> Option<u32> {
    let hovered = document().query_selector("[data-n]:hover").ok()??;
    hovered.get_attribute("data-n")?.parse().ok()
}

fn light(subject: &Subject, number: Option<u32>) {
    for element in all(&body(), "[data-lit]") {
        set(&element, "data-lit", None);
    }
    let conjugate = number.and_then(|x| subject.s.void().conjugate(x));
    for (x, how) in [(conjugate, "conjugate"), (number, "same")] {
        let Some(x) = x else { continue };
        for element in all(&body(), &format!("[data-n='{x}']")) {
            set(&element, "data-lit", Some(how));
        }
    }
}

/// The explanation of what is pointed at, focused or tapped.
#[component]
pub fn Tip() -> Html {
    let term = use_state_eq(|| None::<Element>);
    let tip = use_node_ref();
    use_effect_with((), {
        let term = term.setter();
        move |()| {
            let listeners = follow_terms(term);
            move || drop(listeners)
        }
    });
    use_effect_with((*term).clone(), {
        let tip = tip.clone();
        move |term| {
            if let (Some(term), Some(tip)) = (term, tip.cast()) {
                place(&tip, term);
            }
        }
    });
    let content = term
        .as_ref()
        .map(|term| match term.get_attribute("data-term") {
            Some(name) => math(glossary::meaning(&name).unwrap_or_default()),
            None => term.get_attribute("data-tip").unwrap_or_default().into(),
        });
    html! {
        <div id="tip" ref={tip} aria-hidden="true" hidden={content.is_none()}>
            {content}
        </div>
    }
}

fn follow_terms(term: UseStateSetter<Option<Element>>) -> Vec<EventListener> {
    let follow = |kind, term_of: fn(&Event) -> Option<Element>| {
        let term = term.clone();
        on(kind, move |event| term.set(term_of(event)))
    };
    let target = |event: &Event| closest(event, EXPLAINED);
    let escape = on("keydown", {
        let term = term.clone();
        move |event| {
            if event
                .dyn_ref::<KeyboardEvent>()
                .is_some_and(|key| key.key() == "Escape")
            {
                term.set(None);
            }
        }
    });
    vec![
        follow("pointerover", target),
        follow("focusin", target),
        // On a touch screen `pointerout` comes before the click, so the click shows the tip again. A
        // click on a node changes the guide's counts, so it hides that node's tip.
        follow("click", |event| {
            closest(event, EXPLAINED).filter(|_| closest(event, ".node").is_none())
        }),
        follow("pointerout", |_| None),
        follow("focusout", |_| None),
        // The browser scrolls to a term that the keyboard reaches.
        follow("scroll", |_| {
            document().query_selector(".term:focus-visible").ok()?
        }),
        escape,
    ]
}

/// Under the term, or over it at the foot of the window, and never past its sides.
fn place(tip: &HtmlElement, term: &Element) {
    let (term, window) = (term.get_bounding_client_rect(), document_element());
    let [width, height] = [tip.offset_width(), tip.offset_height()].map(f64::from);
    let [right, bottom] = [window.client_width(), window.client_height()].map(f64::from);
    let left = term.left().min(right - width - GAP).max(GAP);
    let top = if term.bottom() + height + 2.0 * GAP < bottom {
        term.bottom() + GAP
    } else {
        term.top() - height - GAP
    };
    let place = format!("{}px {}px", left.round(), top.round());
    let _ = tip.style().set_property("translate", &place);
}
