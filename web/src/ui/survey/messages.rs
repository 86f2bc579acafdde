//! The status line of a census or a table, and its error messages.

use super::{Ending, Gather, Gathering};
use crate::jobs::Setback;
use crate::state::Notice;
use crate::ui::math::math;
use crate::ui::widgets::{CopyButton, alert, button};
use antiatom::census::ExpressionError;
use yew::prelude::*;

/// The characters shown on each side of a fault.
const CONTEXT: usize = 40;

const DIED: &str = "A worker died.";

/// The line above the rows.
pub struct Status {
    pub test_id: &'static str,
    pub rows: usize,
    /// How much is done, of how much.
    pub progress: (usize, usize),
    /// Text in the markup of [`math`].
    pub summary: String,
    pub remark: Html,
    /// Shown once the work has ended.
    pub exports: Html,
}

impl Status {
    pub fn view<G: Gather>(self, gathering: &Gathering<G>) -> Html {
        let (state, fault) = match &gathering.ending {
            None => ("running", None),
            Some(Ending::Finished) => ("done", None),
            Some(Ending::Stopped) => ("stopped", None),
            Some(Ending::Failed(Setback::Refused(reason))) => ("failed", Some(reason.as_str())),
            Some(Ending::Failed(_)) => ("failed", Some(DIED)),
        };
        let (done, total) = self.progress;
        html! {
            <section
                class="status"
                aria-label="Progress"
                data-testid={self.test_id}
                data-state={state}
                data-rows={self.rows.to_string()}
            >
                <div>
                    if let Some(fault) = fault {
                        {alert(fault)}
                    }
                    <p aria-live={(state == "done").then_some("polite")}>
                        <strong>{math(self.summary)}</strong>
                        {" "}
                        {self.remark}
                    </p>
                </div>
                <div class="controls">
                    if gathering.ending.is_none() {
                        <progress
                            aria-label="Share finished"
                            max={total.max(1).to_string()}
                            value={done.to_string()}
                        />
                        {button("Stop", gathering.stop.reform(drop))}
                    } else {
                        if let Some(rerun) = gathering.rerun() {
                            {button("Start again", rerun.reform(drop))}
                        }
                        {self.exports}
                    }
                </div>
            </section>
        }
    }
}

/// What was wrong with the link that opened the view.
pub fn link_notice(notice: &Notice) -> Html {
    html! {
        if let Notice::DamagedLink(message) = notice {
            {alert(message)}
        }
    }
}

/// An error in `text`, with its place marked. `mend` gets the text with the suggested name in it.
pub fn misread(error: &ExpressionError, text: &str, mend: Callback<String>) -> Html {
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
pub fn too_large(limit: &str, command: String) -> Html {
    let message = format!("In the browser {limit}. The command line goes further, on all cores:");
    html! {
        <div class="card refusal">
            {alert(&message)}
            <div class="controls">
                <code>{&command}</code>
                <CopyButton label="Copy command" text={move |()| Ok(command.clone())} />
            </div>
        </div>
    }
}
