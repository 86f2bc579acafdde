//! In a challenge, the sets that the student has found take the place of the list.

use crate::state::challenge::Progress;
use crate::state::listing::Listing;
use crate::state::{Action, Shared, ideal};
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::widgets::{listed, use_pages};
use yew::prelude::*;

const SETS_PER_PAGE: usize = 12;

/// A row's number and padding take the room of this many digits.
const BESIDE_SET: usize = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub progress: Shared<Progress>,
    /// How many digits fit on a line.
    pub room: usize,
}

#[component]
pub fn Found(props: &Props) -> Html {
    let Props { app, progress, .. } = props;
    let total = progress.found.len();
    let (shown, pager) = use_pages(progress.clone(), total, SETS_PER_PAGE);
    let ideals = use_memo((progress.clone(), shown), |(progress, shown)| {
        let newest_first = progress.found.iter().enumerate().rev();
        let page = newest_first.skip(shown.start).take(shown.len());
        page.map(|(index, minimal)| (index, ideal(app.s(), minimal)))
            .collect::<Vec<_>>()
    });
    html! {
        <>
            <p class="hint">{math("The selections [$I$|I] that you have found, from the newest.")}</p>
            <div class="page-of-sets">
                <ol class="rows sets" data-testid="found-sets">
                    for (index, ideal) in &*ideals {
                        <li aria-current={(*ideal == app.selection.set).then_some("true")}>
                            <button
                                type="button"
                                class="rank"
                                aria-label={format!("Select set {}", index + 1)}
                                onclick={app.on(Action::Pick(progress.found[*index].to_vec(), None))}
                            >
                                {math(format!("${}$", index + 1))}
                            </button>
                            <span class="set">
                                {listed(&app.sender(), Listing::set("I", ideal), props.room.saturating_sub(BESIDE_SET))}
                            </span>
                        </li>
                    }
                </ol>
                {pager}
            </div>
        </>
    }
}
