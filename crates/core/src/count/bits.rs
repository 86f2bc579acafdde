//! The bit strings that the search runs on: a few machine words for small F, a vector beyond.

use crate::NumberSet;
use crate::sets::words::funnel;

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
    fn is_empty(&self) -> bool;
    fn meets(&self, other: &Self) -> bool;
    fn len(&self) -> u32;
    fn first(&self) -> Option<u32>;
    fn last(&self) -> Option<u32>;

    fn heap_bytes(&self) -> usize {
        0
    }

    #[inline(always)]
    fn contains(&self, n: u32) -> bool {
        self.words()
            .get(n as usize / 64)
            .is_some_and(|word| word >> (n % 64) & 1 == 1)
    }
}

/// Runs `body` for each word. The first five are spelled out, since the page is built for size and
/// the compiler then unrolls no loop.
macro_rules! words {
    ($i:ident => $body:expr) => {
        words!($i => $body, 0 1 2 3 4)
    };
    ($i:ident => $body:expr, $($index:literal)*) => {{
        $(if let Some($i) = Self::existing($index) { $body })*
        for $i in 5..W { $body }
    }};
}

/// The `Fixed` with these words.
macro_rules! each {
    ($i:ident => $word:expr) => {{
        let mut words = [0; W];
        words!($i => words[$i] = $word);
        Self(words)
    }};
}

#[derive(Clone)]
pub(super) struct Fixed<const W: usize>([u64; W]);

/// The derived comparison calls `memcmp`, which costs more than a few words do.
impl<const W: usize> PartialEq for Fixed<W> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        each!(i => self.0[i] ^ other.0[i]).is_empty()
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
    fn existing(i: usize) -> Option<usize> {
        if i < W { Some(i) } else { None }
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
        each!(i => set.words().get(i).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn everything(n: u32) -> Self {
        let (top, mask) = (Self::index(n), u64::MAX >> (63 - n % 64));
        each!(i => if i == top { mask } else { u64::from(i < top).wrapping_neg() })
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        let mut any = 0;
        words!(i => any |= self.0[i]);
        any == 0
    }

    #[inline(always)]
    fn meets(&self, other: &Self) -> bool {
        !self.and(other).is_empty()
    }

    #[inline(always)]
    fn len(&self) -> u32 {
        let mut len = 0;
        words!(i => len += self.0[i].count_ones());
        len
    }

    #[inline(always)]
    fn first(&self) -> Option<u32> {
        words!(i => if self.0[i] != 0 { return Some(i as u32 * 64 + self.0[i].trailing_zeros()) });
        None
    }

    #[inline(always)]
    fn last(&self) -> Option<u32> {
        words!(i => if self.0[W - 1 - i] != 0 { return Some((W - i) as u32 * 64 - 1 - self.0[W - 1 - i].leading_zeros()) });
        None
    }

    #[inline(always)]
    fn and(&self, other: &Self) -> Self {
        each!(i => self.0[i] & other.0[i])
    }

    #[inline(always)]
    fn or(&self, other: &Self) -> Self {
        each!(i => self.0[i] | other.0[i])
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        each!(i => self.0[i] & !other.0[i])
    }

    #[inline(always)]
    fn raised(&self, n: u32, within: &Self) -> Self {
        let (skip, shift) = (Self::index(n), n % 64);
        each!(i => (self.at(i.wrapping_sub(skip)) << shift | (self.at(i.wrapping_sub(skip + 1)) >> 1) >> (63 - shift)) & within.0[i])
    }

    #[inline(always)]
    fn lowered(&self, n: u32) -> Self {
        let skip = Self::index(n);
        each!(i => funnel(self.at(i + skip), self.at(i + skip + 1), n % 64))
    }

    #[inline(always)]
    fn insert(&mut self, n: u32) {
        *self = each!(i => self.0[i] | u64::from(i == Self::index(n)) << (n % 64));
    }

    #[inline(always)]
    fn remove(&mut self, n: u32) {
        *self = each!(i => self.0[i] & !(u64::from(i == Self::index(n)) << (n % 64)));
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
        crate::sets::words::combine(&mut words, self.words(), -i64::from(n), |a, b| a | b);
        words
            .iter_mut()
            .zip(within.words())
            .for_each(|(word, mask)| *word &= mask);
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
