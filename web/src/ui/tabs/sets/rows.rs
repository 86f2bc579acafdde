//! A page of the list. Each row shows where it differs from the others.

use crate::jobs::page::{Entry, Row};
use crate::state::listing::{Body, Listing};
use crate::state::{Action, Shared, ideal};
use crate::ui::app::App;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{more_button, open_button};
use antiatom::BigUint;
use antiatom::export::Spelling;
use yew::prelude::*;

/// The tag of a row takes the room of this many digits.
const TAG: usize = 17;

/// Of a longer number a row shows only the end. The caption has it whole.
const LONGEST_RANK: usize = 12;
const END_OF_RANK: usize = 6;

/// `first` is the index of the first of the sets.
pub fn rows(app: &App, first: &BigUint, sets: &[Row], spelling: Spelling, room: usize) -> Html {
    html! {
        <ol class="rows sets" data-testid="sets">
            for (offset, set) in sets.iter().enumerate() {
                {row(app, first + offset, set, spelling, room)}
            }
        </ol>
    }
}

pub fn is_selected(app: &App, minimal: &[u32]) -> bool {
    app.selection.verdict.ideal && *minimal == *app.selection.minimal
}

/// Whether a student who has given up did not find this set.
pub fn is_missed(app: &App, minimal: &[u32]) -> bool {
    let progress = app.challenge.as_ref();
    progress.is_some_and(|progress| !progress.has(minimal))
}

fn row(app: &App, index: BigUint, set: &Row, spelling: Spelling, room: usize) -> Html {
    let number = &index + 1u32;
    let digits = number.to_string();
    let rank = match digits.len() {
        ..=LONGEST_RANK => digits,
        length => format!("…{}", &digits[length - END_OF_RANK..]),
    };
    let room = room.saturating_sub(TAG + rank.chars().count());
    let fitting = set.in_full.as_ref().filter(|all| width(all) <= room);
    let inspect = inspect(app, &set.minimal, spelling);
    html! {
        <li aria-current={is_selected(app, &set.minimal).then_some("true")}>
            // The style sheet stretches this button over the row.
            <button
                type="button"
                class="rank"
                aria-label={format!("Select set {number}")}
                onclick={app.on(Action::Pick(set.minimal.clone(), Some(index)))}
            >
                {math(format!("${rank}$"))}
            </button>
            <span class="set">{spelled(fitting.unwrap_or(&set.abridged), spelling, &inspect)}</span>
            <span class="tag">
                {is_missed(app, &set.minimal).then_some("missed, ")}
                if spelling == Spelling::Partition {
                    {math(counted(set.cells, "cell"))}
                } else {
                    {set.self_dual.then_some("self-dual, ")}
                    {math(counted(set.elements, "element"))}
                }
            </span>
            {open_button(&format!("set {number}"), inspect)}
        </li>
    }
}

fn run(number: u64, times: usize) -> String {
    match times {
        1 => format!("${number}$"),
        _ => format!("${number}^{times}$"),
    }
}

/// In digits. A comma is as wide as one.
fn width(entries: &[Entry]) -> usize {
    let digits = |n: u64| n.max(1).ilog10() as usize + 1;
    let width = |entry: &Entry| match *entry {
        Entry::Run(number, 1) => digits(number) + 1,
        Entry::Run(number, times) => digits(number) + digits(times as u64) + 1,
        Entry::Hidden(_) => 0,
    };
    entries.iter().map(width).sum()
}

fn spelled(entries: &[Entry], spelling: Spelling, inspect: &Callback<MouseEvent>) -> Html {
    let (open, close) = match spelling {
        Spelling::Partition => ("$($", "$)$"),
        Spelling::Set => ("${$", "$→}$"),
        _ if entries.is_empty() => return math("$∅$"),
        Spelling::Minimal => ("$↑{$", "$}$"),
        _ => ("${$", "$}$"),
    };
    html! {
        <>
            {math(open)}
            for (place, entry) in entries.iter().enumerate() {
                {(place > 0).then(|| math("$, $"))}
                {match *entry {
                    Entry::Run(number, times) => math(run(number, times)),
                    Entry::Hidden(count) => more_button(count, inspect.clone()),
                }}
            }
            {math(close)}
        </>
    }
}

/// Shows the whole list, which is found only when it is asked for.
fn inspect(app: &App, minimal: &[u32], spelling: Spelling) -> Callback<MouseEvent> {
    let (app, minimal) = (app.clone(), minimal.to_vec());
    Callback::from(move |_| {
        let ideal = ideal(app.s(), &minimal);
        let t = app.s().with(&ideal);
        let listing = match spelling {
            Spelling::Set => Listing::new("T", Body::Elements(t)),
            Spelling::Partition => Listing::new("λ(T)", Body::Partition(t.partition())),
            _ => Listing::set("I", &ideal),
        };
        app.send(Action::Inspect(Some(Shared::new(listing))));
    })
}
