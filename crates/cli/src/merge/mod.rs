//! `antiatom merge`.

mod count;
mod rows;
mod shard;

use crate::Out;
use crate::failure::Failure;
use crate::rows::{Output, report_unfinished};
use shard::{Scan, Sealed, refuse};
use std::{io::Write, path::PathBuf};

/// Check the shards of a count, a census or a table, and join them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  parallel antiatom count N_64 --threads 1 --shard {}/4 ::: 1 2 3 4 | antiatom merge -
  parallel antiatom census --genus 25 --shard {}/4 --output part{}.csv ::: 1 2 3 4
  antiatom merge part*.csv --output all.csv

The result is what the command gives without --shard. A shard that is missing, doubled, cut or
from another problem is refused by name, and then nothing is printed.")]
pub struct Arguments {
    /// Every shard, in any order
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Write this file, which appears only once it is complete
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print totals as JSON
    #[arg(long)]
    json: bool,
}

const UNSEALED: &str = "is no whole shard: its last line is no seal. It was cut short, or saved \
                        again by another program, or written without --shard and --output";

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    if arguments
        .files
        .iter()
        .any(|path| count::is_of_a_count(path))
    {
        // The shards may come down a pipe for hours, so no draft is made until they are all in.
        let mut total = Vec::new();
        count::add(&arguments.files, arguments.json, &mut total)?;
        let mut output = Output::new(arguments.output.as_deref(), out)?;
        output.write_all(&total)?;
        return Ok(output.finish()?);
    }
    let mut shards = Vec::new();
    for path in &arguments.files {
        let scan = Scan::new(path)?;
        shards.push(Sealed::new(path, &scan)?.ok_or_else(|| refuse(path, UNSEALED))?);
    }
    rows::require_whole(&shards)?;
    let mut output = Output::new(arguments.output.as_deref(), out)?;
    rows::join(&shards, arguments.json, &mut output)?;
    output.finish()?;
    report_unfinished(shards.iter().map(|shard| shard.seal.unfinished).sum())
}
