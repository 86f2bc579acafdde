//! Moving the focus over a board: Tab reaches one stop, and the arrows move it.

use super::{Board, camera::LEGIBLE};
use crate::browser::set;
use antiatom::VoidPoset;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};

impl Board {
    fn stops(&self) -> &[Element] {
        if self.frames.is_empty() {
            &self.nodes
        } else {
            &self.frames
        }
    }

    fn place_of_stop(&self, stop: usize) -> [f64; 2] {
        let Some(frame) = self.frames.get(stop) else {
            return self.drawing.places[stop].1;
        };
        let length = |name| {
            frame
                .get_attribute(name)
                .and_then(|text| text.parse().ok())
                .unwrap_or(0.0)
        };
        [
            length("x") + length("width") / 2.0,
            length("y") + length("height") / 2.0,
        ]
    }

    pub(super) fn set_tab_stop(&mut self, stop: usize) {
        let last = std::mem::replace(&mut self.focused, stop);
        for (stop, index) in [(last, "-1"), (stop, "0")] {
            self.stops()
                .get(stop)
                .inspect(|element| set(element, "tabindex", Some(index)));
        }
    }

    /// Makes a clicked element the one that the arrows start from.
    pub fn start_from(&mut self, x: u32) -> Option<SvgElement> {
        self.set_tab_stop(self.drawing.index_of(x)?);
        Some(self.stops()[self.focused].clone().unchecked_into())
    }

    /// Brings x into view, legibly. The caller focuses the element once it has let go of the board.
    pub fn jump_to(&mut self, x: u32) -> Option<SvgElement> {
        Some(self.go_to(self.drawing.index_of(x)?))
    }

    fn go_to(&mut self, stop: usize) -> SvgElement {
        let (place, is_node) = (self.place_of_stop(stop), self.frames.is_empty());
        self.set_tab_stop(stop);
        self.look(|camera| {
            let too_far = is_node && camera.scale < LEGIBLE;
            camera.scale = if too_far { 1.0 } else { camera.scale };
            if too_far || !camera.shows_all() && !camera.sees(place, -30.0) {
                camera.bring_in(place);
            }
        });
        self.stops()[stop].clone().unchecked_into()
    }

    /// Up and down follow covers; left and right go through all elements in reading order.
    pub fn step(&mut self, key: &str, void: VoidPoset) -> Option<SvgElement> {
        let (count, at) = (self.stops().len(), self.focused);
        let stop = match key {
            _ if count == 0 => return None,
            "ArrowRight" | "ArrowDown" if !self.frames.is_empty() => (at + 1) % count,
            "ArrowLeft" | "ArrowUp" if !self.frames.is_empty() => (at + count - 1) % count,
            "ArrowUp" => self.nearest(void.upper_covers(self.drawing.places[at].0)),
            "ArrowDown" => self.nearest(void.lower_covers(self.drawing.places[at].0)),
            "ArrowLeft" | "ArrowRight" => {
                let order = |&stop: &usize| {
                    self.place_of_stop(stop)
                        .map(|length| (length * 16.0) as i64)
                        .into_iter()
                        .rev()
                        .fold(0, |key, part| (key << 28) + part)
                };
                let sign = if key == "ArrowRight" { 1 } else { -1 };
                let ahead =
                    |stop: &usize| (sign * (order(stop) - order(&at)) <= 0, sign * order(stop));
                (0..count).min_by_key(ahead)?
            }
            _ => return None,
        };
        Some(self.go_to(stop))
    }

    fn nearest(&self, elements: impl Iterator<Item = u32>) -> usize {
        let sideways = |&stop: &usize| {
            (self.place_of_stop(stop)[0] - self.place_of_stop(self.focused)[0]).abs() as u64
        };
        elements
            .filter_map(|x| self.drawing.index_of(x))
            .min_by_key(sideways)
            .unwrap_or(self.focused)
    }
}
