//! Text boxes and their forms.

use super::controls::setting;
use super::icon::{Icon, icon};
use super::messages::alert;
use js_sys::Reflect;
use std::ops::Deref;
use yew::prelude::*;

/// The text of an `input` or a `textarea`.
pub fn value_of(input: &NodeRef) -> String {
    let value = input.get().map(|node| Reflect::get(&node, &"value".into()));
    value
        .and_then(|value| value.ok()?.as_string())
        .unwrap_or_default()
}

/// A handler for a form, which must not reload the page.
pub fn submitting(submit: impl Fn() + 'static) -> Callback<SubmitEvent> {
    Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        submit();
    })
}

/// An input that shows `text` whenever that changes, and otherwise keeps what is typed.
#[hook]
pub fn use_input<T>(text: T) -> NodeRef
where
    T: Deref<Target: AsRef<str>> + PartialEq + 'static,
{
    let input = use_node_ref();
    use_effect_with(text, {
        let input = input.clone();
        move |text| {
            if let Some(node) = input.get() {
                let _ = Reflect::set(&node, &"value".into(), &(**text).as_ref().into());
            }
        }
    });
    input
}

#[derive(PartialEq, Properties)]
pub struct JumpProps {
    pub label: AttrValue,
    /// Called with the digits. It returns an error message, or `None` if it accepts them.
    pub go: Callback<String, Option<String>>,
}

/// A box for one whole number, which Enter sends. It is no form, which a sandboxed frame could not submit.
#[component]
pub fn Jump(props: &JumpProps) -> Html {
    let input = use_node_ref();
    let error = use_state(|| None);
    let send = Callback::from({
        let (go, input, error) = (props.go.clone(), input.clone(), error.setter());
        move |()| match digits_in(&value_of(&input)) {
            Some(digits) => error.set(go.emit(digits)),
            None => error.set(Some("Enter a number in digits alone.".into())),
        }
    });
    let onkeydown = {
        let send = send.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Enter" {
                event.prevent_default();
                send.emit(());
            }
        }
    };
    html! {
        <div class="jump">
            <input
                ref={input}
                aria-label={&props.label}
                placeholder={&props.label}
                inputmode="numeric"
                enterkeyhint="go"
                {onkeydown}
                oninput={setting(&error, None)}
                onblur={setting(&error, None)}
            />
            <button type="button" class="square" tabindex="-1" aria-label={format!("{}: go", props.label)} onclick={send.reform(|_| ())}>
                {icon(Icon::Forward)}
            </button>
            if let Some(error) = &*error {
                {alert(error)}
            }
        </div>
    }
}

/// The digits of a whole number, however they were grouped.
fn digits_in(text: &str) -> Option<String> {
    const LONGEST: usize = 10_000;
    let digits = text.replace(|c: char| c.is_whitespace() || ",_".contains(c), "");
    let is_number = digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_number && (1..=LONGEST).contains(&digits.len())).then_some(digits)
}
