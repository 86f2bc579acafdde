//! `antiatom merge`.

mod count;
mod rows;
mod shard;

use crate::Out;
use crate::failure::Failure;
use crate::rows::{Output, report_unfinished};
use antiatom::shards::check_complete;
use shard::ShardFile;
use std::{io::Write, path::PathBuf};

/// Check the shards of a count, a census or a table, and join them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  parallel antiatom count N_64 --threads 1 --shard {}/4 ::: 1 2 3 4 | antiatom merge -
  parallel antiatom census --genus 25 --shard {}/4 --output part{}.csv ::: 1 2 3 4
  antiatom merge part*.csv --output all.csv

The result is what the command gives without --shard. If a shard is missing, given twice,
truncated or from another run, the error names it and nothing is printed.")]
pub struct Arguments {
    /// Every shard, in any order
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Write this file, which appears only once it is complete
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print totals or groups as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    if arguments
        .files
        .iter()
        .any(|path| count::holds_count_shards(path))
    {
        // The shards may come down a pipe for hours, so no draft is made until they are all in.
        let mut total = Vec::new();
        count::add(&arguments.files, arguments.json, &mut total)?;
        let mut output = Output::new(arguments.output.as_deref(), out)?;
        output.write_all(&total)?;
        return Ok(output.finish()?);
    }
    let shards = arguments.files.iter().map(|path| ShardFile::open(path));
    let shards = shards.collect::<Result<Vec<_>, _>>()?;
    check_complete(
        shards
            .iter()
            .map(|shard| (shard.path.display(), &shard.trailer)),
    )
    .map_err(|error| Failure::Input(error.to_string()))?;
    let mut output = Output::new(arguments.output.as_deref(), out)?;
    rows::join(&shards, arguments.json, &mut output)?;
    output.finish()?;
    report_unfinished(shards.iter().map(|shard| shard.trailer.unfinished).sum())
}
