//! The stage: the void poset and GPF(S), with a splitter between them.

use super::graph::Graph;
use super::poset::Poset;
use crate::ui::app::Props;
use crate::ui::widgets::use_kept;
use web_sys::Element;
use yew::prelude::*;

/// The width of GPF(S) as a percentage of the stage: its bounds, and the step of an arrow key.
const MIN_SHARE: f64 = 15.0;
const MAX_SHARE: f64 = 60.0;
const KEY_STEP: f64 = 5.0;

/// The width of GPF(S) until the user drags the splitter.
const FIRST_SHARE: f64 = 25.0;

/// A graph with no more vertices than this is an inset in the poset's corner, and has no column.
const MAX_INSET_VERTICES: usize = 3;

#[component]
pub fn Diagrams(Props { app }: &Props) -> Html {
    let (share, drag) = use_kept("splitter", || FIRST_SHARE);
    let resize = drag.reform(|share: f64| share.clamp(MIN_SHARE, MAX_SHARE));
    let vertices = app.s().void().maximal().len();
    let is_inset = (1..=MAX_INSET_VERTICES).contains(&vertices);
    html! {
        <section class={classes!("card", "diagrams", is_inset.then_some("with-inset"))} aria-label="Diagrams">
            <Poset app={app.clone()} />
            if vertices > MAX_INSET_VERTICES {
                {splitter(share, resize)}
            }
            if vertices > 0 {
                <Graph app={app.clone()} share={(!is_inset).then_some(share)} />
            }
        </section>
    }
}

fn splitter(share: f64, resize: Callback<f64>) -> Html {
    let onpointerdown = |event: PointerEvent| {
        let splitter: Element = event.target_unchecked_into();
        let _ = splitter.set_pointer_capture(event.pointer_id());
    };
    let onpointermove = {
        let resize = resize.clone();
        move |event: PointerEvent| {
            let splitter: Element = event.target_unchecked_into();
            let is_held = splitter.has_pointer_capture(event.pointer_id());
            if let Some(stage) = splitter.parent_element().filter(|_| is_held) {
                let stage = stage.get_bounding_client_rect();
                let to_the_right = stage.right() - f64::from(event.client_x());
                resize.emit(100.0 * to_the_right / stage.width());
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => resize.emit(share + KEY_STEP),
        "ArrowRight" => resize.emit(share - KEY_STEP),
        _ => {}
    };
    html! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            aria-label="Width of the poset"
            aria-orientation="vertical"
            aria-valuenow={format!("{:.0}", 100.0 - share)}
            {onpointerdown}
            {onpointermove}
            {onkeydown}
        />
    }
}
