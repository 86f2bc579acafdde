//! SVG fragments for the explorer, which styles them and keeps their states up to date.

#![allow(missing_docs)]

use super::build_string;
use super::shapes::{
    FRAME_ROUNDING, Path, RectAttributes, label, stroke, write_badge, write_overlay,
};
use crate::geometry::{Point, Rect};
use crate::marks::{Canvas, Overlay, Reasons, Zone};
use crate::scene::{Frame, Node, Scene, Shape, Sketch};
use antiatom::notation::abridged;
use serde::{Deserialize, Serialize};
use std::fmt::{self, Write};

/// Edges are batched into paths of this many. Fewer DOM elements keep the page quick, but shorter
/// paths let the browser skip those out of view.
const EDGES_PER_PATH: usize = 32;

/// The gap between a node and its keyboard focus ring, which lies outside the ring of a mark.
const FOCUS_GAP: f64 = 7.0;

/// A scene as SVG markup. It holds only numbers and fixed words, never the user's text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub size: Point,
    /// Half the size of a node.
    pub half: Point,
    /// In the order of the markup; in a graph, by increasing label.
    pub places: Vec<Place>,
    /// The layer below, which no click changes.
    pub edges: String,
    pub nodes: String,
    /// For each entry, a sample line and its text.
    pub legend: Vec<(String, String)>,
    pub note: Option<String>,
    pub is_dense: bool,
    /// Whether its nodes or frames can be selected.
    pub has_choices: bool,
    /// The path data of all edges, and for each edge its ends and where its data ends.
    paths: String,
    path_ends: Vec<((u32, u32), usize)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub label: u32,
    pub at: Point,
    pub is_square: bool,
}

impl Screen {
    /// With more nodes than this, each is a bare box, and the explorer labels those in view.
    pub const MAX_LABELLED: usize = 400;

    pub fn label(place: &Place) -> String {
        label(place.label, place.at, r#" aria-hidden="true""#)
    }

    /// The index of a node in `places`. It does not work for a Young diagram, whose labels repeat.
    pub fn index_of(&self, label: u32) -> Option<usize> {
        let found = self.places.binary_search_by_key(&label, |each| each.label);
        found.ok()
    }

    /// The path data of the edges at x.
    pub fn edges_at(&self, x: u32) -> String {
        let mut data = String::new();
        let mut start = 0;
        for &((lower, upper), end) in &self.path_ends {
            if lower == x || upper == x {
                data += &self.paths[start..end];
            }
            start = end;
        }
        data
    }

    /// A ring in the shape of the node.
    pub fn focus_ring(&self, place: &Place, unit: f64) -> String {
        let rect = Rect::new(place.at, self.half).grown(FOCUS_GAP * unit);
        let rounding = if place.is_square {
            FOCUS_GAP * unit
        } else {
            rect.half.y
        };
        format!("<rect {}/>", RectAttributes(rect, rounding))
    }

    /// The name of the node's zone, on its corner.
    pub fn badge(&self, place: &Place, zone: Zone) -> String {
        build_string(|out| write_badge(out, zone, zone.badge(Rect::new(place.at, self.half))))
    }

    /// The marks, for a viewport with these corners. `unit` is the length of one screen pixel.
    pub fn marks(&self, reasons: &Reasons, window: [Point; 2], unit: f64) -> String {
        if reasons.marks.is_empty() {
            return String::new();
        }
        let is_square = |x| self.index_of(x).is_some_and(|i| self.places[i].is_square);
        let canvas = Canvas {
            nodes: self.places.iter().map(|p| (p.label, p.at)).collect(),
            is_square: &is_square,
            half: self.half,
            window: Rect::between(window[0], window[1]),
            unit,
        };
        let overlay = canvas.draw(reasons);
        build_string(|out| {
            overlay
                .iter()
                .try_for_each(|overlay| write_overlay(out, overlay, unit))
        })
    }
}

impl Scene {
    #[doc(hidden)]
    pub fn screen(&self) -> Screen {
        let sample = |(style, text): (usize, &String)| {
            let line = format!(r#"<path d="M0 5h40"{}/>"#, stroke(style));
            (line, text.clone())
        };
        let mut screen = Screen {
            size: self.size,
            half: self.half,
            places: self.nodes.iter().map(place_of).collect(),
            nodes: build_string(|out| self.write_upper_layer(out)),
            legend: self.legend.iter().enumerate().map(sample).collect(),
            note: self.note.clone(),
            is_dense: self.is_dense(),
            has_choices: self.nodes.iter().any(|node| node.shape != Shape::Cell),
            ..Screen::default()
        };
        if self.frames.is_empty() {
            screen.edges = build_string(|out| self.write_edges(out, EDGES_PER_PATH));
        }
        for edge in &self.edges {
            screen.paths += &edge.path().to_string();
            screen.path_ends.push((edge.ends, screen.paths.len()));
        }
        screen
    }

    fn write_upper_layer(&self, out: &mut String) -> fmt::Result {
        // Frames would hide edges that were in the layer below.
        if !self.frames.is_empty() {
            for frame in &self.frames {
                write_frame(out, frame)?;
            }
            out.push_str(r#"<g class="edges">"#);
            self.write_edges(out, EDGES_PER_PATH)?;
            out.push_str("</g>");
        }
        if !self.outline.is_empty() {
            let path = Path::through(&self.outline);
            write!(out, r#"<path class="outline" d="{path}Z"/>"#)?;
        }
        out.push_str(r#"<path class="traced"/>"#);
        for node in &self.nodes {
            let (attributes, placed) = (self.attributes_of(node), self.box_of(node));
            if self.nodes.len() > Screen::MAX_LABELLED {
                write!(out, "<rect {attributes} {placed}/>")?;
            } else {
                let label = Screen::label(&place_of(node));
                write!(out, "<g {attributes}><rect {placed}/>{label}</g>")?;
            }
        }
        Ok(())
    }

    fn attributes_of(&self, node: &Node) -> String {
        let x = node.label;
        let checkbox = format!(r#"data-element="{x}" role="checkbox" aria-checked="false""#);
        let own = match node.shape {
            Shape::Cell => r#"class="cell""#.into(),
            _ if !self.frames.is_empty() => format!(r#"class="node pf" data-vertex="{x}""#),
            Shape::Element => format!(r#"class="node" {checkbox} aria-label="{x}""#),
            Shape::PseudoFrobenius => {
                format!(r#"class="node pf" {checkbox} aria-label="{x}, pseudo-Frobenius""#)
            }
        };
        format!(r#"{own} data-n="{x}""#)
    }
}

impl Sketch {
    /// A whole `svg` element of this width and height.
    pub(crate) fn thumbnail(&self, side: f64) -> String {
        let (outline, rules) = self.paths();
        let paths =
            format!(r#"<path class="outline" d="{outline}"/><path class="rules" d="{rules}"/>"#);
        format!(r#"<svg viewBox="0 0 {side} {side}" aria-hidden="true">{paths}</svg>"#)
    }
}

fn place_of(node: &Node) -> Place {
    Place {
        label: node.label,
        at: node.at,
        is_square: node.shape != Shape::Element,
    }
}

/// A frame, and after it the marks that show while it is split.
fn write_frame(out: &mut String, frame: &Frame) -> fmt::Result {
    let name = abridged(frame.vertices.iter().copied(), 6);
    let placed = RectAttributes(frame.rect(), FRAME_ROUNDING);
    write!(
        out,
        r#"<rect class="frame" data-component="{}" "#,
        frame.component
    )?;
    write!(
        out,
        r#"role="checkbox" aria-checked="false" tabindex="-1" "#
    )?;
    write!(out, r#"aria-label="Component with {name}" {placed}/>"#)?;
    out.push_str(r#"<g class="marks split" aria-hidden="true">"#);
    for overlay in Overlay::split(frame.rect()) {
        write_overlay(out, &overlay, 1.0)?;
    }
    write!(out, "</g>")
}
