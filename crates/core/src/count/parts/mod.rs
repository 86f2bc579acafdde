//! One count as many pieces of work. A [`plan`] splits it into tasks, and a [`job`] shares them among
//! threads, each with a [`searcher`] and the memory that the [`config`] gives it.
//!
//! An [`assignment`] names the tasks for one machine, which answers with a [`part`]. A [`checkpoint`]
//! holds the tasks that are left. Both are stored as a [`record`].

pub(super) mod assignment;
pub(super) mod checkpoint;
pub(super) mod config;
pub(super) mod job;
pub(super) mod part;
pub(super) mod plan;
pub(super) mod record;
pub(super) mod searcher;
