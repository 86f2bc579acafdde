//! Chooses the bit set and the integer type for the single-threaded searches.

use super::search::tally::Tally;
use crate::Semigroup;

/// Each width compiles its own copy of every search, so there are fewer than the main count has.
pub(super) enum Width {
    TwoWords,
    FiveWords,
    Unbounded,
}

impl Width {
    /// The smallest width whose bit sets fit F, and whose integers fit twice the number of ideals.
    pub fn of(s: &Semigroup) -> Self {
        match s.largest_gap {
            ..128 => Self::TwoWords,
            128..320
                if super::bounds::chain_bound(s.void.words(), s.multiplicity()).bits() < 128 =>
            {
                Self::FiveWords
            }
            _ => Self::Unbounded,
        }
    }
}

/// Calls a function that is generic over `Bits` and `Tally`, with the types that suit S.
macro_rules! at_width_of {
    ($s:expr, $function:ident($($argument:expr),*)) => {{
        use $crate::count::{search::bits::Fixed, width::Width};
        use std::num::Wrapping;
        match Width::of($s) {
            Width::TwoWords => $function::<Fixed<2>, Wrapping<u128>>($($argument),*),
            Width::FiveWords => $function::<Fixed<5>, Wrapping<u128>>($($argument),*),
            Width::Unbounded => $function::<$crate::NumberSet, $crate::count::search::exact::Exact>($($argument),*),
        }
    }};
}

pub(super) use at_width_of;

/// 2 to this power: the number of ideals of an antichain of that size.
pub(super) fn power_of_two<N: Tally>(exponent: u32) -> N {
    let mut power = N::of(1 << (exponent % 63));
    for _ in 0..exponent / 63 {
        power *= &N::of(1 << 63);
    }
    power
}
