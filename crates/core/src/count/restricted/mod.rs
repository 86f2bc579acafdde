//! Counting only some of the associated sets. A [`restriction`] says which, and [`within`] hands it
//! to the search for [`self_conjugate`] sets or that for a [`max_size`].

mod max_size;
pub(super) mod restriction;
mod self_conjugate;
mod within;
