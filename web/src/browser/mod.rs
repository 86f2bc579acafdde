//! The browser's services, each behind a small function.

pub mod address;
pub mod focus;
pub mod history;
pub mod png;
pub mod progress;
pub mod save;
mod storage;

use gloo::utils::document;
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, Event, HtmlElement, ResizeObserver, ScrollIntoViewOptions, ScrollLogicalPosition,
};

/// Shows a message after a panic, since the page cannot go on.
pub fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|info| {
        web_sys::console::error_1(&info.to_string().into());
        if let Some(banner) = document().get_element_by_id("crash") {
            let _ = banner.remove_attribute("hidden");
        }
    }));
}

pub fn all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(list) = root.query_selector_all(selector) else {
        return Vec::new();
    };
    (0..list.length())
        .filter_map(|i| list.get(i))
        .map(JsCast::unchecked_into)
        .collect()
}

/// The event's target, or its nearest ancestor, that matches the selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

/// The number in the attribute of the nearest element that has it.
pub fn number_at(event: &Event, attribute: &str) -> Option<u32> {
    closest(event, &format!("[{attribute}]"))?
        .get_attribute(attribute)?
        .parse()
        .ok()
}

pub fn set(element: &Element, attribute: &str, value: Option<&str>) {
    let _ = match value {
        Some(value) => element.set_attribute(attribute, value),
        None => element.remove_attribute(attribute),
    };
}

/// Sets or removes an attribute that has no value.
pub fn flag(element: &Element, attribute: &str, is_set: bool) {
    let _ = element.toggle_attribute_with_force(attribute, is_set);
}

/// Scrolls no further than it takes to show the element.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

pub fn by_id(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

/// Calls back whenever an element changes size, until it is dropped.
pub struct Resizes {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Resizes {
    pub fn of(element: &Element, callback: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(callback);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self {
            observer,
            _callback: callback,
        })
    }
}

impl Drop for Resizes {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// A random seed of 53 bits, which is all that a float holds.
pub fn seed() -> u64 {
    (js_sys::Math::random() * 2f64.powi(53)) as u64
}
