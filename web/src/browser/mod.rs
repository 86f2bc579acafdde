//! The browser's services, each behind a small function.

pub mod anchor;
pub mod history;
pub mod pointing;
pub mod save;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, ResizeObserver};

/// A panic leaves the page dead, so it must at least say so.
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

/// The nearest element round the event's target that matches.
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

/// A button that its own press removes would drop the focus, so its section takes it.
pub fn keep_focus() -> EventListener {
    let mut waiting = None;
    EventListener::new_with_options(
        &body(),
        "click",
        EventListenerOptions::run_in_capture_phase(),
        move |event| {
            // Only the latest press decides where the focus goes.
            waiting.take();
            let by_key = event
                .dyn_ref::<web_sys::MouseEvent>()
                .is_some_and(|click| click.detail() == 0);
            let Some(section) = closest(event, "button")
                .filter(|_| by_key)
                .and_then(|_| closest(event, "section"))
            else {
                return;
            };
            // Long enough for a worker's quick answer to have removed it too.
            let refocus = move || {
                if document()
                    .active_element()
                    .is_none_or(|active| active == *body())
                {
                    set(&section, "tabindex", Some("-1"));
                    let _ = section.unchecked_ref::<HtmlElement>().focus();
                }
            };
            waiting.replace(Timeout::new(200, refocus));
        },
    )
}

pub fn seed() -> u64 {
    (js_sys::Math::random() * 2f64.powi(53)) as u64
}
