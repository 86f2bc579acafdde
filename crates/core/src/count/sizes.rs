//! The sizes of the partitions of all associated sets. S is *λ-minimal* if none is smaller than its own.

use crate::sets::size_from_gaps;
use crate::sets::words::all_ones;
use crate::{Halt, NumberSet, Semigroup};
use std::collections::BTreeMap;
use std::{ops::ControlFlow, task::Poll};

/// The partition sizes of every associated set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PartitionSizes {
    /// How many sets have each size.
    pub histogram: BTreeMap<u64, u64>,
    /// T ∖ S for the first set of the least size. It is empty exactly when S is λ-minimal.
    pub smallest: NumberSet,
}

impl Semigroup {
    /// Lists every associated set. Every few milliseconds `watcher` is told how many have been
    /// seen, and `Break` stops the work.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(9..14)?;
    /// let sizes = s.partition_sizes(|_| std::ops::ControlFlow::Continue(()))?;
    /// assert_eq!(Vec::from_iter(sizes.histogram), [(31, 2), (32, 2), (38, 2)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn partition_sizes(
        &self,
        mut watcher: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<PartitionSizes, Halt> {
        let (mut histogram, mut smallest, mut least) =
            (BTreeMap::new(), NumberSet::new(), u64::MAX);
        self.each_size(&mut watcher, |size, words| {
            *histogram.entry(size).or_insert(0) += 1;
            if size < least {
                (least, smallest) = (size, NumberSet::from_words(words.to_vec()));
            }
            true
        })?;
        Ok(PartitionSizes {
            histogram,
            smallest,
        })
    }

    /// Whether S is λ-minimal. It ends at the first smaller partition; `watcher` is as for [`Self::partition_sizes`].
    pub fn is_lambda_minimal(
        &self,
        mut watcher: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<bool, Halt> {
        let own = self.as_set().partition_size();
        self.each_size(&mut watcher, |size, _| size >= own)
    }

    /// Whether `visit` accepts every set.
    fn each_size(
        &self,
        watcher: &mut dyn FnMut(u64) -> ControlFlow<()>,
        mut visit: impl FnMut(u64, &[u64]) -> bool,
    ) -> Result<bool, Halt> {
        let (genus, gap_sum) = (
            self.genus() as u64,
            self.gaps().iter().map(u64::from).sum::<u64>(),
        );
        let (mut sets, mut seen) = (self.associated_sets(), 0);
        let batch = super::meter::interval(self.top)
            .div_ceil(32)
            .next_power_of_two();
        loop {
            match sets.poll_words() {
                Poll::Ready(None) => return Ok(true),
                Poll::Ready(Some(words)) => {
                    let (genus, gap_sum) = all_ones(words)
                        .fold((genus, gap_sum), |(g, sum), x| (g - 1, sum - u64::from(x)));
                    if !visit(size_from_gaps(genus, gap_sum), words) {
                        return Ok(false);
                    }
                    seen += 1;
                    if seen & (batch - 1) != 0 {
                        continue;
                    }
                }
                Poll::Pending => {}
            }
            if watcher(seen).is_break() {
                return Err(Halt::Asked);
            }
        }
    }
}
