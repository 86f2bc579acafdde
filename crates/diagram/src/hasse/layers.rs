//! A group in layers, with a bend vertex wherever a cover passes one. The half-turn maps the k-th
//! layer from the bottom to the k-th from the top, reversed.

use super::groups::Group;
use std::ops::Range;

/// With more bends than this, long covers take no part in the layout and are only routed.
const MAX_BENDS: usize = 120_000;

pub(super) struct Layers {
    /// The vertices below this are elements, and the rest bends.
    pub elements: usize,
    /// From the bottom up, each from left to right.
    pub rows: Vec<Vec<usize>>,
    pub ranks: Vec<i32>,
    /// The place of each vertex in its row.
    pub places: Vec<usize>,
    /// For each vertex, its neighbours in the rows below and above.
    pub neighbours: Vec<[Vec<usize>; 2]>,
    pub mates: Vec<usize>,
    pub second: Vec<bool>,
    /// The bends of each cover, from the bottom up.
    pub bends: Vec<Range<usize>>,
}

impl Layers {
    pub fn new(group: &Group) -> Self {
        let n = group.labels.len();
        // (longest chain below) − (longest chain above) rises along covers, and conjugation negates it.
        let mut depth = vec![0; n];
        group
            .covers
            .iter()
            .for_each(|&(x, y)| depth[y] = depth[y].max(depth[x] + 1));
        let rank_of: Vec<i32> = (0..n).map(|v| depth[v] - depth[group.mates[v]]).collect();
        let mut ranks = rank_of.clone();
        ranks.sort_unstable();
        ranks.dedup();
        let row_of: Vec<usize> = rank_of
            .iter()
            .map(|rank| ranks.partition_point(|r| r < rank))
            .collect();
        let mut layers = Self {
            elements: n,
            rows: vec![Vec::new(); ranks.len()],
            ranks,
            places: Vec::new(),
            neighbours: Vec::new(),
            mates: Vec::new(),
            second: Vec::new(),
            bends: vec![0..0; group.covers.len()],
        };
        (0..n).for_each(|v| layers.add(row_of[v], group.mates[v], group.second[v]));

        let passed = |&(x, y): &(usize, usize)| row_of[y] - row_of[x] - 1;
        let with_bends = group.covers.iter().map(passed).sum::<usize>() <= MAX_BENDS;
        for (i, cover) in group.covers.iter().enumerate() {
            let mirror = (group.mates[cover.1], group.mates[cover.0]);
            let count = passed(cover);
            if count == 0 {
                layers.join(cover.0, cover.1);
            } else if with_bends && *cover <= mirror {
                // A cover from x to F − x gets two mirrored paths, and is drawn along one.
                let first = layers.mates.len();
                for (index, (x, y)) in [
                    (group.covers.binary_search(&mirror).unwrap_or(i), mirror),
                    (i, *cover),
                ] {
                    let (start, mut last) = (layers.mates.len(), x);
                    for v in start..start + count {
                        layers.add(
                            row_of[x] + 1 + v - start,
                            2 * (first + count) - 1 - v,
                            group.second[x],
                        );
                        layers.join(std::mem::replace(&mut last, v), v);
                    }
                    layers.join(last, y);
                    layers.bends[index] = start..start + count;
                }
            }
        }
        layers
    }

    fn add(&mut self, row: usize, mate: usize, second: bool) {
        self.places.push(self.rows[row].len());
        self.rows[row].push(self.mates.len());
        self.neighbours.push(Default::default());
        self.mates.push(mate);
        self.second.push(second);
    }

    fn join(&mut self, lower: usize, upper: usize) {
        self.neighbours[lower][1].push(upper);
        self.neighbours[upper][0].push(lower);
    }

    /// The row that the half-turn maps this one to.
    pub fn opposite(&self, row: usize) -> usize {
        self.rows.len() - 1 - row
    }

    /// The rows from the middle up.
    pub fn upper_rows(&self) -> Range<usize> {
        self.rows.len() / 2..self.rows.len()
    }

    /// Sorts a row by `key`, and its opposite to match. Partners stay apart.
    pub fn sort(&mut self, row: usize, key: impl Fn(&Self, usize) -> f64) {
        let opposite = self.opposite(row);
        let keyed = |&v: &usize| {
            let mate = self.mates[v];
            let side = i32::from(self.second[v]) - i32::from(self.second[mate]);
            // In the middle row each part of the key is negated by the half-turn, so the order is symmetric.
            match row == opposite {
                true => (
                    side,
                    key(self, v) - key(self, mate),
                    self.places[v] as i64 - self.places[mate] as i64,
                    v,
                ),
                false => (side, key(self, v), self.places[v] as i64, v),
            }
        };
        let mut keyed: Vec<_> = self.rows[row].iter().map(keyed).collect();
        keyed.sort_by(|a, b| {
            a.0.cmp(&b.0)
                .then(a.1.total_cmp(&b.1))
                .then(a.2.cmp(&b.2))
                .then_with(|| {
                    (a.3 as i64 - self.mates[a.3] as i64)
                        .cmp(&(b.3 as i64 - self.mates[b.3] as i64))
                })
        });
        self.rows[row] = keyed.into_iter().map(|key| key.3).collect();
        self.rows[opposite] = self.rows[row]
            .iter()
            .rev()
            .map(|&v| self.mates[v])
            .collect();
        self.renumber(row);
        self.renumber(opposite);
    }

    pub fn renumber(&mut self, row: usize) {
        self.rows[row]
            .iter()
            .enumerate()
            .for_each(|(place, &v)| self.places[v] = place);
    }
}
