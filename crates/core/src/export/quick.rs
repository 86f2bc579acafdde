//! The results that a report includes only if they take about a second. The limit is on steps and not
//! on time, so that the output is the same on every machine.

use crate::{BigUint, Counter, Semigroup, Smallest};
use std::ops::ControlFlow::{Break, Continue};

/// A search may report its steps this many times. It does so every few milliseconds.
const MAX_REPORTS: u32 = 400;

/// If the type is large, one report covers far more work. So the word operations are limited too.
const MAX_OPERATIONS: u64 = 1 << 28;

fn counter(s: &Semigroup) -> Counter<'static> {
    let max_steps = MAX_OPERATIONS / u64::from(s.largest_gap / 64 + 1);
    let (mut reports, mut last_steps) = (0, 0);
    Counter::new().watch(move |progress| {
        // A call with no new steps is only a chance to stop inside a long move.
        reports += u32::from(progress.steps() != last_steps);
        last_steps = progress.steps();
        if reports < MAX_REPORTS && last_steps < max_steps {
            Continue(())
        } else {
            Break(())
        }
    })
}

#[doc(hidden)]
pub fn quick_count(s: &Semigroup) -> Option<BigUint> {
    counter(s).count(s).ok()
}

/// The result may have only bounds.
#[doc(hidden)]
pub fn quick_smallest(s: &Semigroup) -> Smallest {
    counter(s).smallest(s)
}
