//! Producing the associated sets: [listing](list) them in order, [ranking](rank) and
//! [sampling](sample) them.

pub(super) mod list;
mod rank;
mod sample;

use crate::NumberSet;
use std::cmp::Ordering;

/// [The order of the sets](super#the-order-of-the-sets), on their selections.
pub(super) fn compare(a: &NumberSet, b: &NumberSet) -> Ordering {
    let least_only_in = |a: &NumberSet, b| a.difference(b).iter().next().unwrap_or(u32::MAX);
    least_only_in(b, a).cmp(&least_only_in(a, b))
}
