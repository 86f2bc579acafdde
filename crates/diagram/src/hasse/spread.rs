//! Moving nodes sideways until none overlap, with their heights and their order kept.
//!
//! Pushing everything to the right clears the overlaps, and so does pushing to the left. The mean
//! of the two clears them too, and keeps the half-turn symmetry.

use crate::geometry::Point;
use crate::scene::Node;
use std::collections::BTreeMap;

/// Coordinates are rounded to this many steps for each pixel before they are compared.
const GRAIN: f64 = 64.0;

pub(super) struct Spread {
    /// The nodes from left to right.
    order: Vec<usize>,
    heights: Vec<i64>,
    /// The least distance between two centres that are level.
    pitch: f64,
    /// Nodes are level when their heights differ by no more than this.
    reach: i64,
}

impl Spread {
    /// `pitch` is the size of a node with the gaps round it.
    pub fn new(nodes: &[Node], pitch: Point) -> Self {
        let fixed = |length: f64| (length * GRAIN).round() as i64;
        let mut order: Vec<usize> = (0..nodes.len()).collect();
        order.sort_by_key(|&v| (fixed(nodes[v].at.x), nodes[v].label));
        Self {
            order,
            heights: nodes.iter().map(|node| fixed(node.at.y)).collect(),
            pitch: pitch.x,
            // Rows that are exactly one pitch apart are not level, however they were rounded.
            reach: fixed(pitch.y - 0.25),
        }
    }

    /// The x coordinates nearest to `wanted` at which no nodes overlap.
    pub fn apart(&self, wanted: &[f64]) -> Vec<f64> {
        let (right, left) = (self.pushed(wanted, 1.0), self.pushed(wanted, -1.0));
        let mean = |(right, left): (f64, f64)| (right + left) / 2.0;
        right.into_iter().zip(left).map(mean).collect()
    }

    /// The minimum distance from the leftmost centre to the rightmost.
    pub fn least_width(&self) -> f64 {
        let packed = self.pushed(&vec![0.0; self.order.len()], 1.0);
        packed.into_iter().fold(0.0, f64::max)
    }

    /// [`Self::apart`], within an interval of this width that is centred on 0. It must be at least
    /// [`Self::least_width`].
    pub fn within(&self, wanted: &[f64], width: f64) -> Vec<f64> {
        let leftmost = self.pushed(&vec![-width / 2.0; wanted.len()], 1.0);
        let rightmost = self.pushed(&vec![width / 2.0; wanted.len()], -1.0);
        let bounded = |v: usize| wanted[v].max(leftmost[v]).min(rightmost[v]);
        self.apart(&(0..wanted.len()).map(bounded).collect::<Vec<_>>())
    }

    /// Each node moved in `direction`, 1 or −1, until it clears those behind it.
    fn pushed(&self, wanted: &[f64], direction: f64) -> Vec<f64> {
        let mut order = self.order.clone();
        if direction < 0.0 {
            order.reverse();
        }
        let mut places = vec![0.0; wanted.len()];
        // For each height, the position of the last node that was placed there.
        let mut front: BTreeMap<i64, f64> = BTreeMap::new();
        for v in order {
            let height = self.heights[v];
            let level = front.range(height - self.reach..=height + self.reach);
            let clear = level.map(|(_, behind)| behind + self.pitch);
            let advance = clear.fold(direction * wanted[v], f64::max);
            front.insert(height, advance);
            places[v] = direction * advance;
        }
        places
    }
}
