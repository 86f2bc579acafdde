//! A priority queue of posets that wait to be split, for top-down dynamic programming.
//!
//! Splitting only makes posets smaller. So if the largest is always taken first, all the ways to
//! reach a poset have been merged by the time it is taken, and it is split only once.

use super::bits::Bits;
use std::cmp::Ordering;
use std::collections::BTreeMap;

/// A set of elements, and the differences that relate them.
pub(crate) struct Poset<B> {
    size: u32,
    pub elements: B,
    relations: B,
}

impl<B: Bits> Poset<B> {
    pub fn new(elements: B, relations: B) -> Self {
        Self {
            size: elements.len(),
            elements,
            relations,
        }
    }

    fn key(&self) -> (u32, &[u64], &[u64]) {
        (self.size, self.elements.words(), self.relations.words())
    }
}

impl<B: Bits> Ord for Poset<B> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl<B: Bits> PartialOrd for Poset<B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<B: Bits> PartialEq for Poset<B> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl<B: Bits> Eq for Poset<B> {}

/// The value that is queued with a poset. The values of equal posets are merged.
pub(crate) trait Payload {
    /// The memory that it takes outside the pool's own table.
    fn heap_bytes(&self) -> usize;
    fn merge(&mut self, other: Self);
}

pub(crate) struct Pool<B, L> {
    waiting: BTreeMap<Poset<B>, L>,
    bytes: usize,
    max_bytes: usize,
}

impl<B: Bits, L: Payload> Pool<B, L> {
    pub fn new(max_bytes: usize) -> Self {
        Self {
            waiting: BTreeMap::new(),
            bytes: 0,
            max_bytes,
        }
    }

    pub fn add(&mut self, poset: Poset<B>, load: L) {
        if let Some(earlier) = self.waiting.get_mut(&poset) {
            self.bytes -= earlier.heap_bytes();
            earlier.merge(load);
            self.bytes += earlier.heap_bytes();
        } else {
            self.bytes += Self::bytes_of(&poset, &load);
            self.waiting.insert(poset, load);
        }
    }

    pub fn remove(&mut self, poset: &Poset<B>) -> Option<L> {
        let (poset, load) = self.waiting.remove_entry(poset)?;
        self.bytes -= Self::bytes_of(&poset, &load);
        Some(load)
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Whether it is time to empty the pool. The other half is room for what splitting adds.
    pub fn is_half_full(&self) -> bool {
        self.bytes > self.max_bytes / 2
    }

    /// Takes the largest poset. If the pool is full it takes the smallest, which is soon finished and
    /// so frees memory.
    pub fn take(&mut self) -> Option<(Poset<B>, L)> {
        let (poset, load) = if self.bytes > self.max_bytes {
            self.waiting.pop_first()?
        } else {
            self.waiting.pop_last()?
        };
        self.bytes -= Self::bytes_of(&poset, &load);
        Some((poset, load))
    }

    fn bytes_of(poset: &Poset<B>, load: &L) -> usize {
        // The nodes of the B-tree may be half empty.
        let entry = 2 * size_of::<(Poset<B>, L)>();
        entry + poset.elements.heap_bytes() + poset.relations.heap_bytes() + load.heap_bytes()
    }
}
