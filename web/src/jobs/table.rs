//! One worker's part of a table, and the guess at a formula for one of its columns.

use super::job::{self, Job, JobError, Pace};
use super::packed::PackedRows;
use crate::state::table::{MAX_CENSUS_ROWS, Question};
use antiatom::census::{Cell, Group, Groups, Guess, Guesser, Mark, Table, TableRow, Trial};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::time::Duration;

/// The page reads, divides and prints each number, in time that grows as the square of its length.
const MAX_DIGITS: usize = 2_000;

/// The workers take turns at this many quick rows. Other rows go one at a time.
const QUICK_BATCH: u64 = 256;

/// The size of a longer sweep is not found first, as that would delay its start.
const MAX_COUNTED: usize = 6_000_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TableShard {
    pub question: Question,
    pub shard: u32,
    pub shards: u32,
}

#[derive(Serialize, Deserialize)]
pub enum Report {
    /// The number of semigroups of the whole table.
    Size(usize),
    /// It has more than this many, which is the limit.
    TooLarge(usize),
    Batches(Vec<Batch>),
}

/// What has become of some consecutive semigroups.
#[derive(Default, Serialize, Deserialize)]
pub struct Batch {
    pub index: u64,
    pub tally: Tally,
    /// One of these is empty.
    pub rows: PackedRows,
    pub groups: Vec<Group>,
}

/// Numbers of semigroups.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Tally {
    pub done: u64,
    pub kept: u64,
    /// Of those kept, the rows with each kind of mark.
    pub no_semigroup: u64,
    pub limited: u64,
    pub undefined: u64,
}

impl Tally {
    fn keep(&mut self, row: &TableRow) {
        self.kept += 1;
        match row.mark {
            Some(Mark::NoSemigroup(_)) => self.no_semigroup += 1,
            Some(Mark::Limit(_)) => self.limited += 1,
            Some(_) => self.undefined += 1,
            None => {}
        }
    }

    pub fn add(&mut self, other: Self) {
        self.done += other.done;
        self.kept += other.kept;
        self.no_semigroup += other.no_semigroup;
        self.limited += other.limited;
        self.undefined += other.undefined;
    }
}

impl TableShard {
    /// Reports the size of the table, and says whether that is within the limit.
    fn fits(&self, table: &Table, report: &dyn Fn(Report)) -> bool {
        let limit = match (table.is_grouped(), table.has_quick_rows()) {
            (false, _) => Some(MAX_CENSUS_ROWS),
            (true, false) => Some(Table::MAX_ROWS),
            (true, true) if self.shard > 0 => return true,
            (true, true) => None,
        };
        let most = limit.unwrap_or(MAX_COUNTED);
        let size = table.members().take(most + 1).count();
        if size <= most {
            report(Report::Size(size));
        } else if limit.is_some() {
            report(Report::TooLarge(most));
            return false;
        }
        true
    }
}

impl Job for TableShard {
    type Progress = Report;
    type Output = ();

    fn run(self, report: &dyn Fn(Report)) -> Result<(), JobError> {
        let table = self
            .question
            .table()
            .map_err(|_| JobError::Failed)?
            .with_notes();
        if !self.fits(&table, report) {
            return Ok(());
        }
        let (unsent, pace) = (RefCell::new(Vec::new()), RefCell::new(Pace::default()));
        let send_if_due = || {
            if !unsent.borrow().is_empty() && pace.borrow_mut().is_due() {
                report(Report::Batches(unsent.take()));
            }
        };
        let time = Some(Duration::from_secs(self.question.seconds.into()));
        let mut counter = job::counter(time);
        let mut length = QUICK_BATCH;
        if !table.has_quick_rows() {
            // The rows before a slow one do not wait for it.
            length = 1;
            counter = counter.watch(|_| {
                send_if_due();
                ControlFlow::Continue(())
            });
        }
        let is_own = |place: u64| place / length % u64::from(self.shards) == u64::from(self.shard);
        let mut members = table.members().filter(|m| is_own(m.place)).peekable();
        let mut groups = Groups::new(&table);
        while let Some(first) = members.peek() {
            let mut batch = Batch {
                index: first.place / length,
                ..Batch::default()
            };
            for member in members.by_ref().take(length as usize) {
                batch.tally.done += 1;
                counter.restart_clock();
                let Some(row) = table.row(&member, &mut counter) else {
                    continue;
                };
                let refusal = |cause| JobError::Refused(format!("Not finished: {cause}."));
                table.check_row(&row).map_err(refusal)?;
                let row = without_long_numbers(row);
                batch.tally.keep(&row);
                match table.is_grouped() {
                    true => groups.add(member.place, &row),
                    false => batch.rows.push(row),
                }
            }
            batch.groups.extend(groups.drain());
            unsent.borrow_mut().push(batch);
            send_if_due();
        }
        report(Report::Batches(unsent.take()));
        Ok(())
    }
}

fn without_long_numbers(mut row: TableRow) -> TableRow {
    for cell in &mut row.cells {
        let may_be_long = match &*cell {
            Cell::Number(number) => number.to_i64().is_none(),
            other => matches!(other, Cell::Between(..)),
        };
        // A cell is sent as its digits, and a few bytes more.
        if may_be_long && postcard::to_allocvec(&*cell).is_ok_and(|sent| sent.len() > MAX_DIGITS) {
            *cell = Cell::Empty;
            row.mark.get_or_insert(Mark::Limit(format!(
                "over the size limit here: about {MAX_DIGITS} digits; the command line has a higher limit"
            )));
        }
    }
    row
}

/// Makes guesses, or tests those that were made from fewer rows.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GuessFormula {
    pub guesser: Guesser,
    pub earlier: Option<Vec<Guess>>,
}

impl Job for GuessFormula {
    type Progress = ();
    type Output = Vec<(Guess, Option<Trial>)>;

    fn run(self, _: &dyn Fn(())) -> Result<Self::Output, JobError> {
        let tested = |guess: Guess| {
            let trial = guess.rule.is_some().then(|| self.guesser.test(&guess));
            (guess, trial)
        };
        Ok(match self.earlier.clone() {
            Some(earlier) => earlier.into_iter().map(tested).collect(),
            None => self
                .guesser
                .guesses()
                .into_iter()
                .map(|guess| (guess, None))
                .collect(),
        })
    }
}
