//! The pane with the void poset.

use super::drawing::use_drawing;
use super::guide::GuideBar;
use super::interaction::board_host;
use super::legend;
use super::toolbar::toolbar;
use crate::board::{BoardHandle, Opening, use_board};
use crate::jobs::draw::Figure;
use crate::state::{Action, Pointed, Shared, Tab};
use crate::ui::app::{App, Props};
use crate::ui::math::math;
use crate::ui::tabs::zone_of;
use crate::ui::widgets::{Jump, unfinished, use_size, zoom_buttons};
use antiatom::Semigroup;
use antiatom_diagram::{Reasons, Screen};
use yew::prelude::*;

#[component]
pub fn Poset(Props { app }: &Props) -> Html {
    let stage = use_node_ref();
    let size = use_size(&stage);
    let (screen, run) = use_drawing(&app.subject, Figure::poset(app.drawing), size);
    let board = use_board(screen.clone(), "Elements of the void", Opening::Whole);
    let reasons = use_memo(app.selection.clone(), |selection| {
        Reasons::of(app.s(), &selection.verdict)
    });
    use_marks(app, &board, &screen, &reasons);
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
            if app.guide && !is_empty {
                <GuideBar app={app.clone()} board={board.clone()} screen={screen.clone()} />
            }
            if let Some(screen) = &screen {
                {legend::generators(screen)}
                {legend::note(screen)}
            }
            <div class="pane-foot" hidden={is_empty}>
                {legend::marks(&reasons)}
                <span>
                    <Jump key={format!("{:.4}", app.s())} label="Find element" go={find} />
                </span>
                {zoom_buttons(&board, "")}
            </div>
        </div>
    }
}

/// Shows the selection, and over it what is pointed at; or else Algorithm 5.1 in its tab; or else the reasons.
#[hook]
fn use_marks(app: &App, board: &BoardHandle, screen: &Option<Shared<Screen>>, reasons: &Reasons) {
    let shows_algorithm = app.tab == Tab::Algorithm;
    let key = (
        screen.clone(),
        app.selection.clone(),
        app.pointed,
        shows_algorithm,
    );
    let (app, board, reasons) = (app.clone(), board.clone(), reasons.clone());
    use_effect_with(key, move |_| {
        let (s, set) = (app.s(), &app.selection.set);
        let choices = (shows_algorithm && app.pointed.is_none()).then(|| s.choices(set));
        let choices = choices.flatten();
        board.with(|board| {
            board.select(set);
            board.name_reasons(&reasons);
            board.draw_zones(|x| Some(zone_of(choices.as_ref()?, x)));
            board.draw_reasons(match app.pointed {
                Some(Pointed::Triangle(t)) => Reasons::of_triangle(t, t.is_satisfied_by(set)),
                Some(Pointed::Condition(condition)) => Reasons::of_condition(s, &condition),
                None if choices.is_some() => Reasons::default(),
                None => reasons,
            });
        });
    });
}

/// The handler of "Find element". Where a diagram is partial, it is first drawn round that element.
#[hook]
fn use_finder(
    app: &App,
    board: &BoardHandle,
    screen: &Option<Shared<Screen>>,
) -> Callback<String, Option<String>> {
    let is_awaited = use_mut_ref(|| false);
    use_effect_with(screen.clone(), {
        let (board, is_awaited, around) = (board.clone(), is_awaited.clone(), app.drawing.around);
        move |screen| {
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
