//! The page's side of the workers. A busy worker can only be stopped by terminating it, so each
//! task has one to itself, and idle ones are kept for the next.

use super::{Reply, Request, decode, encode};
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, Uint8Array};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Worker, WorkerOptions, WorkerType};

const MOST_IDLE: usize = 4;

thread_local! {
    static IDLE: RefCell<Vec<Helper>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
struct Line {
    /// Messages that reach a worker before its module has started are lost, so they wait here.
    waiting: Cell<Option<Uint8Array>>,
    ready: Cell<bool>,
    busy: Cell<bool>,
    dead: Cell<bool>,
    listener: RefCell<Option<Listener>>,
}

type Listener = Rc<dyn Fn(Reply)>;

impl Line {
    fn deliver(&self, reply: Reply) {
        self.dead.set(self.dead.get() || reply == Reply::Failed);
        let listener = self.listener.borrow().clone().filter(|_| self.busy.get());
        self.busy.set(self.busy.get() && !reply.is_last());
        listener.inspect(|listener| listener(reply));
    }
}

struct Helper {
    worker: Worker,
    line: Rc<Line>,
    _events: [EventListener; 2],
}

impl Helper {
    fn spawn() -> Result<Self, JsValue> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options("./worker.js", &options)?;
        // The worker runs the page's own compiled module, so the two cannot be of different builds.
        let glue = gloo::utils::document()
            .query_selector("link[rel=modulepreload]")?
            .and_then(|link| link.get_attribute("href"));
        worker.post_message(&Array::of2(&glue.into(), &wasm_bindgen::module()))?;
        let line = Rc::new(Line::default());
        let (on_message, on_error, own) = (line.clone(), line.clone(), worker.clone());
        let message = EventListener::new(&worker, "message", move |event| {
            if on_message.ready.replace(true) {
                on_message.deliver(decode(event.unchecked_ref()).unwrap_or(Reply::Failed));
            } else if on_message
                .waiting
                .take()
                .is_some_and(|request| own.post_message(&request).is_err())
            {
                on_message.deliver(Reply::Failed);
            }
        });
        let error = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                on_error.deliver(Reply::Failed);
            },
        );
        Ok(Self {
            worker,
            line,
            _events: [message, error],
        })
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Starts spare workers, so that the first large diagram need not wait for one.
pub fn warm_up() {
    IDLE.with_borrow_mut(|idle| {
        idle.extend((idle.len()..MOST_IDLE - 1).filter_map(|_| Helper::spawn().ok()))
    });
}

/// A request under way. Dropping it stops the work, and no reply comes after that.
pub struct Task(Option<Helper>);

impl Task {
    pub fn start(request: &Request, listener: impl Fn(Reply) + 'static) -> Self {
        let idle = IDLE.with_borrow_mut(|idle| {
            std::iter::from_fn(|| idle.pop()).find(|helper| !helper.line.dead.get())
        });
        let Some(helper) = idle.or_else(|| Helper::spawn().ok()) else {
            listener(Reply::Failed);
            return Self(None);
        };
        helper.line.listener.replace(Some(Rc::new(listener)));
        helper.line.busy.set(true);
        if !helper.line.ready.get() {
            helper.line.waiting.set(Some(encode(request)));
        } else if helper.worker.post_message(&encode(request)).is_err() {
            helper.line.deliver(Reply::Failed);
        }
        Self(Some(helper))
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        let Some(helper) = self.0.take() else { return };
        helper.line.listener.take();
        // A request that was never sent leaves the worker free.
        if helper.line.waiting.take().is_some() || !helper.line.busy.get() {
            helper.line.busy.set(false);
            IDLE.with_borrow_mut(|idle| idle.extend((idle.len() < MOST_IDLE).then_some(helper)));
        }
    }
}
