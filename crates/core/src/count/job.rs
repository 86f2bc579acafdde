//! One count cut into tasks, so that threads can share it and finished parts give bounds.

use super::bounds::{Bounds, chain_bound};
use super::node::{Node, Status};
use super::search::{Search, Weighted, split};
use super::{Halt, bits::Bits, meter::Meter, tally::Tally};
use num_bigint::BigUint;
use std::collections::BinaryHeap;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, mpsc};
use std::time::Duration;

struct Task<B> {
    state: Weighted<B>,
    group: usize,
}

/// The tasks that one state was cut into by subtracting. Only their whole sum counts sets.
struct Group<B, N> {
    free: B,
    weight: u32,
    bound: Option<BigUint>,
    pending: usize,
    sum: N,
}

struct Ledger<B, N> {
    waiting: Vec<Task<B>>,
    groups: Vec<Group<B, N>>,
}

pub(super) struct Job<'a, B, N> {
    ledger: Mutex<Ledger<B, N>>,
    tasks: usize,
    setting: &'a Setting<B>,
}

/// What all jobs of one count share.
pub(super) struct Setting<B> {
    pub frobenius: u32,
    pub multiplicity: u32,
    pub multiples: B,
    pub stack_bytes: usize,
}

pub(super) type Report<'a> = &'a mut dyn FnMut(u64) -> Result<(), Halt>;

impl<'a, B: Bits, N: Tally> Job<'a, B, N> {
    /// Makes the search's own first moves, on the largest state each time, so cutting wastes no work.
    pub fn new(root: Node<B>, setting: &'a Setting<B>, meter: &mut Meter) -> Result<Self, Halt> {
        let size = |node: &Node<B>| node.free.len().min(4 * node.open.len());
        let wanted = (size(&root).saturating_sub(24).min(64).pow(2) as usize)
            .min(setting.stack_bytes / root.bytes());
        let mut groups = Vec::new();
        let mut group_of = |(node, weight): &Weighted<B>| {
            let weight = weight.unsigned_abs();
            groups.push(Group {
                free: node.free.clone(),
                weight,
                bound: None,
                pending: 0,
                sum: N::default(),
            });
            groups.len() - 1
        };
        let mut largest = BinaryHeap::from([(1, 0)]);
        let mut states = vec![Some(((root, 1), None))];
        while let Some((_, index)) = largest.pop().filter(|_| states.len() < wanted) {
            let Some(((mut node, weight), mut group)) = states[index].take() else {
                continue;
            };
            meter.step(1 + node.open.len())?;
            let mut parts = Vec::new();
            match node.propagate() {
                Status::Dead => continue,
                Status::Settled => states[index] = Some(((node, weight), group)),
                Status::Open { p, witnesses } => {
                    let own = split(&mut node, p, witnesses, weight, &mut parts);
                    if own < 0 && group.is_none() {
                        group = Some(group_of(&parts[0]));
                    }
                    parts.push((node, own));
                }
            }
            for part in parts {
                largest.push((part.0.free.len() + 2 * part.0.open.len(), states.len()));
                states.push(Some((part, group)));
            }
        }
        let task = |(state, group): (_, Option<_>)| Task {
            group: group.unwrap_or_else(|| group_of(&state)),
            state,
        };
        let waiting: Vec<_> = states.into_iter().flatten().map(task).collect();
        waiting
            .iter()
            .for_each(|task| groups[task.group].pending += 1);
        Ok(Self {
            tasks: waiting.len(),
            ledger: Mutex::new(Ledger { waiting, groups }),
            setting,
        })
    }

    /// Runs every task, one thread for each search, and returns the steps not yet reported.
    /// Only the calling thread reports.
    pub fn run(&self, searches: &mut [Search<B, N>], report: Report) -> Result<u64, Halt> {
        let (own, others) = searches
            .split_first_mut()
            .expect("there is a search for the calling thread");
        if cfg!(target_family = "wasm") || others.is_empty() || self.tasks < 64 {
            return self.work(own, report);
        }
        let (halted, steps) = (&AtomicBool::new(false), &AtomicU64::new(0));
        // If the system has no threads to give, the calling thread takes every task.
        let Ok(pool) = rayon::ThreadPoolBuilder::new()
            .num_threads(others.len())
            .build()
        else {
            return self.work(own, report);
        };
        pool.in_place_scope(|scope| {
            let (sender, results) = mpsc::channel();
            for search in others {
                let sender = sender.clone();
                let mut relay = |done| {
                    steps.fetch_add(done, Relaxed);
                    if halted.load(Relaxed) {
                        Err(Halt::Asked)
                    } else {
                        Ok(())
                    }
                };
                scope.spawn(move |_| _ = sender.send(self.work(search, &mut relay)));
            }
            drop(sender);
            let mut report = |done| report(done + steps.swap(0, Relaxed));
            let mut outcome = self.work(own, &mut report);
            while outcome.is_ok() {
                outcome = match results.recv_timeout(Duration::from_millis(5)) {
                    Ok(result) => result,
                    Err(mpsc::RecvTimeoutError::Timeout) => report(0).map(|()| 0),
                    Err(mpsc::RecvTimeoutError::Disconnected) => break,
                };
            }
            halted.store(true, Relaxed);
            outcome
        })
    }

    fn work(&self, search: &mut Search<B, N>, report: Report) -> Result<u64, Halt> {
        let mut meter = Meter::new(self.setting.frobenius, self.setting.stack_bytes, report);
        while let Some(task) = { self.ledger().waiting.pop() } {
            let count = search.count(task.state, &self.setting.multiples, &mut meter)?;
            let group = &mut self.ledger().groups[task.group];
            group.sum += &count;
            group.pending -= 1;
        }
        Ok(meter.unreported())
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger<B, N>> {
        self.ledger
            .lock()
            .expect("no thread panics while it holds the ledger")
    }

    /// The share of the tasks that is finished.
    pub fn fraction(&self) -> f64 {
        let pending: usize = self.ledger().groups.iter().map(|group| group.pending).sum();
        1.0 - pending as f64 / self.tasks.max(1) as f64
    }

    /// The sum over the finished groups: once all have finished, the count.
    pub fn settled(&self) -> BigUint {
        let mut sum = N::default();
        self.ledger()
            .groups
            .iter()
            .filter(|group| group.pending == 0)
            .for_each(|group| sum += &group.sum);
        sum.into_count()
    }

    pub fn bounds(&self) -> Bounds {
        // Open groups first: one that finishes meanwhile is then counted twice, never missed.
        let mut open = BigUint::ZERO;
        for group in self
            .ledger()
            .groups
            .iter_mut()
            .filter(|group| group.pending > 0)
        {
            let bound =
                || chain_bound(group.free.words(), self.setting.multiplicity) * group.weight;
            open += &*group.bound.get_or_insert_with(bound);
        }
        let lower = self.settled();
        Bounds {
            upper: open + &lower,
            lower,
        }
    }
}
