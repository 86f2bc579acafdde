//! A button that copies text.

use super::setting;
use yew::prelude::*;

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
        let timer =
            fades.then(|| gloo::timers::callback::Timeout::new(2500, move || clear.set(None)));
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
