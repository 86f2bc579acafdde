//! The table view: a question about many semigroups, and its answer as a status line, rows and plots.

mod cells;
mod exports;
mod form;
mod found;
mod gathering;
mod guess;
mod messages;
mod plots;
mod presets;
mod rows;
mod sheet;
mod status;
mod syntax;

use super::app::{App, Props};
use crate::state::table::Question;
use crate::state::{Action, View};
use yew::prelude::*;

#[component]
pub fn TableView(Props { app }: &Props) -> Html {
    let is_open = app.view == View::Table;
    let gathering = gathering::use_gathering(&app.question, is_open);
    let length = gathering.found().rows();
    let pages = sheet::use_sheet((app.question.fields(), app.sort.clone()), length);
    if !is_open {
        return Html::default();
    }
    let answer = match &gathering.found().refusal {
        Some(refusal) => messages::refused(app, refusal),
        None => html! {
            <>
                <status::Status app={app.clone()} gathering={gathering.clone()} />
                <plots::Plots app={app.clone()} gathering={gathering.clone()} />
                <rows::Rows app={app.clone()} gathering={gathering.clone()} {pages} />
            </>
        },
    };
    html! {
        <div class="table-view" id="table">
            <form::Form app={app.clone()} rerun={gathering.rerun()} />
            {answer}
        </div>
    }
}

/// Asks the question that was answered again, with a change.
fn ask_again(app: &App, change: impl FnOnce(&mut Question)) {
    let mut question = Question::clone(&app.question);
    change(&mut question);
    app.send(Action::Ask(question.into()));
}
