//! Text boxes and their forms.

use super::{alert, setting};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn value_of(input: &NodeRef) -> String {
    input
        .cast::<HtmlInputElement>()
        .map(|input| input.value())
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
    T: std::ops::Deref<Target: AsRef<str>> + PartialEq + 'static,
{
    let input = use_node_ref();
    let target = input.clone();
    use_effect_with(text, move |text| {
        target
            .cast::<HtmlInputElement>()
            .inspect(|input| input.set_value((**text).as_ref()));
    });
    input
}

#[derive(PartialEq, Properties)]
pub struct JumpProps {
    pub label: AttrValue,
    /// Takes the digits, and returns what is wrong with them.
    pub go: Callback<String, Option<String>>,
}

/// A box for one whole number.
#[component]
pub fn Jump(props: &JumpProps) -> Html {
    let (input, error) = (use_node_ref(), use_state(|| None));
    let (go, source, report) = (props.go.clone(), input.clone(), error.setter());
    let onsubmit = submitting(move || {
        let digits: String = value_of(&source)
            .chars()
            .filter(|c| !c.is_whitespace() && !",_".contains(*c))
            .collect();
        let is_number =
            (1..10_000).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
        report.set(if is_number {
            go.emit(digits)
        } else {
            Some("Enter a number in digits alone.".into())
        });
    });
    html! {
        <form class="jump" {onsubmit}>
            <input ref={input} aria-label={&props.label} placeholder={&props.label} inputmode="numeric" oninput={setting(&error, None)} />
            <button aria-label={format!("{}: go", props.label)}>{"Go"}</button>
            if let Some(error) = &*error { {alert(error)} }
        </form>
    }
}
