//! Folding one group into a box that is smaller than its sketch.
//!
//! A row that is too wide is wrapped onto several *lines*, with its nodes going to each line in
//! turn. If the lines are then too high together, they are either *squeezed* closer than a node's
//! height, or *wound* from side to side in a zigzag of several *lanes*. Either way every cover
//! still goes upward, and the half-turn still takes x to F − x.

use super::sketch::Sketch;
use super::spread::Spread;
use crate::geometry::Point;

/// With lines closer than this, it is not clear which end of a cover is the upper.
const MIN_RISE: f64 = 9.0;

/// The vertical distance between lines within one leg of a zigzag.
const WINDING_RISE: f64 = 3.0;
const MAX_LANES: usize = 24;

/// With room to spare, a group grows to this multiple of the size of its sketch.
const GROWTH: Point = Point::new(1.35, 1.25);

/// The preferred width of a folded group is this multiple of its minimum width, so that its edges
/// show.
const FOLDED_GROWTH: f64 = 2.0;

/// A group with its lines chosen. Its sizes are measured between the centres of its outer nodes.
pub(super) struct Folded<'a> {
    sketch: &'a Sketch,
    /// The size of a node with the gaps round it.
    pitch: Point,
    /// For each node its line, from the bottom up.
    line_of: Vec<usize>,
    /// For each line, how far it is moved sideways, in nodes.
    shifts: Vec<f64>,
    /// For each line but the last, the minimum and the preferred vertical distance to the next.
    rises: Vec<(f64, f64)>,
    lanes: usize,
    pub is_folded: bool,
    pub least: Point,
    pub wanted: Point,
}

impl<'a> Folded<'a> {
    /// Each row on one line, whatever size that takes.
    pub fn plain(sketch: &'a Sketch, pitch: Point) -> Self {
        Self::wrapped(sketch, pitch, usize::MAX)
    }

    /// The narrowest fold that is no higher than `limit.y`. Rows are wrapped at the width
    /// `limit.x`.
    pub fn within(sketch: &'a Sketch, pitch: Point, limit: Point) -> Option<Self> {
        let per_line = (limit.x / pitch.x) as usize + 1;
        let wrapped = || Self::wrapped(sketch, pitch, per_line);
        let folded = wrapped();
        if folded.least.y <= limit.y {
            return Some(folded);
        }
        let folds = [folded.squeezed(limit.y), wrapped().winding(limit.y)];
        let narrower = |a: &Self, b: &Self| a.least.x.total_cmp(&b.least.x);
        folds.into_iter().flatten().min_by(narrower)
    }

    fn wrapped(sketch: &'a Sketch, pitch: Point, per_line: usize) -> Self {
        let mut line_of = vec![0; sketch.nodes.len()];
        let mut rises = Vec::new();
        for (index, row) in sketch.rows.iter().enumerate() {
            if index > 0 {
                let sketched = sketch.levels[index - 1] - sketch.levels[index];
                rises.push((pitch.y, (GROWTH.y * sketched).max(pitch.y)));
            }
            let side = (2 * index + 1).cmp(&sketch.rows.len());
            let (lines, first) = wrap_row(row.len(), per_line, side);
            for (place, &v) in row.iter().enumerate() {
                line_of[v] = rises.len() + (first + place) % lines;
            }
            rises.extend(std::iter::repeat_n((pitch.y, 1.2 * pitch.y), lines - 1));
        }
        let folded = Self {
            sketch,
            pitch,
            line_of,
            shifts: vec![0.0; rises.len() + 1],
            is_folded: rises.len() >= sketch.rows.len(),
            rises,
            lanes: 1,
            least: Point::default(),
            wanted: Point::default(),
        };
        folded.measured()
    }

    fn squeezed(mut self, height: f64) -> Option<Self> {
        let rise = height / self.rises.len() as f64;
        self.rises.fill((rise, rise));
        self.is_folded = true;
        (rise >= MIN_RISE).then(|| self.measured())
    }

    /// A zigzag with as few lanes as the height allows. One leg is centred, which keeps the
    /// symmetry.
    fn winding(mut self, height: f64) -> Option<Self> {
        let lines = self.shifts.len();
        self.is_folded = true;
        for lanes in (2..=MAX_LANES.min(lines)).filter(|lanes| (lines - lanes).is_multiple_of(2)) {
            let centred_start = ((lines - lanes) / 2) as i64;
            for line in 0..lines {
                let from_start = line as i64 - centred_start;
                let stretch = from_start.div_euclid(lanes as i64);
                let lane = from_start.rem_euclid(lanes as i64) as usize;
                let direction = if stretch % 2 == 0 { 1.0 } else { -1.0 };
                self.shifts[line] = direction * (lane as f64 - (lanes - 1) as f64 / 2.0);
                if let Some(rise) = self.rises.get_mut(line) {
                    *rise = if lane + 1 == lanes {
                        (self.pitch.y, 1.3 * self.pitch.y)
                    } else {
                        (WINDING_RISE, 0.6 * self.pitch.y)
                    };
                }
            }
            if self.rises.iter().map(|rise| rise.0).sum::<f64>() <= height {
                self.lanes = lanes;
                return Some(self.measured());
            }
        }
        None
    }

    fn measured(mut self) -> Self {
        self.least.y = self.rises.iter().map(|rise| rise.0).sum();
        self.wanted.y = self.rises.iter().map(|rise| rise.1).sum();
        let rough_layout = self.rough_layout(self.least.y);
        self.least.x = Spread::new(&rough_layout.nodes, self.pitch).least_width();
        let growth = if self.is_folded { FOLDED_GROWTH } else { 1.0 };
        let sketched = 2.0 * self.sketch.bounds().half.x;
        self.wanted.x = (GROWTH.x * sketched).max(growth * self.least.x);
        self
    }

    /// The y coordinate of each line, centred on 0.
    fn levels(&self, height: f64) -> Vec<f64> {
        let growth = (height - self.least.y) / (self.wanted.y - self.least.y).max(1e-9);
        let mut levels = vec![height / 2.0];
        for (line, (least, wanted)) in self.rises.iter().enumerate() {
            levels.push(levels[line] - least - growth * (wanted - least));
        }
        levels
    }

    /// The nodes on their lines and in their order, but perhaps overlapping.
    fn rough_layout(&self, height: f64) -> Sketch {
        let levels = self.levels(height);
        let middle = self.sketch.bounds().centre.x;
        let mut nodes = self.sketch.nodes.clone();
        for (node, &line) in nodes.iter_mut().zip(&self.line_of) {
            let x = (node.at.x - middle) * self.lanes as f64 + self.shifts[line] * self.pitch.x;
            node.at = Point::new(x, levels[line]);
        }
        Sketch {
            nodes,
            covers: Vec::new(),
            rows: Vec::new(),
            levels,
        }
    }

    /// The group at a size from [`Self::least`] to [`Self::wanted`].
    pub fn at_size(&self, size: Point) -> Sketch {
        let mut placed = self.rough_layout(size.y);
        placed.covers = self.sketch.covers.clone();
        if self.is_folded {
            placed.forget_bends();
        }
        let middle = self.sketch.bounds().centre.x;
        for bend in placed.covers.iter_mut().flat_map(|cover| &mut cover.bends) {
            let row = self.sketch.levels.partition_point(|&level| level > bend.y);
            *bend = Point::new(bend.x - middle, placed.levels[row]);
        }
        let factor = size.x / (2.0 * placed.bounds().half.x).max(1e-9);
        for bend in placed.covers.iter_mut().flat_map(|cover| &mut cover.bends) {
            bend.x *= factor;
        }
        let wanted: Vec<f64> = placed.nodes.iter().map(|node| node.at.x * factor).collect();
        let places = Spread::new(&placed.nodes, self.pitch).within(&wanted, size.x);
        for (node, x) in placed.nodes.iter_mut().zip(places) {
            node.at.x = x;
        }
        placed
    }
}

/// The number of lines for a row, and the line of its first node. The other nodes follow
/// cyclically. `side` says whether the row is below, at or above the middle of its group, so that
/// opposite rows wrap symmetrically.
fn wrap_row(nodes: usize, per_line: usize, side: std::cmp::Ordering) -> (usize, usize) {
    let mut lines = nodes.div_ceil(per_line);
    if lines > 1 && side.is_eq() && (nodes - lines) % 2 == 1 {
        lines += 1;
    }
    let before_centre = (nodes - lines + usize::from(side.is_lt())) / 2;
    (lines, (lines - before_centre % lines) % lines)
}
