//! The census view: a question about every semigroup of a sweep, and its answer.

mod form;
mod found;
mod rows;
mod status;

use super::app::{App, Props};
use super::survey::{
    Gathering, Plots, Source, misread, narrowed, too_large, use_gathering, use_sheet,
};
use super::widgets::alert;
use crate::state::census::{Question, Refusal};
use crate::state::{Action, View};
use found::Found;
use yew::prelude::*;

type Sweep = Gathering<Found>;

#[component]
pub fn Census(Props { app }: &Props) -> Html {
    let is_open = app.view == View::Census;
    let sweep = use_gathering(app.question.clone(), is_open, Found::prepare);
    let order = (app.question.clone(), app.sort);
    let length = sweep.found().rows.len();
    let pages = use_sheet(order, length);
    if !is_open {
        return Html::default();
    }
    let answer = match app.question.query() {
        Err(refusal) => refused(app, refusal),
        Ok(query) => html! {
            <>
                {status::status(&app.question, &query, &sweep)}
                {plots(app, &sweep)}
                <rows::Rows app={app.clone()} sweep={sweep.clone()} {pages} />
            </>
        },
    };
    html! {
        <div class="survey" id="census">
            <form::Form app={app.clone()} rerun={sweep.rerun()} />
            {answer}
        </div>
    }
}

/// Asks the question again with another filter.
fn refilter(app: &App) -> Callback<String> {
    let app = app.clone();
    Callback::from(move |filter| {
        app.send(Action::Ask(Question {
            filter,
            ..app.question.clone()
        }));
    })
}

fn plots(app: &App, sweep: &Sweep) -> Html {
    let source = Source {
        rows: sweep.shared(),
        version: sweep.version,
    };
    let (sender, filter) = (app.sender(), app.question.filter.clone());
    html! {
        <Plots
            {source}
            choices={app.census_plots.clone()}
            choose={move |choices| sender.send(Action::Plot(choices))}
            narrow={refilter(app).reform(move |condition: String| narrowed(&filter, &condition))}
            open={app.sender().with(Action::Follow)}
            file_name={("census", sweep.file_suffix())}
        />
    }
}

fn refused(app: &App, refusal: Refusal) -> Html {
    let question = &app.question;
    match refusal {
        Refusal::Misread(error) => misread(&error, &question.filter, refilter(app)),
        Refusal::Invalid(cause) => html! {
            <div class="card refusal">{alert(&format!("Not run: {cause}."))}</div>
        },
        Refusal::TooLarge(limit) => {
            let name = if question.by_genus {
                "genus"
            } else {
                "Frobenius number"
            };
            too_large(
                &format!("this census goes up to {name} {limit}"),
                question.command(),
            )
        }
    }
}
