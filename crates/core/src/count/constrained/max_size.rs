//! Counts the sets whose partition has at most a given number of cells.
//!
//! The search branches until no condition is open, and prunes each state whose [cheapest
//! cut](crate::count::smallest::cells) is too large. The remaining states go into a pool, for dynamic
//! programming: those with the same free elements are split together, and those that also have the
//! same size so far are merged.

use super::constraints::Pruner;
use crate::Semigroup;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::moves::{branch, branch_element};
use crate::count::search::node::{Node, Status};
use crate::count::search::order::{Order, Relations};
use crate::count::search::pool::{Payload, Pool, Poset};
use crate::count::search::tally::Tally;
use crate::count::smallest::cells::{Cells, Gaps};

/// The states that share one poset of free elements: each value of the gaps so far, with the number
/// of states that have it.
struct Ways<N>(Vec<(Gaps, N)>);

impl<N: Tally> Payload for Ways<N> {
    fn heap_bytes(&self) -> usize {
        let typical = self.0.first().map_or(0, |(_, ways)| ways.heap_bytes());
        self.0.capacity() * (size_of::<(Gaps, N)>() + typical)
    }

    fn merge(&mut self, other: Self) {
        self.0.extend(other.0);
    }
}

/// Counts all solutions of a state, whatever their size.
pub(super) type CountAll<'a, B, N> =
    &'a mut dyn FnMut(Node<B>, &mut Meter) -> Result<N, StopReason>;

pub(super) struct MaxSizeSearch<'a, B, N> {
    pruner: &'a Pruner<B>,
    cells: &'a Cells<B>,
    max_size: u64,
    order: Order<B>,
    multiplicity: u32,
    pool: Pool<B, Ways<N>>,
    total: N,
    /// Is called with the number of sets counted so far, which is a lower bound.
    proven: &'a mut dyn FnMut(&N),
}

impl<'a, B: Bits, N: Tally> MaxSizeSearch<'a, B, N> {
    /// `None` if the pruner has no maximum size.
    pub fn new(
        s: &Semigroup,
        pruner: &'a Pruner<B>,
        pool_bytes: usize,
        proven: &'a mut dyn FnMut(&N),
    ) -> Option<Self> {
        let (max_size, cells) = pruner.max_size.as_ref()?;
        Some(Self {
            pruner,
            cells,
            max_size: *max_size,
            order: Order::of(s),
            multiplicity: s.multiplicity(),
            pool: Pool::new(pool_bytes),
            total: N::default(),
            proven,
        })
    }

    pub fn count(
        mut self,
        root: Node<B>,
        count_all: CountAll<B, N>,
        meter: &mut Meter,
    ) -> Result<N, StopReason> {
        let mut stack = vec![(root, 1)];
        while let Some((mut node, weight)) = stack.pop() {
            meter.step(self.pruner.steps(&node))?;
            match self.pruner.narrow(&mut node, meter)? {
                Status::Dead => {}
                _ if self.cells.upper_bound(&node) <= self.max_size => {
                    let count = count_all(node, meter)?;
                    self.add(&count.times(weight));
                }
                Status::Settled => {
                    let ways = vec![(self.cells.certain(&node), N::of(1).times(weight))];
                    self.postpone(node.free, ways);
                    if self.pool.is_half_full() {
                        self.empty_pool(meter)?;
                    }
                }
                Status::Open { p, .. } => {
                    meter.check_stack(stack.len(), node.bytes())?;
                    let x = branch_element(&node, p);
                    branch(&mut node, x, |other, times| {
                        stack.push((other, times * weight));
                    });
                    stack.push((node, weight));
                }
            }
        }
        self.empty_pool(meter)?;
        Ok(self.total)
    }

    fn add(&mut self, sets: &N) {
        self.total += sets;
        (self.proven)(&self.total);
    }

    fn postpone(&mut self, free: B, ways: Vec<(Gaps, N)>) {
        // This search adjoins nothing, so all posets have the relations of S.
        self.pool.add(Poset::new(free, B::default()), Ways(ways));
    }

    fn empty_pool(&mut self, meter: &mut Meter) -> Result<(), StopReason> {
        while let Some((poset, Ways(ways))) = self.pool.take() {
            let free = poset.elements;
            let ways = self.viable(ways, &free, meter)?;
            meter.check_stack(ways.len(), size_of::<(Gaps, N)>())?;
            // Split one residue class mod m at a time, so that many of the resulting posets are
            // equal.
            match free.ones().min_by_key(|x| x % self.multiplicity) {
                _ if ways.is_empty() => {}
                None => ways.iter().for_each(|(_, sets)| self.add(sets)),
                Some(x) => self.split(&free, x, &ways),
            }
        }
        Ok(())
    }

    /// Merges equal entries, and drops those that are too large whichever free elements are chosen.
    fn viable(
        &self,
        mut ways: Vec<(Gaps, N)>,
        free: &B,
        meter: &mut Meter,
    ) -> Result<Vec<(Gaps, N)>, StopReason> {
        meter.step(self.cells.steps + ways.len() as u32)?;
        ways.sort_by_key(|(gaps, _)| *gaps);
        ways.dedup_by(|later, earlier| {
            let equal = later.0 == earlier.0;
            if equal {
                earlier.1 += &later.1;
            }
            equal
        });
        let mut viable = Vec::new();
        // Entries with the same number of gaps have the same best choice, which adds the same number
        // of cells.
        for group in ways.chunk_by(|a, b| a.0.count == b.0.count) {
            meter.step(self.cells.steps)?;
            let least = group[0].0;
            if let Some(slack) = self
                .max_size
                .checked_sub(self.cells.lower_bound(least, free))
            {
                let fitting = group.partition_point(|(gaps, _)| gaps.size - least.size <= slack);
                viable.extend_from_slice(&group[..fitting]);
            }
        }
        Ok(viable)
    }

    fn split(&mut self, free: &B, x: u32, ways: &[(Gaps, N)]) {
        let frobenius = self.order.frobenius;
        let (above, below) = (self.order.above(x, free), self.order.below(x, free));
        let branches = if self.pruner.self_conjugate {
            let mirrored = (above.reflected(frobenius), below.reflected(frobenius));
            [(above, mirrored.0), (mirrored.1, below)]
        } else {
            [(above, B::default()), (B::default(), below)]
        };
        for (held, left_out) in branches {
            if !held.meets(&left_out) {
                let grown = |(gaps, sets): &(Gaps, N)| (gaps.with_all(&left_out), sets.clone());
                let rest = free.minus(&held).minus(&left_out);
                self.postpone(rest, ways.iter().map(grown).collect());
            }
        }
    }
}
