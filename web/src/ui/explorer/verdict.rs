//! Theorem 3.9, live.

use super::self_dual::SelfDual;
use crate::state::Action;
use crate::ui::math::{live_set, math};
use crate::ui::widgets::{button, judged, term, use_pages};
use crate::ui::{App, Props};
use antiatom::{Condition, Repair};
use yew::prelude::*;

const ASSOCIATED: &str =
    "T is associated to S when its atom monoid A(T) = {x : x + T ⊆ T} is exactly S.";
const THEOREM: &str = "T = S ∪ I is associated to S exactly when (1) I is an order ideal, and (2) each pseudo-Frobenius number P in I \
                       has F − P ∈ I, a satisfied Frobenius triangle, or 2P ∉ S.";

#[component]
pub fn Verdict(Props { app }: &Props) -> Html {
    let (set, verdict) = (&app.selection.set, &app.selection.verdict);
    let mut conditions: Vec<&Condition> = verdict.conditions.iter().collect();
    const ROWS: usize = 6;
    if conditions.len() > ROWS {
        let (passing, failing): (Vec<_>, Vec<_>) =
            conditions.iter().partition(|condition| condition.holds());
        conditions = [failing, passing].concat();
    }
    let (shown, pager) = use_pages(app.selection.clone(), conditions.len(), ROWS);
    let ideal = match verdict.broken_cover {
        None => {
            html! { <>{math("(1) I is an ")}{term("order ideal", "With each element it holds everything above that element.")}{"."}</> }
        }
        Some((x, y)) => html! {
            <>
                {math(format!("(1) I is not an order ideal: it holds @{x} but not @{y}, which covers it. "))}
                {button("Close upward", app.on(Action::CloseUpward))}
            </>
        },
    };
    let cause = match (
        verdict.broken_cover,
        verdict
            .conditions
            .iter()
            .find(|condition| !condition.holds()),
    ) {
        (Some((x, y)), _) => format!("{x} is in I but {y} is not."),
        (_, Some(condition)) => format!("Condition 2 fails at {}.", condition.p),
        _ => format!(
            "I has size {}, and is {}self-dual.",
            set.len(),
            if verdict.self_dual { "" } else { "not " }
        ),
    };
    html! {
        <section class="card verdict" aria-label="Verdict" data-testid="verdict" data-ideal={verdict.ideal.to_string()}
            data-self-dual={verdict.self_dual.to_string()} data-associated={verdict.associated.to_string()}>
            <div class={classes!("banner", if verdict.associated { "yes" } else { "no" })}>
                <div role="status">
                    <h2>
                        <span aria-hidden="true">{if verdict.associated { "✓ " } else { "✗ " }}</span>
                        {math(if verdict.associated { "T = S ∪ I is " } else { "T = S ∪ I is not " })}{term("associated", ASSOCIATED)}{math(" to S")}
                    </h2>
                    <span class="unseen">{cause}</span>
                </div>
                <p>{math(format!("I = {}", live_set(set, 12)))}</p>
            </div>
            <h3>{term("Theorem 3.9", THEOREM)}</h3>
            {judged(verdict.ideal, ideal)}
            <div>
                if conditions.is_empty() { {judged(true, math("(2) No pseudo-Frobenius number is in I, so none needs a reason to be there."))} }
                {Html::from_iter(conditions[shown].iter().map(|condition| row(app, condition)))}
            </div>
            <div>{pager}</div>
            {cross_check(app)}
            <SelfDual app={app.clone()} />
        </section>
    }
}

fn row(app: &App, condition: &Condition) -> Html {
    let (p, conjugate) = (condition.p, app.s().frobenius() - i64::from(condition.p));
    if !condition.holds() {
        let text = format!(
            "(2) P = @{p} fails: F − P = @{conjugate} ∉ I, no triangle is satisfied, and 2P = {} ∈ S.",
            2 * p
        );
        return judged(false, html! { <>{math(text)}{repairs(app, p)}</> });
    }
    let reasons = [
        condition
            .conjugate_in_set
            .then(|| format!("F − P = @{conjugate} ∈ I")),
        condition
            .triangle
            .map(|t| format!("the triangle (@{p}, @{}, @{}) is satisfied", t.x, t.y)),
        condition
            .double_not_in_semigroup
            .then(|| format!("2P = {} ∉ S", 2 * p)),
    ];
    judged(
        true,
        math(format!(
            "(2) P = @{p}: {}.",
            reasons.into_iter().flatten().collect::<Vec<_>>().join("; ")
        )),
    )
}

/// The two plain repairs and the first triangles; the triangles tab has them all.
fn repairs(app: &App, p: u32) -> Html {
    let offer = |repair| {
        let label = match repair {
            Repair::AddConjugate(x) => format!("Add {x}"),
            Repair::Remove(p) => format!("Remove {p}"),
            Repair::Satisfy(triangle) => format!("Satisfy {triangle}"),
        };
        button(&label, app.on(Action::Repair(repair)))
    };
    html! { <div class="repairs" role="group" aria-label={format!("Repairs for {p}")}>{Html::from_iter(app.s().repairs(p).take(4).map(offer))}</div> }
}

/// T, and A(T) found without the theorem.
fn cross_check(app: &App) -> Html {
    let t = format!("T = {:.6}", app.s().with(&app.selection.set));
    let Some(atoms) = &app.selection.atoms else {
        return html! { <div class="sets"><p>{math(t)}</p><p>{math("A(T) is too large to compute here from the definition.")}</p></div> };
    };
    let differences = [
        (&atoms.extra, "has the extra atoms"),
        (&atoms.lost, "lacks these elements of S:"),
    ];
    let differences = differences
        .iter()
        .filter(|(set, _)| !set.is_empty())
        .map(|(set, words)| format!("{words} {}", live_set(set, 8)));
    let comparison = differences
        .reduce(|a, b| format!("{a}, and {b}"))
        .unwrap_or("equals S".into());
    html! {
        <div class="sets">
            <p>{math(t)}</p>
            <p data-testid="atoms">{math(format!("From the definition, A(T) = {:.6}, which {comparison}.", atoms.monoid))}</p>
        </div>
    }
}
