//! The Young diagrams of T and T*.

use super::Props;
use crate::board::{BoardHandle, Drawing, Opening, Paint, use_board};
use crate::state::listing::{Body, Listing};
use crate::state::{Action, Shared, Shown};
use crate::ui::app::App;
use crate::ui::math::{counted, math, with_numbers};
use crate::ui::widgets::{judged, listed, zoom_buttons};
use antiatom::NumberSet;
use antiatom_diagram::young;
use yew::prelude::*;

/// The rest of the line takes the room of this many digits: beside the partition, and beside the hooks.
const BESIDE_PARTS: usize = 18;
const BESIDE_HOOKS: usize = 38;

/// Hooks that would have less room than this go on to a second line.
const MIN_FOR_HOOKS: usize = 18;

/// How far an arrow key moves the diagram, in pixels.
const KEY_STEP: f64 = 60.0;

#[component]
pub fn Partitions(Props { app, room }: &Props) -> Html {
    let shows_dual = app.shown == Shown::Dual;
    let name = if shows_dual { "T*" } else { "T" };
    let shown = use_memo((app.selection.clone(), shows_dual), |(selection, _)| {
        let t = app.s().with(&selection.set);
        let set = if shows_dual { t.dual() } else { t };
        (Shared::new(young(&set).screen()), set)
    });
    let (screen, set) = &*shown;
    let drawing = Drawing {
        name: "Cells",
        subject: app.subject.clone(),
        screen: Some(screen.clone()),
        opening: Opening::Shape,
    };
    let board = use_board(drawing, Paint::default());
    let chooser = |shown: Shown, name: &str| {
        let is_pressed = shows_dual == (shown == Shown::Dual);
        html! {
            <button type="button" class="square" aria-pressed={is_pressed.to_string()} onclick={app.on(Action::ShowSet(shown))}>
                {math(name)}
            </button>
        }
    };
    let partition = Listing::new(format!("λ({name})"), Body::Partition(set.partition()));
    html! {
        <>
            <p data-testid="partition">
                {math(format!("[$λ({name})$|partition] $=$ "))}
                {listed(&app.sender(), partition, room.saturating_sub(BESIDE_PARTS))}
                {math(format!(", {}", counted(set.partition_size(), "cell")))}
            </p>
            <div class="young pane">
                <div class="choosers">
                    {chooser(Shown::T, "$T$")}
                    {chooser(Shown::Dual, "$T*$")}
                    {zoom_buttons(&board, " (Young diagram)", true)}
                </div>
                <div class="stage">
                    <div
                        class="board"
                        ref={board.host.clone()}
                        role="img"
                        aria-label={format!("The Young diagram of {name}")}
                        tabindex="0"
                        onkeydown={panning(&board)}
                    />
                    if !screen.places.is_empty() {
                        <p class="hint zoom-hint">{"Zoom in for hooks"}</p>
                    }
                </div>
            </div>
            <div data-testid="hooks">
                {hooks(app, room.saturating_sub(BESIDE_HOOKS).max(MIN_FOR_HOOKS))}
                if let Some(note) = &screen.note {
                    <p class="hint">{math(with_numbers(note))}</p>
                }
            </div>
        </>
    }
}

fn panning(board: &BoardHandle) -> Callback<KeyboardEvent> {
    let board = board.clone();
    Callback::from(move |event: KeyboardEvent| {
        let by = match event.key().as_str() {
            "ArrowLeft" => [KEY_STEP, 0.0],
            "ArrowRight" => [-KEY_STEP, 0.0],
            "ArrowUp" => [0.0, KEY_STEP],
            "ArrowDown" => [0.0, -KEY_STEP],
            _ => return,
        };
        event.prevent_default();
        board.with(|board| board.pan(by));
    })
}

/// The verdict once more, in terms of hook lengths.
fn hooks(app: &App, room: usize) -> Html {
    let Some(atoms) = &app.selection.atoms else {
        return html! { <p>{"The hook set is too large to compute here."}</p> };
    };
    let line = |holds, words: &str, name: &str, set: &NumberSet| {
        let content = html! {
            <>
                {math(words)}
                {listed(&app.sender(), Listing::set(name, set), room)}
            </>
        };
        judged(holds, content)
    };
    html! {
        <>
            if atoms.extra.is_empty() && atoms.lost.is_empty() {
                {line(true, "The [hook lengths|hook length] are exactly the gaps of $S$: ", "gaps", app.s().gaps())}
            }
            if !atoms.extra.is_empty() {
                {line(false, "These gaps of $S$ are no [hook length]: ", "A(T) ∖ S", &atoms.extra)}
            }
            if !atoms.lost.is_empty() {
                {line(false, "These [hook lengths|hook length] are no gaps of $S$: ", "S ∖ A(T)", &atoms.lost)}
            }
        </>
    }
}
