//! A drawing on the screen, with pan and zoom. It changes the SVG directly, and only where something
//! differs, because rendering thousands of nodes again for each click would be slow.

mod camera;
pub mod gestures;
mod navigation;

use crate::browser::{all, set};
use crate::jobs::draw::Drawing;
use antiatom::{NumberSet, Share};
use antiatom_diagram::{Point, Screen};
use camera::{Camera, LEGIBLE};
use std::rc::Rc;
use web_sys::Element;

/// Zoomed out, pseudo-Frobenius numbers are enlarged. More than this many would merge into a block.
const MOST_LANDMARKS: usize = 100;

/// An element, the kind of mark that it gets, and the text of its badge.
pub type Mark = (u32, &'static str, &'static str);

pub struct Board {
    host: Element,
    drawing: Rc<Drawing>,
    camera: Camera,
    layers: Vec<Element>,
    badges: Option<Element>,
    /// The edges of the node that is pointed at, and the broken cover.
    traces: Vec<Element>,
    nodes: Vec<Element>,
    frames: Vec<Element>,
    /// The value that each node has for each attribute that changes.
    shown: [Vec<Option<&'static str>>; 3],
    /// In a large drawing, the labels that are in view.
    labels: Vec<Option<Element>>,
    marks: Vec<Mark>,
    /// The frame, or else the node, that Tab reaches.
    focused: usize,
}

#[derive(Clone, Copy)]
enum Attribute {
    Selected,
    Preview,
    Mark,
}

impl Board {
    pub fn new(host: Element, drawing: Rc<Drawing>, name: &str) -> Self {
        let window = size_of_window(&host);
        set(
            &host,
            "data-many",
            (drawing.places.len() > Screen::MOST_LABELLED).then_some(""),
        );
        // Edges have a layer of their own, so a click does not paint them again.
        host.set_inner_html(&format!(
            r#"<svg class="edges" aria-hidden="true"><g>{}</g></svg><svg role="group" aria-label="{name}"><g>{}<g class="badges" aria-hidden="true"></g></g></svg>"#,
            drawing.edges, drawing.nodes
        ));
        let (nodes, frames) = (all(&host, ".node"), all(&host, ".frame"));
        set(
            &host,
            "data-crowded",
            (all(&host, ".pf").len() > MOST_LANDMARKS).then_some(""),
        );
        let mut board = Self {
            camera: Camera::new(drawing.size, window, frames.len() > 1),
            layers: all(&host, "svg > g"),
            badges: all(&host, ".badges").pop(),
            frames,
            traces: all(&host, ".traced"),
            shown: std::array::from_fn(|_| vec![None; nodes.len()]),
            labels: vec![None; nodes.len()],
            marks: Vec::new(),
            focused: 0,
            nodes,
            host,
            drawing,
        };
        board.set_tab_stop(if board.frames.is_empty() {
            board.nodes.len().saturating_sub(1)
        } else {
            0
        });
        board.look(|_| {});
        board
    }

    fn update(&mut self, attribute: Attribute, value: impl Fn(u32) -> Option<&'static str>) {
        let (name, otherwise) = match attribute {
            Attribute::Selected if self.frames.is_empty() => ("aria-checked", Some("false")),
            Attribute::Selected => ("data-selected", None),
            Attribute::Preview => ("data-preview", None),
            Attribute::Mark => ("data-mark", None),
        };
        for ((node, shown), &(label, _)) in self
            .nodes
            .iter()
            .zip(&mut self.shown[attribute as usize])
            .zip(&self.drawing.places)
        {
            let wanted = value(label);
            if std::mem::replace(shown, wanted) != wanted {
                set(node, name, wanted.or(otherwise));
            }
        }
    }

    pub fn select(&mut self, selection: &NumberSet, shares: impl FnOnce() -> Vec<Share>) {
        self.update(Attribute::Selected, |x| {
            selection.contains(x).then_some("true")
        });
        self.preview(None);
        let shares = if self.frames.is_empty() {
            Vec::new()
        } else {
            shares()
        };
        for frame in &self.frames {
            let checked = match frame
                .get_attribute("data-component")
                .and_then(|index| shares.get(index.parse::<usize>().ok()?))
            {
                Some(Share::Held) => "true",
                Some(Share::Split) => "mixed",
                _ => "false",
            };
            set(frame, "aria-checked", Some(checked));
        }
    }

    /// Shows what would change in going from one selection to another.
    pub fn preview(&mut self, change: Option<(&NumberSet, &NumberSet)>) {
        self.update(Attribute::Preview, |x| {
            match change.map(|(from, to)| (from.contains(x), to.contains(x))) {
                Some((false, true)) => Some("add"),
                Some((true, false)) => Some("remove"),
                _ => None,
            }
        });
    }

    /// Picks out the edges at x.
    pub fn trace_edges_at(&self, x: Option<u32>) {
        self.trace(
            0,
            x.map(|x| self.drawing.trace(|ends| x == ends.0 || x == ends.1)),
        );
    }

    pub fn trace_broken(&self, cover: Option<(u32, u32)>) {
        self.trace(
            1,
            cover.map(|cover| self.drawing.trace(|ends| ends == cover)),
        );
    }

    fn trace(&self, which: usize, path: Option<String>) {
        self.traces
            .get(which)
            .inspect(|trace| set(trace, "d", path.as_deref().filter(|path| !path.is_empty())));
    }

    pub fn mark(&mut self, mark_of: impl Fn(u32) -> Option<Mark>) {
        let marks: Vec<Mark> = self
            .drawing
            .places
            .iter()
            .filter_map(|place| mark_of(place.0))
            .collect();
        if marks != self.marks {
            self.update(Attribute::Mark, |x| mark_of(x).map(|mark| mark.1));
            self.marks = marks;
            self.draw_badges();
        }
    }

    fn draw_badges(&self) {
        let few = self.marks.len() <= 3;
        // A few badges keep their size when zoomed out, so that they can be found.
        let size = if few {
            (1.0 / self.camera.scale).max(1.0)
        } else {
            1.0
        };
        let badge = |&(x, kind, text): &Mark| {
            let (place, radius) = (
                self.drawing.places[self.drawing.index_of(x)?].1,
                self.drawing.node_radius,
            );
            let width = 8 + 7 * text.chars().count();
            (few || self.camera.scale >= LEGIBLE && self.camera.sees(place, 60.0)).then(|| format!(
                r#"<g data-mark="{kind}" transform="translate({} {}) scale({size})"><rect y="-10" width="{width}" height="15" rx="4"/><text x="{}" y="1.5">{text}</text></g>"#,
                place[0] + radius[0] - 7.0,
                place[1] - radius[1],
                width / 2
            ))
        };
        self.badges.iter().for_each(|badges| {
            badges.set_inner_html(&self.marks.iter().filter_map(badge).collect::<String>())
        });
    }

    /// Moves the camera.
    fn look(&mut self, change: impl FnOnce(&mut Camera)) {
        change(&mut self.camera);
        let camera = self.camera;
        let transform = format!(
            "translate({} {}) scale({})",
            camera.offset[0], camera.offset[1], camera.scale
        );
        self.layers
            .iter()
            .for_each(|layer| set(layer, "transform", Some(&transform)));
        // Zoomed out, lines and nodes keep a size on screen. It changes in steps, as a change restyles every node.
        let pixel = format!(
            "--pixel:{}px",
            (1.0 / camera.scale).log2().round().max(0.0).exp2()
        );
        if self.host.get_attribute("style").as_ref() != Some(&pixel) {
            set(&self.host, "style", Some(&pixel));
        }
        let _ = self
            .host
            .toggle_attribute_with_force("data-unlabelled", camera.scale < LEGIBLE);
        let _ = self
            .host
            .toggle_attribute_with_force("data-far", camera.scale < LEGIBLE / 2.0);
        let _ = self
            .host
            .toggle_attribute_with_force("data-zoomed", !camera.shows_all());
        if self.nodes.len() > Screen::MOST_LABELLED {
            self.label_nodes_in_view();
        }
        if !self.marks.is_empty() {
            self.draw_badges();
        }
    }

    fn label_nodes_in_view(&mut self) {
        for ((node, label), &(number, [x, y])) in self
            .nodes
            .iter()
            .zip(&mut self.labels)
            .zip(&self.drawing.places)
        {
            if self.camera.scale < LEGIBLE || !self.camera.sees([x, y], 60.0) {
                label.take().inspect(Element::remove);
            } else if label.is_none()
                && node
                    .insert_adjacent_html("afterend", &Screen::label(number, Point { x, y }))
                    .is_ok()
            {
                *label = node.next_element_sibling();
            }
        }
    }

    pub fn fit(&mut self) {
        self.look(Camera::fit);
    }

    pub fn zoom(&mut self, factor: f64) {
        self.look(|camera| camera.zoom(factor, camera.middle()));
    }
}

fn size_of_window(host: &Element) -> [f64; 2] {
    [host.client_width(), host.client_height()].map(|side| f64::from(side.max(1)))
}
