//! Small pieces that several views use.

mod copy;
mod form;

pub use copy::CopyButton;
pub use form::{Jump, submitting, use_input, value_of};

use super::math::{grouped, math};
use crate::jobs::{Job, Limit, Run, Setback, Status};
use std::ops::Range;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// A term that explains itself on hover, focus or tap.
pub fn term(name: &str, meaning: &'static str) -> Html {
    super::glossary::with_meaning(math(name), meaning)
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
    let onchange = move |event: Event| {
        choose(
            event
                .target_unchecked_into::<HtmlSelectElement>()
                .selected_index()
                .max(0) as usize,
        )
    };
    let options = options
        .into_iter()
        .enumerate()
        .map(|(i, text)| html! { <option selected={i == chosen}>{text}</option> });
    html! { <label class="field"><span>{label}</span><select aria-label={label} {onchange}>{Html::from_iter(options)}</select></label> }
}

/// A line with a tick or a cross, which screen readers get as words.
pub fn judged(holds: bool, content: Html) -> Html {
    let (class, sign, word) = if holds {
        ("yes", "✓", "Holds:")
    } else {
        ("no", "✗", "Fails:")
    };
    html! { <div class={classes!("judged", class)}><span class="sign" role="img" aria-label={word}>{sign}</span><div>{content}</div></div> }
}

pub fn alert(message: &str) -> Html {
    html! { <p class="alert" role="alert">{message}</p> }
}

/// The items to show of a long list, and buttons to page through it. A new `key` starts at the top.
#[hook]
pub fn use_pages<K: PartialEq + Clone + 'static>(
    key: K,
    total: usize,
    length: usize,
) -> (Range<usize>, Html) {
    let state = use_state(|| (key.clone(), 0));
    let last = total.saturating_sub(1) / length * length;
    let first = if state.0 == key { state.1.min(last) } else { 0 };
    let shown = first..total.min(first + length);
    let to =
        |enabled, label, first| button_if(enabled, label, setting(&state, (key.clone(), first)));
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

/// What to say of a job that has no output, with the button that changes that.
pub fn unfinished<J: Job>(run: &Run<J>, running: &str, stopped: &str) -> Html {
    let (class, text, action) = match &run.status {
        Status::Idle | Status::Finished => return Html::default(),
        Status::Running => ("running", math(running), button("Stop", run.stop.clone())),
        Status::Stopped => (
            "stopped",
            math(stopped),
            button("Start again", run.restart.clone()),
        ),
        Status::Ended(Setback::GaveUp(Limit::Time)) => {
            ("stopped", TOO_LONG.into(), Html::default())
        }
        Status::Ended(Setback::GaveUp(Limit::Memory)) => {
            ("stopped", TOO_LARGE.into(), Html::default())
        }
        Status::Ended(Setback::Refused(reason)) => ("failed", reason.into(), Html::default()),
        Status::Ended(Setback::Failed) => (
            "failed",
            DIED.into(),
            button("Try again", run.restart.clone()),
        ),
    };
    html! {
        <p class={classes!("job", class)} role={(class == "failed").then_some("alert")}>
            <span>{text}</span>
            {action}
        </p>
    }
}

const TOO_LONG: &str = "Given up, as it takes too long.";
const TOO_LARGE: &str = "Given up at the page’s memory limit.";
const DIED: &str = "The worker that does this has died. The rest of the page still works.";
