//! The histogram of partition sizes: exact where that is quick, and else from a sample.

use crate::jobs::sizes::FindSizes;
use crate::jobs::{JobError, Status, use_job};
use crate::state::Shared;
use crate::ui::app::Counted;
use crate::ui::chart::{Axis, Chart};
use crate::ui::math::{counted, math, plain};
use crate::ui::widgets::{CopyButton, button, setting, unfinished, use_size};
use antiatom::{BigUint, StopReason};
use std::collections::BTreeMap;
use yew::prelude::*;

/// More bars would be too thin to point at.
const MAX_BARS: u64 = 60;

#[component]
pub fn Sizes(Counted { app, count }: &Counted) -> Html {
    let job = |must_be_exact| FindSizes {
        generators: app.subject.generators.clone(),
        must_be_exact,
    };
    let asked = use_state(|| None);
    let is_asked = asked.as_ref() == Some(&app.subject);
    let (first, exact) = (
        use_job(Some(job(false))),
        use_job(is_asked.then(|| job(true))),
    );
    let sizes = (exact.output.as_ref())
        .or(first.output.as_ref())
        .or(first.progress.as_ref());
    let own = use_memo(app.subject.clone(), |subject| {
        subject.s.as_set().partition_size()
    });
    let holder = use_node_ref();
    let size = use_size(&holder);
    let chart = use_memo((sizes.cloned(), size), |(sizes, size)| {
        Some(chart(sizes.as_ref()?, (*size)?.map(f64::from)))
    });
    let source = match sizes {
        Some(sizes) if sizes.is_exact() => "all",
        Some(_) => "sample",
        None => "none",
    };
    // Exact sizes take longer than the count, so they are hopeless without it.
    let can_be_exact = source != "all" && count.is_some() && !first.is_running() && !is_asked;
    html! {
        <div class="sizes" data-testid="histogram" data-source={source}>
            <div class="histogram" ref={holder}>{(*chart).clone()}</div>
            <div class="controls">
                if let Some(sizes) = sizes {
                    <p class="hint">{math(caption(sizes, *own))}</p>
                    <span class="controls">
                        <CopyButton class="more" label="Copy CSV" text={copying(sizes, antiatom::Sizes::csv)} />
                        <CopyButton class="more" label="Copy polynomial" text={copying(sizes, antiatom::Sizes::polynomial)} />
                    </span>
                }
                if first.status == Status::Ended(JobError::GaveUp(StopReason::TimeLimit)) {
                    <p class="hint">{"There is no histogram of sizes, as random sets are too slow to draw."}</p>
                } else {
                    {unfinished(&first, "Finding the sizes…", "Stopped finding the sizes.")}
                }
                {unfinished(&exact, "Finding the exact sizes…", "Stopped, so the sizes are not exact.")}
                if can_be_exact {
                    {button("Find them exactly", setting(&asked, Some(app.subject.clone())))}
                }
            </div>
        </div>
    }
}

fn copying(
    sizes: &Shared<antiatom::Sizes>,
    write: fn(&antiatom::Sizes) -> String,
) -> Callback<(), Result<String, &'static str>> {
    let sizes = sizes.clone();
    Callback::from(move |()| Ok(write(&sizes)))
}

fn caption(sizes: &antiatom::Sizes, own: u64) -> String {
    let total: BigUint = sizes.histogram.values().sum();
    match sizes.samples {
        Some(samples) => {
            format!("Estimated from ${samples}$ uniform random samples. $S$ has size ${own}$.")
        }
        None if total == 1u32.into() => "The size of the one associated set.".into(),
        None => format!("All ${total}$ sets. $S$ has size ${own}$."),
    }
}

fn chart(sizes: &antiatom::Sizes, size: [f64; 2]) -> Html {
    let (noun, y_name) = match sizes.is_exact() {
        true => ("set", "sets"),
        false => ("sample", "samples"),
    };
    let low = sizes.histogram.keys().next().copied().unwrap_or(0);
    let high = sizes.histogram.keys().next_back().copied().unwrap_or(0);
    let width = (high - low) / MAX_BARS + 1;
    let mut bins = BTreeMap::<u64, BigUint>::new();
    for (size, sets) in &sizes.histogram {
        *bins.entry(size - (size - low) % width).or_default() += sets;
    }
    let bar = |(&from, sets): (&u64, &BigUint)| {
        let digits = sets.to_string();
        let sets = plain(&counted(&digits, noun));
        let description = match width {
            1 => format!("{sets} of size {from}"),
            _ => format!("{sets} of size {from} to {}", from + width - 1),
        };
        let height = digits.parse::<f64>().unwrap_or(0.0).min(f64::MAX);
        (from as f64 + (width - 1) as f64 / 2.0, height, description)
    };
    let bars: Vec<_> = bins.iter().map(bar).collect();
    let descriptions: Vec<_> = bars.iter().map(|bar| bar.2.as_str()).collect();
    let title = format!("Histogram of partition sizes: {}", descriptions.join(", "));
    let tallest = bars.iter().map(|bar| bar.1).fold(1.0, f64::max);
    let (left, right) = (low.saturating_sub(width), high + width);
    let chart = Chart {
        x: Axis::whole("partition size", left as f64 - 0.5, right as f64),
        y: Axis::whole(y_name, 0.0, tallest),
    };
    chart.bars(title, size, width as f64, bars.into_iter())
}
