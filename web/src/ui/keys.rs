//! The keys that work anywhere on the page, and the list of all keys.

use super::app::Sender;
use super::math::math;
use super::widgets::dialog_head;
use crate::browser::focus::{focus, focus_first, focus_next};
use crate::browser::{by_id, closest};
use crate::state::{Action, View};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

const LIST: [(&str, &str); 20] = [
    ("↑ ↓", "In the poset: go up or down a cover"),
    (
        "← →",
        "Go to the previous or next element, or button of a row",
    ),
    ("Space", "Toggle the element or the component"),
    ("Shift+Space", "Toggle that element alone"),
    ("+ − 0", "Zoom in, zoom out, fit"),
    ("c", "Clear the selection"),
    ("a", "Select all"),
    ("d", "Dual: $T ↦ T*$"),
    ("f", "Free mode on or off"),
    ("g", "Guide on or off"),
    ("u r", "Undo, redo (also Ctrl+Z, Ctrl+Shift+Z)"),
    ("p n", "Previous, next associated set, in that tab"),
    ("w", "Give the tab the main stage, or take it back"),
    ("l", "Copy the link"),
    ("o", "Go to the poset"),
    ("v", "Go to the verdict and its repairs"),
    ("t", "Explain the next term (with Shift, the previous one)"),
    ("/", "Type a semigroup"),
    ("?", "This list"),
    ("Esc", "Close a panel or an explanation"),
];

/// In these, a key is text or belongs to the dialog.
const KEEP_THEIR_KEYS: &str = "input:not([type=checkbox]), textarea, select, .modal";

pub fn show() {
    if let Some(dialog) = by_id("keys") {
        let _ = dialog.unchecked_ref::<HtmlDialogElement>().show_modal();
    }
}

pub fn focus_poset() {
    focus_first(&["#poset .node[tabindex='0']", "#clear"]);
}

pub fn listen(sender: Sender) -> EventListener {
    let cancellable = EventListenerOptions::enable_prevent_default();
    let document = gloo::utils::document();
    EventListener::new_with_options(&document, "keydown", cancellable, move |event| {
        // Autofill sends a `keydown` that is no keyboard event.
        let Some(key) = event.dyn_ref::<KeyboardEvent>() else {
            return;
        };
        if !key.alt_key() && closest(event, KEEP_THEIR_KEYS).is_none() && act_on(key, &sender) {
            event.prevent_default();
        }
    })
}

/// Returns whether the key is one of ours.
fn act_on(key: &KeyboardEvent, sender: &Sender) -> bool {
    let name = key.key().to_lowercase();
    let with_control = key.ctrl_key() || key.meta_key();
    // Most keys press a button, so they act only while it is on the page.
    if let Some(id) = button_for(&name).filter(|_| !with_control) {
        by_id(id).inspect(|button| button.click());
        return true;
    }
    match name.as_str() {
        "z" if with_control && key.shift_key() => sender.send(Action::Redo),
        "z" if with_control => sender.send(Action::Undo),
        "y" if with_control => sender.send(Action::Redo),
        _ if with_control => return false,
        "u" => sender.send(Action::Undo),
        "r" => sender.send(Action::Redo),
        "o" => focus_poset(),
        "v" => focus_first(&[".verdict .next button:not(.term)", ".verdict .conditions"]),
        "t" => focus_next(".term", !key.shift_key()),
        "+" | "=" => zoom(key, "+"),
        "-" | "0" => zoom(key, &name),
        "?" => show(),
        "/" => start_typing(sender),
        _ => return false,
    }
    true
}

fn button_for(name: &str) -> Option<&'static str> {
    Some(match name {
        "c" => "clear",
        "a" => "select-all",
        "d" => "dual",
        "f" => "free",
        "g" => "guide",
        "p" => "previous",
        "n" => "next",
        "w" => "wide",
        "l" => "copy-link",
        _ => return None,
    })
}

/// In the pane that has the focus, or else in the poset.
fn zoom(event: &Event, key: &str) {
    let pane = closest(event, ".pane").or_else(|| by_id("poset").map(Into::into));
    let selector = format!("[data-key='{key}']");
    if let Some(button) = pane.and_then(|pane| pane.query_selector(&selector).ok()?) {
        button.unchecked_ref::<HtmlElement>().click();
    }
}

fn start_typing(sender: &Sender) {
    match by_id("semigroup") {
        Some(input) => {
            focus(&input);
            input.unchecked_ref::<HtmlTextAreaElement>().select();
        }
        None => sender.send(Action::View(View::Explorer)),
    }
}

#[component]
pub fn KeyList() -> Html {
    html! {
        <dialog id="keys" class="modal" aria-label="Keys">
            {dialog_head("Keys")}
            <dl>
                for (keys, meaning) in LIST {
                    <div>
                        <dt>
                            for key in keys.split(' ') {
                                <kbd>{key}</kbd>
                            }
                        </dt>
                        <dd>{math(meaning)}</dd>
                    </div>
                }
            </dl>
        </dialog>
    }
}
