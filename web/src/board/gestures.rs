//! Drag, wheel and pinch on a board, and following its focus and the size of its window.

use super::{Board, window_of};
use crate::browser::{Resizes, closest, flag, number_at};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent, WheelEvent};

/// A press that moves fewer pixels than this is a click.
const SLOP: f64 = 6.0;

/// Pixels per line, for wheel events that are measured in lines.
const LINE: f64 = 30.0;

/// The logarithm of the zoom for each pixel. A pinch on a touchpad arrives as small steps with Ctrl held.
const WHEEL_RATE: f64 = 0.002;
const PINCH_RATE: f64 = 0.01;
const FASTEST_STEP: f64 = 0.7;

pub type Slot = Rc<RefCell<Option<Board>>>;

/// The event listeners of one board. Dropping this removes them.
pub struct Gestures {
    _resizes: Resizes,
    _listeners: Vec<EventListener>,
}

#[derive(Default)]
struct Presses {
    /// Each pointer that is down, with its last place.
    down: Vec<(i32, [f64; 2])>,
    dragged: bool,
}

type Handler = fn(&Event, &mut Board, &mut Presses);

impl Gestures {
    pub fn listen(host: &Element, slot: &Slot) -> Option<Self> {
        let presses = Rc::new(RefCell::new(Presses::default()));
        let on = |(kind, handler): (&'static str, Handler)| {
            let (slot, presses) = (slot.clone(), presses.clone());
            let options = EventListenerOptions {
                phase: EventListenerPhase::Capture,
                passive: false,
            };
            EventListener::new_with_options(host, kind, options, move |event| {
                if let Some(board) = slot.borrow_mut().as_mut() {
                    handler(event, board, &mut presses.borrow_mut());
                }
            })
        };
        let handlers: [(_, Handler); 7] = [
            ("pointerdown", press),
            ("pointermove", drag),
            ("pointerup", release),
            ("pointercancel", release),
            ("wheel", wheel),
            ("focusin", follow_focus),
            ("focusout", |_, board, _| board.show_focus_ring(false)),
        ];
        let mut listeners = Vec::from(handlers.map(on));
        // The click that ends a drag selects nothing. Yew listens at the root, before this element
        // could stop the event, so the element is flagged instead.
        let (flagged, ended) = (host.clone(), presses.clone());
        listeners.push(EventListener::new(host, "pointerup", move |_| {
            flag(&flagged, "data-dragged", ended.borrow().dragged);
        }));

        let slot = slot.clone();
        let resizes = Resizes::of(host, move || {
            if let Some(board) = slot.borrow_mut().as_mut() {
                let window = window_of(&board.host);
                board.look(|camera| camera.resize(window));
            }
        })?;
        Some(Self {
            _resizes: resizes,
            _listeners: listeners,
        })
    }
}

fn place(event: &MouseEvent, board: &Board) -> [f64; 2] {
    let window = board.host.get_bounding_client_rect();
    [
        f64::from(event.client_x()) - window.left(),
        f64::from(event.client_y()) - window.top(),
    ]
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn press(event: &Event, board: &mut Board, presses: &mut Presses) {
    let event: &PointerEvent = event.unchecked_ref();
    if event.is_primary() {
        *presses = Presses::default();
    }
    // Make the pressed node the tab stop now, so that the browser gives it the focus.
    if let Some(x) = number_at(event, "data-element") {
        board.show_focus_ring(false);
        board.start_from(x);
    }
    if event.button() == 0 {
        presses.down.push((event.pointer_id(), place(event, board)));
    }
}

fn release(event: &Event, _: &mut Board, presses: &mut Presses) {
    presses
        .down
        .retain(|(id, _)| *id != event.unchecked_ref::<PointerEvent>().pointer_id());
}

fn drag(event: &Event, board: &mut Board, presses: &mut Presses) {
    let event: &PointerEvent = event.unchecked_ref();
    let Some(index) = presses
        .down
        .iter()
        .position(|(id, _)| *id == event.pointer_id() && event.buttons() != 0)
    else {
        return;
    };
    let (from, to) = (presses.down[index].1, place(event, board));
    if !presses.dragged && presses.down.len() == 1 && distance(from, to) < SLOP {
        return;
    }
    presses.dragged = true;
    presses.down[index].1 = to;
    let _ = board.host.set_pointer_capture(event.pointer_id());
    let moved = [to[0] - from[0], to[1] - from[1]];
    let other = presses
        .down
        .iter()
        .find(|(id, _)| *id != event.pointer_id());
    match other {
        Some(&(_, other)) => {
            let factor = distance(to, other).max(1.0) / distance(from, other).max(1.0);
            let between = [0, 1].map(|axis| (to[axis] + other[axis]) / 2.0);
            board.look(|camera| {
                camera.pan(moved.map(|length| length / 2.0));
                camera.zoom(factor, between);
            });
        }
        // A finger on a drawing that is all in view scrolls the page.
        None if event.pointer_type() == "touch" && board.camera.shows_all() => {}
        None => board.pan(moved),
    }
}

fn follow_focus(event: &Event, board: &mut Board, _: &mut Presses) {
    board.show_focus_ring(closest(event, ".node:focus-visible").is_some());
}

fn wheel(event: &Event, board: &mut Board, _: &mut Presses) {
    let event: &WheelEvent = event.unchecked_ref();
    // In a frame the wheel scrolls the page round it. A pinch still zooms.
    if !event.ctrl_key() && closest(event, ".embedded").is_some() {
        return;
    }
    event.prevent_default();
    let pixels = match event.delta_mode() {
        WheelEvent::DOM_DELTA_PIXEL => event.delta_y(),
        _ => LINE * event.delta_y(),
    };
    let rate = if event.ctrl_key() {
        PINCH_RATE
    } else {
        WHEEL_RATE
    };
    let exponent = (-pixels * rate).clamp(-FASTEST_STEP, FASTEST_STEP);
    let point = place(event, board);
    board.look(|camera| camera.zoom(exponent.exp(), point));
}
