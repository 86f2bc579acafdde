//! Finite sets of natural numbers, stored as bit strings.

use crate::sets::words::{all_ones, combine, note_work, ones, smear, window};
use std::fmt;

/// A finite set of natural numbers, such as a selection I of the void.
///
/// It takes one bit for each number up to its largest.
///
/// ```
/// let set: antiatom::NumberSet = [38, 13].into_iter().collect();
/// assert_eq!(set.iter().collect::<Vec<_>>(), [13, 38]);
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct NumberSet {
    /// Never ends in 0, so that equal sets have equal words.
    words: Vec<u64>,
}

impl NumberSet {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether `n` is an element.
    #[inline]
    pub fn contains(&self, n: u32) -> bool {
        let word = self.words.get(n as usize / 64);
        word.is_some_and(|word| word >> (n % 64) & 1 == 1)
    }

    /// Adds `n`.
    pub fn insert(&mut self, n: u32) {
        let index = n as usize / 64;
        if index >= self.words.len() {
            self.words.resize(index + 1, 0);
        }
        self.words[index] |= 1 << (n % 64);
    }

    /// Removes `n`.
    pub fn remove(&mut self, n: u32) {
        if let Some(word) = self.words.get_mut(n as usize / 64) {
            *word &= !(1 << (n % 64));
            self.trim();
        }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.words.iter().map(|w| w.count_ones() as usize).sum()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The elements in increasing order.
    pub fn iter(&self) -> impl Iterator<Item = u32> + Clone + '_ {
        all_ones(&self.words)
    }

    /// The largest element.
    pub fn last(&self) -> Option<u32> {
        let highest = self.words.last()?;
        Some((self.words.len() as u32 - 1) * 64 + highest.ilog2())
    }

    /// The elements of either set.
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        union.add_all(other);
        union
    }

    /// The elements of both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        let both = self.words.iter().zip(&other.words);
        Self::from_words(both.map(|(a, b)| a & b).collect())
    }

    /// The elements that `other` lacks.
    pub fn difference(&self, other: &Self) -> Self {
        let mut rest = self.clone();
        rest.remove_all(other);
        rest
    }

    #[inline]
    pub(crate) fn add_all(&mut self, other: &Self) {
        note_work(other.words.len());
        let (shared, beyond) = other
            .words
            .split_at(other.words.len().min(self.words.len()));
        self.words.iter_mut().zip(shared).for_each(|(a, b)| *a |= b);
        self.words.extend_from_slice(beyond);
    }

    #[inline]
    pub(crate) fn remove_all(&mut self, other: &Self) {
        note_work(other.words.len().min(self.words.len()));
        self.words
            .iter_mut()
            .zip(&other.words)
            .for_each(|(a, b)| *a &= !b);
        self.trim();
    }

    pub(crate) fn from_words(words: Vec<u64>) -> Self {
        note_work(words.len());
        let mut set = Self { words };
        set.trim();
        set
    }

    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }

    /// The least element above `n`.
    pub(crate) fn first_above(&self, n: u32) -> Option<u32> {
        let words = self
            .words
            .iter()
            .enumerate()
            .skip(n as usize / 64)
            .filter(|(_, word)| **word != 0);
        words.flat_map(|(i, &word)| ones(i, word)).find(|&x| x > n)
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        8 * self.words.capacity()
    }

    /// {0, …, end − 1}.
    pub(crate) fn below(end: u32) -> Self {
        let mut words = vec![u64::MAX; end as usize / 64 + 1];
        words[end as usize / 64] = (1 << (end % 64)) - 1;
        Self::from_words(words)
    }

    /// The numbers centre − x that are not negative.
    pub(crate) fn reflected(&self, centre: u32) -> Self {
        let word = |i: u32| window(&self.words, i64::from(centre) - 63 - 64 * i64::from(i));
        Self::from_words((0..=centre / 64).map(|i| word(i).reverse_bits()).collect())
    }

    /// Adds `other + shift`.
    pub(crate) fn add_shifted(&mut self, other: &Self, shift: i64) {
        let Some(last) = other.last() else { return };
        let needed = ((i64::from(last) + shift) >> 6) + 1;
        if needed > self.words.len() as i64 {
            self.words.resize(needed as usize, 0);
        }
        combine(&mut self.words, &other.words, -shift, |a, b| a | b);
    }

    /// Removes `other + shift`.
    pub(crate) fn remove_shifted(&mut self, other: &Self, shift: i64) {
        combine(&mut self.words, &other.words, -shift, |a, b| a & !b);
        self.trim();
    }

    /// Adds the elements of `other + shift` that it lacks, and removes those that it has.
    pub(crate) fn toggle_shifted(&mut self, other: &Self, shift: u32) {
        let Some(last) = other.last() else { return };
        let needed = (last + shift) as usize / 64 + 1;
        self.words.resize(self.words.len().max(needed), 0);
        combine(&mut self.words, &other.words, -i64::from(shift), |a, b| {
            a ^ b
        });
        self.trim();
    }

    /// Closes the set under adding `step`. The result is complete up to `end`, and may go a little
    /// further.
    pub(crate) fn close_under(&mut self, step: u32, end: u32) {
        self.words
            .resize(self.words.len().max(end as usize / 64 + 1), 0);
        let stride = step as usize / 64;
        for from in (stride..self.words.len()).step_by(stride.max(1)) {
            let start = 64 * from as i64 - i64::from(step);
            if stride == 0 {
                self.words[from] = smear(self.words[from] | window(&self.words, start), step);
            } else {
                let (done, rest) = self.words.split_at_mut(from);
                let len = stride.min(rest.len());
                combine(&mut rest[..len], done, start, |a, b| a | b);
            }
        }
        self.trim();
    }

    /// Word by word, the elements x with x + step in `other`.
    fn reaching_words<'a>(
        &'a self,
        other: &'a Self,
        step: u32,
    ) -> impl Iterator<Item = u64> + Clone + 'a {
        let len = other.words.len().saturating_sub(step as usize / 64);
        let words = self.words.iter().take(len).zip(0..);
        words.map(move |(word, i)| word & window(&other.words, 64 * i + i64::from(step)))
    }

    /// The elements x with x + step in `other`, in increasing order.
    pub(crate) fn reaching<'a>(
        &'a self,
        other: &'a Self,
        step: u32,
    ) -> impl Iterator<Item = u32> + Clone + 'a {
        let words = self.reaching_words(other, step).enumerate();
        words.flat_map(|(i, word)| ones(i, word))
    }

    /// Returns a function from a step to the least element x with x + step in `other`. It reads
    /// only the words that hold an element, so it is quick on a sparse set of any size.
    pub(crate) fn first_reaching<'a>(
        &self,
        other: &'a Self,
    ) -> impl Fn(u32) -> Option<u32> + use<'a> {
        let occupied = self.occupied_words();
        move |step| {
            let mut near = occupied
                .iter()
                .take_while(|(i, _)| i + step as usize / 64 < other.words.len());
            near.find_map(|&(i, word)| {
                ones(
                    i,
                    word & window(&other.words, 64 * i as i64 + i64::from(step)),
                )
                .next()
            })
        }
    }

    /// The words that are not 0, with their indices.
    pub(crate) fn occupied_words(&self) -> Vec<(usize, u64)> {
        self.words
            .iter()
            .copied()
            .enumerate()
            .filter(|&(_, word)| word != 0)
            .collect()
    }

    /// How many elements x have x + step in `other`.
    #[inline(always)]
    pub(crate) fn count_reaching(&self, other: &Self, step: u32) -> u64 {
        let words = self.reaching_words(other, step);
        words.map(|word| u64::from(word.count_ones())).sum()
    }

    /// The elements x such that x + step is not an element for any of the steps. With the
    /// generators as steps, these are the maximal elements.
    pub(crate) fn extremes(&self, steps: impl Iterator<Item = i64> + Clone) -> Self {
        const BLOCK: usize = 128;
        let mut words = self.words.clone();
        for (block, start) in words.chunks_mut(BLOCK).zip((0..).step_by(64 * BLOCK)) {
            for (done, step) in steps.clone().enumerate() {
                if done % 16 == 0 && block.iter().all(|&word| word == 0) {
                    break;
                }
                combine(block, &self.words, start + step, |a, b| a & !b);
            }
        }
        Self::from_words(words)
    }

    fn trim(&mut self) {
        while self.words.last() == Some(&0) {
            self.words.pop();
        }
    }
}

impl FromIterator<u32> for NumberSet {
    fn from_iter<I: IntoIterator<Item = u32>>(numbers: I) -> Self {
        let mut set = Self::new();
        numbers.into_iter().for_each(|n| set.insert(n));
        set
    }
}

/// `{13, 38}`. A precision, as in `{:.20}`, caps the number of entries shown.
impl fmt::Display for NumberSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{{{}}}",
            super::abridged_set(self, f.precision().unwrap_or(usize::MAX))
        )
    }
}

impl fmt::Debug for NumberSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// An array of the elements in increasing order.
impl serde::Serialize for NumberSet {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}
