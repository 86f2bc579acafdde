//! The guide: shades that show how likely each element is, and dots on the clicks that succeed.

use crate::board::{BoardHandle, Holding};
use crate::jobs::guide::{Guide, Holders};
use crate::jobs::{Limit, Run, Setback, Status, use_job};
use crate::state::Shared;
use crate::ui::app::App;
use crate::ui::math::{grouped, math};
use crate::ui::widgets::{button, setting, unfinished};
use antiatom::{BigUint, NumberSet};
use antiatom_diagram::Screen;
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// After a click the old shades stay this long, so that a quick answer replaces them without a flash.
const LINGER_MS: u32 = 250;

/// Longer counts are told only as a percentage.
const LONGEST_TOLD_BITS: u64 = 50;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub board: BoardHandle,
    pub screen: Option<Shared<Screen>>,
}

#[component]
pub fn GuideBar(Props { app, board, screen }: &Props) -> Html {
    let drawn = use_memo(screen.clone(), |screen| {
        let places = &screen.as_ref()?.places;
        Some(
            places
                .iter()
                .map(|place| place.label)
                .collect::<Rc<[u32]>>(),
        )
    });
    let insisted = use_state(|| None);
    let run = use_job((*drawn).clone().map(|drawn| Guide {
        generators: app.subject.generators.clone(),
        selected: app.selection.selected(),
        free: app.free,
        drawn,
        patient: insisted.as_ref() == Some(&app.selection),
    }));
    use_effect_with((screen.clone(), run.progress.clone()), {
        let board = board.clone();
        move |(_, landings)| {
            let landings = landings.as_deref().map_or(&[][..], Vec::as_slice);
            board.with(|board| board.draw_landings(landings));
        }
    });
    use_effect_with((screen.clone(), run.output.clone()), {
        let (board, selection) = (board.clone(), app.selection.clone());
        move |(_, holders)| {
            let known = holders.as_deref().zip(drawn.as_deref());
            let holdings = known.map(|(holders, drawn)| holdings(holders, drawn, &selection.set));
            let timer = show(board, holdings);
            move || drop(timer)
        }
    });
    use_effect_with(board.clone(), |board| {
        let board = board.clone();
        move || wipe(&board)
    });
    let insist = setting(&insisted, Some(app.selection.clone()));
    html! {
        <div class="legend guide" data-testid="guide">
            <span>
                <i class="swatch landing" />
                {"lands on an associated set"}
            </span>
            {shading(&run, insist)}
        </div>
    }
}

fn shading(run: &Run<Guide>, insist: Callback<MouseEvent>) -> Html {
    match run.status {
        Status::Ended(Setback::GaveUp(Limit::Time)) => html! {
            <p class="job stopped">
                <span>{"The guide has given up."}</span>
                {button("Keep trying", insist)}
            </p>
        },
        Status::Finished => html! {
            <span>
                <i class="swatch shades" />
                <span>{math("share of the sets with $I$ that hold it")}</span>
            </span>
        },
        _ => unfinished(run, "Shading…", "Not shaded."),
    }
}

/// Returns the timer that clears the old shades, if there are no new ones yet.
fn show(board: BoardHandle, holdings: Option<Vec<Holding>>) -> Option<Timeout> {
    let is_known = holdings.is_some();
    let holdings = holdings.unwrap_or_default();
    board.with(|board| board.tell_holdings(&holdings));
    let shade = move || board.with(|board| board.shade(&holdings));
    if is_known {
        shade();
        None
    } else {
        Some(Timeout::new(LINGER_MS, shade))
    }
}

fn wipe(board: &BoardHandle) {
    board.with(|board| {
        board.draw_landings(&[]);
        board.tell_holdings(&[]);
        board.shade(&[]);
    });
}

fn holdings(holders: &Holders, drawn: &[u32], selection: &NumberSet) -> Vec<Holding> {
    let counts = drawn.iter().zip(&holders.each);
    counts
        .filter(|&(&x, _)| !selection.contains(x))
        .map(|(&x, sets)| holding(x, sets, &holders.total))
        .collect()
}

/// `total` is never 0, as the whole void is always associated.
fn holding(x: u32, sets: &BigUint, total: &BigUint) -> Holding {
    let percent = u32::try_from((sets * 200u32 + total) / (total * 2u32)).unwrap_or(100);
    let share = if total.bits() <= LONGEST_TOLD_BITS {
        format!("{} of the {}", grouped(sets), grouped(total))
    } else {
        format!("About {percent}% of the")
    };
    Holding {
        element: x,
        sets: sets.to_string(),
        shade: percent.div_ceil(10) as u8,
        tip: format!("{share} sets with this selection hold {} too", grouped(x)),
    }
}
