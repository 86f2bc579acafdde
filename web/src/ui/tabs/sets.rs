//! Browsing the associated sets. People count them from 1.

use crate::jobs::{
    list::{IndexOf, ListPage, Listed, Which},
    use_job,
};
use crate::state::Action;
use crate::ui::math::{grouped, live_set, math};
use crate::ui::widgets::{Jump, button_if, setting, unfinished};
use crate::ui::{Counted, picker::use_picker};
use antiatom::BigUint;
use yew::prelude::*;

const PAGE: u32 = 8;

#[component]
pub fn Sets(Counted { app, count }: &Counted) -> Html {
    let (selection, picker) = (&app.selection, use_picker(app));
    let unknown =
        selection.verdict.associated && selection.index.is_none() && !selection.set.is_empty();
    let ranking = use_job(unknown.then(|| IndexOf {
        generators: app.subject.generators.clone(),
        minimal: selection.minimal.clone(),
        patient: count.is_some(),
    }));
    let index: Option<BigUint> = match ranking.output.as_deref() {
        Some(index) => Some(index.clone()),
        _ => selection
            .index
            .clone()
            .or(selection.set.is_empty().then_some(BigUint::ZERO)),
    };

    // The page turns to the selection, and otherwise stays where it was put.
    let page = use_state_eq(|| (app.subject.clone(), BigUint::ZERO));
    let turn = page.setter();
    use_effect_with(
        (app.subject.clone(), index.clone()),
        move |(subject, index)| {
            index
                .iter()
                .for_each(|index| turn.set((subject.clone(), index - index % PAGE)));
        },
    );
    let first = if page.0 == app.subject {
        page.1.clone()
    } else {
        BigUint::ZERO
    };
    // One more than is shown tells whether there is a later page.
    let listing = use_job(Some(ListPage {
        generators: app.subject.generators.clone(),
        first: first.clone(),
        length: PAGE as usize + 1,
    }));
    let rows = match &listing.output {
        Some(rows) => &rows[..],
        _ => &[],
    };

    let exists = |index: &BigUint| count.as_ref().is_none_or(|count| *index < **count);
    // Quick presses step on from the set that is still on its way.
    let from = match &picker.pending {
        Some(Which::Index(digits)) if picker.run.is_running() => Some(digits.clone()),
        _ => index.clone(),
    };
    let at = |index: BigUint| exists(&index).then_some(Which::Index(index));
    let previous = from
        .clone()
        .filter(|from| from.bits() > 0)
        .and_then(|from| at(from - 1u32));
    let next = match from {
        Some(from) => at(from + 1u32),
        None if selection.verdict.associated => Some(Which::After(selection.minimal.clone())),
        None => at(BigUint::ZERO),
    };
    let step = |id: &'static str, label: &'static str, pick: Option<Which>| {
        let onclick = pick.map(|pick| picker.ask.reform(move |_| pick.clone()));
        html! { <button type="button" {id} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{label}</button> }
    };
    let (ask, total) = (picker.ask.clone(), count.clone());
    let go = move |digits: String| match digits.parse::<BigUint>() {
        Ok(k) if k.bits() > 0 && total.as_ref().is_none_or(|total| k <= **total) => {
            ask.emit(Which::Index(k - 1u32));
            None
        }
        _ => Some(
            total
                .as_ref()
                .map_or("The first set is number 1.".into(), |total| {
                    format!("The sets are numbered from 1 to {}.", grouped(&**total))
                }),
        ),
    };
    let row = |(offset, set): (u32, &Listed)| {
        let (index, current) = (
            &first + offset,
            selection.verdict.ideal && *set.minimal == *selection.minimal,
        );
        html! {
            <li><button type="button" aria-current={current.then_some("true")} onclick={app.on(Action::Pick(set.minimal.clone(), Some(index.clone())))}>
                <span class="rank">{grouped(index + 1u32)}</span>
                <span class="set">{math(live_set(&set.minimal.iter().copied().collect(), 12))}</span>
                if set.self_dual { <span class="tag">{"self-dual"}</span> }
            </button></li>
        }
    };
    let position = match &index {
        Some(index) => format!("Your selection is number {}.", grouped(index + 1u32)),
        None if selection.verdict.associated => String::new(),
        None => "Your selection is not among them.".into(),
    };
    let to = |enabled, label, first| {
        button_if(enabled, label, setting(&page, (app.subject.clone(), first)))
    };
    html! {
        <>
            <div class="controls">
                <span class="joined">
                    {step("previous", "Previous", previous)}
                    {step("next", "Next", next)}
                    {button_if(count.is_some(), "Random", picker.ask.reform(|_| Which::Random(crate::browser::seed())))}
                </span>
                <Jump key={format!("{:.4}", app.s())} label="Set number" {go} />
            </div>
            <p class="hint" data-testid="position">{math(format!("Each row is one set T ∖ S. {position}"))}</p>
            <div>{unfinished(&picker.run, "Finding that set…", "Not found.")}{unfinished(&listing, "Listing…", "Not listed.")}</div>
            <ol class="rows" data-testid="sets">{Html::from_iter((0..PAGE).zip(rows).map(row))}</ol>
            if first.bits() > 0 || rows.len() > PAGE as usize {
                <div class="pager">
                    {to(first.bits() > 0, "‹ Earlier", first.clone().max(PAGE.into()) - PAGE)}
                    {to(rows.len() > PAGE as usize, "Later ›", &first + PAGE)}
                </div>
            }
        </>
    }
}
