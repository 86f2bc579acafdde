//! A [`Search`] whose width is hidden.
//!
//! The search is compiled once for each width of its sets. Plans, threads, bounds and checkpoints
//! touch few states, so they keep them as [`NumberSet`]s and are compiled once.

use super::plan::Plan;
use crate::count::search::bits::{Bits, Fixed};
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::node::{Node, Status};
use crate::count::search::{Search, Term};
use crate::count::{Halt, Pins};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::cell::Cell;

pub(crate) trait Searcher: Send {
    /// Counts the small factors of a count, and makes each other one a task.
    fn plan(
        &mut self,
        s: &Semigroup,
        pins: &Pins,
        multiples: &NumberSet,
        meter: &mut Meter,
    ) -> Result<Plan, Halt>;

    /// [`Search::advance`].
    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        multiples: &NumberSet,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, Halt>;
}

impl<B: Bits> Searcher for Search<B> {
    fn plan(
        &mut self,
        s: &Semigroup,
        pins: &Pins,
        multiples: &NumberSet,
        meter: &mut Meter,
    ) -> Result<Plan, Halt> {
        if let Some(mut root) = Node::<B>::pinned(s, pins)
            && !matches!(root.propagate(meter)?, Status::Dead)
        {
            Plan::new(&root, self, &B::from_set(multiples), meter)
        } else {
            Ok(Plan::constant(BigUint::ZERO))
        }
    }

    fn resume(
        &mut self,
        stack: &mut Vec<Term<NumberSet>>,
        multiples: &NumberSet,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, Halt> {
        let mut narrow = stack.drain(..).map(Term::converted::<B>).collect();
        let counted = self.advance(&mut narrow, &B::from_set(multiples), pause, meter)?;
        stack.extend(narrow.into_iter().map(Term::converted));
        Ok(counted)
    }
}

/// The searchers of one count, one for each thread. Their caches serve the next count too.
#[derive(Default)]
pub(crate) struct Crew {
    /// The words of their sets, or `None` for any number.
    words: Option<u32>,
    members: Vec<Box<dyn Searcher>>,
}

impl Crew {
    /// So many of the narrowest searchers that hold F.
    pub fn members(
        &mut self,
        frobenius: u32,
        threads: usize,
        cache_bytes: usize,
    ) -> &mut [Box<dyn Searcher>] {
        let (words, hire): (_, fn(_) -> _) = match frobenius / 64 + 1 {
            1 => (Some(1), searcher::<Fixed<1>>),
            2 => (Some(2), searcher::<Fixed<2>>),
            3 => (Some(3), searcher::<Fixed<3>>),
            4..=5 => (Some(5), searcher::<Fixed<5>>),
            6..=16 => (Some(16), searcher::<Fixed<16>>),
            _ => (None, searcher::<NumberSet>),
        };
        if (words, threads) != (self.words, self.members.len()) {
            self.words = words;
            self.members.clear();
            self.members.resize_with(threads, || hire(cache_bytes));
        }
        &mut self.members
    }
}

fn searcher<B: Bits>(cache_bytes: usize) -> Box<dyn Searcher> {
    Box::new(Search::<B>::new(cache_bytes))
}
