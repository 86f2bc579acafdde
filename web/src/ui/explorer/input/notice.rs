//! The line beside the box: how its text was read, or why it was not.

use crate::state::input::Understood;
use crate::state::{Action, Notice};
use crate::ui::App;
use crate::ui::widgets::{alert, button};
use antiatom::notation::ParseError;
use yew::prelude::*;

/// In characters: of a button's label, of an offending part, and of the text on each side of that.
const LONGEST_LABEL: usize = 32;
const LONGEST_FAULT: usize = 30;
const CONTEXT: usize = 14;

pub fn notice(app: &App) -> Html {
    match &app.notice {
        Notice::None => html! {
            <p class="welcome">
                {"New here? "}
                <a href="#g=5-9&tab=sets&tab=help&wide=0">{"Take the first lesson"}</a>
                {back_to_list(app)}
            </p>
        },
        Notice::Read(understood) => reading(app, understood),
        Notice::Refused(error) => refusal(app, error),
        Notice::Family(family, error) => html! {
            <p class="offer" role="alert">
                <span class="reading" title={error.to_string()}>{format!("Not opened: {error}.")}</span>
                {" Is it a family?"}
                {button("Make its table", app.on(Action::Ask(family.clone())))}
            </p>
        },
        Notice::BadFile(message) | Notice::DamagedLink(message) => alert(message),
    }
}

fn reading(app: &App, understood: &Understood) -> Html {
    let Understood {
        sentence,
        others,
        hooks,
    } = understood;
    html! {
        <p class={classes!((!others.is_empty() || hooks.is_some()).then_some("offer"))}>
            <span class="reading" data-testid="reading" title={sentence.clone()}>{sentence}</span>
            if !others.is_empty() {
                <span data-testid="other-readings">
                    {" Or did you mean"}
                    {for others.iter().map(|text| offer(app, text))}
                    {" ?"}
                </span>
            }
            if let Some(lengths) = hooks {
                {button("List the partitions with these hooks", app.on(Action::ListWithHooks(lengths.clone())))}
            }
            {back_to_list(app)}
        </p>
    }
}

/// The cause, and the text round its place.
fn refusal(app: &App, error: &ParseError) -> Html {
    let part = |from: usize, to: usize| app.text.chars().take(to).skip(from).collect::<String>();
    let excerpt = error.place.as_ref().map(|place| {
        let end = place.end.min(place.start + LONGEST_FAULT);
        html! {
            <code>
                {part(place.start.saturating_sub(CONTEXT), place.start)}
                <mark>{part(place.start, end)}</mark>
                {part(end, end + CONTEXT)}
            </code>
        }
    });
    html! {
        <p class="alert" role="alert">
            {format!("Not opened: {error}. ")}
            {excerpt}
            {for error.suggestions.iter().map(|text| offer(app, text))}
        </p>
    }
}

fn offer(app: &App, text: &str) -> Html {
    html! {
        <button type="button" onclick={app.on(Action::Enter(text.into()))}>
            {shortened(text)}
        </button>
    }
}

fn back_to_list(app: &App) -> Option<Html> {
    let source = app.source.as_ref()?;
    let label = match source.name {
        Some(_) => "Back to the file",
        None => "Back to the list",
    };
    Some(button(label, app.on(Action::Picking(true))))
}

/// Dots at the end would make the label another list, so it ends in a word.
fn shortened(text: &str) -> String {
    let Some((end, _)) = text.char_indices().nth(LONGEST_LABEL) else {
        return text.into();
    };
    let end = text[..end].rfind(',').unwrap_or(end);
    format!("{}, (more)", &text[..end])
}
