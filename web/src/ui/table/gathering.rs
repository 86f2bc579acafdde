//! Running the shards of one question on several workers, and keeping what they find.

use super::found::Found;
use crate::jobs::table::TableShard;
use crate::jobs::{JobError, Reply, Task};
use crate::state::table::Question;
use gloo::timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use yew::prelude::*;

/// The plots go over every row, so they are not redrawn for each reply. The pause grows by this
/// much each time, as the rows do.
const REDRAW_MS: u32 = 200;
const LONGEST_PAUSE_MS: u32 = 1_000;

/// Each worker walks the whole sweep, so more would gain little.
const MAX_QUICK_WORKERS: u32 = 8;

/// A slow row may use as much memory as one count, so those get fewer workers.
const MAX_WORKERS: u32 = 4;

#[derive(Clone, PartialEq)]
pub enum Ending {
    Finished,
    Stopped,
    Failed(JobError),
}

/// One shard for each core, up to the limit.
fn shards(question: &Question, found: &Found) -> Vec<TableShard> {
    let most = match found.refusal {
        Some(_) => 0,
        None if found.table.has_quick_rows() => MAX_QUICK_WORKERS,
        None => MAX_WORKERS,
    };
    let cores = gloo::utils::window().navigator().hardware_concurrency() as u32;
    let shards = cores.max(1).min(most);
    let shard = |shard| TableShard {
        question: question.clone(),
        shard,
        shards,
    };
    (0..shards).map(shard).collect()
}

struct Run {
    found: RefCell<Found>,
    unstarted: RefCell<Vec<TableShard>>,
    tasks: RefCell<Vec<Task>>,
    working: Cell<usize>,
    ending: RefCell<Option<Ending>>,
    /// Counts the redraws.
    version: Cell<u32>,
    is_redraw_due: Cell<bool>,
    redraw: UseForceUpdateHandle,
}

impl Run {
    fn start(self: &Rc<Self>) {
        for shard in self.unstarted.take() {
            let run = Rc::clone(self);
            let task = Task::start(&shard, move |reply| run.receive(reply));
            if self.ending.borrow().is_none() {
                self.tasks.borrow_mut().push(task);
            }
        }
    }

    fn receive(self: &Rc<Self>, reply: Reply<TableShard>) {
        match reply {
            Reply::Progress(progress) => {
                self.found.borrow_mut().take(progress);
                if self.found.borrow().refusal.is_some() {
                    return self.end(Ending::Stopped);
                }
                self.redraw_soon();
            }
            Reply::End(Ok(())) if self.working.get() > 1 => {
                self.working.set(self.working.get() - 1);
            }
            Reply::End(Ok(())) => self.end(Ending::Finished),
            Reply::End(Err(error)) => self.end(Ending::Failed(error)),
        }
    }

    fn redraw_soon(self: &Rc<Self>) {
        if self.is_redraw_due.replace(true) {
            return;
        }
        let run = Rc::clone(self);
        let redraw = move || {
            if run.is_redraw_due.get() {
                run.redraw_now();
            }
        };
        let pause = REDRAW_MS * (self.version.get() + 1);
        Timeout::new(pause.min(LONGEST_PAUSE_MS), redraw).forget();
    }

    fn redraw_now(&self) {
        let is_complete = *self.ending.borrow() == Some(Ending::Finished);
        self.found.borrow_mut().refresh(is_complete);
        self.is_redraw_due.set(false);
        self.version.set(self.version.get() + 1);
        self.redraw.force_update();
    }

    fn end(&self, ending: Ending) {
        if self.ending.borrow().is_none() {
            self.ending.replace(Some(ending));
            self.tasks.take();
            self.redraw_now();
        }
    }
}

/// A table that is running or done. It compares equal to its earlier self until there is
/// something new to show.
#[derive(Clone)]
pub struct Gathering {
    run: Rc<Run>,
    version: u32,
    pub ending: Option<Ending>,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

impl Gathering {
    pub fn found(&self) -> Ref<'_, Found> {
        self.run.found.borrow()
    }

    pub fn is_complete(&self) -> bool {
        self.ending == Some(Ending::Finished)
    }

    /// Runs the same question again, if it ended early.
    pub fn rerun(&self) -> Option<Callback<()>> {
        let ended_early = matches!(self.ending, Some(Ending::Stopped | Ending::Failed(_)));
        ended_early.then(|| self.restart.clone())
    }

    /// The suffix that marks a downloaded file as incomplete, or an empty string.
    pub fn file_suffix(&self) -> &'static str {
        match self.ending {
            Some(Ending::Finished) => "",
            _ => "-incomplete",
        }
    }
}

impl PartialEq for Gathering {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run) && self.version == other.version
    }
}

/// Starts once the view is `open`, and goes on when it is left.
#[hook]
pub fn use_gathering(question: &Question, open: bool) -> Gathering {
    let (redraw, restarts) = (use_force_update(), use_state(|| 0u32));
    let run = use_memo((question.fields(), *restarts), |_| {
        let found = Found::new(question);
        let shards = shards(question, &found);
        Run {
            found: RefCell::new(found),
            working: shards.len().into(),
            unstarted: shards.into(),
            tasks: RefCell::default(),
            ending: RefCell::default(),
            version: Cell::default(),
            is_redraw_due: Cell::default(),
            redraw,
        }
    });
    // The pointer identifies the run: the effect keeps the old run alive, so a new one has another
    // address.
    use_effect_with(Rc::as_ptr(&run), {
        let run = Rc::clone(&run);
        move |_| move || run.end(Ending::Stopped)
    });
    use_effect_with((Rc::as_ptr(&run), open), {
        let run = Rc::clone(&run);
        move |_| {
            if open {
                run.start();
            }
        }
    });
    let to_stop = Rc::clone(&run);
    let ending = run.ending.borrow().clone();
    Gathering {
        version: run.version.get(),
        ending,
        run,
        stop: Callback::from(move |()| to_stop.end(Ending::Stopped)),
        restart: Callback::from(move |()| restarts.set(*restarts + 1)),
    }
}
