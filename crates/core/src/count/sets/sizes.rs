//! The sizes of the partitions of the associated sets, by listing them.

use crate::NumberSet;
use crate::count::smallest::cells::Gaps;
use crate::count::{Bounds, SetSearch, StopReason};
use crate::sets::words::all_ones;
use num_bigint::BigUint;
use std::cell::Cell;
use std::collections::BTreeMap;

/// The cost of listing one set, in steps.
const STEPS_PER_SET: u32 = 32;

/// The sizes of the partitions of some associated sets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PartitionSizes {
    /// For each size, the number of sets that have it.
    pub histogram: BTreeMap<u64, u64>,
    /// T ∖ S for the first set of the least size, or empty if there is no set. Over all the sets of S,
    /// it is empty exactly when S is λ-minimal.
    pub smallest: NumberSet,
}

impl SetSearch<'_, '_> {
    /// See [`Sets::partition_sizes`](crate::Sets::partition_sizes). The lower bound that a watcher
    /// sees is the number of sets listed so far.
    pub fn partition_sizes(&mut self) -> Result<PartitionSizes, StopReason> {
        let s = self.sets.s;
        let gaps_of_s = Gaps::default().with_all(s.gaps());
        let listed = Cell::new(0u64);
        let bounds = || Bounds {
            lower: listed.get().into(),
            upper: BigUint::from(1u32) << s.void.len(),
        };
        let (mut histogram, mut smallest, mut least) =
            (BTreeMap::new(), NumberSet::new(), u64::MAX);
        let visit = |words: &[u64]| {
            let size = all_ones(words).fold(gaps_of_s, Gaps::without).size;
            *histogram.entry(size).or_insert(0) += 1;
            if size < least {
                (least, smallest) = (size, NumberSet::from_words(words.to_vec()));
            }
            listed.set(listed.get() + 1);
        };
        self.counter.run_single_threaded(s, &bounds, |meter| {
            self.sets.for_each_metered(STEPS_PER_SET, meter, visit)
        })?;
        Ok(PartitionSizes {
            histogram,
            smallest,
        })
    }
}
