//! How many sets have a partition of each size: [exactly](exact) if that is quick enough, and otherwise
//! in a sample.

mod exact;
mod pool;
mod result;
pub(super) mod search;

pub use result::{PartitionSizes, Sizes};

use super::search::meter::interval;
use super::{Counter, SetSearch, Sets, StopReason, Stopped};
use crate::NumberSet;
use num_bigint::BigUint;
use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;
use std::task::Poll;

/// For each size, a number of sets that is not 0.
type Histogram = BTreeMap<u64, BigUint>;

// Effort is counted in steps and not in time, so that a busy machine gives the same answer. Its unit is
// the interval between two reports, which is a few milliseconds of one thread.

/// The effort for the count that tells whether the sets are few.
const COUNTING_EFFORT: u32 = 100;

/// The effort for exact sizes, if there are at most [`FEW_SETS`] and if there are more.
const EFFORT_IF_FEW: u32 = 20_000;
const EFFORT_IF_MANY: u32 = 1000;
const FEW_SETS: u32 = 1_000_000_000;

/// After this effort a sample ends early, once it has [`MIN_SAMPLES`]. Fewer would be only noise.
const SAMPLING_EFFORT: u32 = 2000;
const MIN_SAMPLES: u64 = 30;

/// After this many draws in a row are over the maximum size, the small sets count as rare.
const MAX_REJECTIONS: u32 = 10_000;

impl SetSearch<'_, '_> {
    /// See [`Sets::sizes`].
    pub fn sizes(&mut self) -> Result<Sizes, StopReason> {
        let sets = self.sets;
        if !sets.constraints.hooks.is_empty() {
            return self.exact_sizes();
        }
        let steps = |effort: u32| u64::from(effort) * interval(sets.s.largest_gap);
        let few = BigUint::from(FEW_SETS);
        let count = |counter: &mut Counter| sets.using(counter).count();
        let effort = match attempt(self.counter, steps(COUNTING_EFFORT), count)? {
            Ok(count) if count <= few => Some(EFFORT_IF_FEW),
            // The sizes take far longer than the count.
            Err(stopped) if stopped.bounds.lower > few => None,
            _ => Some(EFFORT_IF_MANY),
        };
        let tally = |counter: &mut Counter| exact::histogram(counter, sets);
        if let Some(effort) = effort
            && let Ok(histogram) = attempt(self.counter, steps(effort), tally)?
        {
            return Ok(Sizes::exact(histogram));
        }
        let spent = Rc::default();
        let sample = self.counter.counting_steps(&spent, u64::MAX, |counter| {
            let is_enough = |drawn| {
                drawn == Sizes::SAMPLES
                    || drawn >= MIN_SAMPLES && spent.get() >= steps(SAMPLING_EFFORT)
            };
            sample_if_common(counter, sets, 0, &is_enough)
        })?;
        // A draw of a rare set takes many counts, each about as long as the exact sizes.
        sample.map_or_else(|| self.exact_sizes(), Ok)
    }

    /// See [`Sets::exact_sizes`].
    pub fn exact_sizes(&mut self) -> Result<Sizes, StopReason> {
        Ok(Sizes::exact(exact::histogram(self.counter, self.sets)?))
    }

    /// See [`Sets::sampled_sizes`].
    pub fn sampled_sizes(&mut self, samples: u64, seed: u64) -> Result<Sizes, StopReason> {
        let is_enough = |drawn| drawn >= samples;
        if let Some(sizes) = sample_if_common(self.counter, self.sets, seed, &is_enough)? {
            return Ok(sizes);
        }
        let sample = sample(self.counter, self.sets, u64::MAX, seed, &is_enough)?;
        Ok(sample.expect("no size is over the maximum"))
    }

    /// See [`Sets::partition_sizes`]. The lower bound that a watcher sees is the number of sets
    /// tallied so far.
    pub fn partition_sizes(&mut self) -> Result<PartitionSizes, StopReason> {
        let narrow = |(size, sets): (u64, BigUint)| Some((size, u64::try_from(sets).ok()?));
        let histogram = self.exact_sizes()?.histogram.into_iter().map(narrow);
        let histogram: BTreeMap<_, _> =
            Option::from_iter(histogram).ok_or(StopReason::MemoryLimit)?;
        let mut smallest = NumberSet::new();
        if let Some(&least) = histogram.keys().next() {
            let mut list = self.sets.clone().max_size(least).iter();
            smallest = loop {
                if let Poll::Ready(first) = list.poll_using(self.counter)? {
                    break first.expect("some set has that size");
                }
            };
        }
        Ok(PartitionSizes {
            histogram,
            smallest,
        })
    }
}

/// Runs `work` for at most this many steps. The inner error says that they or the memory did not
/// suffice, and the outer one that the caller's own limits or watcher ended it.
fn attempt<T>(
    counter: &mut Counter,
    steps: u64,
    work: impl FnOnce(&mut Counter) -> Result<T, Stopped>,
) -> Result<Result<T, Stopped>, StopReason> {
    let spent = Rc::default();
    match counter.counting_steps(&spent, steps, work) {
        Err(stopped) => match stopped.reason {
            StopReason::MemoryLimit => Ok(Err(stopped)),
            StopReason::Watcher if spent.get() >= steps => Ok(Err(stopped)),
            reason => Err(reason),
        },
        done => Ok(done),
    }
}

/// Meets a maximum size by rejection, which needs no count. `None` if too few draws are that small.
fn sample_if_common(
    counter: &mut Counter,
    sets: &Sets,
    seed: u64,
    is_enough: &dyn Fn(u64) -> bool,
) -> Result<Option<Sizes>, StopReason> {
    let mut any_size = sets.clone();
    let max_size = any_size.constraints.max_size.take().unwrap_or(u64::MAX);
    let unknown = sets.bounds_without_search();
    let work = |counter: &mut Counter| Ok(sample(counter, &any_size, max_size, seed, is_enough));
    counter.deriving_bounds(move |_| unknown.clone(), work)?
}

/// Tallies the draws that have at most `max_size` cells. `None` if those are rare.
fn sample(
    counter: &mut Counter,
    sets: &Sets,
    max_size: u64,
    seed: u64,
    is_enough: &dyn Fn(u64) -> bool,
) -> Result<Option<Sizes>, StopReason> {
    let (mut histogram, mut drawn, mut rejections) = (Histogram::new(), 0, 0);
    if is_enough(0) {
        return Ok(Some(Sizes::sampled(histogram, 0)));
    }
    sets.using(counter).sample(seed, |selection| {
        match sets.s.with(selection).partition_size() {
            size if size > max_size => rejections += 1,
            size => {
                *histogram.entry(size).or_default() += 1u32;
                (drawn, rejections) = (drawn + 1, 0);
            }
        }
        match is_enough(drawn) || rejections == MAX_REJECTIONS {
            true => Break(()),
            false => Continue(()),
        }
    })?;
    Ok(match drawn {
        _ if rejections == MAX_REJECTIONS => None,
        // Sampling ends by itself only if there is no set.
        0 => Some(Sizes::exact(histogram)),
        _ => Some(Sizes::sampled(histogram, drawn)),
    })
}
