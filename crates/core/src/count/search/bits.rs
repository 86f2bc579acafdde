//! The bit sets that the search runs on: a few machine words for small F, and a vector for large F.

use crate::NumberSet;
use crate::sets::words::{all_ones, combine, funnel};
use std::cmp::Ordering;

/// A set of numbers up to F. Shifts may drop bits above F.
pub(crate) trait Bits: Clone + PartialEq + Default + Send + Sync + 'static {
    /// Whether the set can be long, so that a single operation must be metered.
    const WIDE: bool = false;

    const ONE_WORD: bool = false;

    fn from_words(words: &[u64]) -> Self;
    /// {0, …, n}.
    fn everything(n: u32) -> Self;
    fn words(&self) -> &[u64];
    fn and(&self, other: &Self) -> Self;
    fn or(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    /// (self + n) ∩ within.
    fn raised(&self, n: u32, within: &Self) -> Self;
    /// self − n.
    fn lowered(&self, n: u32) -> Self;
    /// centre − self, for a set with nothing above `centre`.
    fn reflected(&self, centre: u32) -> Self;
    fn insert(&mut self, n: u32);
    fn remove(&mut self, n: u32);
    fn is_empty(&self) -> bool;
    fn meets(&self, other: &Self) -> bool;
    fn len(&self) -> u32;
    fn first(&self) -> Option<u32>;
    fn last(&self) -> Option<u32>;

    fn heap_bytes(&self) -> usize {
        0
    }

    /// [`Self::or`] in place, which for a long set saves an allocation.
    #[inline(always)]
    fn add_all(&mut self, other: &Self) {
        *self = self.or(other);
    }

    /// [`Self::minus`] in place.
    #[inline(always)]
    fn remove_all(&mut self, other: &Self) {
        *self = self.minus(other);
    }

    /// (self − n) ∩ within.
    #[inline(always)]
    fn lowered_within(&self, n: u32, within: &Self) -> Self {
        self.lowered(n).and(within)
    }

    /// The size of that set.
    #[inline(always)]
    fn count_lowered(&self, n: u32, within: &Self) -> u32 {
        self.lowered_within(n, within).len()
    }

    /// The elements in increasing order.
    fn ones(&self) -> impl Iterator<Item = u32> {
        all_ones(self.words())
    }

    fn from_set(set: &NumberSet) -> Self {
        set.converted()
    }

    fn to_set(&self) -> NumberSet {
        self.converted()
    }

    /// The same set as another type, which must be large enough for it.
    fn converted<C: Bits>(&self) -> C {
        C::from_words(self.words())
    }

    /// Removes the largest element.
    fn pop_last(&mut self) -> Option<u32> {
        let last = self.last()?;
        self.remove(last);
        Some(last)
    }

    fn contains(&self, n: u32) -> bool {
        self.words()
            .get(n as usize / 64)
            .is_some_and(|word| word >> (n % 64) & 1 == 1)
    }
}

/// A set of numbers below 64·W, on the stack.
#[derive(Clone)]
pub(crate) struct Fixed<const W: usize>([u64; W]);

/// The derived comparison calls `memcmp`, which costs more than a few words do.
impl<const W: usize> PartialEq for Fixed<W> {
    fn eq(&self, other: &Self) -> bool {
        Self::from_fn(|i| self.0[i] ^ other.0[i]).is_empty()
    }
}

impl<const W: usize> Default for Fixed<W> {
    fn default() -> Self {
        Self([0; W])
    }
}

impl<const W: usize> Fixed<W> {
    #[inline(always)]
    fn from_fn(word: impl Fn(usize) -> u64) -> Self {
        Self(std::array::from_fn(word))
    }

    /// Word `i`, or 0 past either end.
    fn at(&self, i: usize) -> u64 {
        self.0.get(i).copied().unwrap_or(0)
    }

    /// The index of the word that has bit `n` ≤ F. For one word it is a constant, which saves the
    /// bounds check.
    fn index(n: u32) -> usize {
        if W == 1 { 0 } else { n as usize / 64 }
    }

    /// The first two words as one number, which the processor can shift in its registers.
    fn double(&self) -> u128 {
        u128::from(self.at(1)) << 64 | u128::from(self.at(0))
    }

    fn from_double(double: u128) -> Self {
        Self::from_fn(|i| double.unbounded_shr(64 * i as u32) as u64)
    }

    /// {n}. Writing to a computed index would move the words from registers to memory.
    fn only(n: u32) -> Self {
        Self::from_fn(|i| u64::from(i == Self::index(n)) << (n % 64))
    }
}

impl From<u64> for Fixed<1> {
    fn from(word: u64) -> Self {
        Self([word])
    }
}

impl<const W: usize> Bits for Fixed<W> {
    const ONE_WORD: bool = W == 1;

    fn contains(&self, n: u32) -> bool {
        self.at(n as usize / 64) >> (n % 64) & 1 == 1
    }

    fn from_words(words: &[u64]) -> Self {
        Self::from_fn(|i| words.get(i).copied().unwrap_or(0))
    }

    fn everything(n: u32) -> Self {
        Self::from_fn(|i| match i.cmp(&Self::index(n)) {
            Ordering::Less => u64::MAX,
            Ordering::Equal => u64::MAX >> (63 - n % 64),
            Ordering::Greater => 0,
        })
    }

    fn words(&self) -> &[u64] {
        &self.0
    }

    fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    fn meets(&self, other: &Self) -> bool {
        !self.and(other).is_empty()
    }

    fn len(&self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    fn first(&self) -> Option<u32> {
        let (i, word) = self.0.iter().enumerate().find(|(_, word)| **word != 0)?;
        Some(i as u32 * 64 + word.trailing_zeros())
    }

    fn last(&self) -> Option<u32> {
        let (i, word) = self.0.iter().enumerate().rfind(|(_, word)| **word != 0)?;
        Some(i as u32 * 64 + word.ilog2())
    }

    fn and(&self, other: &Self) -> Self {
        Self::from_fn(|i| self.0[i] & other.0[i])
    }

    fn or(&self, other: &Self) -> Self {
        Self::from_fn(|i| self.0[i] | other.0[i])
    }

    fn minus(&self, other: &Self) -> Self {
        Self::from_fn(|i| self.0[i] & !other.0[i])
    }

    fn raised(&self, n: u32, within: &Self) -> Self {
        if W == 2 {
            return Self::from_double(self.double() << (n % 128)).and(within);
        }
        let (skip, shift) = (Self::index(n), n % 64);
        let shifted = Self::from_fn(|i| {
            let source = i.wrapping_sub(skip);
            // In two steps, as a shift by 64 would overflow.
            let carried = (self.at(source.wrapping_sub(1)) >> 1) >> (63 - shift);
            self.at(source) << shift | carried
        });
        shifted.and(within)
    }

    fn lowered(&self, n: u32) -> Self {
        if W == 2 {
            return Self::from_double(self.double() >> (n % 128));
        }
        let skip = Self::index(n);
        Self::from_fn(|i| funnel(self.at(i + skip), self.at(i + skip + 1), n % 64))
    }

    fn reflected(&self, centre: u32) -> Self {
        Self::from_fn(|i| self.0[W - 1 - i].reverse_bits()).lowered(64 * W as u32 - 1 - centre)
    }

    fn insert(&mut self, n: u32) {
        *self = self.or(&Self::only(n));
    }

    fn remove(&mut self, n: u32) {
        *self = self.minus(&Self::only(n));
    }
}

impl Bits for NumberSet {
    const WIDE: bool = true;

    fn from_words(words: &[u64]) -> Self {
        Self::from_words(words.to_vec())
    }

    fn words(&self) -> &[u64] {
        self.words()
    }

    fn and(&self, other: &Self) -> Self {
        self.intersection(other)
    }

    fn or(&self, other: &Self) -> Self {
        self.union(other)
    }

    fn minus(&self, other: &Self) -> Self {
        self.difference(other)
    }

    fn raised(&self, n: u32, within: &Self) -> Self {
        shifted_within(self, -i64::from(n), within)
    }

    fn lowered_within(&self, n: u32, within: &Self) -> Self {
        shifted_within(self, n.into(), within)
    }

    fn lowered(&self, n: u32) -> Self {
        let mut lowered = Self::new();
        lowered.add_shifted(self, -i64::from(n));
        lowered
    }

    fn add_all(&mut self, other: &Self) {
        self.add_all(other);
    }

    fn remove_all(&mut self, other: &Self) {
        self.remove_all(other);
    }

    #[inline(always)]
    fn count_lowered(&self, n: u32, within: &Self) -> u32 {
        within.count_reaching(self, n) as u32
    }

    fn reflected(&self, centre: u32) -> Self {
        self.reflected(centre)
    }

    fn everything(n: u32) -> Self {
        Self::below(n + 1)
    }

    fn insert(&mut self, n: u32) {
        self.insert(n);
    }

    fn remove(&mut self, n: u32) {
        self.remove(n);
    }

    fn heap_bytes(&self) -> usize {
        self.heap_bytes()
    }

    fn is_empty(&self) -> bool {
        self.is_empty()
    }

    fn meets(&self, other: &Self) -> bool {
        self.words()
            .iter()
            .zip(other.words())
            .any(|(a, b)| a & b != 0)
    }

    fn len(&self) -> u32 {
        self.len() as u32
    }

    fn first(&self) -> Option<u32> {
        let i = self.words().iter().position(|&word| word != 0)?;
        Some(i as u32 * 64 + self.words()[i].trailing_zeros())
    }

    fn last(&self) -> Option<u32> {
        self.last()
    }
}

/// (set − start) ∩ within, with one allocation.
#[inline(always)]
fn shifted_within(set: &NumberSet, start: i64, within: &NumberSet) -> NumberSet {
    let reach = (set.words().len() as i64 - (start >> 6)).max(0) as usize;
    let mut words = vec![0; within.words().len().min(reach)];
    combine(&mut words, set.words(), start, |a, b| a | b);
    for (word, mask) in words.iter_mut().zip(within.words()) {
        *word &= mask;
    }
    NumberSet::from_words(words)
}
