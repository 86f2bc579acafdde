//! Keeping the reader's place on the page.

use super::{Resizes, by_id};
use gloo::events::EventListener;
use gloo::utils::window;
use std::{cell::Cell, rc::Rc};

/// The verdict grows and shrinks with each selection. That must not move the tabs below it while
/// they are in use, or "Next" would slip from under the pointer.
pub fn hold_tabs() -> Option<Resizes> {
    let (side, tabs) = (by_id("side")?, by_id("tabs")?);
    let (column, last, slack) = (side.clone(), Cell::new(None), Cell::new(0.0));
    Resizes::of(&side, move || {
        let top = tabs.get_bounding_client_rect().top();
        let above = top - slack.get() - column.get_bounding_client_rect().top();
        let moved = last.replace(Some(above)).map_or(0.0, |last| above - last);
        // Scrolled this far, the verdict is out of view, and the tabs are what is being read.
        if top - moved < 160.0 || tabs.matches(":focus-within").unwrap_or(false) {
            // The page cannot scroll past its top, so there the tabs keep their distance instead.
            let wanted = scrolled() + moved - slack.get();
            slack.set((-wanted).max(0.0));
            window().scroll_to_with_x_and_y(0.0, wanted.max(0.0));
        } else {
            slack.set(0.0);
        }
        let _ = tabs
            .style()
            .set_property("top", &format!("{}px", slack.get()));
    })
}

/// Scrolls to `place`, and keeps it up to date while the element with the id `view` is on the page.
pub fn resume_at(place: Rc<Cell<f64>>, view: &'static str) -> EventListener {
    window().scroll_to_with_x_and_y(0.0, place.get());
    EventListener::new(&window(), "scroll", move |_| {
        // Leaving the view shortens the page, and that scroll can arrive before the listener is dropped.
        if by_id(view).is_some() {
            place.set(scrolled());
        }
    })
}

fn scrolled() -> f64 {
    window().scroll_y().unwrap_or(0.0)
}
