//! The frame of a chart, written as SVG text so that the page and the export are one picture.
//!
//! Its colours are attributes, for a file on white. The page's style sheet overrides them by class.

use super::Axis;
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

pub const INK: &str = "#1d4ed8";
pub const TEXT: &str = "#444b5a";

pub const FONT_SIZE: f64 = 11.0;

/// The room round the plot. The left side also gets the width of its longest label.
const LEFT: f64 = 26.0;
const RIGHT: f64 = 20.0;
const TOP: f64 = 14.0;
const BOTTOM: f64 = 40.0;

/// Between a label and its axis, or the next label.
const GAP: f64 = 5.0;

/// The length of a tick under the horizontal axis.
const TICK: f64 = 3.0;

pub struct Frame<'a> {
    pub x: Axis<'a>,
    pub y: Axis<'a>,
    size: [f64; 2],
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub has_grid: bool,
    is_slanted: bool,
}

impl<'a> Frame<'a> {
    pub fn new(x: Axis<'a>, y: Axis<'a>, size: [f64; 2]) -> Self {
        let widths = y.ticks.iter().map(|(_, label)| text_width(label));
        Self {
            left: LEFT + widths.fold(0.0, f64::max),
            right: size[0] - RIGHT,
            top: TOP,
            bottom: size[1] - BOTTOM,
            has_grid: true,
            is_slanted: false,
            x,
            y,
            size,
        }
    }

    /// Slants crowded labels by 45°, so that more of them fit. This is for categories, where the reader
    /// cannot guess a label that is left out.
    pub fn slanted_if_crowded(mut self) -> Self {
        if self.ticks_across().len() < self.x.ticks.len() {
            let widths = self.x.ticks.iter().map(|(_, label)| text_width(label));
            let depth = widths.fold(0.0, f64::max) * FRAC_1_SQRT_2;
            self.bottom -= (depth - TICK - GAP).max(0.0).min(self.size[1] / 3.0);
            self.is_slanted = true;
        }
        self
    }

    pub fn across(&self, x: f64) -> f64 {
        self.left + (self.right - self.left) * self.x.share(x)
    }

    pub fn up(&self, y: f64) -> f64 {
        self.bottom + (self.top - self.bottom) * self.y.share(y)
    }

    /// The whole picture, round these marks.
    pub fn svg(&self, title: &str, marks: &str) -> String {
        let [width, height] = self.size;
        let Self {
            left,
            right,
            top,
            bottom,
            ..
        } = self;
        let (title, labels) = (escaped(title), self.labels());
        let mut grid = String::new();
        for (y, _) in self.ticks_up().filter(|_| self.has_grid) {
            grid += &format!("M{left:.1} {:.1}H{right:.1}", self.up(*y));
        }
        let mut axes = format!("M{left:.1} {top}V{bottom:.1}H{right:.1}");
        for (x, _) in self.ticks_across() {
            axes += &format!("M{x:.1} {bottom:.1}v{TICK}");
        }
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" aria-label="{title}"
 width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="sans-serif" font-size="{FONT_SIZE}" fill="{TEXT}">
<rect class="paper" width="{width}" height="{height}" fill="#fff"/>
<path class="grid" stroke="#dcdfe7" d="{grid}"/>
<path class="axis" fill="none" stroke="#7b8598" d="{axes}"/>
{marks}
{labels}
</svg>
"##
        )
    }

    /// The horizontal axis's ticks, with their x in the picture. A label that would touch the previous
    /// one is left out.
    fn ticks_across(&self) -> Vec<(f64, &str)> {
        let (mut ticks, mut free_from) = (Vec::new(), f64::MIN);
        for (x, label) in &self.x.ticks {
            let width = match self.is_slanted {
                true => SQRT_2 * FONT_SIZE - GAP,
                false => text_width(label),
            };
            let (middle, half) = (self.across(*x), width / 2.0);
            if middle - half >= free_from && middle + half <= self.size[0] {
                ticks.push((middle, label.as_str()));
                free_from = middle + half + GAP;
            }
        }
        ticks
    }

    /// The vertical axis's ticks. In a low chart only every second or third has room for its label.
    fn ticks_up(&self) -> impl Iterator<Item = &(f64, String)> {
        let needed = FONT_SIZE * self.y.ticks.len().saturating_sub(1) as f64;
        let stride = (needed / (self.bottom - self.top).max(1.0)).ceil().max(1.0);
        self.y.ticks.iter().step_by(stride as usize)
    }

    fn labels(&self) -> String {
        let mut labels = String::new();
        for (x, label) in self.ticks_across() {
            labels += &if self.is_slanted {
                let (y, label) = (self.bottom + TICK + GAP, text([0.0, GAP], "end", label));
                format!(r#"<g transform="translate({x:.1} {y:.1})rotate(-45)">{label}</g>"#)
            } else {
                text([x, self.bottom + GAP + FONT_SIZE], "middle", label)
            };
        }
        for (y, label) in self.ticks_up() {
            let baseline = self.up(*y) + FONT_SIZE / 3.0;
            labels += &text([self.left - GAP, baseline], "end", label);
        }
        let across = [(self.left + self.right) / 2.0, self.size[1] - GAP];
        let up = [-(self.top + self.bottom) / 2.0, FONT_SIZE];
        format!(
            r#"{labels}{}<g transform="rotate(-90)">{}</g>"#,
            text(across, "middle", self.x.name),
            text(up, "middle", self.y.name)
        )
    }
}

/// An estimate, from the width of a digit.
pub fn text_width(text: &str) -> f64 {
    0.62 * FONT_SIZE * text.chars().count() as f64
}

pub fn text([x, y]: [f64; 2], anchor: &str, content: &str) -> String {
    let content = escaped(content);
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{content}</text>"#)
}

/// `attributes` are written as they are.
pub fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2], attributes: &str) -> String {
    format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" {attributes}/>"#)
}

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
