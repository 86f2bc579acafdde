//! Standalone SVG, and the shapes that the screen shares with it.

use super::{DASHES, INK, LINE, SELECTED, Short, TINT, colour, safe_link, written};
use crate::scene::{FONT, Frame, Shape};
use crate::{Node, Point, Scene};
use antiatom::NumberSet;
use std::fmt::{self, Write};

impl Scene {
    /// An SVG document that needs no stylesheet, with `selection` filled in and `link` in a comment.
    pub fn svg(&self, selection: &NumberSet, link: &str) -> String {
        written(|out| {
            let (places, size) = self.legend_places();
            let (width, height) = (Short(size.x), Short(size.y));
            writeln!(out, "<!-- Open in Antiatom: {} -->", safe_link(link))?;
            write!(
                out,
                r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" "#
            )?;
            writeln!(
                out,
                r#"role="img" font-family="Helvetica, Arial, sans-serif" font-size="{FONT}" text-anchor="middle">"#
            )?;
            writeln!(out, "<title>{}</title>", self.title)?;
            for frame in &self.frames {
                writeln!(
                    out,
                    r##"<rect {} fill="#{TINT}" stroke="#{LINE}" stroke-width="0.6"/>"##,
                    frame.attributes()
                )?;
            }
            writeln!(
                out,
                r##"<g fill="none" stroke="#{LINE}" stroke-width="1.4" stroke-linejoin="round">"##
            )?;
            self.write_edges(out, 1)?;
            for (style, at) in places.iter().enumerate() {
                writeln!(
                    out,
                    r#"<path d="M{} {}h36"{}/>"#,
                    Short(at.x),
                    Short(at.y),
                    stroke(style)
                )?;
            }
            writeln!(out, "</g>")?;
            if !self.outline.is_empty() {
                writeln!(
                    out,
                    r##"<path d="{}Z" fill="#{TINT}" stroke="#{INK}"/>"##,
                    Path(&self.outline, false)
                )?;
            }
            for node in &self.nodes {
                let (fill, text) = if node.is_selected(selection) {
                    (SELECTED, "FFFFFF")
                } else {
                    ("FFFFFF", INK)
                };
                let line = if node.shape == Shape::PseudoFrobenius {
                    2.4
                } else {
                    1.0
                };
                let paint = format!(r##" fill="#{fill}" stroke="#{INK}" stroke-width="{line}""##);
                self.write_box(out, node, &paint)?;
                writeln!(
                    out,
                    "{}",
                    label(node.label, node.at, &format!(r##" fill="#{text}""##))
                )?;
            }
            let legend = places
                .iter()
                .map(|at| at.plus(Point::new(42.0, 4.5)))
                .zip(&self.legend);
            for (at, text) in legend.chain(
                self.note
                    .iter()
                    .map(|note| (Point::new(12.0, size.y - 8.0), note)),
            ) {
                writeln!(
                    out,
                    r##"<text x="{}" y="{}" text-anchor="start" fill="#{INK}">{text}</text>"##,
                    Short(at.x),
                    Short(at.y)
                )?;
            }
            writeln!(out, "</svg>")
        })
    }

    /// The edges, with up to `batch` of one style in each path.
    pub(super) fn write_edges(&self, out: &mut String, batch: usize) -> fmt::Result {
        for style in [None].into_iter().chain((0..self.legend.len()).map(Some)) {
            let edges: Vec<_> = self
                .edges
                .iter()
                .filter(|edge| edge.style == style)
                .collect();
            for edges in edges.chunks(batch) {
                out.push_str("<path d=\"");
                edges
                    .iter()
                    .try_for_each(|edge| write!(out, "{}", Path(&edge.points, edge.curved)))?;
                writeln!(out, "\"{}/>", style.map(stroke).unwrap_or_default())?;
            }
        }
        Ok(())
    }

    /// The box of a node, with further attributes.
    pub(super) fn write_box(&self, out: &mut String, node: &Node, attributes: &str) -> fmt::Result {
        let (at, half) = (node.at, self.half);
        let rounding = match node.shape {
            Shape::Element => half.y,
            Shape::PseudoFrobenius => 3.0,
            Shape::Cell => 0.0,
        };
        let [x, y, width, height, rx] = [
            at.x - half.x,
            at.y - half.y,
            2.0 * half.x,
            2.0 * half.y,
            rounding,
        ]
        .map(Short);
        write!(
            out,
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{rx}"{attributes}/>"#
        )
    }
}

/// The text of a node at this place, with further attributes.
pub(super) fn label(label: u32, at: Point, attributes: &str) -> String {
    format!(
        r#"<text x="{}" y="{}"{attributes}>{label}</text>"#,
        Short(at.x),
        Short(at.y + 0.35 * FONT)
    )
}

impl Frame {
    pub(super) fn attributes(&self) -> String {
        let [x, y, width, height] =
            [self.corner.x, self.corner.y, self.size.x, self.size.y].map(Short);
        format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="10""#)
    }
}

pub(super) fn stroke(style: usize) -> String {
    let dashes: Vec<_> = DASHES[style].iter().map(u8::to_string).collect();
    let dashes = if dashes.is_empty() {
        "none".into()
    } else {
        dashes.join(" ")
    };
    format!(
        r##" stroke="#{}" stroke-dasharray="{dashes}""##,
        colour(style)
    )
}

/// Path data for a polyline, or for a cubic curve.
pub(super) struct Path<'a>(pub &'a [Point], pub bool);

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let commands = ['M', if self.1 { 'C' } else { 'L' }]
            .into_iter()
            .chain(std::iter::repeat(' '));
        commands.zip(self.0).try_for_each(|(command, point)| {
            write!(f, "{command}{} {}", Short(point.x), Short(point.y))
        })
    }
}
