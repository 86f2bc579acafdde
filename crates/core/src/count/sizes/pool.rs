//! The sizes of the ideals of many states at once, by top-down dynamic programming.
//!
//! The size of a partition follows from the number of gaps and their sum. So states with the same free
//! elements are split together, and those that also agree in these two numbers are merged.
//!
//! Threads can share a pool. The order in which they take from it affects only how much is merged.

use crate::Semigroup;
use crate::count::search::bits::Bits;
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;
use crate::count::search::order::{Order, Relations};
use crate::count::search::pool::{Payload, Pool, Poset};
use crate::count::smallest::cells::{Cells, Gaps};
use crate::count::threads::lock;
use crate::count::{Constraints, StopReason};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

/// The cost of queueing a poset, in steps.
const QUEUEING_STEPS: u32 = 12;

/// The cost of copying and sorting one entry, in word operations.
const OPERATIONS_PER_ENTRY: usize = 4;

/// This many entries take long enough to merge that it is done without the lock.
const MANY_ENTRIES: usize = 32;

/// Each value of the gaps so far, with the number of states that have it.
#[derive(Clone)]
struct Ways {
    entries: Vec<(Gaps, Exact)>,
    /// How many entries at the start are sorted and distinct.
    merged: usize,
}

impl Ways {
    fn merge_equal(&mut self) {
        if self.merged == self.entries.len() {
            return;
        }
        // The entries are a few sorted runs, which the stable sort merges.
        self.entries.sort_by_key(|(gaps, _)| *gaps);
        self.entries.dedup_by(|later, earlier| {
            let is_equal = later.0 == earlier.0;
            if is_equal {
                earlier.1 += &later.1;
            }
            is_equal
        });
        self.merged = self.entries.len();
    }

    /// Adds these gaps to every entry, which keeps their order.
    fn add_gaps(&mut self, elements: &impl Bits) {
        let more = Gaps::default().with_all(elements);
        for (gaps, _) in &mut self.entries {
            gaps.size = gaps.size + more.size - gaps.count * more.count;
            gaps.count += more.count;
        }
    }
}

impl Payload for Ways {
    fn heap_bytes(&self) -> usize {
        let typical = self.entries.first().map_or(0, |(_, n)| n.heap_bytes());
        self.entries.capacity() * (size_of::<(Gaps, Exact)>() + typical)
    }

    fn merge(&mut self, other: Self) {
        self.entries.extend(other.entries);
        if self.entries.len() >= 2 * self.merged {
            self.merge_equal();
        }
    }
}

/// For each size, the sets that have been found.
pub(crate) type Tally = Mutex<BTreeMap<u64, Exact>>;

/// One thread's handle on a pool. A clone shares its queue.
#[derive(Clone)]
pub(super) struct SizePool<'a, B> {
    order: Order<B>,
    multiplicity: u32,
    cells: Cells<B>,
    self_conjugate: bool,
    max_size: Option<u64>,
    queue: Arc<Mutex<Pool<B, Ways>>>,
    /// `None` if only the number of sets is wanted.
    tally: Option<&'a Tally>,
    /// The most that the tally may take, and the entries of one poset.
    max_bytes: usize,
    /// The sets that this thread has finished since they were last taken.
    finished: Exact,
}

impl<'a, B: Bits> SizePool<'a, B> {
    /// The queue may take `bytes`.
    pub fn new(
        s: &Semigroup,
        constraints: &Constraints,
        tally: Option<&'a Tally>,
        bytes: usize,
    ) -> Self {
        Self {
            order: Order::of(s),
            multiplicity: s.multiplicity(),
            cells: Cells::new(s, constraints.self_conjugate),
            self_conjugate: constraints.self_conjugate,
            max_size: constraints.max_size,
            queue: Arc::new(Pool::new(bytes).into()),
            tally,
            max_bytes: bytes / 2,
            finished: Exact::default(),
        }
    }

    /// A pool for the same search, with a separate queue that may take `bytes`.
    pub fn with_own_queue(&self, bytes: usize) -> Self {
        Self {
            queue: Arc::new(Pool::new(bytes).into()),
            ..self.clone()
        }
    }

    /// Adds the solutions of a state with no open condition, each this many times.
    pub fn add(
        &mut self,
        node: &Node<B>,
        times: Exact,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        assert!(
            node.order.monoid == self.order.monoid,
            "nothing is adjoined"
        );
        meter.step(QUEUEING_STEPS + self.cells.steps / 8)?;
        let entries = vec![(self.cells.certain(node), times)];
        self.put(node.free.clone(), Ways { entries, merged: 1 });
        if lock(&self.queue).is_half_full() {
            meter.without_pause(|meter| self.drain(meter))?;
        }
        Ok(())
    }

    pub fn move_to(&mut self, other: &Self) {
        while let Some((free, ways)) = self.take() {
            other.put(free, ways);
        }
    }

    pub fn is_empty(&self) -> bool {
        lock(&self.queue).is_empty()
    }

    pub fn take_finished(&mut self) -> Exact {
        std::mem::take(&mut self.finished)
    }

    /// Works until the queue is empty, or the meter asks for a pause.
    pub fn drain(&mut self, meter: &mut Meter) -> Result<(), StopReason> {
        let words = self.order.frobenius as usize / 64 + 1;
        while !meter.is_pausing()
            && let Some((free, mut ways)) = self.take()
        {
            let operations = OPERATIONS_PER_ENTRY * ways.entries.len() + free.len() as usize;
            meter.step(2 * QUEUEING_STEPS + (operations / words) as u32)?;
            ways.merge_equal();
            self.drop_too_large(&mut ways, &free, meter)?;
            self.check_memory(ways.entries.len() * size_of::<(Gaps, Exact)>())?;
            // Split one residue class mod m at a time, so that many of the resulting posets are equal.
            match free.ones().min_by_key(|x| x % self.multiplicity) {
                _ if ways.entries.is_empty() => {}
                Some(x) => self.split(&free, x, ways),
                None => self.finish(&ways)?,
            }
        }
        Ok(())
    }

    fn take(&self) -> Option<(B, Ways)> {
        let (poset, ways) = lock(&self.queue).take()?;
        Some((poset.elements, ways))
    }

    fn put(&self, free: B, mut ways: Ways) {
        // No state that gets here has adjoined anything, so all posets have the relations of S.
        let poset = Poset::new(free, B::default());
        if ways.entries.len() >= MANY_ENTRIES {
            let earlier = lock(&self.queue).remove(&poset);
            if let Some(earlier) = earlier {
                let later = std::mem::replace(&mut ways, earlier);
                ways.merge(later);
            }
        }
        lock(&self.queue).add(poset, ways);
    }

    fn check_memory(&self, bytes: usize) -> Result<(), StopReason> {
        if bytes > self.max_bytes {
            return Err(StopReason::MemoryLimit);
        }
        Ok(())
    }

    /// Drops the entries that pass the maximum size whichever free elements are chosen.
    fn drop_too_large(
        &self,
        ways: &mut Ways,
        free: &B,
        meter: &mut Meter,
    ) -> Result<(), StopReason> {
        let Some(max_size) = self.max_size else {
            return Ok(());
        };
        let mut fitting = Vec::new();
        // For entries with the same number of gaps, the best choice adds the same number of cells.
        for group in ways.entries.chunk_by(|a, b| a.0.count == b.0.count) {
            meter.step(self.cells.steps)?;
            let least = group[0].0;
            if let Some(slack) = max_size.checked_sub(self.cells.lower_bound(least, free)) {
                let end = group.partition_point(|(gaps, _)| gaps.size - least.size <= slack);
                fitting.extend_from_slice(&group[..end]);
            }
        }
        (ways.merged, ways.entries) = (fitting.len(), fitting);
        Ok(())
    }

    fn split(&self, free: &B, x: u32, ways: Ways) {
        let frobenius = self.order.frobenius;
        let (above, below) = (self.order.above(x, free), self.order.below(x, free));
        let branches = if self.self_conjugate {
            let mirrored = (above.reflected(frobenius), below.reflected(frobenius));
            [(above, mirrored.0), (mirrored.1, below)]
        } else {
            [(above, B::default()), (B::default(), below)]
        };
        for ((held, left_out), mut ways) in branches.into_iter().zip([ways.clone(), ways]) {
            if !held.meets(&left_out) {
                ways.add_gaps(&left_out);
                self.put(free.minus(&held).minus(&left_out), ways);
            }
        }
    }

    /// Counts the sets of entries that have no free element left.
    fn finish(&mut self, ways: &Ways) -> Result<(), StopReason> {
        for (_, sets) in &ways.entries {
            self.finished += sets;
        }
        let Some(mut tally) = self.tally.map(lock) else {
            return Ok(());
        };
        for (gaps, sets) in &ways.entries {
            *tally.entry(gaps.size).or_default() += sets;
        }
        // The nodes of the B-tree may be half empty.
        self.check_memory(2 * tally.len() * size_of::<(u64, Exact)>())
    }
}
