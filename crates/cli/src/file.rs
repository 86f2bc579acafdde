//! The semigroups of a command: one from its arguments, or many from a file.

use crate::Out;
use crate::failure::{Failure, complain, was_interrupted};
use crate::input::{Bare, ambiguity_warnings};
use antiatom::notation::{Entry, Reading};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

const MAX_BYTES: u64 = 256 << 20;

/// The placeholder for a missing answer, which keeps the output in line with the input. R and
/// pandas read it as a missing value.
pub const MISSING: &str = "NA";

#[derive(clap::Args)]
pub struct Subjects {
    /// The semigroup, such as 25,29,32,45 or '{0,5->}'
    #[arg(
        value_name = "S",
        required_unless_present = "file",
        conflicts_with = "file"
    )]
    pub words: Vec<String>,
    /// Take the semigroups from this file, or from stdin for -: lines, lists of lists, CSV or JSON
    #[arg(long, value_name = "F")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub bare: Bare,
}

/// The position of a semigroup in a file.
#[derive(Clone, Copy, serde::Serialize)]
pub struct Place {
    pub line: usize,
    /// Its number among the semigroups, from 1. A line may hold several.
    pub entry: usize,
}

/// Calls `answer` for each semigroup of the file in turn. If one fails, the error is reported,
/// `missing` is printed instead, and the rest continue.
pub fn for_each(
    path: &Path,
    bare: &Bare,
    missing: Option<&str>,
    out: &mut Out,
    answer: impl FnMut(&Reading, Place, &mut Out) -> Result<(), Failure>,
) -> Result<(), Failure> {
    for_each_entry(path, bare, missing, out, |_| Ok(()), answer)
}

/// [`for_each`], which first shows every entry to `see`. An error from that ends the file.
pub fn for_each_entry(
    path: &Path,
    bare: &Bare,
    missing: Option<&str>,
    out: &mut Out,
    mut see: impl FnMut(&Entry<'static>) -> Result<(), Failure>,
    mut answer: impl FnMut(&Reading, Place, &mut Out) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("cannot read {}: {cause}", path.display()))
    };
    let source = open(path).map_err(|error| refuse(&error))?;
    let mut entries = bare.reader().stream(source).peekable();
    if entries.peek().is_none() {
        return Err(Failure::Input(format!(
            "{} holds no semigroup",
            path.display()
        )));
    }
    let (mut failed, mut bad_input) = (false, false);
    let (mut place, mut last_remarks) = (Place { line: 0, entry: 0 }, Vec::new());
    while let Some(entry) = entries.next() {
        let entry = entry.map_err(|error| match place.entry {
            0 => refuse(&error),
            _ => refuse(&format_args!("after line {}, {error}", place.line)),
        })?;
        see(&entry)?;
        let next_line = entries
            .peek()
            .and_then(|next| next.as_ref().ok().map(Entry::line));
        let shares_line = entry.line() == place.line || next_line == Some(entry.line());
        place = Place {
            line: entry.line(),
            entry: place.entry + 1,
        };
        let name = match shares_line {
            true => format!("line {}, entry {}", place.line, place.entry),
            false => format!("line {}", place.line),
        };
        let outcome = entry.read().map_err(Failure::from).and_then(|reading| {
            let reading = bare.remark_on_repeats(reading);
            // Every semigroup of a session has the same remark.
            let remarks = reading
                .remarks
                .iter()
                .filter(|&remark| !last_remarks.contains(remark));
            for warning in ambiguity_warnings(&reading).chain(remarks.cloned()) {
                complain(&format_args!("{name}: {warning}"));
            }
            last_remarks.clone_from(&reading.remarks);
            answer(&reading, place, out)
        });
        let Err(failure) = outcome else { continue };
        match failure {
            Failure::Input(_) => bad_input = true,
            Failure::Stopped(_) => {}
            _ => return Err(failure),
        }
        failed = true;
        missing.map_or(Ok(()), |missing| writeln!(out, "{missing}"))?;
        complain(&format_args!("{name}: {failure}"));
        if was_interrupted() {
            break;
        }
    }
    if failed {
        Err(Failure::Reported { bad_input })
    } else {
        Ok(())
    }
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(std::fs::File::open(path)?),
    })
}

/// A whole file, such as a shard or a checkpoint.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let (mut source, mut bytes) = (open(path)?.take(MAX_BYTES + 1), Vec::new());
    // A regular file is refused without reading it. The length of a pipe shows only by reading.
    let is_too_long = std::fs::metadata(path).is_ok_and(|file| file.len() > MAX_BYTES);
    if is_too_long || source.read_to_end(&mut bytes)? as u64 > MAX_BYTES {
        return Err(io::Error::other("it is over the size limit of 256 MB"));
    }
    Ok(bytes)
}
