//! The Hasse diagram of the void poset, as a layered (Sugiyama) drawing. A *half-turn*, the
//! rotation by 180°, takes each x to its conjugate F − x.
//!
//! A *group* is a connected component that conjugation maps to itself, or two that it swaps. Each
//! group is laid out separately as a *sketch*: `layers` assigns rows, `order` reduces crossings,
//! and `place` gives coordinates. The sketches are then packed on shelves and their edges are
//! routed. If the caller gives a *room*, the size of the viewport, `fit` first adapts the sketches
//! to it.

mod fit;
mod fold;
mod groups;
mod layers;
mod order;
mod place;
mod sketch;
mod spread;

use crate::geometry::Point;
use crate::pack;
use crate::scene::{Edge, MARGIN, Scene, half_size};
use crate::write::EDGE_STYLES;
use antiatom::Semigroup;
use groups::Group;
use sketch::Sketch;

/// The most void elements that are drawn whole.
pub const MAX_ELEMENTS: usize = 6_000;

/// The most covers that are drawn whole.
pub const MAX_COVERS: u64 = 50_000;

const GROUP_GAP: f64 = 34.0;

/// Without a room, the figure has this ratio of width to height, and shelves are at least
/// `MIN_SHELF_WIDTH` wide.
const DEFAULT_ASPECT: f64 = 1.5;
const MIN_SHELF_WIDTH: f64 = 700.0;

/// The most that a figure is stretched to fill its room. More makes edges too flat or too steep.
const MAX_STRETCH: f64 = 2.5;

/// How to draw the void poset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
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
        let mut keys = String::new();
        if self.by_value {
            keys += "&height=value";
        }
        if self.colour_edges {
            keys += "&edges=generator";
        }
        if let Some(x) = self.around {
            keys += &format!("&at={x}");
        }
        keys
    }
}

/// The Hasse diagram; past [`MAX_ELEMENTS`] or [`MAX_COVERS`], that of a neighbourhood.
pub fn poset(s: &Semigroup, options: PosetOptions) -> Scene {
    lay_out(s, options, None)
}

/// [`poset`] for a viewport of size `room`. Long rows and chains are folded if that keeps the
/// labels legible.
pub fn poset_within(s: &Semigroup, options: PosetOptions, room: Point) -> Scene {
    lay_out(s, options, Some(room))
}

fn lay_out(s: &Semigroup, options: PosetOptions, room: Option<Point>) -> Scene {
    let (groups, note) = groups_to_draw(s, options.around);
    let half = half_size(s.void().elements().last().unwrap_or(0));
    let covers: usize = groups.iter().map(|group| group.covers.len()).sum();
    let sketch = |group: &Group| {
        let share_of_effort = group.covers.len() as f64 / covers.max(1) as f64;
        Sketch::new(s, group, half, share_of_effort)
    };
    let sketches: Vec<Sketch> = groups.iter().map(sketch).collect();
    let mut scene = match room {
        _ if options.by_value => by_value(sketches, half, s.multiplicity()),
        None => on_shelves(&sketches, half, DEFAULT_ASPECT),
        Some(room) => fit::fit(&sketches, half, room)
            .unwrap_or_else(|| stretched(on_shelves(&sketches, half, room.x / room.y), room)),
    };
    scene.title = format!("The void poset of {s:.12}");
    scene.note = note;
    if options.colour_edges {
        colour(&mut scene);
    }
    scene
}

/// The groups, and a sentence if they are not the whole poset.
fn groups_to_draw(s: &Semigroup, around: Option<u32>) -> (Vec<Group>, Option<String>) {
    let void = s.void().elements();
    if void.len() <= MAX_ELEMENTS && s.void().cover_count() <= MAX_COVERS {
        return (groups::whole(s), None);
    }
    let asked = around.filter(|&x| void.contains(x));
    let centre = asked.or(void.last()).unwrap_or(0);
    let groups = groups::neighbourhood(s, centre);
    let labels = groups.iter().flat_map(|group| &group.labels).flatten();
    let note = format!(
        "Only {} of the {} elements are drawn: those around {centre}.",
        labels.count(),
        void.len()
    );
    (groups, Some(note))
}

fn on_shelves(sketches: &[Sketch], half: Point, aspect: f64) -> Scene {
    let mut parts: Vec<Scene> = sketches.iter().map(|each| each.routed(half)).collect();
    parts.sort_by(|a, b| b.size.y.total_cmp(&a.size.y));
    let limit = pack::width_for(&parts, GROUP_GAP, aspect).max(MIN_SHELF_WIDTH);
    let mut scene = Scene {
        half,
        ..Scene::default()
    };
    pack::pack(&mut scene, parts, GROUP_GAP, limit);
    scene
}

/// Stretches the figure toward the shape of its room. Nodes only move apart, so nothing new
/// overlaps.
fn stretched(mut scene: Scene, room: Point) -> Scene {
    let widening = (room.x / room.y) / (scene.size.x / scene.size.y);
    let across = widening.clamp(1.0, MAX_STRETCH);
    let down = (1.0 / widening).clamp(1.0, MAX_STRETCH);
    scene.map_points(|point| Point::new(point.x * across, point.y * down));
    scene.enclose(MARGIN);
    scene
}

/// Sets the groups side by side, so that all share one scale of heights.
fn by_value(sketches: Vec<Sketch>, half: Point, multiplicity: u32) -> Scene {
    let mut scene = Scene {
        half,
        ..Scene::default()
    };
    let mut left = 0.0;
    for mut sketch in sketches {
        sketch.raise_by_value(half, multiplicity);
        let part = sketch.routed(half);
        let first = &part.nodes[0];
        let top = -sketch::height_of(first.label, multiplicity) - first.at.y;
        let corner = Point::new(left, top);
        left += part.size.x + GROUP_GAP;
        scene.absorb(part, corner);
    }
    scene.nodes.sort_by_key(|node| node.label);
    scene.enclose(MARGIN);
    scene
}

/// Gives each generator a line style. If there are too many, the largest generators share the last
/// style.
fn colour(scene: &mut Scene) {
    let generator = |edge: &Edge| edge.ends.1 - edge.ends.0;
    let mut generators: Vec<u32> = scene.edges.iter().map(generator).collect();
    generators.sort_unstable();
    generators.dedup();
    let last = EDGE_STYLES - 1;
    for edge in &mut scene.edges {
        let rank = generators.partition_point(|&g| g < generator(edge));
        edge.style = Some(rank.min(last));
    }
    let styled = generators.iter().take(EDGE_STYLES);
    scene.legend = styled.map(|g| format!("+{g}")).collect();
    if generators.len() > EDGE_STYLES {
        scene.legend[last] += " or more";
    }
}
