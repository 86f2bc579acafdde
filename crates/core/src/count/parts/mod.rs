//! One count as many pieces of work. A [`plan`] cuts it into tasks, and a [`job`] shares them among
//! threads. An [`assignment`] names some of them for another machine, which answers with a [`part`];
//! a [`checkpoint`] holds those that are left. Both are stored as a [`record`].
//! The work itself is done by a [`searcher`].

pub(super) mod assignment;
pub(super) mod checkpoint;
pub(super) mod job;
pub(super) mod part;
pub(super) mod plan;
pub(super) mod record;
pub(super) mod searcher;
