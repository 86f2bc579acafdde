//! Small choices that no link holds, but that should outlast their component: another view or tab
//! may be opened in between.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;
use web_sys::Element;
use yew::prelude::*;

thread_local! {
    static KEPT: RefCell<BTreeMap<&'static str, Box<dyn Any>>> = RefCell::default();
}

fn kept<T: Clone + 'static>(name: &str) -> Option<T> {
    KEPT.with_borrow(|kept| kept.get(name)?.downcast_ref().cloned())
}

fn keep<T: 'static>(name: &'static str, value: T) {
    KEPT.with_borrow_mut(|kept| kept.insert(name, Box::new(value)));
}

/// The value under this name, and the way to change it.
#[hook]
pub fn use_kept<T, F>(name: &'static str, first: F) -> (T, Callback<T>)
where
    T: Clone + 'static,
    F: FnOnce() -> T,
{
    let redraw = use_force_update();
    let change = Callback::from(move |value| {
        keep(name, value);
        redraw.force_update();
    });
    (kept(name).unwrap_or_else(first), change)
}

/// Scrolls the element to where the last one of this name was. It must be given the handler.
#[hook]
pub fn use_kept_scroll(name: &'static str, node: &NodeRef) -> Callback<Event> {
    use_effect_with((name, node.clone()), |(name, node)| {
        if let Some(element) = node.cast::<Element>() {
            element.set_scroll_top(kept(name).unwrap_or(0));
        }
    });
    Callback::from(move |event: Event| {
        keep(name, event.target_unchecked_into::<Element>().scroll_top())
    })
}
