//! Why a question was not run, and what would mend it.

use super::ask_again;
use super::presets::GROUP_COLUMNS;
use crate::state::table::{Question, Refusal};
use crate::ui::app::App;
use crate::ui::widgets::{CopyButton, alert, button};
use antiatom::census::{ExpressionError, Source};
use yew::prelude::*;

/// The characters shown on each side of a fault.
const CONTEXT: usize = 40;

pub fn refused(app: &App, refusal: &Refusal) -> Html {
    match refusal {
        Refusal::Invalid(cause) => {
            html! { <div class="card refusal">{alert(&format!("Not run: {cause}."))}</div> }
        }
        Refusal::TooLarge(limit) => too_large(app, limit),
        Refusal::Misread(error) => {
            let (app, source) = (app.clone(), error.source);
            let text = text_of(&mut Question::clone(&app.question), source).clone();
            let mend = move |text| ask_again(&app, |question| *text_of(question, source) = text);
            misread(error, &text, mend.into())
        }
    }
}

fn text_of(question: &mut Question, source: Source) -> &mut String {
    match source {
        Source::Family => &mut question.family,
        Source::Ranges => &mut question.ranges,
        Source::Columns => &mut question.columns,
        Source::Groups => &mut question.group,
        _ => &mut question.filter,
    }
}

/// An error in `text`, with its place marked. `mend` gets the text with the suggested name in it.
fn misread(error: &ExpressionError, text: &str, mend: Callback<String>) -> Html {
    let message = alert(&format!("Not run: {}.", error.cause));
    let Some(place) = error.place.clone() else {
        return html! { <div class="card refusal">{message}</div> };
    };
    let part = |from: usize, to: usize| -> String { text.chars().take(to).skip(from).collect() };
    let suggestion = error.suggestion.as_ref().map(|name| {
        let mended = part(0, place.start) + name + &part(place.end, usize::MAX);
        let onclick = mend.reform(move |_| mended.clone());
        html! { <button type="button" {onclick}>{format!("Use {name}")}</button> }
    });
    // What is missing at the end is marked by a space.
    let fault = match part(place.start, place.end) {
        fault if fault.is_empty() => "\u{a0}".into(),
        fault => fault,
    };
    html! {
        <div class="card refusal">
            {message}
            <div class="controls">
                <span class="hint">{format!("In {}:", error.source)}</span>
                <code>
                    {part(place.start.saturating_sub(CONTEXT), place.start)}
                    <mark>{fault}</mark>
                    {part(place.end, place.end + CONTEXT)}
                </code>
                {suggestion}
            </div>
        </div>
    }
}

/// A question past the page's limit, and the command that answers it.
fn too_large(app: &App, limit: &str) -> Html {
    let (command, can_group) = (
        app.question.command(),
        app.question.source.is_census() && app.question.group.is_empty(),
    );
    let app = app.clone();
    let group = move |_| {
        ask_again(&app, |question| {
            (question.group, question.columns) = ("type".into(), GROUP_COLUMNS.into())
        })
    };
    let message = format!("In the browser {limit}. The command line goes further, on all cores:");
    html! {
        <div class="card refusal">
            {alert(&message)}
            <div class="controls">
                <code>{&command}</code>
                <CopyButton label="Copy command" text={move |()| Ok(command.clone())} />
                if can_group {
                    {button("Group by type", group.into())}
                }
            </div>
        </div>
    }
}
