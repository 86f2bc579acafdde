//! The sizes of some partitions, and their texts.

use super::Histogram;
use crate::NumberSet;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt::Write;

/// How many sets have a partition of each size, or how many in a sample do. Every text of a sample
/// says that it is one.
///
/// It is serialised with the keys `exact`, `samples` and `sizes`, and with counts as decimal strings.
///
/// ```
/// let s = antiatom::Semigroup::from_generators(9..14)?;
/// let sizes = s.sets().sizes()?;
/// assert_eq!(sizes.polynomial(), "2q^31 + 2q^32 + 2q^38");
/// assert_eq!(sizes.csv(), "size,count\n31,2\n32,2\n38,2\n");
///
/// let sample = s.sets().max_size(31).sampled_sizes(50, 7)?;
/// assert_eq!(sample.polynomial(), "in a random sample of 50, not exact: 50q^31");
/// assert_eq!(sample.csv(), "size,samples\n31,50\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Record", try_from = "Record")]
#[non_exhaustive]
pub struct Sizes {
    /// For each size that occurs, the number of sets that have it, or else the number of samples.
    pub histogram: BTreeMap<u64, BigUint>,
    /// The number of samples, or `None` if the histogram is exact.
    pub samples: Option<u64>,
}

impl Sizes {
    /// The most samples that [`Sets::sizes`](crate::Sets::sizes) takes. With these, the count for a size
    /// that a twentieth of the sets have is off by about 4%.
    pub const SAMPLES: u64 = 10_000;

    pub(super) fn exact(histogram: Histogram) -> Self {
        let samples = None;
        Self { histogram, samples }
    }

    pub(super) fn sampled(histogram: Histogram, samples: u64) -> Self {
        let samples = Some(samples);
        Self { histogram, samples }
    }

    /// Whether the histogram is of all the sets.
    pub fn is_exact(&self) -> bool {
        self.samples.is_none()
    }

    /// A table with the header `size,count`, or `size,samples` for a sample.
    pub fn csv(&self) -> String {
        let counted = if self.is_exact() { "count" } else { "samples" };
        let mut text = format!("size,{counted}\n");
        for (size, sets) in &self.histogram {
            let _ = writeln!(text, "{size},{sets}");
        }
        text
    }

    /// The sum of q^size over the sets.
    pub fn polynomial(&self) -> String {
        let term = |(&size, sets): (&u64, &BigUint)| match (size, sets.bits() == 1) {
            (0, _) => sets.to_string(),
            (1, true) => "q".into(),
            (1, false) => format!("{sets}q"),
            (_, true) => format!("q^{size}"),
            (_, false) => format!("{sets}q^{size}"),
        };
        let sum = match self.histogram.is_empty() {
            true => "0".into(),
            false => Vec::from_iter(self.histogram.iter().map(term)).join(" + "),
        };
        match self.samples {
            Some(samples) => format!("in a random sample of {samples}, not exact: {sum}"),
            None => sum,
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Record {
    exact: bool,
    samples: Option<u64>,
    sizes: BTreeMap<u64, String>,
}

impl From<Sizes> for Record {
    fn from(sizes: Sizes) -> Self {
        let entries = sizes.histogram.iter();
        Self {
            exact: sizes.is_exact(),
            samples: sizes.samples,
            sizes: entries.map(|(&size, n)| (size, n.to_string())).collect(),
        }
    }
}

impl TryFrom<Record> for Sizes {
    type Error = &'static str;

    fn try_from(record: Record) -> Result<Self, Self::Error> {
        if record.exact != record.samples.is_none() {
            return Err("sizes are exact if and only if they have no samples");
        }
        let entry = |(&size, n): (&u64, &String)| Some((size, n.parse().ok()?));
        let histogram = Option::from_iter(record.sizes.iter().map(entry));
        Ok(Self {
            histogram: histogram.ok_or("a count is not a decimal number")?,
            samples: record.samples,
        })
    }
}

/// The exact sizes of the partitions of some associated sets, and a set of the least size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PartitionSizes {
    /// For each size, the number of sets that have it.
    pub histogram: BTreeMap<u64, u64>,
    /// T ∖ S for the first set of the least size, or empty if there is no set. Over all the sets of S,
    /// it is empty exactly when S is λ-minimal.
    pub smallest: NumberSet,
}
