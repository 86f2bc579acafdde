//! One figure on its board: its layout, its controls, and what clicks and keys on it mean.

use crate::board::gestures::{Gestures, Slot};
use crate::board::{Board, Mark};
use crate::browser::{closest, number_at};
use crate::jobs::{Drawing, Figure, Job, Reply, Work, use_job};
use crate::state::{Action, Shared, Tab};
use crate::ui::App;
use crate::ui::widgets::{Jump, unfinished};
use std::rc::Rc;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub figure: Figure,
    pub title: Html,
    pub children: Html,
}

/// A small figure is laid out at once, so that it does not flicker; any other in a worker.
#[hook]
fn use_drawing(app: &App, figure: Figure) -> (Option<Shared<Rc<Drawing>>>, Job) {
    let small = use_memo((app.subject.clone(), figure), |(subject, figure)| {
        let is_small = match figure {
            Figure::Poset { .. } => subject.s.void().elements().len() <= 60 && subject.s.void().cover_count() <= 100,
            Figure::Gpf { .. } => subject.s.semigroup_type() <= 24 && subject.s.frobenius() < 1 << 20,
        };
        is_small.then(|| Rc::new(Drawing::from(figure.scene(&subject.s))))
    });
    let job = use_job(small.is_none().then(|| Work::Draw(figure).on(&app.subject)));
    let drawing = match job.reply() {
        Some(Reply::Drawn(drawing)) => Some(drawing.clone()),
        _ => (*small).clone(),
    };
    let shared = use_memo((app.subject.clone(), figure, drawing.is_some()), |_| drawing.map(Shared::new));
    ((*shared).clone(), job)
}

#[component]
pub fn Pane(Props { app, figure, title, children }: &Props) -> Html {
    let is_poset = matches!(figure, Figure::Poset { .. });
    let (drawing, job) = use_drawing(app, *figure);
    let (host, slot): (_, Slot) = (use_node_ref(), use_mut_ref(|| None));
    let awaited = use_mut_ref(|| None);

    let (element, board, jump) = (host.clone(), slot.clone(), awaited.clone());
    use_effect_with(drawing.clone(), move |drawing| {
        let host: Option<Element> = element.cast();
        host.iter().for_each(|host| host.set_inner_html(""));
        let name = if is_poset { "Elements of the void" } else { "Components of GPF(S)" };
        board.replace(
            host.clone().zip(drawing.as_ref()).map(|(host, drawing)| Board::new(host, Rc::clone(drawing), name)),
        );
        if let Some(x) = jump.borrow_mut().take_if(|_| drawing.is_some()) {
            focus(&board, |board| board.jump_to(x));
        }
        let gestures = host.and_then(|host| Gestures::listen(&host, &board));
        move || drop(gestures)
    });
    let (state, board) = (app.clone(), slot.clone());
    use_effect_with((drawing.clone(), app.selection.clone(), app.pointed, app.tab == Tab::Algorithm), move |_| {
        for board in board.borrow_mut().iter_mut() {
            board.select(&state.selection.set, || state.subject.gpf.shares(&state.selection.set));
            if is_poset {
                board.mark(marks(&state));
            }
        }
    });

    let control = |key: &'static str, label: &'static str, name: &str, act: fn(&mut Board)| {
        let (slot, name) = (slot.clone(), format!("{name}{}", if is_poset { "" } else { " (GPF)" }));
        html! { <button type="button" data-key={key} aria-label={name} onclick={move |_| slot.borrow_mut().iter_mut().for_each(act)}>{label}</button> }
    };
    let (state, board, shown) = (app.clone(), slot.clone(), drawing.clone());
    let go = move |digits: String| {
        let Some(x) = digits.parse().ok().filter(|&x| state.s().void().elements().contains(x)) else {
            return Some(format!("{digits:.20} is not in the void."));
        };
        if shown.as_ref().is_some_and(|drawing| drawing.note.is_none()) || state.drawing.around == Some(x) {
            focus(&board, |board| board.jump_to(x));
        } else {
            awaited.replace(Some(x));
            let mut options = state.drawing;
            options.around = Some(x);
            state.send(Action::Draw(options));
        }
        None
    };
    let (onclick, onkeydown, onpointerover) = (on_click(app, &slot), on_key(app, &slot), on_hover(app, &slot));
    html! {
        <div class="pane" id={if is_poset { "poset" } else { "gpf" }}>
            <div class="pane-head"><h2>{title.clone()}</h2>{children.clone()}</div>
            <div class="stage">
                <div class="board" ref={host} {onclick} {onkeydown} onpointerleave={onpointerover.clone()} {onpointerover} />
                if drawing.is_none() { {unfinished(&job, "Drawing…", "Not drawn.")} }
            </div>
            <div class="legend">{drawing.as_ref().map(|drawing| legend(drawing, is_poset))}</div>
            <div class="pane-foot">
                <span class="joined">
                    {control("-", "−", "Zoom out", |board| board.zoom(1.0 / 1.5))}
                    {control("+", "+", "Zoom in", |board| board.zoom(1.5))}
                    {control("0", "Fit", "Fit", Board::fit)}
                </span>
                if is_poset { <Jump key={format!("{:.4}", app.s())} label="Find element" {go} /> }
            </div>
        </div>
    }
}

fn legend(drawing: &Drawing, is_poset: bool) -> Html {
    let entry = |(sample, text): &(String, String)| {
        let sample = Html::from_html_unchecked(
            format!(r#"<svg width="40" height="10" aria-hidden="true">{sample}</svg>"#).into(),
        );
        html! { <span>{sample}{text}</span> }
    };
    html! {
        <>
            if let Some(note) = &drawing.note { <p class="note">{note}{" Find an element to move there."}</p> }
            if is_poset {
                <span><i class="swatch pf" />{"pseudo-Frobenius"}</span>
                <span><i class="swatch selected" />{"in "}<var>{"I"}</var></span>
            }
            {Html::from_iter(drawing.legend.iter().map(entry))}
        </>
    }
}

/// A triangle that is pointed at; else the parts of Algorithm 5.1 in its tab; else a broken cover.
fn marks(app: &App) -> impl Fn(u32) -> Option<Mark> {
    let (triangle, broken) = (app.pointed, app.selection.verdict.broken_cover);
    let choices = (app.tab == Tab::Algorithm).then(|| app.s().choices(&app.selection.set)).flatten();
    move |x| {
        let (kind, text) = match (triangle, &choices, broken) {
            (Some(t), ..) if x == t.p => ("triangle", if x == t.x { "P = x" } else { "P" }),
            (Some(t), ..) if x == t.x => ("triangle", "x"),
            (Some(t), ..) => (x == t.conjugate_y()).then_some(("triangle", "F−y"))?,
            (_, Some(c), _) if c.g.contains(x) => ("g", "G"),
            (_, Some(c), _) if c.b1.contains(x) => ("b1", if c.b2.contains(x) { "B₁B₂" } else { "B₁" }),
            (_, Some(c), _) => {
                if c.b2.contains(x) {
                    ("b2", "B₂")
                } else {
                    ("z", "Z")
                }
            }
            _ => broken.filter(|&(_, y)| x == y).map(|_| ("broken", "missing"))?,
        };
        Some((x, kind, text))
    }
}

/// Focusing fires events, so the board must be free by then.
fn focus(slot: &Slot, find: impl FnOnce(&mut Board) -> Option<SvgElement>) -> bool {
    let element = slot.borrow_mut().as_mut().and_then(find);
    element.is_some_and(|element| element.focus().is_ok())
}

fn action_at(app: &App, event: &Event, alone: bool) -> Option<Action> {
    let component_of =
        |p| app.subject.gpf.components().iter().position(|component| component.binary_search(&p).is_ok());
    let component = number_at(event, "data-component")
        .map(|index| index as usize)
        .or_else(|| component_of(number_at(event, "data-vertex")?));
    number_at(event, "data-element").map(|x| Action::Toggle { x, alone }).or(component.map(Action::ToggleComponent))
}

fn on_click(app: &App, slot: &Slot) -> Callback<MouseEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: MouseEvent| {
        let ends_drag = event.detail() > 0 && closest(&event, "[data-dragged]").is_some();
        let Some(action) = action_at(&app, &event, event.shift_key()).filter(|_| !ends_drag) else { return };
        if let (Action::Toggle { x, .. }, Some(board)) = (&action, slot.borrow_mut().as_mut()) {
            board.start_from(*x);
        }
        app.send(action);
    })
}

fn on_key(app: &App, slot: &Slot) -> Callback<KeyboardEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: KeyboardEvent| {
        let handled = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() || event.ctrl_key() => false,
            " " | "Enter" => action_at(&app, &event, event.shift_key()).map(|action| app.send(action)).is_some(),
            key => focus(&slot, |board| board.step(key, app.s().void())),
        };
        if handled {
            event.prevent_default();
        }
    })
}

fn on_hover(app: &App, slot: &Slot) -> Callback<PointerEvent> {
    let (app, slot) = (app.clone(), slot.clone());
    Callback::from(move |event: PointerEvent| {
        let hovered = number_at(&event, "data-element").filter(|_| event.pointer_type() != "touch");
        let after = hovered.map(|x| app.toggled(x, event.shift_key()));
        slot.borrow_mut()
            .iter_mut()
            .for_each(|board| board.preview(after.as_ref().map(|after| (&app.selection.set, after))));
    })
}
