//! The buttons that zoom a board.

use super::icon::{Icon, icon};
use crate::board::{Board, BoardHandle};
use yew::prelude::*;

const STEP: f64 = 1.5;

/// `suffix` tells their names from those of another board. Each has a key, so Tab passes them by.
pub fn zoom_buttons(board: &BoardHandle, suffix: &str, is_upright: bool) -> Html {
    let button = |key: &'static str, picture, name: &str, act: fn(&mut Board)| {
        let board = board.clone();
        html! {
            <button
                type="button"
                class="square"
                tabindex="-1"
                data-key={key}
                title={format!("{name} ({key})")}
                aria-label={format!("{name}{suffix}")}
                onclick={move |_| board.with(act)}
            >
                {icon(picture)}
            </button>
        }
    };
    html! {
        <span class={classes!("joined", is_upright.then_some("upright"))}>
            {button("-", Icon::Minus, "Zoom out", |board| board.zoom(1.0 / STEP))}
            {button("+", Icon::Plus, "Zoom in", |board| board.zoom(STEP))}
            {button("0", Icon::Fit, "Fit", Board::fit)}
        </span>
    }
}
