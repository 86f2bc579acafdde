//! The histogram of partition sizes: exact where the sets can be listed, and else from a sample.

use crate::jobs::sizes::{AllSizes, Histogram, SampledSizes};
use crate::jobs::{JobError, Status, use_job};
use crate::ui::app::Counted;
use crate::ui::chart::{Axis, Chart};
use crate::ui::math::{counted, math, plain};
use crate::ui::widgets::{button, setting, unfinished, use_size};
use antiatom::StopReason;
use yew::prelude::*;

/// The most sets for an exact histogram: automatically, and on request.
const AUTOMATIC: u64 = 5_000_000;
const MOST: u64 = 10_000_000_000;

/// More bars would be too thin to point at.
const MAX_BARS: u64 = 60;

#[component]
pub fn Sizes(Counted { app, count }: &Counted) -> Html {
    let asked = use_state(|| None);
    let listable = count.as_deref().and_then(|count| u64::try_from(count).ok());
    let listable = listable.filter(|&sets| sets <= MOST);
    let is_few = listable.is_some_and(|sets| sets <= AUTOMATIC);
    let is_asked = listable.is_some() && asked.as_ref() == Some(&app.subject);
    let generators = || app.subject.generators.clone();
    let all = use_job((is_few || is_asked).then(|| AllSizes {
        generators: generators(),
    }));
    let sample = use_job((!is_few).then(|| SampledSizes {
        generators: generators(),
    }));

    let own = use_memo(app.subject.clone(), |subject| {
        subject.s.as_set().partition_size()
    });

    let drawn = sample.output.as_deref().or(sample.progress.as_deref());
    let holder = use_node_ref();
    let size = use_size(&holder).unwrap_or([200, 128]).map(f64::from);
    let (source, caption, chart) = match (all.output.as_deref(), drawn) {
        (Some(histogram), _) => ("all", exact(histogram, *own), chart(histogram, "set", size)),
        (_, Some(histogram)) => (
            "sample",
            estimate(histogram, *own, count.is_some()),
            chart(histogram, "sample", size),
        ),
        _ => ("none", String::new(), Html::default()),
    };
    let seen = all.progress.as_deref().copied().unwrap_or(0);
    let listing = format!("Seen ${seen}$ of ${}$ sets…", listable.unwrap_or(0));
    html! {
        <div class="sizes" data-testid="histogram" data-source={source}>
            <div class="histogram" ref={holder}>{chart}</div>
            <div class="controls">
            <p class="hint">{math(caption)}</p>
            if sample.status == Status::Ended(JobError::GaveUp(StopReason::TimeLimit)) {
                <p class="hint">{"There is no histogram of sizes, as random sets are too slow to draw."}</p>
            } else {
                {unfinished(&sample, "Drawing sets at random…", "Stopped drawing sets.")}
            }
            {unfinished(&all, &listing, "Stopped before the last set.")}
            if listable.is_some() && !is_few && !is_asked {
                {button("Go through them all", setting(&asked, Some(app.subject.clone())))}
            }
            </div>
        </div>
    }
}

fn exact(histogram: &Histogram, own: u64) -> String {
    match histogram.values().sum() {
        1u64 => "The size of the one associated set.".into(),
        sets => format!("The sizes of all ${sets}$ associated sets. That of $S$ is ${own}$."),
    }
}

fn estimate(histogram: &Histogram, own: u64, is_counted: bool) -> String {
    let reason = if is_counted {
        "the sets are too many to list"
    } else {
        "the sets may be too many to list"
    };
    let samples = counted(histogram.values().sum::<u64>(), "uniform random sample");
    format!(
        "Sizes estimated from {samples}, as {reason}; rare ones may be missing. That of $S$ is ${own}$."
    )
}

/// `noun` is what a bar counts.
fn chart(histogram: &Histogram, noun: &str, size: [f64; 2]) -> Html {
    let y_name = format!("{noun}s");
    let low = histogram.keys().next().copied().unwrap_or(0);
    let high = histogram.keys().next_back().copied().unwrap_or(0);
    let width = (high - low) / MAX_BARS + 1;
    let mut bins = Histogram::new();
    for (size, sets) in histogram {
        *bins.entry(size - (size - low) % width).or_default() += sets;
    }
    let describe = |from: u64, sets: u64| {
        let sets = plain(&counted(sets, noun));
        match width {
            1 => format!("{sets} of size {from}"),
            _ => format!("{sets} of size {from} to {}", from + width - 1),
        }
    };
    let bar = |(&from, &sets): (&u64, &u64)| {
        let centre = from as f64 + (width - 1) as f64 / 2.0;
        (centre, sets as f64, describe(from, sets))
    };
    let bars: Vec<_> = bins.iter().map(bar).collect();
    let descriptions: Vec<_> = bars.iter().map(|bar| bar.2.as_str()).collect();
    let title = format!("Histogram of partition sizes: {}", descriptions.join(", "));
    let tallest = bins.values().copied().max().unwrap_or(1);
    let (left, right) = (low.saturating_sub(width), high + width);
    let chart = Chart {
        x: Axis::whole("partition size", left as f64 - 0.5, right as f64),
        y: Axis::whole(&y_name, 0.0, tallest as f64),
    };
    chart.bars(title, size, width as f64, bars.into_iter())
}
