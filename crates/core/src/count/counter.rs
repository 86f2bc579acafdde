//! The front of the engine: shares out the memory, and runs the stages of a count under the watcher.

use super::bounds::bounder::Bounder;
use super::bounds::{Bounds, chain_bound};
use super::parts::assignment::Assignment;
use super::parts::checkpoint::Checkpoint;
use super::parts::job::{Job, Setting};
use super::parts::part::{Part, Tallies};
use super::parts::plan::{CUT_BYTES, Plan};
use super::parts::searcher::{Crew, Searcher};
use super::progress::{Progress, View, Watch};
use super::search::meter::{Meter, Report};
use super::search::node::state_bytes;
use super::{Halt, Pins, Stopped};
use crate::Semigroup;
use num_bigint::BigUint;
use std::ops::ControlFlow;

/// A thread is used only if its share of the memory holds this many states. More threads must not
/// shorten the stacks, or a count would fail only on larger machines.
const STATES_PER_THREAD: usize = 4096;

/// Setting up a count is a few dozen passes over the sets.
const SETUP_STEPS: u64 = 64;

/// Bounds are asked for when time is up, so they use κ only if it takes at most so many word
/// operations. Otherwise they use κ ≥ 1.
const KAPPA_OPERATIONS: u64 = 1 << 26;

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
    watch: Watch<'a>,
    crew: Crew,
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
            watch: Watch::default(),
            crew: Crew::default(),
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
            crew: Crew::default(),
            ..self
        }
    }

    /// Keeps the caches and stacks of all threads together within this many bytes.
    pub fn memory(self, memory: usize) -> Self {
        Self {
            memory,
            crew: Crew::default(),
            ..self
        }
    }

    /// Calls `watcher` every few milliseconds of work, on the calling thread. `Break` stops the count.
    pub fn watch(mut self, watcher: impl FnMut(&Progress) -> ControlFlow<()> + 'a) -> Self {
        self.watch.watcher = Some(Box::new(watcher));
        self
    }

    /// P(S).
    pub fn count(&mut self, s: &Semigroup) -> Result<BigUint, Stopped> {
        self.count_pinned(s, &Pins::default())
    }

    /// The number of associated sets that meet the pins.
    pub fn count_pinned(&mut self, s: &Semigroup, pins: &Pins) -> Result<BigUint, Stopped> {
        Ok(self.solve(s, pins, None)?.product())
    }

    /// One part of a count. [`Part::merge`] adds the parts.
    ///
    /// Bounds are always those of the whole count, and only part 1 spends time on them.
    pub fn count_part(&mut self, assignment: &Assignment) -> Result<Part, Stopped> {
        let plan = self.solve(assignment.s, &assignment.pins, Some(assignment))?;
        Ok(Part(Tallies::of(&plan, &assignment.problem)))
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
        self.crew = Crew::default();
        self.watch.steps = 0;
        let share = self.share();
        self.watch.stage(s.top, View::of_bounds(bounds), |report| {
            let mut meter = Meter::new(s.top, share, report);
            Ok((search(&mut meter)?, meter.unreported()))
        })
    }

    /// Makes the plan of a count, or of a part of it, and works through its tasks.
    fn solve(
        &mut self,
        s: &Semigroup,
        pins: &Pins,
        assignment: Option<&Assignment>,
    ) -> Result<Plan, Stopped> {
        pins.assert_for(s);
        self.watch.steps = 0;
        self.watch.unreported += SETUP_STEPS + s.maximal.len() as u64;

        // Half of a thread's share goes to its caches, and an eighth each to its tasks, states,
        // components and factors.
        let states = self.memory / state_bytes(s.top / 64 + 1);
        let threads = self.threads.min(states / STATES_PER_THREAD).max(1);
        let share = self.memory / threads;
        let searchers = self.crew.members(s.top, threads, share / 2);
        let setting = Setting {
            frobenius: s.top,
            multiples: s.multiples(),
            stack_bytes: share / 8,
        };
        let (part, parts) =
            assignment.map_or((1, 1), |given| (given.problem.part, given.problem.parts));

        let bounds = || first_bounds(s, pins);
        let planning = self.watch.stage(s.top, View::of_bounds(&bounds), |report| {
            let bytes = if parts > 1 {
                CUT_BYTES
            } else {
                setting.stack_bytes
            };
            let mut meter = Meter::new(s.top, bytes, report);
            let mut plan = searchers[0].plan(s, pins, &setting.multiples, &mut meter)?;
            let remainder = plan.remainder();
            if parts > 1 {
                plan.keep_part(part, parts, &mut meter)?;
            }
            Ok(((plan, remainder), meter.unreported()))
        });
        let (fresh, remainder) = planning.map_err(|halt| Stopped {
            halt,
            bounds: bounds(),
        })?;
        let Some(remainder) = remainder else {
            return Ok(fresh);
        };

        let bounder = Bounder::new(fresh.constant.clone(), remainder, parts);
        let checkpoint = assignment.and_then(|given| given.checkpoint.as_ref());
        let plan = checkpoint.map_or(fresh, |saved| saved.plan(s));
        let job = Job::new(plan, &setting, threads);
        let view = View {
            fraction: &|| job.fraction(),
            bounds: &|| with_floor(s, pins, bounder.bounds(s.multiplicity())),
            checkpoint: &|| Some(Checkpoint::of(&job.snapshot(), s, &assignment?.problem)),
        };
        let wants_bounds = part == 1 && self.watch.watcher.is_some();
        let mut interlude = |spent, search: &mut dyn Searcher, report: Report| {
            if wants_bounds {
                bounder.take_turn(spent, search, &setting, report)
            } else {
                Ok(())
            }
        };
        let running = self.watch.stage(s.top, view, |report| {
            Ok(((), job.run(searchers, &mut interlude, report)?))
        });
        running.map_err(|halt| Stopped {
            halt,
            bounds: (view.bounds)(),
        })?;
        Ok(job.snapshot())
    }
}

/// What is known before any search.
fn first_bounds(s: &Semigroup, pins: &Pins) -> Bounds {
    let free = s.void.difference(&pins.inside.union(&pins.outside));
    let bounds = Bounds {
        lower: BigUint::ZERO,
        upper: chain_bound(free.words(), s.multiplicity()),
    };
    with_floor(s, pins, bounds)
}

/// Adds Corollary 3.7, which holds when nothing is pinned.
fn with_floor(s: &Semigroup, pins: &Pins, mut bounds: Bounds) -> Bounds {
    if pins.is_empty() {
        let vertices = s.maximal.len() as u64;
        let is_quick = vertices * s.maximal.occupied_words().len() as u64 <= KAPPA_OPERATIONS;
        let kappa = if is_quick { s.gpf().kappa() } else { 1 };
        bounds.lower = bounds.lower.max(BigUint::from(1u32) << kappa);
    }
    bounds
}
