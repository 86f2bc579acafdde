//! The pane with GPF(S).

use super::drawing::use_drawing;
use super::interaction::board_host;
use super::legend::note;
use crate::board::{Opening, use_board};
use crate::jobs::draw::Figure;
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::widgets::{unfinished, use_size, zoom_buttons};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Its percentage of the stage's width.
    pub share: f64,
}

#[component]
pub fn Graph(Props { app, share }: &Props) -> Html {
    // A whole graph need not be drawn again when the poset moves.
    let around = app
        .drawing
        .around
        .filter(|_| !antiatom_diagram::gpf_is_whole(app.s()));
    let stage = use_node_ref();
    let size = use_size(&stage);
    let (screen, run) = use_drawing(&app.subject, Figure::Gpf { around }, size);
    let opening = if app.subject.gpf.kappa() > 1 {
        Opening::Top
    } else {
        Opening::Whole
    };
    let board = use_board(screen.clone(), "Components of GPF(S)", opening);
    use_effect_with((screen.clone(), app.selection.clone()), {
        let (board, subject) = (board.clone(), app.subject.clone());
        move |(_, selection)| {
            let shares = subject.gpf.shares(&selection.set);
            board.with(|board| board.select_components(&selection.set, &shares));
        }
    });
    html! {
        <div class="pane" id="gpf" style={format!("--share:{share:.1}%")}>
            <div class="pane-head">
                <h2>{math("[$GPF(S)$|GPF]")}</h2>
                <span class="hint">{math(format!("[$κ$|kappa] $= {}$", app.subject.gpf.kappa()))}</span>
            </div>
            <div class="stage" ref={stage}>
                {board_host(app, &board)}
                if screen.is_none() {
                    {unfinished(&run, "Drawing…", "Not drawn.")}
                }
            </div>
            if let Some(screen) = &screen {
                {note(screen)}
            }
            <div class="pane-foot">
                {zoom_buttons(&board, " (GPF)")}
            </div>
        </div>
    }
}
