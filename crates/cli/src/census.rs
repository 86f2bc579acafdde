//! `antiatom census`.

use crate::{Out, failure::Failure, input::Threads, watch::Watch, write_json};
use antiatom::Halt;
use antiatom::census::{Column, Query, Row, Summary, Sweep};
use std::io::{self, Write};
use std::sync::mpsc::sync_channel;

/// Print a row for every semigroup with a given Frobenius number or genus
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom census --frobenius 20 > f20.csv
  antiatom census --genus 18 --filter 'type=3, count=3' --json
  antiatom census --frobenius 40 --summary
  parallel antiatom census --genus 25 --threads 1 --shard {}/4 '>' part{}.csv ::: 1 2 3 4

A filter is conditions joined by commas. Each is a column compared with a number or a column
(=, !=, <, <=, >, >=), a yes-or-no column with or without 'not', or generator=N.
Numbers: frobenius genus multiplicity embedding_dimension type void_size kappa triangle_count count
Yes or no: p_minimal symmetric pseudo_symmetric almost_symmetric triangle_free
           max_embedding_dimension lambda_minimal")]
#[command(group = clap::ArgGroup::new("sweep").required(true))]
pub struct Arguments {
    /// Sweep this Frobenius number, from 1 to 63
    #[arg(long, value_name = "F", group = "sweep")]
    frobenius: Option<u32>,
    /// Sweep this genus, from 0 to 42
    #[arg(long, value_name = "G", group = "sweep")]
    genus: Option<u32>,
    /// Keep only the rows that meet these conditions
    #[arg(long, alias = "where", value_name = "CONDITIONS")]
    filter: Vec<String>,
    /// Add the column lambda_minimal, which lists every associated set
    #[arg(long)]
    lambda: bool,
    /// Take every n-th semigroup, from the i-th on. i runs from 1 to n, or from 0 to n−1
    #[arg(long, value_name = "i/n", default_value = "1/1", value_parser = shard)]
    shard: (usize, usize),
    /// Print totals instead of rows
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    threads: Threads,
    /// Print JSON Lines instead of CSV
    #[arg(long)]
    json: bool,
}

/// (index from 0, number of shards). Shard 0 is shard n, so either way of numbering covers the sweep.
fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers = text
        .split_once('/')
        .and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
    let valid = numbers.filter(|&(i, n): &(usize, usize)| i <= n && (1..=1_000_000).contains(&n));
    valid
        .map(|(i, n)| ((i + n - 1) % n, n))
        .ok_or("it must be i/n with i at most n, and n from 1 to 1000000")
}

const BATCH: usize = 256;

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let sweep = arguments
        .frobenius
        .map_or(Sweep::Genus(arguments.genus.unwrap_or(0)), Sweep::Frobenius);
    let query = Query::new(sweep, arguments.filter.join(",").parse()?, arguments.lambda)?;
    let (json, rows_wanted) = (arguments.json, !arguments.summary);
    if rows_wanted && !json {
        out.write_all(query.csv_header().as_bytes())?;
    }
    let line = move |row: Row| {
        let mut line = String::new();
        if rows_wanted && json {
            line = serde_json::to_string(&row).expect("a row is plain data") + "\n";
        } else if rows_wanted {
            line.reserve(192);
            row.write_csv(&mut line);
        }
        (row, line)
    };
    let watch = if rows_wanted {
        Watch::streaming(None)
    } else {
        Watch::new(None)
    };
    let (mut summary, mut swept) = (Summary::default(), 0u64);
    for item in in_order(&query, arguments.shard, arguments.threads.get(), line)? {
        if let Some((row, line)) = item? {
            if rows_wanted {
                out.write_all(line.as_bytes())?
            } else {
                summary.add(&row)
            }
        }
        swept += 1;
        if swept % 4096 == 0 {
            out.flush()?;
            let _ = watch.tick(|| format!("{swept} semigroups"));
        }
    }
    drop(watch);
    Ok(if rows_wanted {
        Ok(())
    } else {
        write_summary(out, &query, &summary, swept, json)
    }?)
}

/// The shard in order. The threads take its semigroups in turn, and their results are read in the
/// same turn, so the output does not depend on how many there are.
fn in_order<T: Send + 'static>(
    query: &Query,
    (index, of): (usize, usize),
    threads: usize,
    finish: impl Fn(Row) -> T + Copy + Send + 'static,
) -> io::Result<impl Iterator<Item = Result<Option<T>, Halt>>> {
    let start = |thread: usize| {
        let (query, (sender, batches)) = (query.clone(), sync_channel((128 / threads).max(4)));
        // Not joined: when the pipe closes, the process must not wait for a long count.
        std::thread::Builder::new().spawn(move || {
            let mut items = query
                .shard(index + of * thread, of * threads)
                .map(|item| item.map(|row| row.map(finish)));
            // A short batch marks the end, so a thread that dies is not mistaken for one that finished.
            loop {
                let batch: Vec<_> = items.by_ref().take(BATCH).collect();
                let last = batch.len() < BATCH;
                if sender.send(batch).is_err() || last {
                    break;
                }
            }
        })?;
        let mut finished = false;
        let next_batch = move || {
            let batch = (!finished).then(|| batches.recv().expect("a census thread failed"))?;
            finished = batch.len() < BATCH;
            Some(batch)
        };
        Ok(std::iter::from_fn(next_batch).flatten())
    };
    let mut streams = (0..threads).map(start).collect::<io::Result<Vec<_>>>()?;
    Ok((0..threads)
        .cycle()
        .map_while(move |turn| streams[turn].next()))
}

fn write_summary(
    out: &mut Out,
    query: &Query,
    summary: &Summary,
    swept: u64,
    json: bool,
) -> io::Result<()> {
    use serde_json::{Map, Value};
    let largest = summary.largest.as_ref();
    let mut fields: Vec<(&str, Value)> = vec![
        ("swept", swept.into()),
        ("semigroups", summary.semigroups.into()),
        ("count_sum", summary.count_sum.to_string().into()),
        (
            "largest_count",
            largest
                .and_then(|row| row.get(Column::Count))
                .map(|count| count.to_string())
                .into(),
        ),
        (
            "largest_at",
            largest
                .map(|row| row.generators().collect::<Vec<_>>())
                .into(),
        ),
    ];
    let flags = query.columns().filter(|column| column.is_flag());
    fields.extend(flags.map(|column| {
        (
            column.name(),
            summary.flags.get(&column).copied().unwrap_or(0).into(),
        )
    }));
    if json {
        return write_json(
            out,
            &fields
                .into_iter()
                .map(|(name, value)| (name.to_owned(), value))
                .collect::<Map<_, _>>(),
        );
    }
    fields
        .iter()
        .filter(|(_, value)| !value.is_null())
        .try_for_each(|(name, value)| {
            writeln!(out, "{name:<25}{}", value.to_string().trim_matches('"'))
        })
}
