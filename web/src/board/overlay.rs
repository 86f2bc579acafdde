//! What is drawn over the nodes: the reasons, badges, the guide's dots and the focus ring.

use super::camera::LEGIBLE;
use super::{Board, coordinates};
use crate::browser::set;
use antiatom_diagram::{Point, Zone};
use web_sys::Element;

/// A layer of its own, so that drawing in it does not paint the nodes again.
pub(super) const MARKUP: &str = concat!(
    r#"<svg class="overlay" aria-hidden="true"><g>"#,
    r#"<path class="landings"/><g class="badges"></g><g class="marks"></g><g class="focus-ring"></g>"#,
    "</g></svg>"
);

/// Marks scale with the drawing only within this range, so that they stay easy to see but do not
/// dominate.
const MARK_SCALES: (f64, f64) = (0.9, 1.15);

pub(super) struct Overlay {
    host: Element,
    /// Whether the keyboard has put the focus on a node.
    pub has_focus_ring: bool,
}

impl Overlay {
    pub fn of(host: &Element) -> Self {
        Self {
            host: host
                .last_element_child()
                .expect("the markup ends with the overlay"),
            has_focus_ring: false,
        }
    }

    fn part(&self, class: &str) -> Element {
        let found = self.host.query_selector(class).ok().flatten();
        found.expect("the overlay has each of its parts")
    }
}

impl Board {
    /// Highlights the edges that end at x.
    pub fn trace_edges_at(&self, x: Option<u32>) {
        let data = x
            .map(|x| self.screen.edges_at(x))
            .filter(|data| !data.is_empty());
        if let Ok(Some(trace)) = self.host.query_selector(".traced") {
            set(&trace, "d", data.as_deref());
        }
    }

    pub(super) fn draw_overlay(&self) {
        self.draw_marks();
        self.draw_badges();
        self.draw_dots();
        self.draw_focus_ring();
    }

    /// The size of one pixel of a mark, in the drawing's coordinates.
    fn unit(&self) -> f64 {
        let scale = self.camera.scale;
        scale.clamp(MARK_SCALES.0, MARK_SCALES.1) / scale
    }

    pub(super) fn draw_marks(&self) {
        let window = self.camera.corners().map(|[x, y]| Point { x, y });
        let marks = self.paint.marks.as_ref();
        let markup = marks.map(|reasons| self.screen.marks(reasons, window, self.unit()));
        self.overlay
            .part(".marks")
            .set_inner_html(&markup.unwrap_or_default());
    }

    pub(super) fn draw_badges(&self) {
        let mut markup = String::new();
        if let Some(choices) = self
            .paint
            .choices
            .as_ref()
            .filter(|_| self.camera.scale >= LEGIBLE)
        {
            for place in self
                .screen
                .places
                .iter()
                .filter(|place| self.is_in_view(place))
            {
                markup += &self.screen.badge(place, Zone::of(choices, place.label));
            }
        }
        self.overlay.part(".badges").set_inner_html(&markup);
    }

    pub(super) fn draw_dots(&self) {
        let half = self.screen.half;
        let dot = |&element: &u32| {
            let [x, y] = coordinates(self.screen.places[self.screen.index_of(element)?].at);
            Some(format!(
                "M{:.0} {:.0}h0",
                x + 0.8 * half.x,
                y + 0.85 * half.y
            ))
        };
        let landings = self.paint.guide.landings.iter().flat_map(|all| all.iter());
        let data: String = landings.filter_map(dot).collect();
        let dots = self.overlay.part(".landings");
        set(&dots, "d", (!data.is_empty()).then_some(&data));
    }

    pub fn show_focus_ring(&mut self, is_shown: bool) {
        if std::mem::replace(&mut self.overlay.has_focus_ring, is_shown) != is_shown {
            self.overlay.part(".focus-ring").set_text_content(None);
            self.draw_focus_ring();
        }
    }

    /// Only nodes get a ring. A focused frame is styled by the style sheet.
    pub(super) fn draw_focus_ring(&self) {
        let is_shown = self.overlay.has_focus_ring && self.frames.is_empty();
        if let Some(place) = self.screen.places.get(self.tab_stop).filter(|_| is_shown) {
            let markup = self.screen.focus_ring(place, self.unit());
            self.overlay.part(".focus-ring").set_inner_html(&markup);
        }
    }
}
