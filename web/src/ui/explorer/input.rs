//! The box for the semigroup, and what became of its text.

use crate::state::{Action, Notice};
use crate::ui::widgets::{alert, submitting, use_input, value_of};
use crate::ui::{App, Props};
use antiatom::notation::ParseError;
use yew::prelude::*;

#[component]
pub fn Input(Props { app }: &Props) -> Html {
    let input = use_input(app.text.clone());
    let (source, sender) = (input.clone(), app.clone());
    let onsubmit = submitting(move || sender.send(Action::Enter(value_of(&source))));
    let notice = match &app.notice {
        Notice::None => {
            html! {
                <p>
                    {"New here? "}
                    <a href="#g=5-9&tab=help">{"Take the first lesson"}</a>
                </p>
            }
        }
        Notice::Read(reading) => html! { <p data-testid="reading">{reading}</p> },
        Notice::DamagedLink(message) => alert(message),
        Notice::Refused(error) => refusal(app, error),
    };
    html! {
        <form class="entry" {onsubmit}>
            <div class="box">
                <label for="semigroup">{"Semigroup"}</label>
                <input id="semigroup" ref={input} autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"
                    placeholder="6, 9, 20  or  {0, 4, 8, 10→}  or  gaps 1, 2, 4"
                    aria-describedby="notice" aria-invalid={matches!(app.notice, Notice::Refused(_)).to_string()} />
                <button class="primary">{"Open"}</button>
            </div>
            <div id="notice" aria-live="polite">{notice}</div>
        </form>
    }
}

/// The cause, and the text round its place.
fn refusal(app: &App, error: &ParseError) -> Html {
    let part = |from: usize, to: usize| app.text.chars().take(to).skip(from).collect::<String>();
    let excerpt = error.place.as_ref().map(|place| {
        let end = place.end.min(place.start + 30);
        html! { <code>{part(place.start.saturating_sub(14), place.start)}<mark>{part(place.start, end)}</mark>{part(end, end + 14)}</code> }
    });
    let offer = |text: &String| {
        let label = if text.chars().count() > 40 {
            format!("{}…", text.chars().take(40).collect::<String>())
        } else {
            text.clone()
        };
        html! { <button type="button" onclick={app.on(Action::Enter(text.clone()))}>{label}</button> }
    };
    html! {
        <p class="alert" role="alert">
            {format!("Not opened: {error}. ")}{excerpt}{Html::from_iter(error.suggestions.iter().map(offer))}
        </p>
    }
}
