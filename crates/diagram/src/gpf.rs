//! GPF(S): each component on a ring of its own, in a frame, with loops pointing outward.

use crate::obstacles::Obstacles;
use crate::scene::{Frame, Shape, half_size};
use crate::{Edge, Node, Point, Scene, pack::pack};
use antiatom::{NumberSet, Semigroup};
use std::f64::consts::{PI, TAU};

/// The most vertices that are drawn whole.
pub const MAX_GPF_VERTICES: usize = 240;

/// The most edges that are drawn whole.
pub const MAX_GPF_EDGES: u64 = 1_200;

/// The number of vertices in a neighbourhood.
const NEIGHBOURHOOD: usize = 12;

/// GPF(S); past [`MAX_GPF_VERTICES`] or [`MAX_GPF_EDGES`], the vertices nearest to `around`, by
/// default the largest.
pub fn gpf(s: &Semigroup, around: Option<u32>) -> Scene {
    let (vertices, graph) = (s.void().maximal(), s.gpf());
    let largest = vertices.last().unwrap_or(0);
    let mut scene = Scene {
        title: format!("The graph GPF(S) of {s:.12}"),
        half: half_size(largest),
        ..Scene::default()
    };
    let mut shown = vertices.clone();
    if !gpf_is_whole(s) {
        let centre = vertices
            .iter()
            .min_by_key(|p| p.abs_diff(around.unwrap_or(largest)))
            .unwrap_or(largest);
        shown = neighbourhood(s, centre);
        scene.note = Some(format!(
            "Only {} of the {} vertices are drawn: those around {centre}.",
            shown.len(),
            vertices.len()
        ));
    }
    let part = |(index, component): (usize, &Vec<u32>)| {
        let drawn: Vec<u32> = component
            .iter()
            .copied()
            .filter(|&p| shown.contains(p))
            .collect();
        (!drawn.is_empty()).then(|| draw(s, drawn, index, scene.half))
    };
    let mut parts: Vec<Scene> = graph
        .components()
        .iter()
        .enumerate()
        .filter_map(part)
        .collect();
    parts.sort_by(|a, b| b.size.y.total_cmp(&a.size.y));
    pack(&mut scene, parts, 10.0, 0.6, 260.0);
    scene
}

#[doc(hidden)]
pub fn gpf_is_whole(s: &Semigroup) -> bool {
    s.void().maximal().len() <= MAX_GPF_VERTICES && s.gpf_edge_count() <= MAX_GPF_EDGES
}

fn neighbourhood(s: &Semigroup, centre: u32) -> NumberSet {
    let mut by_distance: Vec<u32> = s.void().maximal().iter().collect();
    by_distance.sort_by_key(|p| p.abs_diff(centre));
    let mut chosen = Vec::new();
    for seed in by_distance.into_iter().take(NEIGHBOURHOOD) {
        for p in [seed]
            .into_iter()
            .chain(s.gpf_neighbours(seed).iter().take(NEIGHBOURHOOD))
        {
            if chosen.len() < NEIGHBOURHOOD && !chosen.contains(&p) {
                chosen.push(p);
            }
        }
    }
    chosen.into_iter().collect()
}

fn draw(s: &Semigroup, vertices: Vec<u32>, component: usize, half: Point) -> Scene {
    let adjacent = |p: u32, q: u32| s.contains(i64::from(p + q) - s.frobenius());
    let ring = ring_order(&vertices, &adjacent);
    let places = ring_places(ring.len(), half);
    let obstacles = Obstacles::new(places.iter().copied(), half);

    let mut part = Scene {
        half,
        ..Scene::default()
    };
    for (i, j) in (0..ring.len()).flat_map(|i| (0..ring.len()).map(move |j| (i, j))) {
        if ring[i] > ring[j] || !adjacent(ring[i], ring[j]) {
            continue;
        }
        let (a, b) = (places[i], places[j]);
        let mut edge = Edge {
            ends: (ring[i], ring[j]),
            points: vec![a, b],
            curved: false,
            style: None,
        };
        if i == j {
            let outward = if ring.len() <= 2 {
                -PI / 2.0
            } else {
                a.y.atan2(a.x)
            };
            let reach = 1.6 * (half.x * outward.cos().abs()).max(half.y) + 34.0;
            edge.points = vec![
                a,
                a.plus(polar(outward - 0.6, reach)),
                a.plus(polar(outward + 0.6, reach)),
                a,
            ];
            edge.curved = true;
        }
        // A chord that would graze the ring sags toward the centre until it is clear.
        let (mut sag, radius) = (0.0, a.distance(Point::default()));
        while i != j
            && sag < radius
            && !edge
                .polyline()
                .windows(2)
                .all(|piece| obstacles.is_clear(piece[0], piece[1], [a, b]))
        {
            sag += 16.0;
            let inward = |point: Point| point.toward(Point::default(), (sag / radius).min(1.0));
            (edge.points, edge.curved) = (
                vec![a, inward(a.toward(b, 0.1)), inward(b.toward(a, 0.1)), b],
                true,
            );
        }
        part.edges.push(edge);
    }
    part.nodes = ring
        .iter()
        .zip(places)
        .map(|(&label, at)| Node {
            label,
            at,
            shape: Shape::PseudoFrobenius,
        })
        .collect();
    part.enclose(12.0);
    part.frames.push(Frame {
        component,
        corner: Point::default(),
        size: part.size,
        vertices,
    });
    part
}

fn polar(angle: f64, length: f64) -> Point {
    Point::new(
        (length * angle.cos()).round(),
        (length * angle.sin()).round(),
    )
}

/// Places round the smallest ring on which the boxes stay apart. A long ring is an upright ellipse,
/// with steps measured in boxes, as that leaves the labels largest in a narrow pane.
fn ring_places(n: usize, half: Point) -> Vec<Point> {
    let gap = if n < 8 { 26.0 } else { 10.0 };
    let in_boxes = |a: Point, b: Point| {
        ((a.x - b.x).abs() / (2.0 * half.x + gap)).max((a.y - b.y).abs() / (2.0 * half.y + gap))
    };
    if n <= 2 {
        return (0..n)
            .map(|i| Point::new(i as f64 * (2.0 * half.x + gap), 0.0))
            .collect();
    }
    const SAMPLES: usize = 4800;
    let stretch = if n < 14 { 1.0 } else { 1.4 };
    let on_ring = |sample: usize| {
        let angle = TAU * sample as f64 / SAMPLES as f64;
        Point::new(angle.sin(), -stretch * angle.cos())
    };
    let mut lengths = vec![0.0];
    (0..SAMPLES).for_each(|i| {
        lengths.push(
            lengths[i]
                + if n < 8 {
                    1.0
                } else {
                    in_boxes(on_ring(i), on_ring(i + 1))
                },
        )
    });
    let place = |i: usize| {
        on_ring(lengths.partition_point(|&length| length < lengths[SAMPLES] * i as f64 / n as f64))
    };
    let unit: Vec<Point> = (0..n).map(place).collect();
    let radius = 1.0
        / (0..n)
            .map(|i| in_boxes(unit[i], unit[(i + 1) % n]))
            .fold(f64::MAX, f64::min);
    unit.into_iter()
        .map(|point| Point::new((point.x * radius).round(), (point.y * radius).round()))
        .collect()
}

/// An order round the ring with short chords: depth first, then swaps while they shorten the total.
fn ring_order(vertices: &[u32], adjacent: &dyn Fn(u32, u32) -> bool) -> Vec<u32> {
    let n = vertices.len();
    let neighbours: Vec<Vec<usize>> = (0..n)
        .map(|v| {
            (0..n)
                .filter(|&u| u != v && adjacent(vertices[u], vertices[v]))
                .collect()
        })
        .collect();
    let (mut ring, mut stack) = (Vec::new(), (0..n).rev().collect::<Vec<_>>());
    while let Some(v) = stack.pop() {
        if !ring.contains(&v) {
            ring.push(v);
            stack.extend(neighbours[v].iter().rev());
        }
    }
    let mut places = vec![0; n];
    ring.iter()
        .enumerate()
        .for_each(|(place, &v)| places[v] = place);
    let length = |places: &[usize], v: usize| {
        neighbours[v]
            .iter()
            .map(|&u| places[u].abs_diff(places[v]))
            .map(|apart| apart.min(n - apart))
            .sum::<usize>()
    };
    for (u, v) in (0..4).flat_map(|_| (0..n).flat_map(|u| (0..u).map(move |v| (u, v)))) {
        let before = length(&places, u) + length(&places, v);
        places.swap(u, v);
        if length(&places, u) + length(&places, v) >= before {
            places.swap(u, v);
        }
    }
    ring.sort_by_key(|&v| places[v]);
    ring.into_iter().map(|v| vertices[v]).collect()
}
