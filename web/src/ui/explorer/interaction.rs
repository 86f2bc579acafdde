//! What clicks, keys and hovering on a board mean.

use crate::board::BoardHandle;
use crate::browser::{closest, number_at};
use crate::state::Action;
use crate::ui::app::App;
use yew::prelude::*;

/// The element that holds a board, with its handlers.
pub fn board_host(app: &App, board: &BoardHandle) -> Html {
    let onhover = on_hover(app, board);
    html! {
        <div
            class="board"
            ref={board.host.clone()}
            onclick={on_click(app)}
            onkeydown={on_key(app, board)}
            onpointerover={onhover.clone()}
            onpointerleave={onhover}
        />
    }
}

fn action_at(app: &App, event: &Event, alone: bool) -> Option<Action> {
    if let Some(x) = number_at(event, "data-element") {
        return Some(Action::Toggle { x, alone });
    }
    if let Some(index) = number_at(event, "data-component") {
        return Some(Action::ToggleComponent(index as usize));
    }
    let p = number_at(event, "data-vertex")?;
    let mut components = app.subject.gpf.components().iter();
    let index = components.position(|component| component.binary_search(&p).is_ok())?;
    Some(Action::ToggleComponent(index))
}

fn on_click(app: &App) -> Callback<MouseEvent> {
    let app = app.clone();
    Callback::from(move |event: MouseEvent| {
        let ends_drag = event.detail() > 0 && closest(&event, "[data-dragged]").is_some();
        if let Some(action) = action_at(&app, &event, event.shift_key()).filter(|_| !ends_drag) {
            app.send(action);
        }
    })
}

fn on_key(app: &App, board: &BoardHandle) -> Callback<KeyboardEvent> {
    let (app, board) = (app.clone(), board.clone());
    Callback::from(move |event: KeyboardEvent| {
        if event.alt_key() || event.meta_key() || event.ctrl_key() {
            return;
        }
        let handled = match event.key().as_str() {
            " " | "Enter" => {
                let action = action_at(&app, &event, event.shift_key());
                action.map(|action| app.send(action)).is_some()
            }
            key => board.focus(|board| {
                // Assistive technology can put the focus on any node.
                if let Some(x) = number_at(&event, "data-element") {
                    board.start_from(x);
                }
                let stop = board.step(key, app.s().void())?;
                let element = stop.get_attribute("data-element");
                board.trace_edges_at(element.and_then(|x| x.parse().ok()));
                Some(stop)
            }),
        };
        if handled {
            event.prevent_default();
            board.with(|board| board.show_focus_ring(true));
        }
    })
}

fn on_hover(app: &App, board: &BoardHandle) -> Callback<PointerEvent> {
    let (app, board) = (app.clone(), board.clone());
    Callback::from(move |event: PointerEvent| {
        let now = &app.selection.set;
        let hovered = number_at(&event, "data-element").filter(|_| event.pointer_type() != "touch");
        let after = hovered.map(|x| app.toggled(x, event.shift_key()));
        board.with(|board| {
            board.preview(now, after.as_ref().unwrap_or(now));
            board.trace_edges_at(number_at(&event, "data-n"));
        });
    })
}
