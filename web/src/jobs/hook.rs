//! A job as a hook: it starts by itself, and a new request cancels the last.

use super::job::{Job, JobError};
use super::pool::Task;
use super::wire::Reply;
use crate::state::Shared;
use gloo::timers::callback::Timeout;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// Work that follows each click waits this long, so that it takes no core from painting the click.
const AFTER_PAINT_MS: u32 = 50;

pub(super) type Listener<J> = Box<dyn Fn(Reply<J>)>;

/// Starts a job on one worker or more. Dropping what it returns stops them.
type Launch<J> = fn(&J, Listener<J>) -> Rc<dyn Any>;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// Nothing was asked.
    Idle,
    Running,
    /// By the user.
    Stopped,
    Finished,
    Ended(JobError),
}

/// How the current request stands.
#[derive(Clone)]
pub struct Run<J: Job> {
    pub status: Status,
    /// The latest report. It stays after a stop or an error.
    pub progress: Option<Shared<J::Progress>>,
    /// There once the job has finished.
    pub output: Option<Shared<J::Output>>,
    pub stop: Callback<MouseEvent>,
    pub restart: Callback<MouseEvent>,
}

impl<J: Job> Run<J> {
    pub fn is_running(&self) -> bool {
        self.status == Status::Running
    }
}

/// Derived, this would ask the progress and the output to be comparable.
impl<J: Job> PartialEq for Run<J> {
    fn eq(&self, other: &Self) -> bool {
        self.status == other.status
            && self.progress == other.progress
            && self.output == other.output
            && self.stop == other.stop
    }
}

/// One attempt at one request. Replies are kept in it, so none can outlive its request.
struct Attempt<J: Job> {
    status: Status,
    progress: Option<Shared<J::Progress>>,
    output: Option<Shared<J::Output>>,
    task: Option<Rc<dyn Any>>,
}

impl<J: Job> Attempt<J> {
    fn new(status: Status) -> Self {
        Self {
            status,
            progress: None,
            output: None,
            task: None,
        }
    }

    fn receive(&mut self, reply: Reply<J>) {
        match reply {
            Reply::Progress(progress) => self.progress = Some(Shared::new(progress)),
            Reply::End(Ok(output)) => {
                self.output = Some(Shared::new(output));
                self.end(Status::Finished);
            }
            Reply::End(Err(error)) => self.end(Status::Ended(error)),
        }
    }

    fn end(&mut self, status: Status) {
        if self.status == Status::Running {
            self.status = status;
        }
        self.task = None;
    }
}

fn start<J: Job>(
    job: &J,
    launch: Launch<J>,
    attempt: &Rc<RefCell<Attempt<J>>>,
    redraw: UseForceUpdateHandle,
) {
    if attempt.borrow().status != Status::Running {
        return;
    }
    let target = Rc::downgrade(attempt);
    let listener = move |reply| {
        if let Some(attempt) = target.upgrade() {
            attempt.borrow_mut().receive(reply);
            redraw.force_update();
        }
    };
    let task = launch(job, Box::new(listener));
    attempt.borrow_mut().task = Some(task);
}

/// Runs `job` in a worker, and again whenever it changes. `None` asks for nothing.
#[hook]
pub fn use_job<J>(job: Option<J>) -> Run<J>
where
    J: Job,
{
    use_launched(job, |job, listener| Rc::new(Task::start(job, listener)))
}

#[hook]
pub(super) fn use_launched<J>(job: Option<J>, launch: Launch<J>) -> Run<J>
where
    J: Job,
{
    let redraw = use_force_update();
    let restarts = use_state(|| 0u32);
    let key = (job, *restarts);
    let attempt = use_memo(key.clone(), |(job, _)| {
        RefCell::new(Attempt::<J>::new(match job {
            Some(_) => Status::Running,
            None => Status::Idle,
        }))
    });
    use_effect_with(key, {
        let (attempt, redraw) = (attempt.clone(), redraw.clone());
        move |(job, _)| {
            let mut timer = None;
            match job.clone() {
                Some(job) if job.follows_clicks() => {
                    let attempt = attempt.clone();
                    let later = move || start(&job, launch, &attempt, redraw);
                    timer = Some(Timeout::new(AFTER_PAINT_MS, later));
                }
                Some(job) => start(&job, launch, &attempt, redraw),
                None => {}
            }
            move || {
                drop(timer);
                attempt.borrow_mut().end(Status::Stopped);
            }
        }
    });

    let stop = Callback::from({
        let attempt = attempt.clone();
        move |_| {
            attempt.borrow_mut().end(Status::Stopped);
            redraw.force_update();
        }
    });
    let attempt = attempt.borrow();
    Run {
        status: attempt.status.clone(),
        progress: attempt.progress.clone(),
        output: attempt.output.clone(),
        stop,
        restart: Callback::from(move |_| restarts.set(*restarts + 1)),
    }
}
