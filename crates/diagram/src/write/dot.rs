//! DOT that Graphviz draws with our geometry, or lays out anew once one line is removed.

use super::{INK, LETTER, LINE, SAMPLE, SELECTED, TINT, Tenths, build_string, colour};
use crate::geometry::Point;
use crate::marks::{Role, Zone};
use crate::scene::{FONT, Node, Scene, Shape};
use antiatom::NumberSet;
use std::fmt::{self, Write};

/// Graphviz places things in points, but sizes them in inches.
const INCH: f64 = 72.0;

/// Graphviz reads no quoted string over 16 kB, so an outline comes in pieces with this many sides.
const SIDES_PER_PIECE: usize = 100;

const INVISIBLE: &str = "shape=point, width=0, height=0";

impl Scene {
    /// A Graphviz graph, with `selection` filled in and `link` in a comment.
    pub fn dot(&self, selection: &NumberSet, link: &str) -> String {
        let graph = Graph(self);
        build_string(|out| {
            self.heading(out, "//", link)?;
            writeln!(out, "graph antiatom {{")?;
            graph.write_defaults(out)?;
            for (index, (name, node)) in self.named_nodes().enumerate() {
                graph.write_node(out, &name, node, node.is_selected(selection))?;
                graph.write_mark(out, node, self.zones.get(index))?;
                writeln!(out, "];")?;
            }
            graph.write_components(out)?;
            graph.write_edges(out)?;
            graph.write_connectors(out)?;
            graph.write_legend(out)?;
            graph.write_outline(out)?;
            writeln!(out, "}}")
        })
    }
}

struct Graph<'a>(&'a Scene);

impl Graph<'_> {
    fn at(&self, point: Point) -> String {
        format!("{},{}", Tenths(point.x), Tenths(self.0.size.y - point.y))
    }

    /// Graphviz takes only cubic splines: a corner is a point given three times.
    fn polyline(&self, points: &[Point]) -> String {
        let mut way = self.at(points[0]);
        for side in points.windows(2) {
            let (from, to) = (self.at(side[0]), self.at(side[1]));
            way += &format!(" {from} {to} {to}");
        }
        way
    }

    fn write_defaults(&self, out: &mut String) -> fmt::Result {
        let font = format!("fontname=Helvetica, fontsize={FONT}");
        writeln!(
            out,
            "  layout=nop2; // Remove this line to let Graphviz place the nodes."
        )?;
        writeln!(out, "  graph [rankdir=BT, outputorder=edgesfirst, {font}];")?;
        if let Some(note) = &self.0.note {
            writeln!(out, "  label=\"{note}\";")?;
        }
        let Point { x, y } = self.0.half.times(2.0 / INCH);
        let paint = format!("style=filled, fillcolor=white, color=\"#{INK}\"");
        let size = format!("fixedsize=true, width={x:.3}, height={y:.3}");
        writeln!(out, "  node [shape=box, {paint}, {font}, {size}];")?;
        writeln!(out, "  edge [color=\"#{LINE}\"];")
    }

    /// It leaves the list of attributes open.
    fn write_node(&self, out: &mut String, name: &str, node: &Node, selected: bool) -> fmt::Result {
        write!(
            out,
            "  {name} [label={}, pos=\"{}\"",
            node.label,
            self.at(node.at)
        )?;
        out.push_str(match node.shape {
            Shape::Element => ", style=\"filled,rounded\"",
            Shape::PseudoFrobenius => ", penwidth=2.4",
            Shape::Cell => "",
        });
        if selected {
            write!(out, ", fillcolor=\"#{SELECTED}\", fontcolor=white")?;
        }
        Ok(())
    }

    /// The attributes for a node's zone, or for its role in the verdict.
    fn write_mark(&self, out: &mut String, node: &Node, zone: Option<&Zone>) -> fmt::Result {
        let mut marks = self.0.reasons.marks.iter();
        let mark = marks.find(|mark| mark.element == node.label && node.shape != Shape::Cell);
        let (name, colour) = match (zone, mark) {
            (Some(zone), _) => (<[_; 2]>::from(zone.name()).concat(), zone.colour()),
            (_, Some(mark)) => (mark.role.name().into(), mark.role.colour()),
            _ => return Ok(()),
        };
        write!(out, ", peripheries=2, color=\"#{colour}\"")?;
        // Graphviz writes an outside label in the colour of the node's own, so it is given one.
        write!(out, ", xlabel=<<font color=\"#{colour}\">{name}</font>>")
    }

    /// Each component of GPF(S) is a cluster.
    fn write_components(&self, out: &mut String) -> fmt::Result {
        for frame in &self.0.frames {
            let (low, high) = (frame.rect().low(), frame.rect().high());
            let corners = [Point::new(low.x, high.y), Point::new(high.x, low.y)];
            let bounds = corners.map(|corner| self.at(corner)).join(",");
            let (line, colour) = match frame.is_split {
                true => (",dotted,bold", Role::Unpaired.colour()),
                false => ("", LINE),
            };
            let paint = format!(
                "style=\"filled,rounded{line}\", color=\"#{colour}\", fillcolor=\"#{TINT}\""
            );
            writeln!(out, "  subgraph cluster_{} {{", frame.component)?;
            writeln!(out, "    graph [bb=\"{bounds}\", label=\"\", {paint}];")?;
            for vertex in &frame.vertices {
                writeln!(out, "    n{vertex};")?;
            }
            writeln!(out, "  }}")?;
        }
        Ok(())
    }

    fn write_edges(&self, out: &mut String) -> fmt::Result {
        for edge in &self.0.edges {
            let way = if edge.curved {
                let controls: Vec<_> = edge.points.iter().map(|&point| self.at(point)).collect();
                controls.join(" ")
            } else {
                self.polyline(&edge.points)
            };
            let paint = edge.style.map(paint).unwrap_or_default();
            let (from, to) = edge.ends;
            writeln!(out, "  n{from} -- n{to} [pos=\"{way}\"{paint}];")?;
        }
        Ok(())
    }

    fn write_connectors(&self, out: &mut String) -> fmt::Result {
        let is_drawn =
            |x| (self.0.nodes.iter()).any(|node| node.label == x && node.shape != Shape::Cell);
        let connectors = self.0.reasons.connectors.iter();
        for connector in
            connectors.filter(|connector| is_drawn(connector.from) && is_drawn(connector.to))
        {
            let style = match connector.role {
                Role::Witness => "dir=forward",
                Role::Unpaired => "style=dotted",
                _ => "style=bold",
            };
            let paint = format!(
                "color=\"#{}\", penwidth=2, {style}",
                connector.role.colour()
            );
            writeln!(
                out,
                "  n{} -- n{} [constraint=false, {paint}];",
                connector.from, connector.to
            )?;
        }
        Ok(())
    }

    fn write_legend(&self, out: &mut String) -> fmt::Result {
        let entries = self.0.page().legend.into_iter().zip(&self.0.legend);
        for (style, (start, text)) in entries.enumerate() {
            let width = LETTER * (text.len() + 1) as f64;
            let end = Point::new(start.x + SAMPLE, start.y);
            let middle = self.at(Point::new(end.x + width / 2.0, end.y));
            writeln!(
                out,
                "  from{style} [{INVISIBLE}, pos=\"{}\"];",
                self.at(start)
            )?;
            let size = format!("width={:.2}, height=0.25", width / INCH);
            let key = format!("shape=plaintext, label=\"{text}\", {size}");
            writeln!(out, "  key{style} [{key}, pos=\"{middle}\"];")?;
            let way = self.polyline(&[start, end]);
            writeln!(
                out,
                "  from{style} -- key{style} [pos=\"{way}\"{}];",
                paint(style)
            )?;
        }
        Ok(())
    }

    fn write_outline(&self, out: &mut String) -> fmt::Result {
        let outline = &self.0.outline;
        let [first, .., last] = outline[..] else {
            return Ok(());
        };
        writeln!(out, "  node [{INVISIBLE}];")?;
        writeln!(out, "  first [pos=\"{}\"];", self.at(first))?;
        writeln!(out, "  last [pos=\"{}\"];", self.at(last))?;
        for start in (0..outline.len() - 1).step_by(SIDES_PER_PIECE) {
            let piece = &outline[start..outline.len().min(start + SIDES_PER_PIECE + 1)];
            writeln!(out, "  first -- last [pos=\"{}\"];", self.polyline(piece))?;
        }
        writeln!(
            out,
            "  last -- first [pos=\"{}\"];",
            self.polyline(&[last, first])
        )
    }
}

/// The attributes for the covers of one generator. Graphviz has only these kinds of line.
fn paint(style: usize) -> String {
    const LINES: [&str; 4] = ["solid", "dashed", "dotted", "bold"];
    let line = LINES[style % LINES.len()];
    format!(", color=\"#{}\", style={line}", colour(style))
}
