//! A count as a product of signed sums, with the tasks that are still to be added to each sum.
//!
//! Threads, the parts of a count and checkpoints all use this one form.

use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::moves;
use crate::count::search::node::{Node, Status};
use crate::count::search::tally::Tally;
use crate::count::search::{Search, Term};
use num_bigint::BigUint;
use std::collections::BinaryHeap;

/// A factor with at most this many elements takes under a millisecond, and is counted during
/// planning.
const SMALL_FACTOR: u32 = 24;

/// Any further factors are merged into the last sum, so that they do not each take the memory of a
/// state.
const MAX_SUMS: usize = 16;

/// Tasks differ in size, so each part gets many.
const TASKS_PER_PART: usize = 64;
const MIN_TASKS: usize = 1024;

/// The memory for cutting a count into parts. It is a constant, since every part must make the same
/// cut.
pub(crate) const CUT_BYTES: usize = 32 << 20;

/// A term that is yet to be added to one of the sums.
#[derive(Clone)]
pub(crate) struct Task {
    pub sum: usize,
    pub term: Term<NumberSet>,
    /// An estimate of its fraction of the whole work.
    pub share: f64,
}

/// The count is `constant` times the product of the sums, once the tasks are added to them.
#[derive(Clone)]
pub(crate) struct Plan {
    pub constant: BigUint,
    pub sums: Vec<Exact>,
    /// The last is done first.
    pub tasks: Vec<Task>,
    /// For a part of a count: a checksum of the tasks of all parts. The other parts have the rest of
    /// each sum.
    pub cut: Option<u32>,
}

impl Plan {
    /// A count that is known already.
    pub fn constant(constant: BigUint) -> Self {
        Self {
            constant,
            sums: Vec::new(),
            tasks: Vec::new(),
            cut: None,
        }
    }

    /// Counts the small factors of `root`, which must be propagated and have no conflict. Each other
    /// factor becomes one task.
    pub fn new<B: Bits>(
        root: &Node<B>,
        search: &mut Search<B>,
        multiples: &B,
        meter: &mut Meter,
    ) -> Result<Self, StopReason> {
        let mut constant = BigUint::from(1u32);
        let mut large: Vec<(B, B)> = Vec::new();
        for (free, open) in root.factors(meter)? {
            if free.len() <= SMALL_FACTOR {
                constant *= search.count(root.factor(free, open), multiples, meter)?;
            } else if let Some(last) = large.get_mut(MAX_SUMS - 1) {
                *last = (last.0.or(&free), last.1.or(&open));
            } else {
                large.push((free, open));
            }
        }
        // The factor with the fewest conditions is done first. With pins it may be 0, which ends the
        // count.
        large.sort_by_key(|(_, open)| std::cmp::Reverse(open.len()));
        let sums = vec![Exact::default(); large.len()];
        let share = 1.0 / large.len() as f64;
        let task = |(sum, (free, open))| Task {
            sum,
            term: root.factor(free, open).converted().into(),
            share,
        };
        let tasks = large.into_iter().enumerate().map(task).collect();
        Ok(Self {
            constant,
            sums,
            tasks,
            cut: None,
        })
    }

    /// For a new plan: the state whose solutions, times `constant`, are the count. `None` if there is
    /// no task.
    pub fn remainder(&self) -> Option<Node<NumberSet>> {
        let mut factors = self.tasks.iter().map(|task| &task.term.node);
        let mut whole = factors.next()?.clone();
        for factor in factors {
            (whole.free, whole.open) = (whole.free.or(&factor.free), whole.open.or(&factor.open));
        }
        Some(whole)
    }

    /// Keeps only the tasks of this part, from 1 to `parts`.
    pub fn keep_part(
        &mut self,
        part: u32,
        parts: u32,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        let wanted = (TASKS_PER_PART * parts as usize).max(MIN_TASKS);
        let mut tasks = cut(std::mem::take(&mut self.tasks), wanted, meter)?;
        // The key is cached, since each takes a pass over two sets.
        tasks.sort_by_cached_key(|task| std::cmp::Reverse(size(&task.term.node)));
        self.cut = Some(fingerprint(&tasks));
        // Tasks are dealt to the parts in the order 1, 2, …, n, n, …, 2, 1, so that no part always
        // gets the largest.
        let owner = |i: u32| {
            if (i / parts).is_multiple_of(2) {
                i % parts + 1
            } else {
                parts - i % parts
            }
        };
        let own = tasks
            .into_iter()
            .zip(0..)
            .filter(|&(_, i)| owner(i) == part);
        self.tasks = own.map(|(task, _)| task).collect();
        let share = 1.0 / self.tasks.len() as f64;
        for task in &mut self.tasks {
            task.share = share;
        }
        Ok(())
    }

    /// The count, for a whole plan with no task left.
    pub fn product(self) -> BigUint {
        self.sums
            .into_iter()
            .fold(self.constant, |product, sum| product * sum.into_count())
    }
}

/// Splits the tasks until there are `wanted` of them, always splitting the largest. It makes the
/// moves of the default strategy, whichever the search then uses, so that every part makes the same cut.
fn cut(tasks: Vec<Task>, wanted: usize, meter: &mut Meter) -> Result<Vec<Task>, StopReason> {
    let bytes = tasks.first().map_or(1, |task| task.term.node.bytes());
    let wanted = wanted.min(CUT_BYTES / bytes);
    let mut largest: BinaryHeap<_> = (0..tasks.len())
        .map(|i| (size(&tasks[i].term.node), i))
        .collect();
    // A task that has been cut leaves a hole, so that the indices on the heap stay right.
    let mut slots: Vec<_> = tasks.into_iter().map(Some).collect();
    let mut settled = Vec::new();
    while settled.len() + largest.len() < wanted
        && let Some(mut task) = largest.pop().and_then(|(_, i)| slots[i].take())
    {
        meter.step(1 + task.term.node.open.len() as u32)?;
        let (p, witnesses) = match task.term.node.propagate(meter)? {
            Status::Dead => continue,
            Status::Settled => {
                settled.push(task);
                continue;
            }
            Status::Open { p, witnesses } => (p, witnesses),
        };
        let Term { mut node, weight } = task.term;
        let mut pieces = Vec::new();
        let sign = moves::split(&mut node, p, witnesses, 1, &mut pieces);
        pieces.push((node, sign));
        for (node, times) in pieces {
            largest.push((size(&node), slots.len()));
            let weight = weight.clone().times(times);
            slots.push(Some(Task {
                term: Term { node, weight },
                ..task
            }));
        }
    }
    Ok(slots.into_iter().flatten().chain(settled).collect())
}

/// An estimate of the logarithm of the work in a state. One open condition about doubles the work,
/// and so do a few free elements.
fn size(node: &Node<NumberSet>) -> usize {
    4 * node.open.len() + node.free.len()
}

/// A checksum of the tasks. A release with another heuristic would cut differently, and its parts
/// must not be merged with these.
fn fingerprint(tasks: &[Task]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    for Task { sum, term, .. } in tasks {
        hasher.update(format!("{sum} {};", term.weight.clone().into_integer()).as_bytes());
        let node = &term.node;
        for set in [&node.inside, &node.free, &node.open, &node.order.monoid] {
            for word in set.words() {
                hasher.update(&word.to_le_bytes());
            }
        }
    }
    hasher.finalize()
}
