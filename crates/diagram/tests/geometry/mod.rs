//! What every drawing must satisfy, checked from its geometry alone.

use antiatom::Semigroup;
use antiatom_diagram::{Node, Point, Scene};
use std::collections::{BTreeMap, BTreeSet};

const EXACT: f64 = 1e-6;

pub fn room(width: u32, height: u32) -> Point {
    Point {
        x: width.into(),
        y: height.into(),
    }
}

fn places(scene: &Scene) -> BTreeMap<u32, Point> {
    let place = |node: &Node| (node.label, node.at);
    scene.nodes().iter().map(place).collect()
}

fn is_inside(scene: &Scene, point: Point) -> bool {
    (0.0..=scene.size().x).contains(&point.x) && (0.0..=scene.size().y).contains(&point.y)
}

/// The nodes from the top down, to find those between two heights.
struct Levels(Vec<Node>);

impl Levels {
    fn of(scene: &Scene) -> Self {
        let mut nodes = scene.nodes().to_vec();
        nodes.sort_by(|a, b| a.at.y.total_cmp(&b.at.y));
        Self(nodes)
    }

    fn between(&self, top: f64, bottom: f64) -> &[Node] {
        let start = self.0.partition_point(|node| node.at.y <= top);
        let end = self.0.partition_point(|node| node.at.y < bottom);
        &self.0[start..end]
    }
}

pub fn assert_nodes_are_apart(scene: &Scene, name: &str) {
    let (half, levels) = (scene.node_radius(), Levels::of(scene));
    for node in scene.nodes() {
        assert!(is_inside(scene, node.at), "{name}: {node:?}");
        let level = levels.between(node.at.y - 2.0 * half.y, node.at.y + 2.0 * half.y);
        let overlaps = |other: &&Node| (other.at.x - node.at.x).abs() < 2.0 * half.x;
        assert_eq!(level.iter().filter(overlaps).count(), 1, "{name}: {node:?}");
    }
}

/// For a box that is level with the segment, the axes that can part them are x and the segment's normal.
fn misses(a: Point, b: Point, centre: Point, half: Point) -> bool {
    let (dx, dy) = (b.x - a.x, b.y - a.y);
    let is_beside = centre.x + half.x <= a.x.min(b.x) || centre.x - half.x >= a.x.max(b.x);
    let off_line = (dx * (centre.y - a.y) - dy * (centre.x - a.x)).abs();
    is_beside || off_line >= half.x * dy.abs() + half.y * dx.abs()
}

/// Nodes are apart and in the picture, and edges join their ends and touch no other node.
pub fn assert_legible(scene: &Scene, name: &str) {
    assert_nodes_are_apart(scene, name);
    let (half, levels, places) = (scene.node_radius(), Levels::of(scene), places(scene));
    for edge in scene.edges() {
        let (line, (from, to)) = (edge.polyline(), edge.ends);
        for (end, label) in [(line[0], from), (line[line.len() - 1], to)] {
            assert!((end.x - places[&label].x).hypot(end.y - places[&label].y) < EXACT);
        }
        for piece in line.windows(2) {
            let (a, b) = (piece[0], piece[1]);
            assert!(is_inside(scene, a), "{name}");
            for node in levels.between(a.y.min(b.y) - half.y, a.y.max(b.y) + half.y) {
                let is_end = node.label == from || node.label == to;
                assert!(
                    is_end || misses(a, b, node.at, half),
                    "{name}: {from}–{to} runs through {}",
                    node.label
                );
            }
        }
    }
}

/// It has the elements and covers of the void, each cover rises, and F − x is the half-turn of x.
pub fn assert_is_the_poset(scene: &Scene, s: &Semigroup) {
    let (void, places) = (s.void(), places(scene));
    assert!(places.keys().copied().eq(void.elements().iter()));
    let covers: BTreeSet<_> = scene.edges().iter().map(|edge| edge.ends).collect();
    assert!(covers.into_iter().eq(void.covers()));
    let centre = |x: u32| {
        let (a, b) = (places[&x], places[&void.conjugate(x).unwrap()]);
        ((a.x + b.x) / 2.0, (a.y + b.y) / 2.0)
    };
    for (x, y) in void.covers() {
        assert!(places[&y].y < places[&x].y, "{s}: {y} is not above {x}");
        let (a, b) = (centre(x), centre(y));
        assert!(
            (a.0 - b.0).hypot(a.1 - b.1) < EXACT,
            "{s}: {x} and {y} turn about different centres"
        );
    }
}
