//! The choices of Algorithm 5.1 that produce the selection.

use crate::ui::Props;
use crate::ui::math::{live_set, math};
use crate::ui::widgets::use_pages;
use antiatom::{NumberSet, Triangle};
use yew::prelude::*;

#[component]
pub fn Algorithm(Props { app }: &Props) -> Html {
    let choices = use_memo(app.selection.clone(), |selection| {
        app.s().choices(&selection.set)
    });
    let (shown, pager) = use_pages(
        app.selection.clone(),
        choices.iter().map(|choices| choices.reasons.len()).sum(),
        10,
    );
    let intro = html! {
        <p class="hint">{math("The algorithm chooses a set A of pseudo-Frobenius numbers, and for each P in it a reason $a_P$. \
            These force some elements into I and some out. Any ideal of the rest may be added.")}</p>
    };
    let Some(choices) = &*choices else {
        return html! { <>{intro}<p>{math("No choice produces this I, as T is not associated to S. Repair or complete I to see its choices.")}</p></> };
    };
    let reason = |t: &Triangle| {
        let meaning = if t.y == 0 {
            "F − P ∈ I".into()
        } else {
            format!("@{} ∈ I and @{} ∉ I", t.x, t.conjugate_y())
        };
        html! { <li>{math(format!("$a_{}$ = (@{}, @{}, {}), which asks that {meaning}", t.p, t.p, t.x, t.y))}</li> }
    };
    let part = |(kind, name, set, meaning): (&'static str, &'static str, &NumberSet, &str)| {
        html! { <div><dt><span class="badge" data-mark={kind}>{name}</span></dt><dd>{math(live_set(set, 14))}<small>{math(meaning)}</small></dd></div> }
    };
    let added = format!(
        "Free. Of these, I adds the ideal {}.",
        live_set(&choices.z.intersection(&app.selection.set), 10)
    );
    let parts = [
        (
            "g",
            "G",
            &choices.g,
            "Forced in: the set A, and everything above an x.",
        ),
        (
            "b1",
            "B₁",
            &choices.b1,
            "Forced out: everything below an F − y.",
        ),
        (
            "b2",
            "B₂",
            &choices.b2,
            "Forced out: everything below a pseudo-Frobenius number that A lacks.",
        ),
        ("z", "Z", &choices.z, &added),
    ];
    html! {
        <>
            {intro}
            <p>{math(format!("A = {}", live_set(&choices.reasons.iter().map(|t| t.p).collect(), 14)))}</p>
            <ul class="plain">{Html::from_iter(choices.reasons[shown].iter().map(reason))}</ul>
            <div>{pager}</div>
            <dl class="parts">{Html::from_iter(parts.map(part))}</dl>
            <p class="hint">{math("In the diagram, B₁₂ marks an element of both. Where several choices give this set, the first is shown. The printed algorithm leaves the set A out of G; that is corrected here.")}</p>
        </>
    }
}
