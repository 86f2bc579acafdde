//! Theorems 3.9 and 3.6, applied to the selection.

use super::wording;
use crate::state::listing::Listing;
use crate::state::{Action, Pointed};
use crate::ui::app::{App, Props};
use crate::ui::math::math;
use crate::ui::widgets::{Mark, judged, marked, opener, use_pages};
use antiatom::{Condition, NumberSet, Share};
use yew::prelude::*;

const CONDITIONS_PER_PAGE: usize = 8;

/// In a frame the list cannot scroll.
const CONDITIONS_PER_EMBEDDED_PAGE: usize = 3;

/// More components than this are only counted; GPF(S) has each of them.
const MAX_NAMED: usize = 2;

/// A component with more vertices than this is abridged.
const MAX_LISTED: usize = 2;

#[component]
pub fn Characterisation(Props { app }: &Props) -> Html {
    let verdict = &app.selection.verdict;
    let mut conditions: Vec<&Condition> = verdict.conditions.iter().collect();
    conditions.sort_by_key(|condition| (condition.holds(), !condition.holds_only_by_double()));
    let length = match app.embed {
        true => CONDITIONS_PER_EMBEDDED_PAGE,
        false => CONDITIONS_PER_PAGE,
    };
    let (shown, pager) = use_pages(app.selection.clone(), conditions.len(), length);
    html! {
        <>
            <div class="theorem">
                <h3>{math("[Theorem 3.9]")}</h3>
                {judged(verdict.associated, math(wording::theorem_3_9(verdict)))}
            </div>
            <div class="conditions" role="group" aria-label="Each P in I" tabindex="0">
                <ul>
                    {for conditions[shown].iter().map(|condition| row(app, condition))}
                </ul>
                {pager}
            </div>
        </>
    }
}

/// The row for one P. Pointing at it draws only that P's marks. If I is no ideal, a failing P need not
/// be an atom.
fn row(app: &App, condition: &Condition) -> Html {
    let pointed = app
        .selection
        .verdict
        .ideal
        .then_some(Pointed::Condition(*condition));
    let words = math(wording::condition(app.s(), condition));
    html! {
        <li onmouseenter={app.on(Action::Point(pointed))} onmouseleave={app.on(Action::Point(None))}>
            if condition.holds_only_by_double() {
                {marked(Mark::Excused, words)}
            } else {
                {judged(condition.holds(), words)}
            }
        </li>
    }
}

#[component]
pub fn SelfDuality(Props { app }: &Props) -> Html {
    let (gpf, verdict) = (&app.subject.gpf, &app.selection.verdict);
    let shares = gpf.shares(&app.selection.set);
    let kappa = gpf.kappa();
    let components = if kappa == 1 {
        "[component]"
    } else {
        "[components|component]"
    };
    html! {
        <>
            <div class="theorem second">
                <h3>{math("[Theorem 3.6]")}</h3>
                <p>{math(wording::theorem_3_6(app.s(), verdict))}</p>
            </div>
            <div class="components">
                <span>{math(format!("[$GPF(S)$|GPF] has [$κ$|kappa] $= {kappa}$ {components}"))}</span>
                if kappa <= MAX_NAMED {
                    {for shares.iter().enumerate().map(|(index, &share)| chip(app, index, share))}
                } else {
                    <span>{math(tally(&shares))}</span>
                }
            </div>
        </>
    }
}

fn word(share: Share) -> &'static str {
    match share {
        Share::Held => "held",
        Share::Missed => "missed",
        Share::Split => "split",
    }
}

fn tally(shares: &[Share]) -> String {
    let counts = [Share::Held, Share::Split, Share::Missed].map(|kind| {
        let count = shares.iter().filter(|&&share| share == kind).count();
        format!("${count}$ {}", word(kind))
    });
    format!("({})", counts.join(", "))
}

/// A component, which toggles its self-dual ideal.
fn chip(app: &App, index: usize, share: Share) -> Html {
    let pressed = match share {
        Share::Held => "true",
        Share::Missed => "false",
        Share::Split => "mixed",
    };
    let vertices: NumberSet = app.subject.gpf.components()[index]
        .iter()
        .copied()
        .collect();
    let is_listed = vertices.len() <= MAX_LISTED;
    let name = if is_listed {
        format!("${vertices}$")
    } else {
        format!("${}$ vertices,", vertices.len())
    };
    html! {
        <>
            <button type="button" class="chip" aria-pressed={pressed} onclick={app.on(Action::ToggleComponent(index))}>
                {math(format!("{name} {}", word(share)))}
            </button>
            if !is_listed {
                {opener(&app.sender(), Listing::set("component", &vertices))}
            }
        </>
    }
}
