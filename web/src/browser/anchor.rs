//! The verdict grows and shrinks with each selection. That must not move the tabs below it while
//! they are in use, or "Next" would slip from under the pointer.

use super::{Resizes, by_id};
use std::cell::Cell;

pub fn hold_tabs() -> Option<Resizes> {
    let (side, tabs) = (by_id("side")?, by_id("tabs")?);
    let (column, last) = (side.clone(), Cell::new(None));
    Resizes::of(&side, move || {
        let top = tabs.get_bounding_client_rect().top();
        let above = top - column.get_bounding_client_rect().top();
        let moved = last.replace(Some(above)).map_or(0.0, |last| above - last);
        // Scrolled this far, the verdict is out of view, and the tabs are what is being read.
        if top - moved < 160.0 || tabs.matches(":focus-within").unwrap_or(false) {
            gloo::utils::window().scroll_by_with_x_and_y(0.0, moved);
        }
    })
}
