//! The question about sizes: how many sets have a partition of each size, or of at most a given one?
//!
//! The search branches until no condition is open, and prunes each state whose [cheapest
//! cut](crate::count::smallest::cells) is too large. It leaves the rest to the [pool](super::pool).

use super::pool::{SizePool, Tally};
use crate::count::constrained::pruner::Pruner;
use crate::count::constrained::self_conjugate::SelfConjugateSearch;
use crate::count::search::bits::Bits;
use crate::count::search::count::CountSearch;
use crate::count::search::driver::{Finding, Question, Term, advance};
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::moves::{Move, best_element};
use crate::count::search::node::{Node, Status};
use crate::count::threads::config::SearchConfig;
use crate::count::threads::searcher::{Searcher, with_bits};
use crate::count::{Constraints, StopReason};
use crate::{NumberSet, Semigroup};

/// The search for a state whose solutions are all small enough.
enum AnySize<B> {
    All(CountSearch<B>),
    SelfConjugate(SelfConjugateSearch<B>),
}

/// Batches grow until one takes this many word operations, which is about a second.
const BATCH_OPERATIONS: u64 = 1 << 27;

/// A search that may not put off its leaves pauses after a batch of them, and drains its pool. Large
/// batches merge more, but nothing can be saved while one is drained.
struct Batch {
    leaves: u64,
    size: u64,
    steps: u64,
}

impl Batch {
    /// Starts the next batch, now that this one has been drained in `steps` steps.
    fn finish(&mut self, steps: u64) {
        if std::mem::take(&mut self.leaves) >= self.size && steps < self.steps {
            self.size *= 4;
        } else if steps > 4 * self.steps {
            self.size = self.size.div_ceil(2);
        }
    }
}

pub(crate) struct SizeSearch<'a, B> {
    pruner: Pruner<B>,
    /// `None` if the size of each set is wanted.
    any_size: Option<AnySize<B>>,
    /// The backlog, unless the leaves go in batches.
    pool: SizePool<'a, B>,
    batch: Option<Batch>,
    /// The threads put their last leaves together here, as each alone would split the same posets.
    /// Sharing a pool from the start would make them wait for its lock.
    shared: SizePool<'a, B>,
}

impl<'a, B: Bits> SizeSearch<'a, B> {
    /// A search for each thread. It adds each set to `tally` if there is one, and otherwise only counts.
    pub fn for_each_thread(
        s: &Semigroup,
        constraints: &Constraints,
        tally: Option<&'a Tally>,
        may_put_off: bool,
        config: &SearchConfig,
    ) -> Vec<Box<dyn Searcher + 'a>> {
        let (multiples, bytes) = (&config.multiples, config.cache_bytes / 2);
        let any_size = || match constraints.self_conjugate {
            true => AnySize::SelfConjugate(SelfConjugateSearch::new(multiples, bytes / 2)),
            false => AnySize::All(CountSearch::new(multiples, bytes / 2)),
        };
        let shared = SizePool::new(s, constraints, tally, bytes * config.threads);
        config.for_each_thread(|| Self {
            pruner: Pruner::new(s, constraints),
            any_size: tally.is_none().then(any_size),
            pool: shared.with_own_queue(bytes),
            batch: (!may_put_off).then(|| Batch {
                leaves: 0,
                size: 1,
                steps: config.steps(BATCH_OPERATIONS),
            }),
            shared: shared.clone(),
        })
    }

    /// Hands a state to the search that ignores sizes, if all its solutions are small enough. The terms
    /// that this leaves at a pause pass the same test, and so go back to it.
    fn delegate(
        &mut self,
        node: &Node<B>,
        meter: &mut Meter,
    ) -> Result<Option<Finding<B>>, StopReason> {
        if let Some(any_size) = &mut self.any_size
            && let Some((most, cells)) = &self.pruner.max_size
            && cells.upper_bound(node) <= *most
        {
            let mut stack = vec![node.clone().into()];
            let counted = match any_size {
                AnySize::All(search) => advance(search, &mut stack, meter)?,
                AnySize::SelfConjugate(search) => advance(search, &mut stack, meter)?,
            };
            return Ok(Some(Finding::Partial(counted, stack)));
        }
        Ok(None)
    }
}

impl<B: Bits> Question<B> for SizeSearch<'_, B> {
    #[inline(always)]
    fn examine(
        &mut self,
        Term { node, weight }: &mut Term<B>,
        meter: &mut Meter,
    ) -> Result<Finding<B>, StopReason> {
        meter.step(self.pruner.steps(node))?;
        let status = self.pruner.narrow(node, meter)?;
        if matches!(status, Status::Dead) {
            return Ok(Finding::Pruned);
        }
        if let Some(finding) = self.delegate(node, meter)? {
            return Ok(finding);
        }
        if let Status::Open { p, .. } = status {
            meter.step(Move::steps(node))?;
            return Ok(Finding::Split(Move::Branch(best_element(node, p))));
        }
        self.pool.add(node, weight.clone(), meter)?;
        if let Some(batch) = &mut self.batch {
            batch.leaves += 1;
            if batch.leaves >= batch.size {
                meter.pause();
            }
        }
        Ok(Finding::Pruned)
    }
}

impl<B: Bits> Searcher for SizeSearch<'_, B> {
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut counted = with_bits(stack, |stack| advance(self, stack, meter))?;
        if let Some(batch) = &mut self.batch {
            let before = meter.spent();
            meter.without_pause(|meter| self.pool.drain(meter))?;
            batch.finish(meter.spent() - before);
        }
        counted += &self.pool.take_finished();
        Ok(counted)
    }

    fn has_backlog(&self) -> bool {
        !self.pool.is_empty() || !self.shared.is_empty()
    }

    fn work_off_backlog(&mut self, meter: &mut Meter) -> Result<Exact, StopReason> {
        self.pool.move_to(&self.shared);
        self.shared.drain(meter)?;
        Ok(self.shared.take_finished())
    }
}
