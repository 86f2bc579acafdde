//! One thread's search behind a trait object, which hides its question and its type of bit set.
//!
//! A search is compiled once for each type of bit set. Plans, threads, bounds and checkpoints handle
//! few states, so they store them as [`NumberSet`]s and are compiled only once.

use super::config::SearchConfig;
use super::plan::Plan;
use crate::count::search::bits::Bits;
use crate::count::search::count::CountSearch;
use crate::count::search::driver::Term;
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::node::{Node, Status};
use crate::count::search::width::at_width;
use crate::count::{Pinned, StopReason};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::any::TypeId;

pub(crate) trait Searcher: Send {
    /// Runs the [driver](crate::count::search::driver::advance) on the stack.
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason>;

    /// Whether it has put off some leaves, so as to work on all of them together.
    fn has_backlog(&self) -> bool {
        false
    }

    /// Works on those leaves until the meter asks for a pause, and returns the solutions counted.
    fn work_off_backlog(&mut self, _meter: &mut Meter) -> Result<Exact, StopReason> {
        Ok(Exact::default())
    }

    /// The priority of a state that is left at a pause: the least is resumed first. `None` drops it.
    fn priority(
        &mut self,
        _node: &Node<NumberSet>,
        _meter: &mut Meter,
    ) -> Result<Option<u64>, StopReason> {
        Ok(Some(0))
    }
}

/// Runs `work` on the terms of `stack` as bit sets of type `B`.
pub(crate) fn with_bits<B: Bits>(
    stack: &mut Vec<Term<NumberSet>>,
    work: impl FnOnce(&mut Vec<Term<B>>) -> Result<Exact, StopReason>,
) -> Result<Exact, StopReason> {
    let mut converted = stack.drain(..).map(Term::converted).collect();
    let counted = work(&mut converted)?;
    stack.extend(converted.into_iter().map(Term::converted));
    Ok(counted)
}

/// The searcher of the main count. It serves one semigroup after another, and keeps its caches.
pub(crate) trait CountSearcher: Searcher {
    /// Turns to this semigroup.
    fn restart(&mut self, s: &Semigroup, config: &SearchConfig);

    /// Counts the small factors of a count, and makes each other one a task.
    fn plan(&mut self, s: &Semigroup, pins: &Pinned, meter: &mut Meter)
    -> Result<Plan, StopReason>;
}

/// Lets a job take either kind of trait object.
pub(crate) trait AsSearcher {
    fn as_searcher(&mut self) -> &mut dyn Searcher;
}

impl AsSearcher for dyn Searcher + '_ {
    fn as_searcher(&mut self) -> &mut dyn Searcher {
        self
    }
}

impl AsSearcher for dyn CountSearcher {
    fn as_searcher(&mut self) -> &mut dyn Searcher {
        self
    }
}

impl<B: Bits> Searcher for CountSearch<B> {
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        with_bits(stack, |stack| self.advance_contracting(stack, meter))
    }
}

impl<B: Bits> CountSearcher for CountSearch<B> {
    fn restart(&mut self, s: &Semigroup, config: &SearchConfig) {
        self.restart(s, &config.multiples);
    }

    fn plan(
        &mut self,
        s: &Semigroup,
        pins: &Pinned,
        meter: &mut Meter,
    ) -> Result<Plan, StopReason> {
        if let Some(mut root) = Node::<B>::pinned(s, pins)
            && !matches!(root.propagate(meter)?, Status::Dead)
        {
            Plan::of_factors(&root, self, meter)
        } else {
            Ok(Plan::constant(BigUint::ZERO))
        }
    }
}

/// The searchers of the main count. They are kept between counts, so that their caches are too.
#[derive(Default)]
pub(crate) struct CountSearchers {
    /// Their type of bit set, and the memory of each.
    made_for: Option<(TypeId, usize)>,
    searchers: Vec<Box<dyn CountSearcher>>,
}

impl CountSearchers {
    /// One searcher for each thread, using the smallest bit set that fits F.
    pub fn prepare(
        &mut self,
        s: &Semigroup,
        config: &SearchConfig,
    ) -> &mut [Box<dyn CountSearcher>] {
        let bits = at_width!(every, s.largest_gap, B => TypeId::of::<B>());
        let needed = Some((bits, config.cache_bytes));
        if std::mem::replace(&mut self.made_for, needed) != needed {
            self.searchers.clear();
        }
        self.searchers.resize_with(config.threads, || {
            at_width!(every, s.largest_gap, B => {
                Box::new(CountSearch::<B>::new(&config.multiples, config.cache_bytes))
            })
        });
        for searcher in &mut self.searchers {
            searcher.restart(s, config);
        }
        &mut self.searchers
    }
}
