//! The frame of a chart, written as SVG text so that the page and the export are one picture.
//!
//! Its colours are attributes, for a file on white. The page's style sheet overrides them by class.

use super::Axis;

pub const INK: &str = "#1d4ed8";
pub const TEXT: &str = "#444b5a";

pub const FONT_SIZE: f64 = 11.0;

/// The room round the plot. The left side also gets the width of its longest label.
const LEFT: f64 = 26.0;
const RIGHT: f64 = 20.0;
const TOP: f64 = 14.0;
const BOTTOM: f64 = 40.0;

pub struct Frame<'a> {
    pub x: Axis<'a>,
    pub y: Axis<'a>,
    size: [f64; 2],
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl<'a> Frame<'a> {
    pub fn new(x: Axis<'a>, y: Axis<'a>, size: [f64; 2]) -> Self {
        let widths = y.ticks.iter().map(|(_, label)| text_width(label));
        Self {
            left: LEFT + widths.fold(0.0, f64::max),
            right: size[0] - RIGHT,
            top: TOP,
            bottom: size[1] - BOTTOM,
            x,
            y,
            size,
        }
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
        for (y, _) in &self.y.ticks {
            grid += &format!("M{left:.1} {:.1}H{right:.1}", self.up(*y));
        }
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" aria-label="{title}"
 width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="sans-serif" font-size="{FONT_SIZE}" fill="{TEXT}">
<rect class="paper" width="{width}" height="{height}" fill="#fff"/>
<path class="grid" stroke="#dcdfe7" d="{grid}"/>
<path class="axis" fill="none" stroke="#7b8598" d="M{left:.1} {top}V{bottom}H{right:.1}"/>
{marks}
{labels}
</svg>
"##
        )
    }

    fn labels(&self) -> String {
        const GAP: f64 = 5.0;
        let mut labels = String::new();
        // A label that would touch the one before it is left out.
        let mut free_from = f64::MIN;
        for (x, label) in &self.x.ticks {
            let (middle, half) = (self.across(*x), text_width(label) / 2.0);
            if middle - half >= free_from && middle + half <= self.size[0] {
                labels += &text([middle, self.bottom + GAP + FONT_SIZE], "middle", label);
                free_from = middle + half + GAP;
            }
        }
        for (y, label) in &self.y.ticks {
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
