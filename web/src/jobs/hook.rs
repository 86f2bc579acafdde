//! A request as a hook: it starts by itself, and a new one cancels the last.

use super::{Reply, Request, Task};
use crate::state::Shared;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Work that follows each click waits this long, so that it takes no core from painting the click.
const AFTER_PAINT_MS: u32 = 50;

#[derive(Clone, PartialEq)]
pub struct Job {
    latest: Option<Shared<Reply>>,
    pub running: bool,
    /// By the user, before it finished.
    pub stopped: bool,
    pub stop: Callback<MouseEvent>,
    pub restart: Callback<MouseEvent>,
}

impl Job {
    /// The latest reply to the current request.
    pub fn reply(&self) -> Option<&Reply> {
        self.latest.as_deref()
    }
}

/// One attempt at one request. Replies are kept in it, so none can outlive its request.
#[derive(Default)]
struct Attempt {
    latest: Option<Shared<Reply>>,
    task: Option<Task>,
    stopped: bool,
}

#[hook]
pub fn use_job(request: Option<Request>) -> Job {
    let (redraw, restarts) = (use_force_update(), use_state(|| 0u32));
    let wanted = request.is_some();
    let key = (request, *restarts);
    let attempt = use_memo(key.clone(), |_| std::cell::RefCell::new(Attempt::default()));
    let (own, on_reply) = (attempt.clone(), redraw.clone());
    use_effect_with(key, move |(request, _)| {
        let target = std::rc::Rc::downgrade(&own);
        let listener = move |reply: Reply| {
            let Some(attempt) = target.upgrade() else {
                return;
            };
            let finished = reply.is_last().then(|| attempt.borrow_mut().task.take());
            attempt.borrow_mut().latest = Some(Shared::new(reply));
            drop(finished);
            on_reply.force_update();
        };
        let (request, starting) = (request.clone(), own.clone());
        let delay = if request.as_ref().is_some_and(Request::follows_clicks) {
            AFTER_PAINT_MS
        } else {
            0
        };
        let start = move || {
            let task = request
                .filter(|_| !starting.borrow().stopped)
                .map(|request| Task::start(&request, listener));
            starting.borrow_mut().task = task;
        };
        let timer = if delay > 0 {
            Some(Timeout::new(delay, start))
        } else {
            start();
            None
        };
        move || drop((timer, own.take()))
    });

    let Attempt {
        latest, stopped, ..
    } = &*attempt.borrow();
    let finished = latest.as_ref().is_some_and(|reply| reply.is_last());
    let to_stop = attempt.clone();
    let stop = Callback::from(move |_| {
        let task = to_stop.borrow_mut().task.take();
        drop(task);
        to_stop.borrow_mut().stopped = true;
        redraw.force_update();
    });
    let restart = Callback::from(move |_| restarts.set(*restarts + 1));
    Job {
        latest: latest.clone(),
        running: wanted && !finished && !stopped,
        stopped: *stopped && !finished,
        stop,
        restart,
    }
}
