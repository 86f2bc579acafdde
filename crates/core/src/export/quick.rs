//! The results that a report includes only where they take about a second. Work is counted in
//! reports, not in time, so that the output is the same on every machine.

use crate::{BigUint, Counter, PartitionSizes, Semigroup, Smallest};
use std::ops::ControlFlow::{self, Break, Continue};

/// A report comes every few milliseconds.
const REPORTS: u32 = 400;

fn budget() -> impl FnMut() -> ControlFlow<()> {
    let mut left = REPORTS;
    move || {
        left -= 1;
        if left > 0 { Continue(()) } else { Break(()) }
    }
}

#[doc(hidden)]
pub fn quick_count(s: &Semigroup) -> Option<BigUint> {
    let mut spend = budget();
    Counter::new().watch(move |_| spend()).count(s).ok()
}

/// It may have bounds only.
#[doc(hidden)]
pub fn quick_smallest(s: &Semigroup) -> Smallest {
    let mut spend = budget();
    Counter::new().watch(move |_| spend()).smallest(s)
}

/// `count` is P(S), if that is known.
#[doc(hidden)]
pub fn quick_sizes(s: &Semigroup, count: Option<&BigUint>) -> Option<PartitionSizes> {
    let mut spend = budget();
    count
        .filter(|count| count.bits() <= 21)
        .and_then(|_| s.partition_sizes(|_| spend()).ok())
}
