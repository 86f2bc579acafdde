//! Standalone SVG.

use super::shapes::{
    BASELINE, FRAME_ROUNDING, Path, RectAttributes, label, stroke, write_badge, write_overlay,
};
use super::{INK, LINE, Page, SAMPLE, SELECTED, TINT, Tenths, build_string, safe_link};
use crate::geometry::Point;
use crate::scene::{FONT, Node, Scene, Shape};
use antiatom::NumberSet;
use std::fmt::{self, Write};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;
const NAMESPACE: &str = r#"xmlns="http://www.w3.org/2000/svg""#;
const FONT_FAMILY: &str = r#"font-family="Helvetica, Arial, sans-serif""#;

impl Scene {
    /// An SVG document that needs no stylesheet, with `selection` filled in and `link` in a comment.
    pub fn svg(&self, selection: &NumberSet, link: &str) -> String {
        let page = self.page();
        let (width, height) = (Tenths(page.size.x), Tenths(page.size.y));
        build_string(|out| {
            // The link stays on the first line, as in every other format.
            writeln!(
                out,
                "{DECLARATION}<!-- Open in Antiatom: {} -->",
                safe_link(link)
            )?;
            write!(
                out,
                r#"<svg {NAMESPACE} width="{width}" height="{height}" "#
            )?;
            write!(
                out,
                r#"viewBox="0 0 {width} {height}" role="img" {FONT_FAMILY} "#
            )?;
            writeln!(out, r#"font-size="{FONT}" text-anchor="middle">"#)?;
            writeln!(out, "<title>{}</title>", self.title)?;
            self.write_regions(out)?;
            self.write_lines(out, &page)?;
            for node in &self.nodes {
                self.write_node(out, node, node.is_selected(selection))?;
            }
            for overlay in &self.overlays {
                write_overlay(out, overlay, 1.0)?;
            }
            for (zone, badge) in self.badges() {
                write_badge(out, zone, badge)?;
            }
            for (at, text) in page.legend.iter().zip(&self.legend) {
                write_text(out, Point::new(at.x + SAMPLE + 6.0, at.y), text)?;
            }
            for (start, text) in &self.captions {
                write_text(out, *start, text)?;
            }
            if let Some(note) = &self.note {
                write_text(out, page.note, note)?;
            }
            writeln!(out, "</svg>")
        })
    }

    fn write_regions(&self, out: &mut String) -> fmt::Result {
        for frame in &self.frames {
            let placed = RectAttributes(frame.rect(), FRAME_ROUNDING);
            writeln!(
                out,
                r##"<rect {placed} fill="#{TINT}" stroke="#{LINE}" stroke-width="0.6"/>"##
            )?;
        }
        if !self.outline.is_empty() {
            let path = Path::through(&self.outline);
            writeln!(
                out,
                r##"<path d="{path}Z" fill="#{TINT}" stroke="#{INK}"/>"##
            )?;
        }
        for sketch in &self.sketches {
            let (outline, rules) = sketch.paths();
            write!(
                out,
                r##"<g class="partition" fill="#{TINT}" stroke="#{INK}">"##
            )?;
            write!(out, r#"<path d="{outline}"/>"#)?;
            if !rules.is_empty() {
                write!(out, r#"<path d="{rules}" stroke-width="0.4"/>"#)?;
            }
            writeln!(out, "</g>")?;
        }
        Ok(())
    }

    /// The edges, and the samples of the legend.
    fn write_lines(&self, out: &mut String, page: &Page) -> fmt::Result {
        let width = if self.is_dense() { 0.6 } else { 1.4 };
        write!(out, r##"<g fill="none" stroke="#{LINE}" "##)?;
        writeln!(out, r#"stroke-width="{width}" stroke-linejoin="round">"#)?;
        self.write_edges(out, 1)?;
        for (style, at) in page.legend.iter().enumerate() {
            let (x, y) = (Tenths(at.x), Tenths(at.y));
            writeln!(out, r#"<path d="M{x} {y}h{SAMPLE}"{}/>"#, stroke(style))?;
        }
        writeln!(out, "</g>")
    }

    fn write_node(&self, out: &mut String, node: &Node, is_selected: bool) -> fmt::Result {
        let (fill, text) = if is_selected {
            (SELECTED, "FFFFFF")
        } else {
            ("FFFFFF", INK)
        };
        let width = match node.shape {
            Shape::PseudoFrobenius => 2.4,
            _ => 1.0,
        };
        let placed = self.box_of(node);
        write!(
            out,
            r##"<rect {placed} fill="#{fill}" stroke="#{INK}" stroke-width="{width}"/>"##
        )?;
        let paint = format!(r##" fill="#{text}""##);
        writeln!(out, "{}", label(node.label, node.at, &paint))
    }
}

fn write_text(out: &mut String, start: Point, text: &str) -> fmt::Result {
    let (x, y) = (Tenths(start.x), Tenths(start.y + BASELINE * FONT));
    writeln!(
        out,
        r##"<text x="{x}" y="{y}" text-anchor="start" fill="#{INK}">{text}</text>"##
    )
}
