//! The Frobenius triangles, grouped by P.

use crate::state::{Action, Pointed};
use crate::ui::app::{App, Props};
use crate::ui::math::math;
use crate::ui::widgets::{Jump, button, button_if, setting};
use antiatom::{Condition, Repair, Semigroup, Triangle};
use yew::prelude::*;

const PAGE: usize = 24;

const TRIANGLE_FREE: &str =
    "$S$ is [triangle-free], so every associated set is [self-dual] (Proposition 4.8).";

/// The (P, x) of a page's first triangle. With it a page is found without listing earlier ones.
type Start = (u32, u32);

/// A page, and the first triangle of the next.
fn page_from(s: &Semigroup, start: Start) -> Vec<Triangle> {
    let tops = s.void().maximal().iter().skip_while(|&p| p < start.0);
    tops.flat_map(|p| s.triangles_at(p))
        .skip_while(|t| (t.p, t.x) < start)
        .take(PAGE + 1)
        .collect()
}

#[component]
pub fn Triangles(Props { app }: &Props) -> Html {
    let total = *use_memo(app.subject.clone(), |subject| subject.s.triangle_count());
    // The start of each page after the first, up to the one that is shown.
    let trail = use_state(|| (app.subject.clone(), Vec::<Start>::new()));
    let starts = if trail.0 == app.subject {
        &trail.1[..]
    } else {
        &[]
    };
    let start = starts.last().copied().unwrap_or_default();
    let listed = use_memo((app.subject.clone(), start), |(subject, start)| {
        page_from(&subject.s, *start)
    });
    if total == 0 {
        return html! { <p>{math(TRIANGLE_FREE)}</p> };
    }
    let (shown, next) = listed.split_at(listed.len().min(PAGE));
    let earlier = starts[..starts.len().saturating_sub(1)].to_vec();
    let later = starts
        .iter()
        .copied()
        .chain(next.iter().map(|t| (t.p, t.x)));
    let turn_to = |starts| setting(&trail, (app.subject.clone(), starts));
    let go = {
        let (subject, trail) = (app.subject.clone(), trail.setter());
        move |digits: String| {
            let has_triangles = |&p: &u32| subject.s.triangles_at(p).next().is_some();
            let Some(p) = digits.parse().ok().filter(has_triangles) else {
                return Some("No triangle has that P.".into());
            };
            trail.set((subject.clone(), vec![(p, 0)]));
            None
        }
    };
    html! {
        <>
            <p class="hint">{math(introduction(app.s(), total))}</p>
            if let Some(p) = failing_without_triangles(app) {
                <p>{math(format!("$P = @{p}$ fails, and has no triangle that could repair it."))}</p>
            }
            <div data-testid="triangles">
                {for shown.chunk_by(|a, b| a.p == b.p).map(|triangles| group(app, triangles))}
            </div>
            if total > PAGE as u64 {
                <div class="pager">
                    {button_if(!starts.is_empty(), "‹ Earlier", turn_to(earlier))}
                    <Jump label="Go to P" {go} />
                    {button_if(!next.is_empty(), "Later ›", turn_to(later.collect()))}
                </div>
            }
        </>
    }
}

/// The first P that fails, if the list would not mention it.
fn failing_without_triangles(app: &App) -> Option<u32> {
    let conditions = &app.selection.verdict.conditions;
    let p = conditions.iter().find(|each| !each.holds())?.p;
    app.s().triangles_at(p).next().is_none().then_some(p)
}

fn introduction(s: &Semigroup, total: u64) -> String {
    let triangles = if total == 1 {
        "[triangle]"
    } else {
        "[triangles|triangle]"
    };
    let f = s.frobenius();
    format!("${total}$ {triangles} $(P, x, y)$ with $P + x + y = {f}$. Point at one to draw it.")
}

/// The triangles of one P.
fn group(app: &App, triangles: &[Triangle]) -> Html {
    let p = triangles[0].p;
    let mut conditions = app.selection.verdict.conditions.iter();
    let condition = conditions.find(|each| each.p == p);
    let passes = condition.map(Condition::holds);
    let state = match passes {
        _ if condition.is_some_and(Condition::holds_only_by_double) => {
            "is in $I$ and passes [only by $2P ∉ S$|only by 2P]"
        }
        Some(false) => "fails Theorem 3.9",
        Some(true) => "is in $I$ and passes",
        None => "is not in $I$",
    };
    let plain_repairs = app.s().repairs(p).map_while(|repair| match repair {
        Repair::AddConjugate(x) => Some((format!("Add $F − P = {x}$"), repair)),
        Repair::Remove(_) => Some(("Remove $P$".into(), repair)),
        Repair::Satisfy(_) => None,
    });
    html! {
        <>
            <div class="controls">
                <h3>{math(format!("$P = @{p}$ {state}"))}</h3>
                if passes == Some(false) {
                    for (label, repair) in plain_repairs {
                        {button(&label, app.on(Action::Repair(repair)))}
                    }
                }
            </div>
            <ul class="rows triangles">
                {for triangles.iter().map(|&triangle| row(app, triangle))}
            </ul>
        </>
    }
}

fn row(app: &App, t: Triangle) -> Html {
    let satisfied = t.is_satisfied_by(&app.selection.set);
    let (point, leave) = (
        Action::Point(Some(Pointed::Triangle(t))),
        Action::Point(None),
    );
    html! {
        <li
            data-satisfied={satisfied.to_string()}
            onmouseenter={app.on(point.clone())}
            onmouseleave={app.on(leave.clone())}
            onfocusin={app.on(point)}
            onfocusout={app.on(leave)}
        >
            <span class="set">{math(format!("$(@{}, @{}, @{})$", t.p, t.x, t.y))}</span>
            <span class="needs">{math(format!("needs $@{} ∈ I, @{} ∉ I$", t.x, t.conjugate_y()))}</span>
            <span class="tag yes">{satisfied.then_some("satisfied")}</span>
            <button
                type="button"
                aria-label={format!("Satisfy {t}")}
                aria-disabled={satisfied.then_some("true")}
                onclick={app.on(Action::Repair(Repair::Satisfy(t)))}
            >
                {"Satisfy"}
            </button>
        </li>
    }
}
