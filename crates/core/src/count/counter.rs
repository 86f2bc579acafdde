//! The front of the engine: picks the word sizes for S, multiplies over its independent parts, and
//! keeps the watcher informed.

use super::bits::{Bits, Fixed};
use super::bounds::{Bounds, chain_bound};
use super::job::{Job, Setting};
use super::meter::{Meter, interval};
use super::node::{Node, Status};
use super::{Halt, Pins, Stopped, search::Search, tally::Tally};
use crate::{NumberSet, Semigroup};
use num_bigint::{BigInt, BigUint};
use std::any::Any;
use std::num::Wrapping;
use std::ops::ControlFlow;

/// A count under way, as its watcher sees it.
pub struct Progress<'a> {
    steps: u64,
    fraction: &'a dyn Fn() -> f64,
    bounds: &'a dyn Fn() -> Bounds,
}

impl Progress<'_> {
    /// The steps of the search so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The share of the tasks that is finished. Tasks differ in size, so it only guides.
    pub fn fraction(&self) -> f64 {
        (self.fraction)()
    }

    /// What is proven so far. It takes some work, so ask when it will be shown.
    pub fn bounds(&self) -> Bounds {
        (self.bounds)()
    }
}

type Watcher<'a> = Box<dyn FnMut(&Progress) -> ControlFlow<()> + 'a>;

/// Counts associated sets. Its cache serves every semigroup, so keep one for many counts.
///
/// ```
/// use antiatom::{Counter, Semigroup};
/// use std::ops::ControlFlow;
///
/// let hopeless = Semigroup::from_generators(200..400)?;
/// let stopped = Counter::new().watch(|_| ControlFlow::Break(())).count(&hopeless).unwrap_err();
/// assert!(stopped.bounds.lower.bits() > 99);
/// # Ok::<(), antiatom::Error>(())
/// ```
pub struct Counter<'a> {
    threads: usize,
    memory: usize,
    watcher: Option<Watcher<'a>>,
    /// Steps that the watcher has not heard of. They carry over, so many short counts reach it too.
    unreported: u64,
    /// One search for each thread, of the types that the last count used.
    searches: Option<Box<dyn Any>>,
}

impl Default for Counter<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Counter<'a> {
    /// The bound on memory, in bytes, unless [`Self::memory`] sets another.
    pub const DEFAULT_MEMORY: usize = 256 << 20;

    /// A counter with one thread and no watcher.
    pub fn new() -> Self {
        Self {
            threads: 1,
            memory: Self::DEFAULT_MEMORY,
            watcher: None,
            unreported: 0,
            searches: None,
        }
    }

    /// Uses up to this many threads: at most 1024, and fewer where F is large for the memory.
    /// WebAssembly always uses one.
    pub fn threads(self, threads: usize) -> Self {
        let threads = if cfg!(target_family = "wasm") {
            1
        } else {
            threads.clamp(1, 1024)
        };
        Self {
            threads,
            searches: None,
            ..self
        }
    }

    /// Keeps the caches and stacks of all threads together within this many bytes.
    pub fn memory(self, memory: usize) -> Self {
        Self {
            memory,
            searches: None,
            ..self
        }
    }

    /// Calls `watcher` every few milliseconds of work, on the calling thread. `Break` stops the count.
    pub fn watch(self, watcher: impl FnMut(&Progress) -> ControlFlow<()> + 'a) -> Self {
        Self {
            watcher: Some(Box::new(watcher)),
            ..self
        }
    }

    /// P(S).
    pub fn count(&mut self, s: &Semigroup) -> Result<BigUint, Stopped> {
        self.count_pinned(s, &Pins::default())
    }

    /// The number of associated sets that meet the pins.
    pub fn count_pinned(&mut self, s: &Semigroup, pins: &Pins) -> Result<BigUint, Stopped> {
        let free = || s.void.difference(&pins.inside).difference(&pins.outside);
        let bits = if s.top < 64 {
            64
        } else {
            chain_bound(free().words(), s.multiplicity()).bits()
        };
        match (s.top / 64 + 1, bits) {
            (1, _) => self.solve::<Fixed<1>, Wrapping<u64>>(s, pins),
            (2, ..=64) => self.solve::<Fixed<2>, Wrapping<u64>>(s, pins),
            (2, _) => self.solve::<Fixed<2>, Wrapping<u128>>(s, pins),
            (3, ..=64) => self.solve::<Fixed<3>, Wrapping<u64>>(s, pins),
            (..=5, ..=128) => self.solve::<Fixed<5>, Wrapping<u128>>(s, pins),
            (..=16, ..=128) => self.solve::<Fixed<16>, Wrapping<u128>>(s, pins),
            _ => self.solve::<NumberSet, BigInt>(s, pins),
        }
    }

    /// What each of the stacks, caches and pools of a search on one thread may take.
    pub(super) fn share(&self) -> usize {
        self.memory / 6
    }

    /// Runs a search on the calling thread, under the watcher and the bound on memory.
    pub(super) fn alone<T>(
        &mut self,
        s: &Semigroup,
        bounds: &dyn Fn() -> Bounds,
        search: impl FnOnce(&mut Meter) -> Result<T, Halt>,
    ) -> Result<T, Halt> {
        // The search brings caches of its own.
        self.searches = None;
        let (share, mut steps) = (self.share(), 0);
        let mut report = |done| {
            steps += done;
            let progress = Progress {
                steps,
                fraction: &|| 0.0,
                bounds,
            };
            match self.watcher.as_mut().map(|watcher| watcher(&progress)) {
                Some(ControlFlow::Break(())) => Err(Halt::Asked),
                _ => Ok(()),
            }
        };
        let mut meter = Meter::new(s.top, share, &mut report);
        let carried = u32::try_from(std::mem::take(&mut self.unreported)).unwrap_or(u32::MAX);
        meter.step(carried)?;
        let result = search(&mut meter)?;
        self.unreported = meter.unreported();
        Ok(result)
    }

    fn solve<B: Bits, N: Tally>(&mut self, s: &Semigroup, pins: &Pins) -> Result<BigUint, Stopped> {
        let Some(mut root) = Node::<B>::pinned(s, pins) else {
            return Ok(BigUint::ZERO);
        };
        // More threads must not shorten the stacks, or a count would fail only on larger machines.
        let threads = self.threads.min(self.memory / root.bytes() / 4096).max(1);
        // A quarter of a thread's share goes to its cache, three eighths to the factors, and an eighth
        // each to the tasks, the states and the components.
        let share = self.memory / threads;
        let kept = self
            .searches
            .as_ref()
            .and_then(|searches| searches.downcast_ref::<Vec<Search<B, N>>>());
        if kept.is_none_or(|searches| searches.len() != threads) {
            self.searches = Some(Box::new(
                (0..threads)
                    .map(|_| Search::<B, N>::new(share / 4))
                    .collect::<Vec<_>>(),
            ));
        }
        let searches = self
            .searches
            .as_mut()
            .and_then(|searches| searches.downcast_mut::<Vec<Search<B, N>>>());
        let searches = searches.expect("they were just made");
        let (multiplicity, multiples) = (s.multiplicity(), B::from_set(&s.multiples()));
        let setting = Setting {
            frobenius: s.top,
            multiplicity,
            multiples,
            stack_bytes: share / 8,
        };
        let mut run = Run {
            s,
            pinned: !pins.is_empty(),
            watcher: &mut self.watcher,
            steps: 0,
            unreported: &mut self.unreported,
        };

        let bound = |free: &B| chain_bound(free.words(), multiplicity);
        let unknown = |free: &B| Bounds {
            lower: BigUint::ZERO,
            upper: bound(free),
        };
        // Setting up is a few dozen passes over the sets.
        *run.unreported += 64 + u64::from(root.open.len());
        let alive = !matches!(root.propagate(), Status::Dead);
        let factors = run.metered(&setting, &|| 0.0, &|| unknown(&root.free), |meter| {
            if alive {
                root.factors(meter)
            } else {
                Ok(Vec::new())
            }
        })?;
        let mut product = BigUint::from(u32::from(alive));
        for (i, (free, open)) in factors.iter().enumerate() {
            // Without pins S itself is a solution, so each later factor is at least 1.
            let later_lower = u32::from(pins.is_empty() || i + 1 == factors.len());
            let whole = |part: Bounds| {
                let later: BigUint = factors[i + 1..]
                    .iter()
                    .map(|(free, _)| bound(free))
                    .product();
                Bounds {
                    lower: part.lower * &product * later_lower,
                    upper: part.upper * &product * later,
                }
            };
            let fraction = |part: f64| (i as f64 + part) / factors.len() as f64;
            let node = Node {
                free: free.clone(),
                open: open.clone(),
                ..root.clone()
            };
            let cut = |meter: &mut Meter| Job::<B, N>::new(node, &setting, meter);
            let job = run.metered(&setting, &|| fraction(0.0), &|| whole(unknown(free)), cut)?;
            run.watched(
                &|| fraction(job.fraction()),
                &|| whole(job.bounds()),
                |report| Ok(((), job.run(searches, report)?)),
            )?;
            product *= job.settled();
            if product == BigUint::ZERO {
                break;
            }
        }
        Ok(product)
    }
}

/// The watcher's side of one count, across its stages.
struct Run<'r, 'a> {
    s: &'r Semigroup,
    pinned: bool,
    watcher: &'r mut Option<Watcher<'a>>,
    steps: u64,
    unreported: &'r mut u64,
}

impl Run<'_, '_> {
    fn metered<B, T>(
        &mut self,
        setting: &Setting<B>,
        fraction: &dyn Fn() -> f64,
        bounds: &dyn Fn() -> Bounds,
        stage: impl FnOnce(&mut Meter) -> Result<T, Halt>,
    ) -> Result<T, Stopped> {
        self.watched(fraction, bounds, |report| {
            let mut meter = Meter::new(setting.frobenius, setting.stack_bytes, report);
            Ok((stage(&mut meter)?, meter.unreported()))
        })
    }

    /// Runs a stage, which returns its result and the steps that it left unreported.
    fn watched<T>(
        &mut self,
        fraction: &dyn Fn() -> f64,
        bounds: &dyn Fn() -> Bounds,
        stage: impl FnOnce(super::job::Report) -> Result<(T, u64), Halt>,
    ) -> Result<T, Stopped> {
        let (s, pinned) = (self.s, self.pinned);
        let bounds = || tightened(s, pinned, bounds());
        let overdue =
            (*self.unreported >= interval(s.top)).then(|| std::mem::take(self.unreported));
        let mut report = |steps| {
            self.steps += steps;
            let progress = Progress {
                steps: self.steps,
                fraction,
                bounds: &bounds,
            };
            let stop = self
                .watcher
                .as_mut()
                .is_some_and(|watcher| watcher(&progress).is_break());
            if stop { Err(Halt::Asked) } else { Ok(()) }
        };
        let outcome = overdue
            .map_or(Ok(()), &mut report)
            .and_then(|()| stage(&mut report));
        let (result, unreported) = outcome.map_err(|halt| Stopped {
            halt,
            bounds: bounds(),
        })?;
        *self.unreported += unreported;
        Ok(result)
    }
}

/// Adds Corollary 3.7, which holds when nothing is pinned, and the chain bound of the whole void.
fn tightened(s: &Semigroup, pinned: bool, Bounds { lower, upper }: Bounds) -> Bounds {
    let floor = if pinned {
        BigUint::ZERO
    } else {
        BigUint::from(1u32) << s.gpf().kappa()
    };
    Bounds {
        lower: lower.max(floor),
        upper: upper.min(chain_bound(s.void.words(), s.multiplicity())),
    }
}
