//! The sizes of the partitions of all associated sets, by listing them.

use crate::count::smallest::cells::Gaps;
use crate::sets::words::all_ones;
use crate::{Halt, NumberSet, Semigroup};
use std::collections::BTreeMap;
use std::{ops::ControlFlow, task::Poll};

/// The steps that listing one set counts as.
const STEPS_PER_SET: u64 = 32;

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
    /// seen, and `Break` stops the work. For the least size alone,
    /// [`Counter::smallest`](crate::Counter::smallest) is far quicker.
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
        let own = Gaps::default().with_all(self.gaps());
        let batch = crate::count::search::meter::interval(self.top).div_ceil(STEPS_PER_SET);
        let mut sizes = PartitionSizes {
            histogram: BTreeMap::new(),
            smallest: NumberSet::new(),
        };
        let (mut sets, mut seen, mut least) = (self.associated_sets(), 0, own.size);
        loop {
            let must_report = match sets.poll_words(&mut |_| Halt::if_break(watcher(seen)))? {
                Poll::Ready(None) => return Ok(sizes),
                Poll::Ready(Some(words)) => {
                    let size = all_ones(words).fold(own, Gaps::without).size;
                    *sizes.histogram.entry(size).or_insert(0) += 1;
                    if size < least {
                        (least, sizes.smallest) = (size, NumberSet::from_words(words.to_vec()));
                    }
                    seen += 1;
                    seen % batch == 0
                }
                Poll::Pending => true,
            };
            if must_report {
                Halt::if_break(watcher(seen))?;
            }
        }
    }
}
