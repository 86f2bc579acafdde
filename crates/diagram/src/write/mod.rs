//! Writing a scene as SVG, TikZ or DOT, and the code that these formats share.

mod dot;
pub(crate) mod screen;
mod shapes;
mod svg;
pub(crate) mod tikz;

use crate::geometry::{Point, Rect};
use crate::marks::{Role, Zone};
use crate::scene::{MARGIN, Node, Scene, Shape};
use antiatom::NumberSet;
use std::fmt::{self, Write};

/// Colours that people with common kinds of colour blindness can tell apart, after Okabe and Ito.
const COLOURS: [&str; 6] = ["0072B2", "D55E00", "009E73", "CC79A7", "B8860B", "56B4E9"];

/// Dash patterns, so that colour is never the only way to tell generators apart.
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

/// The length of a sample in the legend, and the height of a line there.
const SAMPLE: f64 = 36.0;
const LINE_HEIGHT: f64 = 22.0;

/// An upper bound on the width of a letter in the legend or the note.
const LETTER: f64 = 8.0;

fn colour(style: usize) -> &'static str {
    COLOURS[style % COLOURS.len()]
}

impl Role {
    fn colour(self) -> &'static str {
        match self {
            Self::Fails => "C62828",
            Self::Needed => "A85A00",
            Self::Witness => "14763F",
            Self::Excused => "586174",
            Self::Unpaired => "6D4BB0",
        }
    }

    fn dashes(self) -> &'static [u8] {
        match self {
            Self::Fails | Self::Witness | Self::Excused => &[],
            Self::Needed => &[5, 3],
            Self::Unpaired => &[1, 4],
        }
    }
}

impl Zone {
    fn colour(self) -> &'static str {
        match self {
            Self::G => Role::Witness.colour(),
            Self::B1 | Self::B12 => Role::Fails.colour(),
            Self::B2 => Role::Needed.colour(),
            Self::Z => Role::Unpaired.colour(),
        }
    }
}

/// Displays a number rounded to one decimal, without a trailing zero. It is far quicker than
/// formatting a float.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        let sign = if tenths < 0 { "-" } else { "" };
        match (tenths.abs() / 10, tenths.abs() % 10) {
            (whole, 0) => write!(f, "{sign}{whole}"),
            (whole, tenth) => write!(f, "{sign}{whole}.{tenth}"),
        }
    }
}

/// The link, percent-encoded wherever it could end a comment in one of the formats.
fn safe_link(link: &str) -> String {
    let encoded = |byte: u8| match byte {
        b'!'..=b'~' if !b"<>\"\\^`{}".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let link: String = link.bytes().map(encoded).collect();
    // An XML comment holds no two hyphens in a row.
    link.replace("--", "-%2D").replace("--", "%2D-")
}

fn build_string(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    write(&mut text).expect("a string takes any text");
    text
}

impl Node {
    fn is_selected(&self, selection: &NumberSet) -> bool {
        self.shape != Shape::Cell && selection.contains(self.label)
    }
}

/// The figure with its legend and note below it.
struct Page {
    size: Point,
    /// Where each entry of the legend starts.
    legend: Vec<Point>,
    note: Point,
}

impl Scene {
    /// The name of each node in TikZ and DOT. Hook lengths repeat, so cells are numbered.
    fn named_nodes(&self) -> impl Iterator<Item = (String, &Node)> {
        self.nodes.iter().enumerate().map(|(index, node)| {
            let name = match node.shape {
                Shape::Cell => format!("c{index}"),
                _ => format!("n{}", node.label),
            };
            (name, node)
        })
    }

    /// Each zone with its badge.
    fn badges(&self) -> impl Iterator<Item = (Zone, Rect)> {
        let badge =
            |(node, &zone): (&Node, &Zone)| (zone, zone.badge(Rect::new(node.at, self.half)));
        self.nodes.iter().zip(&self.zones).map(badge)
    }

    /// The opening comment of a format whose comments run from `marker` to the end of the line.
    fn heading(&self, out: &mut String, marker: &str, link: &str) -> fmt::Result {
        let title = (self.title.replace('⟨', "<").replace('⟩', ">"))
            .replace('…', "...")
            .replace('→', "->");
        writeln!(out, "{marker} Open in Antiatom: {}", safe_link(link))?;
        writeln!(out, "{marker} {title}")?;
        if let Some(note) = &self.note {
            writeln!(out, "{marker} {note}")?;
        }
        Ok(())
    }

    fn page(&self) -> Page {
        let text_width = |text: &String| LETTER * text.len() as f64;
        let entry_width = |text| SAMPLE + text_width(text) + 18.0;
        let column = self.legend.iter().map(entry_width).fold(0.0, f64::max);
        let widest_text = self.note.iter().map(text_width).fold(column, f64::max);
        // A badge on the right can be wider than the margin.
        let badge_ends = self.badges().map(|(_, badge)| badge.high().x + 1.0);
        let width = badge_ends.fold(self.size.x.max(widest_text + 2.0 * MARGIN), f64::max);
        let columns = (((width - 2.0 * MARGIN) / column.max(1.0)) as usize).max(1);
        let on_line = |line: usize| self.size.y + LINE_HEIGHT * line as f64;
        let place = |index: usize| {
            let x = MARGIN + column * (index % columns) as f64;
            Point::new(x, on_line(index / columns) + LINE_HEIGHT / 2.0)
        };
        let legend_lines = self.legend.len().div_ceil(columns);
        let lines = legend_lines + usize::from(self.note.is_some());
        Page {
            size: Point::new(width, on_line(lines)),
            legend: (0..self.legend.len()).map(place).collect(),
            note: Point::new(MARGIN, on_line(legend_lines) + LINE_HEIGHT / 2.0),
        }
    }
}
