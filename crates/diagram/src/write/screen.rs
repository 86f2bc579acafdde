//! SVG fragments for the explorer, which styles them and keeps their states up to date.

use super::svg::{Path, stroke};
use super::written;
use crate::Scene;
use crate::scene::Shape;
use std::fmt::Write;

/// The layers of a scene as markup. It follows the explorer, and is no stable interface.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Screen {
    pub edges: String,
    pub nodes: String,
    /// For each entry, a sample line and its text.
    pub legend: Vec<(String, String)>,
}

impl Scene {
    #[doc(hidden)]
    pub fn screen(&self) -> Screen {
        let sample =
            |(style, text): (usize, &String)| (format!(r#"<path d="M0 5h40"{}/>"#, stroke(style)), text.clone());
        let legend = self.legend.iter().enumerate().map(sample).collect();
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
                write!(out, r#"tabindex="-1" aria-label="Component with {name}" {}/>"#, frame.attributes())?;
            }
            if !self.frames.is_empty() {
                write!(out, r#"<g class="edges">{edges}</g>"#)?;
            }
            if !self.outline.is_empty() {
                write!(out, r#"<path class="outline" d="{}Z"/>"#, Path(&self.outline, false))?;
            }
            for node in &self.nodes {
                let x = node.label;
                let (class, role) =
                    if node.shape == Shape::PseudoFrobenius { (" pf", ", pseudo-Frobenius") } else { ("", "") };
                if node.shape == Shape::Cell {
                    write!(out, r#"<g class="cell" data-n="{x}">"#)?;
                } else if self.frames.is_empty() {
                    write!(
                        out,
                        r#"<g class="node{class}" data-n="{x}" data-element="{x}" role="checkbox" aria-checked="false" aria-label="{x}{role}">"#
                    )?;
                } else {
                    write!(out, r#"<g class="node pf" data-n="{x}" data-vertex="{x}">"#)?;
                }
                self.write_node(out, node, "", "")?;
                out.push_str("</g>");
            }
            Ok(())
        });
        Screen { edges: if self.frames.is_empty() { edges } else { String::new() }, nodes, legend }
    }
}
