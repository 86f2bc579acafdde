//! The card that holds the rows, a page at a time.

use crate::state::Shared;
use crate::ui::widgets::use_pages;
use std::cell::Cell;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

const PAGE_LENGTH: usize = 50;

/// Which rows are in sight. The view keeps it while it is closed, so that Back finds them again.
#[derive(Clone, PartialEq)]
pub struct Pages {
    pub shown: Range<usize>,
    pager: Html,
    scroll_top: Shared<Cell<i32>>,
}

/// A new `key` starts at the first row.
#[hook]
pub fn use_sheet<K>(key: K, rows: usize) -> Pages
where
    K: PartialEq + Clone + 'static,
{
    let (shown, pager) = use_pages(key.clone(), rows, PAGE_LENGTH);
    let scroll_top = use_memo((key, shown.start), |_| Shared::new(Cell::new(0)));
    Pages {
        shown,
        pager,
        scroll_top: Shared::clone(&scroll_top),
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pages: Pages,
    /// The head and the body of a table.
    pub children: Html,
}

#[component]
pub fn Sheet(Props { pages, children }: &Props) -> Html {
    let sheet = use_node_ref();
    use_effect_with(pages.scroll_top.clone(), {
        let sheet = sheet.clone();
        move |scroll_top| {
            if let Some(sheet) = sheet.cast::<Element>() {
                sheet.set_scroll_top(scroll_top.get());
            }
        }
    });
    let scroll_top = pages.scroll_top.clone();
    let onscroll = move |event: Event| {
        scroll_top.set(event.target_unchecked_into::<Element>().scroll_top());
    };
    html! {
        <div class="card sheet-card">
            <section class="sheet" aria-label="Rows" tabindex="0" ref={sheet} {onscroll}>
                <table>{children.clone()}</table>
            </section>
            {pages.pager.clone()}
        </div>
    }
}
