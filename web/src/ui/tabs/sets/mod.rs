//! Browsing the associated sets. People count them from 1.

mod elements;
mod filter;
mod found;
mod rows;

pub use found::Found;

use crate::browser::seed;
use crate::jobs::list::{IndexOf, ListPage, Which};
use crate::jobs::scoped::Matching;
use crate::jobs::use_job;
use crate::state::scope::Scope;
use crate::state::{Action, Shared};
use crate::ui::app::App;
use crate::ui::math::{grouped, math};
use crate::ui::picker::{Picker, use_picker};
use crate::ui::widgets::{Jump, button_if, setting, unfinished, use_size};
use antiatom::BigUint;
use web_sys::Element;
use yew::prelude::*;

const PAGE: usize = 8;

/// Where the selection is in the list.
#[derive(Clone, PartialEq)]
enum Place {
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
    let page = use_page(app, &place, *room);
    html! {
        <>
            {controls(app, count, &place, &picker, filter_button)}
            if shows_filter {
                <filter::Filter app={app.clone()} />
            }
            <div class="caption">
                {filter::matching(&matching)}
                if count != Some(&BigUint::ZERO) {
                    <p class="hint" data-testid="position">{math(position(is_whole, &place))}</p>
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

/// One page of the list. It jumps to the page of a new selection, and otherwise stays where the user
/// left it.
#[hook]
fn use_page(app: &App, place: &Place, room: usize) -> Html {
    let list = (app.subject.clone(), app.scope.clone());
    let page = use_state_eq(|| (list.clone(), BigUint::ZERO));
    use_effect_with((list.clone(), place.clone()), {
        let page = page.setter();
        move |(list, place)| {
            if let Place::At(index) = place {
                page.set((list.clone(), index - index % PAGE));
            }
        }
    });
    let first = if page.0 == list {
        page.1.clone()
    } else {
        BigUint::ZERO
    };
    let listing = use_job(Some(ListPage {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
        first: first.clone(),
        // One more than is shown tells whether there is a later page.
        length: PAGE + 1,
    }));
    let listed = listing.output.as_deref().map_or(&[][..], Vec::as_slice);
    let (shown, later) = listed.split_at(listed.len().min(PAGE));
    let has_earlier = first > BigUint::ZERO;
    let turn_to = |first| setting(&page, (list.clone(), first));
    let scroller = use_node_ref();
    let size = use_size(&scroller);
    use_effect_with((listing.output.clone(), place.clone(), size), {
        let scroller = scroller.clone();
        move |_| {
            scroller.cast().inspect(show_current_row);
        }
    });
    html! {
        <div class="page-of-sets" ref={scroller}>
            {rows::rows(app, &first, shown, room)}
            {unfinished(&listing, "Listing…", "Not listed.")}
            if has_earlier || !later.is_empty() {
                <div class="pager">
                    {button_if(has_earlier, "‹ Earlier", turn_to(first.clone().max(PAGE.into()) - PAGE))}
                    {button_if(!later.is_empty(), "Later ›", turn_to(&first + PAGE))}
                </div>
            }
        </div>
    }
}

/// Only the list scrolls, as on a phone the page must stay on the poset.
fn show_current_row(scroller: &Element) {
    if let Ok(Some(row)) = scroller.query_selector("[aria-current]") {
        let (window, row) = (
            scroller.get_bounding_client_rect(),
            row.get_bounding_client_rect(),
        );
        let (above, below) = (row.top() - window.top(), row.bottom() - window.bottom());
        scroller.scroll_by_with_x_and_y(0.0, below.ceil().max(0.0).min(above.floor()));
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

fn position(is_whole: bool, place: &Place) -> String {
    let key = if is_whole {
        "Each $I$ by its [minimal elements]. "
    } else {
        ""
    };
    match place {
        Place::At(index) => format!("{key}Yours is number ${}$.", index + 1u32),
        Place::Absent => format!("{key}Yours is not among them."),
        Place::Unknown => key.into(),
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
