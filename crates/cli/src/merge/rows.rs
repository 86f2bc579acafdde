//! Joining the shards of a census or a table.

use super::shard::ShardFile;
use crate::failure::Failure;
use crate::rows::groups::{GroupHeader, check_count};
use crate::rows::printer::Printer;
use crate::rows::totals::Totals;
use crate::rows::trailer::Layout;
use antiatom::census::{Format, Groups};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::Write;

/// Writes what the command would have written without shards.
pub fn join(shards: &[ShardFile], wants_json: bool, out: &mut impl Write) -> Result<(), Failure> {
    match shards[0].trailer.problem.format {
        Layout::Csv if wants_json => Err(Failure::Input(
            "these shards are CSV; give --json to the command that writes them".into(),
        )),
        layout @ (Layout::Csv | Layout::Json) => interleave(shards, layout == Layout::Csv, out),
        Layout::Groups => merge_groups(shards, wants_json, out),
        Layout::Summary => Ok(add(shards)?.write(out, wants_json)?),
        Layout::JsonSummary => Ok(add(shards)?.write(out, true)?),
    }
}

fn interleave(shards: &[ShardFile], has_header: bool, out: &mut impl Write) -> Result<(), Failure> {
    let mut readers: Vec<_> = shards.iter().map(ShardFile::lines).collect();
    let mut header = String::new();
    // A k-way merge: the heap holds the next row of each shard.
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

fn add(shards: &[ShardFile]) -> Result<Totals, Failure> {
    let read = |shard: &ShardFile| -> Result<Totals, Failure> {
        serde_json::from_str(&shard.lines().line()?).map_err(|_| shard.damaged())
    };
    let mut totals = read(&shards[0])?;
    for shard in &shards[1..] {
        totals.add(read(shard)?);
    }
    Ok(totals)
}

fn merge_groups(
    shards: &[ShardFile],
    wants_json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let first_line = shards[0].lines().line()?;
    let header: GroupHeader = serde_json::from_str(&first_line).map_err(|_| shards[0].damaged())?;
    let table = header.table().ok().filter(|table| table.is_grouped());
    let table = table.ok_or_else(|| shards[0].damaged())?;
    let mut groups = Groups::new(&table);
    for shard in shards {
        let mut lines = shard.lines();
        // The trailers have shown that the groups are the same, but not how they are to be printed.
        if lines.line()? != first_line {
            let cause =
                "these shards differ in --format or --guess. Run them with the same options";
            return Err(Failure::Input(cause.into()));
        }
        while let Some(line) = Some(lines.line()?).filter(|line| !line.is_empty()) {
            groups.merge(serde_json::from_str(&line).map_err(|_| shard.damaged())?);
            check_count(&groups)?;
        }
    }
    let format = if wants_json {
        Format::Json
    } else {
        header.format
    };
    Ok(Printer::new(&table, format, header.guess)?.print(&groups.rows(), out)?)
}
