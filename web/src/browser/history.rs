//! Keeping the address in step with the state.

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsValue;

/// Safari throws past 100 updates in 30 seconds. A burst of 20, then one each 400 ms, stays below.
const BURST: f64 = 20.0;
const SPACING_MS: f64 = 400.0;

/// Firefox opens no address over 1 MiB, which leaves room for what comes before the fragment.
pub const LONGEST_LINK: usize = 1_000_000;

thread_local! {
    /// When the updates so far would have ended, had they been evenly spaced.
    static BUSY_UNTIL: Cell<f64> = const { Cell::new(0.0) };
    static DELAYED: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

/// The query and the fragment.
pub fn address() -> String {
    let location = window().location();
    location.search().unwrap_or_default() + &location.hash().unwrap_or_default()
}

/// The whole link for a fragment. It is built from the state, as the address may lag.
pub fn absolute(fragment: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    format!(
        "{}{fragment}",
        href.split(['?', '#']).next().unwrap_or_default()
    )
}

pub fn record(fragment: String, replace: bool) {
    DELAYED.take();
    if address() == fragment || fragment.len() > LONGEST_LINK {
        return;
    }
    let now = js_sys::Date::now();
    let wait = BUSY_UNTIL.get() - now - BURST * SPACING_MS;
    let update = move || {
        BUSY_UNTIL.set(BUSY_UNTIL.get().max(now) + SPACING_MS);
        let url = absolute(&fragment);
        let _ = match replace {
            true => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
            false => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
        };
    };
    if wait > 0.0 {
        DELAYED.set(Some(Timeout::new(wait.min(SPACING_MS) as u32, update)))
    } else {
        update()
    }
}
