//! One figure on its board: its layout and its controls.

use super::interaction::{focus, marks, on_click, on_hover, on_key};
use crate::board::Board;
use crate::board::gestures::{Gestures, Slot};
use crate::jobs::{
    Run,
    draw::{Draw, Drawing, Figure},
    use_job,
};
use crate::state::{Action, Shared, Tab};
use crate::ui::App;
use crate::ui::widgets::{Jump, unfinished};
use std::rc::Rc;
use web_sys::Element;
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
fn use_drawing(app: &App, figure: Figure) -> (Option<Shared<Rc<Drawing>>>, Run<Draw>) {
    let small = use_memo((app.subject.clone(), figure), |(subject, figure)| {
        let is_small = match figure {
            Figure::Poset { .. } => {
                subject.s.void().elements().len() <= 60 && subject.s.void().cover_count() <= 100
            }
            Figure::Gpf { .. } => {
                subject.s.semigroup_type() <= 24 && subject.s.frobenius() < 1 << 20
            }
        };
        is_small.then(|| Rc::new(Drawing::from(figure.scene(&subject.s))))
    });
    let job = use_job(small.is_none().then(|| Draw {
        generators: app.subject.generators.clone(),
        figure,
    }));
    let drawing = match &job.output {
        Some(drawing) => Some(Rc::clone(drawing)),
        _ => (*small).clone(),
    };
    let shared = use_memo((app.subject.clone(), figure, drawing.is_some()), |_| {
        drawing.map(Shared::new)
    });
    ((*shared).clone(), job)
}

#[component]
pub fn Pane(
    Props {
        app,
        figure,
        title,
        children,
    }: &Props,
) -> Html {
    let is_poset = matches!(figure, Figure::Poset { .. });
    let (drawing, job) = use_drawing(app, *figure);
    let (host, slot): (_, Slot) = (use_node_ref(), use_mut_ref(|| None));
    let (awaited, around) = (use_mut_ref(|| false), app.drawing.around);

    let (element, board, jump) = (host.clone(), slot.clone(), awaited.clone());
    use_effect_with(drawing.clone(), move |drawing| {
        let host: Option<Element> = element.cast();
        host.iter().for_each(|host| host.set_inner_html(""));
        let name = if is_poset {
            "Elements of the void"
        } else {
            "Components of GPF(S)"
        };
        board.replace(
            host.clone()
                .zip(drawing.as_ref())
                .map(|(host, drawing)| Board::new(host, Rc::clone(drawing), name)),
        );
        // A neighbourhood opens on its centre, which takes the focus only if it was just asked for.
        let asked = drawing.is_some() && jump.take();
        let partial = drawing
            .as_ref()
            .filter(|drawing| is_poset && (asked || drawing.note.is_some()));
        if let Some(x) =
            partial.and_then(|drawing| around.or(drawing.places.last().map(|place| place.0)))
        {
            focus(&board, |board| board.jump_to(x).filter(|_| asked));
        }
        let gestures = host.and_then(|host| Gestures::listen(&host, &board));
        move || drop(gestures)
    });
    let (state, board) = (app.clone(), slot.clone());
    use_effect_with(
        (
            drawing.clone(),
            app.selection.clone(),
            app.pointed,
            app.tab == Tab::Algorithm,
        ),
        move |_| {
            for board in board.borrow_mut().iter_mut() {
                board.select(&state.selection.set, || {
                    state.subject.gpf.shares(&state.selection.set)
                });
                if is_poset {
                    board.mark(marks(&state));
                    board.trace_broken(state.selection.verdict.broken_cover);
                }
            }
        },
    );

    let control = |key: &'static str, label: &'static str, name: &str, act: fn(&mut Board)| {
        let (slot, name) = (
            slot.clone(),
            format!("{name}{}", if is_poset { "" } else { " (GPF)" }),
        );
        html! { <button type="button" data-key={key} aria-label={name} onclick={move |_| slot.borrow_mut().iter_mut().for_each(act)}>{label}</button> }
    };
    let (state, board, shown) = (app.clone(), slot.clone(), drawing.clone());
    let go = move |digits: String| {
        let Some(x) = digits
            .parse()
            .ok()
            .filter(|&x| state.s().void().elements().contains(x))
        else {
            return Some("That number is not in the void.".into());
        };
        let is_whole = shown.as_ref().is_some_and(|drawing| drawing.note.is_none());
        if is_whole && antiatom_diagram::gpf_is_whole(state.s()) || state.drawing.around == Some(x)
        {
            focus(&board, |board| board.jump_to(x));
        } else {
            awaited.replace(true);
            let mut options = state.drawing;
            options.around = Some(x);
            state.send(Action::Draw(options));
        }
        None
    };
    let (onclick, onkeydown, onpointerover) = (
        on_click(app, &slot),
        on_key(app, &slot),
        on_hover(app, &slot),
    );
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
