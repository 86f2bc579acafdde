//! The challenge's task, and its card: how many sets are found, hints, and giving up.

use crate::jobs::count::Count;
use crate::jobs::missing::{AreTooMany, Missing};
use crate::jobs::{Run, Status, use_job};
use crate::state::challenge::Progress;
use crate::state::{Action, Notice, Shared, ideal};
use crate::ui::app::App;
use crate::ui::math::{about, between, counted, math};
use crate::ui::widgets::{button, button_if, setting, unfinished};
use antiatom::{NumberSet, Semigroup};
use std::rc::Rc;
use yew::prelude::*;

/// It takes the place of the input box.
pub fn task(app: &App) -> Html {
    html! {
        <div class="task">
            <h2>{math(format!("Challenge: find every [numerical set] $T$ with [atom monoid] $S = {:.6}$.", app.s()))}</h2>
            {damage(app)}
        </div>
    }
}

/// What was wrong with the link, where there is no input box to say so. It must not scroll into view,
/// as that would scroll the page round a frame.
pub fn damage(app: &App) -> Html {
    html! {
        if let Notice::DamagedLink(message) = &app.notice {
            <p class="alert" role="alert">{message}</p>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub progress: Shared<Progress>,
    /// P(S), which is counted only after giving up.
    pub count: Run<Count>,
}

/// How much is told of a missing set.
#[derive(Clone, Copy, PartialEq)]
enum Hint {
    Size,
    NextClick,
}

#[component]
pub fn Challenge(props: &Props) -> Html {
    let Props { app, progress, .. } = props;
    let is_revealing = progress.has_given_up && app.selection.verdict.associated;
    let missing = use_job(Some(Missing {
        generators: app.subject.generators.clone(),
        found: progress.found.clone(),
        after: match is_revealing {
            true => app.selection.minimal.clone(),
            false => Rc::default(),
        },
    }));
    let generators = app.subject.generators.clone();
    let too_many = use_job(Some(AreTooMany { generators }));
    let are_too_many = too_many.output.is_some_and(|are| *are);
    // Finding a set ends the hint.
    let asked = use_state(|| None::<(Shared<Progress>, Hint)>);
    let hint = asked.as_ref().filter(|(when, _)| when == progress);
    let hint = hint.map(|&(_, hint)| hint);
    let is_complete = missing.output.as_deref() == Some(&None);
    let target = missing.output.as_deref().and_then(Option::as_ref);
    let found = progress.found.len();

    let message = match (hint, target) {
        _ if is_complete => {
            html! { <p>{math(format!("That is all of them: $P(S) = {found}$."))}</p> }
        }
        _ if progress.has_given_up => answer(&props.count),
        (Some(hint), Some(target)) => html! { <p>{math(hinted(app, target, hint))}</p> },
        (Some(_), None) => unfinished(&missing, "Looking for a hint…", "No hint."),
        _ if matches!(missing.status, Status::Ended(_)) => unfinished(&missing, "", ""),
        (None, _) => html! { <p>{math(remark(app, progress, are_too_many))}</p> },
    };
    let next_hint = match hint {
        Some(_) => Hint::NextClick,
        None => Hint::Size,
    };
    let show_missed = app.on(Action::Pick(target.cloned().unwrap_or_default(), None));
    html! {
        <section class={classes!("card", "answer", "challenge", is_complete.then_some("complete"))} aria-label="Challenge">
            <h2 data-testid="found" data-value={found.to_string()} aria-live="polite">
                <strong>{math(format!("${found}$"))}</strong>
                {" "}
                // A frame has no Sets tab to list them.
                if app.embed && found > 1 {
                    <button type="button" class="more" title="Show the next set that you found" onclick={show_next(app, progress)}>
                        {"found"}
                    </button>
                } else {
                    {"found"}
                }
            </h2>
            <div class="message" aria-live="polite">{message}</div>
            <div class="actions">
                if is_complete || progress.has_given_up {
                    if found > 1 || progress.has_given_up {
                        {button("Start over", app.on(Action::RestartChallenge))}
                    }
                    if !app.embed {
                        {button("Leave", app.on(Action::LeaveChallenge))}
                    }
                    // It takes the place of Give up, so that a double click there loses nothing.
                    if !is_complete {
                        {button_if(target.is_some(), "Show a missed set", show_missed)}
                    }
                } else {
                    {button_if(hint != Some(Hint::NextClick), "Hint", setting(&asked, Some((progress.clone(), next_hint))))}
                    {button("Give up", app.on(Action::GiveUp))}
                }
            </div>
        </section>
    }
}

/// Selects the sets that were found, one after another.
fn show_next(app: &App, progress: &Progress) -> Callback<MouseEvent> {
    let is_selected = |minimal: &Rc<[u32]>| *minimal == app.selection.minimal;
    let next = progress
        .found
        .iter()
        .position(is_selected)
        .map_or(0, |i| i + 1);
    let minimal = &progress.found[next % progress.found.len()];
    app.on(Action::Pick(minimal.to_vec(), None))
}

fn remark(app: &App, progress: &Progress, are_too_many: bool) -> &'static str {
    let selection = &app.selection;
    let is_found = selection.verdict.associated && !selection.set.is_empty();
    match progress.found.last() {
        Some(last) if is_found && *last == selection.minimal => "That is your newest set.",
        _ if is_found => "You have that one already.",
        _ if are_too_many => "There are too many to find them all. How many can you find?",
        _ => "$S$ itself is one. Each other that you select counts too.",
    }
}

fn hinted(app: &App, minimal: &[u32], hint: Hint) -> String {
    let s = app.s();
    let target = ideal(s, minimal);
    if hint == Hint::NextClick {
        return next_click(s, &app.selection.set, &target).unwrap_or_default();
    }
    let kind = match s.verdict(&target).is_ok_and(|verdict| verdict.self_dual) {
        true => "is",
        false => "is not",
    };
    let size = counted(target.len(), "element");
    format!("One missing $I$ has {size}, and {kind} [self-dual].")
}

/// A click that leads toward an ideal. It changes nothing that is already right, in free mode or not.
fn next_click(s: &Semigroup, from: &NumberSet, to: &NumberSet) -> Option<String> {
    let click = match from.difference(to).last() {
        Some(x) => format!("remove @{x}"),
        None => {
            let lacking = to.difference(from);
            format!("add @{}", s.void().minimal_elements(&lacking).last()?)
        }
    };
    Some(format!("To get closer to it, {click}."))
}

fn answer(run: &Run<Count>) -> Html {
    if let Some(count) = &run.output {
        let digits = count.to_string();
        let (relation, number) = about(&digits);
        return html! {
            <p data-testid="count" data-value={digits}>
                {math(format!("The answer is [$P(S)$|P(S)] ${relation} {number}$."))}
            </p>
        };
    }
    let bounds = run.progress.as_ref();
    let bounds = bounds.map(|counting| between("$P(S)$", &counting.bounds()));
    let bounds = bounds.unwrap_or_default();
    unfinished(
        run,
        &format!("Counting… {bounds}"),
        &format!("Stopped. {bounds}"),
    )
}
