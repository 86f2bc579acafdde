//! `count --shard` and `count --checkpoint`.

use crate::failure::{Failure, complain};
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::rows::{Output, Shard};
use antiatom::count::{Assignment, Checkpoint, Part, Progress, Stopped};
use antiatom::{Counter, Sets};
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

/// The time between two saves, which is the most work that `kill -9` can lose.
const SAVE_INTERVAL: Duration = Duration::from_secs(10);

/// Counts one shard. If a checkpoint file is given, it resumes from that file and saves to it.
pub fn count(
    sets: &Sets,
    shard: Shard,
    checkpoint: Option<&Path>,
    limits: &LimitOptions,
) -> Result<Result<Part, Stopped>, Failure> {
    let number = |n: usize| u32::try_from(n).unwrap_or(u32::MAX);
    let assignment = sets
        .part(number(shard.index + 1), number(shard.of))
        .map_err(|error| Failure::Input(format!("--shard: {error}")))?;
    let progress_line = ProgressLine::new();
    let Some(path) = checkpoint else {
        return Ok(limits.counter(&progress_line).count_part(&assignment));
    };

    let assignment = resumed(assignment, path)?;
    // A path that cannot be written is refused before the work.
    drop(Output::file(path)?);
    let mut saver = Saver::new(path);
    let watcher = |progress: &Progress| {
        progress_line.show(progress);
        if (progress.stopping().is_some() || saver.is_due(Instant::now()))
            && let Some(checkpoint) = progress.checkpoint()
            && let Some(warning) = saver.save(&checkpoint)
        {
            complain(&warning);
        }
        ControlFlow::Continue(())
    };
    let outcome = Counter::with_limits(limits.limits())
        .watch(watcher)
        .count_part(&assignment);
    if let Ok(part) = &outcome
        && let Some(warning) = saver.save(&Checkpoint::from(part.clone()))
    {
        complain(&warning);
    }
    Ok(outcome)
}

fn resumed<'a>(assignment: Assignment<'a>, path: &Path) -> Result<Assignment<'a>, Failure> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("cannot resume from {}: {cause}", path.display()))
    };
    if path == Path::new("-") || path.exists() && !path.is_file() {
        return Err(refuse(&"it is not a regular file"));
    }
    let bytes = match crate::file::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
        read => read.map_err(|error| refuse(&error))?,
    };
    // Saves are atomic, so an empty file is not a damaged checkpoint. The user made it, for example
    // with mktemp.
    if bytes.is_empty() {
        return Ok(assignment);
    }
    let checkpoint = String::from_utf8_lossy(&bytes).parse();
    let resumed = checkpoint.and_then(|checkpoint| assignment.resume(checkpoint));
    resumed.map_err(|error| refuse(&error))
}

/// Saves checkpoints. A failed save does not end the count, since a shared disk can be full or
/// offline for a while.
struct Saver<'a> {
    path: &'a Path,
    tried_at: Option<Instant>,
    is_failing: bool,
}

impl<'a> Saver<'a> {
    fn new(path: &'a Path) -> Self {
        Self {
            path,
            tried_at: None,
            is_failing: false,
        }
    }

    fn is_due(&self, now: Instant) -> bool {
        self.tried_at.is_none_or(|at| now >= at + SAVE_INTERVAL)
    }

    /// Returns a message when saves begin to fail, and when they work again.
    fn save(&mut self, checkpoint: &impl Display) -> Option<String> {
        let outcome = Output::file(self.path).and_then(|mut file| {
            writeln!(file, "{checkpoint}")?;
            file.finish()
        });
        self.tried_at = Some(Instant::now());
        let was_failing = std::mem::replace(&mut self.is_failing, outcome.is_err());
        match outcome {
            Err(error) if !was_failing => Some(format!(
                "cannot save the checkpoint: {error}; it is tried again every {} seconds while the count runs",
                SAVE_INTERVAL.as_secs()
            )),
            Ok(()) if was_failing => Some("the checkpoint is being saved again".into()),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[test]
    fn a_failed_save_warns_once_and_is_tried_again() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("disk/saved");
        let (mut saver, start) = (Saver::new(&path), Instant::now());
        assert!(saver.save(&1).unwrap().contains("cannot save"));
        assert!(!saver.is_due(start) && saver.is_due(Instant::now() + SAVE_INTERVAL));
        assert_eq!(saver.save(&2), None);

        fs::create_dir(folder.path().join("disk")).unwrap();
        assert!(saver.save(&3).unwrap().contains("saved again"));
        assert_eq!(saver.save(&4), None);
        assert_eq!(fs::read_to_string(path).unwrap(), "4\n");
    }
}
