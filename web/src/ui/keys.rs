//! The keys that work anywhere on the page, and the list of all keys.

use super::App;
use crate::browser::{by_id, closest, pointing};
use crate::state::Action;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

const LIST: [(&str, &str); 15] = [
    ("↑ ↓", "In the diagram: go up or down a cover"),
    ("← →", "In the diagram: go to the previous or next element"),
    ("Space", "Toggle the element or the component"),
    ("Shift+Space", "Toggle that element alone"),
    ("+ − 0", "Zoom in, zoom out, fit"),
    ("c", "Clear the selection"),
    ("a", "Select all"),
    ("d", "Dual: T ↦ T*"),
    ("f", "Free mode on or off"),
    ("u r", "Undo, redo (also Ctrl+Z, Ctrl+Shift+Z)"),
    ("p n", "Previous, next associated set, in that tab"),
    ("l", "Copy the link"),
    ("/", "Type a semigroup"),
    ("?", "This list"),
    ("Esc", "Close this list or an explanation"),
];

pub fn show() {
    by_id("keys").inspect(|dialog| drop(dialog.unchecked_ref::<HtmlDialogElement>().show_modal()));
}

pub fn listen(app: App) -> EventListener {
    EventListener::new_with_options(
        &gloo::utils::document(),
        "keydown",
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            // Autofill sends a `keydown` that is no keyboard event.
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else {
                return;
            };
            if key.key() == "Escape" {
                return pointing::show_tip(None);
            } else if key.alt_key()
                || closest(
                    event,
                    "input:not([type=checkbox]), textarea, select, dialog",
                )
                .is_some()
            {
                return;
            }
            let name = key.key().to_lowercase();
            // Most keys press a button, so they act only while it is on the page.
            let id = match (key.ctrl_key() || key.meta_key(), name.as_str()) {
                (true, "z") if key.shift_key() => "redo",
                (true, "z") | (false, "u") => "undo",
                (true, "y") | (false, "r") => "redo",
                (true, _) => return,
                (_, "c") => "clear",
                (_, "a") => "select-all",
                (_, "d") => "dual",
                (_, "f") => "free",
                (_, "p") => "previous",
                (_, "n") => "next",
                (_, "l") => "copy-link",
                (_, "+" | "=" | "-" | "0") => {
                    let pane = closest(event, ".pane").or_else(|| by_id("poset").map(Into::into));
                    let button = pane.and_then(|pane| {
                        pane.query_selector(&format!("[data-key='{}']", name.replace('=', "+")))
                            .ok()?
                    });
                    return button
                        .iter()
                        .for_each(|button| button.unchecked_ref::<web_sys::HtmlElement>().click());
                }
                (_, "?") => return show(),
                (_, "/") => {
                    event.prevent_default();
                    let Some(input) = by_id("semigroup") else {
                        return app.send(Action::InCensus(false));
                    };
                    let _ = input.focus();
                    return input.unchecked_ref::<HtmlInputElement>().select();
                }
                _ => return,
            };
            event.prevent_default();
            by_id(id).inspect(|button| button.click());
        },
    )
}

#[component]
pub fn KeyList() -> Html {
    let row = |(keys, meaning): (&str, &str)| {
        html! { <div><dt>{Html::from_iter(keys.split(' ').map(|key| html! { <kbd>{key}</kbd> }))}</dt><dd>{meaning}</dd></div> }
    };
    html! {
        <dialog id="keys" aria-labelledby="keys-title">
            <form method="dialog"><h2 id="keys-title">{"Keys"}</h2><button>{"Close"}</button></form>
            <dl>{Html::from_iter(LIST.map(row))}</dl>
        </dialog>
    }
}
