//! The natural numbers in rows of length m. A column is a residue class, so the first element of S
//! in it is in the Apéry set, and the void in it is a chain.

use super::Props;
use crate::state::listing::Listing;
use crate::state::{Action, Shown};
use crate::ui::app::App;
use crate::ui::math::{grouped, math};
use crate::ui::widgets::{Jump, button_if, listed, segmented, switch, use_kept, use_size};
use antiatom::{NumericalSet, Semigroup};
use std::ops::Range;
use yew::prelude::*;

/// The window holds at most this many columns, rows and numbers, which keeps each click quick.
const MAX_COLUMNS: u32 = 100;
const MAX_ROWS: u32 = 40;
const MAX_CELLS: u32 = 1_000;

/// A cell has its number written in it when it has this many pixels for each digit.
const DIGIT_WIDTH: f64 = 5.6;

/// The least gap in pixels between the numbers of adjacent cells.
const NUMBER_GAP: f64 = 5.0;

/// The words "Apéry set" take the room of this many digits.
const BESIDE_APERY_SET: usize = 9;

const SETS: [(Shown, &str); 3] = [
    (Shown::T, "$T$"),
    (Shown::Dual, "$T*$"),
    (Shown::Atoms, "$A(T)$"),
];

/// The cells that show their number.
#[derive(Clone, Copy, PartialEq)]
enum Numbered {
    None,
    /// The void, the Apéry set and the start of each row.
    Landmarks,
    All,
}

impl Numbered {
    fn fitting(cell_width: f64, digits: usize) -> Self {
        match cell_width - DIGIT_WIDTH * digits as f64 {
            NUMBER_GAP.. => Self::All,
            0.0.. => Self::Landmarks,
            _ => Self::None,
        }
    }
}

/// The part of the table that is shown.
struct Window {
    m: u32,
    /// The rows of the whole table, which ends with the Apéry set.
    height: u32,
    rows: Range<u32>,
    columns: Range<u32>,
}

impl Window {
    /// The table is cut into windows of one size. This is the one that holds n.
    fn holding(s: &Semigroup, n: u32) -> Self {
        let m = s.multiplicity();
        let height = (s.frobenius() + i64::from(m)) as u32 / m + 1;
        let width = m.min(MAX_COLUMNS);
        let piece = |at: u32, length: u32, end: u32| {
            let start = at.min(end - 1) / length * length;
            start..end.min(start + length)
        };
        Self {
            m,
            height,
            rows: piece(n / m, MAX_ROWS.min(MAX_CELLS / width), height),
            columns: piece(n % m, width, m),
        }
    }

    fn at(&self, row: u32, column: u32) -> u32 {
        row * self.m + column
    }

    fn last(&self) -> u32 {
        self.at(self.height - 1, self.m - 1)
    }

    fn is_whole(&self) -> bool {
        self.rows == (0..self.height) && self.columns == (0..self.m)
    }

    fn numbers(&self) -> impl Iterator<Item = u32> {
        let row = move |row| self.columns.clone().map(move |column| self.at(row, column));
        self.rows.clone().flat_map(row)
    }

    /// A number in each window next to this one, if there is one.
    fn neighbours(&self) -> [(&'static str, Option<u32>); 4] {
        let (rows, columns) = (&self.rows, &self.columns);
        let in_row = |row| self.at(row, columns.start);
        let in_column = |column| self.at(rows.start, column);
        [
            ("Left", columns.start.checked_sub(1).map(in_column)),
            ("Up", rows.start.checked_sub(1).map(in_row)),
            ("Down", (rows.end < self.height).then(|| in_row(rows.end))),
            (
                "Right",
                (columns.end < self.m).then(|| in_column(columns.end)),
            ),
        ]
    }
}

#[component]
pub fn Line(Props { app, room }: &Props) -> Html {
    let (wants_numbers, want_numbers) = use_kept("all numbers", || false);
    // Where the user has moved to, until S changes or an element is found in the poset.
    let context = (app.subject.clone(), app.drawing.around);
    let moved = use_state(|| (context.clone(), None));
    let place = moved
        .1
        .filter(|_| moved.0 == context)
        .or(app.drawing.around);
    let window = Window::holding(app.s(), place.unwrap_or(0));
    let move_to = Callback::from(move |n| moved.set((context.clone(), Some(n))));
    let set = use_memo((app.selection.clone(), app.shown), |(selection, shown)| {
        let t = app.s().with(&selection.set);
        match shown {
            Shown::T => Some(t),
            Shown::Dual => Some(t.dual()),
            Shown::Atoms => Some(selection.atoms.as_ref()?.monoid.clone()),
        }
    });
    let apery = use_memo(app.subject.clone(), |subject| subject.s.apery_set());

    let frame = use_node_ref();
    let width = use_size(&frame).map_or(0, |size| size[0]);
    let largest = window.at(window.rows.end - 1, window.columns.end - 1);
    let digits = largest.to_string().len();
    let cell_width = f64::from(width) / window.columns.len() as f64;
    let fitting = Numbered::fitting(cell_width, digits);
    let numbered = if wants_numbers {
        Numbered::All
    } else {
        fitting
    };
    let class = classes!(
        "line",
        (numbered != Numbered::None).then_some("numbered"),
        (numbered == Numbered::All).then_some("in-all")
    );
    let style = format!(
        "--columns:{};--digits:{digits};--cell:{cell_width:.1}px",
        window.columns.len()
    );
    html! {
        <>
            <div class="controls">
                {segmented("Set", &SETS, app.shown, app.sender().with(Action::ShowSet))}
                if fitting != Numbered::All {
                    {switch("All numbers", wants_numbers, want_numbers.reform(move |_| !wants_numbers))}
                }
                <span class="hint">{math(format!("in rows of [$m$|multiplicity] $= {}$", window.m))}</span>
            </div>
            <div class="strips" ref={frame} role="group" aria-label="Number line" tabindex="0">
                if let Some(set) = &*set {
                    <div {class} data-testid="line" {style}>
                        {for window.numbers().map(|n| cell(app, set, n, numbered))}
                    </div>
                } else {
                    <p>{math("$A(T)$ is too large to compute here.")}</p>
                }
            </div>
            {legend()}
            if !window.is_whole() {
                {navigation(&window, move_to)}
            }
            <p>
                {math("[Apéry set] ")}
                {listed(&app.sender(), Listing::set("Ap(S)", &apery), room.saturating_sub(BESIDE_APERY_SET))}
            </p>
        </>
    }
}

fn cell(app: &App, set: &NumericalSet, n: u32, numbered: Numbered) -> Html {
    let (s, number) = (app.s(), i64::from(n));
    let is_held = set.contains(number);
    let (kind, meaning) = match s.contains(number) {
        true if s.contains(number - i64::from(s.multiplicity())) => ("element", "in S"),
        true => ("apery", "in the Apéry set"),
        false if s.void().elements().contains(n) => ("void", "in the void"),
        false => ("gap", "a gap outside the void"),
    };
    let is_landmark = matches!(kind, "void" | "apery") || n.is_multiple_of(s.multiplicity());
    let is_numbered = numbered == Numbered::All || numbered == Numbered::Landmarks && is_landmark;
    let class = classes!(kind, is_held.then_some("held"));
    let name = format!("{n}, {meaning}");
    let tip = (!is_numbered).then(|| format!("{}, {meaning}", grouped(n)));
    let text = is_numbered.then(|| grouped(n));
    // The element of T that decides this cell: n is in T* exactly when F − n is not in T.
    let toggled = match app.shown {
        Shown::T => (kind == "void").then_some(n),
        Shown::Dual => s.void().conjugate(n),
        Shown::Atoms => None,
    };
    let Some(x) = toggled else {
        return html! {
            <span {class} role="img" aria-label={name} data-n={n.to_string()} data-tip={tip}>{text}</span>
        };
    };
    let sender = app.sender();
    let onclick = move |event: MouseEvent| {
        let alone = event.shift_key();
        sender.send(Action::Toggle { x, alone });
    };
    html! {
        <button
            type="button"
            {class}
            aria-label={name}
            aria-pressed={is_held.to_string()}
            data-n={n.to_string()}
            data-tip={tip}
            {onclick}
        >
            {text}
        </button>
    }
}

fn legend() -> Html {
    let entries = [
        ("element held", "$S$"),
        ("apery held", "Apéry set"),
        ("void held", "added"),
        ("void", "rest of the [void]"),
        ("gap", "other gaps"),
    ];
    html! {
        <div class="legend line-legend">
            for (class, text) in entries {
                <span>
                    <i {class} />
                    <span>{math(text)}</span>
                </span>
            }
        </div>
    }
}

fn navigation(window: &Window, move_to: Callback<u32>) -> Html {
    let last = window.last();
    let go = {
        let move_to = move_to.clone();
        move |digits: String| {
            let Some(n) = digits.parse().ok().filter(|&n| n <= last) else {
                return Some(format!("The line ends at {}.", grouped(last)));
            };
            move_to.emit(n);
            None
        }
    };
    html! {
        <div class="pager">
            <span class="joined">
                for (label, target) in window.neighbours() {
                    {button_if(target.is_some(), label, move_to.reform(move |_| target.unwrap_or(0)))}
                }
            </span>
            <Jump label="Go to number" {go} />
        </div>
    }
}
