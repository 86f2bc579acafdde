//! TikZ with named nodes and a few styles, so that it can be edited by hand.

use super::{DASHES, INK, LINE, SELECTED, TINT, colour, written};
use crate::scene::Shape;
use crate::{Point, Scene};
use antiatom::NumberSet;
use std::fmt::Write;

/// Pixels to a centimetre. It brings the labels to the size of `\small`.
const UNIT: f64 = 50.0;

/// The longest side in centimetres. TeX has no length over 575 cm.
const LONGEST: f64 = 400.0;

fn rgb(hex: &str) -> String {
    let part = |at: usize| u8::from_str_radix(&hex[at..at + 2], 16).unwrap_or(0);
    format!(
        "{{rgb,255:red,{};green,{};blue,{}}}",
        part(0),
        part(2),
        part(4)
    )
}

impl Scene {
    /// A `tikzpicture` that needs only `\usepackage{tikz}`, with `selection` filled in and `link` in a comment.
    pub fn tikz(&self, selection: &NumberSet, link: &str) -> String {
        let (places, size) = self.legend_places();
        let shrink = (size.x.max(size.y) / UNIT / LONGEST).max(1.0);
        let at = |point: Point| {
            format!(
                "({:.2},{:.2})",
                point.x / UNIT / shrink,
                (size.y - point.y) / UNIT / shrink
            )
        };
        let (width, height) = (2.0 * self.half.x / UNIT, 2.0 * self.half.y / UNIT);
        written(|out| {
            self.heading(out, "%", link)?;
            writeln!(
                out,
                "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}["
            )?;
            if shrink > 1.0 {
                writeln!(out, "  every node/.style={{scale={:.4}}},", 1.0 / shrink)?;
            }
            write!(
                out,
                "  cell/.style={{draw={}, fill=white, inner sep=0pt, font=\\footnotesize,",
                rgb(INK)
            )?;
            writeln!(
                out,
                " minimum width={width:.2}cm, minimum height={height:.2}cm}},"
            )?;
            writeln!(
                out,
                "  element/.style={{cell, rounded corners={:.2}cm}},",
                height / 2.0 - 0.01
            )?;
            writeln!(
                out,
                "  pseudo-Frobenius/.style={{cell, very thick, rounded corners=1.5pt}},"
            )?;
            writeln!(
                out,
                "  selected/.style={{fill={}, text=white}},",
                rgb(SELECTED)
            )?;
            writeln!(
                out,
                "  region/.style={{draw={}, fill={}}},",
                rgb(LINE),
                rgb(TINT)
            )?;
            writeln!(
                out,
                "  link/.style={{draw={}, semithick, line join=round}},",
                rgb(LINE)
            )?;
            for (style, text) in self.legend.iter().enumerate() {
                let dashes = DASHES[style].chunks(2).map(|pair| {
                    format!(
                        "on {}pt off {}pt",
                        0.5 * f64::from(pair[0]),
                        0.5 * f64::from(pair[1])
                    )
                });
                writeln!(
                    out,
                    "  {text}/.style={{draw={}, dash pattern={}}},",
                    rgb(colour(style)),
                    dashes.collect::<Vec<_>>().join(" ")
                )?;
            }
            writeln!(out, "]")?;
            for frame in &self.frames {
                writeln!(
                    out,
                    "  \\draw[region, rounded corners] {} rectangle {};",
                    at(frame.corner),
                    at(frame.corner.plus(frame.size))
                )?;
            }
            if !self.outline.is_empty() {
                let corners: Vec<_> = self.outline.iter().map(|&point| at(point)).collect();
                writeln!(
                    out,
                    "  \\draw[region] {} -- cycle;",
                    corners
                        .chunks(6)
                        .map(|line| line.join(" -- "))
                        .collect::<Vec<_>>()
                        .join("\n    -- ")
                )?;
            }
            for (name, node) in self.named_nodes() {
                let shape = match node.shape {
                    Shape::Element => "element",
                    Shape::PseudoFrobenius => "pseudo-Frobenius",
                    Shape::Cell => "cell",
                };
                let selected = if node.is_selected(selection) {
                    ", selected"
                } else {
                    ""
                };
                writeln!(
                    out,
                    "  \\node[{shape}{selected}] ({name}) at {} {{{}}};",
                    at(node.at),
                    node.label
                )?;
            }
            for edge in &self.edges {
                let inner: Vec<_> = edge.points[1..edge.points.len() - 1]
                    .iter()
                    .map(|&point| at(point))
                    .collect();
                let way = match edge.curved {
                    true => format!(".. controls {} ..", inner.join(" and ")),
                    false => inner
                        .iter()
                        .fold("--".to_owned(), |way, bend| format!("{way} {bend} --")),
                };
                let style = edge
                    .style
                    .map(|style| format!(", {}", self.legend[style]))
                    .unwrap_or_default();
                writeln!(
                    out,
                    "  \\draw[link{style}] (n{}) {way} (n{});",
                    edge.ends.0, edge.ends.1
                )?;
            }
            for (&place, text) in places.iter().zip(&self.legend) {
                writeln!(
                    out,
                    "  \\draw[link, {text}] {} -- ++(0.7,0) node[right, font=\\footnotesize] {{{text}}};",
                    at(place)
                )?;
            }
            if let Some(note) = &self.note {
                writeln!(
                    out,
                    "  \\node[right, font=\\footnotesize] at {} {{{note}}};",
                    at(Point::new(6.0, size.y - 11.0))
                )?;
            }
            writeln!(out, "\\end{{tikzpicture}}")
        })
    }
}
