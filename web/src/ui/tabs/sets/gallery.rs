//! A page of the list as small Young diagrams, with conjugates side by side.

use super::rows::{is_missed, is_selected};
use crate::jobs::page::Thumbnail;
use crate::state::Action;
use crate::ui::app::App;
use crate::ui::math::{counted, math};
use antiatom::BigUint;
use yew::prelude::*;

/// `first` is the index of the first set of the page.
pub fn gallery(app: &App, first: &BigUint, pairs: &[Vec<Thumbnail>]) -> Html {
    html! {
        <ul class="gallery" data-testid="gallery">
            for pair in pairs {
                <li>
                    {for pair.iter().map(|tile| thumbnail(app, first, tile, &pair[0]))}
                    <span class="hint">{math(counted(pair[0].cells, "cell"))}</span>
                </li>
            }
        </ul>
    }
}

fn thumbnail(app: &App, first: &BigUint, tile: &Thumbnail, leader: &Thumbnail) -> Html {
    let index = tile.place.map(|place| first + place);
    let mut name = match &index {
        Some(index) => format!("Select set {}", index + 1u32),
        None => {
            let number = first + leader.place.unwrap_or(0) + 1u32;
            format!("Select the conjugate of set {number}")
        }
    };
    let is_missed = is_missed(app, &tile.minimal);
    if is_missed {
        name += ", which you missed";
    }
    html! {
        <button
            type="button"
            class={classes!(is_missed.then_some("missed"))}
            title={name.clone()}
            aria-label={name}
            aria-current={is_selected(app, &tile.minimal).then_some("true")}
            onclick={app.on(Action::Pick(tile.minimal.clone(), index))}
        >
            {Html::from_html_unchecked(tile.svg.clone().into())}
        </button>
    }
}
