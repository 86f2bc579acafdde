//! The choices of Algorithm 5.1 that produce the selection.

use super::Props;
use crate::state::listing::Listing;
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::widgets::{listed, use_pages};
use antiatom::{Choices, NumberSet, Triangle};
use yew::prelude::*;

const REASONS_PER_PAGE: usize = 10;

/// The name of a set takes the room of this many digits.
const NAME: usize = 7;

const INTRODUCTION: &str = "Algorithm 5.1 chooses a set $A$ of [pseudo-Frobenius] numbers, and a reason $a_P$ for each. \
    These force some elements into $I$ and some out. Any ideal of the rest may be added.";
const NO_CHOICE: &str =
    "No choice produces this $I$, as $T$ is not associated to $S$. Repair $I$ to see its choices.";
const REMARKS: &str = "In the poset, $B_{12}$ marks an element of both. Where several choices give this set, the first is shown. \
    The printed algorithm leaves $A$ out of $G$; that is corrected here.";

#[component]
pub fn Algorithm(Props { app, room }: &Props) -> Html {
    let room = room.saturating_sub(NAME);
    let choices = use_memo(app.selection.clone(), |selection| {
        app.s().choices(&selection.set)
    });
    let reasons = choices.iter().map(|choices| choices.reasons.len()).sum();
    let (shown, pager) = use_pages(app.selection.clone(), reasons, REASONS_PER_PAGE);
    html! {
        <>
            <p class="hint">{math(INTRODUCTION)}</p>
            if let Some(choices) = &*choices {
                <p>{named(app, "A", &choices.reasons.iter().map(|t| t.p).collect(), room)}</p>
                <ul>
                    for triangle in &choices.reasons[shown] {
                        <li>{math(reason(triangle))}</li>
                    }
                </ul>
                {pager}
                {parts(app, choices, room)}
                <p>{named(app, "I ∩ Z", &choices.z.intersection(&app.selection.set), room)}</p>
                <p class="hint">{math(REMARKS)}</p>
            } else {
                <p>{math(NO_CHOICE)}</p>
            }
        </>
    }
}

fn named(app: &App, name: &str, set: &NumberSet, room: usize) -> Html {
    html! {
        <>
            {math(format!("${name} =$ "))}
            {listed(&app.sender(), Listing::set(name, set), room)}
        </>
    }
}

/// The triple (P, F − P, 0) stands for F − P ∈ I.
fn reason(t: &Triangle) -> String {
    let (p, x) = (t.p, t.x);
    match t.y {
        0 => format!("$a_{p} = (@{p}, @{x}, 0)$, which asks that $F − P ∈ I$"),
        y => format!(
            "$a_{p} = (@{p}, @{x}, @{y})$, which asks that $@{x} ∈ I$ and $@{} ∉ I$",
            t.conjugate_y()
        ),
    }
}

fn parts(app: &App, choices: &Choices, room: usize) -> Html {
    let parts = [
        (
            "g",
            "G",
            &choices.g,
            "Forced in: the set $A$, and everything above an $x$.",
        ),
        (
            "b1",
            "B_1",
            &choices.b1,
            "Forced out: everything below an $F − y$.",
        ),
        (
            "b2",
            "B_2",
            &choices.b2,
            "Forced out: everything below a $P$ that $A$ lacks.",
        ),
        (
            "z",
            "Z",
            &choices.z,
            "Free: any ideal of these may be added.",
        ),
    ];
    html! {
        <dl class="parts">
            for (key, name, set, meaning) in parts {
                <div>
                    <dt class="badge" data-zone={key}>{math(format!("${name}$"))}</dt>
                    <dd>
                        {listed(&app.sender(), Listing::set(name, set), room)}
                        <p class="hint">{math(meaning)}</p>
                    </dd>
                </div>
            }
        </dl>
    }
}
