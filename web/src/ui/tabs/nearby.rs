//! The semigroups one step from S.

use super::Props;
use crate::jobs::nearby::{Nearby, Neighbour, Step};
use crate::jobs::use_job;
use crate::state::Action;
use crate::state::listing::{Body, Listing};
use crate::ui::app::App;
use crate::ui::math::{about, math};
use crate::ui::widgets::{button, listed, unfinished, use_pages};
use antiatom::Semigroup;
use std::rc::Rc;
use yew::prelude::*;

const STEPS_PER_PAGE: usize = 12;

/// The button and the count of a row take the room of this many digits.
const BESIDE_GENERATORS: usize = 26;

#[component]
pub fn Neighbours(Props { app, room }: &Props) -> Html {
    let steps = use_memo(app.subject.clone(), |subject| {
        let up = subject.s.special_gaps().into_iter().rev().map(Step::Add);
        let down = subject.generators.iter().copied().map(Step::Remove);
        up.chain(down).collect::<Vec<_>>()
    });
    let (shown, pager) = use_pages(app.subject.clone(), steps.len(), STEPS_PER_PAGE);
    let steps = &steps[shown];
    let run = use_job(Some(Nearby {
        generators: app.subject.generators.clone(),
        steps: steps.to_vec(),
    }));
    let found = run.output.as_deref().or(run.progress.as_deref());
    let neighbours = found.map_or(&[][..], Vec::as_slice);
    html! {
        <>
            <p class="hint">
                {math("Add a [special gap], or remove a [generator]. Undo or Back returns.")}
            </p>
            <ul class="rows nearby" data-testid="nearby">
                for (&step, neighbour) in steps.iter().zip(neighbours) {
                    {row(app, step, neighbour, run.is_running(), room.saturating_sub(BESIDE_GENERATORS))}
                }
            </ul>
            {unfinished(&run, "Counting…", "Stopped.")}
            {pager}
        </>
    }
}

fn row(app: &App, step: Step, neighbour: &Neighbour, is_counting: bool, room: usize) -> Html {
    let name = match step {
        Step::Add(p) => format!("S ∪ {{{p}}}"),
        Step::Remove(x) => format!("S ∖ {{{x}}}"),
    };
    let label = format!("${name}$");
    let generators = match &neighbour.generators {
        Ok(generators) => generators,
        Err(cause) => {
            return html! {
                <li>
                    <span>{math(label)}</span>
                    <span class="hint">{format!("Cannot be opened: {cause}.")}</span>
                </li>
            };
        }
    };
    let digits = neighbour.count.as_ref().map(ToString::to_string);
    let count = match digits.as_deref().map(about) {
        Some(('=', number)) if number == "1" => "$1$ set".into(),
        Some(('=', number)) => format!("${number}$ sets"),
        Some((_, number)) => format!("about ${number}$ sets"),
        None if is_counting => "counting…".into(),
        None => "open it to count".into(),
    };
    let listing = Listing::new(name, Body::Generators(generators.clone()));
    html! {
        <li data-value={digits}>
            {button(&label, open(app, generators.clone()))}
            <span class="set">{listed(&app.sender(), listing, room)}</span>
            <span>{math(count)}</span>
        </li>
    }
}

/// The worker has built this semigroup, and found it within the page's limits.
fn open(app: &App, generators: Rc<[u32]>) -> Callback<MouseEvent> {
    let sender = app.sender();
    Callback::from(move |_| {
        if let Ok(s) = Semigroup::from_generators(generators.iter().map(|&g| g.into())) {
            sender.send(Action::Load(s.into()));
        }
    })
}
