//! `antiatom table`.

use crate::failure::Failure;
use crate::input::Bare;
use crate::rows::{RowOptions, help};
use crate::{Out, file};
use antiatom::census::Table;
use antiatom::notation::Entry;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  antiatom table N_n --for n=1..40 --format bfile
  antiatom table '<n, n+1, n+3, 2n-1>' --for n=5..40 --columns 'type, count, diff(count)'
  antiatom table '<m, km+1..km+m-1>' --for m=3..8 --for k=1..12 --guess
  antiatom table '<a..a+k>' --for a=3..30 --for k=1..a-1 --group-by 'type, count'
  antiatom table --file semigroups.txt --columns 'generators, count, cores' --time-limit 10

In a family, - is minus and a..b is a range; a, b, ..., c goes in steps of b-a. Beside generators, it
may give elements '{0, 5, ..., 5n->}', gaps 'gaps 1..n, n+2', Kunz coordinates 'kunz k, k, k+1', or a
truncated semigroup '<n, n+1>_{4n}'. A table has at most 1000000 rows.";

/// Print a row for each member of a family, such as '<n, n+1, n+3, 2n-1>', or of a file
#[derive(clap::Args)]
#[command(after_help = help(EXAMPLES))]
pub struct Arguments {
    /// A semigroup written with up to four parameters
    #[arg(value_name = "FAMILY", required_unless_present = "file")]
    #[arg(conflicts_with = "notation")]
    family: Vec<String>,
    /// The values of a parameter, such as n=5..40. A later one varies faster
    #[arg(long = "for", value_name = "RANGE", required_unless_present = "file")]
    ranges: Vec<String>,
    /// Take the semigroups from this file, or from stdin for -: lines, lists of lists, CSV or JSON
    #[arg(long, value_name = "F", conflicts_with_all = ["family", "ranges"])]
    file: Option<PathBuf>,
    #[command(flatten)]
    bare: Bare,
    #[command(flatten)]
    options: RowOptions,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let Some(path) = &arguments.file else {
        let (family, ranges) = (arguments.family.join(" "), arguments.ranges.join(","));
        let table = Table::new(&family, &ranges).map_err(antiatom::Error::from)?;
        let command = format!("table '{}' --for '{}'", family.trim(), ranges.trim());
        return arguments.options.run(table, &command, out);
    };
    // Shards of one run must have read the same semigroups, wherever the file was.
    let (mut entries, mut checksum) = (Vec::new(), crc32fast::Hasher::new());
    let keep = |entry: &Entry<'static>| {
        if entries.len() == Table::MAX_ROWS {
            let cause = format!("over the size limit of {} rows", Table::MAX_ROWS);
            return Err(Failure::Input(cause));
        }
        entries.push(entry.clone());
        Ok(())
    };
    let checked = file::for_each_entry(
        path,
        &arguments.bare,
        None,
        out,
        keep,
        |reading, place, _| {
            checksum.update(format!("{} {}", place.entry, reading.semigroup).as_bytes());
            Ok(())
        },
    );
    // A bad entry has been reported, and gets a row with a note.
    if !matches!(checked, Ok(()) | Err(Failure::Reported { .. })) {
        return checked;
    }
    let (rows, checksum) = (entries.len(), checksum.finalize());
    let command = format!("table --file ({rows} entries, checksum {checksum})");
    match arguments.options.run(Table::list(entries)?, &command, out) {
        Ok(()) => checked,
        failed => failed,
    }
}
