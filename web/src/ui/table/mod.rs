//! The table view: one row for each member of a family.

mod exports;
mod form;
mod found;
mod rows;

use super::app::{App, Props};
use super::math::{counted, math};
use super::survey::{
    Ending, Gathering, Plots, Plotted, Source, Status, misread, narrowed, too_large, use_gathering,
    use_sheet,
};
use crate::state::table::Family;
use crate::state::table::MAX_ROWS;
use crate::state::{Action, View};
use antiatom::ErrorKind;
use antiatom::census::{self, ExpressionError, Mark};
use found::{Attempt, Found};
use yew::prelude::*;

type Tabulation = Gathering<Attempt>;

#[component]
pub fn FamilyTable(Props { app }: &Props) -> Html {
    let is_open = app.view == View::Table;
    let tabulation = use_gathering(app.family.clone(), is_open, Attempt::prepare);
    let length = tabulation.found().rows();
    let pages = use_sheet(app.family.clone(), length);
    if !is_open {
        return Html::default();
    }
    let answer = match &tabulation.found().0 {
        Err(error) => refused(app, error),
        Ok(found) => html! {
            <>
                {status(found, &tabulation)}
                {plots(app, &tabulation)}
                if !found.rows.is_empty() {
                    {rows::rows(found, pages)}
                }
            </>
        },
    };
    html! {
        <div class="survey" id="table">
            <form::Form app={app.clone()} rerun={tabulation.rerun()} />
            {answer}
        </div>
    }
}

/// Asks again with one of the texts replaced.
fn rewrite(app: &App, which: census::Source) -> Callback<String> {
    let app = app.clone();
    Callback::from(move |text| {
        let mut family = app.family.clone();
        *text_of(&mut family, which) = text;
        app.send(Action::Tabulate(family));
    })
}

fn text_of(family: &mut Family, which: census::Source) -> &mut String {
    match which {
        census::Source::Family => &mut family.text,
        census::Source::Ranges => &mut family.ranges,
        census::Source::Columns => &mut family.columns,
        _ => &mut family.filter,
    }
}

fn refused(app: &App, error: &ExpressionError) -> Html {
    let mut family = app.family.clone();
    if error.kind == ErrorKind::TooManyRows {
        return too_large(
            &format!("a table has at most {MAX_ROWS} rows"),
            family.command(),
        );
    }
    let text = text_of(&mut family, error.source);
    misread(error, text, rewrite(app, error.source))
}

fn plots(app: &App, tabulation: &Tabulation) -> Html {
    let source = Source {
        rows: tabulation.shared(),
        version: tabulation.version,
    };
    let (sender, filter) = (app.sender(), app.family.filter.clone());
    let refilter = rewrite(app, census::Source::Filter);
    html! {
        <Plots
            {source}
            choices={app.table_plots.clone()}
            choose={move |choices| sender.send(Action::Plot(choices))}
            narrow={refilter.reform(move |condition: String| narrowed(&filter, &condition))}
            open={app.sender().with(Action::Follow)}
            file_name={("table", tabulation.file_suffix())}
        />
    }
}

fn status(found: &Found, tabulation: &Tabulation) -> Html {
    let status = Status {
        test_id: "table",
        rows: found.rows.len(),
        progress: (found.done, found.table.size()),
        summary: summary(found, tabulation.ending.as_ref()),
        remark: html! { <span class="hint">{math(marks(found))}</span> },
        exports: html! {
            if !found.rows.is_empty() {
                <exports::Exports tabulation={tabulation.clone()} />
            }
        },
    };
    status.view(tabulation)
}

fn summary(found: &Found, ending: Option<&Ending>) -> String {
    let (kept, done) = (found.rows.len(), found.done);
    let all = counted(found.table.size(), "row");
    match ending {
        None => format!("Working… ${done}$ of {all} so far."),
        Some(Ending::Finished) if kept == done => format!("{all}."),
        Some(Ending::Finished) => format!("The filter keeps ${kept}$ of {all}."),
        Some(_) => format!("Stopped after ${done}$ of {all}. The table is incomplete."),
    }
}

/// How many rows lack values, and why.
fn marks(found: &Found) -> String {
    let (mut no_semigroup, mut limited, mut undefined) = (0, 0, 0);
    for mark in found.rows.iter().filter_map(|row| row.mark.as_ref()) {
        match mark {
            Mark::NoSemigroup(_) => no_semigroup += 1,
            Mark::Limit(_) => limited += 1,
            _ => undefined += 1,
        }
    }
    let tallies = [
        (no_semigroup, "gave no semigroup"),
        (limited, "met a limit"),
        (undefined, "left an expression undefined"),
    ];
    let present = tallies.into_iter().filter(|(rows, _)| *rows > 0);
    let sentences = present.map(|(rows, what)| format!("${rows}$ {what}. "));
    sentences.collect()
}
