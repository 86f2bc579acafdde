//! `antiatom table`.

use crate::Out;
use crate::failure::{Failure, complain};
use crate::limits::LimitOptions;
use crate::rows::trailer::{Layout, Problem};
use crate::rows::{Destination, Output, Shard, Sink, in_order};
use antiatom::census::{ExpressionError, Format, Mark, Table, TableRow, TableWriter};
use antiatom::{Counter, Limits, StopReason};
use std::io::Write;
use std::sync::mpsc::Sender;
use std::sync::{Arc, RwLock};

/// Rows are given to the threads one at a time, since any of them may be slow. A very long table must
/// have quick rows, so it uses batches. Their size is the number of rows divided by this, up to
/// `MAX_BATCH`.
const BATCH_DIVISOR: usize = 4096;
const MAX_BATCH: usize = 64;

/// Print a row for each member of a family, such as '<n, n+1, n+3, 2n-1>'
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom table N_n --for n=1..40 --format bfile
  antiatom table '<n, n+1, n+3, 2n-1>' --for n=5..40 --columns 'type, count, diff(count)'
  antiatom table '<m, k*m+1..k*m+m-1>' --for m=3..8 --for k=1..5 --time-limit 10
  antiatom table '<a..a+k>' --for a=3..30 --for k=1..a-1 --filter 'type = 4, count != 6'

In a family, - is minus and a..b is a range; a, b, ..., c goes in steps of b-a. Its numbers may use
+ - * / ^ mod and brackets. '{0, 5, ..., 5n->}' gives elements, and 'gaps 1..n, n+2' gaps.

The default columns, 'all', are those of 'antiatom census'. You can also ask for smallest,
self_conjugate, lambda_minimal, any expression, and diff(...) or ratio(...) of a column.

If a row is not a semigroup, or a limit stops it, its column 'note' says so and the table continues.
The time limit applies to each row.")]
pub struct Arguments {
    /// A semigroup written with one or two parameters
    #[arg(value_name = "FAMILY", required = true)]
    family: Vec<String>,
    /// The values of a parameter, such as n=5..40. If there are two, the second varies faster
    #[arg(long = "for", value_name = "RANGE", required = true)]
    ranges: Vec<String>,
    /// Keep only the rows that meet these conditions, as in a census
    #[arg(long, alias = "where", value_name = "CONDITIONS")]
    filter: Vec<String>,
    /// Print these columns, after the parameters [default: all]
    #[arg(long, value_name = "LIST")]
    columns: Vec<String>,
    /// How to print the rows
    #[arg(long, default_value = "csv")]
    format: FormatName,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// Spreadsheets round numbers past 15 digits, so import long counts as text
    Csv,
    /// JSON Lines
    #[value(alias = "jsonl")]
    Json,
    /// An OEIS b-file of one column, count by default
    Bfile,
    /// A LaTeX tabular
    Latex,
}

impl Arguments {
    fn format(&self) -> Format {
        match self.format {
            _ if self.json => Format::Json,
            FormatName::Csv => Format::Csv,
            FormatName::Json => Format::Json,
            FormatName::Bfile => Format::Bfile,
            FormatName::Latex => Format::Latex,
        }
    }

    fn question(&self) -> Result<(Table, Problem), ExpressionError> {
        let family = self.family.join(" ");
        let [ranges, filter, columns] =
            [&self.ranges, &self.filter, &self.columns].map(|texts| texts.join(","));
        let table = Table::new(&family, &ranges)?
            .filter(&filter)?
            .columns(&columns)?;
        let options = [
            ("", family.as_str()),
            ("--for", &ranges),
            ("--filter", &filter),
            ("--columns", &columns),
        ];
        let layout = match self.format() {
            Format::Json => Layout::Json,
            _ => Layout::Csv,
        };
        Ok((table, Problem::new("table", &options, layout)))
    }

    fn shard(&self, table: &Table) -> Result<Shard, Failure> {
        let fault = match self.destination.shard {
            None => return Ok(Shard::WHOLE),
            Some(_) if !matches!(self.format(), Format::Csv | Format::Json) => {
                "a shard is written as CSV or JSON Lines; use --format csv or --format json"
            }
            Some(_) if !table.differences().is_empty() => {
                "diff and ratio need the row above, which a shard does not have; leave them out, or do not use --shard"
            }
            Some(shard) => return Ok(shard),
        };
        Err(Failure::Input(fault.into()))
    }
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let (table, problem) = arguments.question().map_err(antiatom::Error::from)?;
    let table = Arc::new(table);
    let writer = TableWriter::new(&table, arguments.format())?;
    let shard = arguments.shard(&table)?;
    let output = Output::new(arguments.destination.output.as_deref(), out)?;
    let mut sink = Sink::new(output, arguments.destination.shard, problem);
    sink.head(&writer.head())?;

    let places: Vec<_> = (shard.index..table.size()).step_by(shard.of).collect();
    let batch = (places.len() / BATCH_DIVISOR).clamp(1, MAX_BATCH);
    let batches = places.chunks(batch).map(<[_]>::to_vec);
    let limits = RowLimits::new(arguments.limits.limits(), places.len());
    let threads = limits.parallel_rows;
    let shared = Arc::clone(&table);
    let work = move |places: Vec<usize>, results: &Sender<_>| {
        for place in places {
            drop(results.send((place, limits.row(&shared, place))));
        }
    };

    let (progress_line, mut differences) = (sink.progress_line(), table.differences());
    let (mut done, mut unfinished) = (0, 0);
    let take = |result: Option<(usize, Option<TableRow>)>| {
        let Some((place, row)) = result else {
            progress_line.update(|| format!("{done} of {} rows", places.len()));
            return Ok(sink.flush()?);
        };
        done += 1;
        if let Some(mut row) = row {
            differences.fill(&mut row);
            unfinished += u64::from(matches!(row.mark, Some(Mark::Limit(_))));
            sink.rows(&writer.line(&row), &[place as u64])?;
        }
        Ok(())
    };
    in_order(batches, threads, work, take)?;
    drop(progress_line);
    sink.write_all(writer.foot().as_bytes())?;
    if let Some(gap) = writer.first_gap() {
        sink.flush()?;
        complain(&gap);
    }
    sink.finish(unfinished)
}

/// Divides the threads and memory among the rows, so that no value depends on the number of threads.
struct RowLimits {
    /// How many rows run at the same time.
    parallel_rows: usize,
    /// For each of those rows.
    shared: Limits,
    /// What a row gets with `--threads 1`.
    alone: Limits,
    /// Rows with a share of the memory hold this for reading, and a row with all of it for writing.
    memory: RwLock<()>,
}

impl RowLimits {
    fn new(total: Limits, rows: usize) -> Self {
        let parallel_rows = total.threads().min(rows).max(1);
        let (threads, memory) = (
            total.threads() / parallel_rows,
            total.memory() / parallel_rows,
        );
        Self {
            parallel_rows,
            shared: total.clone().with_threads(threads).with_memory(memory),
            alone: total.with_threads(1),
            memory: RwLock::new(()),
        }
    }

    /// If a row runs out of its share of the memory, it is run again alone.
    fn row(&self, table: &Table, place: usize) -> Option<TableRow> {
        let within = |limits: &Limits| table.row(place, &mut Counter::with_limits(limits.clone()));
        let row = {
            let _share = self.memory.read();
            within(&self.shared)?
        };
        let was_alone = self.parallel_rows == 1 && self.shared.threads() == 1;
        if row.stopped != Some(StopReason::MemoryLimit) || was_alone {
            return Some(row);
        }
        let _all = self.memory.write();
        within(&self.alone)
    }
}
