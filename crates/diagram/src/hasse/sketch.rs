//! One group with its vertices placed, before its covers are routed.

use super::groups::Group;
use super::layers::Layers;
use super::{order, place, spread::Spread};
use crate::geometry::{Point, Rect};
use crate::obstacles::Obstacles;
use crate::scene::{Edge, Node, Scene, Shape};
use antiatom::Semigroup;

/// When height is by value: the vertical distance from x to x + m, and the minimum gaps between
/// nodes.
const VALUE_STEP: f64 = 84.0;
const VALUE_GAP: Point = Point::new(16.0, 8.0);

#[derive(Clone)]
pub(super) struct Sketch {
    /// Within a component, by increasing label.
    pub nodes: Vec<Node>,
    pub covers: Vec<Cover>,
    /// From the bottom up, the nodes of each row from left to right.
    pub rows: Vec<Vec<usize>>,
    /// The height of each row.
    pub levels: Vec<f64>,
}

#[derive(Clone)]
pub(super) struct Cover {
    pub lower: usize,
    pub upper: usize,
    /// Where it should pass each row between its ends.
    pub bends: Vec<Point>,
}

impl Sketch {
    pub fn new(s: &Semigroup, group: &Group, half: Point, share_of_effort: f64) -> Self {
        let mut layers = Layers::new(group);
        order::reduce_crossings(&mut layers, share_of_effort);
        let places = place::by_rank(&layers, half);
        // Placeholder vertices come last, so dropping them changes no other index.
        let node = |(label, &at): (&Option<u32>, &Point)| {
            let label = (*label)?;
            let shape = if s.void().maximal().contains(label) {
                Shape::PseudoFrobenius
            } else {
                Shape::Element
            };
            Some(Node { label, at, shape })
        };
        let nodes: Vec<Node> = group.labels.iter().zip(&places).map_while(node).collect();
        let covers = (group.covers.iter().zip(&layers.bends))
            .filter(|((_, upper), _)| *upper < nodes.len())
            .map(|(&(lower, upper), bends)| Cover {
                lower,
                upper,
                bends: places[bends.clone()].to_vec(),
            })
            .collect();
        let (mut rows, mut levels) = (Vec::new(), Vec::new());
        for mut row in layers.rows {
            row.retain(|&v| v < nodes.len());
            if let Some(&first) = row.first() {
                levels.push(places[first].y);
                rows.push(row);
            }
        }
        Self {
            nodes,
            covers,
            rows,
            levels,
        }
    }

    /// The box round the centres of the nodes and the bends.
    pub fn bounds(&self) -> Rect {
        let bends = self.covers.iter().flat_map(|cover| &cover.bends).copied();
        Rect::around(self.nodes.iter().map(|node| node.at).chain(bends))
    }

    pub fn forget_bends(&mut self) {
        for cover in &mut self.covers {
            cover.bends.clear();
        }
    }

    /// Sets each height by value, and moves apart the nodes that then overlap.
    pub fn raise_by_value(&mut self, half: Point, multiplicity: u32) {
        self.forget_bends();
        for node in &mut self.nodes {
            node.at.y = -height_of(node.label, multiplicity);
        }
        let spread = Spread::new(&self.nodes, half.times(2.0).plus(VALUE_GAP));
        let wanted: Vec<f64> = self.nodes.iter().map(|node| node.at.x).collect();
        for (node, x) in self.nodes.iter_mut().zip(spread.apart(&wanted)) {
            node.at.x = x.round();
        }
    }

    /// The scene, with each cover routed round the nodes in its way.
    pub fn routed(&self, half: Point) -> Scene {
        let obstacles = Obstacles::new(self.nodes.iter().map(|node| node.at), half);
        self.drawn(half, |from, bends, to| {
            // Fitting moves the nodes, perhaps onto a bend.
            let is_free = |&&bend: &&Point| obstacles.is_clear(bend, bend, [from, to]);
            let mut guide = vec![from];
            if !obstacles.is_clear(from, to, [from, to]) {
                guide.extend(bends.iter().filter(is_free));
            }
            guide.push(to);
            obstacles.route(&guide)
        })
    }

    /// The scene with straight covers, which pass behind the nodes in their way.
    pub fn straight(&self, half: Point) -> Scene {
        self.drawn(half, |from, _, to| vec![from, to])
    }

    fn drawn(&self, half: Point, path: impl Fn(Point, &[Point], Point) -> Vec<Point>) -> Scene {
        let edge = |cover: &Cover| {
            let (lower, upper) = (&self.nodes[cover.lower], &self.nodes[cover.upper]);
            let points = path(lower.at, &cover.bends, upper.at);
            Edge::along((lower.label, upper.label), points)
        };
        let mut part = Scene {
            half,
            nodes: self.nodes.clone(),
            edges: self.covers.iter().map(edge).collect(),
            ..Scene::default()
        };
        part.enclose(0.0);
        part
    }
}

pub(super) fn height_of(value: u32, multiplicity: u32) -> f64 {
    f64::from(value) * VALUE_STEP / f64::from(multiplicity)
}
