//! The number of order ideals of a set of gaps, with no conditions on them.

use super::bounds::{Bounds, chain_bound};
use super::search::bits::{Bits, Fixed};
use super::search::ideals::{Ideals, PivotRule};
use super::search::{exact::Exact, meter::Meter, order::Order, tally::Tally};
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
        self.run_single_threaded(s, &bounds, |meter| match s.largest_gap {
            ..128 => count::<Fixed<2>>(s, gaps, cache_bytes, meter),
            128..1024 => count::<Fixed<16>>(s, gaps, cache_bytes, meter),
            _ => count::<NumberSet>(s, gaps, cache_bytes, meter),
        })
    }
}

fn count<B: Bits>(
    s: &Semigroup,
    gaps: &NumberSet,
    cache_bytes: usize,
    meter: &mut Meter,
) -> Result<BigUint, StopReason> {
    let (order, multiples) = (Order::of(s), B::from_set(&s.multiples()));
    let mut ideals = Ideals::<B, Exact>::new(cache_bytes);
    // Peeling the poset of all gaps from below meets the same few shapes again and again. For two
    // generators there is one for each gap.
    if gaps == s.gaps() {
        ideals.rule = PivotRule::Least;
    }
    let count = ideals.count(B::from_set(gaps), &order, &multiples, meter)?;
    Ok(count.into_count())
}
