//! `antiatom info`.

use crate::file::{self, Place, Subjects};
use crate::{Out, failure::Failure, write_json};
use antiatom::export::{Info, quick_count, quick_sizes};
use antiatom::notation::{OtherReading, Reading, abridged};
use antiatom::{BigUint, PartitionSizes};
use std::io::{self, Write};

/// Print the invariants of S, and what the paper's results say of P(S)
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom info 25,29,32,45
  antiatom info '{0,3,5,7->}' --json
  antiatom info --file census.csv --json

P(S) and the smallest partition are given only where they take about a second or less.")]
pub struct Arguments {
    #[command(flatten)]
    subjects: Subjects,
    /// Print one JSON object for each semigroup, with every list in full
    #[arg(long)]
    json: bool,
}

/// Entries shown of a list in text.
pub const SHOWN: usize = 24;

#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    place: Option<Place>,
    #[serde(flatten)]
    info: Info<'a>,
    other_readings: &'a [OtherReading],
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let Subjects { words, file, bare } = &arguments.subjects;
    match file {
        None => describe(&bare.read_quietly(words)?, None, arguments.json, out),
        Some(path) => file::for_each(path, bare, None, out, |reading, place, out| {
            describe(reading, Some(place), arguments.json, out)
        }),
    }
}

fn describe(
    reading: &Reading,
    place: Option<Place>,
    json: bool,
    out: &mut Out,
) -> Result<(), Failure> {
    let count = quick_count(&reading.semigroup);
    let sizes = quick_sizes(&reading.semigroup, count.as_ref());
    if json {
        let mut info = Info::new(&reading.semigroup, &reading.selection);
        (info.count, info.sizes) = (count.as_ref(), sizes.as_ref());
        let other_readings = &reading.other_readings;
        return Ok(write_json(
            out,
            &Record {
                place,
                info,
                other_readings,
            },
        )?);
    }
    if let Some(Place { line, entry }) = place {
        writeln!(
            out,
            "{}Entry {entry}, on line {line}",
            if entry > 1 { "\n" } else { "" }
        )?;
    }
    Ok(write_text(out, reading, count.as_ref(), sizes.as_ref())?)
}

pub fn row(out: &mut Out, name: &str, value: impl std::fmt::Display) -> io::Result<()> {
    writeln!(out, "{name:<21}{value}")
}

pub fn braces(numbers: impl IntoIterator<Item = u32>) -> String {
    format!("{{{}}}", abridged(numbers, SHOWN))
}

/// The first few of `total` items.
fn some(items: impl Iterator<Item = String>, total: u64) -> String {
    let shown: Vec<_> = items.take(8).collect();
    match total {
        0 => "none".into(),
        1..=8 => shown.join(" "),
        _ => format!("{} … ({total} in all)", shown.join(" ")),
    }
}

fn write_text(
    out: &mut Out,
    reading: &Reading,
    count: Option<&BigUint>,
    sizes: Option<&PartitionSizes>,
) -> io::Result<()> {
    let s = &reading.semigroup;
    let (void, gpf) = (s.void(), s.gpf());
    writeln!(out, "{reading}\n")?;
    row(
        out,
        "S",
        format_args!("{s:.SHOWN$} = {:.SHOWN$}", s.as_set()),
    )?;
    if !reading.selection.is_empty() {
        row(out, "T∖S", braces(reading.selection.iter()))?;
    }
    row(out, "Frobenius number", s.frobenius())?;
    row(out, "genus", s.genus())?;
    row(out, "multiplicity", s.multiplicity())?;
    row(out, "embedding dimension", s.generators().len())?;
    row(out, "Apéry set", braces(s.apery_set().iter()))?;
    let pf = u32::try_from(s.frobenius())
        .map_or("{-1}".into(), |f| braces(void.maximal().iter().chain([f])));
    row(out, "pseudo-Frobenius", pf)?;
    row(out, "type", s.semigroup_type())?;
    let classes = s.classes().names();
    row(
        out,
        "classes",
        if classes.is_empty() {
            "none".into()
        } else {
            classes.join(", ")
        },
    )?;
    row(
        out,
        "void",
        format_args!(
            "{}, of size {}",
            braces(void.elements().iter()),
            void.elements().len()
        ),
    )?;
    row(
        out,
        "covers",
        some(
            void.covers().map(|(x, y)| format!("{x}≺{y}")),
            void.cover_count(),
        ),
    )?;
    row(
        out,
        "GPF(S) edges",
        some(
            s.gpf_edges().map(|(p, q)| format!("{p}–{q}")),
            s.gpf_edge_count(),
        ),
    )?;
    row(
        out,
        "GPF(S) components",
        some(
            gpf.components().iter().map(|c| braces(c.iter().copied())),
            gpf.kappa() as u64,
        ),
    )?;
    row(out, "κ", gpf.kappa())?;
    row(
        out,
        "triangles",
        some(s.triangles().map(|t| t.to_string()), s.triangle_count()),
    )?;
    let not = |holds| if holds { "" } else { "not " };
    match count {
        Some(count) => row(
            out,
            "P(S)",
            format_args!("{count}, so S is {}P-minimal", not(s.is_p_minimal(count))),
        ),
        None => row(out, "P(S)", "not found quickly; run antiatom count"),
    }?;
    row(out, "partition size", s.as_set().partition_size())?;
    let smallest = |sizes: &PartitionSizes| {
        format!(
            "{}, so S is {}λ-minimal",
            s.with(&sizes.smallest).partition_size(),
            not(sizes.smallest.is_empty())
        )
    };
    row(
        out,
        "smallest partition",
        sizes.map_or("not found quickly".into(), smallest),
    )?;
    writeln!(out)?;
    for p in s.predictions() {
        let case = p.case.map(|case| format!(" ({case})")).unwrap_or_default();
        let differs = if count.is_some_and(|count| !p.claim.holds_for(count)) {
            " THE COUNT DISAGREES."
        } else {
            ""
        };
        row(
            out,
            &format!("{}{case}", p.result),
            format_args!("{}. {}{differs}", p.claim, p.reason),
        )?;
    }
    Ok(())
}
