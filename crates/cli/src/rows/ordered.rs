//! Work on many threads whose results come out in order, so that the output is the same on any
//! number of them.

use crate::failure::{Failure, catch_interrupts, was_interrupted};
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

/// How many batches each thread may run ahead of a slow one. It bounds the memory.
const MAX_BATCHES_AHEAD: usize = 32;

/// The time between flushes: short enough that rows seem to stream, and long enough to cost
/// nothing.
const FLUSH_INTERVAL: Duration = Duration::from_millis(100);

/// Runs `work` on each batch. `take` gets all that the first batch sent, then all that the second
/// sent, and so on. Between them it gets `None` ten times a second, to flush and to show progress.
pub fn in_order<B: Send + 'static, T: Send + 'static>(
    mut batches: impl Iterator<Item = B>,
    threads: usize,
    work: impl Fn(B, &Sender<T>) + Send + Sync + 'static,
    mut take: impl FnMut(Option<T>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    // Dropping the pool does not join it: when the pipe closes, no long count is waited for.
    // A panic in a batch aborts the process, so a batch that dies cannot pass for a finished one.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    let pool = pool.map_err(std::io::Error::other)?;
    // So that Ctrl-C ends on a whole line, and deletes the draft of a file.
    catch_interrupts();
    let work = Arc::new(work);
    let mut started: VecDeque<Receiver<T>> = VecDeque::new();
    let mut last_flush = Instant::now();
    loop {
        for batch in batches
            .by_ref()
            .take(MAX_BATCHES_AHEAD * threads - started.len())
        {
            let (sender, results) = channel();
            let work = Arc::clone(&work);
            pool.spawn_fifo(move || work(batch, &sender));
            started.push_back(results);
        }
        let Some(first) = started.front() else {
            return Ok(());
        };
        let received = first.recv_timeout(FLUSH_INTERVAL);
        // Before `take`, so that a result which the interrupt has cut short is never written.
        if was_interrupted() {
            return Err(Failure::Stopped("interrupted before the last row".into()));
        }
        match received {
            Ok(result) => take(Some(result))?,
            Err(RecvTimeoutError::Disconnected) => drop(started.pop_front()),
            Err(RecvTimeoutError::Timeout) => {}
        }
        if last_flush.elapsed() >= FLUSH_INTERVAL {
            take(None)?;
            last_flush = Instant::now();
        }
    }
}
