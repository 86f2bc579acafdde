//! A page of the list. Each row shows where it differs from the others.

use crate::jobs::list::Listed;
use crate::state::listing::Listing;
use crate::state::{Action, Shared};
use crate::ui::app::App;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{more_button, open_button};
use antiatom::BigUint;
use yew::prelude::*;

/// The tag of a row takes the room of this many digits.
const TAG: usize = 17;

/// Of a longer number a row shows only the end. The caption has it whole.
const LONGEST_RANK: usize = 12;
const END_OF_RANK: usize = 6;

/// A row whose minimal elements do not all fit shows this many at each end.
const ENDS: usize = 2;

#[derive(Debug, PartialEq)]
enum Entry {
    Element(u32),
    Hidden(usize),
}

/// The places at which two rows next to each other first differ. The list is sorted, so any two
/// rows first differ at one of them.
fn telling_places(sets: &[Listed]) -> Vec<usize> {
    let first_difference = |pair: &[Listed]| {
        let both = pair[0].minimal.iter().zip(&pair[1].minimal);
        both.take_while(|(a, b)| a == b).count()
    };
    sets.windows(2).map(first_difference).collect()
}

fn entries(minimal: &[u32], telling: &[usize], room: usize) -> Vec<Entry> {
    let length = minimal.len();
    // A comma is as wide as a digit.
    let fits = minimal
        .iter()
        .map(|x| x.ilog10() as usize + 2)
        .sum::<usize>()
        <= room;
    let is_shown =
        |place: usize| fits || place < ENDS || place + ENDS >= length || telling.contains(&place);
    let mut entries = Vec::new();
    for (place, &x) in minimal.iter().enumerate() {
        // "(1 more)" is no shorter than the element that it would hide.
        let is_shown = is_shown(place) || is_shown(place - 1) && is_shown(place + 1);
        match entries.last_mut() {
            _ if is_shown => entries.push(Entry::Element(x)),
            Some(Entry::Hidden(count)) => *count += 1,
            _ => entries.push(Entry::Hidden(1)),
        }
    }
    entries
}

/// `first` is the index of the first of the sets.
pub fn rows(app: &App, first: &BigUint, sets: &[Listed], room: usize) -> Html {
    let telling = telling_places(sets);
    html! {
        <ol class="rows sets" data-testid="sets">
            for (offset, set) in sets.iter().enumerate() {
                {row(app, first + offset, set, &telling, room)}
            }
        </ol>
    }
}

fn row(app: &App, index: BigUint, set: &Listed, telling: &[usize], room: usize) -> Html {
    let selection = &app.selection;
    let is_current = selection.verdict.ideal && *set.minimal == *selection.minimal;
    let number = &index + 1u32;
    let digits = number.to_string();
    let rank = match digits.len() {
        ..=LONGEST_RANK => digits,
        length => format!("…{}", &digits[length - END_OF_RANK..]),
    };
    let room = room.saturating_sub(TAG + rank.chars().count());
    let inspect = inspect(app, &set.minimal);
    html! {
        <li aria-current={is_current.then_some("true")}>
            // The style sheet stretches this button over the row.
            <button
                type="button"
                class="rank"
                aria-label={format!("Select set {number}")}
                onclick={app.on(Action::Pick(set.minimal.clone(), Some(index)))}
            >
                {math(format!("${rank}$"))}
            </button>
            <span class="set">{ideal(&entries(&set.minimal, telling, room), &inspect)}</span>
            <span class="tag">
                {app.challenge.as_ref().filter(|progress| !progress.has(&set.minimal)).map(|_| "missed, ")}
                {set.self_dual.then_some("self-dual, ")}
                {math(counted(set.size, "element"))}
            </span>
            {open_button(&format!("set {number}"), inspect)}
        </li>
    }
}

fn ideal(entries: &[Entry], inspect: &Callback<MouseEvent>) -> Html {
    if entries.is_empty() {
        return math("$∅$");
    }
    html! {
        <>
            {math("$↑{$")}
            for (place, entry) in entries.iter().enumerate() {
                {(place > 0).then(|| math("$, $"))}
                {match entry {
                    Entry::Element(x) => math(format!("${x}$")),
                    Entry::Hidden(count) => more_button(count, inspect.clone()),
                }}
            }
            {math("$}$")}
        </>
    }
}

/// Shows the whole ideal, which is found only when it is asked for.
fn inspect(app: &App, minimal: &[u32]) -> Callback<MouseEvent> {
    let (app, minimal) = (app.clone(), minimal.to_vec());
    Callback::from(move |_| {
        let ideal = app
            .s()
            .void()
            .up_closure(&minimal.iter().copied().collect());
        app.send(Action::Inspect(Some(Shared::new(Listing::set(
            "I", &ideal,
        )))));
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_rows_of_a_page_look_alike() {
        let s = antiatom::families::n_f(60).unwrap();
        let middle = (1..30)
            .chain(31..60)
            .filter(|x| x % 7 != 0 && x % 7 != 4)
            .collect();
        let listed = |set: antiatom::NumberSet| Listed {
            minimal: s.void().minimal_elements(&set).iter().collect(),
            size: set.len(),
            self_dual: false,
        };
        let sets: Vec<_> = s
            .sets()
            .iter_from(&middle)
            .unwrap()
            .take(800)
            .map(listed)
            .collect();
        for page in sets.chunks(8) {
            let telling = telling_places(page);
            let rows: Vec<_> = page
                .iter()
                .map(|set| entries(&set.minimal, &telling, 30))
                .collect();
            for (place, row) in rows.iter().enumerate() {
                assert!(row.iter().any(|entry| matches!(entry, Entry::Hidden(_))));
                assert!(!rows[..place].contains(row));
            }
        }
    }
}
