//! What has been proven of P(S). It is kept for each semigroup, so that neither a new start nor a
//! visit elsewhere loosens the bounds, counts again, or restarts what the user has stopped.

use super::count::{Count, Counting};
use super::hook::{Run, Status, use_launched};
use super::team;
use crate::state::Shared;
use antiatom::BigUint;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// The semigroups that are remembered. Those that were seen longest ago are forgotten first.
const MAX_REMEMBERED: usize = 500;

#[derive(Default)]
struct Proven {
    bounds: Option<Shared<Counting>>,
    /// The last report that went into `bounds`.
    report: Option<Shared<Counting>>,
    count: Option<Shared<BigUint>>,
    is_stopped: bool,
}

type Record = Rc<RefCell<Proven>>;

thread_local! {
    static RECORDS: RefCell<Vec<(Rc<[u32]>, Record)>> = RefCell::default();
}

fn record_of(generators: &Rc<[u32]>) -> Record {
    RECORDS.with_borrow_mut(|records| {
        let place = records.iter().position(|(known, _)| known == generators);
        let record = place
            .map(|place| records.remove(place).1)
            .unwrap_or_default();
        records.drain(..records.len().saturating_sub(MAX_REMEMBERED - 1));
        records.push((generators.clone(), Record::clone(&record)));
        record
    })
}

impl Proven {
    fn learn(&mut self, run: &Run<Count>) {
        self.count = self.count.take().or(run.output.clone());
        if let Some(report) = run
            .progress
            .as_ref()
            .filter(|_| run.progress != self.report)
        {
            let mut bounds = Counting::clone(report);
            if let Some(known) = &self.bounds {
                bounds.keep_bounds_of(known);
            }
            (self.bounds, self.report) = (Some(Shared::new(bounds)), Some(report.clone()));
        }
    }
}

/// [`use_job`](super::use_job) for P(S). Unless it `is_shown`, nothing is counted or recalled.
#[hook]
pub fn use_count(generators: Rc<[u32]>, is_shown: bool) -> Run<Count> {
    let record = Record::clone(&use_memo(generators.clone(), record_of));
    let redraw = use_force_update();
    let is_wanted = is_shown && !record.borrow().is_stopped && record.borrow().count.is_none();
    let count = is_wanted.then(|| Count {
        generators,
        containing: [].into(),
        has_no_time_limit: true,
    });
    let run = use_launched(count, team::launch);
    record.borrow_mut().learn(&run);

    let stopping = |is_stopped| {
        let (record, redraw, restart) = (record.clone(), redraw.clone(), run.restart.clone());
        Callback::from(move |event| {
            record.borrow_mut().is_stopped = is_stopped;
            if !is_stopped {
                restart.emit(event);
            }
            redraw.force_update();
        })
    };
    let proven = record.borrow();
    Run {
        status: match run.status.clone() {
            _ if proven.count.is_some() => Status::Finished,
            Status::Idle => Status::Stopped,
            status => status,
        },
        progress: proven.bounds.clone(),
        output: proven.count.clone().filter(|_| is_shown),
        stop: stopping(true),
        restart: stopping(false),
    }
}
