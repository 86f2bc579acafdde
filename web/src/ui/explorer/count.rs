//! The answer, P(S), and how many of those sets contain the selection.

use crate::jobs::count::{Count, Counting};
use crate::jobs::list::Which;
use crate::jobs::{JobError, Run, Status, use_job};
use crate::state::listing::{Body, Listing};
use crate::state::{Action, Shared};
use crate::ui::app::App;
use crate::ui::math::{about, between, math};
use crate::ui::picker::use_picker;
use crate::ui::widgets::{button, open_button, setting, unfinished};
use antiatom::BigUint;
use antiatom::StopReason;
use antiatom::count::Bounds;
use yew::prelude::*;

/// A count with more digits than this is set in a smaller font.
const LONGEST_LARGE: usize = 7;

/// More leading digits would not fit on their line.
const MAX_CERTAIN_DIGITS: usize = 12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub run: Run<Count>,
}

#[component]
pub fn Answer(Props { app, run }: &Props) -> Html {
    let digits = use_memo(run.output.clone(), |count| {
        count
            .as_ref()
            .map(|count| AttrValue::from(count.to_string()))
    });
    let total = match (&run.output, &*digits) {
        (Some(count), Some(digits)) => exact(app, count, digits),
        _ => inexact(run),
    };
    html! {
        <section class="card answer" aria-label="Count" data-testid="count" data-value={(*digits).clone()}>
            {total}
            <Containing app={app.clone()} is_counted={run.output.is_some()} />
        </section>
    }
}

fn exact(app: &App, count: &BigUint, digits: &str) -> Html {
    let (relation, number) = about(digits);
    let sets = match digits {
        "1" => "[numerical set] has",
        _ => "[numerical sets|numerical set] have",
    };
    let listing = Shared::new(Listing::new("P(S)", Body::Number(count.clone())));
    html! {
        <h2 class={classes!((digits.len() > LONGEST_LARGE).then_some("long"))}>
            {math(format!("[$P(S)$|P(S)] ${relation}$ "))}
            <strong>{math(format!("${number}$"))}</strong>
            if relation != '=' {
                {open_button("every digit", app.on(Action::Inspect(Some(listing))))}
            }
            {math(format!(" {sets} [atom monoid] $S$"))}
        </h2>
    }
}

/// Shows a count that is running or stopped. Its numbers are always labelled as bounds.
fn inexact(run: &Run<Count>) -> Html {
    let state = if run.status == Status::Ended(JobError::GaveUp(StopReason::MemoryLimit)) {
        html! {
            <p class="hint">
                {"Stopped at the page’s memory limit. Try "}
                <code>{"antiatom count --memory"}</code>
            </p>
        }
    } else {
        let counting = run.progress.as_deref();
        let digits = counting.and_then(|counting| certain_digits(&counting.bounds()));
        let running = match &digits {
            Some(digits) => format!("{digits}Counting…"),
            None => counting.map_or("Counting…".into(), working),
        };
        let stopped = digits.unwrap_or_default() + "Stopped.";
        unfinished(run, &running, &stopped)
    };
    html! {
        <>
            if let Some(counting) = &run.progress {
                <h2 class="long" data-testid="bounds">
                    {math(format!("[Proven bounds only|bounds]: {}", between("[$P(S)$|P(S)]", &counting.bounds())))}
                </h2>
            } else {
                <h2>{math("How many [numerical sets|numerical set] have [atom monoid] $S$?")}</h2>
            }
            {state}
        </>
    }
}

fn certain_digits(bounds: &Bounds) -> Option<String> {
    let (leading, rest) = bounds.certain_digits()?;
    let length = leading.len() + rest;
    let shown = &leading[..leading.len().min(MAX_CERTAIN_DIGITS)];
    Some(format!("It has {length} digits and begins {shown}. "))
}

fn working(counting: &Counting) -> String {
    match counting.steps / 1_000_000 {
        0 => "Counting…".into(),
        millions => format!("Counting… ${millions}$ million steps"),
    }
}

#[derive(PartialEq, Properties)]
struct ContainingProps {
    app: App,
    is_counted: bool,
}

#[component]
fn Containing(ContainingProps { app, is_counted }: &ContainingProps) -> Html {
    let selection = &app.selection;
    // While P(S) itself is unknown, this count gives up quickly unless the user asks for more. It would
    // otherwise keep a second core busy.
    let insisted = use_state(|| None);
    let run = use_job((!selection.set.is_empty()).then(|| Count {
        generators: app.subject.generators.clone(),
        containing: selection.minimal.clone(),
        has_no_time_limit: *is_counted || insisted.as_ref() == Some(selection),
    }));
    let picker = use_picker(app);
    let among = match (&run.output, &run.status) {
        (Some(count), _) => holders(&count.to_string()),
        (_, Status::Idle) if app.s().void().elements().is_empty() => Html::default(),
        (_, Status::Idle) => html! {
            <p>{math("These are the sets $T$ with $x + T ⊆ T$ just when $x ∈ S$.")}</p>
        },
        (_, Status::Ended(JobError::GaveUp(StopReason::TimeLimit))) => html! {
            <p class="job">
                <span>{math("Those with $I$ are slow to count.")}</span>
                {button("Count them", setting(&insisted, Some(selection.clone())))}
            </p>
        },
        _ => match &run.progress {
            Some(counting) => {
                let bounds = between("sets with $I$", &counting.bounds());
                unfinished(&run, &bounds, &format!("Stopped: {bounds}"))
            }
            None => unfinished(&run, "Counting those that contain $I$…", "Stopped."),
        },
    };
    let completion = Which::Completion(selection.minimal.clone());
    html! {
        <div class="containing">
            {among}
            if picker.run.status != Status::Idle {
                {unfinished(&picker.run, "Completing…", "Not completed.")}
            } else if !selection.verdict.associated {
                {button("Complete $I$ to one", picker.ask.reform(move |_| completion.clone()))}
            }
        </div>
    }
}

fn holders(digits: &str) -> Html {
    let text = match about(digits) {
        _ if digits == "1" => "$1$ of them contains [$I$|I].".into(),
        ('=', number) => format!("${number}$ of them contain [$I$|I]."),
        (_, number) => format!("About ${number}$ of them contain [$I$|I]."),
    };
    html! {
        <p data-testid="containing" data-value={digits.to_owned()}>{math(text)}</p>
    }
}
