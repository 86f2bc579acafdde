//! One count on many machines, or in a file.
//!
//! An [`assignment`] names one machine's share of the [`cut`], and the machine answers with a [`part`].
//! A [`checkpoint`] holds the tasks that are left. Both are stored as a [`record`].

pub(super) mod assignment;
pub(super) mod checkpoint;
pub(super) mod cut;
pub(super) mod part;
pub(super) mod record;
