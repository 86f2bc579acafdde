//! Moving the focus over a board: Tab reaches one stop, and the arrows move it.

use super::camera::LEGIBLE;
use super::{Board, coordinates};
use crate::browser::set;
use antiatom::VoidPoset;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};

/// If the focused node is within this many pixels of the window's edge, the board pans to it.
const EDGE: f64 = 30.0;

impl Board {
    fn stops(&self) -> &[Element] {
        if self.frames.is_empty() {
            &self.nodes
        } else {
            &self.frames
        }
    }

    /// The first frame, or the largest element.
    pub(super) fn first_stop(&self) -> usize {
        if self.frames.is_empty() {
            self.nodes.len().saturating_sub(1)
        } else {
            0
        }
    }

    fn place_of_stop(&self, stop: usize) -> [f64; 2] {
        let Some(frame) = self.frames.get(stop) else {
            return coordinates(self.screen.places[stop].at);
        };
        let length = |name| -> f64 {
            let text = frame.get_attribute(name).unwrap_or_default();
            text.parse().unwrap_or_default()
        };
        [
            length("x") + length("width") / 2.0,
            length("y") + length("height") / 2.0,
        ]
    }

    pub(super) fn set_tab_stop(&mut self, stop: usize) {
        let last = std::mem::replace(&mut self.tab_stop, stop);
        for (stop, index) in [(last, "-1"), (stop, "0")] {
            if let Some(element) = self.stops().get(stop) {
                set(element, "tabindex", Some(index));
            }
        }
        self.draw_focus_ring();
    }

    /// The element of the void that has the focus.
    pub(super) fn focused_element(&self) -> Option<u32> {
        let node = self.host.query_selector("[data-element]:focus").ok()??;
        node.get_attribute("data-element")?.parse().ok()
    }

    /// Makes an element the one that the arrows start from.
    pub fn start_from(&mut self, x: u32) -> Option<SvgElement> {
        self.set_tab_stop(self.screen.index_of(x)?);
        Some(self.stops()[self.tab_stop].clone().unchecked_into())
    }

    /// Brings x into view, legibly, and returns what to focus.
    pub fn jump_to(&mut self, x: u32) -> Option<SvgElement> {
        Some(self.go_to(self.screen.index_of(x)?))
    }

    fn go_to(&mut self, stop: usize) -> SvgElement {
        let place = self.place_of_stop(stop);
        let is_too_far = self.frames.is_empty() && self.camera.scale < LEGIBLE;
        self.set_tab_stop(stop);
        self.look(|camera| {
            if is_too_far {
                camera.scale = 1.0;
            }
            if is_too_far || !camera.shows_all() && !camera.sees(place, -EDGE) {
                camera.choose(|camera| camera.bring_in(place));
            }
        });
        self.stops()[stop].clone().unchecked_into()
    }

    /// Up and down follow covers; left and right go through all elements in reading order.
    pub fn step(&mut self, key: &str, void: VoidPoset) -> Option<SvgElement> {
        let label = self.screen.places.get(self.tab_stop)?.label;
        let is_poset = self.frames.is_empty();
        let stop = match key {
            "ArrowUp" if is_poset => self.nearest(void.upper_covers(label)),
            "ArrowDown" if is_poset => self.nearest(void.lower_covers(label)),
            "ArrowRight" | "ArrowDown" => self.in_reading_order(1),
            "ArrowLeft" | "ArrowUp" => self.in_reading_order(self.stops().len() - 1),
            _ => return None,
        };
        Some(self.go_to(stop))
    }

    /// The tab stop that is `places` further on in reading order, wrapping at the end.
    fn in_reading_order(&self, places: usize) -> usize {
        let mut order: Vec<usize> = (0..self.stops().len()).collect();
        if self.frames.is_empty() {
            order.sort_by_key(|&stop| {
                let [x, y] = self.place_of_stop(stop);
                (y.round() as i64, x.round() as i64)
            });
        }
        let now = order.iter().position(|&stop| stop == self.tab_stop);
        order[(now.unwrap_or(0) + places) % order.len()]
    }

    fn nearest(&self, elements: impl Iterator<Item = u32>) -> usize {
        let here = self.place_of_stop(self.tab_stop)[0];
        let sideways = |&stop: &usize| (self.place_of_stop(stop)[0] - here).abs() as u64;
        let stops = elements.filter_map(|x| self.screen.index_of(x));
        stops.min_by_key(sideways).unwrap_or(self.tab_stop)
    }
}
