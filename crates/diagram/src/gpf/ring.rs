//! Circular layout of the vertices of one component.

use crate::geometry::Point;
use std::f64::consts::TAU;

/// A ring with fewer vertices is a regular polygon with wide gaps.
const SHORT_RING: usize = 8;

/// With this many vertices or more, a ring is an ellipse. Its ratio of height to width follows the
/// room, within `STRETCHES`.
const LONG_RING: usize = 10;
const STRETCHES: (f64, f64) = (1.0, 3.0);

/// The number of points at which arc length is measured: 20 for each vertex of the largest ring.
const SAMPLES: usize = 4800;

/// Rounds of swapping. Later ones gain little.
const ROUNDS: usize = 4;

/// Positions round the origin, on the smallest ring on which no two nodes overlap.
pub(super) fn places(n: usize, half: Point, aspect: f64) -> Vec<Point> {
    let gap = if n < SHORT_RING { 26.0 } else { 10.0 };
    let pitch = half.map(|length| 2.0 * length + gap);
    if n <= 2 {
        let in_row = |i| Point::new(i as f64 * pitch.x, 0.0);
        return (0..n).map(in_row).collect();
    }
    let in_boxes = |a: Point, b: Point| {
        let apart = a.minus(b).map(f64::abs);
        (apart.x / pitch.x).max(apart.y / pitch.y)
    };
    let stretch = if n < LONG_RING {
        1.0
    } else {
        (1.0 / aspect).clamp(STRETCHES.0, STRETCHES.1)
    };
    let on_ring = |sample: usize| {
        let angle = TAU * sample as f64 / SAMPLES as f64;
        Point::new(angle.sin(), -stretch * angle.cos())
    };
    // Measuring the steps in node sizes, not pixels, gives the smallest ring and so the largest
    // labels.
    let mut lengths = vec![0.0];
    for i in 0..SAMPLES {
        let step = if n < SHORT_RING {
            1.0
        } else {
            in_boxes(on_ring(i), on_ring(i + 1))
        };
        lengths.push(lengths[i] + step);
    }
    let place = |i: usize| {
        let wanted = lengths[SAMPLES] * i as f64 / n as f64;
        on_ring(lengths.partition_point(|&length| length < wanted))
    };
    let unit: Vec<Point> = (0..n).map(place).collect();
    let steps = (0..n).map(|i| in_boxes(unit[i], unit[(i + 1) % n]));
    let radius = 1.0 / steps.fold(f64::MAX, f64::min);
    let scaled = |point: Point| point.times(radius).map(f64::round);
    unit.into_iter().map(scaled).collect()
}

/// An order of the vertices that keeps chords short: depth first, then swaps that shorten the
/// total.
pub(super) fn order(vertices: &[u32], adjacent: &dyn Fn(u32, u32) -> bool) -> Vec<u32> {
    let n = vertices.len();
    let neighbours_of = |v: usize| {
        let joined = |&u: &usize| u != v && adjacent(vertices[u], vertices[v]);
        (0..n).filter(joined).collect()
    };
    let neighbours: Vec<Vec<usize>> = (0..n).map(neighbours_of).collect();
    let mut ring = depth_first(&neighbours);
    let mut places = vec![0; n];
    for (place, &v) in ring.iter().enumerate() {
        places[v] = place;
    }
    let chords_at = |places: &[usize], v: usize| -> usize {
        let apart = neighbours[v].iter().map(|&u| places[u].abs_diff(places[v]));
        apart.map(|one_way| one_way.min(n - one_way)).sum()
    };
    for _ in 0..ROUNDS {
        for u in 0..n {
            for v in 0..u {
                let before = chords_at(&places, u) + chords_at(&places, v);
                places.swap(u, v);
                if chords_at(&places, u) + chords_at(&places, v) >= before {
                    places.swap(u, v);
                }
            }
        }
    }
    ring.sort_by_key(|&v| places[v]);
    ring.into_iter().map(|v| vertices[v]).collect()
}

fn depth_first(neighbours: &[Vec<usize>]) -> Vec<usize> {
    let mut visited = Vec::new();
    let mut stack: Vec<usize> = (0..neighbours.len()).rev().collect();
    while let Some(v) = stack.pop() {
        if !visited.contains(&v) {
            visited.push(v);
            stack.extend(neighbours[v].iter().rev());
        }
    }
    visited
}
