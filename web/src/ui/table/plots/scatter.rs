//! One quantity against another. Points that fall together are one larger point.

use super::data::{
    Extent, Picture, Scale, Spot, left_out, name_of, opening, rows_with, semigroups,
};
use super::heat::{KEY_HEIGHT, colour, key};
use crate::ui::chart::{FONT_SIZE, Frame, INK, text, text_width};
use crate::ui::math::grouped;
use crate::ui::table::found::Found;
use std::collections::{BTreeMap, BinaryHeap};

/// Points within one square of this side, in pixels, could not be told apart.
const GRAIN: f64 = 4.0;

/// The radius of a single point, and what each tenfold of rows adds to it.
const RADIUS: f64 = 3.0;
const GROWTH: f64 = 1.7;

/// The numbers beside the points are this much smaller than other text.
const SMALL: f64 = 0.85;

/// A number stays this far from all but its own point, so that it is plain whose it is.
const CLEARANCE: f64 = 3.5;

/// With more points than this there is no room for numbers beside them.
const MAX_LABELLED: usize = 600;

struct Point {
    centre: [f64; 2],
    rows: usize,
    /// The earliest of its rows.
    first: usize,
    values: [Extent; 2],
}

impl Point {
    fn radius(&self) -> f64 {
        RADIUS + GROWTH * (self.rows as f64).log10()
    }
}

/// With one of two parameters across, each value of the other has a line of its own colour.
struct Series {
    quantity: usize,
    scale: Scale,
}

impl Series {
    fn new(data: &Found, across: usize) -> Option<Self> {
        let quantity = match data.axes[..] {
            [other, axis] | [axis, other] if axis == across => other,
            _ => return None,
        };
        let scale = Scale::new(data, &rows_with(data, &[quantity]), quantity, Some(false));
        Some(Self { quantity, scale })
    }

    fn colour(&self, data: &Found, row: usize) -> Option<String> {
        let (place, (low, high)) = (data.value(row, self.quantity)?.to_f64(), self.scale.range);
        Some(colour((place - low) / (high - low).max(f64::MIN_POSITIVE)))
    }

    /// The lines, and the key to their colours.
    fn lines(
        &self,
        data: &Found,
        rows: &[usize],
        indices: [usize; 2],
        scales: &[Scale; 2],
        frame: &Frame,
    ) -> String {
        let mut lines: BTreeMap<_, (usize, String)> = BTreeMap::new();
        for &row in rows {
            let place = |i: usize| scales[i].place(&data.value(row, indices[i])?);
            if let (Some(value), Some(x), Some(y)) =
                (data.value(row, self.quantity), place(0), place(1))
            {
                let (_, points) = lines.entry(value).or_insert((row, String::new()));
                *points += &format!("{:.1},{:.1} ", frame.across(x), frame.up(y));
            }
        }
        let line = |(row, points): (usize, String)| {
            let stroke = self.colour(data, row).unwrap_or_default();
            format!(
                r#"<polyline class="series" fill="none" stroke="{stroke}" stroke-width="2" points="{points}"/>"#
            )
        };
        lines.into_values().map(line).collect::<String>()
            + &key(data, self.quantity, &self.scale, frame)
    }
}

/// `axes` are the quantities across and up, each with the choice of its scale.
pub fn draw(data: &Found, axes: [(usize, Option<bool>); 2], size: [f64; 2]) -> Picture {
    let indices = axes.map(|(index, _)| index);
    let rows = rows_with(data, &indices);
    let scales = axes.map(|(index, is_log)| Scale::new(data, &rows, index, is_log));
    let [across, up] = indices.map(|index| &data.quantities[index]);
    let mut frame = Frame::new(scales[0].axis(across), scales[1].axis(up), size);
    let series = Series::new(data, indices[0]);
    if series.is_some() {
        frame.top += KEY_HEIGHT;
    }
    let points = points(data, indices, &scales, &frame, size);

    let lines = |series: &Series| series.lines(data, &rows, indices, &scales, &frame);
    let mut marks = series.as_ref().map(lines).unwrap_or_default();
    marks += &format!(r#"<g class="points" fill="{INK}" fill-opacity="0.8">"#);
    let mut spots = Vec::new();
    for point in &points {
        let ([x, y], radius, rows) = (point.centre, point.radius(), point.rows);
        // A shared point may belong to several series, so it keeps the plain colour.
        let own = series
            .as_ref()
            .filter(|_| rows == 1)
            .and_then(|series| series.colour(data, point.first));
        let fill = own
            .map(|own| format!(r#" fill="{own}" stroke="{INK}" stroke-width="0.5""#))
            .unwrap_or_default();
        marks += &format!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" data-rows="{rows}"{fill}/>"#
        );
        spots.push(Spot {
            centre: point.centre,
            size: [2.0 * radius; 2],
            target: opening(data, point.first),
        });
    }
    marks += "</g>";
    if points.len() <= MAX_LABELLED {
        marks += &numbers(&points, &frame, size[0]);
    }

    let shown: usize = points.iter().map(|point| point.rows).sum();
    let mut remark = left_out(data, rows.len(), shown);
    if let Some(most @ 2..) = points.iter().map(|point| point.rows).max() {
        remark += &format!("A point holds up to {} rows. ", grouped(most));
    }
    if spots.iter().any(|spot| spot.target.is_some()) {
        remark += "Click a point to open it.";
    }
    let title = format!("Scatter plot of {} against {}", up.label, across.label);
    Picture {
        svg: frame.svg(&title, &marks).into(),
        spots,
        describe: Box::new(move |data, spot| description(data, indices, &points[spot])),
        remark,
        is_log: scales.iter().map(|scale| scale.is_log).collect(),
    }
}

/// From left to right, and upward within a column.
fn points(
    data: &Found,
    [across, up]: [usize; 2],
    scales: &[Scale; 2],
    frame: &Frame,
    size: [f64; 2],
) -> Vec<Point> {
    let [columns, levels] = size.map(|side| (side / GRAIN) as usize + 1);
    let mut squares: Vec<Option<Point>> = Vec::new();
    squares.resize_with(columns * levels, || None);
    for row in 0..data.rows() {
        let (Some(x), Some(y)) = (data.value(row, across), data.value(row, up)) else {
            continue;
        };
        let (Some(right), Some(high)) = (scales[0].place(&x), scales[1].place(&y)) else {
            continue;
        };
        let centre = [frame.across(right), frame.up(high)];
        let (column, level) = (centre[0] / GRAIN, (size[1] - centre[1]) / GRAIN);
        match squares.get_mut(column as usize * levels + level as usize) {
            Some(Some(point)) => {
                point.rows += 1;
                point.values[0].widen(x);
                point.values[1].widen(y);
            }
            Some(empty) => {
                *empty = Some(Point {
                    centre,
                    rows: 1,
                    first: row,
                    values: [Extent::of(x), Extent::of(y)],
                });
            }
            None => {}
        }
    }
    squares.into_iter().flatten().collect()
}

/// The number of rows beside each shared point, the fullest first, where it covers nothing.
fn numbers(points: &[Point], frame: &Frame, width: f64) -> String {
    // Each box is its centre and its half-sides.
    let mut taken: Vec<_> = points.iter().map(|p| (p.centre, [p.radius(); 2])).collect();
    let mut fullest: BinaryHeap<_> = points
        .iter()
        .map(|point| point.rows)
        .zip(0_usize..)
        .collect();
    let mut numbers = String::new();
    while let Some((2.., index)) = fullest.pop() {
        let point = &points[index];
        let label = grouped(point.rows);
        let half = [text_width(&label), FONT_SIZE].map(|side| SMALL * side / 2.0);
        let ([x, y], [right, down]) = (point.centre, half.map(|side| point.radius() + 1.0 + side));
        let is_free = |centre: &[f64; 2]| {
            let covers = |(other, reach): &([f64; 2], [f64; 2])| {
                let gap =
                    |axis: usize| (centre[axis] - other[axis]).abs() - half[axis] - reach[axis];
                *other != point.centre && gap(0) < CLEARANCE && gap(1) < CLEARANCE
            };
            let is_inside = centre[0] + half[0] <= width && centre[1] + half[1] <= frame.bottom;
            is_inside && !taken.iter().any(covers)
        };
        let places = [[x + right, y], [x, y + down], [x, y - down]];
        if let Some(centre) = places.into_iter().find(is_free) {
            numbers += &text(
                [centre[0], centre[1] + SMALL * FONT_SIZE / 3.0],
                "middle",
                &label,
            );
            taken.push((centre, half));
        }
    }
    let font_size = SMALL * FONT_SIZE;
    format!(r#"<g class="numbers" font-size="{font_size:.1}">{numbers}</g>"#)
}

fn description(data: &Found, indices: [usize; 2], point: &Point) -> String {
    let name = name_of(data, point.first);
    // The name of a single row includes its parameters, so they are not repeated.
    let is_news = |(index, _): &(&usize, _)| point.rows > 1 || **index >= data.coordinates();
    let values = indices.iter().zip(&point.values).filter(is_news);
    let phrases = values.map(|(&index, extent)| data.quantities[index].phrase(extent));
    let phrases = phrases.collect::<Vec<_>>().join(" and ");
    match point.rows {
        1 => format!("{name}\n{phrases}"),
        rows if data.table.is_grouped() => {
            format!("{rows} groups with {phrases}\nThe first: {name}")
        }
        rows => format!("{} with {phrases}\nThe first: {name}", semigroups(rows)),
    }
}
