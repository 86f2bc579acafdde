//! The smallest partition over all associated sets.

use crate::jobs::{
    sizes::{self, SizesFound},
    use_job,
};
use crate::state::Action;
use crate::ui::Counted;
use crate::ui::chart::{Axis, Chart};
use crate::ui::math::{counted, grouped, math, plain};
use crate::ui::widgets::{button, judged, setting, unfinished};
use std::collections::BTreeMap;
use yew::prelude::*;

/// Up to this many sets the work starts by itself, and up to the second on request.
const AUTOMATIC: u64 = 5_000_000;
const MOST: u64 = 10_000_000_000;

#[component]
pub fn Sizes(Counted { app, count }: &Counted) -> Html {
    let asked = use_state(|| None);
    let sets = count
        .as_ref()
        .map(|count| u64::try_from(&**count).unwrap_or(u64::MAX));
    let runs = sets.is_some_and(|sets| sets <= AUTOMATIC || asked.as_ref() == Some(&app.subject));
    let job = use_job(runs.then(|| sizes::Sizes {
        generators: app.subject.generators.clone(),
    }));
    let own = use_memo(app.subject.clone(), |subject| {
        subject.s.as_set().partition_size()
    });
    let body = match (job.output.as_deref(), sets) {
        (
            Some(SizesFound {
                histogram,
                smallest,
            }),
            _,
        ) => {
            let least = histogram.first().map_or(*own, |bar| bar.0);
            let sentence = match smallest.is_empty() {
                true => format!(
                    "S is λ-minimal: its own partition has size {}, and none is smaller.",
                    grouped(*own)
                ),
                false => format!(
                    "S is not λ-minimal: its own partition has size {}, but the smallest has {}.",
                    grouped(*own),
                    grouped(least)
                ),
            };
            html! {
                <>
                    <div class="aside">{judged(smallest.is_empty(), math(sentence))}</div>
                    {chart(histogram)}
                    {button("Select a smallest one", app.on(Action::Pick(smallest.clone(), None)))}
                </>
            }
        }
        (_, None) => {
            html! { <p>{math("This needs every associated set, and P(S) is not known. The smallest size is not known either.")}</p> }
        }
        (_, Some(sets)) if sets > MOST => {
            html! { <p>{"There are too many associated sets to go through, so the smallest size is not known."}</p> }
        }
        (_, Some(sets)) if !runs => html! {
            <p class="job">
                <span>{format!("Going through all {} sets takes a while. Until then the smallest size is not known.", grouped(sets))}</span>
                {button("Go through them", setting(&asked, Some(app.subject.clone())))}
            </p>
        },
        (_, Some(sets)) => {
            let seen = job.progress.as_deref().copied().unwrap_or(0);
            unfinished(
                &job,
                &format!("Seen {} of {} sets…", grouped(seen), grouped(sets)),
                "Stopped before the end, so the smallest size is not known.",
            )
        }
    };
    html! { <div data-testid="sizes"><h3>{"The smallest partition"}</h3>{body}</div> }
}

fn chart(histogram: &[(u64, u64)]) -> Html {
    let (low, high) = (
        histogram.first().map_or(0, |bar| bar.0),
        histogram.last().map_or(0, |bar| bar.0),
    );
    let width = (high - low) / 60 + 1;
    let mut bins = BTreeMap::new();
    histogram
        .iter()
        .for_each(|(size, sets)| *bins.entry(size - (size - low) % width).or_insert(0) += sets);
    let describe = |(from, sets): (&u64, &u64)| match width {
        1 => format!("{} of size {from}", counted(sets, "set")),
        _ => format!(
            "{} of size {from} to {}",
            counted(sets, "set"),
            from + width - 1
        ),
    };
    let title = plain(&format!(
        "Histogram of partition sizes: {}",
        bins.iter().map(describe).collect::<Vec<_>>().join(", ")
    ));
    let tallest = bins.values().copied().max().unwrap_or(1);
    let x = Axis::whole(
        "partition size",
        low.saturating_sub(width) as f64 - 0.5,
        (high + width) as f64,
    );
    let bars = bins.iter().map(|bin| {
        (
            *bin.0 as f64 + (width - 1) as f64 / 2.0,
            *bin.1 as f64,
            plain(&describe(bin)),
        )
    });
    Chart {
        x,
        y: Axis::whole("associated sets", 0.0, tallest as f64),
    }
    .bars(title, width as f64, bars)
}
