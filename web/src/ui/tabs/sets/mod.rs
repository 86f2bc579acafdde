//! Browsing the associated sets. People count them from 1.

mod elements;
mod filter;
mod found;
mod gallery;
mod page;
mod rows;

pub use found::Found;

use crate::browser::seed;
use crate::jobs::list::{IndexOf, Which};
use crate::jobs::scoped::Matching;
use crate::jobs::use_job;
use crate::state::scope::Scope;
use crate::state::{Action, Look, Shared};
use crate::ui::app::App;
use crate::ui::math::{grouped, math};
use crate::ui::picker::{Picker, use_picker};
use crate::ui::widgets::{Jump, button_if, choice, unfinished};
use antiatom::BigUint;
use yew::prelude::*;

/// Where the selection is in the list.
#[derive(Clone, PartialEq)]
pub enum Place {
    At(BigUint),
    Absent,
    Unknown,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// P(S), once it is exact.
    pub count: Option<Shared<BigUint>>,
    /// How many digits fit on a line.
    pub room: usize,
}

#[component]
pub fn Sets(Props { app, count, room }: &Props) -> Html {
    let is_whole = app.scope.is_whole();
    let matching = use_job((!is_whole).then(|| Matching {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
    }));
    let count = if is_whole { count } else { &matching.output }.as_deref();
    let picker = use_picker(app);
    let place = use_place(app, count.is_some());
    let (shows_filter, filter_button) = use_filter_button(app);
    let page = page::use_page(app, &place, *room);
    html! {
        <>
            {controls(app, count, &place, &picker, filter_button)}
            if shows_filter {
                {filter::filter(app, &matching)}
            }
            <div class="caption">
                {look_choice(app)}
                if count != Some(&BigUint::ZERO) {
                    <p class="hint" data-testid="position">{math(position(&place))}</p>
                    if !app.s().void().elements().is_empty() {
                        <elements::Elements app={app.clone()} />
                    }
                }
            </div>
            {unfinished(&picker.run, "Finding that set…", "Not found.")}
            {page}
        </>
    }
}

fn look_choice(app: &App) -> Html {
    let chosen = Look::ALL.iter().position(|&look| look == app.look);
    let sender = app.sender();
    let choose = move |index| sender.send(Action::Look(Look::ALL[index]));
    html! {
        <span data-term={(app.look == Look::default()).then_some("minimal elements")}>
            {choice("Show", Look::ALL.map(Look::label), chosen.unwrap_or(0), choose)}
        </span>
    }
}

/// The index of the selection in the list. While the sets are not yet counted, the search for it has a
/// short timeout.
#[hook]
fn use_place(app: &App, is_counted: bool) -> Place {
    let selection = &app.selection;
    let known = match &selection.index {
        _ if !selection.verdict.associated => Place::Absent,
        Some((scope, index)) if *scope == app.scope => Place::At(index.clone()),
        _ if selection.set.is_empty() && app.scope.is_whole() => Place::At(BigUint::ZERO),
        _ => Place::Unknown,
    };
    let run = use_job((known == Place::Unknown).then(|| IndexOf {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
        minimal: selection.minimal.clone(),
        has_no_time_limit: is_counted,
    }));
    match run.output.as_deref() {
        Some(Some(index)) => Place::At(index.clone()),
        Some(None) => Place::Absent,
        None => known,
    }
}

/// Whether the filter is shown, and its button. Closing the filter clears it, so a hidden filter never
/// changes the list.
#[hook]
fn use_filter_button(app: &App) -> (bool, Html) {
    let is_opened = use_state_eq(|| false);
    let is_shown = *is_opened || !app.scope.is_whole();
    // It stays open when its last box is emptied.
    use_effect_with(is_shown, {
        let is_opened = is_opened.setter();
        move |&is_shown| is_opened.set(is_shown)
    });
    let sender = app.sender();
    let onclick = move |_| {
        is_opened.set(!is_shown);
        sender.send(Action::Narrow(Scope::default()));
    };
    let button = html! {
        <button type="button" class="filter-toggle" aria-pressed={is_shown.to_string()} {onclick}>
            {"Filter"}
        </button>
    };
    (is_shown, button)
}

fn position(place: &Place) -> String {
    match place {
        Place::At(index) => format!("Yours is number ${}$.", index + 1u32),
        Place::Absent => "Yours is not among them.".into(),
        Place::Unknown => String::new(),
    }
}

fn controls(
    app: &App,
    count: Option<&BigUint>,
    place: &Place,
    picker: &Picker,
    filter_button: Html,
) -> Html {
    // After quick presses, step from the set that was last requested, even if it has not arrived.
    let from = match (&picker.pending, place) {
        (Some(Which::Index(pending)), _) if picker.run.is_running() => Some(pending),
        (_, Place::At(index)) => Some(index),
        _ => None,
    };
    let at = |index: BigUint| {
        count
            .is_none_or(|count| index < *count)
            .then_some(Which::Index(index))
    };
    let previous = from
        .filter(|&from| *from > BigUint::ZERO)
        .and_then(|from| at(from - 1u32));
    let next = match from {
        Some(from) => at(from + 1u32),
        None if *place == Place::Unknown => Some(Which::After(app.selection.minimal.clone())),
        None => at(BigUint::ZERO),
    };
    let step = |id: &'static str, label: &'static str, which: Option<Which>| {
        let onclick = which.map(|which| picker.ask.reform(move |_| which.clone()));
        html! {
            <button type="button" {id} aria-disabled={onclick.is_none().then_some("true")} {onclick}>
                {label}
            </button>
        }
    };
    let has_sets = count.is_some_and(|count| *count > BigUint::ZERO);
    let go = {
        let (ask, count) = (picker.ask.clone(), count.cloned());
        move |digits: String| {
            index_of_number(&digits, count.as_ref())
                .map(|index| ask.emit(Which::Index(index)))
                .err()
        }
    };
    html! {
        <div class="controls spread">
            <span class="joined">
                {step("previous", "Previous", previous)}
                {step("next", "Next", next)}
                {button_if(has_sets, "Random", picker.ask.reform(|_| Which::Random(seed())))}
            </span>
            {filter_button}
            <span>
                <Jump key={format!("{:.4}", app.s())} label="Set number" {go} />
            </span>
        </div>
    }
}

fn index_of_number(digits: &str, count: Option<&BigUint>) -> Result<BigUint, String> {
    let number: BigUint = digits.parse().unwrap_or_default();
    match count {
        Some(count) if *count == BigUint::ZERO => Err("No set matches.".into()),
        Some(count) if number == BigUint::ZERO || number > *count => Err(format!(
            "The sets are numbered from 1 to {}.",
            grouped(count)
        )),
        _ if number == BigUint::ZERO => Err("The first set is number 1.".into()),
        _ => Ok(number - 1u32),
    }
}
