//! Joining the shards of a census or a table.

use super::shard::{Sealed, refuse};
use crate::failure::Failure;
use crate::rows::seal::Layout;
use crate::rows::totals::Totals;
use antiatom::notation::abridged;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::io::Write;

/// How many of the missing shards a message names.
const MAX_NAMED: usize = 20;

/// Refuses unless the shards are of one problem, and each is there once.
pub fn require_whole(shards: &[Sealed]) -> Result<(), Failure> {
    let first = &shards[0];
    let mut seen = BTreeMap::new();
    for Sealed { path, seal, .. } in shards {
        if (&seal.problem, seal.of) != (&first.seal.problem, first.seal.of) {
            let fault = format!(
                "is one of {} shards of “{}”, but {} is one of {} of “{}”",
                seal.of,
                seal.problem,
                first.path.display(),
                first.seal.of,
                first.seal.problem,
            );
            return Err(refuse(path, fault));
        }
        if let Some(earlier) = seen.insert(seal.shard, path) {
            let (shard, of, earlier) = (seal.shard, seal.of, earlier.display());
            let fault = format!("doubles {earlier}: both are shard {shard}/{of}");
            return Err(refuse(path, fault));
        }
    }
    let of = first.seal.of;
    let missing = (1..=of).filter(|shard| !seen.contains_key(shard));
    let missing = abridged(missing.map(|shard| shard as u64), MAX_NAMED);
    match of - seen.len() {
        0 => Ok(()),
        1 => Err(Failure::Input(format!("shard {missing}/{of} is missing"))),
        _ => Err(Failure::Input(format!(
            "shards {missing} of {of} are missing"
        ))),
    }
}

/// Writes what the command would have written without shards.
pub fn join(shards: &[Sealed], wants_json: bool, out: &mut impl Write) -> Result<(), Failure> {
    match shards[0].seal.problem.format {
        Layout::Csv if wants_json => Err(Failure::Input(
            "these shards are CSV; give --json to the command that writes them".into(),
        )),
        layout @ (Layout::Csv | Layout::Json) => interleave(shards, layout == Layout::Csv, out),
        Layout::Summary => Ok(add(shards)?.write(out, wants_json)?),
        Layout::JsonSummary => Ok(add(shards)?.write(out, true)?),
    }
}

fn interleave(shards: &[Sealed], has_header: bool, out: &mut impl Write) -> Result<(), Failure> {
    let mut readers: Vec<_> = shards.iter().map(Sealed::lines).collect();
    let mut header = String::new();
    // The next row of each shard, the earliest on top.
    let mut waiting = BinaryHeap::new();
    for (index, reader) in readers.iter_mut().enumerate() {
        if has_header {
            header = reader.header()?;
        }
        waiting.extend(reader.row()?.map(|row| Reverse((row, index))));
    }
    out.write_all(header.as_bytes())?;
    while let Some(Reverse(((_, line), index))) = waiting.pop() {
        if crate::failure::was_interrupted() {
            return Err(Failure::Stopped("interrupted before the last row".into()));
        }
        out.write_all(line.as_bytes())?;
        waiting.extend(readers[index].row()?.map(|row| Reverse((row, index))));
    }
    Ok(())
}

fn add(shards: &[Sealed]) -> Result<Totals, Failure> {
    let read = |shard: &Sealed| -> Result<Totals, Failure> {
        serde_json::from_str(&shard.lines().line()?).map_err(|_| shard.damaged())
    };
    let mut totals = read(&shards[0])?;
    for shard in &shards[1..] {
        totals.add(read(shard)?);
    }
    Ok(totals)
}
