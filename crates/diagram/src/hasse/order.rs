//! Crossing reduction: barycentre sweeps from several random starts, then sifting. Every move is
//! mirrored in the opposite row, which keeps the half-turn symmetry.

use super::layers::Layers;
use oorandom::Rand32;
use std::cmp::Ordering;

/// The budget of comparisons for a whole diagram. It is a count, not a time, so the result is the
/// same on every machine.
const EFFORT: f64 = 1.0e7;

/// A small group needs no more effort than this for each vertex and edge.
const EFFORT_PER_PART: f64 = 12_000.0;

/// What one round of each kind costs, for each vertex and edge.
const SMOOTHING_COST: i64 = 4;
const SWEEP_COST: i64 = 40;

/// The most random starts. The first few are smoothed, which suits lattices.
const STARTS: usize = 64;
const SMOOTHED_STARTS: usize = 2;

/// Sweeping continues while a round removes at least one crossing in `SWEEP_YIELD`, and likewise
/// for sifting.
const SWEEP_YIELD: u64 = 100;
const SIFT_YIELD: u64 = 200;

/// Sifting moves a vertex at most this many places.
const REACH: usize = 6;

/// The best order found so far.
struct Best {
    crossings: u64,
    rows: Vec<Vec<usize>>,
}

impl Best {
    fn of(layers: &Layers, crossings: u64) -> Self {
        Self {
            crossings,
            rows: layers.rows.clone(),
        }
    }

    fn offer(&mut self, layers: &Layers, crossings: u64) {
        if crossings < self.crossings {
            *self = Self::of(layers, crossings);
        }
    }

    fn restore(self, layers: &mut Layers) -> u64 {
        layers.rows = self.rows;
        for row in 0..layers.rows.len() {
            layers.renumber(row);
        }
        self.crossings
    }
}

/// Orders the rows. `share` is the fraction of the diagram's budget that this group may use.
pub(super) fn reduce_crossings(layers: &mut Layers, share: f64) {
    let vertices = layers.mates.len();
    let size: i64 = (0..vertices)
        .map(|v| 1 + layers.below(v).len() as i64)
        .sum();
    let mut effort = (EFFORT * share).min(EFFORT_PER_PART * size as f64) as i64;
    let mut random = Rand32::new(0);
    let mut best = Best::of(layers, u64::MAX);
    for start in 0..STARTS {
        let mut keys: Vec<f64> = (0..vertices).map(|_| random.rand_float().into()).collect();
        if start < SMOOTHED_STARTS {
            // About a tenth of the effort.
            let rounds = (effort / (10 * SMOOTHING_COST) / size).clamp(8, 100);
            for _ in 0..rounds {
                smooth(layers, &mut keys);
            }
            effort -= SMOOTHING_COST * rounds * size;
        }
        for row in layers.upper_rows() {
            layers.sort(row, |_, v| keys[v]);
        }
        let swept = sweep_while_it_helps(layers, size, &mut effort);
        let sifted = sift_while_it_helps(layers, swept, &mut effort);
        best.offer(layers, sifted);
        if best.crossings == 0 || effort <= 0 {
            break;
        }
    }
    best.restore(layers);
}

/// Moves each key toward its neighbours', keeping rows centred and mates opposite. Repeated, it
/// tends to the direction in which the poset is widest.
fn smooth(layers: &Layers, keys: &mut [f64]) {
    for row in layers.upper_rows().map(|row| &layers.rows[row]) {
        for &v in row {
            let [below, above] = &layers.neighbours[v];
            let sum = |side: &[usize]| side.iter().map(|&u| keys[u]).sum::<f64>();
            let key = (sum(below) + sum(above)) / (below.len() + above.len()).max(1) as f64;
            keys[v] = key;
            keys[layers.mates[v]] = -key;
        }
        let mean = row.iter().map(|&v| keys[v]).sum::<f64>() / row.len() as f64;
        for &v in row {
            let centred = keys[v] - mean;
            keys[v] = centred;
            keys[layers.mates[v]] = -centred;
        }
    }
}

/// Leaves `layers` in the best order found, and returns its number of crossings.
fn sweep_while_it_helps(layers: &mut Layers, size: i64, effort: &mut i64) -> u64 {
    let mut best = Best::of(layers, crossings(layers));
    let mut idle_sweeps = 0;
    while idle_sweeps < 2 && best.crossings > 0 && *effort > 0 {
        sweep(layers);
        *effort -= SWEEP_COST * size;
        let count = crossings(layers);
        let helped = count * SWEEP_YIELD <= best.crossings * (SWEEP_YIELD - 1);
        idle_sweeps = if helped { 0 } else { idle_sweeps + 1 };
        best.offer(layers, count);
    }
    best.restore(layers)
}

/// Takes the present number of crossings, and returns the number after sifting.
fn sift_while_it_helps(layers: &mut Layers, mut crossings: u64, effort: &mut i64) -> u64 {
    while crossings > 0 && *effort > 0 {
        let mut saved = 0;
        for row in layers.upper_rows() {
            saved += sift_row(layers, row, effort) as u64;
        }
        crossings -= saved;
        if saved * SIFT_YIELD <= crossings {
            break;
        }
    }
    crossings
}

/// One barycentre sweep from the bottom row to the top. By symmetry it also sweeps from the top
/// down.
fn sweep(layers: &mut Layers) {
    for row in 1..layers.rows.len() {
        let widths = [row - 1, row].map(|row| layers.rows[row].len() as f64);
        layers.sort(row, |layers, v| {
            let below = layers.below(v);
            if below.is_empty() {
                // A vertex with nothing below it keeps its relative position in the row.
                return (layers.places[v] as f64 + 0.5) * widths[0] / widths[1] - 0.5;
            }
            below.iter().map(|&u| layers.places[u] as f64).sum::<f64>() / below.len() as f64
        });
    }
}

/// Counts crossings. Two edges between a pair of rows cross when their ends are in opposite orders.
fn crossings(layers: &Layers) -> u64 {
    let mut count = 0;
    for pair in layers.rows.windows(2) {
        let width = pair[1].len();
        let from_right = |u: usize| width - layers.places[u];
        let mut ends = FenwickTree::new(width);
        for &v in &pair[0] {
            for &u in layers.above(v) {
                count += ends.up_to(from_right(u) - 1);
            }
            for &u in layers.above(v) {
                ends.add(from_right(u));
            }
        }
    }
    count
}

/// Prefix sums of counts. Positions start at 1.
struct FenwickTree(Vec<u64>);

impl FenwickTree {
    fn new(positions: usize) -> Self {
        Self(vec![0; positions + 1])
    }

    fn add(&mut self, mut position: usize) {
        while position < self.0.len() {
            self.0[position] += 1;
            position += 1 << position.trailing_zeros();
        }
    }

    fn up_to(&self, mut position: usize) -> u64 {
        let mut sum = 0;
        while position > 0 {
            sum += self.0[position];
            position -= 1 << position.trailing_zeros();
        }
        sum
    }
}

/// Moves each vertex to the best place near its own, and returns the crossings saved.
fn sift_row(layers: &mut Layers, row: usize, effort: &mut i64) -> i64 {
    let mut total = 0;
    for v in layers.rows[row].clone() {
        if layers.mates[v] == v || *effort <= 0 {
            continue;
        }
        let start = layers.places[v];
        let leftmost = start.saturating_sub(REACH);
        let rightmost = (start + REACH).min(layers.rows[row].len() - 1);
        let mut gain = 0;
        let (mut best_gain, mut best_place) = (0, start);
        for target in [leftmost, rightmost] {
            while let Some(saved) = step(layers, row, v, target, effort) {
                gain += saved;
                if gain > best_gain {
                    (best_gain, best_place) = (gain, layers.places[v]);
                }
            }
        }
        while step(layers, row, v, best_place, effort).is_some() {}
        total += best_gain;
    }
    total
}

/// Moves v one place toward `target`, if it can, and returns the crossings saved.
fn step(layers: &mut Layers, row: usize, v: usize, target: usize, effort: &mut i64) -> Option<i64> {
    let place = layers.places[v];
    let left = match target.cmp(&place) {
        Ordering::Greater => place,
        Ordering::Less => place - 1,
        Ordering::Equal => return None,
    };
    let (a, b) = (layers.rows[row][left], layers.rows[row][left + 1]);
    if layers.second[a] != layers.second[b] {
        return None;
    }
    let opposite = layers.opposite(row);
    let mirror = layers.rows[row].len() - 2 - left;
    let mut swap = |row, left| swap(layers, row, left, effort);
    match (row == opposite, left.abs_diff(mirror)) {
        (true, 0) => Some(swap(row, left)),
        // F/2 stays in the centre, so v jumps over it and trades places with its mate.
        (true, 1) => (target.abs_diff(place) > 1)
            .then(|| swap(row, left) + swap(row, mirror) + swap(row, left)),
        _ => Some(swap(row, left) + swap(opposite, mirror)),
    }
}

/// Swaps two neighbours in a row, and returns the crossings saved.
fn swap(layers: &mut Layers, row: usize, left: usize, effort: &mut i64) -> i64 {
    let (a, b) = (layers.rows[row][left], layers.rows[row][left + 1]);
    let mut saved = 0;
    for (of_a, of_b) in layers.neighbours[a].iter().zip(&layers.neighbours[b]) {
        *effort -= 4 + (of_a.len() * of_b.len()) as i64;
        for &u in of_a {
            for &w in of_b {
                // The two edges crossed if u is right of w, and will if it is left.
                saved += layers.places[u].cmp(&layers.places[w]) as i64;
            }
        }
    }
    layers.rows[row].swap(left, left + 1);
    layers.places.swap(a, b);
    saved
}
