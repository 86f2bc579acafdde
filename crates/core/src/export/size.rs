//! The limits on the length of an output. Covers, edges and triangles can number F times the
//! embedding dimension or the type, so they are counted before they are listed.

use crate::{Error, Semigroup};

/// A list that can be far longer than F.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LongList {
    /// The covers of the void poset.
    Covers,
    /// The edges of GPF(S).
    GpfEdges,
    /// The Frobenius triangles.
    Triangles,
}

impl LongList {
    /// The most entries of a list that is built in memory.
    pub const MAX_HELD: u64 = 5_000_000;

    /// The most entries of a list that is written as it is found: over ten gigabytes.
    pub const MAX_STREAMED: u64 = 1_000_000_000;

    /// Those that [`Info`](super::Info) holds.
    pub const IN_INFO: &[Self] = &[Self::Covers, Self::GpfEdges, Self::Triangles];

    /// Those that [`Dimacs`](super::Dimacs) is made from.
    pub const IN_DIMACS: &[Self] = &[Self::Covers, Self::Triangles];

    /// Refuses the first of the lists that would have more than `most` entries.
    pub fn require_within(lists: &[Self], s: &Semigroup, most: u64) -> Result<(), Error> {
        for list in lists {
            let (entries, length) = match list {
                Self::Covers => ("covers", s.void().cover_count()),
                Self::GpfEdges => ("edges of GPF(S)", s.gpf_edge_count()),
                Self::Triangles => ("triangles", s.triangle_count()),
            };
            if length > most {
                return Err(Error::OutputLimit {
                    entries,
                    length,
                    most,
                });
            }
        }
        Ok(())
    }
}
