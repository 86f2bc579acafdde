//! The exact sizes, from the [search](super::search) or from a formula in several.

use super::Histogram;
use super::pool::Tally;
use super::search::SizeSearch;
use crate::count::constrained::conjugation::Views;
use crate::count::constrained::hooks;
use crate::count::search::width::at_width;
use crate::count::threads::config::SearchConfig;
use crate::count::threads::job::{Job, nothing};
use crate::count::threads::lock;
use crate::count::threads::plan::Plan;
use crate::count::{Bounds, Counter, Sets, Stopped};
use num_bigint::BigUint;

pub(super) fn histogram(counter: &mut Counter, sets: &Sets) -> Result<Histogram, Stopped> {
    let (s, constraints) = (sets.s, &sets.constraints);
    if !constraints.hooks.is_empty() {
        // There is one hook for each cell, so all have the same size.
        let all = hooks::all(counter, sets)?;
        let entry = |set| (s.with(set).partition_size(), all.len().into());
        return Ok(Histogram::from_iter(all.first().map(entry)));
    }
    let Some(paired) = &constraints.paired else {
        return by_search(counter, sets);
    };
    let unknown = sets.bounds_without_search();
    counter.deriving_bounds(
        move |_| unknown.clone(),
        |counter| up_to_conjugation(counter, &Views::of(s, constraints, paired)),
    )
}

/// T and T* have the same size, so the formula for the count holds for each size.
fn up_to_conjugation(counter: &mut Counter, views: &Views) -> Result<Histogram, Stopped> {
    let mut all = histogram(counter, &views.all)?;
    let paired = match views.paired == views.all {
        true => all.clone(),
        false => histogram(counter, &views.paired)?,
    };
    let fixed = histogram(counter, &views.fixed)?;
    for (size, sets) in paired {
        let later = (sets - fixed.get(&size).unwrap_or(&BigUint::ZERO)) / 2u32;
        *all.entry(size).or_default() -= later;
    }
    Ok(all)
}

fn by_search(counter: &mut Counter, sets: &Sets) -> Result<Histogram, Stopped> {
    let (s, constraints) = (sets.s, &sets.constraints);
    let Some(root) = constraints.root(s) else {
        return Ok(Histogram::new());
    };
    counter.begin_other_search(0);
    let (config, tally) = (SearchConfig::new(s, counter.limits()), Tally::default());
    let mut searchers = at_width!(s.largest_gap, B => {
        SizeSearch::<B>::for_each_thread(s, constraints, Some(&tally), true, &config)
    });
    let job = Job::new(Plan::whole(root), &config);
    let bounds = || Bounds {
        lower: job.proven(),
        ..sets.bounds_without_search()
    };
    job.run(&mut searchers, &mut counter.monitor, &bounds, &mut nothing)?;
    let sizes = std::mem::take(&mut *lock(&tally)).into_iter();
    Ok(sizes
        .map(|(size, sets)| (size, sets.into_count()))
        .collect())
}
