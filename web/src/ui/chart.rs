//! Bar charts and scatter plots as SVG.

use super::math::grouped;
use yew::prelude::*;

const WIDTH: f64 = 440.0;
const HEIGHT: f64 = 220.0;
const LEFT: f64 = 62.0;
const RIGHT: f64 = WIDTH - 24.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = HEIGHT - 42.0;

pub struct Axis {
    pub name: &'static str,
    pub range: (f64, f64),
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// From `low` to `high`, with about five ticks at round whole numbers.
    pub fn whole(name: &'static str, low: f64, high: f64) -> Self {
        let steps =
            (0..18).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
        // Long labels leave room for few.
        let most = match high {
            ..1e6 => 7.0,
            1e6..1e10 => 3.5,
            _ => 2.0,
        };
        let step = steps
            .into_iter()
            .find(|step| step * most >= high - low)
            .unwrap_or(f64::MAX);
        let ticks =
            ((low / step).ceil() as i64..=(high / step).floor() as i64).map(|i| i as f64 * step);
        Self {
            name,
            range: (low, high),
            ticks: ticks.map(|tick| (tick, grouped(tick as i64))).collect(),
        }
    }

    /// As [`Self::whole`], for exponents of 2.
    pub fn powers(name: &'static str, low: f64, high: f64) -> Self {
        let mut axis = Self::whole(name, low, high);
        let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize - '0' as usize);
        for (tick, text) in &mut axis.ticks {
            *text = if *tick <= 12.0 {
                (1 << *tick as u32).to_string()
            } else {
                "2".chars().chain(text.chars().filter_map(raised)).collect()
            };
        }
        axis
    }

    fn place(&self, value: f64, from: f64, to: f64) -> f64 {
        (10.0
            * (from
                + (to - from) * (value - self.range.0) / (self.range.1 - self.range.0).max(1e-9)))
        .round()
            / 10.0
    }
}

pub struct Chart {
    pub x: Axis,
    pub y: Axis,
}

impl Chart {
    fn across(&self, x: f64) -> f64 {
        self.x.place(x, LEFT, RIGHT)
    }

    fn up(&self, y: f64) -> f64 {
        self.y.place(y, BOTTOM, TOP)
    }

    /// Each bar is (centre, height, description). The smallest stays visible.
    pub fn bars(
        &self,
        title: String,
        width: f64,
        bars: impl Iterator<Item = (f64, f64, String)>,
    ) -> Html {
        let width = (0.85 * (self.across(width) - self.across(0.0))).clamp(1.0, 36.0);
        let bar = |(x, y, text): (f64, f64, String)| {
            let height = (BOTTOM - self.up(y)).max(1.5);
            let [x, y, width, height] =
                [self.across(x) - width / 2.0, BOTTOM - height, width, height]
                    .map(|n| format!("{n:.1}"));
            html! { <rect class="bar" {x} {y} {width} {height} data-tip={text} /> }
        };
        self.frame(title, bars.map(bar).collect())
    }

    /// Round dots as one path, which stays light with thousands of them.
    pub fn dots(&self, title: String, dots: impl Iterator<Item = (f64, f64)>) -> Html {
        let path: String = dots
            .map(|(x, y)| format!("M{} {}h0", self.across(x), self.up(y)))
            .collect();
        self.frame(title, html! { <path class="dots" d={path} /> })
    }

    fn frame(&self, title: String, marks: Html) -> Html {
        let label = |x: f64, y: f64, anchor: &'static str, text: &str| html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{text}</text> };
        let grid: String = self
            .y
            .ticks
            .iter()
            .map(|(y, _)| format!("M{LEFT} {}H{RIGHT}", self.up(*y)))
            .collect();
        html! {
            <svg class="chart" viewBox={format!("0 0 {WIDTH} {HEIGHT}")} role="img" aria-label={title}>
                <path class="grid" d={grid} />
                <path class="axis" d={format!("M{LEFT} {TOP}V{BOTTOM}H{RIGHT}")} />
                <g>{marks}</g>
                <g>{Html::from_iter(self.x.ticks.iter().map(|(x, text)| label(self.across(*x), BOTTOM + 16.0, "middle", text)))}</g>
                <g>{Html::from_iter(self.y.ticks.iter().map(|(y, text)| label(LEFT - 5.0, self.up(*y) + 4.0, "end", text)))}</g>
                {label((LEFT + RIGHT) / 2.0, HEIGHT - 6.0, "middle", self.x.name)}
                <g transform="rotate(-90)">{label(-(TOP + BOTTOM) / 2.0, 11.0, "middle", self.y.name)}</g>
            </svg>
        }
    }
}
