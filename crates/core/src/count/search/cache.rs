//! The component cache: the numbers of ideals of connected posets, within a memory limit.

use super::bits::Bits;
use super::exact::Exact;

/// 2⁶⁴ divided by the golden ratio, for Fibonacci hashing.
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A poset: its elements shifted to start at 0, and the differences y − x for which x ≼ y.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Key<B> {
    pub shape: B,
    pub relations: B,
}

/// A description of a poset that determines its number of ideals.
pub(crate) trait CacheKey: Clone + Default + PartialEq {
    /// What to hash.
    fn words(&self) -> impl Iterator<Item = u64>;

    /// Whether it is the default value, which marks an empty slot.
    fn is_empty(&self) -> bool;

    fn heap_bytes(&self) -> usize;
}

impl<B: Bits> CacheKey for Key<B> {
    fn words(&self) -> impl Iterator<Item = u64> {
        // The relations vary little, so one word will do for them.
        let fold = |sum: u64, word: &u64| sum.rotate_left(7) ^ word;
        let relations = self.relations.words().iter().fold(0, fold);
        self.shape.words().iter().copied().chain([relations])
    }

    fn is_empty(&self) -> bool {
        self.shape.is_empty()
    }

    fn heap_bytes(&self) -> usize {
        self.shape.heap_bytes() + self.relations.heap_bytes()
    }
}

/// The number of ideals of a poset.
pub(crate) trait Count: Clone + Default {
    fn heap_bytes(&self) -> usize {
        0
    }
}

impl Count for u64 {}

impl Count for Exact {
    fn heap_bytes(&self) -> usize {
        self.heap_bytes()
    }
}

/// A direct-mapped table: a collision overwrites, so a look-up touches one slot.
pub(crate) struct Cache<K, N> {
    /// The length is a power of two.
    slots: Vec<(K, N)>,
    insertions: usize,
    heap_bytes: usize,
    max_bytes: usize,
}

impl<K: CacheKey, N: Count> Cache<K, N> {
    pub fn new(max_bytes: usize) -> Self {
        Self {
            slots: vec![Default::default(); 64],
            insertions: 0,
            heap_bytes: 0,
            max_bytes,
        }
    }

    fn slot(&self, key: &K) -> usize {
        let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(MULTIPLIER);
        let hash = key.words().fold(0, mix);
        (hash >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    #[inline(always)]
    pub fn get(&self, key: &K) -> Option<&N> {
        let (stored, count) = &self.slots[self.slot(key)];
        (stored == key).then_some(count)
    }

    pub fn insert(&mut self, key: K, count: N) {
        self.insertions += 1;
        if self.insertions > self.slots.len() / 2 {
            self.grow();
        }
        let heap = |(key, count): &(K, N)| key.heap_bytes() + count.heap_bytes();
        let (slot, entry) = (self.slot(&key), (key, count));
        self.heap_bytes += heap(&entry);
        let old = std::mem::replace(&mut self.slots[slot], entry);
        self.heap_bytes -= if old.0.is_empty() { 0 } else { heap(&old) };
        if self.heap_bytes > 0 && self.heap_bytes + self.table_bytes() > self.max_bytes {
            self.slots.fill_with(Default::default);
            (self.heap_bytes, self.insertions) = (0, 0);
        }
    }

    fn table_bytes(&self) -> usize {
        size_of_val(&self.slots[..])
    }

    #[cold]
    fn grow(&mut self) {
        self.insertions = 0;
        // While entries are moved, both the old table and the doubled one are in memory.
        if 3 * self.table_bytes() as u64 + self.heap_bytes as u64 <= self.max_bytes as u64 {
            let doubled = vec![Default::default(); 2 * self.slots.len()];
            for entry in std::mem::replace(&mut self.slots, doubled) {
                if !entry.0.is_empty() {
                    let slot = self.slot(&entry.0);
                    self.slots[slot] = entry;
                }
            }
        }
    }
}
