//! Removes the isolated elements and isolated pairs from posets in one word.

use super::{Pairing, each};
use std::num::Wrapping;

/// A pair has 3 ideals, and a word holds at most 32 pairs.
const POWERS_OF_3: [u64; 33] = {
    let mut powers = [1; 33];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = 3 * powers[i - 1];
        i += 1;
    }
    powers
};

/// A poset has `factor` times as many ideals as its `rest` has.
#[derive(Clone, Copy, Default)]
pub(super) struct Peeled {
    pub factor: Wrapping<u64>,
    pub rest: u64,
    /// The relations that pair two elements of the poset.
    pub relations: u64,
}

/// Peels N posets, each with its own elements and relations. Only the `useful` relations may pair any
/// elements. Every poset takes the same steps, so that the compiler can use vector instructions.
#[inline(always)]
pub(super) fn peel<P: Pairing, const N: usize>(
    elements: [u64; N],
    relations: [u64; N],
    useful: u64,
) -> [Peeled; N] {
    let paired = |i: usize, set: u64, r: u32| {
        let all_if_related = (relations[i] >> r & 1).wrapping_neg();
        P::paired(set, r) & all_if_related
    };
    // The elements that at least one relation pairs, and those that at least two do.
    let (mut once, mut twice, mut used) = ([0; N], [0; N], [1; N]);
    for r in each(useful) {
        for i in 0..N {
            let paired = paired(i, elements[i], r);
            twice[i] |= once[i] & paired;
            once[i] |= paired;
            used[i] |= if paired == 0 { 0 } else { 1 << r };
        }
    }
    let mut in_pairs = [0; N];
    for r in each(useful) {
        for i in 0..N {
            in_pairs[i] |= paired(i, once[i] & !twice[i], r);
        }
    }
    std::array::from_fn(|i| {
        let isolated = (elements[i] & !once[i]).count_ones();
        Peeled {
            factor: Wrapping(POWERS_OF_3[in_pairs[i].count_ones() as usize / 2] << isolated),
            rest: once[i] & !in_pairs[i],
            relations: used[i],
        }
    })
}
