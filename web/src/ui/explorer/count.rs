//! P(S), and how many of those sets contain the selection.

use crate::jobs::{self, Limit, Run, Setback, Status, list::Which, use_job};
use crate::state::Shared;
use crate::ui::App;
use crate::ui::math::{counted, grouped, math};
use crate::ui::picker::use_picker;
use crate::ui::widgets::{button, setting, term, unfinished};
use antiatom::BigUint;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub count: Option<Shared<BigUint>>,
    pub job: Run<jobs::count::Count>,
}

const MINIMAL: &str = "P(S) = 2^κ: the self-dual ideals give all the associated sets.";
const SHARE: &str =
    "The share of all numerical sets with this Frobenius number that are associated to S.";

#[component]
pub fn Count(Props { app, count, job }: &Props) -> Html {
    let has_selection = !app.selection.set.is_empty();
    // Where P(S) itself is out of reach, a long second count would take a core unasked.
    let insisted = use_state(|| None);
    let patient = count.is_some() || insisted.as_ref() == Some(&app.selection);
    let request = has_selection.then(|| jobs::count::Count {
        generators: app.subject.generators.clone(),
        containing: app.selection.minimal.clone(),
        patient,
    });
    let (containing, picker) = (use_job(request), use_picker(app));
    let digits = count.as_ref().map(|count| count.to_string());

    let total = match count {
        Some(count) => {
            let not = if antiatom::Claim::Power(app.subject.gpf.kappa()).holds_for(count) {
                ""
            } else {
                "not "
            };
            let share = match app.s().share(count) {
                (digits, exponent @ -3..) => {
                    format!(
                        "{:.*}",
                        (4 - exponent) as usize,
                        digits * 10f64.powi(exponent as i32)
                    )
                }
                (digits, exponent) => format!("{digits:.4} × 10^{{−{}}}", -exponent),
            };
            html! {
                <p class="facts">
                    <span>{math(format!("S is {not}"))}{term("P-minimal", MINIMAL)}</span>
                    if app.s().frobenius() > 0 { <span>{term("$P(S)/2^{F−1}$", SHARE)}{math(format!(" $≈ {share}$"))}</span> }
                </p>
            }
        }
        None => progress(job, "P(S)"),
    };
    let among = match (&containing.output, &containing.status) {
        (Some(count), _) => {
            let digits = &count.to_string();
            let verb = if digits == "1" { "contains" } else { "contain" };
            html! { <p data-testid="containing" data-value={digits.clone()}>{math(format!("{} {verb} I.", counted(digits, "associated set")))}</p> }
        }
        (_, Status::Ended(Setback::GaveUp(Limit::Time))) => html! {
            <>
                <p>{math("The sets that contain I are not quick to count.")}</p>
                {button("Count them", setting(&insisted, Some(app.selection.clone())))}
            </>
        },
        (_, Status::Running) if containing.progress.is_none() => {
            html! { <p class="hint">{math("Counting the sets that contain I…")}</p> }
        }
        _ => progress(&containing, "The number of associated sets that contain I"),
    };
    let completion = Which::Completion(app.selection.minimal.clone());
    html! {
        <section class="card count" aria-label="Count" data-testid="count" data-value={digits.clone()}>
            <div class="total">
                <h2>
                    {term("P(S)", "The number of numerical sets associated to S.")}
                    {math(digits.map_or(" is not known yet".into(), |digits| format!(" = ${digits}$")))}
                </h2>
                {total}
            </div>
            <div class="containing">
                if has_selection { {among} } else if !app.s().void().elements().is_empty() { <p>{math("Select elements to see how many associated sets contain them.")}</p> }
                if !app.selection.verdict.associated { {button("Complete I to one", picker.ask.reform(move |_| completion.clone()))} }
                {unfinished(&picker.run, "Completing…", "Not completed.")}
            </div>
        </section>
    }
}

/// A count that is not exact. What it has proven is always called a bound.
fn progress(job: &Run<jobs::count::Count>, name: &str) -> Html {
    let state = job.progress.as_ref().map(|p| (p.fraction, p.steps));
    let bounds = job.progress.as_ref().map(|p| p.bounds());
    let running = state.map_or("Counting…".into(), |(_, steps)| {
        format!("Counting… {} million steps", grouped(steps / 1_000_000))
    });
    html! {
        <div class="progress">
            {unfinished(job, &running, "Stopped before the end.")}
            if let Some((fraction, _)) = state.filter(|_| job.is_running()) { <progress aria-label="Share of the tasks finished" value={fraction.to_string()} /> }
            if job.status == Status::Ended(Setback::GaveUp(Limit::Memory)) {
                <p>{"The count stopped at the page’s memory limit. The command "}<code>{"antiatom count --memory"}</code>{" can use more."}</p>
            }
            if let Some(bounds) = bounds { <p data-testid="bounds">{math(format!("Proven bounds only: {name} is {bounds}."))}</p> }
        </div>
    }
}
