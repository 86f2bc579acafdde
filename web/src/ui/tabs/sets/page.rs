//! One page of the list, and the buttons that turn it.

use super::Place;
use super::gallery::gallery;
use super::rows::{is_selected, rows};
use crate::jobs::page::{ListPage, Page};
use crate::jobs::use_job;
use crate::state::Look;
use crate::ui::app::App;
use crate::ui::widgets::{button_if, setting, unfinished, use_size};
use antiatom::BigUint;
use web_sys::Element;
use yew::prelude::*;

const ROWS_PER_PAGE: usize = 8;
const DIAGRAMS_PER_PAGE: usize = 48;

/// It jumps to the page of a new selection, and otherwise stays where the user left it.
#[hook]
pub fn use_page(app: &App, place: &Place, room: usize) -> Html {
    let (spelling, length) = match app.look {
        Look::Spelled(spelling) => (Some(spelling), ROWS_PER_PAGE),
        Look::Gallery => (None, DIAGRAMS_PER_PAGE),
    };
    let list = (app.subject.clone(), app.scope.clone(), length);
    let turned = use_state_eq(|| (list.clone(), BigUint::ZERO));
    let first = if turned.0 == list {
        turned.1.clone()
    } else {
        BigUint::ZERO
    };
    let listing = use_job(Some(ListPage {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
        first: first.clone(),
        length,
        spelling,
    }));
    let none = Page::default();
    let page = listing.output.as_deref().unwrap_or(&none);
    // A conjugate from another page is drawn here too, and a click on it must not turn the page.
    let mut drawn = page.pairs.iter().flatten();
    let is_in_sight = drawn.any(|tile| is_selected(app, &tile.minimal));
    use_effect_with((list.clone(), place.clone()), {
        let turned = turned.setter();
        move |(list, place)| match place {
            Place::At(index) if !is_in_sight => turned.set((list.clone(), index - index % length)),
            _ => {}
        }
    });
    let has_earlier = first > BigUint::ZERO;
    let turn_to = |first| setting(&turned, (list.clone(), first));
    let scroller = use_node_ref();
    let size = use_size(&scroller);
    use_effect_with((listing.output.clone(), place.clone(), size), {
        let scroller = scroller.clone();
        move |_| {
            scroller.cast().inspect(show_current);
        }
    });
    html! {
        <div class="page-of-sets" ref={scroller}>
            if let Some(spelling) = spelling {
                {rows(app, &first, &page.rows, spelling, room)}
            } else {
                {gallery(app, &first, &page.pairs)}
            }
            {unfinished(&listing, "Listing…", "Not listed.")}
            if has_earlier || page.has_later {
                <div class="pager">
                    {button_if(has_earlier, "‹ Earlier", turn_to(first.clone().max(length.into()) - length))}
                    {button_if(page.has_later, "Later ›", turn_to(&first + length))}
                </div>
            }
        </div>
    }
}

/// Only the list scrolls, as on a phone the page must stay on the poset.
fn show_current(scroller: &Element) {
    if let Ok(Some(row)) = scroller.query_selector("[aria-current]") {
        let (window, row) = (
            scroller.get_bounding_client_rect(),
            row.get_bounding_client_rect(),
        );
        let (above, below) = (row.top() - window.top(), row.bottom() - window.bottom());
        scroller.scroll_by_with_x_and_y(0.0, below.ceil().max(0.0).min(above.floor()));
    }
}
