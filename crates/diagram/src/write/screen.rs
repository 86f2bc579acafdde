//! SVG fragments for the explorer, which styles them and keeps their states up to date.

use super::svg::{Path, label, stroke};
use super::written;
use crate::scene::Shape;
use crate::{Point, Scene};
use std::fmt::Write;

/// The layers of a scene as markup. It follows the explorer, and is no stable interface.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Screen {
    pub edges: String,
    pub nodes: String,
    /// For each entry, a sample line and its text.
    pub legend: Vec<(String, String)>,
    /// The path data of all edges in one string, and each edge's ends and length in it.
    pub paths: (String, Vec<(u32, u32, usize)>),
}

impl Screen {
    /// With more nodes than this, each is a bare box, and the explorer labels those in view.
    pub const MOST_LABELLED: usize = 400;

    /// The markup of a label.
    pub fn label(number: u32, at: Point) -> String {
        label(number, at, r#" aria-hidden="true""#)
    }
}

impl Scene {
    #[doc(hidden)]
    pub fn screen(&self) -> Screen {
        let sample = |(style, text): (usize, &String)| {
            (
                format!(r#"<path d="M0 5h40"{}/>"#, stroke(style)),
                text.clone(),
            )
        };
        let legend = self.legend.iter().enumerate().map(sample).collect();
        let mut paths = (String::new(), Vec::new());
        for edge in &self.edges {
            let path = Path(&edge.points, edge.curved).to_string();
            paths.0.push_str(&path);
            paths.1.push((edge.ends.0, edge.ends.1, path.len()));
        }
        // Few elements keep the page quick, and short paths let it skip those out of view.
        let edges = written(|out| self.write_edges(out, 32));
        let nodes = written(|out| {
            for frame in &self.frames {
                let name = antiatom::notation::abridged(frame.vertices.iter().copied(), 6);
                write!(
                    out,
                    r#"<rect class="frame" data-component="{}" role="checkbox" aria-checked="false" "#,
                    frame.component
                )?;
                write!(
                    out,
                    r#"tabindex="-1" aria-label="Component with {name}" {}/>"#,
                    frame.attributes()
                )?;
            }
            if !self.frames.is_empty() {
                write!(
                    out,
                    r#"<g class="edges{}">{edges}</g>"#,
                    if self.edges.len() > 100 { " dense" } else { "" }
                )?;
            }
            out.push_str(r#"<path class="traced"/><path class="traced broken"/>"#);
            if !self.outline.is_empty() {
                write!(
                    out,
                    r#"<path class="outline" d="{}Z"/>"#,
                    Path(&self.outline, false)
                )?;
            }
            for node in &self.nodes {
                let x = node.label;
                let (class, role) = if node.shape == Shape::PseudoFrobenius {
                    (" pf", ", pseudo-Frobenius")
                } else {
                    ("", "")
                };
                let attributes = match node.shape {
                    Shape::Cell => format!(r#" class="cell" data-n="{x}""#),
                    _ if !self.frames.is_empty() => {
                        format!(r#" class="node pf" data-n="{x}" data-vertex="{x}""#)
                    }
                    _ => format!(
                        r#" class="node{class}" data-n="{x}" data-element="{x}" role="checkbox" aria-checked="false" aria-label="{x}{role}""#
                    ),
                };
                if node.shape != Shape::Cell && self.nodes.len() > Screen::MOST_LABELLED {
                    self.write_box(out, node, &attributes)?;
                } else {
                    write!(out, "<g{attributes}>")?;
                    self.write_box(out, node, "")?;
                    write!(out, "{}</g>", Screen::label(x, node.at))?;
                }
            }
            Ok(())
        });
        Screen {
            edges: if self.frames.is_empty() {
                edges
            } else {
                String::new()
            },
            nodes,
            legend,
            paths,
        }
    }
}
