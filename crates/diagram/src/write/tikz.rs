//! TikZ with named nodes and a few styles, so that it can be edited by hand.

use super::{DASHES, INK, LINE, Page, SAMPLE, SELECTED, TINT, build_string, colour};
use crate::geometry::{Point, Rect};
use crate::marks::{Overlay, Primitive, Role};
use crate::scene::{Edge, Scene, Shape};
use antiatom::NumberSet;
use std::fmt::{self, Write};
use std::ops::RangeInclusive;

/// Pixels to a centimetre. It brings the labels to the size of `\small`.
const UNIT: f64 = 50.0;

/// The longest side in centimetres. TeX has no length over 575 cm.
const LONGEST: f64 = 400.0;

/// The widths in centimetres that a picture can be asked to fit.
pub const TIKZ_WIDTHS: RangeInclusive<f64> = 2.0..=LONGEST;

/// The room in which to lay out a figure that is to be `width` cm wide: that of an upright page.
pub fn tikz_room(width: f64) -> Point {
    Point::new(width, 1.4 * width).times(UNIT)
}

impl Scene {
    /// A `tikzpicture` that needs only `\usepackage{tikz}`, with `selection` filled in and `link` in a comment.
    pub fn tikz(&self, selection: &NumberSet, link: &str) -> String {
        self.tikz_within(selection, link, LONGEST)
    }

    /// [`Self::tikz`], shrunk if it would be more than `width` centimetres wide.
    pub fn tikz_within(&self, selection: &NumberSet, link: &str, width: f64) -> String {
        let picture = Picture::new(self, width);
        build_string(|out| picture.write(out, selection, link))
    }

    /// The width and height of [`Self::tikz_within`], in centimetres.
    pub fn tikz_size(&self, width: f64) -> Point {
        Picture::new(self, width).size()
    }
}

struct Picture<'a> {
    scene: &'a Scene,
    page: Page,
    /// At most 1.
    scale: f64,
}

impl<'a> Picture<'a> {
    fn new(scene: &'a Scene, width: f64) -> Self {
        let page = scene.page();
        let width = width.max(*TIKZ_WIDTHS.start()).min(LONGEST);
        let scale = (width * UNIT / page.size.x).min(LONGEST * UNIT / page.size.y);
        Self {
            scene,
            page,
            scale: scale.min(1.0),
        }
    }

    fn centimetres(&self, pixels: f64) -> f64 {
        pixels * self.scale / UNIT
    }

    fn size(&self) -> Point {
        self.page.size.map(|side| self.centimetres(side))
    }

    fn at(&self, point: Point) -> String {
        let x = self.centimetres(point.x);
        let y = self.centimetres(self.page.size.y - point.y);
        format!("({x:.2},{y:.2})")
    }

    fn rectangle(&self, rect: Rect) -> String {
        format!("{} rectangle {}", self.at(rect.low()), self.at(rect.high()))
    }

    fn polygon(&self, corners: &[Point]) -> String {
        const CORNERS_PER_LINE: usize = 6;
        let corners: Vec<_> = corners.iter().map(|&point| self.at(point)).collect();
        let lines = corners.chunks(CORNERS_PER_LINE);
        let lines: Vec<_> = lines.map(|line| line.join(" -- ")).collect();
        format!("{} -- cycle", lines.join("\n    -- "))
    }

    fn write(&self, out: &mut String, selection: &NumberSet, link: &str) -> fmt::Result {
        let scene = self.scene;
        let Point { x, y } = self.size();
        scene.heading(out, "%", link)?;
        writeln!(out, "% Size: {x:.1} cm by {y:.1} cm.")?;
        writeln!(out, "% Needs \\usepackage{{tikz}}.")?;
        writeln!(out, "\\begin{{tikzpicture}}[")?;
        self.write_styles(out)?;
        writeln!(out, "]")?;
        // Rounded down, so that it is never more than the width asked for.
        let [x, y] = [x, y].map(|side| (100.0 * side).floor() / 100.0);
        writeln!(out, "  \\useasboundingbox (0,0) rectangle ({x:.2},{y:.2});")?;
        for frame in &scene.frames {
            let rectangle = self.rectangle(frame.rect());
            writeln!(out, "  \\draw[region, rounded corners] {rectangle};")?;
        }
        if !scene.outline.is_empty() {
            writeln!(out, "  \\draw[region] {};", self.polygon(&scene.outline))?;
        }
        self.write_sheet(out)?;
        self.write_nodes(out, selection)?;
        for edge in &scene.edges {
            self.write_edge(out, edge)?;
        }
        if scene.edges_pass_behind {
            writeln!(
                out,
                "  % The nodes again, over the edges that pass behind them."
            )?;
            self.write_nodes(out, selection)?;
        }
        for overlay in &scene.overlays {
            self.write_overlay(out, overlay)?;
        }
        for (zone, badge) in scene.badges() {
            let (colour, (letter, subscript)) = (rgb(zone.colour()), zone.name());
            let at = self.at(badge.centre);
            writeln!(
                out,
                "  \\node[zone, fill={colour}] at {at} {{${letter}_{{{subscript}}}$}};"
            )?;
        }
        self.write_legend(out)?;
        // Without the comment sign, the end of the file would add a space to the width.
        writeln!(out, "\\end{{tikzpicture}}%")
    }

    fn write_styles(&self, out: &mut String) -> fmt::Result {
        let scene = self.scene;
        let mut style = |name: &str, keys: String| writeln!(out, "  {name}/.style={{{keys}}},");
        if self.scale < 1.0 {
            style("every node", format!("scale={:.4}", self.scale))?;
        }
        let Point { x, y } = scene.half.times(2.0 / UNIT);
        let size = format!("minimum width={x:.2}cm, minimum height={y:.2}cm");
        let paint = format!("draw={}, fill=white", rgb(INK));
        style(
            "cell",
            format!("{paint}, inner sep=0pt, font=\\footnotesize, {size}"),
        )?;
        let rounding = self.centimetres(scene.half.y - 0.5).max(0.0);
        style("element", format!("cell, rounded corners={rounding:.2}cm"))?;
        style(
            "pseudo-Frobenius",
            "cell, very thick, rounded corners=1.5pt".into(),
        )?;
        style("selected", format!("fill={}, text=white", rgb(SELECTED)))?;
        style("region", format!("draw={}, fill={}", rgb(LINE), rgb(TINT)))?;
        let weight = if scene.is_dense() {
            "very thin"
        } else {
            "semithick"
        };
        style(
            "link",
            format!("draw={}, {weight}, line join=round", rgb(LINE)),
        )?;
        for (index, name) in scene.legend.iter().enumerate() {
            let dashes = dash_pattern(DASHES[index]);
            style(name, format!("draw={}, {dashes}", rgb(colour(index))))?;
        }
        if !scene.sketches.is_empty() {
            style(
                "partition",
                format!("draw={}, fill={}", rgb(INK), rgb(TINT)),
            )?;
            style("rule", format!("draw={}, very thin", rgb(INK)))?;
            style(
                "caption",
                "right, inner sep=0pt, font=\\footnotesize".into(),
            )?;
        }
        if !scene.zones.is_empty() {
            style(
                "zone",
                "text=white, font=\\tiny, inner sep=1pt, rounded corners=2pt".into(),
            )?;
        }
        for role in Role::ALL {
            if scene.overlays.iter().any(|overlay| overlay.role == role) {
                let (colour, dashes) = (rgb(role.colour()), dash_pattern(role.dashes()));
                style(
                    role.name(),
                    format!("color={colour}, thick, line cap=round, {dashes}"),
                )?;
            }
        }
        Ok(())
    }

    fn write_sheet(&self, out: &mut String) -> fmt::Result {
        for sketch in &self.scene.sketches {
            writeln!(
                out,
                "  \\draw[partition] {};",
                self.polygon(&sketch.outline)
            )?;
            if !sketch.rules.is_empty() {
                out.push_str("  \\draw[rule]");
                for &[from, to] in &sketch.rules {
                    write!(out, " {} -- {}", self.at(from), self.at(to))?;
                }
                writeln!(out, ";")?;
            }
        }
        for (start, text) in &self.scene.captions {
            writeln!(out, "  \\node[caption] at {} {{{text}}};", self.at(*start))?;
        }
        Ok(())
    }

    fn write_nodes(&self, out: &mut String, selection: &NumberSet) -> fmt::Result {
        for (name, node) in self.scene.named_nodes() {
            let shape = match node.shape {
                Shape::Element => "element",
                Shape::PseudoFrobenius => "pseudo-Frobenius",
                Shape::Cell => "cell",
            };
            let fill = if node.is_selected(selection) {
                ", selected"
            } else {
                ""
            };
            let (at, label) = (self.at(node.at), node.label);
            writeln!(out, "  \\node[{shape}{fill}] ({name}) at {at} {{{label}}};")?;
        }
        Ok(())
    }

    fn write_edge(&self, out: &mut String, edge: &Edge) -> fmt::Result {
        let inner = &edge.points[1..edge.points.len() - 1];
        let inner: Vec<_> = inner.iter().map(|&point| self.at(point)).collect();
        let way = match &inner[..] {
            [] => "--".into(),
            _ if edge.curved => format!(".. controls {} ..", inner.join(" and ")),
            _ => format!("-- {} --", inner.join(" -- ")),
        };
        let style = match edge.style {
            Some(index) => format!("link, {}", self.scene.legend[index]),
            None => "link".into(),
        };
        let (from, to) = edge.ends;
        writeln!(out, "  \\draw[{style}] (n{from}) {way} (n{to});")
    }

    fn write_overlay(&self, out: &mut String, overlay: &Overlay) -> fmt::Result {
        let role = overlay.role.name();
        let rounded = |radius| format!("rounded corners={:.2}cm", self.centimetres(radius));
        match &overlay.primitive {
            Primitive::Ring { rect, rounding } => {
                let (corners, rectangle) = (rounded(rounding - 0.5), self.rectangle(*rect));
                writeln!(out, "  \\draw[{role}, {corners}] {rectangle};")
            }
            Primitive::Curve(points) => {
                let [from, first, second, to] = points.map(|point| self.at(point));
                writeln!(
                    out,
                    "  \\draw[{role}] {from} .. controls {first} and {second} .. {to};"
                )
            }
            Primitive::Arrowhead(corners) => {
                writeln!(out, "  \\fill[{role}] {};", self.polygon(corners))
            }
            Primitive::Sign { disc, strokes } => {
                let (centre, radius) = (self.at(disc.centre), self.centimetres(disc.half.x));
                writeln!(out, "  \\fill[{role}] {centre} circle ({radius:.2});")?;
                for ends in strokes {
                    let [from, to] = ends.map(|point| self.at(point));
                    writeln!(
                        out,
                        "  \\draw[white, thick, line cap=round] {from} -- {to};"
                    )?;
                }
                Ok(())
            }
            Primitive::Caption { rect, text } => {
                writeln!(
                    out,
                    "  \\fill[{role}, {}] {};",
                    rounded(5.0),
                    self.rectangle(*rect)
                )?;
                let (at, text) = (self.at(rect.centre), text.replace('−', "$-$"));
                writeln!(out, "  \\node[white, font=\\tiny] at {at} {{{text}}};")
            }
        }
    }

    fn write_legend(&self, out: &mut String) -> fmt::Result {
        const TEXT: &str = "right, font=\\footnotesize";
        let length = self.centimetres(SAMPLE);
        for (&start, name) in self.page.legend.iter().zip(&self.scene.legend) {
            let line = format!("{} -- ++({length:.2},0)", self.at(start));
            writeln!(
                out,
                "  \\draw[link, {name}] {line} node[{TEXT}] {{{name}}};"
            )?;
        }
        if let Some(note) = &self.scene.note {
            writeln!(
                out,
                "  \\node[{TEXT}] at {} {{{note}}};",
                self.at(self.page.note)
            )?;
        }
        Ok(())
    }
}

fn rgb(hex: &str) -> String {
    let part = |at: usize| u8::from_str_radix(&hex[at..at + 2], 16).expect("colours are in hex");
    let [red, green, blue] = [0, 2, 4].map(part);
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// A pixel is about half a point here.
fn dash_pattern(dashes: &[u8]) -> String {
    let step = |pair: &[u8]| {
        let [on, off] = [pair[0], pair[1]].map(|pixels| 0.5 * f64::from(pixels));
        format!("on {on}pt off {off}pt")
    };
    let steps: Vec<_> = dashes.chunks(2).map(step).collect();
    format!("dash pattern={}", steps.join(" "))
}
