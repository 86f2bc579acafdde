//! Numerical sets are partitions in another form (the paper's Problem 2).
//!
//! Each gap h of T gives a row, with one cell for each element t < h of T. That cell's hook length
//! is h − t, so the hook lengths are the gaps of A(T).

use crate::{Error, MAX_FROBENIUS, NumericalSet};

/// An integer partition.
///
/// ```
/// let t = antiatom::NumericalSet::from_gaps([1, 5, 7])?;
/// assert_eq!(t.partition().parts(), [5, 4, 1]);
/// assert_eq!(t.partition().hook_lengths()[0], [7, 5, 4, 3, 1]);
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    parts: Vec<u32>,
}

impl Partition {
    /// The parts, largest first.
    pub fn parts(&self) -> &[u32] {
        &self.parts
    }

    /// The hook length of each cell, row by row, counted in the Young diagram. O(size).
    pub fn hook_lengths(&self) -> Vec<Vec<u32>> {
        let height = |column| self.parts.partition_point(|&part| part > column) as u32;
        let heights: Vec<u32> = (0..self.parts.first().copied().unwrap_or(0))
            .map(height)
            .collect();
        let row = |(&part, row)| {
            (0..part)
                .map(|column| part - column + heights[column as usize] - row - 1)
                .collect()
        };
        self.parts.iter().zip(0u32..).map(row).collect()
    }
}

impl NumericalSet {
    /// The set whose partition has these parts, in any order. Zeros are ignored.
    pub fn from_partition(parts: impl IntoIterator<Item = u64>) -> Result<Self, Error> {
        let mut parts: Vec<u64> = parts.into_iter().filter(|&part| part > 0).collect();
        parts.sort_unstable();
        if parts
            .last()
            .is_some_and(|&part| part > u64::from(MAX_FROBENIUS))
        {
            return Err(Error::FrobeniusLimit);
        }
        Self::from_gaps(
            parts
                .iter()
                .zip(0..)
                .map(|(part, gaps_below)| part + gaps_below),
        )
    }

    /// The partition of T. That of T* is its conjugate.
    pub fn partition(&self) -> Partition {
        let mut parts: Vec<u32> = self
            .gaps
            .iter()
            .zip(0..)
            .map(|(gap, gaps_below)| gap - gaps_below)
            .collect();
        parts.reverse();
        Partition { parts }
    }

    /// The number of cells in the partition of T, in O(genus).
    pub fn partition_size(&self) -> u64 {
        size_from_gaps(
            self.gaps.len() as u64,
            self.gaps.iter().map(u64::from).sum(),
        )
    }
}

pub(crate) fn size_from_gaps(genus: u64, gap_sum: u64) -> u64 {
    gap_sum - genus * genus.saturating_sub(1) / 2
}
