//! The associated sets one by one, in order.

use crate::count::restricted::restriction::{Restriction, Sieve};
use crate::count::search::Search;
use crate::count::search::bits::{Bits, Fixed};
use crate::count::search::meter::{self, Meter, Report};
use crate::count::search::node::{Node, Status};
use crate::count::{Halt, Pins};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::{ops::ControlFlow, task::Poll};

/// After this many dead ends in a row, a branch is counted before it is entered.
const PATIENCE: u32 = 64;

/// Once a branch proves fertile, this many more dead ends lead to the next count.
const RENEWED_PATIENCE: u32 = 4;

/// The stack and the cache of those counts, which are cut off after a few milliseconds.
const PROBE_STACK_BYTES: usize = 16 << 20;
const PROBE_CACHE_BYTES: usize = 4 << 20;

/// Once this many elements in a row have been left out, they are left out in runs of doubling length.
const SHORTEST_RUN: u32 = 32;

/// A lazy list of T ∖ S for the associated sets T, in the [order](crate::count#the-order-of-the-sets).
///
/// ```
/// let s = antiatom::Semigroup::from_generators(5..10)?;
/// let sets: Vec<Vec<u32>> = s.associated_sets().map(|set| set.iter().collect()).collect();
/// assert_eq!(sets, [&[][..], &[2], &[1], &[1, 3], &[1, 2], &[1, 2, 3]]);
/// # Ok::<(), antiatom::Error>(())
/// ```
pub struct AssociatedSets {
    walk: Box<dyn Walk + Send>,
}

impl Semigroup {
    /// Every associated set.
    pub fn associated_sets(&self) -> AssociatedSets {
        self.associated_sets_pinned(&Pins::default())
    }

    /// The associated sets that meet the pins. The first is minimal under inclusion.
    pub fn associated_sets_pinned(&self, pins: &Pins) -> AssociatedSets {
        self.associated_sets_within(&pins.clone().into())
    }

    /// The associated sets that the restriction keeps.
    pub fn associated_sets_within(&self, restriction: &Restriction) -> AssociatedSets {
        AssociatedSets::new(self, restriction, None)
    }

    /// The list from S ∪ `first` on, or `None` if that set is not associated to S.
    pub fn associated_sets_from(&self, first: &NumberSet) -> Option<AssociatedSets> {
        self.associated_sets_within_from(&Restriction::default(), first)
    }

    /// The restriction's list from S ∪ `first` on, or `None` if that set is not in it.
    #[doc(hidden)]
    pub fn associated_sets_within_from(
        &self,
        restriction: &Restriction,
        first: &NumberSet,
    ) -> Option<AssociatedSets> {
        let is_kept = restriction.keeps(self, first);
        is_kept.then(|| AssociatedSets::new(self, restriction, Some(first)))
    }
}

impl AssociatedSets {
    fn new(s: &Semigroup, restriction: &Restriction, first: Option<&NumberSet>) -> Self {
        let walk: Box<dyn Walk + Send> = match s.top {
            ..128 => Box::new(Tree::<Fixed<2>>::new(s, restriction, first)),
            _ => Box::new(Tree::<NumberSet>::new(s, restriction, first)),
        };
        Self { walk }
    }

    /// [`Iterator::next`], but gives `Pending` after a few milliseconds of work, so that the caller can stop.
    pub fn poll_next(&mut self) -> Poll<Option<NumberSet>> {
        let polled = self.poll_watched(|| ControlFlow::Continue(()));
        polled.expect("the watcher never stops it")
    }

    /// [`Self::poll_next`], for large semigroups: where F and the type are both large, one step of
    /// the list takes long, and `watcher` is called during it. After a stop the list can go on.
    #[doc(hidden)]
    pub fn poll_watched(
        &mut self,
        mut watcher: impl FnMut() -> ControlFlow<()>,
    ) -> Result<Poll<Option<NumberSet>>, Halt> {
        let polled = self.poll_words(&mut |_| Halt::if_break(watcher()))?;
        Ok(polled.map(|words| words.map(|words| NumberSet::from_words(words.to_vec()))))
    }

    pub(crate) fn poll_words(&mut self, report: Report) -> Result<Poll<Option<&[u64]>>, Halt> {
        self.walk.poll(report)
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
    fn poll(&mut self, report: Report) -> Result<Poll<Option<&[u64]>>, Halt>;
}

/// A state, and the elements that are yet to be tried as the least one added to it.
/// A run of elements left out shares one frame, so a long chain does not fill memory.
struct Frame<B> {
    node: Node<B>,
    untried: B,
    /// Whether they were left out all at once. Leaving out the first of them may then force out the
    /// others, so they are tried by halves, and not one by one.
    is_run: bool,
}

struct Tree<B> {
    current: Option<Node<B>>,
    /// If `current` lacks the lower half of a run, this is the upper half. Its sets that lack those
    /// elements too have been listed.
    upper_half: Option<B>,
    /// The elements left out since one was last put in.
    left_out: u32,
    sieve: Sieve<B>,
    /// Whether the top frame has the same elements in T as `current`.
    framed: bool,
    frames: Vec<Frame<B>>,
    /// Steers the first descent.
    first: B,
    void: B,
    found: B,
    dead_ends: u32,
    search: Option<Search<B>>,
    multiples: B,
    frobenius: u32,
}

impl<B: Bits> Tree<B> {
    fn new(s: &Semigroup, restriction: &Restriction, first: Option<&NumberSet>) -> Self {
        let asymmetric = |node: Node<B>| Node {
            symmetric: false,
            ..node
        };
        Self {
            current: restriction.root(s).map(asymmetric),
            upper_half: None,
            left_out: 0,
            sieve: Sieve::new(s, restriction),
            framed: false,
            frames: Vec::new(),
            first: first.map(B::from_set).unwrap_or_default(),
            void: B::from_set(&s.void),
            found: B::default(),
            dead_ends: 0,
            search: None,
            multiples: B::from_set(&s.multiples()),
            frobenius: s.top,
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

    /// Leaves out the least free element x. Each decision takes a pass over all conditions, so a
    /// long run of them is made at once.
    fn leave_out(&mut self, node: &mut Node<B>, x: u32) {
        if B::WIDE && self.left_out >= SHORTEST_RUN {
            let mut run = least(&node.free, self.left_out);
            if let Some(held) = self.first.and(&run).first() {
                run = run.and(&B::everything(held - 1));
            }
            self.left_out += run.len();
            let may_force = !node.open.is_empty() || self.sieve.restricts();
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
    fn is_barren(&mut self, node: &Node<B>) -> bool {
        let mut give_up = |_| Err(Halt::Asked);
        let mut meter = Meter::new(self.frobenius, PROBE_STACK_BYTES, &mut give_up);
        if self.sieve.restricts() {
            return self.sieve.rules_out(node.clone(), &mut meter) == Ok(true);
        }
        let search = self
            .search
            .get_or_insert_with(|| Search::new(PROBE_CACHE_BYTES));
        search
            .count(node.clone(), &self.multiples, &mut meter)
            .is_ok_and(|count| count == BigUint::ZERO)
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
    fn poll(&mut self, report: Report) -> Result<Poll<Option<&[u64]>>, Halt> {
        let meter = &mut Meter::new(self.frobenius, usize::MAX, report);
        let (mut work, interval) = (0, meter::interval(self.frobenius));
        while work < interval {
            let mut node = match self.current.take() {
                Some(node) => node,
                None => {
                    let Some(node) = self.backtrack() else {
                        return Ok(Poll::Ready(None));
                    };
                    if self.dead_ends >= PATIENCE {
                        work += interval.div_ceil(8);
                        if self.is_barren(&node) {
                            continue;
                        }
                        self.dead_ends = PATIENCE - RENEWED_PATIENCE;
                    }
                    node
                }
            };
            work += 3 + u64::from(self.sieve.steps(&node));
            if !node.open.is_empty() || self.sieve.restricts() {
                let before = node.inside.len();
                let status = self.sieve.narrow(&mut node, meter);
                if matches!(status, Ok(Status::Dead)) {
                    self.dead_ends += 1;
                    continue;
                }
                if node.inside.len() != before {
                    (self.framed, self.left_out) = (false, 0);
                }
                if let Err(halt) = status {
                    self.current = Some(node);
                    return Err(halt);
                }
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
