//! The associated sets themselves: [all in order](list), [the k-th](rank), [random ones](sample),
//! and the [`sizes`] of their partitions.

pub(super) mod list;
mod rank;
mod sample;
pub(super) mod sizes;
