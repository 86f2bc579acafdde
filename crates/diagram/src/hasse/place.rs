//! Coordinate assignment for ordered rows. The origin is the centre of the half-turn.

use super::layers::Layers;
use crate::geometry::Point;

/// The rounds of `settle`, each down and then up the rows. A group with `MANY_VERTICES` or more
/// gets fewer.
const ROUNDS: usize = 24;
const ROUNDS_IF_LARGE: usize = 6;
const MANY_VERTICES: usize = 20_000;

/// Half the gap between two nodes.
const NODE_CLEARANCE: f64 = 11.0;

/// The room on each side of a bend. A small group can afford to let long covers run straight.
const BEND_CLEARANCE: f64 = 5.0;
const ROOMY_BEND_CLEARANCE: f64 = 24.0;
const FEW_VERTICES: usize = 30;

/// Weights in the least-squares fit, where an ordinary neighbour has weight 1. `INERTIA` holds a
/// vertex where it is. `BEND_PULL` acts between two bends, and so straightens long covers.
const INERTIA: f64 = 0.01;
const BEND_PULL: f64 = 4.0;

/// The minimum vertical distance between rows whose ranks differ by one, the minimum for other
/// rows, and the maximum.
const HALF_RISE: f64 = 44.0;
const FULL_RISE: f64 = 62.0;
const MAX_RISE: f64 = 400.0;

/// Flat edges are hard to follow, so rows move apart until each edge has this slope.
const MIN_SLOPE: f64 = 0.4;

/// The position of each vertex, as nearly in line with its neighbours as its row allows.
pub(super) fn by_rank(layers: &Layers, half: Point) -> Vec<Point> {
    let xs = across(layers, half.x);
    let mut levels = vec![0.0];
    for row in 1..layers.rows.len() {
        levels.push(levels[row - 1] - rise_to(layers, row, &xs));
    }
    let middle = levels[levels.len() - 1] / 2.0;
    let mut places = vec![Point::default(); xs.len()];
    for (row, level) in layers.rows.iter().zip(levels) {
        for &v in row {
            places[v] = Point::new(xs[v].round(), level - middle);
        }
    }
    places
}

fn across(layers: &Layers, half_width: f64) -> Vec<f64> {
    let mut xs = vec![0.0; layers.mates.len()];
    let rounds = if xs.len() < MANY_VERTICES {
        ROUNDS
    } else {
        ROUNDS_IF_LARGE
    };
    for row in layers.upper_rows() {
        settle(layers, row, half_width, &mut xs);
    }
    for _ in 0..rounds {
        for row in layers.upper_rows().rev().chain(layers.upper_rows()) {
            settle(layers, row, half_width, &mut xs);
        }
    }
    xs
}

/// The vertical distance from the row below. It is even, so that the centre of the group falls on a
/// whole pixel.
fn rise_to(layers: &Layers, row: usize, xs: &[f64]) -> f64 {
    let mut widest: f64 = 0.0;
    for &v in &layers.rows[row] {
        for &u in layers.below(v) {
            widest = widest.max((xs[v] - xs[u]).abs());
        }
    }
    let least = if layers.ranks[row] - layers.ranks[row - 1] == 1 {
        HALF_RISE
    } else {
        FULL_RISE
    };
    2.0 * ((MIN_SLOPE * widest).clamp(least, MAX_RISE) / 2.0).round()
}

/// Vertices that touch, and so move as one.
struct Block {
    /// The weighted sum of the positions at which the row would have to start, to put these
    /// vertices in line with their neighbours.
    pull: f64,
    weight: f64,
    length: usize,
}

impl Block {
    fn start(&self) -> f64 {
        self.pull / self.weight
    }
}

/// Moves a row as near to its neighbours as its order and spacing allow, and mirrors the result in
/// the opposite row. This is isotonic regression, which the pool-adjacent-violators algorithm
/// solves exactly.
fn settle(layers: &Layers, row: usize, half_width: f64, xs: &mut [f64]) {
    let vertices = &layers.rows[row];
    let offsets = packed(layers, vertices, half_width);
    let mut blocks: Vec<Block> = Vec::new();
    for (&v, offset) in vertices.iter().zip(&offsets) {
        let mut block = Block {
            pull: INERTIA * (xs[v] - offset),
            weight: INERTIA,
            length: 1,
        };
        for &u in layers.below(v).iter().chain(layers.above(v)) {
            let joins_bends = layers.is_bend(u) && layers.is_bend(v);
            let weight = if joins_bends { BEND_PULL } else { 1.0 };
            block.pull += weight * (xs[u] - offset);
            block.weight += weight;
        }
        while let Some(last) = blocks.pop_if(|last| last.start() > block.start()) {
            block.pull += last.pull;
            block.weight += last.weight;
            block.length += last.length;
        }
        blocks.push(block);
    }
    let starts = (blocks.iter()).flat_map(|block| std::iter::repeat_n(block.start(), block.length));
    let found: Vec<f64> = starts.zip(offsets).map(|(start, by)| start + by).collect();
    let is_middle = row == layers.opposite(row);
    for (i, &v) in vertices.iter().enumerate() {
        let mirrored = -found[found.len() - 1 - i];
        let x = if is_middle {
            (found[i] + mirrored) / 2.0
        } else {
            found[i]
        };
        xs[v] = x;
        xs[layers.mates[v]] = -x;
    }
}

/// The distance of each vertex from the first, when all are as close as they may be.
fn packed(layers: &Layers, vertices: &[usize], half_width: f64) -> Vec<f64> {
    let radius = |v: usize| match layers.is_bend(v) {
        false => half_width + NODE_CLEARANCE,
        true if layers.mates.len() <= FEW_VERTICES => ROOMY_BEND_CLEARANCE,
        true => BEND_CLEARANCE,
    };
    let mut offsets = vec![0.0];
    for (i, pair) in vertices.windows(2).enumerate() {
        offsets.push(offsets[i] + radius(pair[0]) + radius(pair[1]));
    }
    offsets
}
