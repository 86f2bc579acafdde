//! For each element of the void, the number of associated sets that contain it.

mod marginals;
mod scores;

use super::progress::Stage;
use super::search::exact::as_count;
use super::search::meter::Meter;
use super::search::node::Node;
use super::search::width::at_width;
use super::threads::config::SearchConfig;
use super::threads::job::{Job, nothing};
use super::threads::plan::Plan;
use super::threads::searcher::Searcher;
use super::{Bounds, Counter, Pinned, SetSearch, Sets, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use marginals::Marginals;
use num_bigint::{BigInt, BigUint};
use scores::Scores;
use std::collections::BTreeMap;

/// With `self_conjugate` or `max_size`, the sets are listed if there are at most this many for each
/// element of the void. That is quicker than one count for each element.
const LISTED_PER_ELEMENT: usize = 1000;

/// The memory of one entry of the answer, apart from its digits. It includes the score that the entry
/// is computed from.
const ENTRY_BYTES: usize = 128;

type CountByElement = BTreeMap<u32, BigUint>;

/// How many sets contain each element of the void.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ElementCounts {
    /// The number of sets.
    pub total: BigUint,
    /// For every element of the void, the number of those sets that contain it.
    pub each: BTreeMap<u32, BigUint>,
}

impl SetSearch<'_, '_> {
    /// See [`Sets::count_each`](crate::Sets::count_each).
    pub fn count_each(&mut self) -> Result<ElementCounts, Stopped> {
        let total = self.count()?;
        let bounds = || Bounds {
            lower: total.clone(),
            upper: total.clone(),
        };
        let sets = self.sets;
        let (s, constraints) = (sets.s, &sets.constraints);
        let entry_bytes = ENTRY_BYTES + total.bits() as usize / 4;
        // The answer may take half of the memory, and each thread needs room for one.
        let answers = self.counter.limits().memory() / 2 / entry_bytes / s.void.len().max(1);
        if answers == 0 {
            return Err(Stopped::new(StopReason::MemoryLimit, bounds()));
        }
        let each = if total == BigUint::ZERO {
            in_all_or_none(s, &total, &NumberSet::new())
        } else if constraints.is_only_pins() {
            let limits = self.counter.limits().clone();
            let threads = limits.threads().min(answers);
            let config = SearchConfig::new(s, &limits.with_threads(threads));
            by_one_search(self.counter, s, &constraints.pins, &total, &config, &bounds)?
        } else if total <= BigUint::from(s.void.len()) * LISTED_PER_ELEMENT {
            self.counter
                .run_single_threaded(s, &bounds, |meter| by_listing(sets, meter))?
        } else {
            let each = self.by_one_count_each(&total);
            each.map_err(|reason| Stopped::new(reason, bounds()))?
        };
        Ok(ElementCounts { total, each })
    }

    fn by_one_count_each(&mut self, total: &BigUint) -> Result<CountByElement, StopReason> {
        let (s, constraints) = (self.sets.s, &self.sets.constraints);
        // T contains x exactly when T* lacks F − x, and both have partitions of the same size.
        let is_symmetric = constraints.is_closed_under_conjugation();
        let mut each = CountByElement::new();
        for x in s.void.iter() {
            let sets = match each.get(&(s.largest_gap - x)).filter(|_| is_symmetric) {
                Some(with_conjugate) => total - with_conjugate,
                None => self.count_pinning(&s.void().up_set(x), &NumberSet::new())?,
            };
            each.insert(x, sets);
        }
        Ok(each)
    }
}

/// The elements of `held` are in all `total` sets, and the rest of the void in none.
fn in_all_or_none(s: &Semigroup, total: &BigUint, held: &NumberSet) -> CountByElement {
    let sets = |x| (x, total * u32::from(held.contains(x)));
    s.void.iter().map(sets).collect()
}

fn by_listing(sets: &Sets, meter: &mut Meter) -> Result<CountByElement, StopReason> {
    let mut each = in_all_or_none(sets.s, &BigUint::ZERO, &NumberSet::new());
    sets.for_each_metered(each.len() as u32, meter, |words| {
        let set = NumberSet::from_words(words.to_vec());
        for (&x, count) in &mut each {
            *count += u32::from(set.contains(x));
        }
    })?;
    Ok(each)
}

/// `total` is the number of sets, and is not 0.
fn by_one_search(
    counter: &mut Counter,
    s: &Semigroup,
    pins: &Pinned,
    total: &BigUint,
    config: &SearchConfig,
    stage: &dyn Stage,
) -> Result<CountByElement, Stopped> {
    let mut root = Node::<NumberSet>::pinned(s, pins).expect("some set meets the pins");
    let factors = counter.run_single_threaded(s, stage, |meter| {
        root.propagate(meter)?;
        root.factors(meter)
    })?;

    // Factors have no element in common, so one set of scores for each thread serves them all.
    let mut scores: Vec<_> = (0..config.threads).map(|_| Scores::new(s)).collect();
    let make = |scores| -> Box<dyn Searcher> {
        at_width!(s.largest_gap, B => Box::new(Marginals::<B>::new(scores, &root.free, config)))
    };
    let mut searchers: Vec<_> = scores.iter_mut().map(make).collect();
    let mut counts = Vec::new();
    for (free, open) in &factors {
        let job = Job::new(Plan::whole(root.factor(free.clone(), open.clone())), config);
        job.run(&mut searchers, &mut counter.monitor, stage, &mut nothing)?;
        counts.push(job.snapshot().product());
    }
    drop(searchers);

    let score = |x| -> BigInt {
        scores
            .iter()
            .map(|own| own.get(x).clone().into_integer())
            .sum()
    };
    let mut each = in_all_or_none(s, total, &root.inside);
    for ((free, _), count) in factors.into_iter().zip(counts) {
        let other_factors = total / &count;
        for x in free.iter() {
            let sets = if root.symmetric {
                // With symmetry, a branch of weight 2 also stands for its conjugate, so the score of
                // x is wrong. But score(x) − score(F − x) is right, and the two true values add up to
                // the count. Solve for that of x.
                (score(x) - score(s.largest_gap - x) + BigInt::from(count.clone())) >> 1
            } else {
                score(x)
            };
            each.insert(x, as_count(sets) * &other_factors);
        }
    }
    Ok(each)
}
