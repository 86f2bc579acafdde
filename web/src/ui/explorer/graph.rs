//! The pane with GPF(S).

use super::drawing::use_drawing;
use super::interaction::board_host;
use super::legend::note;
use crate::board::{Drawing, Opening, Paint, use_board};
use crate::state::Shared;
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::widgets::{unfinished, use_size, zoom_buttons};
use antiatom_diagram::{Figure, Point, PosetOptions};
use yew::prelude::*;

/// The room in pixels that an inset is laid out for. Its own size follows from the layout.
const INSET_ROOM: [u32; 2] = [176, 216];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Its percentage of the stage's width. With none it is an inset, as high as its drawing.
    pub share: Option<f64>,
}

#[component]
pub fn Graph(Props { app, share }: &Props) -> Html {
    // A whole graph need not be drawn again when the poset moves.
    let mut options = PosetOptions::default();
    options.around = app
        .drawing
        .around
        .filter(|_| !antiatom_diagram::gpf_is_whole(app.s()));
    let stage = use_node_ref();
    let size = use_size(&stage);
    let size = share.map_or(Some(INSET_ROOM), |_| size);
    let (screen, run) = use_drawing(&app.subject, Figure::Gpf, options, size);
    let opening = if share.is_some() && app.subject.gpf.kappa() > 1 {
        Opening::Top
    } else {
        Opening::Whole
    };
    let shares = use_memo(app.selection.clone(), |selection| {
        Shared::new(app.subject.gpf.shares(&selection.set))
    });
    let drawing = Drawing {
        name: "Components of GPF(S)",
        subject: app.subject.clone(),
        screen: screen.clone(),
        opening,
    };
    let paint = Paint {
        selection: Some(app.selection.clone()),
        shares: Some(Shared::clone(&shares)),
        ..Paint::default()
    };
    let board = use_board(drawing, paint);
    let style = match share {
        Some(share) => format!("--share:{share:.1}%"),
        None => {
            let Point { x, y } = screen
                .as_ref()
                .map(|screen| screen.size)
                .unwrap_or_default();
            format!("--width:{x:.0};--height:{y:.0}")
        }
    };
    html! {
        <div class="pane" id="gpf" {style}>
            <div class="pane-head">
                <h2>{math("[$GPF(S)$|GPF]")}</h2>
                <span class="hint">{math(format!("[$κ$|kappa] $= {}$", app.subject.gpf.kappa()))}</span>
            </div>
            <div class="stage" ref={stage}>
                {board_host(app, &board)}
                if share.is_none() {
                    {zoom_buttons(&board, " (GPF)", false)}
                }
                if screen.is_none() {
                    {unfinished(&run, "Drawing…", "Not drawn.")}
                }
            </div>
            if let Some(screen) = &screen {
                {note(screen)}
            }
            if share.is_some() {
                <div class="pane-foot">
                    {zoom_buttons(&board, " (GPF)", false)}
                </div>
            }
        </div>
    }
}
