//! The Hasse diagram of the void poset, in layers, with F − x the half-turn of x.
//!
//! Each *group* (a component that conjugation maps to itself, or two that it swaps) is ranked,
//! ordered, placed and routed on its own. The groups are then set in rows.

mod groups;
mod layers;
mod order;
mod place;

use crate::obstacles::Obstacles;
use crate::scene::{Shape, half_size};
use crate::write::EDGE_STYLES;
use crate::{Edge, Node, Point, Scene, pack::pack};
use antiatom::Semigroup;
use groups::Group;
use layers::Layers;

/// The most void elements that are drawn whole.
pub const MAX_ELEMENTS: usize = 6_000;

/// The most covers that are drawn whole.
pub const MAX_COVERS: u64 = 50_000;

/// How to draw the void poset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PosetOptions {
    /// Make the height of x proportional to x, not to its rank.
    pub by_value: bool,
    /// Give the covers of each generator their own colour and dashes, with a legend.
    pub colour_edges: bool,
    /// Past the limits, the element whose neighbourhood is drawn; by default the largest.
    pub around: Option<u32>,
}

impl PosetOptions {
    /// What to append to [`antiatom::notation::link`] so that the explorer draws the same figure.
    pub fn link_keys(self) -> String {
        let around = self.around.map(|x| format!("&at={x}")).unwrap_or_default();
        [
            (self.by_value, "&height=value"),
            (self.colour_edges, "&edges=generator"),
            (true, &around),
        ]
        .into_iter()
        .filter_map(|(set, key)| set.then_some(key))
        .collect()
    }
}

/// The Hasse diagram; past [`MAX_ELEMENTS`] or [`MAX_COVERS`], that of a neighbourhood.
pub fn poset(s: &Semigroup, options: PosetOptions) -> Scene {
    let void = s.void().elements();
    let largest = void.last().unwrap_or(0);
    let mut scene = Scene {
        title: format!("The void poset of {s:.12}"),
        half: half_size(largest),
        ..Scene::default()
    };
    let groups = if void.len() <= MAX_ELEMENTS && s.void().cover_count() <= MAX_COVERS {
        groups::whole(s)
    } else {
        let centre = options
            .around
            .filter(|&x| void.contains(x))
            .unwrap_or(largest);
        let groups = groups::neighbourhood(s, centre);
        let shown = groups
            .iter()
            .flat_map(|group| &group.labels)
            .flatten()
            .count();
        scene.note = Some(format!(
            "Only {shown} of the {} elements are drawn: those around {centre}.",
            void.len()
        ));
        groups
    };
    let covers: usize = groups.iter().map(|group| group.covers.len()).sum();
    let lay_out = |group: &Group| {
        draw(
            s,
            group,
            scene.half,
            options.by_value,
            group.covers.len() as f64 / covers.max(1) as f64,
        )
    };
    let mut parts: Vec<Scene> = groups.iter().map(lay_out).collect();
    if options.by_value {
        in_one_row(&mut scene, parts, s.multiplicity());
    } else {
        parts.sort_by(|a, b| b.size.y.total_cmp(&a.size.y));
        pack(&mut scene, parts, 34.0, 1.5, 700.0);
    }
    if options.colour_edges {
        colour(&mut scene);
    }
    scene
}

/// Lays out one group, which may use this `share` of the effort.
fn draw(s: &Semigroup, group: &Group, half: Point, by_value: bool, share: f64) -> Scene {
    let mut layers = Layers::new(group);
    order::reduce_crossings(&mut layers, share);
    let mut places = place::by_rank(&layers, half);
    if by_value {
        place::by_value(group, &mut places, half, s.multiplicity());
    }
    let node = |(label, &at): (&Option<u32>, _)| {
        label.map(|label| Node {
            label,
            at,
            shape: if s.void().maximal().contains(label) {
                Shape::PseudoFrobenius
            } else {
                Shape::Element
            },
        })
    };
    let nodes: Vec<Node> = group.labels.iter().zip(&places).filter_map(node).collect();
    let obstacles = Obstacles::new(nodes.iter().map(|node| node.at), half);
    let edge = |(&(low, high), bends): (&(usize, usize), &std::ops::Range<usize>)| {
        let ends = group.labels[low].zip(group.labels[high])?;
        let bends = if by_value {
            &[]
        } else {
            &places[bends.clone()]
        };
        let guide = [&[places[low]], bends, &[places[high]]].concat();
        Some(Edge {
            ends,
            points: obstacles.route(&guide),
            curved: false,
            style: None,
        })
    };
    let edges = group
        .covers
        .iter()
        .zip(&layers.bends)
        .filter_map(edge)
        .collect();
    let mut part = Scene {
        half,
        nodes,
        edges,
        ..Scene::default()
    };
    part.enclose(0.0);
    part
}

/// Sets the groups side by side, so that all share one scale of heights.
fn in_one_row(scene: &mut Scene, parts: Vec<Scene>, multiplicity: u32) {
    let mut left = 0.0;
    for part in parts {
        let (width, first) = (part.size.x, &part.nodes[0]);
        let corner = Point::new(
            left,
            -place::height_of(first.label.into(), multiplicity) - first.at.y,
        );
        scene.absorb(part, corner);
        left += width + 26.0;
    }
    scene.nodes.sort_by_key(|node| node.label);
    scene.enclose(crate::pack::MARGIN);
}

fn colour(scene: &mut Scene) {
    let generator = |edge: &Edge| edge.ends.1 - edge.ends.0;
    let mut generators: Vec<u32> = scene.edges.iter().map(generator).collect();
    generators.sort_unstable();
    generators.dedup();
    let last = EDGE_STYLES - 1;
    for edge in &mut scene.edges {
        edge.style = Some(
            generators
                .partition_point(|&g| g < generator(edge))
                .min(last),
        );
    }
    scene.legend = generators
        .iter()
        .take(EDGE_STYLES)
        .map(|g| format!("+{g}"))
        .collect();
    if generators.len() > EDGE_STYLES {
        scene.legend[last] += " or more";
    }
}
