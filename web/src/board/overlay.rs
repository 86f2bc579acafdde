//! What is drawn over the nodes: the reasons, badges, the guide's dots and the focus ring.

use super::camera::LEGIBLE;
use super::states::Attribute;
use super::{Board, coordinates};
use crate::browser::set;
use antiatom_diagram::{Place, Point, Reasons};
use web_sys::Element;

/// A layer of its own, so that drawing in it does not paint the nodes again.
pub(super) const MARKUP: &str = concat!(
    r#"<svg class="overlay" aria-hidden="true"><g>"#,
    r#"<path class="landings"/><g class="badges"></g><g class="marks"></g><g class="focus-ring"></g>"#,
    "</g></svg>"
);

/// Marks follow the drawing between these scales. Smaller they could not be found, and larger they would shout.
const MARK_SCALES: (f64, f64) = (0.9, 1.15);

/// One of the parts into which Algorithm 5.1 divides the void.
#[derive(Clone, Copy, PartialEq)]
pub struct Zone {
    pub key: &'static str,
    pub letter: &'static str,
    pub subscript: &'static str,
}

pub(super) struct Overlay {
    host: Element,
    reasons: Reasons,
    /// These two by the index of the node.
    zones: Vec<(usize, Zone)>,
    landings: Vec<usize>,
    /// Whether the keyboard has put the focus on a node.
    pub has_focus_ring: bool,
}

impl Overlay {
    pub fn of(host: &Element) -> Self {
        Self {
            host: host
                .last_element_child()
                .expect("the markup ends with the overlay"),
            reasons: Reasons::default(),
            zones: Vec::new(),
            landings: Vec::new(),
            has_focus_ring: false,
        }
    }

    fn part(&self, class: &str) -> Element {
        let found = self.host.query_selector(class).ok().flatten();
        found.expect("the overlay has each of its parts")
    }
}

impl Board {
    pub fn draw_reasons(&mut self, reasons: Reasons) {
        if reasons != self.overlay.reasons {
            self.overlay.reasons = reasons;
            self.draw_marks();
        }
    }

    pub fn draw_zones(&mut self, zone_of: impl Fn(u32) -> Option<Zone>) {
        let places = self.screen.places.iter().enumerate();
        let zones: Vec<_> = places
            .filter_map(|(index, place)| Some((index, zone_of(place.label)?)))
            .collect();
        if zones != self.overlay.zones {
            self.update(Attribute::Zone, &|x| zone_of(x).map(|zone| zone.key.into()));
            self.overlay.zones = zones;
            self.draw_badges();
        }
    }

    /// Puts a dot on each of these elements.
    pub fn draw_landings(&mut self, elements: &[u32]) {
        let dotted = elements.iter().map(|&x| (x, "true".into()));
        self.assign(Attribute::Lands, dotted);
        let indices = elements.iter().filter_map(|&x| self.screen.index_of(x));
        self.overlay.landings = indices.collect();
        self.draw_dots();
    }

    /// Picks out the edges at x.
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

    /// The length in the drawing of a pixel of a mark.
    fn unit(&self) -> f64 {
        let scale = self.camera.scale;
        scale.clamp(MARK_SCALES.0, MARK_SCALES.1) / scale
    }

    fn draw_marks(&self) {
        let window = self.camera.corners().map(|[x, y]| Point { x, y });
        let markup = self
            .screen
            .marks(&self.overlay.reasons, window, self.unit());
        self.overlay.part(".marks").set_inner_html(&markup);
    }

    fn draw_badges(&self) {
        let mut markup = String::new();
        for &(index, zone) in &self.overlay.zones {
            let place = &self.screen.places[index];
            if self.camera.scale >= LEGIBLE && self.is_in_view(place) {
                markup += &badge(zone, place, self.screen.half);
            }
        }
        self.overlay.part(".badges").set_inner_html(&markup);
    }

    fn draw_dots(&self) {
        let half = self.screen.half;
        let dot = |&index: &usize| {
            let [x, y] = coordinates(self.screen.places[index].at);
            format!("M{:.0} {:.0}h0", x + 0.8 * half.x, y + 0.85 * half.y)
        };
        let data: String = self.overlay.landings.iter().map(dot).collect();
        let dots = self.overlay.part(".landings");
        set(&dots, "d", (!data.is_empty()).then_some(&data));
    }

    pub fn show_focus_ring(&mut self, is_shown: bool) {
        if std::mem::replace(&mut self.overlay.has_focus_ring, is_shown) != is_shown {
            self.overlay.part(".focus-ring").set_text_content(None);
            self.draw_focus_ring();
        }
    }

    /// A frame shows the focus by itself.
    pub(super) fn draw_focus_ring(&self) {
        let is_shown = self.overlay.has_focus_ring && self.frames.is_empty();
        if let Some(place) = self.screen.places.get(self.tab_stop).filter(|_| is_shown) {
            let markup = self.screen.focus_ring(place, self.unit());
            self.overlay.part(".focus-ring").set_inner_html(&markup);
        }
    }
}

/// On the upper right corner of the node.
fn badge(zone: Zone, place: &Place, half: Point) -> String {
    let Zone {
        key,
        letter,
        subscript,
    } = zone;
    let (x, y) = (place.at.x + half.x - 7.0, place.at.y - half.y - 9.0);
    let width = 15 + 5 * subscript.len();
    let rect = format!(r#"<rect width="{width}" height="15" rx="4"/>"#);
    let text = format!(r#"<text x="3" y="11.5">{letter}<tspan dy="2">{subscript}</tspan></text>"#);
    format!(r#"<g data-zone="{key}" transform="translate({x:.1} {y:.1})">{rect}{text}</g>"#)
}
