//! The guide: shades that show how likely each element is, and dots on the clicks that succeed.

use crate::board::{GuidePaint, Holding};
use crate::jobs::guide::{Guide, Holders};
use crate::jobs::{JobError, Run, Status, use_job};
use crate::state::Shared;
use crate::ui::app::App;
use crate::ui::math::{grouped, math};
use crate::ui::widgets::{button, setting, unfinished};
use antiatom::StopReason;
use antiatom::{BigUint, NumberSet};
use antiatom_diagram::Screen;
use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// After a click the old shades stay this long, so that a quick answer replaces them without a flash.
const LINGER_MS: u32 = 250;

/// A tooltip gives a count with more bits than this only as a percentage.
const LONGEST_TOLD_BITS: u64 = 50;

/// What the guide paints on the poset, and its legend.
#[hook]
pub fn use_guide(app: &App, screen: &Option<Shared<Screen>>) -> (GuidePaint, Html) {
    let is_on = app.guide && !app.s().void().elements().is_empty();
    let drawn = use_memo((screen.clone(), is_on), |(screen, _)| {
        let places = screen.as_ref().filter(|_| is_on)?.places.iter();
        Some(places.map(|place| place.label).collect::<Rc<[u32]>>())
    });
    let insisted = use_state(|| None);
    let run = use_job((*drawn).clone().map(|drawn| Guide {
        generators: app.subject.generators.clone(),
        selected: app.selection.selected(),
        free: app.free,
        drawn,
        has_no_time_limit: insisted.as_ref() == Some(&app.selection),
    }));
    let numbers = use_memo(run.output.clone(), |holders| {
        let holdings = holdings(holders.as_ref()?, drawn.as_deref()?, &app.selection.set);
        Some(Shared::new(holdings))
    });
    let shades = use_lingering(app, (*numbers).clone());
    if !is_on {
        return Default::default();
    }
    let paint = GuidePaint {
        landings: run.progress.clone(),
        numbers: (*numbers).clone(),
        shades,
    };
    let insist = setting(&insisted, Some(app.selection.clone()));
    let legend = html! {
        <div class="legend guide" data-testid="guide">
            <span>
                <i class="swatch landing" />
                {"lands on an associated set"}
            </span>
            {shading(&run, insist)}
        </div>
    };
    (paint, legend)
}

/// The guide's counts. While new ones are computed, it returns the previous ones for [`LINGER_MS`].
#[hook]
fn use_lingering(
    app: &App,
    holdings: Option<Shared<Vec<Holding>>>,
) -> Option<Shared<Vec<Holding>>> {
    let last = use_memo(app.subject.clone(), |_| RefCell::new(None));
    let redraw = use_force_update();
    if holdings.is_some() {
        last.replace(holdings.clone());
    }
    use_effect_with(holdings.is_none() && last.borrow().is_some(), {
        let last = last.clone();
        move |&is_stale| {
            let clear = move || {
                last.take();
                redraw.force_update();
            };
            let timer = is_stale.then(|| Timeout::new(LINGER_MS, clear));
            move || drop(timer)
        }
    });
    last.borrow().clone()
}

fn shading(run: &Run<Guide>, insist: Callback<MouseEvent>) -> Html {
    match run.status {
        Status::Ended(JobError::GaveUp(StopReason::TimeLimit)) => html! {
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
