//! Dividing the threads and the memory among the rows, so that no value depends on the number of
//! threads.

use antiatom::census::{Member, Table, TableRow};
use antiatom::{Counter, Limits, StopReason};
use std::cell::RefCell;
use std::sync::RwLock;

/// Small semigroups need little cache, and a small one stays in the processor's.
const QUICK_MEMORY: usize = 16 << 20;

thread_local! {
    /// Quick rows share a counter, for the sake of its cache.
    static QUICK_COUNTER: RefCell<Option<Counter<'static>>> = const { RefCell::new(None) };
}

pub struct RowLimits {
    /// How many rows run at the same time.
    pub parallel_rows: usize,
    /// For each of those rows.
    shared: Limits,
    /// What a row gets with `--threads 1`.
    alone: Limits,
    /// Rows with a share of the memory hold this for reading, and a row with all of it for writing.
    memory: RwLock<()>,
}

impl RowLimits {
    pub fn new(total: Limits, rows: usize) -> Self {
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
    pub fn row(&self, table: &Table, member: &Member) -> Option<TableRow> {
        let within = |limits: &Limits| table.row(member, &mut Counter::with_limits(limits.clone()));
        let row = if table.has_quick_rows() {
            QUICK_COUNTER.with_borrow_mut(|counter| {
                let counter = counter.get_or_insert_with(|| self.quick_counter());
                counter.restart_clock();
                table.row(member, counter)
            })?
        } else {
            let _share = self.memory.read();
            within(&self.shared)?
        };
        let was_alone = self.parallel_rows * self.shared.threads() == 1 && !table.has_quick_rows();
        if row.stopped != Some(StopReason::MemoryLimit) || was_alone {
            return Some(row);
        }
        let _all = self.memory.write();
        within(&self.alone)
    }

    /// It cannot be cancelled, as a count that might be would spend time on its bounds.
    fn quick_counter(&self) -> Counter<'static> {
        let limits = Limits::new().with_time(self.shared.time());
        Counter::with_limits(limits.with_memory(self.shared.memory().min(QUICK_MEMORY)))
    }
}
