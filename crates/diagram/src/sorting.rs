//! Sorting by a length or a label.

use ordered_float::OrderedFloat;

/// A stable sort, from the least number up. All callers share one compiled copy of the standard sort.
pub(crate) fn sort_by_number<T, N: Into<f64>>(items: &mut [T], number: impl Fn(&T) -> N) {
    items.sort_by_cached_key(|item| OrderedFloat(number(item).into()));
}
