//! Charts as SVG: the axes and frame that all share, and two simple charts that only show.

mod axis;
mod frame;

pub use axis::{Axis, round_step, short};
pub use frame::{FONT_SIZE, Frame, INK, escaped, rectangle, text, text_width};

use yew::prelude::*;

/// The size at which dots are drawn. The page scales them to fit.
const SIZE: [f64; 2] = [440.0, 220.0];

/// A bar fills this much of its slot, up to a greatest width.
const BAR_SHARE: f64 = 0.85;
const WIDEST_BAR: f64 = 36.0;

/// The smallest bar stays visible.
const LOWEST_BAR: f64 = 1.5;

pub struct Chart<'a> {
    pub x: Axis<'a>,
    pub y: Axis<'a>,
}

impl Chart<'_> {
    /// Each bar is (centre, height, description). `size` is in pixels.
    pub fn bars(
        self,
        title: String,
        size: [f64; 2],
        width: f64,
        bars: impl Iterator<Item = (f64, f64, String)>,
    ) -> Html {
        let frame = Frame::new(self.x, self.y, size);
        let mut marks = String::new();
        for (x, y, description) in bars {
            let tip = format!(r#"data-tip="{}""#, escaped(&description));
            marks += &bar(&frame, [x, y], width, &tip);
        }
        shown(frame.svg(&title, &marks))
    }

    /// Round dots as one path, which stays light with thousands of them.
    pub fn dots(self, title: String, dots: impl Iterator<Item = (f64, f64)>) -> Html {
        let frame = Frame::new(self.x, self.y, SIZE);
        let dot = |(x, y)| format!("M{:.1} {:.1}h0", frame.across(x), frame.up(y));
        let path: String = dots.map(dot).collect();
        shown(frame.svg(&title, &format!(r#"<path class="dots" d="{path}"/>"#)))
    }
}

/// The bar up to `(x, y)`, in a slot of this width along the axis.
pub fn bar(frame: &Frame, [x, y]: [f64; 2], slot: f64, attributes: &str) -> String {
    let width = (BAR_SHARE * (frame.across(slot) - frame.across(0.0))).clamp(1.0, WIDEST_BAR);
    let height = (frame.bottom - frame.up(y)).max(LOWEST_BAR);
    let corner = [frame.across(x) - width / 2.0, frame.bottom - height];
    let attributes = format!(r#"class="bar" fill="{INK}" {attributes}"#);
    rectangle(corner, [width, height], &attributes)
}

/// Inserts SVG as raw markup. That is safe because all its text has been escaped.
pub fn shown(svg: impl Into<AttrValue>) -> Html {
    Html::from_html_unchecked(svg.into())
}
