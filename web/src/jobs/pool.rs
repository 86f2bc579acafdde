//! The page's side of the workers. A busy worker can only be stopped by terminating it, so each
//! task has one to itself, and idle ones are kept for the next.

use super::job::Job;
use super::wire::{self, Reply};
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Worker;

/// Enough for the jobs that one click starts.
const MAX_IDLE: usize = 4;

thread_local! {
    static IDLE: RefCell<Vec<Connection>> = const { RefCell::new(Vec::new()) };
}

/// Takes the bytes of each reply; none if the worker has died.
type Listener = Rc<dyn Fn(&[u8])>;

/// The state of one worker, which its event listeners share.
struct Line {
    worker: Worker,
    /// Messages that reach a worker before its module has started are lost, so they wait here.
    waiting: Cell<Option<Uint8Array>>,
    ready: Cell<bool>,
    busy: Cell<bool>,
    dead: Cell<bool>,
    listener: RefCell<Option<Listener>>,
}

impl Line {
    fn send(&self, request: Uint8Array) {
        if !self.ready.get() {
            self.waiting.set(Some(request));
        } else if self.worker.post_message(&request).is_err() {
            self.die();
        }
    }

    /// A worker's first message only says that it is ready.
    fn receive(&self, reply: &[u8]) {
        if self.ready.replace(true) {
            self.deliver(reply);
        } else if let Some(request) = self.waiting.take() {
            self.send(request);
        }
    }

    fn die(&self) {
        self.dead.set(true);
        self.deliver(&[]);
    }

    fn deliver(&self, reply: &[u8]) {
        if !self.busy.get() {
            return;
        }
        self.busy.set(!wire::is_last(reply));
        // The listener may drop its task, which clears this cell.
        let listener = self.listener.borrow().clone();
        if let Some(listener) = listener {
            listener(reply);
        }
    }
}

/// A worker, which is terminated when this is dropped.
struct Connection {
    line: Rc<Line>,
    _events: [EventListener; 2],
}

impl Connection {
    fn open() -> Result<Self, JsValue> {
        let line = Rc::new(Line {
            worker: spawn()?,
            waiting: Cell::default(),
            ready: Cell::default(),
            busy: Cell::default(),
            dead: Cell::default(),
            listener: RefCell::default(),
        });
        let message = EventListener::new(&line.worker, "message", {
            let line = line.clone();
            move |event| line.receive(&wire::bytes_of(event.unchecked_ref()))
        });
        let cancellable = EventListenerOptions::enable_prevent_default();
        let error = EventListener::new_with_options(&line.worker, "error", cancellable, {
            let line = line.clone();
            move |event| {
                event.prevent_default();
                line.die();
            }
        });
        Ok(Self {
            line,
            _events: [message, error],
        })
    }

    fn idle_or_new() -> Option<Self> {
        let idle = IDLE.with_borrow_mut(|idle| {
            idle.retain(|connection| !connection.line.dead.get());
            idle.pop()
        });
        idle.or_else(|| Self::open().ok())
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.line.worker.terminate();
    }
}

/// The worker runs the page's own compiled module, from the script that `boot.js` keeps in memory.
fn spawn() -> Result<Worker, JsValue> {
    let script = gloo::utils::document_element().get_attribute("data-worker");
    let worker = Worker::new(&script.ok_or(JsValue::NULL)?)?;
    worker.post_message(&wasm_bindgen::module())?;
    Ok(worker)
}

/// Starts spare workers, so that the first large diagram need not wait for one.
pub fn warm_up() {
    IDLE.with_borrow_mut(|idle| {
        for _ in idle.len()..MAX_IDLE - 1 {
            idle.extend(Connection::open());
        }
    });
}

/// A job under way. Dropping it stops the work, and no reply comes after that.
pub struct Task(Option<Connection>);

impl Task {
    /// If no worker can be started, `listener` hears of that before this returns.
    pub fn start<J: Job>(job: &J, listener: impl Fn(Reply<J>) + 'static) -> Self {
        let listener = move |bytes: &[u8]| listener(wire::reply(bytes));
        Self::send(wire::request(job), Rc::new(listener))
    }

    fn send(request: Uint8Array, listener: Listener) -> Self {
        let Some(connection) = Connection::idle_or_new() else {
            listener(&[]);
            return Self(None);
        };
        connection.line.listener.replace(Some(listener));
        connection.line.busy.set(true);
        connection.line.send(request);
        Self(Some(connection))
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        let Some(connection) = self.0.take() else {
            return;
        };
        let line = &connection.line;
        line.listener.take();
        let was_never_sent = line.waiting.take().is_some();
        if line.busy.replace(false) && !was_never_sent {
            return;
        }
        IDLE.with_borrow_mut(|idle| {
            if idle.len() < MAX_IDLE {
                idle.push(connection);
            }
        });
    }
}
