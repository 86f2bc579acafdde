//! The SVG elements that the exported file and the screen share.

use super::{DASHES, Tenths, colour};
use crate::geometry::{Point, Rect};
use crate::marks::{Overlay, Primitive, Role, Zone};
use crate::scene::{FONT, Node, Scene, Shape, Sketch};
use std::fmt::{self, Write};

/// From the middle of a line of text to its baseline, in font sizes.
pub(super) const BASELINE: f64 = 0.35;

pub(super) const FRAME_ROUNDING: f64 = 10.0;
const CAPTION_FONT: f64 = 12.0;

/// From five digits on, a label has this gap after each group of three.
const SHORTEST_GROUPED: usize = 5;
const DIGIT_GAP: &str = "2";

/// Displays the attributes of a `rect`: its position, its size and the radius of its corners.
pub(super) struct RectAttributes(pub Rect, pub f64);

impl fmt::Display for RectAttributes {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (corner, size) = (self.0.low(), self.0.half.times(2.0));
        let [x, y, width, height, rx] = [corner.x, corner.y, size.x, size.y, self.1].map(Tenths);
        write!(
            f,
            r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="{rx}""#
        )
    }
}

/// The path data of a polyline, or of a cubic curve.
pub(super) struct Path<'a> {
    pub points: &'a [Point],
    pub curved: bool,
}

impl<'a> Path<'a> {
    pub fn through(points: &'a [Point]) -> Self {
        Self {
            points,
            curved: false,
        }
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, point) in self.points.iter().enumerate() {
            let command = match index {
                0 => 'M',
                1 if self.curved => 'C',
                1 => 'L',
                _ => ' ',
            };
            write!(f, "{command}{} {}", Tenths(point.x), Tenths(point.y))?;
        }
        Ok(())
    }
}

impl Scene {
    pub(super) fn box_of(&self, node: &Node) -> RectAttributes {
        let rounding = match node.shape {
            Shape::Element => self.half.y,
            Shape::PseudoFrobenius => 3.0,
            Shape::Cell => 0.0,
        };
        RectAttributes(Rect::new(node.at, self.half), rounding)
    }

    /// The edges, with up to `batch` of one style in each path.
    pub(super) fn write_edges(&self, out: &mut String, batch: usize) -> fmt::Result {
        for style in std::iter::once(None).chain((0..self.legend.len()).map(Some)) {
            let edges: Vec<_> = self.edges.iter().filter(|e| e.style == style).collect();
            for edges in edges.chunks(batch) {
                out.push_str("<path d=\"");
                for edge in edges {
                    write!(out, "{}", edge.path())?;
                }
                writeln!(out, "\"{}/>", style.map(stroke).unwrap_or_default())?;
            }
        }
        Ok(())
    }
}

impl crate::scene::Edge {
    pub(super) fn path(&self) -> Path<'_> {
        Path {
            points: &self.points,
            curved: self.curved,
        }
    }
}

impl Sketch {
    /// The path data of its outline, and that of its rules.
    pub(super) fn paths(&self) -> (String, String) {
        let rules = self
            .rules
            .iter()
            .map(|ends| Path::through(ends).to_string());
        let outline = format!("{}Z", Path::through(&self.outline));
        (outline, rules.collect())
    }
}

/// The text of a node at this place, with further attributes.
pub(super) fn label(number: u32, at: Point, attributes: &str) -> String {
    let (x, y) = (Tenths(at.x), Tenths(at.y + BASELINE * FONT));
    let digits = number.to_string();
    let mut gaps = String::new();
    if digits.len() >= SHORTEST_GROUPED {
        let starts_group = |index: usize| index > 0 && (digits.len() - index).is_multiple_of(3);
        let gap = |index| if starts_group(index) { DIGIT_GAP } else { "0" };
        let list: Vec<_> = (0..digits.len()).map(gap).collect();
        gaps = format!(r#" dx="{}""#, list.join(" "));
    }
    format!(r#"<text x="{x}" y="{y}"{gaps}{attributes}>{digits}</text>"#)
}

/// The attributes for the covers of one generator.
pub(super) fn stroke(style: usize) -> String {
    let (colour, dashes) = (colour(style), dash_array(DASHES[style], 1.0));
    format!(r##" stroke="#{colour}" stroke-dasharray="{dashes}""##)
}

fn dash_array(dashes: &[u8], unit: f64) -> String {
    if dashes.is_empty() {
        return "none".into();
    }
    let length = |&dash: &u8| Tenths(f64::from(dash) * unit).to_string();
    dashes.iter().map(length).collect::<Vec<_>>().join(" ")
}

/// A mark. Its colour is the `color` of its group and its white has the class `paper`, so that
/// the explorer can change both. `unit` is the length of a pixel.
pub(super) fn write_overlay(out: &mut String, overlay: &Overlay, unit: f64) -> fmt::Result {
    const FILLED: &str = r#"fill="currentColor""#;
    let width = if overlay.role == Role::Unpaired {
        1.8
    } else {
        2.2
    };
    let line = format!(
        r#"fill="none" stroke="currentColor" stroke-width="{}" stroke-dasharray="{}""#,
        Tenths(width * unit),
        dash_array(overlay.role.dashes(), unit)
    );
    let (role, colour) = (overlay.role.name(), overlay.role.colour());
    write!(
        out,
        r##"<g class="{role}" color="#{colour}" stroke-linecap="round">"##
    )?;
    match &overlay.primitive {
        Primitive::Ring { rect, rounding } => {
            write!(out, "<rect {} {line}/>", RectAttributes(*rect, *rounding))?
        }
        Primitive::Curve(points) => {
            let path = Path {
                points,
                curved: true,
            };
            write!(out, r#"<path class="tie" d="{path}" {line}/>"#)?;
        }
        Primitive::Arrowhead(points) => {
            write!(
                out,
                r#"<path class="arrowhead" d="{}Z" {FILLED}/>"#,
                Path::through(points)
            )?;
        }
        Primitive::Sign { disc, strokes } => {
            write!(
                out,
                "<rect {} {FILLED}/>",
                RectAttributes(*disc, disc.half.x)
            )?;
            let path: String = strokes
                .iter()
                .map(|ends| Path::through(ends).to_string())
                .collect();
            let width = Tenths(1.7 * unit);
            write!(
                out,
                r#"<path class="paper" d="{path}" stroke="white" stroke-width="{width}"/>"#
            )?;
        }
        Primitive::Caption { rect, text } => {
            write!(
                out,
                "<rect {} {FILLED}/>",
                RectAttributes(*rect, 5.0 * unit)
            )?;
            write_caption(out, rect.centre, text, CAPTION_FONT * unit)?;
        }
    }
    writeln!(out, "</g>")
}

/// The name of a zone in its box. The explorer changes its colours as it does those of a mark.
pub(super) fn write_badge(out: &mut String, zone: Zone, badge: Rect) -> fmt::Result {
    let (key, colour, (letter, subscript)) = (zone.key(), zone.colour(), zone.name());
    let (x, y) = (Tenths(badge.centre.x), Tenths(badge.centre.y + 4.0));
    write!(out, r##"<g data-zone="{key}" color="#{colour}">"##)?;
    write!(
        out,
        r#"<rect {} fill="currentColor"/>"#,
        RectAttributes(badge, 4.0)
    )?;
    write!(
        out,
        r#"<text class="paper" x="{x}" y="{y}" font-size="{CAPTION_FONT}" fill="white">"#
    )?;
    write!(out, r#"<tspan font-style="italic">{letter}</tspan>"#)?;
    writeln!(
        out,
        r#"<tspan dy="2" font-size="9">{subscript}</tspan></text></g>"#
    )
}

fn write_caption(out: &mut String, at: Point, text: &str, font: f64) -> fmt::Result {
    let [x, y, font] = [at.x, at.y + BASELINE * font, font].map(Tenths);
    write!(
        out,
        r#"<text class="paper" x="{x}" y="{y}" font-size="{font}" fill="white">"#
    )?;
    for (index, piece) in text.split('$').enumerate() {
        if index % 2 == 0 {
            out.push_str(piece);
        } else {
            write!(out, r#"<tspan font-style="italic">{piece}</tspan>"#)?;
        }
    }
    write!(out, "</text>")
}
