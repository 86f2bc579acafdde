//! A [`Search`] behind a trait object, which hides its type of bit set.
//!
//! The search is compiled once for each type of bit set. Plans, threads, bounds and checkpoints
//! handle few states, so they store them as [`NumberSet`]s and are compiled only once.

use super::config::SearchConfig;
use super::plan::Plan;
use crate::count::search::bits::{Bits, Fixed};
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::node::{Node, Status};
use crate::count::search::strategy::Strategy;
use crate::count::search::{Search, Term};
use crate::count::{Pinned, StopReason};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::cell::Cell;

pub(crate) trait Searcher: Send {
    /// Counts the small factors of a count, and makes each other one a task.
    fn plan(
        &mut self,
        s: &Semigroup,
        pins: &Pinned,
        multiples: &NumberSet,
        meter: &mut Meter,
    ) -> Result<Plan, StopReason>;

    /// Uses this strategy until the next plan.
    fn adopt(&mut self, strategy: Strategy);

    /// [`Search::advance`].
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        config: &SearchConfig,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason>;
}

impl<B: Bits> Searcher for Search<B> {
    fn plan(
        &mut self,
        s: &Semigroup,
        pins: &Pinned,
        multiples: &NumberSet,
        meter: &mut Meter,
    ) -> Result<Plan, StopReason> {
        self.adopt(Strategy::default());
        if let Some(mut root) = Node::<B>::pinned(s, pins)
            && !matches!(root.propagate(meter)?, Status::Dead)
        {
            Plan::new(&root, self, &B::from_set(multiples), meter)
        } else {
            Ok(Plan::constant(BigUint::ZERO))
        }
    }

    fn adopt(&mut self, strategy: Strategy) {
        Search::adopt(self, strategy);
    }

    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        config: &SearchConfig,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut narrow = stack.drain(..).map(Term::converted::<B>).collect();
        let multiples = B::from_set(&config.multiples);
        let counted = if config.contracts {
            self.advance_contracting(&mut narrow, &multiples, pause, meter)?
        } else {
            self.advance(&mut narrow, &multiples, pause, meter)?
        };
        stack.extend(narrow.into_iter().map(Term::converted));
        Ok(counted)
    }
}

/// One searcher for each thread. They are kept between counts, so that their caches are too.
#[derive(Default)]
pub(crate) struct Searchers {
    /// The words in each of their bit sets, or `None` for sets of any length.
    words: Option<u32>,
    cache_bytes: usize,
    searchers: Vec<Box<dyn Searcher>>,
}

impl Searchers {
    /// One searcher for each thread, using the smallest bit set that fits F.
    pub fn prepare(&mut self, config: &SearchConfig) -> &mut [Box<dyn Searcher>] {
        let (words, make) = narrowest(config.frobenius);
        let needed = (words, config.cache_bytes, config.threads);
        if needed != (self.words, self.cache_bytes, self.searchers.len()) {
            (self.words, self.cache_bytes) = (words, config.cache_bytes);
            self.searchers.clear();
            self.searchers
                .resize_with(config.threads, || make(config.cache_bytes));
        }
        &mut self.searchers
    }
}

/// A searcher with empty caches.
pub(crate) fn new_searcher(frobenius: u32, cache_bytes: usize) -> Box<dyn Searcher> {
    let (_, make) = narrowest(frobenius);
    make(cache_bytes)
}

type MakeSearcher = fn(usize) -> Box<dyn Searcher>;

/// The words in the smallest bit set that fits F, and how to make a searcher that uses it.
fn narrowest(frobenius: u32) -> (Option<u32>, MakeSearcher) {
    match frobenius / 64 + 1 {
        1 => (Some(1), searcher::<Fixed<1>>),
        2 => (Some(2), searcher::<Fixed<2>>),
        3 => (Some(3), searcher::<Fixed<3>>),
        4..=5 => (Some(5), searcher::<Fixed<5>>),
        6..=16 => (Some(16), searcher::<Fixed<16>>),
        _ => (None, searcher::<NumberSet>),
    }
}

fn searcher<B: Bits>(cache_bytes: usize) -> Box<dyn Searcher> {
    Box::new(Search::<B>::new(cache_bytes))
}
