//! A scene as text, and what the formats share.

mod dot;
pub(crate) mod screen;
mod svg;
mod tikz;

use crate::scene::Shape;
use crate::{Node, Scene};
use antiatom::NumberSet;
use std::fmt;

/// Colours that people with common kinds of colour blindness can tell apart, after Okabe and Ito.
const COLOURS: [&str; 6] = ["0072B2", "D55E00", "009E73", "CC79A7", "B8860B", "56B4E9"];

/// Lengths of dashes and gaps, so that a generator never rests on colour alone.
const DASHES: [&[u8]; 12] = [
    &[],
    &[7, 3],
    &[2, 3],
    &[9, 3, 2, 3],
    &[14, 4],
    &[4, 4],
    &[2, 7],
    &[9, 3, 2, 3, 2, 3],
    &[7, 8],
    &[16, 3, 5, 3],
    &[2, 2, 2, 8],
    &[22, 6],
];

pub(crate) const EDGE_STYLES: usize = DASHES.len();

const INK: &str = "1F2430";
const LINE: &str = "6B7280";
const SELECTED: &str = "1D4ED8";
const TINT: &str = "F1F3F7";

fn colour(style: usize) -> &'static str {
    COLOURS[style % COLOURS.len()]
}

/// A number to a tenth, without trailing zeros.
struct Short(f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        write!(
            f,
            "{}{}",
            if tenths < 0 { "-" } else { "" },
            tenths.abs() / 10
        )?;
        if tenths % 10 == 0 {
            Ok(())
        } else {
            write!(f, ".{}", tenths.abs() % 10)
        }
    }
}

/// The link, percent-encoded wherever it could end a comment in one of the formats.
fn safe_link(link: &str) -> String {
    let encoded = |byte: u8| match byte {
        b'!'..=b'~' if !b"<>\"\\^`{}".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    link.bytes()
        .map(encoded)
        .collect::<String>()
        .replace("--", "-%2D")
        .replace("--", "%2D-")
}

fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    write(&mut text).expect("a string takes any text");
    text
}

impl Node {
    fn is_selected(&self, selection: &NumberSet) -> bool {
        self.shape != Shape::Cell && selection.contains(self.label)
    }
}

impl Scene {
    /// The name of each node in TikZ and DOT. Hook lengths repeat, so cells are numbered.
    fn named_nodes(&self) -> impl Iterator<Item = (String, &Node)> {
        let name = |i, node: &Node| {
            if node.shape == Shape::Cell {
                format!("c{i}")
            } else {
                format!("n{}", node.label)
            }
        };
        self.nodes
            .iter()
            .enumerate()
            .map(move |(i, node)| (name(i, node), node))
    }

    /// The opening comment of a format whose comments run from `marker` to the end of the line.
    fn heading(&self, out: &mut String, marker: &str, link: &str) -> fmt::Result {
        use fmt::Write;
        let title = self
            .title
            .replace('⟨', "<")
            .replace('⟩', ">")
            .replace('…', "...")
            .replace('→', "->");
        writeln!(
            out,
            "{marker} Open in Antiatom: {}\n{marker} {title}",
            safe_link(link)
        )?;
        self.note
            .iter()
            .try_for_each(|note| writeln!(out, "{marker} {note}"))
    }

    /// Where each entry of the legend starts, and the size of the figure with legend and note.
    fn legend_places(&self) -> (Vec<crate::Point>, crate::Point) {
        let longest = self.legend.iter().map(String::len).max().unwrap_or(0);
        let step = 54.0 + 8.0 * longest as f64;
        let note_width = self
            .note
            .as_ref()
            .map_or(0.0, |note| 24.0 + 7.4 * note.len() as f64);
        let width = self
            .size
            .x
            .max(note_width)
            .max(if longest > 0 { step + 24.0 } else { 0.0 });
        let columns = (((width - 24.0) / step) as usize).max(1);
        let place = |i: usize| {
            crate::Point::new(
                12.0 + step * (i % columns) as f64,
                self.size.y + 10.0 + 22.0 * (i / columns) as f64,
            )
        };
        let lines = self.legend.len().div_ceil(columns) + usize::from(self.note.is_some());
        (
            (0..self.legend.len()).map(place).collect(),
            crate::Point::new(width, self.size.y + 22.0 * lines as f64),
        )
    }
}
