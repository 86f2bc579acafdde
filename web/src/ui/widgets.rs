//! Small pieces that several views use.

use super::math::{grouped, math};
use crate::jobs::{Job, Reply};
use std::ops::Range;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A term that explains itself on hover, focus or tap.
pub fn term(name: &str, meaning: &'static str) -> Html {
    html! { <button type="button" class="term" data-tip={meaning} aria-description={meaning}>{math(name)}</button> }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    button_if(true, label, onclick)
}

/// A disabled button would drop the focus, so it is only marked as such.
pub fn button_if(enabled: bool, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>{math(label)}</button> }
}

/// A handler that puts a value in a piece of local state.
pub fn setting<T: Clone + 'static, E>(state: &UseStateHandle<T>, value: T) -> Callback<E> {
    let setter = state.setter();
    Callback::from(move |_| setter.set(value.clone()))
}

pub fn switch(label: &str, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label class="switch"><input type="checkbox" {checked} {onchange} /><span>{math(label)}</span></label> }
}

/// A drop-down list that reports the index of the choice.
pub fn choice<'a>(
    label: &'static str,
    options: impl IntoIterator<Item = &'a str>,
    chosen: usize,
    choose: impl Fn(usize) + 'static,
) -> Html {
    let onchange =
        move |event: Event| choose(event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize);
    let options =
        options.into_iter().enumerate().map(|(i, text)| html! { <option selected={i == chosen}>{text}</option> });
    html! { <label class="field"><span>{label}</span><select aria-label={label} {onchange}>{Html::from_iter(options)}</select></label> }
}

/// A line with a tick or a cross, which screen readers get as words.
pub fn judged(holds: bool, content: Html) -> Html {
    let (class, sign, word) = if holds { ("yes", "✓", "Holds:") } else { ("no", "✗", "Fails:") };
    html! { <div class={classes!("judged", class)}><span class="sign" role="img" aria-label={word}>{sign}</span><div>{content}</div></div> }
}

pub fn alert(message: &str) -> Html {
    html! { <p class="alert" role="alert">{message}</p> }
}

pub fn value_of(input: &NodeRef) -> String {
    input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default()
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
        target.cast::<HtmlInputElement>().inspect(|input| input.set_value((**text).as_ref()));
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
        let digits: String = value_of(&source).chars().filter(|c| !c.is_whitespace() && !",_".contains(*c)).collect();
        let is_number = (1..10_000).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
        report.set(if is_number { go.emit(digits) } else { Some("Enter a whole number.".into()) });
    });
    html! {
        <form class="jump" {onsubmit}>
            <input ref={input} aria-label={&props.label} placeholder={&props.label} inputmode="numeric" oninput={setting(&error, None)} />
            <button aria-label={format!("{}: go", props.label)}>{"Go"}</button>
            if let Some(error) = &*error { {alert(error)} }
        </form>
    }
}

/// The items to show of a long list, and buttons to page through it. A new `key` starts at the top.
#[hook]
pub fn use_pages<K: PartialEq + Clone + 'static>(key: K, total: usize, length: usize) -> (Range<usize>, Html) {
    let state = use_state(|| (key.clone(), 0));
    let last = total.saturating_sub(1) / length * length;
    let first = if state.0 == key { state.1.min(last) } else { 0 };
    let shown = first..total.min(first + length);
    let to = |enabled, label, first| button_if(enabled, label, setting(&state, (key.clone(), first)));
    let buttons = html! {
        if total > length {
            <div class="pager">
                {to(first > 0, "‹ Earlier", first.saturating_sub(length))}
                <span>{format!("{}–{} of {}", grouped(first + 1), grouped(shown.end), grouped(total))}</span>
                {to(first < last, "Later ›", first + length)}
            </div>
        }
    };
    (shown, buttons)
}

/// What to say of a job that has no result: that it runs, was stopped, was refused, or died.
pub fn unfinished(job: &Job, running: &str, stopped: &str) -> Html {
    let (class, text, action) = match job.reply() {
        Some(Reply::Failed) => (
            "failed",
            "The worker that does this has died. The rest of the page still works.",
            Some(("Try again", &job.restart)),
        ),
        Some(Reply::Refused(reason)) => ("failed", reason.as_str(), None),
        _ if job.stopped => ("stopped", stopped, Some(("Start again", &job.restart))),
        _ if job.running => ("running", running, Some(("Stop", &job.stop))),
        _ => return Html::default(),
    };
    html! {
        <p class={classes!("job", class)} role={(class == "failed").then_some("alert")}>
            <span>{math(text)}</span>
            {action.map(|(label, action)| button(label, action.clone()))}
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub label: &'static str,
    /// Gives the text when it is wanted, or the reason why there is none.
    pub text: Callback<(), Result<String, &'static str>>,
    #[prop_or_default]
    pub id: Option<&'static str>,
}

/// Copies text; where the browser refuses, shows it selected instead.
#[component]
pub fn CopyButton(props: &CopyProps) -> Html {
    #[derive(Clone, PartialEq)]
    enum Outcome {
        Copied,
        ByHand(String),
        Impossible(&'static str),
    }
    let (outcome, fallback) = (use_state(|| None), use_node_ref());
    let (text, report) = (props.text.clone(), outcome.setter());
    let onclick = move |_| {
        let (text, report) = (text.emit(()), report.clone());
        yew::platform::spawn_local(async move {
            report.set(Some(match text {
                Ok(text) if crate::browser::save::copy_text(&text).await.is_ok() => Outcome::Copied,
                Ok(text) => Outcome::ByHand(text),
                Err(reason) => Outcome::Impossible(reason),
            }));
        });
    };
    let (area, clear) = (fallback.clone(), outcome.setter());
    use_effect_with((*outcome).clone(), move |outcome| {
        if let Some(area) = area.cast::<web_sys::HtmlTextAreaElement>() {
            let _ = area.focus();
            area.select();
        }
        let fades = !matches!(outcome, None | Some(Outcome::ByHand(_)));
        let timer = fades.then(|| gloo::timers::callback::Timeout::new(2500, move || clear.set(None)));
        move || drop(timer)
    });
    let said = match &*outcome {
        None => "",
        Some(Outcome::Copied) => "Copied",
        Some(Outcome::ByHand(_)) => "The browser did not allow it. Copy this by hand:",
        Some(Outcome::Impossible(reason)) => reason,
    };
    html! {
        <span class="copy">
            <button type="button" id={props.id} {onclick}>{props.label}</button>
            <span class={classes!(outcome.is_some().then_some("bubble"))}>
                <span aria-live="polite">{said}</span>
                if let Some(Outcome::ByHand(text)) = &*outcome {
                    <textarea ref={fallback} readonly=true aria-label="Text to copy" value={text.clone()} onblur={setting(&outcome, None)} />
                }
            </span>
        </span>
    }
}
