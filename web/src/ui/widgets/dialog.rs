//! Dialogs.

use super::icon::{Icon, icon};
use crate::browser::closest;
use crate::ui::math::{math, plain};
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// The title, and the button that closes the dialog round it. It is no form, which a sandboxed frame
/// could not submit.
pub fn dialog_head(title: &str) -> Html {
    let onclick = |event: MouseEvent| {
        if let Some(dialog) = closest(&event, "dialog") {
            dialog.unchecked_ref::<HtmlDialogElement>().close();
        }
    };
    html! {
        <div class="dialog-head">
            <h2>{math(title)}</h2>
            <button type="button" class="quiet square" aria-label="Close" {onclick}>
                {icon(Icon::Cross)}
            </button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub class: &'static str,
    pub onclose: Callback<Event>,
    pub children: Html,
}

/// A dialog that is open for as long as it is mounted.
#[component]
pub fn Modal(props: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    // The content fills the dialog, so only a press on the backdrop has the dialog as its target.
    let onpointerdown = |event: PointerEvent| {
        if let Some(dialog) = event.target_dyn_into::<HtmlDialogElement>() {
            dialog.close();
        }
    };
    html! {
        <dialog
            ref={dialog}
            class={classes!("modal", props.class)}
            aria-label={plain(&props.title)}
            onclose={props.onclose.clone()}
            {onpointerdown}
        >
            {dialog_head(&props.title)}
            <div class="dialog-body">
                {props.children.clone()}
            </div>
        </dialog>
    }
}
