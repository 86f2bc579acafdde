//! Coordinates for ordered rows, about the centre of the half-turn.

use super::{groups::Group, layers::Layers};
use crate::Point;

/// The height of a step by the multiplicity, when height is by value.
const STEP: f64 = 84.0;

/// A place for each vertex: over its neighbours, as far as its row allows.
pub(super) fn by_rank(layers: &Layers, half: Point) -> Vec<Point> {
    let mut xs = vec![0.0; layers.mates.len()];
    let rounds = if xs.len() < 20_000 { 24 } else { 6 };
    let upward = layers.upper_rows();
    for row in upward
        .clone()
        .chain((0..rounds).flat_map(|_| upward.clone().rev().chain(upward.clone())))
    {
        settle(layers, row, half.x, &mut xs);
    }
    let mut ys = vec![0.0; layers.rows.len()];
    for row in 1..ys.len() {
        // Flat edges are hard to follow, so a gap grows with the edges that cross it.
        let spans = layers.rows[row]
            .iter()
            .flat_map(|&v| layers.neighbours[v][0].iter().map(move |&u| (v, u)));
        let widest = spans
            .map(|(v, u)| (xs[v] - xs[u]).abs())
            .fold(0.0, f64::max);
        let least = if layers.ranks[row] - layers.ranks[row - 1] == 1 {
            44.0
        } else {
            62.0
        };
        ys[row] = ys[row - 1] - 2.0 * ((0.4 * widest).clamp(least, 400.0) / 2.0).round();
    }
    let mut places = vec![Point::default(); xs.len()];
    for (row, y) in layers.rows.iter().zip(&ys) {
        row.iter()
            .for_each(|&v| places[v] = Point::new(xs[v].round(), y - ys[ys.len() - 1] / 2.0));
    }
    places
}

/// Moves a row as near to its neighbours as its order and spacing allow, by least squares: pooling
/// adjacent violators solves that exactly.
fn settle(layers: &Layers, row: usize, half_width: f64, xs: &mut [f64]) {
    // In a small group there is room to let long covers run straight.
    let bend = if layers.mates.len() <= 30 { 24.0 } else { 5.0 };
    let radius = |v: usize| {
        if v < layers.elements {
            half_width + 11.0
        } else {
            bend
        }
    };
    let vertices = &layers.rows[row];
    let mut offsets = Vec::with_capacity(vertices.len());
    // (weighted sum, weight, length) of each block that moves as one.
    let mut blocks: Vec<(f64, f64, usize)> = Vec::new();
    for (i, &v) in vertices.iter().enumerate() {
        let offset = i.checked_sub(1).map_or(0.0, |before| {
            offsets[before] + radius(vertices[before]) + radius(v)
        });
        offsets.push(offset);
        let mut block = (0.01 * (xs[v] - offset), 0.01, 1);
        for &u in layers.neighbours[v].iter().flatten() {
            // Long covers pull harder, which straightens them.
            let weight = if u >= layers.elements && v >= layers.elements {
                4.0
            } else {
                1.0
            };
            block = (block.0 + weight * (xs[u] - offset), block.1 + weight, 1);
        }
        while let Some(last) = blocks.pop_if(|last| last.0 / last.1 > block.0 / block.1) {
            block = (block.0 + last.0, block.1 + last.1, block.2 + last.2);
        }
        blocks.push(block);
    }
    let starts = blocks
        .into_iter()
        .flat_map(|(sum, weight, length)| std::iter::repeat_n(sum / weight, length));
    let found: Vec<f64> = starts
        .zip(offsets)
        .map(|(start, offset)| start + offset)
        .collect();
    for (i, &v) in vertices.iter().enumerate() {
        let x = if row == layers.opposite(row) {
            (found[i] - found[found.len() - 1 - i]) / 2.0
        } else {
            found[i]
        };
        (xs[v], xs[layers.mates[v]]) = (x, -x);
    }
}

pub(super) fn height_of(value: f64, multiplicity: u32) -> f64 {
    value * STEP / f64::from(multiplicity)
}

/// Sets each height by value, and moves apart the nodes that then overlap.
pub(super) fn by_value(group: &Group, places: &mut [Point], half: Point, multiplicity: u32) {
    let mut drawn: Vec<(usize, u32)> = group
        .labels
        .iter()
        .enumerate()
        .filter_map(|(v, label)| Some((v, (*label)?)))
        .collect();
    drawn
        .iter()
        .for_each(|&(v, label)| places[v].y = -height_of(label.into(), multiplicity));
    drawn.sort_by(|a, b| places[a.0].x.total_cmp(&places[b.0].x).then(a.1.cmp(&b.1)));
    // Pushing right and pushing left both clear the overlaps. Their mean does too, and is symmetric.
    let pushed = |direction: f64, order: &mut dyn Iterator<Item = &(usize, u32)>| {
        let mut by_label = std::collections::BTreeMap::new();
        let reach = ((2.0 * half.y + 8.0) / height_of(1.0, multiplicity)) as u32;
        for &(v, label) in order {
            let beside = by_label
                .range(label.saturating_sub(reach)..=label + reach)
                .map(|(_, x)| x + 2.0 * half.x + 16.0);
            by_label.insert(label, beside.fold(direction * places[v].x, f64::max));
        }
        by_label
    };
    let (right, left) = (
        pushed(1.0, &mut drawn.iter()),
        pushed(-1.0, &mut drawn.iter().rev()),
    );
    drawn
        .iter()
        .for_each(|(v, label)| places[*v].x = ((right[label] - left[label]) / 2.0).round());
}
