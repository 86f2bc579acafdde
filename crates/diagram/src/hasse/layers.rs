//! Layer assignment. A cover that spans several rows gets a dummy vertex, a *bend*, in each row
//! between its ends. The half-turn maps the k-th row from the bottom to the k-th from the top,
//! reversed.

use super::groups::Group;
use std::ops::Range;

/// With more bends than this, long covers take no part in the layout and are only routed.
const MAX_BENDS: usize = 120_000;

pub(super) struct Layers {
    /// The number of elements. Vertices with this index or a higher one are bends.
    elements: usize,
    /// From the bottom up, each from left to right.
    pub rows: Vec<Vec<usize>>,
    pub ranks: Vec<i32>,
    /// The index of each vertex within its row.
    pub places: Vec<usize>,
    /// For each vertex, its neighbours in the rows below and above.
    pub neighbours: Vec<[Vec<usize>; 2]>,
    /// These two are those of the [`Group`], extended to the bends.
    pub mates: Vec<usize>,
    pub second: Vec<bool>,
    /// The bends of each cover, from the bottom up.
    pub bends: Vec<Range<usize>>,
}

impl Layers {
    pub fn new(group: &Group) -> Self {
        let n = group.labels.len();
        let rank_of = ranks_in(group);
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
        for (v, &row) in row_of.iter().enumerate() {
            layers.add(row, group.mates[v], group.second[v]);
        }

        let passed = |&(x, y): &(usize, usize)| row_of[y] - row_of[x] - 1;
        let with_bends = group.covers.iter().map(passed).sum::<usize>() <= MAX_BENDS;
        for (index, cover) in group.covers.iter().enumerate() {
            let mirror = (group.mates[cover.1], group.mates[cover.0]);
            if passed(cover) == 0 {
                layers.join(cover.0, cover.1);
            } else if with_bends && *cover <= mirror {
                // The two paths are added one after the other, so the half-turn reverses their bends.
                let ends_sum = 2 * (layers.mates.len() + passed(cover)) - 1;
                // A cover from x to F − x is its own mirror. It gets both paths, and is drawn along one.
                let mirror_index = group.covers.binary_search(&mirror).unwrap_or(index);
                layers.bends[mirror_index] = layers.add_path(mirror, &row_of, ends_sum);
                layers.bends[index] = layers.add_path(*cover, &row_of, ends_sum);
            }
        }
        layers
    }

    /// Adds a bend in each row between x and y. The indices of a bend and its mate add up to
    /// `ends_sum`.
    fn add_path(
        &mut self,
        (x, y): (usize, usize),
        row_of: &[usize],
        ends_sum: usize,
    ) -> Range<usize> {
        let first = self.mates.len();
        let mut last = x;
        for row in row_of[x] + 1..row_of[y] {
            let bend = self.mates.len();
            self.add(row, ends_sum - bend, self.second[x]);
            self.join(last, bend);
            last = bend;
        }
        self.join(last, y);
        first..self.mates.len()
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

    pub fn is_bend(&self, v: usize) -> bool {
        v >= self.elements
    }

    pub fn below(&self, v: usize) -> &[usize] {
        &self.neighbours[v][0]
    }

    pub fn above(&self, v: usize) -> &[usize] {
        &self.neighbours[v][1]
    }

    /// The row that the half-turn maps this one to.
    pub fn opposite(&self, row: usize) -> usize {
        self.rows.len() - 1 - row
    }

    /// The rows from the middle up.
    pub fn upper_rows(&self) -> Range<usize> {
        self.rows.len() / 2..self.rows.len()
    }

    /// Sorts a row by `key`, and mirrors that order in the opposite row. The two components of a
    /// group are never interleaved.
    pub fn sort(&mut self, row: usize, key: impl Fn(&Self, usize) -> f64) {
        let opposite = self.opposite(row);
        let sort_key = |&v: &usize| {
            let mate = self.mates[v];
            let mut sort_key = SortKey {
                side: i32::from(self.second[v]) - i32::from(self.second[mate]),
                key: key(self, v),
                ties: (self.places[v] as i64, v as i64 - mate as i64),
            };
            // The middle row is its own opposite, so a vertex and its mate need opposite sort keys.
            if row == opposite {
                sort_key.key -= key(self, mate);
                sort_key.ties.0 -= self.places[mate] as i64;
            }
            (sort_key, v)
        };
        let mut sorted: Vec<_> = self.rows[row].iter().map(sort_key).collect();
        sorted.sort_by(|(a, _), (b, _)| a.compare(b));
        self.rows[row] = sorted.into_iter().map(|(_, v)| v).collect();
        let mirrored = self.rows[row].iter().rev().map(|&v| self.mates[v]);
        self.rows[opposite] = mirrored.collect();
        self.renumber(row);
        self.renumber(opposite);
    }

    pub fn renumber(&mut self, row: usize) {
        for (place, &v) in self.rows[row].iter().enumerate() {
            self.places[v] = place;
        }
    }
}

/// What a row is sorted by.
struct SortKey {
    /// Which of the group's two components the vertex is in.
    side: i32,
    key: f64,
    ties: (i64, i64),
}

impl SortKey {
    fn compare(&self, other: &Self) -> std::cmp::Ordering {
        (self.side.cmp(&other.side))
            .then(self.key.total_cmp(&other.key))
            .then(self.ties.cmp(&other.ties))
    }
}

/// The rank of each vertex: the length of the longest chain below it, minus that of the longest
/// chain above. It increases along covers, and conjugation negates it.
fn ranks_in(group: &Group) -> Vec<i32> {
    let mut depth = vec![0; group.labels.len()];
    for &(x, y) in &group.covers {
        depth[y] = depth[y].max(depth[x] + 1);
    }
    let rank = |v: usize| depth[v] - depth[group.mates[v]];
    (0..depth.len()).map(rank).collect()
}
