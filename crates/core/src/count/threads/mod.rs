//! One search on many threads, whatever its question.
//!
//! A [`plan`] splits it into tasks, and a [`job`] shares them through a [`queue`]. Each thread has a
//! [`searcher`], and the memory that the [`config`] gives it.

pub(super) mod config;
pub(super) mod job;
pub(super) mod plan;
mod queue;
pub(super) mod searcher;

use std::sync::{Mutex, MutexGuard};

/// Locks what the threads of a search share.
pub(super) fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared
        .lock()
        .expect("no thread panics while it holds a lock")
}
