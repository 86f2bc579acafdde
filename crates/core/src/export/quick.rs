//! The results that a report includes only where they take about a second. Work is counted in
//! steps, not in time, so that the output is the same on every machine.

use crate::{BigUint, Counter, PartitionSizes, Semigroup, Smallest};
use std::ops::ControlFlow::{self, Break, Continue};

/// The reports of progress that a search may make. One comes every few milliseconds.
const REPORTS: u32 = 400;

/// Where the type is large, one report covers far more work. So this many word operations also end it.
const OPERATIONS: u64 = 1 << 28;

/// Takes the progress so far, in any unit. A call that brings none is only a poll, and costs nothing.
fn budget() -> impl FnMut(u64) -> ControlFlow<()> {
    let (mut left, mut last) = (REPORTS, 0);
    move |progress| {
        left -= u32::from(std::mem::replace(&mut last, progress) != progress);
        if left > 0 { Continue(()) } else { Break(()) }
    }
}

fn counter(s: &Semigroup) -> Counter<'static> {
    let (mut spend, most) = (budget(), OPERATIONS / u64::from(s.top / 64 + 1));
    Counter::new().watch(move |progress| match progress.steps() {
        steps if steps < most => spend(steps),
        _ => Break(()),
    })
}

#[doc(hidden)]
pub fn quick_count(s: &Semigroup) -> Option<BigUint> {
    counter(s).count(s).ok()
}

/// It may have bounds only.
#[doc(hidden)]
pub fn quick_smallest(s: &Semigroup) -> Smallest {
    counter(s).smallest(s)
}

/// `count` is P(S), if that is known.
#[doc(hidden)]
pub fn quick_sizes(s: &Semigroup, count: Option<&BigUint>) -> Option<PartitionSizes> {
    count.filter(|count| count.bits() <= 21)?;
    let (mut spend, mut calls) = (budget(), 0);
    let watcher = |_| {
        calls += 1;
        spend(calls)
    };
    s.partition_sizes(watcher).ok()
}
