//! S on the command line, or many of them in a file.

use crate::Out;
use crate::failure::{Failure, complain, was_interrupted};
use crate::input::{Bare, doubts};
use antiatom::notation::{Reading, decode};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

const MAX_BYTES: u64 = 256 << 20;

/// What stands in the output for an answer that is missing, so that the later ones keep their places.
/// R and pandas read it as a missing value.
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

/// Where in a file a semigroup stands.
#[derive(Clone, Copy, serde::Serialize)]
pub struct Place {
    pub line: usize,
    /// Its number among the semigroups, from 1. A line may hold several.
    pub entry: usize,
}

/// Answers for each semigroup of the file in turn. One that fails is reported, `missing` is printed in
/// its place, and the rest go on.
pub fn for_each(
    path: &Path,
    bare: &Bare,
    missing: Option<&str>,
    out: &mut Out,
    mut answer: impl FnMut(&Reading, Place, &mut Out) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("cannot read {}: {cause}", path.display()))
    };
    let bytes = read(path).map_err(|error| refuse(&error))?;
    let text = decode(&bytes).map_err(|error| refuse(&error))?;
    drop(bytes);
    let entries = bare
        .reader()
        .entries(&text)
        .map_err(|error| refuse(&error))?;
    if entries.is_empty() {
        return Err(Failure::Input(format!(
            "{} holds no semigroup",
            path.display()
        )));
    }
    let (mut failed, mut bad_input) = (false, false);
    for (index, entry) in entries.iter().enumerate() {
        let place = Place {
            line: entry.line(),
            entry: index + 1,
        };
        let neighbours = [index.wrapping_sub(1), index + 1].map(|index| entries.get(index));
        let name = match neighbours
            .iter()
            .flatten()
            .any(|other| other.line() == place.line)
        {
            true => format!("line {}, entry {}", place.line, place.entry),
            false => format!("line {}", place.line),
        };
        let outcome = entry.read().map_err(Failure::from).and_then(|reading| {
            doubts(&reading).for_each(|doubt| complain(&format_args!("{name}: {doubt}")));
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

pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(std::fs::File::open(path)?),
    };
    let mut bytes = Vec::new();
    if source.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
        return Err(io::Error::other("it is over the size limit of 256 MB"));
    }
    Ok(bytes)
}
