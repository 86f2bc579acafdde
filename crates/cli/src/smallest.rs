//! `antiatom smallest`.

use crate::failure::{Failure, catch_interrupts, was_interrupted, why};
use crate::file::{self, MISSING, Place, Subjects};
use crate::info::{SHOWN, least_size, row};
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::{Out, write_json};
use antiatom::notation::abridged;
use antiatom::{NumberSet, Semigroup, Smallest, StopReason};
use std::io::{self, Write};

/// Find the smallest partition of a set associated to S, and whether S is λ-minimal
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom smallest 9..13
  antiatom smallest 1000..1100 --time-limit 5 --json
  antiatom smallest --file semigroups.txt

If a limit, Ctrl-C or SIGTERM stops the search, it prints the best set so far and a proven lower bound.
With --file, the text output is one size per line, or NA for one that is missing.

JSON keys:
  generators              S
  size, exact             the least number of cells, or null unless exact is true
  lower, upper            proven bounds on that size, as JSON numbers
  selection, partition    T minus S, and the parts, for a set with `upper` cells. T is S unless a set beats it.
  lambda_minimal          false once a set beats S, true once none can, and otherwise null
  line, entry             with --file: the semigroup's line, and its number")]
pub struct Arguments {
    #[command(flatten)]
    subjects: Subjects,
    #[command(flatten)]
    limits: LimitOptions,
    /// Print one JSON object for each semigroup
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    place: Option<Place>,
    generators: &'a [u32],
    size: Option<u64>,
    selection: &'a NumberSet,
    partition: &'a [u32],
    lambda_minimal: Option<bool>,
    exact: bool,
    lower: u64,
    upper: u64,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let progress_line = ProgressLine::new();
    let mut counter = arguments.limits.counter(&progress_line);
    let mut search_one = |s: &Semigroup, place: Option<Place>, out: &mut Out| {
        // Ctrl-C must also end a file of semigroups that are each too quick to check it.
        if was_interrupted() {
            return Err(StopReason::Cancelled.into());
        }
        catch_interrupts();
        progress_line.clear();
        counter.restart_clock();
        let best = counter.smallest(s);
        progress_line.clear();
        if arguments.json {
            write_record(out, s, place, &best)?;
        } else if place.is_none() {
            write_text(out, s, &best)?;
        } else if best.is_exact() {
            writeln!(out, "{}", best.size)?;
        }
        out.flush()?;
        match best.stopped {
            None => Ok(()),
            Some(reason) => Err(Failure::Stopped(format!(
                "{}; proven bounds: the smallest size is {}",
                why(reason),
                least_size(&best)
            ))),
        }
    };
    let Subjects { words, file, bare } = &arguments.subjects;
    let Some(path) = file else {
        return search_one(&bare.read(words)?.semigroup, None, out);
    };
    let missing = (!arguments.json).then_some(MISSING);
    file::for_each(path, bare, missing, out, |reading, place, out| {
        search_one(&reading.semigroup, Some(place), out)
    })
}

fn write_record(
    out: &mut Out,
    s: &Semigroup,
    place: Option<Place>,
    best: &Smallest,
) -> io::Result<()> {
    let partition = s.with(&best.selection).partition();
    let record = Record {
        place,
        generators: s.generators(),
        size: best.is_exact().then_some(best.size),
        selection: &best.selection,
        partition: partition.parts(),
        lambda_minimal: best.is_lambda_minimal(),
        exact: best.is_exact(),
        lower: best.lower,
        upper: best.size,
    };
    write_json(out, &record)
}

fn write_text(out: &mut Out, s: &Semigroup, best: &Smallest) -> io::Result<()> {
    row(out, "smallest size", least_size(best))?;
    let name = if best.is_exact() {
        "T∖S"
    } else {
        "best T∖S so far"
    };
    row(out, name, &best.selection)?;
    let partition = s.with(&best.selection).partition();
    let parts = abridged(partition.parts().iter().copied(), SHOWN);
    row(out, "its partition", format_args!("({parts})"))?;
    row(out, "size for S itself", s.as_set().partition_size())?;
    let answer = match best.is_lambda_minimal() {
        Some(true) => "yes",
        Some(false) => "no",
        None => "not known",
    };
    row(out, "λ-minimal", answer)
}
