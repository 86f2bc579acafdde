//! Counts the order ideals of a poset that consists of a few long chains x, x + m, x + 2m, ….
//!
//! The method is that of [`ideals`](super::ideals), but a chain is held as its two ends, so a split
//! costs the same at any length. And the cache key says only how the chains overlap, not where they
//! lie, so it finds far more posets again than a bit set does.

use super::bits::Bits;
use super::cache::{Cache, CacheKey};
use super::exact::Exact;
use super::meter::Meter;
use crate::count::StopReason;

/// With shorter chains, on average, bit sets are quicker.
const MIN_LENGTH: u32 = 8;

/// The most halvings that it may take to use up all the chains, if they have one length. It bounds the
/// depth of the recursion.
const MAX_HALVINGS: u32 = 512;

/// The cost of reading the chains and the Kunz coordinates from their bit sets.
const SETUP_STEPS: u32 = 8;

/// The cost of a split or of a search for components, in word operations: this many, and a few for
/// each pair of chains.
const FIXED_COST: u32 = 96;
const PAIR_COST: u32 = 3;

/// The elements `level` · m + `residue`, for each level from `low` to `high`.
#[derive(Clone, Copy)]
struct Chain {
    residue: i32,
    low: i32,
    high: i32,
}

impl Chain {
    fn len(self) -> i32 {
        self.high - self.low + 1
    }
}

/// The Kunz coordinates of a monoid, which give the order between any two chains.
#[derive(Default)]
struct Kunz {
    m: i32,
    /// Entry m + d is the least k for which km + d is in the monoid, for −m < d < m.
    coordinates: Vec<i32>,
}

impl Kunz {
    /// More than any difference of levels, and small enough to add to one.
    const UNRELATED: i32 = i32::MAX / 2;

    fn reset<B: Bits>(&mut self, monoid: &B, m: u32) {
        self.m = m as i32;
        self.coordinates.clear();
        self.coordinates.resize(2 * m as usize, Self::UNRELATED);
        for x in bottoms(monoid, m).ones() {
            let (level, residue) = ((x / m) as i32, x % m);
            self.coordinates[(m + residue) as usize] = level;
            self.coordinates[residue as usize] = level + 1;
        }
    }

    /// Level i of `a` is below level j of `b` exactly when j − i is at least this.
    fn rise(&self, a: Chain, b: Chain) -> i32 {
        self.coordinates[(self.m + b.residue - a.residue) as usize]
    }

    /// The elements of `chain` that are not above the element at this level of `pivot`.
    fn not_above(&self, chain: Chain, pivot: Chain, level: i32) -> Chain {
        let high = chain.high.min(level + self.rise(pivot, chain) - 1);
        Chain { high, ..chain }
    }

    /// The elements of `chain` that are not below the element at this level of `pivot`.
    fn not_below(&self, chain: Chain, pivot: Chain, level: i32) -> Chain {
        let low = chain.low.max(level - self.rise(chain, pivot) + 1);
        Chain { low, ..chain }
    }

    /// The i-th lowest element of `a` is below the j-th highest of `b` exactly when i + j is less
    /// than this, counting from 0. It is 0 if none is.
    fn overlap(&self, a: Chain, b: Chain) -> i32 {
        let overlap = b.high - a.low - self.rise(a, b) + 1;
        overlap.max(0).min(a.len() + b.len() - 1)
    }

    fn are_related(&self, a: Chain, b: Chain) -> bool {
        a.low + self.rise(a, b) <= b.high || b.low + self.rise(b, a) <= a.high
    }
}

/// The overlaps that are not 0, each in one word with the indices of its two chains. They determine the
/// poset, since the overlap of a chain with itself is its length.
#[derive(Clone, Default, PartialEq)]
struct Overlaps(Vec<u64>);

impl Overlaps {
    fn of(chains: &[Chain], kunz: &Kunz) -> Self {
        let mut words = Vec::with_capacity(4 * chains.len());
        for (i, &a) in (0..).zip(chains) {
            for (j, &b) in (0..).zip(chains) {
                let overlap = kunz.overlap(a, b) as u64;
                if overlap > 0 {
                    words.push(i << 48 | j << 32 | overlap);
                }
            }
        }
        Self(words)
    }
}

impl CacheKey for Overlaps {
    fn words(&self) -> impl Iterator<Item = u64> {
        self.0.iter().copied()
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn heap_bytes(&self) -> usize {
        size_of::<u64>() * self.0.capacity()
    }
}

/// The least element of each chain. Whatever lies between two elements of `set` must be in it, so that
/// it has one chain for each residue at most.
fn bottoms<B: Bits>(set: &B, m: u32) -> B {
    set.minus(&set.raised(m, set))
}

/// Whether the chains of `set` are long and few.
pub(super) fn are_long<B: Bits>(set: &B, m: u32) -> bool {
    let chains = bottoms(set, m).len();
    let length = set.len() / chains.max(1);
    length >= MIN_LENGTH && chains * (length.ilog2() + 1) <= MAX_HALVINGS
}

fn chains_of<B: Bits>(set: &B, m: u32) -> Vec<Chain> {
    let by_residue = |ends: B| {
        let mut ends: Vec<_> = ends.ones().map(|x| (x % m, x / m)).collect();
        ends.sort_unstable();
        ends
    };
    let tops = set.minus(&set.lowered(m));
    let ends = std::iter::zip(by_residue(bottoms(set, m)), by_residue(tops));
    let chain = |((residue, low), (_, high))| Chain {
        residue: residue as i32,
        low: low as i32,
        high: high as i32,
    };
    let chains: Vec<Chain> = ends.map(chain).collect();
    debug_assert!(chains.is_sorted_by(|a, b| a.residue < b.residue));
    chains
}

/// A number of ideals, or `None` if it needs more splits than were allowed.
type Attempt = Option<Exact>;

pub(super) struct ChainIdeals {
    cache: Cache<Overlaps, Exact>,
    kunz: Kunz,
    splits_left: u64,
}

impl ChainIdeals {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes),
            kunz: Kunz::default(),
            splits_left: 0,
        }
    }

    /// The number of ideals of `set`, in which x ≼ y when y − x is in `monoid`. Its chains must be
    /// [long](are_long).
    #[inline(never)]
    pub fn count<B: Bits>(
        &mut self,
        set: &B,
        monoid: &B,
        m: u32,
        max_splits: u64,
        meter: &mut Meter,
    ) -> Result<Attempt, StopReason> {
        let mut chains = chains_of(set, m);
        meter.step(SETUP_STEPS)?;
        self.kunz.reset(monoid, m);
        self.splits_left = max_splits;
        meter.narrowed(1, |meter| {
            meter.step(m)?;
            self.multiply_components(&mut chains, 0, meter)
        })
    }

    /// `held` is the memory of the keys that the callers have yet to store.
    fn multiply_components(
        &mut self,
        mut rest: &mut [Chain],
        held: usize,
        meter: &mut Meter,
    ) -> Result<Attempt, StopReason> {
        meter.step(cost(rest))?;
        let mut product = Exact::of(1);
        while !rest.is_empty() {
            // Breadth-first search, which moves the chains that it finds to the front.
            let (mut visited, mut found) = (0, 1);
            while visited < found {
                let unseen = found..rest.len();
                for i in unseen {
                    if self.kunz.are_related(rest[visited], rest[i]) {
                        rest.swap(found, i);
                        found += 1;
                    }
                }
                visited += 1;
            }
            let component;
            (component, rest) = rest.split_at_mut(found);
            let Some(count) = self.count_connected(component, held, meter)? else {
                return Ok(None);
            };
            product *= &count;
        }
        Ok(Some(product))
    }

    /// Splits on the middle of one chain: the ideals that lack it, plus those that contain it.
    fn count_connected(
        &mut self,
        chains: &mut [Chain],
        held: usize,
        meter: &mut Meter,
    ) -> Result<Attempt, StopReason> {
        if let [chain] = chains {
            return Ok(Some(Exact::of(chain.len() as u64 + 1)));
        }
        // In this order, a poset that has only been moved keeps its key.
        chains.sort_unstable_by_key(|chain| (chain.low, chain.residue));
        let key = Overlaps::of(chains, &self.kunz);
        if let Some(count) = self.cache.get(&key) {
            return Ok(Some(count.clone()));
        }
        if self.splits_left == 0 {
            return Ok(None);
        }
        self.splits_left -= 1;
        meter.workload.splits += 1;
        meter.step(cost(chains))?;
        let held = held + key.heap_bytes();
        meter.check_stack(1, held)?;
        let pivot = self.choose_pivot(chains);
        let middle = pivot.low + pivot.len() / 2;
        let mut sum = Exact::default();
        for remainder in [Kunz::not_above, Kunz::not_below] {
            let mut branch = chains.to_vec();
            branch.retain_mut(|chain| {
                *chain = remainder(&self.kunz, *chain, pivot, middle);
                chain.len() > 0
            });
            let Some(count) = self.multiply_components(&mut branch, held, meter)? else {
                return Ok(None);
            };
            sum += &count;
        }
        self.cache.insert(key, sum.clone());
        Ok(Some(sum))
    }

    /// The chain that is related to the most others, since the poset falls apart soonest without it.
    /// The number of elements that it reaches breaks a tie.
    fn choose_pivot(&self, chains: &[Chain]) -> Chain {
        let reach = |&pivot: &Chain| {
            let (mut related, mut elements) = (0, 0);
            for &chain in chains {
                let above = self.kunz.overlap(pivot, chain).min(chain.len());
                let below = self.kunz.overlap(chain, pivot).min(chain.len());
                related += u32::from(above + below > 0);
                elements += above + below;
            }
            (related, elements)
        };
        let pivot = chains.iter().copied().rev().max_by_key(reach);
        pivot.expect("a component is not empty")
    }
}

fn cost(chains: &[Chain]) -> u32 {
    FIXED_COST + PAIR_COST * chains.len().pow(2) as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{NumberSet, Semigroup};
    use oorandom::Rand32;

    /// By the definition: the least element is out, or it is in with everything above it.
    fn ideals(poset: &[u32], s: &Semigroup) -> u64 {
        let Some((&least, rest)) = poset.split_first() else {
            return 1;
        };
        let is_not_above = |x: &u32| !s.contains((x - least).into());
        let unforced: Vec<u32> = rest.iter().copied().filter(is_not_above).collect();
        ideals(rest, s) + ideals(&unforced, s)
    }

    /// As many chains as are allowed, in which each element is below those of the next chain.
    #[test]
    fn the_most_chains_need_little_stack() {
        let m = MAX_HALVINGS / (MIN_LENGTH.ilog2() + 1);
        let level = |residue| residue * MIN_LENGTH..(residue + 1) * MIN_LENGTH;
        let chain = |residue| level(residue).map(move |level| level * m + residue);
        let poset: NumberSet = (0..m).flat_map(chain).collect();
        assert!(are_long(&poset, m));
        let count = move || {
            let (top, mut go_on) = (m * m * MIN_LENGTH, |_| Ok(()));
            let meter = &mut Meter::new(top, 1 << 28, &mut go_on);
            ChainIdeals::new(1 << 20).count(&poset, &(0..top).collect(), m, u64::MAX, meter)
        };
        let thread = std::thread::Builder::new().stack_size(256 << 10);
        let count = thread.spawn(count).unwrap().join().unwrap();
        let expected = m * MIN_LENGTH + 1;
        assert_eq!(count.unwrap().unwrap().into_count(), expected.into());
    }

    /// One cache serves all the posets, so a key that says too little would give a wrong count.
    #[test]
    fn the_ideals_of_random_chains_match_the_definition() {
        let random = &mut Rand32::new(1);
        let mut counter = ChainIdeals::new(1 << 20);
        let mut go_on = |_| Ok(());
        let mut gave_up = 0;
        for _ in 0..300 {
            let m = random.rand_range(2..6);
            let others = (1..m).map(|residue| random.rand_range(1..24) * m + residue);
            let s = Semigroup::from_generators(others.chain([m]).map(u64::from)).unwrap();
            let chain = |residue| {
                let (low, length) = (random.rand_range(0..9), random.rand_range(8..15));
                (low..low + length).map(move |level| level * m + residue)
            };
            let poset: NumberSet = (0..m).flat_map(chain).collect();
            let monoid = (0..32 * m).filter(|&x| s.contains(x.into())).collect();
            let meter = &mut Meter::new(32 * m, 1 << 20, &mut go_on);
            let mut attempt = |splits| counter.count(&poset, &monoid, m, splits, meter).unwrap();
            // An attempt that gives up must leave nothing wrong in the cache.
            let first = attempt(3);
            gave_up += u32::from(first.is_none());
            let count = first.or_else(|| attempt(u64::MAX)).unwrap();
            let expected = ideals(&Vec::from_iter(poset.iter()), &s);
            assert_eq!(count.into_count(), expected.into(), "{poset:?} over {s}");
        }
        assert!((100..290).contains(&gave_up), "{gave_up}");
    }
}
