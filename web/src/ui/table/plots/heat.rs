//! A quantity over two parameters, as colours.

use super::data::{Extent, Picture, Scale, Spot, name_of, opening, rows_with, tally};
use crate::ui::chart::{Axis, FONT_SIZE, Frame, rectangle, short, text, text_width};
use crate::ui::table::found::Found;
use antiatom::census::Number;

/// Five colours of the viridis map of van der Walt and Smith. Its lightness rises evenly, so it
/// reads in grey and with any colour vision. Its darkest fifth would be lost on the dark page.
const RAMP: [[f64; 3]; 5] = [
    [65.0, 68.0, 135.0],
    [42.0, 120.0, 142.0],
    [34.0, 168.0, 132.0],
    [122.0, 209.0, 81.0],
    [253.0, 231.0, 37.0],
];

/// The room above the map for its key, and the key's strip of colours.
pub const KEY_HEIGHT: f64 = 12.0;
const KEY_STEPS: u32 = 20;
const KEY_STEP_WIDTH: f64 = 5.0;

/// At most this many values of the faster parameter are labelled.
const MAX_LABELS: usize = 10;

/// Cells from this size on are parted by a line of one pixel.
const SMALLEST_PARTED: f64 = 6.0;

/// The colour at a share of the way from the least value to the greatest.
pub fn colour(share: f64) -> String {
    let along = share.clamp(0.0, 1.0) * (RAMP.len() - 1) as f64;
    let stop = (along as usize).min(RAMP.len() - 2);
    let (from, to, mix) = (RAMP[stop], RAMP[stop + 1], along - stop as f64);
    let [red, green, blue] = [0, 1, 2].map(|i| (from[i] + mix * (to[i] - from[i])) as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn axis<'a>(name: &'a str, values: &[Number]) -> Axis<'a> {
    let labels = values.iter().map(|value| short(value.to_f64()));
    let ticks = (0..).map(f64::from).zip(labels);
    let step = values.len().div_ceil(MAX_LABELS).max(1);
    Axis {
        name,
        range: (-0.5, values.len() as f64 - 0.5),
        ticks: ticks.step_by(step).collect(),
    }
}

pub fn draw(data: &Found, index: usize, is_log: Option<bool>, size: [f64; 2]) -> Picture {
    let quantities = &data.quantities;
    let scale = Scale::new(data, &rows_with(data, &[index]), index, is_log);
    let (low, high) = scale.range;
    // Each value of a parameter has a column or a row of cells.
    let axes = [data.axes[0], data.axes[1]];
    let steps: [Vec<_>; 2] = axes.map(|parameter| tally(data, parameter).into_keys().collect());
    let [across, up] = [0, 1].map(|i| axis(&quantities[axes[i]].label, &steps[i]));
    let mut frame = Frame::new(across, up, size);
    frame.top += KEY_HEIGHT;
    frame.has_grid = false;
    let cell = [
        frame.across(1.0) - frame.across(0.0),
        frame.up(0.0) - frame.up(1.0),
    ];
    // Smaller cells overlap a little, or seams would show between them.
    let drawn = cell.map(|side| side + if side < SMALLEST_PARTED { 0.3 } else { -1.0 });

    let mut marks = key(data, index, &scale, &frame);
    let (mut spots, mut has_blanks) = (Vec::new(), false);
    let (rows, mut has_zeros) = (rows_with(data, &axes), false);
    for &row in &rows {
        let step =
            |i: usize| steps[i].partition_point(|v| Some(v) < data.value(row, axes[i]).as_ref());
        let centre = [frame.across(step(0) as f64), frame.up(step(1) as f64)];
        let corner = [0, 1].map(|i| centre[i] - drawn[i] / 2.0);
        let value = data.value(row, index);
        let place = value.as_ref().and_then(|value| scale.place(value));
        if let (Some(value), Some(place)) = (value, place) {
            let share = (place - low) / (high - low).max(f64::MIN_POSITIVE);
            marks += &rectangle(
                corner,
                drawn,
                &format!(r#"class="tile" fill="{}""#, colour(share)),
            );
            marks += &inscription(&value, share, centre, drawn);
        } else {
            marks += &rectangle(corner, drawn, r##"class="blank" fill="#dcdfe7""##);
            has_blanks = true;
            has_zeros |= data.value(row, index).is_some();
        }
        spots.push(Spot {
            centre,
            size: cell,
            target: opening(data, row),
        });
    }

    let [a, b, shown] = [axes[0], axes[1], index].map(|i| &quantities[i].label);
    let title = format!("Heat map of {shown} over {a} and {b}");
    let blanks = if has_zeros {
        "Grey cells have no value, or 0 or less, which a log scale cannot show. "
    } else if has_blanks {
        "Grey cells have no value. "
    } else {
        ""
    };
    let opens = spots.iter().any(|spot| spot.target.is_some());
    let advice = if opens {
        "Click a cell to open it."
    } else {
        ""
    };
    Picture {
        svg: frame.svg(&title, &marks).into(),
        spots,
        describe: Box::new(move |data, spot| description(data, index, rows[spot])),
        remark: format!("{blanks}{advice}"),
        is_log: vec![scale.is_log],
    }
}

/// The value in its cell, if it is whole and there is room.
fn inscription(value: &Number, share: f64, [x, y]: [f64; 2], [width, height]: [f64; 2]) -> String {
    let Some(digits) = value.to_i64().map(|n| n.to_string().replace('-', "−")) else {
        return String::new();
    };
    if text_width(&digits) > width || FONT_SIZE > height {
        return String::new();
    }
    let ink = if share < 0.28 { "#fff" } else { "#000" };
    let digits = text([x, y + FONT_SIZE / 3.0], "middle", &digits);
    format!(r#"<g fill="{ink}" font-size="10">{digits}</g>"#)
}

/// The strip of colours, between the least value and the greatest.
pub fn key(data: &Found, index: usize, scale: &Scale, frame: &Frame) -> String {
    let quantity = &data.quantities[index];
    let label = |place: f64| match scale.is_log {
        _ if quantity.is_flag => quantity.word(&(place as i64).into()),
        true => short(10f64.powf(place)),
        false => short(place),
    };
    let (least, greatest) = (label(scale.range.0), label(scale.range.1));
    let (gap, baseline) = (KEY_STEP_WIDTH, FONT_SIZE + 3.0);
    let end = frame.right - text_width(&greatest) - gap;
    let start = end - KEY_STEP_WIDTH * f64::from(KEY_STEPS);
    let least = format!("{}: {least}", quantity.label);
    let mut key = text([start - gap, baseline], "end", &least);
    key += &text([end + gap, baseline], "start", &greatest);
    for step in (0..KEY_STEPS).map(f64::from) {
        let corner = [start + step * KEY_STEP_WIDTH, baseline - FONT_SIZE + 2.0];
        let fill = format!(r#"fill="{}""#, colour(step / f64::from(KEY_STEPS - 1)));
        key += &rectangle(corner, [KEY_STEP_WIDTH + 0.5, FONT_SIZE - 1.0], &fill);
    }
    key
}

fn description(data: &Found, index: usize, row: usize) -> String {
    let value = data.value(row, index);
    let phrase = value.map(|value| data.quantities[index].phrase(&Extent::of(value)));
    let detail = phrase
        .or_else(|| data.packed.mark(row).map(ToString::to_string))
        .unwrap_or_default();
    format!("{}\n{detail}", name_of(data, row))
}
