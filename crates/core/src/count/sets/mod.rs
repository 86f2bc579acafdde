//! Producing the associated sets: [listing](list) them in order, [ranking](rank) and
//! [sampling](sample) them.

pub(super) mod list;
mod rank;
mod sample;
