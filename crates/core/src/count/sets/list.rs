//! Lists the associated sets in order, by backtracking with unit propagation. It always decides the
//! least free element next, and first leaves it out.

use crate::count::constrained::conjugation::{Leader, Narrowed};
use crate::count::constrained::constraints::Constraints;
use crate::count::constrained::hooks::HookSearch;
use crate::count::constrained::pruner::Pruner;
use crate::count::search::bits::Bits;
use crate::count::search::count::CountSearch;
use crate::count::search::driver::finish;
use crate::count::search::meter::{self, Meter, Report};
use crate::count::search::node::{Node, Status};
use crate::count::search::width::at_width;
use crate::count::{Counter, Sets, StopReason};
use crate::{NumberSet, Semigroup};
use std::{fmt, task::Poll};

/// After this many dead ends in a row, each branch is *probed* before it is entered: a short count
/// checks whether it has any solution.
const DEAD_ENDS_BEFORE_PROBING: u32 = 64;

/// If a probe does not rule its branch out, the next probe comes after this many more dead ends.
const DEAD_ENDS_BETWEEN_PROBES: u32 = 4;

/// The memory of a probe, which is aborted after a few milliseconds.
const PROBE_STACK_BYTES: usize = 16 << 20;
const PROBE_CACHE_BYTES: usize = 4 << 20;

/// The memory in which a search for given hooks may factor a polynomial.
const FACTORING_BYTES: usize = 64 << 20;

/// Once this many elements in a row have been left out, they are left out in runs of doubling length.
const MIN_RUN: u32 = 32;

/// A lazy list of the selections T ∖ S of associated sets T, [in order](crate::count#the-order-of-the-sets).
/// [`Sets::iter`] makes one.
///
/// ```
/// let s = antiatom::Semigroup::from_generators(5..10)?;
/// let sets: Vec<Vec<u32>> = s.sets().iter().map(|set| set.iter().collect()).collect();
/// assert_eq!(sets, [&[][..], &[2], &[1], &[1, 3], &[1, 2], &[1, 2, 3]]);
/// # Ok::<(), antiatom::Error>(())
/// ```
pub struct AssociatedSets {
    walk: Box<dyn Walk + Send>,
}

impl AssociatedSets {
    /// `first`, if given, must meet the constraints.
    pub(in crate::count) fn new(
        s: &Semigroup,
        constraints: &Constraints,
        first: Option<&NumberSet>,
    ) -> Self {
        let walk: Box<dyn Walk + Send> = match s.largest_gap {
            _ if !constraints.hooks.is_empty() => Box::new(SameHooks {
                search: Some(HookSearch::new(s, constraints, FACTORING_BYTES)),
                first: first.cloned(),
                steps_per_poll: meter::interval(s.largest_gap),
                found: Vec::new(),
                next: 0,
            }),
            frobenius => at_width!(frobenius, B => Box::new(Tree::<B>::new(s, constraints, first))),
        };
        Self { walk }
    }

    /// Like [`Iterator::next`], but returns `Pending` if a few milliseconds of work find no set.
    pub fn poll_next(&mut self) -> Poll<Option<NumberSet>> {
        self.poll(&mut |_| Ok(())).expect("nothing stops it")
    }

    /// Like [`Self::poll_next`], but fails once the counter's time is up or its work is cancelled.
    ///
    /// That is also checked inside a step, which can take long if F and the type are both large. No set
    /// is lost by a stop, so the list can go on afterwards.
    pub fn poll_using(&mut self, counter: &Counter) -> Result<Poll<Option<NumberSet>>, StopReason> {
        counter.check_limits()?;
        self.poll(&mut |_| counter.check_limits())
    }

    fn poll(&mut self, report: Report) -> Result<Poll<Option<NumberSet>>, StopReason> {
        let polled = self.walk.poll(report)?;
        Ok(polled.map(|words| words.map(|words| NumberSet::from_words(words.to_vec()))))
    }
}

impl Sets<'_> {
    /// Passes the words of each selection to `visit`, which costs `steps_per_set`.
    pub(in crate::count) fn for_each_metered(
        &self,
        steps_per_set: u32,
        meter: &mut Meter,
        mut visit: impl FnMut(&[u64]),
    ) -> Result<(), StopReason> {
        let (mut walk, interval) = (self.iter().walk, meter::interval(self.s.largest_gap) as u32);
        loop {
            match walk.poll(&mut |_| meter.poll::<NumberSet>(interval))? {
                Poll::Ready(None) => return Ok(()),
                Poll::Ready(Some(words)) => {
                    visit(words);
                    meter.step(steps_per_set)?;
                }
                Poll::Pending => meter.step(interval)?,
            }
        }
    }
}

impl fmt::Debug for AssociatedSets {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("AssociatedSets").finish_non_exhaustive()
    }
}

impl Iterator for AssociatedSets {
    type Item = NumberSet;

    fn next(&mut self) -> Option<NumberSet> {
        loop {
            if let Poll::Ready(next) = self.poll_next() {
                return next;
            }
        }
    }
}

trait Walk {
    fn poll(&mut self, report: Report) -> Result<Poll<Option<&[u64]>>, StopReason>;
}

/// The sets with given hooks, which must all be found before they can be put in order.
struct SameHooks {
    /// `None` once it has ended.
    search: Option<HookSearch>,
    first: Option<NumberSet>,
    steps_per_poll: u64,
    found: Vec<NumberSet>,
    next: usize,
}

impl Walk for SameHooks {
    fn poll(&mut self, _: Report) -> Result<Poll<Option<&[u64]>>, StopReason> {
        if let Some(search) = &mut self.search {
            let turns = self.steps_per_poll.div_ceil(search.steps_per_turn().into());
            let Some(found) = (0..turns).find_map(|_| search.take_turn()) else {
                return Ok(Poll::Pending);
            };
            let is_first = |set| self.first.as_ref() == Some(set);
            self.next = found.iter().position(is_first).unwrap_or(0);
            (self.found, self.search) = (found, None);
        }
        let set = self.found.get(self.next);
        self.next += usize::from(set.is_some());
        Ok(Poll::Ready(set.map(NumberSet::words)))
    }
}

/// A backtracking point: a state, and the elements that have yet to be tried as the least one added
/// to it. All the elements that are left out in a row share one frame, so a long chain does not fill
/// the memory.
struct Frame<B> {
    node: Node<B>,
    untried: B,
    /// Whether the elements were left out all at once. Leaving out the first few may then force out
    /// the rest, so backtracking bisects them instead of trying each.
    is_run: bool,
}

struct Tree<B> {
    current: Option<Node<B>>,
    /// While a run is bisected, `current` lacks its lower half and this is its upper half. The sets
    /// that lack both halves have already been listed.
    upper_half: Option<B>,
    /// How many elements have been left out since one was last put in.
    left_out: u32,
    pruner: Pruner<B>,
    leader: Option<Leader<B>>,
    /// Whether the top frame has the same elements in T as `current`.
    framed: bool,
    frames: Vec<Frame<B>>,
    /// The set at which the list starts. It guides the first descent.
    first: B,
    void: B,
    found: B,
    dead_ends: u32,
    search: Option<CountSearch<B>>,
    multiples: NumberSet,
    frobenius: u32,
}

impl<B: Bits> Tree<B> {
    fn new(s: &Semigroup, constraints: &Constraints, first: Option<&NumberSet>) -> Self {
        let asymmetric = |node: Node<B>| Node {
            symmetric: false,
            ..node
        };
        Self {
            current: constraints.root(s).map(asymmetric),
            upper_half: None,
            left_out: 0,
            pruner: Pruner::new(s, constraints),
            leader: constraints.paired.as_ref().map(Leader::new),
            framed: false,
            frames: Vec::new(),
            first: first.map(B::from_set).unwrap_or_default(),
            void: B::from_set(&s.void),
            found: B::default(),
            dead_ends: 0,
            search: None,
            multiples: s.multiples(),
            frobenius: s.largest_gap,
        }
    }

    /// The next untried branch, innermost and largest element first.
    fn backtrack(&mut self) -> Option<Node<B>> {
        (self.framed, self.left_out, self.upper_half) = (false, 0, None);
        let frame = self.frames.last_mut()?;
        if frame.is_run && frame.untried.len() > 1 {
            let lower = least(&frame.untried, frame.untried.len() / 2);
            let mut node = frame.node.clone();
            node.take_out(&lower);
            self.upper_half = Some(frame.untried.minus(&lower));
            frame.untried = lower;
            return Some(node);
        }
        let x = frame.untried.pop_last()?;
        let mut node = if frame.untried.is_empty() {
            self.frames.pop()?.node
        } else {
            frame.node.clone()
        };
        node.take_out(&node.free.and(&B::everything(x - 1)));
        node.include(x);
        Some(node)
    }

    fn push_run(&mut self, node: Node<B>, untried: B, is_run: bool) {
        if !untried.is_empty() {
            self.frames.push(Frame {
                node,
                untried,
                is_run,
            });
        }
        self.framed = false;
    }

    /// Leaves out the least free element x. Each decision costs a pass over all conditions, so after
    /// many in a row this leaves out a whole run of elements at once.
    fn leave_out(&mut self, node: &mut Node<B>, x: u32) {
        if B::WIDE && self.left_out >= MIN_RUN {
            let mut run = least(&node.free, self.left_out);
            if let Some(held) = self.first.and(&run).first() {
                run = run.and(&B::everything(held - 1));
            }
            self.left_out += run.len();
            let may_force = !node.open.is_empty() || self.pruner.restricts();
            self.push_run(node.clone(), run.clone(), may_force);
            return node.take_out(&run);
        }
        if !std::mem::replace(&mut self.framed, true) {
            self.frames.push(Frame {
                node: node.clone(),
                untried: B::default(),
                is_run: false,
            });
        }
        let frame = self.frames.last_mut().expect("a frame was just made");
        frame.untried.insert(x);
        self.left_out += 1;
        // Nothing free lies below the least free element.
        node.free.remove(x);
        node.outside.insert(x);
    }

    /// Whether a short search shows that `node` has no solution.
    fn has_no_solution(&mut self, node: &Node<B>) -> bool {
        let mut give_up = |_| Err(StopReason::TimeLimit);
        let mut meter = Meter::new(self.frobenius, PROBE_STACK_BYTES, &mut give_up);
        if self.pruner.restricts() {
            return self.pruner.rules_out(node.clone(), &mut meter) == Ok(true);
        }
        let search = self
            .search
            .get_or_insert_with(|| CountSearch::new(&self.multiples, PROBE_CACHE_BYTES));
        finish(search, node.clone(), &mut meter).is_ok_and(|count| count.is_zero())
    }
}

/// The `count` least elements of a subset of the void, or all if it has no more.
fn least<B: Bits>(set: &B, count: u32) -> B {
    match set.ones().nth(count as usize) {
        Some(next) => set.and(&B::everything(next - 1)),
        None => set.clone(),
    }
}

impl<B: Bits> Walk for Tree<B> {
    fn poll(&mut self, report: Report) -> Result<Poll<Option<&[u64]>>, StopReason> {
        let meter = &mut Meter::new(self.frobenius, usize::MAX, report);
        let (mut work, interval) = (0, meter::interval(self.frobenius));
        while work < interval {
            let mut node = match self.current.take() {
                Some(node) => node,
                None => {
                    let Some(node) = self.backtrack() else {
                        return Ok(Poll::Ready(None));
                    };
                    if self.dead_ends >= DEAD_ENDS_BEFORE_PROBING {
                        work += interval.div_ceil(8);
                        if self.has_no_solution(&node) {
                            continue;
                        }
                        self.dead_ends = DEAD_ENDS_BEFORE_PROBING - DEAD_ENDS_BETWEEN_PROBES;
                    }
                    node
                }
            };
            work += 3 + u64::from(self.pruner.steps(&node));
            if !node.open.is_empty() || self.pruner.restricts() {
                let before = node.inside.len();
                let status = self.pruner.narrow(&mut node, meter);
                if matches!(status, Ok(Status::Dead)) {
                    self.dead_ends += 1;
                    continue;
                }
                if node.inside.len() != before {
                    (self.framed, self.left_out) = (false, 0);
                }
                if let Err(reason) = status {
                    self.current = Some(node);
                    return Err(reason);
                }
            }
            match self.leader.as_ref().map(|leader| leader.narrow(&mut node)) {
                Some(Narrowed::Dead) => {
                    self.dead_ends += 1;
                    continue;
                }
                Some(Narrowed::Changed) => {
                    self.current = Some(node);
                    continue;
                }
                Some(Narrowed::Unchanged) | None => {}
            }
            if let Some(upper) = self.upper_half.take()
                && !node.inside.meets(&upper)
            {
                let untried = upper.and(&node.free);
                self.push_run(node, untried, true);
                continue;
            }
            let Some(x) = node.free.first() else {
                (self.found, self.first, self.dead_ends) =
                    (node.inside.and(&self.void), B::default(), 0);
                return Ok(Poll::Ready(Some(self.found.words())));
            };
            if self.first.contains(x) {
                node.include(x);
                (self.framed, self.left_out) = (false, 0);
            } else {
                self.leave_out(&mut node, x);
            }
            self.current = Some(node);
        }
        Ok(Poll::Pending)
    }
}
