//! What `census` and `table` share: rows found on many threads, and written in order, whole or as
//! one shard of several.

pub mod groups;
mod limits;
mod options;
mod ordered;
mod output;
mod pipeline;
pub mod printer;
pub mod totals;
pub mod trailer;

pub use options::{RowOptions, help};
pub use output::Output;

use crate::failure::Failure;
use crate::progress::ProgressLine;
use ordered::in_order;
use std::io::{self, Write};
use std::path::PathBuf;
use trailer::{Problem, Trailer};

/// Far more than the job array of any scheduler holds.
const MAX_SHARDS: usize = 1_000_000;

/// Which rows are written, and where.
#[derive(clap::Args)]
pub struct Destination {
    /// Take every n-th row, from the i-th on. i runs from 1 to n, or from 0 to n−1
    #[arg(long, value_name = "i/n", value_parser = shard)]
    pub shard: Option<Shard>,
    /// Write this file, which appears only once it is complete. `merge` takes such shards
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy)]
pub struct Shard {
    /// From 0.
    pub index: usize,
    pub of: usize,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 0, of: 1 };
}

/// Shard 0 is shard n, so either way of numbering covers every row once.
pub fn shard(text: &str) -> Result<Shard, String> {
    let numbers = text
        .split_once('/')
        .map(|(i, n)| (i.parse::<usize>(), n.parse::<usize>()));
    match numbers {
        Some((Ok(i), Ok(of @ 1..=MAX_SHARDS))) if i <= of => Ok(Shard {
            index: (i + of - 1) % of,
            of,
        }),
        _ => Err(format!(
            "it must be i/n with i at most n, and n from 1 to {MAX_SHARDS}"
        )),
    }
}

/// Writes the output. For a shard that is to be merged, it adds each row's position and a trailer.
pub struct Sink<'a> {
    output: Output<'a>,
    trailer: Option<Trailer>,
    checksum: crc32fast::Hasher,
}

impl<'a> Sink<'a> {
    pub fn new(output: Output<'a>, to_merge: Option<Shard>, problem: Problem) -> Self {
        Self {
            output,
            trailer: to_merge.map(|shard| Trailer::new(problem, shard)),
            checksum: crc32fast::Hasher::new(),
        }
    }

    /// No progress is shown while rows go to a terminal, since the rows themselves show it.
    pub fn progress_line(&self) -> ProgressLine {
        if self.output.is_file() {
            ProgressLine::new()
        } else {
            ProgressLine::streaming()
        }
    }

    pub fn head(&mut self, head: &str) -> io::Result<()> {
        match &self.trailer {
            Some(_) if !head.is_empty() => self.write_with_place(head, trailer::PLACE),
            _ => self.write_all(head.as_bytes()),
        }
    }

    /// Whole lines, and the place of each among all rows.
    pub fn rows(&mut self, lines: &str, places: &[u64]) -> io::Result<()> {
        if self.trailer.is_none() {
            return self.write_all(lines.as_bytes());
        }
        for (line, place) in lines.lines().zip(places) {
            self.write_with_place(line, place)?;
        }
        Ok(())
    }

    fn write_with_place(&mut self, line: &str, place: impl std::fmt::Display) -> io::Result<()> {
        self.write_all(trailer::with_place(line.trim_end(), place).as_bytes())
    }

    /// `unfinished` is the number of rows that met a limit.
    pub fn finish(mut self, unfinished: u64) -> Result<(), Failure> {
        if let Some(mut trailer) = self.trailer {
            trailer.unfinished = unfinished;
            trailer.crc32 = self.checksum.finalize();
            self.output.write_all(trailer.line().as_bytes())?;
        }
        self.output.finish()?;
        report_unfinished(unfinished)
    }
}

impl Write for Sink<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.output.write_all(bytes)?;
        if self.trailer.is_some() {
            self.checksum.update(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}

/// Rows that reached a limit do not stop a table, but they give it the exit status of a stopped
/// command.
pub fn report_unfinished(rows: u64) -> Result<(), Failure> {
    match rows {
        0 => Ok(()),
        1 => Err(Failure::Stopped("1 row met a limit, and is marked".into())),
        _ => Err(Failure::Stopped(format!(
            "{rows} rows met a limit, and are marked"
        ))),
    }
}
