//! Browsing the associated sets. People count them from 1.

mod rows;

use crate::browser::seed;
use crate::jobs::list::{IndexOf, ListPage, Which};
use crate::jobs::use_job;
use crate::ui::app::{App, Counted};
use crate::ui::math::{grouped, math};
use crate::ui::picker::{Picker, use_picker};
use crate::ui::widgets::{Jump, button_if, setting, unfinished};
use antiatom::BigUint;
use yew::prelude::*;

const PAGE: usize = 8;

#[component]
pub fn Sets(Counted { app, count }: &Counted) -> Html {
    let picker = use_picker(app);
    let index = use_index(app, count.is_some());

    // The page turns to the selection, and otherwise stays where it was put.
    let page = use_state_eq(|| (app.subject.clone(), BigUint::ZERO));
    use_effect_with((app.subject.clone(), index.clone()), {
        let page = page.setter();
        move |(subject, index)| {
            if let Some(index) = index {
                page.set((subject.clone(), index - index % PAGE));
            }
        }
    });
    let first = if page.0 == app.subject {
        page.1.clone()
    } else {
        BigUint::ZERO
    };
    let listing = use_job(Some(ListPage {
        generators: app.subject.generators.clone(),
        first: first.clone(),
        // One more than is shown tells whether there is a later page.
        length: PAGE + 1,
    }));
    let listed = listing.output.as_deref().map_or(&[][..], Vec::as_slice);
    let (shown, later) = listed.split_at(listed.len().min(PAGE));
    let has_earlier = first > BigUint::ZERO;
    let turn_to = |first| setting(&page, (app.subject.clone(), first));
    html! {
        <>
            {controls(app, count.as_deref(), index.as_ref(), &picker)}
            <p class="hint" data-testid="position">{math(position(app, index.as_ref()))}</p>
            {rows::rows(app, &first, shown)}
            {unfinished(&picker.run, "Finding that set…", "Not found.")}
            {unfinished(&listing, "Listing…", "Not listed.")}
            if has_earlier || !later.is_empty() {
                <div class="pager">
                    {button_if(has_earlier, "‹ Earlier", turn_to(first.clone().max(PAGE.into()) - PAGE))}
                    {button_if(!later.is_empty(), "Later ›", turn_to(&first + PAGE))}
                </div>
            }
        </>
    }
}

/// The index of the selection, once that is known. Where P(S) is not, it is sought only for a moment.
#[hook]
fn use_index(app: &App, is_counted: bool) -> Option<BigUint> {
    let selection = &app.selection;
    let known = (selection.index.clone()).or(selection.set.is_empty().then_some(BigUint::ZERO));
    let is_sought = selection.verdict.associated && known.is_none();
    let run = use_job(is_sought.then(|| IndexOf {
        generators: app.subject.generators.clone(),
        minimal: selection.minimal.clone(),
        patient: is_counted,
    }));
    known.or(run.output.as_deref().cloned())
}

fn position(app: &App, index: Option<&BigUint>) -> String {
    let place = match index {
        Some(index) => format!("Yours is number ${}$.", index + 1u32),
        None if app.selection.verdict.associated => String::new(),
        None => "Yours is not among them.".into(),
    };
    format!("Each $I$ by its [minimal elements]. {place}")
}

fn controls(app: &App, count: Option<&BigUint>, index: Option<&BigUint>, picker: &Picker) -> Html {
    // Quick presses step on from the set that is still on its way.
    let from = match &picker.pending {
        Some(Which::Index(pending)) if picker.run.is_running() => Some(pending),
        _ => index,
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
        None if app.selection.verdict.associated => {
            Some(Which::After(app.selection.minimal.clone()))
        }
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
                {button_if(count.is_some(), "Random", picker.ask.reform(|_| Which::Random(seed())))}
            </span>
            <span>
                <Jump key={format!("{:.4}", app.s())} label="Set number" {go} />
            </span>
        </div>
    }
}

fn index_of_number(digits: &str, count: Option<&BigUint>) -> Result<BigUint, String> {
    let number: BigUint = digits.parse().unwrap_or_default();
    match count {
        Some(count) if number == BigUint::ZERO || number > *count => Err(format!(
            "The sets are numbered from 1 to {}.",
            grouped(count)
        )),
        _ if number == BigUint::ZERO => Err("The first set is number 1.".into()),
        _ => Ok(number - 1u32),
    }
}
