//! Getting a figure laid out for the pane that shows it.

use crate::jobs::draw::Draw;
use crate::jobs::{Run, use_job};
use crate::state::{Shared, Subject};
use antiatom::Semigroup;
use antiatom_diagram::{Figure, Point, PosetOptions, Screen};
use yew::prelude::*;

/// A figure within these limits is laid out at once, so that it does not flicker; any other in a worker.
const SMALL_ELEMENTS: usize = 60;
const SMALL_COVERS: u64 = 100;
const SMALL_TYPE: usize = 24;
const SMALL_FROBENIUS: i64 = 1 << 20;

/// The pane's size is rounded down to a multiple of a step, so that a resize does not cause a new
/// layout for every pixel. A large figure depends only on the pane's shape, so its step is coarser.
const FINE_STEP: u32 = 8;
const COARSE_STEP: u32 = 100;

/// The margin in pixels that the camera leaves round a fitted drawing.
const BORDER: u32 = 8;

fn is_small(s: &Semigroup, figure: Figure) -> bool {
    let void = s.void();
    match figure {
        Figure::Poset => {
            void.elements().len() <= SMALL_ELEMENTS && void.cover_count() <= SMALL_COVERS
        }
        _ => s.semigroup_type() <= SMALL_TYPE && s.frobenius() < SMALL_FROBENIUS,
    }
}

/// The figure, laid out for a pane of this size. While a resize is worked on, the last layout stays.
#[hook]
pub fn use_drawing(
    subject: &Shared<Subject>,
    figure: Figure,
    options: PosetOptions,
    pane: Option<[u32; 2]>,
) -> (Option<Shared<Screen>>, Run<Draw>) {
    let (is_small, step) = *use_memo((subject.clone(), figure), |(subject, figure)| {
        let is_large = subject.s.void().elements().len() > Screen::MAX_LABELLED;
        let step = if is_large { COARSE_STEP } else { FINE_STEP };
        (is_small(&subject.s, *figure), step)
    });
    let room = pane.map(|size| {
        let [x, y] = size.map(|side| f64::from((side.saturating_sub(BORDER) / step).max(1) * step));
        Point { x, y }
    });
    let draw = room.map(|room| Draw {
        generators: subject.generators.clone(),
        figure,
        options,
        room,
    });
    let at_once = use_memo((subject.clone(), options, room), |_| {
        let draw = draw.as_ref().filter(|_| is_small)?;
        Some(Shared::new(draw.screen(&subject.s)))
    });
    let run = use_job(draw.filter(|_| !is_small));
    let latest = use_memo((subject.clone(), options), |_| {
        std::cell::RefCell::new(None)
    });
    if let Some(screen) = at_once.as_ref().as_ref().or(run.output.as_ref()) {
        latest.replace(Some(screen.clone()));
    }
    let screen = latest.borrow().clone();
    (screen, run)
}
