//! Dialogs.

use super::icon::{Icon, icon};
use crate::ui::math::{math, plain};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// The title, and the button that closes the dialog round it.
pub fn dialog_head(title: &str) -> Html {
    html! {
        <form method="dialog" class="dialog-head">
            <h2>{math(title)}</h2>
            <button class="quiet square" aria-label="Close">
                {icon(Icon::Cross)}
            </button>
        </form>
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
