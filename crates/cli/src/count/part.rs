//! `count --shard` and `count --checkpoint`.

use crate::failure::Failure;
use crate::rows::{Output, Shard};
use crate::watch::{Limits, Watch};
use antiatom::count::{Assignment, Checkpoint, Part, Progress, Stopped};
use antiatom::{Pins, Semigroup};
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

/// The time between two saves: so much is lost if the command is killed.
const SAVE_INTERVAL: Duration = Duration::from_secs(10);

/// Counts one shard. If a checkpoint's path is given, it goes on from that file and saves to it.
pub fn count(
    s: &Semigroup,
    pins: Pins,
    shard: Shard,
    checkpoint: Option<&Path>,
    limits: &Limits,
) -> Result<Result<Part, Stopped>, Failure> {
    let number = |n: usize| u32::try_from(n).unwrap_or(u32::MAX);
    let assignment = Assignment::new(s, pins, number(shard.index + 1), number(shard.of))
        .map_err(|error| Failure::Input(format!("--shard: {error}")))?;
    let watch = Watch::new(limits.time_limit);
    let Some(path) = checkpoint else {
        return Ok(limits.counter(&watch).count_part(&assignment));
    };

    let assignment = resumed(assignment, path)?;
    let mut saver = Saver {
        path,
        saved_at: None,
        outcome: Ok(()),
    };
    let watcher = |progress: &Progress| saver.watch(progress, watch.follow(progress));
    let outcome = limits
        .counter(&watch)
        .watch(watcher)
        .count_part(&assignment);
    saver.outcome?;
    if let Ok(part) = &outcome {
        save(path, &part.clone().into())?;
    }
    Ok(outcome)
}

fn resumed<'a>(assignment: Assignment<'a>, path: &Path) -> Result<Assignment<'a>, Failure> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("cannot go on from {}: {cause}", path.display()))
    };
    if path == Path::new("-") || path.exists() && !path.is_file() {
        return Err(refuse(&"it is not a regular file"));
    }
    let bytes = match crate::file::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
        read => read.map_err(|error| refuse(&error))?,
    };
    // A save is never seen half done, so an empty file is one that the user made, as by mktemp.
    if bytes.is_empty() {
        return Ok(assignment);
    }
    let checkpoint = String::from_utf8_lossy(&bytes).parse();
    let resumed = checkpoint.and_then(|checkpoint| assignment.resume(checkpoint));
    resumed.map_err(|error| refuse(&error))
}

struct Saver<'a> {
    path: &'a Path,
    saved_at: Option<Instant>,
    /// A count that cannot be saved is stopped, as the user relies on the file.
    outcome: io::Result<()>,
}

impl Saver<'_> {
    /// Saves at the start, at intervals, and when `flow` stops the count.
    fn watch(&mut self, progress: &Progress, flow: ControlFlow<()>) -> ControlFlow<()> {
        let is_due = self.saved_at.is_none_or(|at| at.elapsed() >= SAVE_INTERVAL);
        if (is_due || flow.is_break())
            && let Some(checkpoint) = progress.checkpoint()
        {
            self.outcome = save(self.path, &checkpoint);
            self.saved_at = Some(Instant::now());
        }
        if self.outcome.is_ok() {
            flow
        } else {
            ControlFlow::Break(())
        }
    }
}

fn save(path: &Path, checkpoint: &Checkpoint) -> io::Result<()> {
    let mut file = Output::file(path)?;
    writeln!(file, "{checkpoint}")?;
    file.finish()
}
