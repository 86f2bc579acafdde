//! Running a table on many threads. Each batch of rows is reduced on its own thread as far as the
//! output allows: to text, to groups or to totals.

use super::groups::{GroupHeader, check_count};
use super::limits::RowLimits;
use super::printer::Printer;
use super::totals::Totals;
use super::{Shard, Sink, in_order};
use crate::failure::Failure;
use crate::progress::ProgressLine;
use crate::write_json;
use antiatom::Limits;
use antiatom::census::{Differences, Format, Groups, Mark, Member, Table, TableRow};
use antiatom::census::{TableWriter, Unanswered};
use std::sync::{Arc, mpsc::Sender};

/// A thread takes this many quick rows at once. That is a few milliseconds of work, so the cost of
/// passing them between threads is negligible.
const QUICK_BATCH: usize = 1024;

/// Other rows are given out one at a time, since any of them may be slow. A very long table must
/// have quicker rows, so its batches hold the number of rows divided by this, up to `MAX_BATCH`.
const BATCH_DIVISOR: usize = 4096;
const MAX_BATCH: usize = 64;

/// What is printed.
pub enum Goal {
    /// The rows or the groups, or with `true` a guess from them.
    Rows(Format, bool),
    GroupShard(GroupHeader),
    /// With `true`, in the form that `merge` reads.
    Summary(Format, bool),
}

pub struct Pipeline(Arc<Work>);

struct Work {
    table: Table,
    shard: Shard,
    /// The number of rows of the shard. Quick rows are too many to count first.
    size: Option<usize>,
    limits: RowLimits,
}

/// What a thread has made of a batch.
struct Answer<T> {
    members: usize,
    /// The number of rows that met a limit.
    unfinished: u64,
    reduced: T,
}

impl Pipeline {
    pub fn new(table: Table, shard: Shard, limits: Limits) -> Self {
        let count = || table.size().saturating_sub(shard.index).div_ceil(shard.of);
        let size = (!table.has_quick_rows()).then(count);
        let limits = RowLimits::new(limits, size.unwrap_or(usize::MAX));
        Self(Arc::new(Work {
            table,
            shard,
            size,
            limits,
        }))
    }

    fn table(&self) -> &Table {
        &self.0.table
    }

    pub fn run(&self, goal: Goal, mut sink: Sink) -> Result<(), Failure> {
        let unfinished = match goal {
            Goal::Rows(format, guess) if self.table().is_grouped() => {
                let (groups, unfinished) = self.groups(&mut sink)?;
                Printer::new(self.table(), format, guess)?.print(&groups.rows(), &mut sink)?;
                unfinished
            }
            Goal::Rows(format, guess) => self.rows(format, guess, &mut sink)?,
            Goal::GroupShard(header) => {
                let (mut groups, unfinished) = self.groups(&mut sink)?;
                write_json(&mut sink, &header)?;
                groups
                    .drain()
                    .try_for_each(|group| write_json(&mut sink, &group))?;
                unfinished
            }
            Goal::Summary(format, is_for_merging) => {
                let totals = self.totals(&mut sink)?;
                match is_for_merging {
                    true => write_json(&mut sink, &totals)?,
                    false => totals.write(&mut sink, format == Format::Json)?,
                }
                0
            }
        };
        sink.finish(unfinished)
    }

    fn rows(&self, format: Format, guess: bool, sink: &mut Sink) -> Result<u64, Failure> {
        let mut printer = Printer::new(self.table(), format, guess)?;
        let mut differences = Differences::new(self.table());
        sink.head(&printer.head())?;
        let line = match guess {
            true => ProgressLine::new(),
            false => sink.progress_line(),
        };
        let needs_order = guess || format == Format::Bfile || !differences.is_empty();
        let unfinished = if needs_order {
            let keep = |_: &Table, rows: Batch| rows.map(|(_, row)| row).collect();
            self.reduce(sink, line, keep, |mut rows: Vec<_>, sink| {
                rows.iter_mut().for_each(|row| differences.fill(row));
                Ok(sink.rows(&printer.lines(&rows), &[])?)
            })?
        } else {
            let write = move |table: &Table, rows: Batch| {
                let mut places = Vec::new();
                let rows = rows.map(|(place, row)| {
                    places.push(place);
                    row
                });
                let writer = TableWriter::new(table, format).expect("the printer took it");
                (writer.lines(rows), places)
            };
            self.reduce(sink, line, write, |(lines, places), sink| {
                Ok(sink.rows(&lines, &places)?)
            })?
        };
        printer.finish(sink)?;
        Ok(unfinished)
    }

    fn groups(&self, sink: &mut Sink) -> Result<(Groups, u64), Failure> {
        let gather = |table: &Table, rows: Batch| {
            let mut groups = Groups::new(table);
            rows.for_each(|(place, row)| groups.add(place, &row));
            groups
        };
        let mut groups = Groups::new(self.table());
        let unfinished = self.reduce(sink, ProgressLine::new(), gather, |mut more, _| {
            more.drain().for_each(|group| groups.merge(group));
            check_count(&groups)
        })?;
        Ok((groups, unfinished))
    }

    fn totals(&self, sink: &mut Sink) -> Result<Totals, Failure> {
        // Totals have no place for a note, so a row that the filter cannot decide ends them.
        let add_up = |table: &Table, rows: Batch| {
            let mut undefined = None;
            let rows = rows.inspect(|(_, row)| {
                if let Some(Mark::Undefined(note)) = &row.mark {
                    undefined = Some(format!("{note}; add a condition that leaves such rows out"));
                }
            });
            let totals = Totals::of(table, rows);
            undefined.map_or(Ok(totals), Err)
        };
        let mut totals = Totals::of(self.table(), std::iter::empty());
        let mut swept = 0;
        let unfinished =
            self.reduce_counting(sink, ProgressLine::new(), &mut swept, add_up, |more, _| {
                totals.add(more.map_err(Failure::Input)?);
                Ok(())
            })?;
        if unfinished > 0 {
            let cause = format!("no totals, as {unfinished} of the rows met a limit");
            return Err(Failure::Stopped(cause));
        }
        totals.swept = swept as u64;
        Ok(totals)
    }

    fn reduce<T: Send + 'static>(
        &self,
        sink: &mut Sink,
        line: ProgressLine,
        reduce: impl Fn(&Table, Batch) -> T + Send + Sync + 'static,
        take: impl FnMut(T, &mut Sink) -> Result<(), Failure>,
    ) -> Result<u64, Failure> {
        self.reduce_counting(sink, line, &mut 0, reduce, take)
    }

    /// Runs `reduce` on the rows of each batch, on any thread, and `take` on its results in order.
    /// It counts the members in `done`, and returns the number of rows that met a limit.
    fn reduce_counting<T: Send + 'static>(
        &self,
        sink: &mut Sink,
        line: ProgressLine,
        done: &mut usize,
        reduce: impl Fn(&Table, Batch) -> T + Send + Sync + 'static,
        mut take: impl FnMut(T, &mut Sink) -> Result<(), Failure>,
    ) -> Result<u64, Failure> {
        let Work {
            table,
            shard,
            size,
            limits,
        } = &*self.0;
        let length = size.map_or(QUICK_BATCH, |size| {
            (size / BATCH_DIVISOR).clamp(1, MAX_BATCH)
        });
        let mut members = table.members().skip(shard.index).step_by(shard.of);
        let batches = std::iter::from_fn(|| {
            let batch: Vec<_> = members.by_ref().take(length).collect();
            (!batch.is_empty()).then_some(batch)
        });
        let work = Arc::clone(&self.0);
        let answer = move |batch: Vec<Member>, results: &Sender<_>| {
            drop(results.send(work.answer(&batch, &reduce)));
        };
        let mut unfinished = 0;
        in_order(batches, limits.parallel_rows, answer, |result| {
            let Some(answer) = result.transpose().map_err(failure)? else {
                line.update(|| match size {
                    Some(size) => format!("{done} of {size} rows"),
                    None => format!("{done} semigroups"),
                });
                return Ok(std::io::Write::flush(sink)?);
            };
            *done += answer.members;
            unfinished += answer.unfinished;
            take(answer.reduced, sink)
        })?;
        Ok(unfinished)
    }
}

/// The rows that the filter keeps, each with its place. They are computed as they are taken.
type Batch<'a> = &'a mut dyn Iterator<Item = (u64, TableRow)>;

impl Work {
    fn answer<T>(
        &self,
        members: &[Member],
        reduce: impl Fn(&Table, Batch) -> T,
    ) -> Result<Answer<T>, Unanswered> {
        let (mut unfinished, mut outcome) = (0, Ok(()));
        let row = |member: &Member| Some((member.place, self.limits.row(&self.table, member)?));
        let mut rows = members.iter().filter_map(row).take_while(|(_, row)| {
            unfinished += u64::from(matches!(row.mark, Some(Mark::Limit(_))));
            outcome = self.table.check_row(row);
            outcome.is_ok()
        });
        let reduced = reduce(&self.table, &mut rows);
        outcome.map(|()| Answer {
            members: members.len(),
            unfinished,
            reduced,
        })
    }
}

fn failure(unanswered: Unanswered) -> Failure {
    match unanswered {
        Unanswered::Stopped(reason) => reason.into(),
        Unanswered::Undefined(cause) => Failure::Input(cause),
    }
}
