//! What the state marks on a board, and what clicks, keys and hovering on it mean.

use crate::board::{Board, Mark, gestures::Slot};
use crate::browser::{closest, number_at};
use crate::state::{Action, Tab};
use crate::ui::App;
use web_sys::SvgElement;
use yew::prelude::*;

/// A triangle that is pointed at; else the parts of Algorithm 5.1 in its tab; else a broken cover.
pub fn marks(app: &App) -> impl Fn(u32) -> Option<Mark> {
    let (triangle, broken) = (app.pointed, app.selection.verdict.broken_cover);
    let choices = (app.tab == Tab::Algorithm)
        .then(|| app.s().choices(&app.selection.set))
        .flatten();
    move |x| {
        let (kind, text) = match (triangle, &choices, broken) {
            (Some(t), ..) if x == t.p => ("triangle", if x == t.x { "P = x" } else { "P" }),
            (Some(t), ..) if x == t.x => ("triangle", "x"),
            (Some(t), ..) => (x == t.conjugate_y()).then_some(("triangle", "F−y"))?,
            (_, Some(c), _) if c.g.contains(x) => ("g", "G"),
            (_, Some(c), _) if c.b1.contains(x) => {
                ("b1", if c.b2.contains(x) { "B₁₂" } else { "B₁" })
            }
            (_, Some(c), _) => {
                if c.b2.contains(x) {
                    ("b2", "B₂")
                } else {
                    ("z", "Z")
                }
            }
            _ => broken
                .filter(|&(_, y)| x == y)
                .map(|_| ("broken", "missing"))?,
        };
        Some((x, kind, text))
    }
}

/// Focusing fires events, so the board must be free by then.
pub fn focus(slot: &Slot, find: impl FnOnce(&mut Board) -> Option<SvgElement>) -> bool {
    let element = slot.borrow_mut().as_mut().and_then(find);
    element.is_some_and(|element| element.focus().is_ok())
}

fn action_at(app: &App, event: &Event, alone: bool) -> Option<Action> {
    let component_of = |p| {
        app.subject
            .gpf
            .components()
            .iter()
            .position(|component| component.binary_search(&p).is_ok())
    };
    let component = number_at(event, "data-component")
        .map(|index| index as usize)
        .or_else(|| component_of(number_at(event, "data-vertex")?));
    number_at(event, "data-element")
        .map(|x| Action::Toggle { x, alone })
        .or(component.map(Action::ToggleComponent))
}

pub fn on_click(app: &App, slot: &Slot) -> Callback<MouseEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: MouseEvent| {
        let ends_drag = event.detail() > 0 && closest(&event, "[data-dragged]").is_some();
        let Some(action) = action_at(&app, &event, event.shift_key()).filter(|_| !ends_drag) else {
            return;
        };
        if let Action::Toggle { x, .. } = action {
            focus(&slot, |board| board.start_from(x));
        }
        app.send(action);
    })
}

pub fn on_key(app: &App, slot: &Slot) -> Callback<KeyboardEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: KeyboardEvent| {
        let handled = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() || event.ctrl_key() => false,
            " " | "Enter" => action_at(&app, &event, event.shift_key())
                .map(|action| app.send(action))
                .is_some(),
            key => focus(&slot, |board| {
                // Assistive technology can put the focus on any node.
                number_at(&event, "data-element").and_then(|x| board.start_from(x));
                board.step(key, app.s().void())
            }),
        };
        if handled {
            event.prevent_default();
        }
    })
}

pub fn on_hover(app: &App, slot: &Slot) -> Callback<PointerEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: PointerEvent| {
        let hovered = number_at(&event, "data-element").filter(|_| event.pointer_type() != "touch");
        let after = hovered.map(|x| app.toggled(x, event.shift_key()));
        for board in slot.borrow_mut().iter_mut() {
            board.preview(after.as_ref().map(|after| (&app.selection.set, after)));
            board.trace_edges_at(number_at(&event, "data-n"));
        }
    })
}
