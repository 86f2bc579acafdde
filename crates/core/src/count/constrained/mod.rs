//! Counting only some of the associated sets. The [`constraints`] say which, and [`count`] picks the
//! search: the main one if there are only [`pinned`] elements, or else that for [`self_conjugate`]
//! sets or for a [`max_size`], or that for given [`hooks`]. A count up to [`conjugation`] combines the others.

pub(super) mod conjugation;
pub(super) mod constraints;
mod count;
pub(super) mod hooks;
mod max_size;
pub(super) mod pinned;
mod self_conjugate;
