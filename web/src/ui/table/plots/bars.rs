//! How many rows have each value of a quantity. Few values get a bar each, and many are grouped.

use super::data::{Extent, Picture, Spot, Target, left_out, semigroups, tally};
use crate::ui::chart::{Axis, Frame, bar, round_step, short};
use crate::ui::table::found::{Found, Quantity};
use antiatom::census::Number;
use std::collections::BTreeMap;

/// Up to this many values, each has its own bar, which can still be hit on a phone.
const MAX_EXACT: usize = 40;

/// About this many bars share more values.
const GROUPS: f64 = 24.0;

/// Positive values whose largest is this many times their smallest are grouped by powers of two.
const WIDE_RATIO: f64 = 100.0;

/// A logarithmic axis of heights starts here, at half a row, so that a bar of one row shows.
const LOG_FLOOR: f64 = -0.3;

/// The vertical axis reaches at least this count, so that bars of height 1 do not fill the plot.
const MIN_TOP: usize = 4;

struct Bar {
    values: Extent,
    rows: usize,
}

fn bars(tally: BTreeMap<Number, usize>) -> Vec<Bar> {
    let (Some(low), Some(high)) = (tally.keys().next(), tally.keys().next_back()) else {
        return Vec::new();
    };
    let (low, high) = (low.to_f64(), high.to_f64());
    let is_exact = tally.len() <= MAX_EXACT;
    let is_wide = low > 0.0 && high >= WIDE_RATIO * low;
    let width = match is_wide {
        true => ((high / low).log2() / GROUPS).ceil(),
        false => round_step((high - low) / GROUPS),
    };
    let group_of = |value: f64| match is_wide {
        true => (value.log2() / width).ceil(),
        false => (value / width).floor(),
    };
    let (mut bars, mut last_group) = (Vec::<Bar>::new(), f64::NAN);
    for (value, rows) in tally {
        let group = group_of(value.to_f64());
        match bars.last_mut() {
            Some(bar) if !is_exact && group == last_group => {
                bar.values.widen(value);
                bar.rows += rows;
            }
            _ => bars.push(Bar {
                values: Extent::of(value),
                rows,
            }),
        }
        last_group = group;
    }
    bars
}

impl Bar {
    fn label(&self, quantity: &Quantity) -> String {
        let Extent { low, high } = &self.values;
        if quantity.is_flag {
            quantity.word(low)
        } else if low == high {
            short(low.to_f64())
        } else {
            format!("{}–{}", short(low.to_f64()), short(high.to_f64()))
        }
    }

    fn description(&self, quantity: &Quantity) -> String {
        let phrase = quantity.phrase(&self.values);
        format!("{} with {phrase}", semigroups(self.rows))
    }

    /// The filter that keeps exactly its rows.
    fn condition(&self, quantity: &Quantity) -> Option<String> {
        let term = quantity.term.as_ref()?;
        let low = self.values.low.to_integer()?;
        let high = self.values.high.to_integer()?;
        Some(match (quantity.is_flag, low == high) {
            (true, _) if low == 0.into() => format!("not {term}"),
            (true, _) => term.clone(),
            (false, true) => format!("{term} = {low}"),
            (false, false) => format!("{low} <= {term} <= {high}"),
        })
    }
}

fn skips_a_value(pair: &[Bar]) -> bool {
    pair[1].values.low.to_f64() - pair[0].values.high.to_f64() > 1.0
}

pub fn draw(data: &Found, index: usize, is_log: bool, size: [f64; 2]) -> Picture {
    let quantity = data.quantities[index].clone();
    let bars = bars(tally(data, index));

    if bars.len() > 1 && bars.iter().all(|bar| bar.rows == 1) {
        return Picture {
            remark: "Every row has a different value.".into(),
            ..Picture::empty()
        };
    }

    let height = |rows: usize| match is_log {
        true => (rows as f64).log10(),
        false => rows as f64,
    };
    let tallest = height(bars.iter().map(|bar| bar.rows).fold(MIN_TOP, usize::max));
    let up = match is_log {
        true => Axis::logarithmic("semigroups", (LOG_FLOOR, tallest)),
        false => Axis::whole("semigroups", 0.0, tallest),
    };
    let places = (0..).map(f64::from);
    let labels = bars.iter().map(|bar| bar.label(&quantity));
    let across = Axis {
        name: &quantity.label,
        range: (-0.6, bars.len() as f64 - 0.4),
        ticks: places.clone().zip(labels).collect(),
    };
    let frame = Frame::new(across, up, size).slanted_if_crowded();

    let (mut marks, mut spots) = (String::new(), Vec::new());
    for (place, each) in places.zip(&bars) {
        let rows = format!(r#"data-rows="{}""#, each.rows);
        marks += &bar(&frame, [place, height(each.rows)], 1.0, &rows);
        // The full height of the plot is clickable, so that a low bar is easy to hit.
        let condition = each.condition(&quantity);
        spots.push(Spot {
            centre: [frame.across(place), (frame.top + frame.bottom) / 2.0],
            size: [
                frame.across(1.0) - frame.across(0.0),
                frame.bottom - frame.top,
            ],
            target: condition.map(|condition| Target::Filter { condition }),
        });
    }

    let descriptions: Vec<_> = bars.iter().map(|bar| bar.description(&quantity)).collect();
    let title = format!(
        "Distribution of {}: {}",
        quantity.label,
        descriptions.join(", ")
    );
    let shown: usize = bars.iter().map(|bar| bar.rows).sum();
    let mut remark = left_out(data, shown, shown);
    if bars.iter().any(|bar| bar.values.low != bar.values.high) {
        remark += "Bars hold ranges. ";
    } else if bars.windows(2).any(skips_a_value) {
        remark += "Values with no row are skipped. ";
    }
    if spots.iter().any(|spot| spot.target.is_some()) {
        remark += "Click a bar to filter.";
    }
    Picture {
        svg: frame.svg(&title, &marks).into(),
        spots,
        describe: Box::new(move |_, spot| descriptions[spot].clone()),
        remark,
        is_log: vec![is_log],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ranges(values: impl Iterator<Item = i64>) -> Vec<(i64, i64, usize)> {
        let tally = values.map(|value| (value.into(), 1)).collect();
        let whole = |number: Number| number.to_i64().unwrap();
        let range = |bar: Bar| (whole(bar.values.low), whole(bar.values.high), bar.rows);
        bars(tally).into_iter().map(range).collect()
    }

    #[test]
    fn few_values_have_a_bar_each_however_near() {
        let near = [6, 8, i64::MAX - 1, i64::MAX];
        assert_eq!(ranges(near.into_iter()), near.map(|n| (n, n, 1)));
    }

    #[test]
    fn a_shared_bar_knows_its_own_ends() {
        let wide = [(1, 1, 1), (2, 2, 1), (3, 4, 2), (5, 8, 4)];
        assert_eq!(ranges(1..1000)[..4], wide);
        assert_eq!(ranges(-3..60)[..2], [(-3, -1, 3), (0, 4, 5)]);
    }
}
