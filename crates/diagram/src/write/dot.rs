//! DOT that Graphviz draws with our geometry, or lays out anew once one line is removed.

use super::{INK, LINE, SELECTED, Short, colour, written};
use crate::scene::{FONT, Shape};
use crate::{Point, Scene};
use antiatom::NumberSet;
use std::fmt::Write;

impl Scene {
    /// A Graphviz graph, with `selection` filled in and `link` in a comment.
    pub fn dot(&self, selection: &NumberSet, link: &str) -> String {
        let at = |point: &Point| format!("{},{}", Short(point.x), Short(self.size.y - point.y));
        // Graphviz takes only cubic splines: a corner is a point given three times.
        let spline = |points: &[Point]| {
            points.windows(2).fold(at(&points[0]), |way, pair| {
                format!("{way} {0} {1} {1}", at(&pair[0]), at(&pair[1]))
            })
        };
        written(|out| {
            self.heading(out, "//", link)?;
            writeln!(
                out,
                "graph antiatom {{\n  layout=nop2; // Remove this line to let Graphviz place the nodes."
            )?;
            writeln!(
                out,
                "  rankdir=BT; outputorder=edgesfirst; fontname=Helvetica; fontsize={FONT};"
            )?;
            if let Some(note) = &self.note {
                writeln!(out, "  label=\"{note}\";")?;
            }
            write!(
                out,
                "  node [shape=box, style=filled, fillcolor=white, color=\"#{INK}\", fontname=Helvetica, fontsize={FONT},"
            )?;
            writeln!(
                out,
                " fixedsize=true, width={:.3}, height={:.3}];",
                self.half.x / 36.0,
                self.half.y / 36.0
            )?;
            writeln!(out, "  edge [color=\"#{LINE}\"];")?;
            for (name, node) in self.named_nodes() {
                let shape = match node.shape {
                    Shape::Element => ", style=\"filled,rounded\"",
                    Shape::PseudoFrobenius => ", penwidth=2.4",
                    Shape::Cell => "",
                };
                let fill = if node.is_selected(selection) {
                    format!(", fillcolor=\"#{SELECTED}\", fontcolor=white")
                } else {
                    String::new()
                };
                writeln!(
                    out,
                    "  {name} [label={}, pos=\"{}\"{shape}{fill}];",
                    node.label,
                    at(&node.at)
                )?;
            }
            let paint = |style: usize| {
                format!(
                    ", color=\"#{}\", style={}",
                    colour(style),
                    ["solid", "dashed", "dotted", "bold"][style % 4]
                )
            };
            for edge in &self.edges {
                let way = if edge.curved {
                    edge.points.iter().map(at).collect::<Vec<_>>().join(" ")
                } else {
                    spline(&edge.points)
                };
                writeln!(
                    out,
                    "  n{} -- n{} [pos=\"{way}\"{}];",
                    edge.ends.0,
                    edge.ends.1,
                    edge.style.map(paint).unwrap_or_default()
                )?;
            }
            for (style, (place, text)) in
                self.legend_places().0.iter().zip(&self.legend).enumerate()
            {
                let width = 8.0 * text.len() as f64 + 8.0;
                writeln!(
                    out,
                    "  from{style} [shape=point, width=0, height=0, pos=\"{}\"];",
                    at(place)
                )?;
                let middle = at(&place.plus(Point::new(36.0 + width / 2.0, 0.0)));
                writeln!(
                    out,
                    "  key{style} [shape=plaintext, label=\"{text}\", width={:.2}, height=0.25, pos=\"{middle}\"];",
                    width / 72.0
                )?;
                writeln!(
                    out,
                    "  from{style} -- key{style} [pos=\"{}\"{}];",
                    spline(&[*place, place.plus(Point::new(36.0, 0.0))]),
                    paint(style)
                )?;
            }
            if let [first, .., last] = &self.outline[..] {
                writeln!(
                    out,
                    "  node [shape=point, width=0, height=0];\n  first [pos=\"{}\"];\n  last [pos=\"{}\"];",
                    at(first),
                    at(last)
                )?;
                // Graphviz reads no quoted string over 16 kB, so the outline comes in pieces.
                for start in (0..self.outline.len() - 1).step_by(100) {
                    writeln!(
                        out,
                        "  first -- last [pos=\"{}\"];",
                        spline(&self.outline[start..self.outline.len().min(start + 101)])
                    )?;
                }
                writeln!(
                    out,
                    "  last -- first [pos=\"{}\"];",
                    spline(&[*last, *first])
                )?;
            }
            writeln!(out, "}}")
        })
    }
}
