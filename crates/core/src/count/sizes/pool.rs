//! The sizes of the ideals of many states at once, by top-down dynamic programming.
//!
//! The size of a partition follows from the number of gaps and their sum. So states with the same free
//! elements are split together, and those that also agree in these two numbers are merged.

use super::Histogram;
use crate::Semigroup;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;
use crate::count::search::order::{Order, Relations};
use crate::count::search::pool::{Payload, Pool, Poset};
use crate::count::search::tally::Tally;
use crate::count::smallest::cells::{Cells, Gaps};
use crate::count::{Constraints, StopReason};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// The cost of queueing a poset, in steps.
const QUEUEING_STEPS: u32 = 12;

/// The cost of copying and sorting one entry, in word operations.
const OPERATIONS_PER_ENTRY: usize = 4;

/// Each value of the gaps so far, with the number of states that have it.
#[derive(Clone)]
struct Ways<N> {
    entries: Vec<(Gaps, N)>,
    /// How many entries at the start are sorted and distinct.
    merged: usize,
}

impl<N: Tally> Ways<N> {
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

impl<N: Tally> Payload for Ways<N> {
    fn heap_bytes(&self) -> usize {
        let typical = self.entries.first().map_or(0, |(_, n)| n.heap_bytes());
        self.entries.capacity() * (size_of::<(Gaps, N)>() + typical)
    }

    fn merge(&mut self, other: Self) {
        self.entries.extend(other.entries);
        if self.entries.len() >= 2 * self.merged {
            self.merge_equal();
        }
    }
}

pub(super) struct SizePool<'a, B, N> {
    order: Order<B>,
    multiplicity: u32,
    cells: Cells<B>,
    self_conjugate: bool,
    max_size: Option<u64>,
    waiting: Pool<B, Ways<N>>,
    histogram: BTreeMap<u64, N>,
    /// The sum of the histogram.
    tallied: &'a RefCell<N>,
}

impl<'a, B: Bits, N: Tally> SizePool<'a, B, N> {
    /// It takes up to five times `share` bytes: two for the queue, and one each for the histogram, the
    /// entries that are being split, and their copy.
    pub fn new(
        s: &Semigroup,
        constraints: &Constraints,
        share: usize,
        tallied: &'a RefCell<N>,
    ) -> Self {
        Self {
            order: Order::of(s),
            multiplicity: s.multiplicity(),
            cells: Cells::new(s, constraints.self_conjugate),
            self_conjugate: constraints.self_conjugate,
            max_size: constraints.max_size,
            waiting: Pool::new(share),
            histogram: BTreeMap::new(),
            tallied,
        }
    }

    /// Adds the solutions of a state with no open condition, each this many times.
    pub fn add(&mut self, node: Node<B>, times: N, meter: &mut Meter) -> Result<(), StopReason> {
        meter.step(QUEUEING_STEPS + self.cells.steps / 8)?;
        let entries = vec![(self.cells.certain(&node), times)];
        self.queue(node.free, Ways { entries, merged: 1 });
        if self.waiting.is_half_full() {
            self.empty(meter)?;
        }
        Ok(())
    }

    pub fn finish(mut self, meter: &mut Meter) -> Result<Histogram, StopReason> {
        self.empty(meter)?;
        let entries = self.histogram.into_iter();
        Ok(entries.map(|(size, n)| (size, n.into_count())).collect())
    }

    fn queue(&mut self, free: B, ways: Ways<N>) {
        // Nothing is adjoined, so all posets have the relations of S.
        self.waiting.add(Poset::new(free, B::default()), ways);
    }

    fn empty(&mut self, meter: &mut Meter) -> Result<(), StopReason> {
        let words = self.order.frobenius as usize / 64 + 1;
        while let Some((poset, mut ways)) = self.waiting.take() {
            let free = poset.elements;
            let operations = OPERATIONS_PER_ENTRY * ways.entries.len() + free.len() as usize;
            meter.step(2 * QUEUEING_STEPS + (operations / words) as u32)?;
            ways.merge_equal();
            self.drop_too_large(&mut ways, &free, meter)?;
            meter.check_stack(ways.entries.len(), size_of::<(Gaps, N)>())?;
            // Split one residue class mod m at a time, so that many of the resulting posets are equal.
            match free.ones().min_by_key(|x| x % self.multiplicity) {
                _ if ways.entries.is_empty() => {}
                Some(x) => self.split(&free, x, ways),
                None => self.tally(&ways, meter)?,
            }
        }
        Ok(())
    }

    /// Drops the entries that pass the maximum size whichever free elements are chosen.
    fn drop_too_large(
        &self,
        ways: &mut Ways<N>,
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

    fn split(&mut self, free: &B, x: u32, ways: Ways<N>) {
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
                self.queue(free.minus(&held).minus(&left_out), ways);
            }
        }
    }

    fn tally(&mut self, ways: &Ways<N>, meter: &Meter) -> Result<(), StopReason> {
        let mut tallied = self.tallied.borrow_mut();
        for (gaps, sets) in &ways.entries {
            *self.histogram.entry(gaps.size).or_default() += sets;
            *tallied += sets;
        }
        // The nodes of the B-tree may be half empty.
        meter.check_stack(self.histogram.len(), 2 * size_of::<(u64, N)>())
    }
}
