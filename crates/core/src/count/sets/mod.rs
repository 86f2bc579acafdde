//! Producing the associated sets: [listing](list) them in order, [ranking](rank) and
//! [sampling](sample) them, and tallying the [`sizes`] of their partitions.

pub(super) mod list;
mod rank;
mod sample;
pub(super) mod sizes;
