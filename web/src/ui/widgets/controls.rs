//! Buttons, switches and choices. Their labels are marked text.

use crate::ui::math::math;
use std::ops::Range;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    button_if(true, label, onclick)
}

/// Uses `aria-disabled`, because a button with `disabled` would lose the focus.
pub fn button_if(enabled: bool, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>
            {math(label)}
        </button>
    }
}

/// A handler that puts a value in a piece of local state.
pub fn setting<T: Clone + 'static, E>(state: &UseStateHandle<T>, value: T) -> Callback<E> {
    let setter = state.setter();
    Callback::from(move |_| setter.set(value.clone()))
}

pub fn switch(label: &str, checked: bool, onchange: Callback<Event>) -> Html {
    html! {
        <label class="switch">
            <input type="checkbox" {checked} {onchange} />
            <span>{math(label)}</span>
        </label>
    }
}

/// A row of buttons of which one is pressed.
pub fn segmented<T>(
    name: &'static str,
    options: &[(T, &str)],
    chosen: T,
    choose: Callback<T>,
) -> Html
where
    T: Copy + PartialEq + 'static,
{
    html! {
        <span class="joined" role="group" aria-label={name}>
            for &(value, label) in options {
                <button type="button" aria-pressed={(chosen == value).to_string()} onclick={choose.reform(move |_| value)}>
                    {math(label)}
                </button>
            }
        </span>
    }
}

/// A drop-down list that reports the index of the choice.
pub fn choice<'a>(
    label: &'static str,
    options: impl IntoIterator<Item = &'a str>,
    chosen: usize,
    choose: impl Fn(usize) + 'static,
) -> Html {
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        choose(select.selected_index().max(0) as usize);
    };
    html! {
        <label class="field">
            <span>{label}</span>
            <select aria-label={label} {onchange}>
                // Once the user has picked an option, the browser ignores its `selected` attribute. So
                // the chosen option gets a new key, and is created again.
                for (index, text) in options.into_iter().enumerate() {
                    <option key={2 * index + usize::from(index == chosen)} selected={index == chosen}>{text}</option>
                }
            </select>
        </label>
    }
}

/// The items to show of a long list, and buttons to page through it. A new `key` starts at the top.
#[hook]
pub fn use_pages<K>(key: K, total: usize, length: usize) -> (Range<usize>, Html)
where
    K: PartialEq + Clone + 'static,
{
    let state = use_state(|| (key.clone(), 0));
    let last = total.saturating_sub(1) / length * length;
    let first = if state.0 == key { state.1.min(last) } else { 0 };
    let shown = first..total.min(first + length);
    let turn_to = |first| setting(&state, (key.clone(), first));
    let buttons = html! {
        if total > length {
            <div class="pager">
                {button_if(first > 0, "‹ Earlier", turn_to(first.saturating_sub(length)))}
                <span>{math(format!("${}$–${}$ of ${total}$", first + 1, shown.end))}</span>
                {button_if(first < last, "Later ›", turn_to(first + length))}
            </div>
        }
    };
    (shown, buttons)
}
