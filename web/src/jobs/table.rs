//! One worker's part of a family table.

use super::job::{self, Job, Pace, Setback};
use crate::state::table::Family;
use antiatom::census::{Cell, Mark, TableRow};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::time::Duration;

/// The page reads, divides and prints each number, in time that grows as the square of its length.
const MAX_DIGITS: usize = 2_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TableShard {
    pub family: Family,
    pub shard: u32,
    pub shards: u32,
}

/// Places in the table, each with its row unless the filter rejects it.
pub type Tabulated = Vec<(usize, Option<TableRow>)>;

impl Job for TableShard {
    type Progress = Tabulated;
    type Output = ();

    fn run(self, report: &dyn Fn(Tabulated)) -> Result<(), Setback> {
        let table = self.family.table().map_err(antiatom::Error::from)?;
        let (unsent, pace) = (RefCell::new(Vec::new()), RefCell::new(Pace::default()));
        let send_if_due = || {
            if !unsent.borrow().is_empty() && pace.borrow_mut().is_due() {
                report(unsent.take());
            }
        };
        let time_per_row = Duration::from_secs(self.family.seconds.into());
        for place in (self.shard as usize..table.size()).step_by(self.shards as usize) {
            // The rows before a slow one do not wait for it.
            let mut counter = job::counter(Some(time_per_row)).watch(|_| {
                send_if_due();
                ControlFlow::Continue(())
            });
            let row = table.row(place, &mut counter).map(without_long_numbers);
            unsent.borrow_mut().push((place, row));
            send_if_due();
        }
        report(unsent.take());
        Ok(())
    }
}

fn without_long_numbers(mut row: TableRow) -> TableRow {
    for cell in &mut row.cells {
        // A cell is sent as its digits, and a few bytes more.
        if postcard::to_allocvec(cell).is_ok_and(|sent| sent.len() > MAX_DIGITS) {
            *cell = Cell::Empty;
            row.mark.get_or_insert(Mark::Limit(format!(
                "over the size limit here: about {MAX_DIGITS} digits; the command line has a higher limit"
            )));
        }
    }
    row
}
