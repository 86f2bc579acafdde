//! Pointing at a plot, by mouse, finger or keyboard. The nearest spot is highlighted.

use super::data::{Picture, Spot, Target};
use crate::state::Shared;
use crate::ui::chart::shown;
use crate::ui::table::gathering::Gathering;
use web_sys::Element;
use yew::prelude::*;

/// How far from a spot the pointer may be, in pixels.
const REACH: f64 = 14.0;

/// Page Up and Page Down pass this many spots.
const LEAP: usize = 10;

const KEYS: &str = "The arrow keys go from mark to mark, and Enter acts on one.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub gathering: Gathering,
    pub picture: Shared<Picture>,
    pub label: AttrValue,
    pub act: Callback<Target>,
}

fn nearest(spots: &[Spot], pointer: [f64; 2]) -> Option<usize> {
    // Compare by distance to the spot's edge. If the pointer is inside several, compare by distance to
    // the centre.
    let distance = |spot: &Spot| {
        let offset = [0, 1].map(|i| (pointer[i] - spot.centre[i]).abs());
        let outside = [0, 1].map(|i| (offset[i] - spot.size[i] / 2.0).max(0.0));
        (outside[0].hypot(outside[1]), offset[0].hypot(offset[1]))
    };
    let distances = spots.iter().map(distance).enumerate();
    let near = distances.filter(|(_, (to_edge, _))| *to_edge <= REACH);
    let nearest = near.min_by(|(_, a), (_, b)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    nearest.map(|(index, _)| index)
}

/// Where a key leads from the spot `at`, if it is one that moves.
fn moved(key: &str, at: Option<usize>, spots: usize) -> Option<usize> {
    let last = spots.checked_sub(1)?;
    let forward = |step: usize| at.map_or(0, |at: usize| (at + step).min(last));
    let back = |step| at.map_or(last, |at: usize| at.saturating_sub(step));
    match key {
        "ArrowRight" | "ArrowUp" => Some(forward(1)),
        "ArrowLeft" | "ArrowDown" => Some(back(1)),
        "PageDown" => Some(forward(LEAP)),
        "PageUp" => Some(back(LEAP)),
        "Home" => Some(0),
        "End" => Some(last),
        _ => None,
    }
}

#[component]
pub fn Pointable(props: &Props) -> Html {
    let area = use_node_ref();
    // An index means nothing in another picture.
    let state = use_state_eq(|| None::<(Shared<Picture>, usize)>);
    let current = state.as_ref().filter(|(of, _)| *of == props.picture);
    let pointed = current.map(|(_, index)| *index);
    let is_touch = use_mut_ref(|| false);

    let point = {
        let (state, picture) = (state.setter(), props.picture.clone());
        Callback::from(move |index: Option<usize>| {
            state.set(index.map(|index| (picture.clone(), index)));
        })
    };
    let under = {
        let (area, picture) = (area.clone(), props.picture.clone());
        move |event: &MouseEvent| {
            let corner = area.cast::<Element>()?.get_bounding_client_rect();
            let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
            nearest(&picture.spots, [x - corner.left(), y - corner.top()])
        }
    };
    let activate = {
        let (act, picture) = (props.act.clone(), props.picture.clone());
        move |index: Option<usize>| {
            if let Some(target) = index.and_then(|index| picture.spots[index].target.clone()) {
                act.emit(target);
            }
        }
    };

    let onpointerdown = {
        let is_touch = is_touch.clone();
        move |event: PointerEvent| *is_touch.borrow_mut() = event.pointer_type() == "touch"
    };
    let follow = |is_over: bool| {
        let (point, under) = (point.clone(), under.clone());
        move |event: PointerEvent| {
            if event.pointer_type() != "touch" {
                point.emit(under(&event).filter(|_| is_over));
            }
        }
    };
    let (onpointermove, onpointerleave) = (follow(true), follow(false));
    let onclick = {
        let (point, activate) = (point.clone(), activate.clone());
        // A finger cannot hover, so its first tap points and its second acts.
        move |event: MouseEvent| match under(&event) {
            index if *is_touch.borrow() && index != pointed => point.emit(index),
            index => activate(index),
        }
    };
    let onkeydown = {
        let (point, spots) = (point.clone(), props.picture.spots.len());
        move |event: KeyboardEvent| {
            match (event.key().as_str(), moved(&event.key(), pointed, spots)) {
                _ if event.alt_key() || event.meta_key() => return,
                (_, Some(index)) => point.emit(Some(index)),
                ("Enter" | " ", _) => activate(pointed),
                ("Escape", _) => point.emit(None),
                _ => return,
            }
            event.prevent_default();
        }
    };

    let spot = pointed.map(|index| &props.picture.spots[index]);
    let description =
        pointed.map(|index| (props.picture.describe)(&props.gathering.found(), index));
    let place = spot.map(|Spot { centre, size, .. }| {
        let ([x, y], [width, height]) = (centre, size);
        format!("--x:{x:.1}px;--y:{y:.1}px;--width:{width:.1}px;--height:{height:.1}px")
    });
    let acts = spot.is_some_and(|spot| spot.target.is_some());
    let is_round = spot.is_some_and(|spot| spot.size[0] == spot.size[1]);
    html! {
        <div
            ref={area}
            class={classes!("pointable", acts.then_some("acts"))}
            role="application"
            aria-roledescription="plot"
            aria-label={&props.label}
            aria-description={KEYS}
            tabindex="0"
            onblur={point.reform(|_| None)}
            {onpointerdown}
            {onpointermove}
            {onpointerleave}
            {onclick}
            {onkeydown}
        >
            <div>{shown(props.picture.svg.clone())}</div>
            <div class="pointed" style={place} aria-live="polite">
                if let Some(description) = description {
                    <span class={classes!("ring", is_round.then_some("round"))} />
                    <span class="readout">{description}</span>
                }
            </div>
        </div>
    }
}
