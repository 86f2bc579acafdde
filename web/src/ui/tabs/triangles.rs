//! The Frobenius triangles, grouped by P.

use crate::state::Action;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{Jump, button, button_if, setting};
use crate::ui::{App, Props};
use antiatom::{Repair, Triangle};
use yew::prelude::*;

const PAGE: usize = 24;

#[component]
pub fn Triangles(Props { app }: &Props) -> Html {
    let s = app.s();
    let total = use_memo(app.subject.clone(), |subject| subject.s.triangle_count());
    // Each page that was left starts at a (P, x), so none needs the triangles before it.
    let trail = use_state(|| (app.subject.clone(), Vec::new()));
    let starts: &[(u32, u32)] = if trail.0 == app.subject {
        &trail.1
    } else {
        &[]
    };
    let listed = use_memo(
        (
            app.subject.clone(),
            starts.last().copied().unwrap_or_default(),
        ),
        |(subject, start)| {
            let tops = subject
                .s
                .void()
                .maximal()
                .iter()
                .skip_while(|&p| p < start.0);
            tops.flat_map(|p| subject.s.triangles_at(p))
                .skip_while(|t| (t.p, t.x) < *start)
                .take(PAGE + 1)
                .collect::<Vec<_>>()
        },
    );
    if *total == 0 {
        return html! { <p>{math("S is triangle-free: no pseudo-Frobenius number P has x and y in the void with P + x + y = F. So every associated set is self-dual (Proposition 4.8).")}</p> };
    }
    let to = |enabled, label, starts: Vec<_>| {
        button_if(
            enabled,
            label,
            setting(&trail, (app.subject.clone(), starts)),
        )
    };
    let (subject, turn) = (app.subject.clone(), trail.setter());
    let go = move |digits: String| match digits
        .parse()
        .ok()
        .filter(|&p| subject.s.triangles_at(p).next().is_some())
    {
        Some(p) => {
            turn.set((subject.clone(), vec![(p, 0)]));
            None
        }
        None => Some("No triangle has that P.".into()),
    };
    let groups = listed[..listed.len().min(PAGE)]
        .chunk_by(|a, b| a.p == b.p)
        .map(|group| group_of(app, group));
    html! {
        <>
            <p class="hint">{math(format!(
                "S has {} (P, x, y), with P + x + y = F = {}. One is satisfied when P and x are in I and F − y is not. Point at one to see it in the diagram.",
                counted(*total, "Frobenius triangle"),
                s.frobenius()
            ))}</p>
            <div data-testid="triangles">{Html::from_iter(groups)}</div>
            if *total > PAGE as u64 {
                <div class="pager">
                    {to(!starts.is_empty(), "‹ Earlier", starts[..starts.len().saturating_sub(1)].to_vec())}
                    <Jump label="Go to P" {go} />
                    {to(listed.len() > PAGE, "Later ›", starts.iter().copied().chain(listed.get(PAGE).map(|t| (t.p, t.x))).collect())}
                </div>
            }
        </>
    }
}

fn group_of(app: &App, triangles: &[Triangle]) -> Html {
    let (p, set) = (triangles[0].p, &app.selection.set);
    let condition = app
        .selection
        .verdict
        .conditions
        .iter()
        .find(|condition| condition.p == p);
    let fails = condition.is_some_and(|condition| !condition.holds());
    let state = if fails {
        "fails Theorem 3.9"
    } else if condition.is_some() {
        "is in I and passes"
    } else {
        "is not in I"
    };
    let plain = app
        .s()
        .repairs(p)
        .take(2)
        .filter(|_| fails)
        .map(|repair| match repair {
            Repair::AddConjugate(x) => {
                button(&format!("Add F − P = {x}"), app.on(Action::Repair(repair)))
            }
            _ => button(&format!("Remove {p}"), app.on(Action::Repair(repair))),
        });
    let row = |&t: &Triangle| {
        let satisfied = t.is_satisfied_by(set);
        let (point, leave) = (Action::Point(Some(t)), Action::Point(None));
        html! {
            <li data-satisfied={satisfied.to_string()} onmouseenter={app.on(point.clone())} onmouseleave={app.on(leave.clone())}
                onfocusin={app.on(point)} onfocusout={app.on(leave)}>
                <span class="set">{math(format!("(@{p}, @{}, @{})", t.x, t.y))}</span>
                <span class="set">{math(format!("F − y = @{}", t.conjugate_y()))}</span>
                <span class={classes!("tag", satisfied.then_some("yes"))}>{if satisfied { "✓ satisfied" } else { "not satisfied" }}</span>
                <button type="button" aria-label={format!("Satisfy {t}")} aria-disabled={satisfied.then_some("true")}
                    onclick={app.on(Action::Repair(Repair::Satisfy(t)))}>{"Satisfy"}</button>
            </li>
        }
    };
    html! {
        <>
            <div class="controls"><h3>{math(format!("P = @{p} {state}"))}</h3>{Html::from_iter(plain)}</div>
            <ul class="rows triangles">{Html::from_iter(triangles.iter().map(row))}</ul>
        </>
    }
}
