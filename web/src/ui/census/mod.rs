//! The census view: a question about every semigroup of a sweep, and its answer.

mod form;
mod plots;
mod sweep;
mod table;

use super::Props;
use super::math::{counted, grouped, math};
use super::widgets::{CopyButton, alert, button, use_pages};
use crate::browser::save;
use crate::state::census::{Question, Refusal};
use crate::state::{Notice, View};
use antiatom::census::Query;
use sweep::{Ending, Sweep, use_sweep};
use yew::prelude::*;

#[component]
pub fn Census(Props { app }: &Props) -> Html {
    let sweep = use_sweep(&app.question, app.view == View::Census);
    let (shown, pager) = use_pages(
        (app.question.clone(), app.sort),
        sweep.found().rows.len(),
        50,
    );
    if app.view != View::Census {
        return Html::default();
    }
    let answer = match app.question.query() {
        Ok(query) => html! {
            <>
                {status(&app.question, &query, &sweep)}
                <plots::Plots sweep={sweep.clone()} />
                <table::Table app={app.clone()} sweep={sweep.clone()} columns={query.columns().collect::<Vec<_>>()} {shown} {pager} />
            </>
        },
        Err(Refusal::Invalid(cause)) => {
            html! { <div class="card">{alert(&format!("Not run: {cause}."))}</div> }
        }
        Err(Refusal::TooLarge(limit)) => {
            let (name, command) = (
                if app.question.by_genus {
                    "genus"
                } else {
                    "Frobenius number"
                },
                app.question.command(),
            );
            html! {
                <div class="card">
                    {alert(&format!("In the browser this census goes up to {name} {limit}. The command line goes further, on all cores:"))}
                    <div class="controls"><code>{&command}</code><CopyButton label="Copy command" text={move |()| Ok(command.clone())} /></div>
                </div>
            }
        }
    };
    let rerun = matches!(sweep.found().ending, Some(Ending::Stopped | Ending::Failed))
        .then(|| sweep.restart.clone());
    html! {
        <div class="census" id="census">
            <div>if let Notice::DamagedLink(message) = &app.notice { {alert(message)} }</div>
            <form::Form app={app.clone()} {rerun} />
            {answer}
        </div>
    }
}

fn status(question: &Question, query: &Query, sweep: &Sweep) -> Html {
    let found = sweep.found();
    let (rows, swept) = (
        grouped(found.summary.semigroups),
        counted(found.swept, "semigroup"),
    );
    let (state, text) = match found.ending {
        None => (
            "running",
            format!("Sweeping… {rows} rows from {swept} so far."),
        ),
        Some(Ending::Finished) if question.filter.trim().is_empty() => {
            ("done", format!("The sweep is complete: {swept}."))
        }
        Some(Ending::Finished) => ("done", format!("The filter keeps {rows} of {swept}.")),
        Some(Ending::Stopped) => (
            "stopped",
            format!("Stopped after {swept}. The {rows} rows and the plots are incomplete."),
        ),
        Some(Ending::Failed) => (
            "failed",
            format!("A worker died after {swept}. The {rows} rows and the plots are incomplete."),
        ),
    };
    let is_whole =
        state == "done" && !question.by_genus && found.summary.semigroups == u64::from(found.swept);
    let (source, header) = (sweep.clone(), query.csv_header());
    let name = format!(
        "census-{}-{}{}.csv",
        question.key(),
        question.value,
        if state == "done" { "" } else { "-incomplete" }
    );
    let download = Callback::from(move |_| {
        yew::platform::spawn_local(download(source.clone(), header.clone(), name.clone()))
    });
    html! {
        <section class="card status" aria-label="Progress" data-testid="census" data-state={state} data-rows={found.summary.semigroups.to_string()}>
            <div>
                <p role={(state == "failed").then_some("alert")} aria-live={(state == "done").then_some("polite")}><strong>{math(text)}</strong></p>
                if is_whole {
                    <p data-testid="sum">{math(format!(
                        "$Σ P(S) = {}$ and $2^{{F−1}} = {}$. They must agree, as each numerical set with this $F$ is associated to one $S$.",
                        found.summary.count_sum,
                        1u64 << (question.value - 1)
                    ))}</p>
                }
                if state == "running" { <progress aria-label="Share of the sweep finished" max={found.size.max(1).to_string()} value={found.swept.to_string()} /> }
            </div>
            <div class="controls">
                if state == "running" { {button("Stop", sweep.stop.clone())} }
                if matches!(state, "stopped" | "failed") { {button("Start again", sweep.restart.reform(|_| ()))} }
                if state != "running" { {button("Download CSV", download)} }
            </div>
        </section>
    }
}

/// In the order of the sweep, as the command writes it, and in pieces so that the page stays alive.
async fn download(sweep: Sweep, header: String, name: String) {
    let mut order: Vec<(u32, u32)> = sweep
        .found()
        .rows
        .iter()
        .map(|row| row.0)
        .zip(0..)
        .collect();
    order.sort_unstable();
    let mut parts = js_sys::Array::of1(&header.into());
    for piece in order.chunks(10_000) {
        let mut text = String::new();
        piece
            .iter()
            .for_each(|&(_, index)| sweep.found().rows[index as usize].1.write_csv(&mut text));
        parts.extend(web_sys::Blob::new_with_str_sequence(&js_sys::Array::of1(
            &text.into(),
        )));
        yew::platform::time::sleep(std::time::Duration::ZERO).await;
    }
    if let Ok(blob) = web_sys::Blob::new_with_blob_sequence(&parts) {
        save::download(&name, blob.into());
    }
}
