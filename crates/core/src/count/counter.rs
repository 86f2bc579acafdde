//! The front of the engine: picks the word size for S, shares out the memory, and runs the stages
//! of a count under the watcher.

use super::bounds::bounder::Bounder;
use super::bounds::{Bounds, chain_bound};
use super::parts::assignment::Assignment;
use super::parts::checkpoint::Checkpoint;
use super::parts::job::{Job, Setting};
use super::parts::part::{Part, Tallies};
use super::parts::plan::{CUT_BYTES, Plan};
use super::progress::{Progress, View, Watch};
use super::search::Search;
use super::search::bits::{Bits, Fixed};
use super::search::meter::{Meter, Report};
use super::search::node::{Node, Status};
use super::{Halt, Pins, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::any::Any;
use std::ops::ControlFlow;

/// A thread is used only if its share of the memory holds this many states. More threads must not
/// shorten the stacks, or a count would fail only on larger machines.
const STATES_PER_THREAD: usize = 4096;

/// Setting up a count is a few dozen passes over the sets.
const SETUP_STEPS: u64 = 64;

/// Calls a method that is generic over `Bits` with the narrowest that holds F.
macro_rules! at_width_for {
    ($s:expr, $counter:ident.$method:ident($($argument:expr),*)) => {
        match $s.top / 64 + 1 {
            1 => $counter.$method::<Fixed<1>>($($argument),*),
            2 => $counter.$method::<Fixed<2>>($($argument),*),
            3 => $counter.$method::<Fixed<3>>($($argument),*),
            ..=5 => $counter.$method::<Fixed<5>>($($argument),*),
            ..=16 => $counter.$method::<Fixed<16>>($($argument),*),
            _ => $counter.$method::<NumberSet>($($argument),*),
        }
    };
}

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
            watch: Watch::default(),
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
        at_width_for!(s, self.whole(s, pins))
    }

    /// One part of a count. [`Part::merge`] adds the parts.
    ///
    /// Bounds are always those of the whole count, and only part 1 spends time on them.
    pub fn count_part(&mut self, assignment: &Assignment) -> Result<Part, Stopped> {
        at_width_for!(assignment.s, self.part(assignment))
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
        self.watch.steps = 0;
        let share = self.share();
        self.watch.stage(s.top, View::of_bounds(bounds), |report| {
            let mut meter = Meter::new(s.top, share, report);
            Ok((search(&mut meter)?, meter.unreported()))
        })
    }

    fn whole<B: Bits>(&mut self, s: &Semigroup, pins: &Pins) -> Result<BigUint, Stopped> {
        Ok(self.solve::<B>(s, pins, None)?.product())
    }

    fn part<B: Bits>(&mut self, assignment: &Assignment) -> Result<Part, Stopped> {
        let plan = self.solve::<B>(assignment.s, &assignment.pins, Some(assignment))?;
        Ok(Part(Tallies::of(&plan, &assignment.problem)))
    }

    /// Makes the plan of a count, or of a part of it, and works through its tasks.
    fn solve<B: Bits>(
        &mut self,
        s: &Semigroup,
        pins: &Pins,
        assignment: Option<&Assignment>,
    ) -> Result<Plan<B>, Stopped> {
        let Some(mut root) = Node::<B>::pinned(s, pins) else {
            return Ok(Plan::constant(BigUint::ZERO));
        };
        self.watch.steps = 0;
        self.watch.unreported += SETUP_STEPS + u64::from(root.open.len());
        let is_dead = matches!(root.propagate(), Status::Dead);

        // Half of a thread's share goes to its caches, and an eighth each to its tasks, states,
        // components and factors.
        let threads = self
            .threads
            .min(self.memory / root.bytes() / STATES_PER_THREAD)
            .max(1);
        let share = self.memory / threads;
        let searches = searches::<B>(&mut self.searches, threads, share / 2);
        let setting = Setting {
            frobenius: s.top,
            multiples: B::from_set(&s.multiples()),
            stack_bytes: share / 8,
        };
        let (part, parts) =
            assignment.map_or((1, 1), |given| (given.problem.part, given.problem.parts));

        let free = root.free.clone();
        let bounds = || {
            let upper = chain_bound(free.words(), s.multiplicity());
            with_floor(
                s,
                pins,
                Bounds {
                    lower: BigUint::ZERO,
                    upper,
                },
            )
        };
        let planning = self.watch.stage(s.top, View::of_bounds(&bounds), |report| {
            if is_dead {
                return Ok((Plan::constant(BigUint::ZERO), 0));
            }
            let bytes = if parts > 1 {
                CUT_BYTES
            } else {
                setting.stack_bytes
            };
            let mut meter = Meter::new(s.top, bytes, report);
            let mut plan = Plan::new(&mut root, &mut searches[0], &setting.multiples, &mut meter)?;
            if parts > 1 {
                plan.keep_part(part, parts, &mut meter)?;
            }
            Ok((plan, meter.unreported()))
        });
        let fresh = planning.map_err(|halt| Stopped {
            halt,
            bounds: bounds(),
        })?;
        let checkpoint = assignment.and_then(|given| given.checkpoint.as_ref());
        if fresh.tasks.is_empty() && checkpoint.is_none() {
            return Ok(fresh);
        }

        let bounder = Bounder::new(fresh.constant.clone(), root, parts);
        let job = Job::new(
            checkpoint.map_or(fresh, |saved| saved.plan(s)),
            &setting,
            threads,
        );
        let view = View {
            fraction: &|| job.fraction(),
            bounds: &|| with_floor(s, pins, bounder.bounds(s.multiplicity())),
            checkpoint: &|| Some(Checkpoint::of(&job.snapshot(), s, &assignment?.problem)),
        };
        let wants_bounds = part == 1 && self.watch.watcher.is_some();
        let mut interlude = |spent, search: &mut Search<B>, report: Report| {
            if wants_bounds {
                bounder.take_turn(spent, search, &setting, report)
            } else {
                Ok(())
            }
        };
        let running = self.watch.stage(s.top, view, |report| {
            Ok(((), job.run(searches, &mut interlude, report)?))
        });
        running.map_err(|halt| Stopped {
            halt,
            bounds: (view.bounds)(),
        })?;
        Ok(job.snapshot())
    }
}

/// One search for each thread: those of the last count, with their caches, if they are of this kind.
fn searches<B: Bits>(
    kept: &mut Option<Box<dyn Any>>,
    threads: usize,
    cache_bytes: usize,
) -> &mut [Search<B>] {
    let fits = |any: &mut Box<dyn Any>| {
        any.downcast_ref::<Vec<Search<B>>>()
            .is_some_and(|all| all.len() == threads)
    };
    kept.take_if(|any| !fits(any));
    let fresh = || -> Box<dyn Any> {
        Box::new(Vec::from_iter(
            (0..threads).map(|_| Search::<B>::new(cache_bytes)),
        ))
    };
    kept.get_or_insert_with(fresh)
        .downcast_mut::<Vec<Search<B>>>()
        .expect("others were dropped")
}

/// Adds Corollary 3.7, which holds when nothing is pinned.
fn with_floor(s: &Semigroup, pins: &Pins, mut bounds: Bounds) -> Bounds {
    if pins.is_empty() {
        bounds.lower = bounds.lower.max(BigUint::from(1u32) << s.gpf().kappa());
    }
    bounds
}
