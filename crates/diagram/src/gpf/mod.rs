//! GPF(S): each component on a ring of its own, in a frame, with loops pointing outward.

mod ring;

use crate::geometry::Point;
use crate::obstacles::Obstacles;
use crate::pack;
use crate::scene::{Edge, Frame, MARGIN, Node, Scene, Shape, half_size};
use antiatom::{NumberSet, Semigroup};
use std::f64::consts::FRAC_PI_2;

/// The most vertices that are drawn whole.
pub const MAX_GPF_VERTICES: usize = 240;

/// The most edges that are drawn whole.
pub const MAX_GPF_EDGES: u64 = 1_200;

/// The number of vertices in a neighbourhood.
const NEIGHBOURHOOD: usize = 12;

/// The gap between frames, which leaves room for the caption of a split one.
const FRAME_GAP: f64 = 14.0;

/// The default viewport. It is higher than wide, to stand beside the poset.
const DEFAULT_ROOM: Point = Point::new(260.0, 433.0);

/// Half the angle between the two ends of a loop, and how far its controls reach past the node.
const LOOP_ANGLE: f64 = 0.6;
const LOOP_REACH: f64 = 34.0;

/// A chord that would touch other nodes is bent toward the centre, in steps of this length.
const SAG_STEP: f64 = 16.0;

/// GPF(S); past [`MAX_GPF_VERTICES`] or [`MAX_GPF_EDGES`], the vertices nearest to `around`, by
/// default the largest.
pub fn gpf(s: &Semigroup, around: Option<u32>) -> Scene {
    gpf_within(s, around, DEFAULT_ROOM)
}

/// [`gpf`], in about the shape of `room`.
pub fn gpf_within(s: &Semigroup, around: Option<u32>, room: Point) -> Scene {
    let vertices = s.void().maximal();
    let largest = vertices.last().unwrap_or(0);
    let mut scene = Scene {
        title: format!("The graph GPF(S) of {s:.12}"),
        half: half_size(largest),
        ..Scene::default()
    };
    let mut shown = vertices.clone();
    if !gpf_is_whole(s) {
        let wanted = around.unwrap_or(largest);
        let nearest = vertices.iter().min_by_key(|p| p.abs_diff(wanted));
        let centre = nearest.unwrap_or(largest);
        shown = neighbourhood(s, centre);
        scene.note = Some(format!(
            "Only {} of the {} vertices are drawn: those around {centre}.",
            shown.len(),
            vertices.len()
        ));
    }
    let aspect = room.x / room.y;
    let mut parts = Vec::new();
    for (index, component) in s.gpf().components().iter().enumerate() {
        let mut drawn = component.clone();
        drawn.retain(|&p| shown.contains(p));
        if !drawn.is_empty() {
            let mut part = draw(s, drawn.clone(), index, scene.half, aspect);
            // A round ring leaves its chords more room.
            if part.edges_pass_behind {
                part = draw(s, drawn, index, scene.half, 1.0);
            }
            scene.edges_pass_behind |= part.edges_pass_behind;
            parts.push(part);
        }
    }
    parts.sort_by(|a, b| b.size.y.total_cmp(&a.size.y));
    // A figure that is too large for its room grows downward like a list, so its labels stay
    // legible.
    let limit =
        pack::width_for(&parts, FRAME_GAP, aspect).clamp(room.x - 2.0 * MARGIN, 1.5 * room.x);
    pack::pack(&mut scene, parts, FRAME_GAP, limit);
    scene
}

/// Whether [`gpf`] draws every vertex.
pub fn gpf_is_whole(s: &Semigroup) -> bool {
    s.void().maximal().len() <= MAX_GPF_VERTICES && s.gpf_edge_count() <= MAX_GPF_EDGES
}

/// The vertices nearest in value to `centre`, each with its neighbours.
fn neighbourhood(s: &Semigroup, centre: u32) -> NumberSet {
    let mut seeds: Vec<u32> = s.void().maximal().iter().collect();
    seeds.sort_by_key(|p| p.abs_diff(centre));
    let mut chosen = Vec::new();
    for seed in seeds.into_iter().take(NEIGHBOURHOOD) {
        let neighbours = s.gpf_neighbours(seed);
        for p in std::iter::once(seed).chain(neighbours.iter().take(NEIGHBOURHOOD)) {
            if chosen.len() < NEIGHBOURHOOD && !chosen.contains(&p) {
                chosen.push(p);
            }
        }
    }
    chosen.into_iter().collect()
}

/// One component in its frame.
fn draw(s: &Semigroup, vertices: Vec<u32>, component: usize, half: Point, aspect: f64) -> Scene {
    let adjacent = |p: u32, q: u32| s.contains(i64::from(p + q) - s.frobenius());
    let ring = ring::order(&vertices, &adjacent);
    let places = ring::places(ring.len(), half, aspect);
    let obstacles = Obstacles::new(places.iter().copied(), half);
    let mut part = Scene {
        half,
        ..Scene::default()
    };
    for (&p, &a) in ring.iter().zip(&places) {
        part.nodes.push(Node {
            label: p,
            at: a,
            shape: Shape::PseudoFrobenius,
        });
        for (&q, &b) in ring.iter().zip(&places) {
            if p < q && adjacent(p, q) {
                let clear = chord((p, q), a, b, &obstacles);
                part.edges_pass_behind |= clear.is_none();
                part.edges
                    .push(clear.unwrap_or_else(|| Edge::along((p, q), vec![a, b])));
            }
        }
        if adjacent(p, p) {
            let is_ring = ring.len() > 2;
            let outward = if is_ring { a.y.atan2(a.x) } else { -FRAC_PI_2 };
            part.edges.push(loop_at(p, a, outward, half));
        }
    }
    part.enclose(MARGIN);
    part.frames.push(Frame {
        component,
        corner: Point::default(),
        size: part.size,
        vertices,
        is_split: false,
    });
    part
}

fn loop_at(p: u32, at: Point, outward: f64, half: Point) -> Edge {
    let reach = 1.6 * (half.x * outward.cos().abs()).max(half.y) + LOOP_REACH;
    let control = |angle: f64| {
        let direction = Point::new(angle.cos(), angle.sin());
        at.plus(direction.times(reach).map(f64::round))
    };
    let (left, right) = (control(outward - LOOP_ANGLE), control(outward + LOOP_ANGLE));
    Edge {
        curved: true,
        ..Edge::along((p, p), vec![at, left, right, at])
    }
}

fn chord(ends: (u32, u32), a: Point, b: Point, obstacles: &Obstacles) -> Option<Edge> {
    let is_clear = |edge: &Edge| {
        let misses = |piece: &[Point]| obstacles.is_clear(piece[0], piece[1], [a, b]);
        edge.polyline().windows(2).all(misses)
    };
    let centre = Point::default();
    let radius = a.distance(centre).max(b.distance(centre));
    let mut edge = Edge::along(ends, vec![a, b]);
    // On a tall ring, bending toward the centre may not clear the side, so the vertical axis is
    // tried too.
    let axis = Point::new(0.0, (a.y + b.y) / 2.0);
    for target in [centre, axis] {
        let mut sag = 0.0;
        while sag < radius && !is_clear(&edge) {
            sag += SAG_STEP;
            let inward = |point: Point| point.toward(target, (sag / radius).min(1.0));
            edge.points = vec![a, inward(a.toward(b, 0.1)), inward(b.toward(a, 0.1)), b];
            edge.curved = true;
        }
    }
    is_clear(&edge).then_some(edge)
}
