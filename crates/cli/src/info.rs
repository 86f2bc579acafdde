//! `antiatom info`.

use crate::file::{self, Place, Subjects};
use crate::{Out, failure::Failure, write_json};
use antiatom::export::{Info, LongList, quick_count, quick_smallest};
use antiatom::notation::{OtherReading, Reading, abridged};
use antiatom::{BigUint, Semigroup, Smallest};
use std::io::{self, Write};

/// Print the invariants of S, and what the paper's results say of P(S)
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom info 25,29,32,45
  antiatom info '{0,3,5,7->}' --json
  antiatom info --file census.csv --json

It spends at most about a second on P(S), and as much on the smallest partition. For harder cases, use
the commands count and smallest.

JSON keys:
  generators, frobenius, genus, multiplicity, embedding_dimension, apery_set, pseudo_frobenius, type,
  classes                       the invariants
  void, void_size, covers, cover_count
                                the void poset; a cover is [lower, upper]
  gpf_edges, gpf_components, kappa
                                the graph GPF(S)
  triangles, triangle_count     the Frobenius triangles, each [P, x, y]
  count, p_minimal, smallest_partition_size, lambda_minimal
                                null unless found within that time
  partition_size                the size of the partition of S itself
  predictions                   objects with result, case, reason, claim and agrees
  selection                     T minus S, if the input was a set T that is no semigroup
  other_readings                what else the input may mean: objects with text and generators")]
pub struct Arguments {
    #[command(flatten)]
    subjects: Subjects,
    /// Print one JSON object for each semigroup, with every list in full
    #[arg(long)]
    json: bool,
}

/// The text output shows this many entries of a list of numbers.
pub const SHOWN: usize = 24;

/// It shows this many entries of a list of pairs, triples or sets.
const SHOWN_TUPLES: u64 = 8;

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
        None if arguments.json => describe(&bare.read(words)?, None, true, out),
        // The text output starts by saying how S was read.
        None => describe(&bare.read_quietly(words)?, None, false, out),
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
    if json {
        LongList::require_within(
            LongList::IN_INFO,
            &reading.semigroup,
            LongList::MAX_STREAMED,
        )?;
    }
    let count = quick_count(&reading.semigroup);
    let smallest = quick_smallest(&reading.semigroup);
    if json {
        let mut info = Info::new(&reading.semigroup, &reading.selection);
        (info.count, info.smallest) = (count.as_ref(), Some(&smallest));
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
    Ok(write_text(out, reading, count.as_ref(), &smallest)?)
}

pub fn row(out: &mut Out, name: &str, value: impl std::fmt::Display) -> io::Result<()> {
    writeln!(out, "{name:<21}{value}")
}

pub fn braces(numbers: impl IntoIterator<Item = u32>) -> String {
    format!("{{{}}}", abridged(numbers, SHOWN))
}

/// `31`, or `between 28 and 31`.
pub fn least_size(best: &Smallest) -> String {
    if best.is_exact() {
        best.size.to_string()
    } else {
        format!("between {} and {}", best.lower, best.size)
    }
}

/// The first few items, and their `total` number if there are more.
fn first_few(items: impl Iterator<Item = String>, total: u64) -> String {
    let shown: Vec<_> = items.take(SHOWN_TUPLES as usize).collect();
    match total {
        0 => "none".into(),
        1..=SHOWN_TUPLES => shown.join(" "),
        _ => format!("{} … ({total} in all)", shown.join(" ")),
    }
}

fn write_text(
    out: &mut Out,
    reading: &Reading,
    count: Option<&BigUint>,
    smallest: &Smallest,
) -> io::Result<()> {
    let s = &reading.semigroup;
    writeln!(out, "{reading}\n")?;
    let both_forms = format!("{s:.SHOWN$} = {:.SHOWN$}", s.as_set());
    row(out, "S", both_forms)?;
    if !reading.selection.is_empty() {
        row(out, "T∖S", braces(reading.selection.iter()))?;
    }
    write_invariants(out, s)?;
    write_poset(out, s)?;
    write_count_and_smallest(out, s, count, smallest)?;
    writeln!(out)?;
    write_predictions(out, s, count)
}

fn write_invariants(out: &mut Out, s: &Semigroup) -> io::Result<()> {
    row(out, "Frobenius number", s.frobenius())?;
    row(out, "genus", s.genus())?;
    row(out, "multiplicity", s.multiplicity())?;
    row(out, "embedding dimension", s.generators().len())?;
    row(out, "Apéry set", braces(s.apery_set().iter()))?;
    let pseudo_frobenius = match u32::try_from(s.frobenius()) {
        Ok(f) => braces(s.void().maximal().iter().chain([f])),
        Err(_) => "{-1}".into(),
    };
    row(out, "pseudo-Frobenius", pseudo_frobenius)?;
    row(out, "type", s.semigroup_type())?;
    match &s.classes().names()[..] {
        [] => row(out, "classes", "none"),
        classes => row(out, "classes", classes.join(", ")),
    }
}

fn write_poset(out: &mut Out, s: &Semigroup) -> io::Result<()> {
    let (void, gpf) = (s.void(), s.gpf());
    let (elements, size) = (braces(void.elements().iter()), void.elements().len());
    row(out, "void", format_args!("{elements}, of size {size}"))?;
    let covers = void.covers().map(|(x, y)| format!("{x}≺{y}"));
    row(out, "covers", first_few(covers, void.cover_count()))?;
    let edges = s.gpf_edges().map(|(p, q)| format!("{p}–{q}"));
    row(out, "GPF(S) edges", first_few(edges, s.gpf_edge_count()))?;
    let components = gpf.components().iter().map(|c| braces(c.iter().copied()));
    let kappa = gpf.kappa() as u64;
    row(out, "GPF(S) components", first_few(components, kappa))?;
    row(out, "κ", kappa)?;
    let triangles = s.triangles().map(|triangle| triangle.to_string());
    row(out, "triangles", first_few(triangles, s.triangle_count()))
}

fn write_count_and_smallest(
    out: &mut Out,
    s: &Semigroup,
    count: Option<&BigUint>,
    smallest: &Smallest,
) -> io::Result<()> {
    let not = |holds| if holds { "" } else { "not " };
    let count = match count {
        Some(count) => format!("{count}, so S is {}P-minimal", not(s.is_p_minimal(count))),
        None => "not found quickly; run antiatom count".into(),
    };
    row(out, "P(S)", count)?;
    row(out, "partition size", s.as_set().partition_size())?;
    let mut least = least_size(smallest);
    if let Some(is_minimal) = smallest.is_lambda_minimal() {
        least += &format!(", so S is {}λ-minimal", not(is_minimal));
    }
    if !smallest.is_exact() {
        least += "; run antiatom smallest";
    }
    row(out, "smallest partition", least)
}

fn write_predictions(out: &mut Out, s: &Semigroup, count: Option<&BigUint>) -> io::Result<()> {
    for p in s.predictions() {
        let name = match p.case {
            Some(case) => format!("{} ({case})", p.result),
            None => p.result.into(),
        };
        let warning = match count {
            Some(count) if !p.claim.holds_for(count) => " THE COUNT DISAGREES.",
            _ => "",
        };
        row(out, &name, format!("{}. {}{warning}", p.claim, p.reason))?;
    }
    Ok(())
}
