//! Running the shards of one question on several workers, and keeping what they find.

use crate::jobs::{Job, Reply, Setback, Task};
use gloo::timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use yew::prelude::*;

/// The plots go over every row, so they are not redrawn for each reply. The pause grows by this
/// much each time, as the rows do.
const REDRAW_MS: u32 = 200;
const LONGEST_PAUSE_MS: u32 = 1_000;

/// Collects the rows that the shards report.
pub trait Gather: 'static {
    type Shard: Job<Output = ()>;

    fn take(&mut self, progress: <Self::Shard as Job>::Progress);
}

#[derive(Clone, PartialEq)]
pub enum Ending {
    Finished,
    Stopped,
    Failed(Setback),
}

/// The number of workers: one for each core, up to `most`.
pub fn workers(most: u32) -> u32 {
    (gloo::utils::window().navigator().hardware_concurrency() as u32).clamp(1, most)
}

struct Run<G: Gather> {
    found: Rc<RefCell<G>>,
    unstarted: RefCell<Vec<G::Shard>>,
    tasks: RefCell<Vec<Task>>,
    working: Cell<usize>,
    ending: RefCell<Option<Ending>>,
    /// Counts the redraws.
    version: Cell<u32>,
    is_redraw_due: Cell<bool>,
    redraw: UseForceUpdateHandle,
}

impl<G: Gather> Run<G> {
    fn start(self: &Rc<Self>) {
        for shard in self.unstarted.take() {
            let run = Rc::clone(self);
            let task = Task::start(&shard, move |reply| run.receive(reply));
            if self.ending.borrow().is_none() {
                self.tasks.borrow_mut().push(task);
            }
        }
    }

    fn receive(self: &Rc<Self>, reply: Reply<G::Shard>) {
        match reply {
            Reply::Progress(progress) => {
                self.found.borrow_mut().take(progress);
                self.redraw_soon();
            }
            Reply::End(Ok(())) if self.working.get() > 1 => {
                self.working.set(self.working.get() - 1);
            }
            Reply::End(Ok(())) => self.end(Ending::Finished),
            Reply::End(Err(setback)) => self.end(Ending::Failed(setback)),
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

/// A census or table that is running or done. It compares equal to its earlier self until there is
/// something new to show.
pub struct Gathering<G: Gather> {
    run: Rc<Run<G>>,
    pub version: u32,
    pub ending: Option<Ending>,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

impl<G: Gather> Gathering<G> {
    pub fn found(&self) -> Ref<'_, G> {
        self.run.found.borrow()
    }

    pub fn shared(&self) -> Rc<RefCell<G>> {
        Rc::clone(&self.run.found)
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

impl<G: Gather> Clone for Gathering<G> {
    fn clone(&self) -> Self {
        Self {
            run: Rc::clone(&self.run),
            version: self.version,
            ending: self.ending.clone(),
            stop: self.stop.clone(),
            restart: self.restart.clone(),
        }
    }
}

impl<G: Gather> PartialEq for Gathering<G> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run) && self.version == other.version
    }
}

/// Starts once the view is `open`, and goes on when it is left. `prepare` gives the empty answer
/// to a new question, and its shards.
#[hook]
pub fn use_gathering<Q, G, P>(question: Q, open: bool, prepare: P) -> Gathering<G>
where
    Q: PartialEq + 'static,
    G: Gather,
    P: FnOnce(&Q) -> (G, Vec<G::Shard>),
{
    let (redraw, restarts) = (use_force_update(), use_state(|| 0u32));
    let run = use_memo((question, *restarts), |(question, _)| {
        let (found, shards) = prepare(question);
        Run {
            found: Rc::new(RefCell::new(found)),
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
