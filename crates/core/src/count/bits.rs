//! The bit strings that the search runs on: a few machine words for small F, a vector beyond.

use crate::NumberSet;
use crate::words::funnel;

/// A set of numbers up to F. Shifts may drop bits above F.
pub(super) trait Bits: Clone + PartialEq + Default + Send + Sync + 'static {
    /// Whether one operation can take long enough to count as a step of its own.
    const WIDE: bool = false;

    fn from_set(set: &NumberSet) -> Self;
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
    fn insert(&mut self, n: u32);
    fn remove(&mut self, n: u32);

    fn heap_bytes(&self) -> usize {
        0
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.words().iter().fold(0, |any, word| any | word) == 0
    }

    #[inline(always)]
    fn meets(&self, other: &Self) -> bool {
        self.words().iter().zip(other.words()).fold(0, |any, (a, b)| any | (a & b)) != 0
    }

    #[inline(always)]
    fn len(&self) -> u32 {
        self.words().iter().map(|word| word.count_ones()).sum()
    }

    #[inline(always)]
    fn contains(&self, n: u32) -> bool {
        self.words().get(n as usize / 64).is_some_and(|word| word >> (n % 64) & 1 == 1)
    }

    #[inline(always)]
    fn first(&self) -> Option<u32> {
        let i = self.words().iter().position(|&word| word != 0)?;
        Some(i as u32 * 64 + self.words()[i].trailing_zeros())
    }

    #[inline(always)]
    fn last(&self) -> Option<u32> {
        let i = self.words().iter().rposition(|&word| word != 0)?;
        Some(i as u32 * 64 + self.words()[i].ilog2())
    }
}

#[derive(Clone)]
pub(super) struct Fixed<const W: usize>([u64; W]);

/// The derived comparison calls `memcmp`, which costs more than a few words do.
impl<const W: usize> PartialEq for Fixed<W> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        Self::each(|i| self.0[i] ^ other.0[i]).is_empty()
    }
}

impl<const W: usize> Default for Fixed<W> {
    #[inline(always)]
    fn default() -> Self {
        Self([0; W])
    }
}

impl<const W: usize> Fixed<W> {
    #[inline(always)]
    fn each(word: impl Fn(usize) -> u64) -> Self {
        let mut words = [0; W];
        for (i, slot) in words.iter_mut().enumerate() {
            *slot = word(i);
        }
        Self(words)
    }

    #[inline(always)]
    fn at(&self, i: usize) -> u64 {
        self.0.get(i).copied().unwrap_or(0)
    }

    /// The word of bit `n` ≤ F; spelled out so that one word needs no bounds check.
    #[inline(always)]
    fn index(n: u32) -> usize {
        if W == 1 { 0 } else { n as usize / 64 }
    }
}

impl<const W: usize> Bits for Fixed<W> {
    fn from_set(set: &NumberSet) -> Self {
        Self::each(|i| set.words().get(i).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn everything(n: u32) -> Self {
        let (top, mask) = (Self::index(n), u64::MAX >> (63 - n % 64));
        Self::each(|i| if i == top { mask } else { u64::from(i < top).wrapping_neg() })
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn and(&self, other: &Self) -> Self {
        Self::each(|i| self.0[i] & other.0[i])
    }

    #[inline(always)]
    fn or(&self, other: &Self) -> Self {
        Self::each(|i| self.0[i] | other.0[i])
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self::each(|i| self.0[i] & !other.0[i])
    }

    #[inline(always)]
    fn raised(&self, n: u32, within: &Self) -> Self {
        let (skip, shift) = (Self::index(n), n % 64);
        let carry = |i: usize| (self.at(i.wrapping_sub(skip + 1)) >> 1) >> (63 - shift);
        Self::each(|i| (self.at(i.wrapping_sub(skip)) << shift | carry(i)) & within.0[i])
    }

    #[inline(always)]
    fn lowered(&self, n: u32) -> Self {
        let skip = Self::index(n);
        Self::each(|i| funnel(self.at(i + skip), self.at(i + skip + 1), n % 64))
    }

    #[inline(always)]
    fn insert(&mut self, n: u32) {
        *self = Self::each(|i| self.0[i] | u64::from(i == Self::index(n)) << (n % 64));
    }

    #[inline(always)]
    fn remove(&mut self, n: u32) {
        *self = Self::each(|i| self.0[i] & !(u64::from(i == Self::index(n)) << (n % 64)));
    }
}

impl Bits for NumberSet {
    const WIDE: bool = true;

    fn from_set(set: &NumberSet) -> Self {
        set.clone()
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
        let mut words = vec![0; within.words().len()];
        crate::words::combine(&mut words, self.words(), -i64::from(n), |a, b| a | b);
        words.iter_mut().zip(within.words()).for_each(|(word, mask)| *word &= mask);
        Self::from_words(words)
    }

    fn lowered(&self, n: u32) -> Self {
        let mut lowered = Self::new();
        lowered.add_shifted(self, -i64::from(n));
        lowered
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
}
