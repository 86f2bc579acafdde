//! Ordering the rows for few crossings: barycentre sweeps from several starts, then sifting.
//! Every move is made together with its half-turn.

use super::layers::Layers;
use oorandom::Rand32;

/// Comparisons for a whole diagram. It is a count, not a time, so the result is the same everywhere.
const EFFORT: f64 = 1.0e7;

/// A number of crossings, and the rows that have it.
type Ordering = (u64, Vec<Vec<usize>>);

pub(super) fn reduce_crossings(layers: &mut Layers, share: f64) {
    let size: i64 = layers
        .neighbours
        .iter()
        .map(|sides| 1 + sides[0].len() as i64)
        .sum();
    let mut effort = (EFFORT * share).min(12_000.0 * size as f64) as i64;
    let mut random = Rand32::new(0);
    let mut best: Ordering = (u64::MAX, Vec::new());
    for start in 0..64 {
        let mut keys: Vec<f64> = layers
            .mates
            .iter()
            .map(|_| random.rand_float().into())
            .collect();
        if start < 2 {
            let rounds = (effort / 40 / size).clamp(8, 100);
            (0..rounds).for_each(|_| smooth(layers, &mut keys));
            effort -= 4 * rounds * size;
        }
        layers
            .upper_rows()
            .for_each(|row| layers.sort(row, |_, v| keys[v]));
        let mut count = sweep_while_it_helps(layers, size, &mut effort);
        while count > 0 && effort > 0 {
            let gain: i64 = layers
                .upper_rows()
                .map(|row| sift_row(layers, row, &mut effort))
                .sum();
            count -= gain as u64;
            if gain as u64 * 200 <= count {
                break;
            }
        }
        if count < best.0 {
            best = (count, layers.rows.clone());
        }
        if best.0 == 0 || effort <= 0 {
            break;
        }
    }
    restore(layers, best.1);
}

/// Moves each key toward its neighbours', keeping rows centred and mates opposite. Repeated, it
/// tends to the direction in which the poset is widest.
fn smooth(layers: &Layers, keys: &mut [f64]) {
    for row in layers.upper_rows().map(|row| &layers.rows[row]) {
        for &v in row {
            let [below, above] = &layers.neighbours[v];
            let sum = |side: &[usize]| side.iter().map(|&u| keys[u]).sum::<f64>();
            let key = (sum(below) + sum(above)) / (below.len() + above.len()).max(1) as f64;
            (keys[v], keys[layers.mates[v]]) = (key, -key);
        }
        let mean = row.iter().map(|&v| keys[v]).sum::<f64>() / row.len() as f64;
        row.iter()
            .for_each(|&v| (keys[v], keys[layers.mates[v]]) = (keys[v] - mean, mean - keys[v]));
    }
}

/// Leaves the best order met, and returns its crossings.
fn sweep_while_it_helps(layers: &mut Layers, size: i64, effort: &mut i64) -> u64 {
    let mut best: Ordering = (crossings(layers), layers.rows.clone());
    let mut stale = 0;
    while stale < 2 && best.0 > 0 && *effort > 0 {
        sweep(layers);
        *effort -= 40 * size;
        let count = crossings(layers);
        stale = if count * 100 > best.0 * 99 {
            stale + 1
        } else {
            0
        };
        if count < best.0 {
            best = (count, layers.rows.clone());
        }
    }
    restore(layers, best.1);
    best.0
}

fn restore(layers: &mut Layers, rows: Vec<Vec<usize>>) {
    layers.rows = rows;
    (0..layers.rows.len()).for_each(|row| layers.renumber(row));
}

/// From the bottom to the top. Below the middle, that is also a sweep from the top down.
fn sweep(layers: &mut Layers) {
    for row in 1..layers.rows.len() {
        let width = |layers: &Layers, row: usize| layers.rows[row].len() as f64;
        layers.sort(row, |layers, v| match &layers.neighbours[v][0][..] {
            [] => {
                (layers.places[v] as f64 + 0.5) * width(layers, row - 1) / width(layers, row) - 0.5
            }
            below => {
                below.iter().map(|&u| layers.places[u] as f64).sum::<f64>() / below.len() as f64
            }
        });
    }
}

/// Counts inversions between each pair of rows with a Fenwick tree.
fn crossings(layers: &Layers) -> u64 {
    let between = |rows: &[Vec<usize>]| {
        let (mut tree, mut count) = (vec![0; rows[1].len() + 1], 0);
        for &v in &rows[0] {
            let from_right = layers.neighbours[v][1]
                .iter()
                .map(|&u| rows[1].len() - layers.places[u]);
            for mut i in from_right.clone().map(|i| i - 1) {
                while i > 0 {
                    count += tree[i];
                    i &= i - 1;
                }
            }
            for mut i in from_right {
                while i < tree.len() {
                    tree[i] += 1;
                    i += i & i.wrapping_neg();
                }
            }
        }
        count
    };
    layers.rows.windows(2).map(between).sum()
}

/// Moves each vertex to the best place near its own, and returns the crossings saved.
fn sift_row(layers: &mut Layers, row: usize, effort: &mut i64) -> i64 {
    const REACH: usize = 6;
    let mut total = 0;
    for v in layers.rows[row].clone() {
        if layers.mates[v] == v || *effort <= 0 {
            continue;
        }
        let start = layers.places[v];
        let (mut gain, mut best) = (0, (0, start));
        for target in [
            start.saturating_sub(REACH),
            (start + REACH).min(layers.rows[row].len() - 1),
        ] {
            while let Some(saved) = step(layers, row, v, target, effort) {
                gain += saved;
                best = if gain > best.0 {
                    (gain, layers.places[v])
                } else {
                    best
                };
            }
        }
        while step(layers, row, v, best.1, effort).is_some() {}
        total += best.0;
    }
    total
}

/// Moves v one place toward `target`, if it can, and returns the crossings saved.
fn step(layers: &mut Layers, row: usize, v: usize, target: usize, effort: &mut i64) -> Option<i64> {
    let (place, opposite, width) = (
        layers.places[v],
        layers.opposite(row),
        layers.rows[row].len(),
    );
    let left = if target > place {
        place
    } else {
        place.checked_sub(1).filter(|_| target < place)?
    };
    let (a, b) = (layers.rows[row][left], layers.rows[row][left + 1]);
    if layers.second[a] != layers.second[b] {
        return None;
    }
    let mirror = width - 2 - left;
    let mut swap = |row, left| swap(layers, row, left, effort);
    match (row == opposite, left.abs_diff(mirror)) {
        (true, 0) => Some(swap(row, left)),
        // F/2 stays in the centre, so v jumps over it and trades places with its mate.
        (true, 1) => (target.abs_diff(place) > 1)
            .then(|| swap(row, left) + swap(row, mirror) + swap(row, left)),
        _ => Some(swap(row, left) + swap(opposite, mirror)),
    }
}

fn swap(layers: &mut Layers, row: usize, left: usize, effort: &mut i64) -> i64 {
    let (a, b) = (layers.rows[row][left], layers.rows[row][left + 1]);
    let mut saved = 0;
    for (of_a, of_b) in layers.neighbours[a].iter().zip(&layers.neighbours[b]) {
        *effort -= 4 + (of_a.len() * of_b.len()) as i64;
        for &u in of_a {
            saved += of_b
                .iter()
                .map(|&w| layers.places[u].cmp(&layers.places[w]) as i64)
                .sum::<i64>();
        }
    }
    layers.rows[row].swap(left, left + 1);
    layers.places.swap(a, b);
    saved
}
