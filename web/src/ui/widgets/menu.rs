//! A card that drops down from a button.

use crate::browser::{all, closest, flag, focus::focus};
use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub summary: Html,
    #[prop_or_default]
    pub title: Option<AttrValue>,
    /// Whether anything in it is switched on.
    #[prop_or_default]
    pub is_in_use: bool,
    pub children: Html,
}

/// It closes on Escape, and when a press or the focus goes anywhere else.
#[component]
pub fn Menu(props: &Props) -> Html {
    let menu = use_node_ref();
    use_effect_with(menu.clone(), |menu| {
        let listeners = ["pointerdown", "focusin", "keydown"].map(|kind| {
            let menu = menu.clone();
            EventListener::new(&document(), kind, move |event| {
                if let Some(menu) = menu.cast() {
                    follow(&menu, event);
                }
            })
        });
        move || drop(listeners)
    });
    html! {
        <details class={classes!("menu", props.is_in_use.then_some("in-use"))} ref={menu}>
            <summary title={props.title.clone()}>{props.summary.clone()}</summary>
            <div class="card">{props.children.clone()}</div>
        </details>
    }
}

fn follow(menu: &Element, event: &Event) {
    let is_inside = closest(event, ".menu").as_ref() == Some(menu);
    // A press on a label in the menu first gives the focus to whatever holds the menu.
    let holds_it = |target: Element| event.type_() == "focusin" && target.contains(Some(menu));
    let is_around = event.target_dyn_into().is_some_and(holds_it);
    let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key);
    if key.as_deref() == Some("Escape") {
        if is_inside {
            all(menu, "summary").iter().for_each(focus);
        }
        flag(menu, "open", false);
    } else if key.is_none() && !is_inside && !is_around {
        flag(menu, "open", false);
    }
}
