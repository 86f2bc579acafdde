//! The number of order ideals of a set of gaps, with no conditions on them.

use super::bounds::{Bounds, chain_bound};
use super::search::bits::Bits;
use super::search::ideals::Ideals;
use super::search::{meter::Meter, order::Order, width::at_width};
use super::{Counter, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;

impl Counter<'_> {
    /// The number of order ideals of some gaps of S, where x ≼ y when y − x ∈ S.
    pub(crate) fn count_ideals(
        &mut self,
        s: &Semigroup,
        gaps: &NumberSet,
    ) -> Result<BigUint, Stopped> {
        let bounds = || Bounds {
            lower: (gaps.len() + 1).into(),
            upper: chain_bound(gaps.words(), s.multiplicity()),
        };
        let cache_bytes = self.limits().memory() / 2;
        self.run_single_threaded(
            s,
            &bounds,
            |meter| at_width!(every, s.largest_gap, B => count::<B>(s, gaps, cache_bytes, meter)),
        )
    }
}

fn count<B: Bits>(
    s: &Semigroup,
    gaps: &NumberSet,
    cache_bytes: usize,
    meter: &mut Meter,
) -> Result<BigUint, StopReason> {
    let mut ideals = Ideals::<B>::new(&s.multiples(), cache_bytes);
    // Peeling the poset of all gaps from below meets the same few shapes again and again. For two
    // generators there is one for each gap.
    ideals.splits_on_least = gaps == s.gaps();
    let count = ideals.count(B::from_set(gaps), &Order::of(s), meter)?;
    Ok(count.into_count())
}
