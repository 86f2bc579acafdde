//! `antiatom census`.

use crate::failure::Failure;
use crate::input::Threads;
use crate::progress::ProgressLine;
use crate::rows::totals::Totals;
use crate::rows::trailer::{Layout, Problem};
use crate::rows::{Destination, Output, Shard, Sink, in_order};
use crate::{Out, write_json};
use antiatom::Counter;
use antiatom::census::{Batch, Filter, Query, Row, Sweep, Unanswered};
use std::cell::RefCell;
use std::io::Write;
use std::sync::mpsc::Sender;

/// A thread takes this many semigroups at once. That is a few milliseconds of work, so the cost of
/// passing them between threads is negligible.
const BATCH: usize = 1024;

/// Print a row for every semigroup with a given Frobenius number or genus
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom census --frobenius 20 > f20.csv
  antiatom census --genus 18 --filter 'type=3, count=3' --json
  antiatom census --genus 15 --filter 'count is odd and count > 2^kappa + type'
  antiatom census --frobenius 40 --summary
  parallel antiatom census --genus 25 --threads 1 --shard {}/4 --output part{}.csv ::: 1 2 3 4

A filter compares numbers (= != < <= > >=), which may use + - * / ^ mod and brackets. It may also
use a yes-or-no column, 'count is odd' or 'even', and generator=N. Join conditions with 'and',
'or' and 'not'; a comma also means 'and'.
Numbers: frobenius genus multiplicity embedding_dimension type void_size kappa triangle_count count
Yes or no: p_minimal symmetric pseudo_symmetric almost_symmetric triangle_free
           max_embedding_dimension lambda_minimal")]
#[command(group = clap::ArgGroup::new("sweep").required(true))]
pub struct Arguments {
    /// All semigroups with this Frobenius number, from 1 to 63
    #[arg(long, value_name = "F", group = "sweep")]
    frobenius: Option<u32>,
    /// All semigroups with this genus, from 0 to 42
    #[arg(long, value_name = "G", group = "sweep")]
    genus: Option<u32>,
    /// Keep only the rows that meet these conditions
    #[arg(long, alias = "where", value_name = "CONDITIONS")]
    filter: Vec<String>,
    /// Add the column lambda_minimal
    #[arg(long)]
    lambda: bool,
    #[command(flatten)]
    destination: Destination,
    /// Print totals instead of rows
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    threads: Threads,
    /// Print JSON Lines instead of CSV
    #[arg(long)]
    json: bool,
}

impl Arguments {
    fn question(&self) -> Result<(Query, Problem), Failure> {
        let (sweep, mut command) = match (self.frobenius, self.genus.unwrap_or(0)) {
            (Some(f), _) => (Sweep::Frobenius(f), format!("census --frobenius {f}")),
            (None, genus) => (Sweep::Genus(genus), format!("census --genus {genus}")),
        };
        if self.lambda {
            command += " --lambda";
        }
        let layout = match (self.summary, self.json) {
            (false, false) => Layout::Csv,
            (false, true) => Layout::Json,
            (true, false) => Layout::Summary,
            (true, true) => Layout::JsonSummary,
        };
        let filter = self.filter.join(",");
        let query = Query::new(sweep, filter.parse::<Filter>()?, self.lambda)?;
        let problem = Problem::new(&command, &[("--filter", &filter)], layout);
        Ok((query, problem))
    }
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let (query, problem) = arguments.question()?;
    let (layout, destination) = (problem.format, &arguments.destination);
    let output = Output::new(destination.output.as_deref(), out)?;
    // Without `--output`, a shard gets no positions and no checksum line, since existing scripts join
    // such shards with `tail`.
    let is_named = |path: &std::path::PathBuf| path.as_os_str() != "-";
    let has_output = destination.output.as_ref().is_some_and(is_named);
    let to_merge = destination.shard.filter(|_| has_output);
    let mut sink = Sink::new(output, to_merge, problem);
    if layout == Layout::Csv {
        sink.head(&query.csv_header())?;
    }

    let shard = destination.shard.unwrap_or(Shard::WHOLE);
    let batches = query.semigroups().batches(shard.index, shard.of, BATCH);
    let mut totals = Totals::new(&query, 0, &[], &[]);
    let progress_line = if arguments.summary {
        ProgressLine::new()
    } else {
        sink.progress_line()
    };
    let work = move |(batch, earlier), results: &Sender<_>| {
        drop(results.send(answer(&query, &batch, shard, earlier, layout)));
    };
    let mut swept = 0;
    let take = |result: Option<Result<Answer, Unanswered>>| {
        match result.transpose().map_err(failure)? {
            Some(answer) => {
                swept += answer.swept;
                match answer.content {
                    Content::Lines(lines, places) => sink.rows(&lines, &places)?,
                    Content::Totals(more) => totals.add(more),
                }
            }
            None => {
                sink.flush()?;
                progress_line.update(|| format!("{swept} semigroups"));
            }
        }
        Ok(())
    };
    let numbered = batches.zip((0..).step_by(BATCH));
    in_order(numbered, arguments.threads.get(), work, take)?;
    drop(progress_line);

    if arguments.summary && to_merge.is_some() {
        write_json(&mut sink, &totals)?;
    } else if arguments.summary {
        totals.write(&mut sink, arguments.json)?;
    }
    sink.finish(0)
}

fn failure(unanswered: Unanswered) -> Failure {
    match unanswered {
        Unanswered::Stopped(reason) => reason.into(),
        Unanswered::Undefined(cause) => Failure::Input(cause),
    }
}

/// What one batch adds to the output.
struct Answer {
    swept: usize,
    content: Content,
}

enum Content {
    /// The lines, and the position of each in the sweep.
    Lines(String, Vec<u64>),
    Totals(Totals),
}

thread_local! {
    /// Kept between batches, for the sake of its cache.
    static COUNTER: RefCell<Counter<'static>> = RefCell::new(Query::counter());
}

/// `earlier` is the number of the shard's semigroups that come before the batch.
fn answer(
    query: &Query,
    batch: &Batch,
    shard: Shard,
    earlier: usize,
    layout: Layout,
) -> Result<Answer, Unanswered> {
    let (mut rows, mut places, mut swept) = (Vec::new(), Vec::new(), 0);
    for (s, place) in batch.semigroups().zip(shard.places().skip(earlier)) {
        swept += 1;
        if let Some(row) = COUNTER.with_borrow_mut(|counter| query.row(&s, counter))? {
            rows.push(row);
            places.push(place);
        }
    }
    let json = |row| serde_json::to_string(row).expect("a row is plain data") + "\n";
    let content = match layout {
        Layout::Csv => Content::Lines(Row::csv(&rows), places),
        Layout::Json => Content::Lines(rows.iter().map(json).collect(), places),
        Layout::Summary | Layout::JsonSummary => {
            Content::Totals(Totals::new(query, swept, &rows, &places))
        }
    };
    Ok(Answer { swept, content })
}
