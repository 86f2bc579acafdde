//! A button that copies text.

use super::controls::setting;
use crate::browser::save::copy_text;
use gloo::timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// How long the outcome is shown.
const SHOWN_MS: u32 = 2_500;

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub label: &'static str,
    /// Gives the text when it is wanted, or the reason why there is none.
    pub text: Callback<(), Result<String, &'static str>>,
    #[prop_or_default]
    pub id: Option<&'static str>,
    #[prop_or_default]
    pub class: Option<&'static str>,
}

#[derive(Clone, PartialEq)]
enum Outcome {
    Copied,
    ByHand(String),
    Impossible(&'static str),
}

impl Outcome {
    async fn of_copying(text: Result<String, &'static str>) -> Self {
        match text {
            Ok(text) if copy_text(&text).await.is_ok() => Self::Copied,
            Ok(text) => Self::ByHand(text),
            Err(reason) => Self::Impossible(reason),
        }
    }

    fn message(&self) -> &'static str {
        match self {
            Self::Copied => "Copied",
            Self::ByHand(_) => "The browser did not allow it. Copy this by hand:",
            Self::Impossible(reason) => reason,
        }
    }
}

/// Copies text; where the browser refuses, shows it selected instead.
#[component]
pub fn CopyButton(props: &CopyProps) -> Html {
    let outcome = use_state(|| None);
    let onclick = {
        let (text, outcome) = (props.text.clone(), outcome.setter());
        move |_| {
            let (text, outcome) = (text.emit(()), outcome.clone());
            yew::platform::spawn_local(async move {
                outcome.set(Some(Outcome::of_copying(text).await));
            });
        }
    };
    use_effect_with((*outcome).clone(), {
        let clear = outcome.setter();
        move |outcome| {
            let is_brief = matches!(outcome, Some(Outcome::Copied | Outcome::Impossible(_)));
            let timer = is_brief.then(|| Timeout::new(SHOWN_MS, move || clear.set(None)));
            move || drop(timer)
        }
    });
    html! {
        <span class="copy">
            <button type="button" id={props.id} class={props.class} {onclick}>{props.label}</button>
            <span class={classes!(outcome.is_some().then_some("bubble"))}>
                <span aria-live="polite">{outcome.as_ref().map(Outcome::message)}</span>
                if let Some(Outcome::ByHand(text)) = &*outcome {
                    {by_hand(text.clone(), setting(&outcome, None))}
                }
            </span>
        </span>
    }
}

/// A text that is shown selected, for the user to copy.
pub fn by_hand(text: String, onblur: Callback<FocusEvent>) -> Html {
    html! { <ByHand {text} {onblur} /> }
}

#[derive(PartialEq, Properties)]
struct ByHandProps {
    text: AttrValue,
    onblur: Callback<FocusEvent>,
}

#[component]
fn ByHand(ByHandProps { text, onblur }: &ByHandProps) -> Html {
    let area = use_node_ref();
    use_effect_with((area.clone(), text.clone()), |(area, _)| {
        if let Some(area) = area.cast::<HtmlTextAreaElement>() {
            let _ = area.focus();
            area.select();
        }
    });
    html! { <textarea ref={area} readonly=true aria-label="Text to copy" value={text} {onblur} /> }
}
