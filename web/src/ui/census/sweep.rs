//! Running a census on several workers, and keeping what they find.

use crate::jobs::{
    Reply, Task,
    census::{CensusShard, Sweeping},
};
use crate::state::{Shared, census::Question};
use antiatom::census::{Column, Row, Summary};
use std::cell::{Ref, RefCell};
use std::collections::BTreeSet;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Finished,
    Stopped,
    Failed,
}

#[derive(Default)]
pub struct Found {
    /// Each with its place in the sweep, in the order of arrival.
    pub rows: Vec<(u32, Row)>,
    pub summary: Summary,
    /// Entry k counts the rows with 2^(k−1) < P(S) ≤ 2^k.
    pub by_power: Vec<u32>,
    /// The pairs of the type and of log₂ P(S) in quarters, rounded.
    pub by_type: BTreeSet<(u8, u8)>,
    pub swept: u32,
    pub size: u32,
    pub ending: Option<Ending>,
    working: u32,
    tasks: Vec<Task>,
}

impl Found {
    fn take(&mut self, reply: Reply<CensusShard>) {
        match reply {
            Reply::Progress(Sweeping::Size(size)) => self.size = size,
            Reply::Progress(Sweeping::Rows { bytes, swept }) => {
                self.swept += swept;
                let records = bytes
                    .chunks_exact(4 + Row::BYTES)
                    .filter_map(|record| Some((record.first_chunk()?, record.last_chunk()?)));
                records.for_each(|(place, row)| {
                    self.add(u32::from_le_bytes(*place), Row::from_bytes(row))
                });
            }
            Reply::End(Ok(())) if self.working > 1 => self.working -= 1,
            Reply::End(Ok(())) => self.end(Ending::Finished),
            Reply::End(Err(_)) => self.end(Ending::Failed),
        }
    }

    fn add(&mut self, place: u32, row: Row) {
        let [count, kind] =
            [Column::Count, Column::Type].map(|column| row.get(column).unwrap_or(1) as u64);
        let power = count.next_power_of_two().ilog2() as usize;
        self.by_power.resize(self.by_power.len().max(power + 1), 0);
        self.by_power[power] += 1;
        self.by_type
            .insert((kind as u8, (4.0 * (count as f64).log2()).round() as u8));
        self.summary.add(&row);
        self.rows.push((place, row));
    }

    fn end(&mut self, ending: Ending) {
        self.ending.get_or_insert(ending);
        self.tasks.clear();
    }
}

#[derive(Clone, PartialEq)]
pub struct Sweep {
    found: Shared<RefCell<Found>>,
    /// Changes whenever `found` does.
    progress: (u32, Option<Ending>),
    pub stop: Callback<MouseEvent>,
    pub restart: Callback<()>,
}

impl Sweep {
    pub fn found(&self) -> Ref<'_, Found> {
        self.found.borrow()
    }

    /// Equal exactly while the rows are the same.
    pub fn version(&self) -> impl PartialEq + use<> {
        (self.found.clone(), self.progress.0)
    }
}

/// Starts once the view is `open`, and goes on when it is left.
#[hook]
pub fn use_sweep(question: &Question, open: bool) -> Sweep {
    let (redraw, restarts) = (use_force_update(), use_state(|| 0u32));
    let found = Shared::clone(&use_memo((question.clone(), *restarts), |_| {
        Shared::new(RefCell::new(Found::default()))
    }));
    use_effect_with(found.clone(), |found| {
        let found = found.clone();
        move || found.borrow_mut().end(Ending::Stopped)
    });
    let (question, on_reply) = (question.clone(), redraw.clone());
    use_effect_with((found.clone(), open), move |(found, open)| {
        if !open || found.borrow().working > 0 || question.query().is_err() {
            return;
        }
        let shards = (gloo::utils::window().navigator().hardware_concurrency() as u32).clamp(1, 8);
        found.borrow_mut().working = shards;
        for shard in 0..shards {
            let (target, redraw) = (found.clone(), on_reply.clone());
            let task = Task::start(
                &CensusShard {
                    question: question.clone(),
                    shard,
                    shards,
                },
                move |reply| {
                    target.borrow_mut().take(reply);
                    redraw.force_update();
                },
            );
            found.borrow_mut().tasks.push(task);
        }
    });
    let to_stop = found.clone();
    let stop = Callback::from(move |_| {
        to_stop.borrow_mut().end(Ending::Stopped);
        redraw.force_update();
    });
    let progress = (found.borrow().swept, found.borrow().ending);
    Sweep {
        found,
        progress,
        stop,
        restart: Callback::from(move |()| restarts.set(*restarts + 1)),
    }
}
