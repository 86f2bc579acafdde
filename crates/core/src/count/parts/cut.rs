//! Cuts a count into many tasks, and deals them to its parts.
//!
//! Each part makes the whole cut for itself, so the cut must depend on nothing but the count. If it
//! changed, the parts that an earlier release wrote could not be merged with new ones.

use crate::NumberSet;
use crate::count::StopReason;
use crate::count::constrained::pruner::Pruner;
use crate::count::search::driver::Term;
use crate::count::search::meter::Meter;
use crate::count::search::moves::{Move, best_element};
use crate::count::search::node::{Node, Status};
use crate::count::search::strategy::Strategy;
use crate::count::threads::plan::{Plan, Task};
use std::collections::BinaryHeap;

/// Tasks differ in size, so each part gets many.
const TASKS_PER_PART: usize = 64;
const MIN_TASKS: usize = 1024;

/// The memory for the cut. It is a constant, since every part must make the same cut.
pub(crate) const CUT_BYTES: usize = 32 << 20;

/// Version 1 of the format deals out dead branches too, and its checksum has them with this open
/// condition, which nothing can meet. They do not leave this module.
const PLACEHOLDER: u32 = 0;

/// Keeps only the tasks of this part, from 1 to `parts`.
pub(crate) fn keep_part(
    plan: &mut Plan,
    (part, parts): (u32, u32),
    pruner: &Pruner<NumberSet>,
    meter: &mut Meter,
) -> Result<(), StopReason> {
    let wanted = (TASKS_PER_PART * parts as usize).max(MIN_TASKS);
    let mut tasks = cut(std::mem::take(&mut plan.tasks), wanted, pruner, meter)?;
    // The key is cached, since each takes a pass over two sets.
    tasks.sort_by_cached_key(|task| std::cmp::Reverse(size(&task.term.node)));
    plan.cut = Some(fingerprint(&tasks));
    // Tasks are dealt to the parts in the order 1, 2, …, n, n, …, 2, 1, so that no part always gets the
    // largest.
    let owner = |i: u32| {
        if (i / parts).is_multiple_of(2) {
            i % parts + 1
        } else {
            parts - i % parts
        }
    };
    let is_own =
        |(task, i): &(Task, u32)| owner(*i) == part && !task.term.node.open.contains(PLACEHOLDER);
    let own = tasks.into_iter().zip(0..).filter(is_own);
    plan.tasks = own.map(|(task, _)| task).collect();
    let share = 1.0 / plan.tasks.len() as f64;
    for task in &mut plan.tasks {
        task.share = share;
    }
    Ok(())
}

/// Splits the tasks until there are `wanted` of them, always splitting the largest. It keeps to one
/// strategy, whichever the search then uses.
fn cut(
    tasks: Vec<Task>,
    wanted: usize,
    pruner: &Pruner<NumberSet>,
    meter: &mut Meter,
) -> Result<Vec<Task>, StopReason> {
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
        let node = &mut task.term.node;
        meter.step(pruner.steps(node))?;
        let next = match pruner.narrow(node, meter)? {
            Status::Dead => continue,
            Status::Settled => {
                settled.push(task);
                continue;
            }
            Status::Open { p, .. } if pruner.restricts() => Move::Branch(best_element(node, p)),
            Status::Open { p, witnesses } => Move::choose(node, p, witnesses, Strategy::FIXED),
        };
        let Term { mut node, weight } = task.term;
        let mut pieces = Vec::new();
        let sign = next.make(&mut node, |other, times| pieces.push((other, times)));
        if sign.is_none() {
            node.open.insert(PLACEHOLDER);
        }
        pieces.push((node, sign.unwrap_or(1)));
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
