//! Sizes and scrolling.

use crate::browser::Resizes;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use web_sys::Element;
use yew::prelude::*;

/// While an element is being resized, its size is told only once it has rested this long.
const RESTING_MS: u32 = 120;

/// The width in pixels of a digit in a formula, or of a comma with its space.
const DIGIT_WIDTH: f64 = 7.6;

/// How many digits fit across a size from [`use_size`], of which `taken` pixels hold other things.
pub fn digits_across(size: Option<[u32; 2]>, taken: u32) -> usize {
    let free = size.map_or(0, |[width, _]| width.saturating_sub(taken));
    (f64::from(free) / DIGIT_WIDTH) as usize
}

/// The width and height of an element, from just before it is first painted.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<[u32; 2]> {
    let size = use_state_eq(|| None);
    use_effect_with(node.clone(), {
        let size = size.setter();
        move |node| {
            let resizes = node.cast().and_then(|element| follow(element, size));
            move || drop(resizes)
        }
    });
    *size
}

fn follow(element: Element, size: UseStateSetter<Option<[u32; 2]>>) -> Option<Resizes> {
    let measure = {
        let element = element.clone();
        move || {
            let sides = [element.client_width(), element.client_height()].map(|side| side as u32);
            // A hidden element keeps the size that it had.
            if !sides.contains(&0) {
                size.set(Some(sides));
            }
        }
    };
    measure();
    let timer = Cell::new(None);
    Resizes::of(&element, move || {
        timer.set(Some(Timeout::new(RESTING_MS, measure.clone())));
    })
}

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub open: bool,
    pub children: Html,
}

/// A view that scrolls within the window, and opens again where it was left.
#[component]
pub fn ScrollingView(ViewProps { open, children }: &ViewProps) -> Html {
    let view = use_node_ref();
    let place = use_memo((), |()| Cell::new(0));
    if !open
        && let Some(view) = view
            .cast::<Element>()
            .filter(|view| view.client_height() > 0)
    {
        place.set(view.scroll_top());
    }
    use_effect_with(*open, {
        let view = view.clone();
        move |&open| {
            if let Some(view) = view.cast::<Element>().filter(|_| open) {
                view.set_scroll_top(place.get());
            }
        }
    });
    html! {
        <div class="view" ref={view} hidden={!open}>
            {children.clone()}
        </div>
    }
}
