//! The pane with the void poset.

use super::drawing::use_drawing;
use super::guide::use_guide;
use super::interaction::board_host;
use super::legend;
use super::toolbar::toolbar;
use crate::board::{BoardHandle, Drawing, Opening, Paint, use_board};
use crate::state::{Action, Pointed, Shared, Tab};
use crate::ui::app::{App, Props};
use crate::ui::math::math;
use crate::ui::widgets::{Jump, unfinished, use_size, zoom_buttons};
use antiatom::Semigroup;
use antiatom_diagram::{Figure, Reasons, Screen};
use yew::prelude::*;

#[component]
pub fn Poset(Props { app }: &Props) -> Html {
    let stage = use_node_ref();
    let size = use_size(&stage);
    let (screen, run) = use_drawing(&app.subject, Figure::Poset, app.drawing, size);
    let (guide, guide_bar) = use_guide(app, &screen);
    let mut paint = use_paint(app);
    paint.guide = guide;
    let drawing = Drawing {
        name: "Elements of the void",
        subject: app.subject.clone(),
        screen: screen.clone(),
        opening: Opening::Whole,
    };
    let board = use_board(drawing, paint.clone());
    let find = use_finder(app, &board, &screen);
    let is_empty = app.s().void().elements().is_empty();
    html! {
        <div class="pane" id="poset">
            {toolbar(app, size.map(|[width, _]| width))}
            <div class="stage" ref={stage}>
                {board_host(app, &board)}
                if is_empty {
                    {nothing_to_draw(app.s())}
                } else if screen.is_none() {
                    {unfinished(&run, "Drawing…", "Not drawn.")}
                }
            </div>
            {guide_bar}
            if let Some(screen) = &screen {
                {legend::generators(screen)}
                {legend::note(screen)}
            }
            <div class="pane-foot" hidden={is_empty}>
                {legend::marks(paint.marks.as_deref())}
                <span>
                    <Jump key={format!("{:.4}", app.s())} label="Find element" go={find} />
                </span>
                {zoom_buttons(&board, "", app.embed)}
            </div>
        </div>
    }
}

/// What the poset shows: the selection, and one set of marks. Those are for the row that is pointed at,
/// or else for Algorithm 5.1 if its tab is open, or else for the verdict.
#[hook]
fn use_paint(app: &App) -> Paint {
    let s = app.s();
    let reasons = use_memo(app.selection.clone(), |selection| {
        Shared::new(Reasons::of(s, &selection.verdict))
    });
    let shows_algorithm = app.tab == Tab::Algorithm;
    let choices = use_memo(
        (app.selection.clone(), shows_algorithm),
        |(selection, _)| {
            shows_algorithm
                .then(|| s.choices(&selection.set))?
                .map(Shared::new)
        },
    );
    let pointed = use_memo(
        (app.selection.clone(), app.pointed),
        |(selection, pointed)| {
            Some(Shared::new(match (*pointed)? {
                Pointed::Triangle(t) => Reasons::of_triangle(t, t.is_satisfied_by(&selection.set)),
                Pointed::Condition(condition) => Reasons::of_condition(s, &condition),
            }))
        },
    );
    let (marks, choices) = match (&*pointed, &*choices) {
        (Some(pointed), _) => (Some(pointed.clone()), None),
        (_, Some(choices)) => (None, Some(choices.clone())),
        _ => (Some(Shared::clone(&reasons)), None),
    };
    Paint {
        selection: Some(app.selection.clone()),
        reasons: Some(Shared::clone(&reasons)),
        marks,
        choices,
        ..Paint::default()
    }
}

/// The handler of "Find element". Where a diagram is partial, it is first drawn round that element.
#[hook]
fn use_finder(
    app: &App,
    board: &BoardHandle,
    screen: &Option<Shared<Screen>>,
) -> Callback<String, Option<String>> {
    let is_awaited = use_mut_ref(|| false);
    // A new layout of the same figure keeps its view, so only the first counts.
    let figure = (app.subject.clone(), app.drawing.around, screen.is_some());
    use_effect_with(figure, {
        let (board, is_awaited, screen) = (board.clone(), is_awaited.clone(), screen.clone());
        move |&(_, around, _)| {
            let Some(screen) = screen else { return };
            // A neighbourhood opens on its centre, which takes the focus only if it was just asked for.
            let was_asked = is_awaited.take();
            let centre = around.or(screen.places.last().map(|place| place.label));
            if let Some(x) = centre.filter(|_| was_asked || screen.note.is_some()) {
                board.focus(|board| board.jump_to(x).filter(|_| was_asked));
            }
        }
    });
    let (app, board) = (app.clone(), board.clone());
    let is_whole = screen.as_ref().is_some_and(|screen| screen.note.is_none());
    Callback::from(move |digits: String| {
        let void = app.s().void().elements();
        let Some(x) = digits.parse().ok().filter(|&x| void.contains(x)) else {
            return Some("That number is not in the void.".into());
        };
        if is_whole && antiatom_diagram::gpf_is_whole(app.s()) || app.drawing.around == Some(x) {
            board.focus(|board| board.jump_to(x));
        } else {
            is_awaited.replace(true);
            let mut options = app.drawing;
            options.around = Some(x);
            app.send(Action::Draw(options));
        }
        None
    })
}

fn nothing_to_draw(s: &Semigroup) -> Html {
    let reason = match s.frobenius() {
        -1 => "$S$ is all of $ℕ$. It has no gaps".into(),
        f => format!("$S$ is [symmetric]: of $x$ and ${f} − x$, one is always in $S$"),
    };
    let rest = "So its [void] is empty, and the only set associated to $S$ is $S$ itself.";
    html! {
        <p class="empty">
            <span>{math(format!("{reason}. {rest}"))}</span>
        </p>
    }
}
