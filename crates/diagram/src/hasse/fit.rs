//! Fitting the poset to its room, with the largest labels and the least folding that fit.

use super::fold::Folded;
use super::sketch::Sketch;
use crate::geometry::Point;
use crate::pack;
use crate::scene::{MARGIN, Scene, digits, is_dense};
use std::ops::Range;

/// A poset with more elements has no legible labels in any window, so it is not fitted.
const MAX_FITTED: usize = 400;

/// The gap between groups is at least that between nodes plus `EXTRA_GROUP_GAP`. With room to spare
/// it grows to `WANTED_GROUP_GAP`.
const EXTRA_GROUP_GAP: f64 = 6.0;
const WANTED_GROUP_GAP: f64 = 44.0;

/// The fractions of the room's height that tall groups are folded into, tried in turn until the
/// other groups fit below.
const HEIGHT_SHARES: [f64; 6] = [1.0, 0.9, 0.75, 0.5, 0.33, 0.25];

/// A way to draw, with the scales at which it is worth trying.
struct Style {
    /// The least gaps between nodes. Routing needs more than 6.
    gap: Point,
    has_small_nodes: bool,
    may_fold: bool,
    scales: &'static [f64],
}

/// In order of preference.
const STYLES: [Style; 4] = [
    Style {
        gap: Point::new(22.0, 22.0),
        has_small_nodes: false,
        may_fold: false,
        scales: &[1.35, 1.2, 1.1],
    },
    Style {
        gap: Point::new(12.0, 12.0),
        has_small_nodes: false,
        may_fold: false,
        scales: &[1.0, 0.9],
    },
    Style {
        gap: Point::new(7.0, 9.0),
        has_small_nodes: true,
        may_fold: false,
        scales: &[1.0, 0.93, 0.86, 0.8],
    },
    Style {
        gap: Point::new(8.0, 8.0),
        has_small_nodes: true,
        may_fold: true,
        scales: &[1.0, 0.9, 0.82, 0.75, 0.69, 0.64, 0.6],
    },
];

/// `None` if no style leaves the labels legible.
pub(super) fn fit(sketches: &[Sketch], half: Point, room: Point) -> Option<Scene> {
    let nodes = sketches.iter().flat_map(|sketch| &sketch.nodes);
    if nodes.clone().count() > MAX_FITTED {
        return None;
    }
    let largest = nodes.map(|node| node.label).max()?;
    let mut sketches: Vec<&Sketch> = sketches.iter().collect();
    sketches.sort_by_key(|sketch| std::cmp::Reverse(sketch.rows.len()));
    for style in &STYLES {
        let half = if style.has_small_nodes {
            small_half_size(largest)
        } else {
            half
        };
        for scale in style.scales {
            let attempt = Attempt {
                half,
                gap: style.gap,
                room: room.map(|side| side / scale - 2.0 * MARGIN),
            };
            let scene = if style.may_fold {
                attempt.folded(&sketches)
            } else {
                attempt.plain(&sketches)
            };
            if scene.is_some() {
                return scene;
            }
        }
    }
    None
}

/// Half the size of a node that is only just larger than its label.
fn small_half_size(largest: u32) -> Point {
    const HALF_HEIGHT: f64 = 10.0;
    let half_width = (3.7 * digits(largest) + 4.0).ceil();
    Point::new(half_width.max(HALF_HEIGHT), HALF_HEIGHT)
}

/// One style at one scale.
struct Attempt {
    half: Point,
    gap: Point,
    room: Point,
}

impl Attempt {
    fn pitch(&self) -> Point {
        self.half.times(2.0).plus(self.gap)
    }

    /// The room between the centres of the outermost nodes.
    fn span(&self) -> Point {
        self.room.minus(self.half.times(2.0))
    }

    fn plain(&self, sketches: &[&Sketch]) -> Option<Scene> {
        let groups = sketches
            .iter()
            .map(|each| Folded::plain(each, self.pitch()));
        self.shelve(&groups.collect::<Vec<_>>())
    }

    fn folded(&self, sketches: &[&Sketch]) -> Option<Scene> {
        HEIGHT_SHARES.iter().find_map(|share| {
            let limit = Point::new(self.span().x, share * self.room.y - 2.0 * self.half.y);
            let groups: Option<Vec<_>> = (sketches.iter())
                .map(|sketch| Folded::within(sketch, self.pitch(), limit))
                .collect();
            self.shelve(&groups?)
        })
    }

    /// Packs the groups on shelves at their minimum size, then distributes the spare room among
    /// them.
    fn shelve(&self, groups: &[Folded]) -> Option<Scene> {
        // From the last centre of one group to the first of the next.
        let between = self.pitch().map(|length| length + EXTRA_GROUP_GAP);
        let wanted_between = self.half.map(|length| 2.0 * length + WANTED_GROUP_GAP);
        let widths: Vec<f64> = groups.iter().map(|group| group.least.x).collect();
        let shelves = pack::shelves(&widths, between.x, self.span().x);

        let height_of = |shelf: &Range<usize>| {
            let groups = groups[shelf.clone()].iter();
            groups.fold((0.0, 0.0), |(least, wanted), group| {
                (group.least.y.max(least), group.wanted.y.max(wanted))
            })
        };
        let heights: Vec<_> = shelves.iter().map(height_of).collect();
        let rows = distribute(&heights, (between.y, wanted_between.y), self.span().y)?;
        let mut placed = Vec::new();
        for (shelf, (y, height)) in shelves.into_iter().zip(rows) {
            let groups = &groups[shelf];
            let width_of = |group: &Folded| (group.least.x, group.wanted.x);
            let widths: Vec<_> = groups.iter().map(width_of).collect();
            let columns = distribute(&widths, (between.x, wanted_between.x), self.span().x)?;
            for (group, (x, width)) in groups.iter().zip(columns) {
                let size = Point::new(width, height.min(group.wanted.y));
                placed.push((group, Point::new(x, y), size));
            }
        }

        let mut scene = Scene {
            half: self.half,
            ..Scene::default()
        };
        for (group, centre, size) in placed {
            self.add(&mut scene, group, centre, size);
        }
        scene.sort();
        scene.enclose(MARGIN);
        Some(scene)
    }

    fn add(&self, scene: &mut Scene, group: &Folded, centre: Point, size: Point) {
        let sketch = group.at_size(size);
        // In a folded group, dense edges that are routed round the nodes only make a tangle.
        let part = if group.is_folded && is_dense(sketch.nodes.len(), sketch.covers.len()) {
            scene.edges_pass_behind = true;
            sketch.straight(self.half)
        } else {
            sketch.routed(self.half)
        };
        let origin = part.nodes[0].at.minus(sketch.nodes[0].at);
        scene.absorb(part, centre.minus(origin));
    }
}

/// Places items in a line that is centred on 0, and returns the centre and length of each, or
/// `None` if they exceed `span`. Each item and gap is given as (minimum, preferred) length, and all
/// grow by the same fraction of that difference.
fn distribute(items: &[(f64, f64)], gap: (f64, f64), span: f64) -> Option<Vec<(f64, f64)>> {
    let gaps = (items.len() - 1) as f64;
    let least = items.iter().map(|item| item.0).sum::<f64>() + gaps * gap.0;
    let wanted = items.iter().map(|item| item.1).sum::<f64>() + gaps * gap.1;
    if least > span + 1e-6 {
        return None;
    }
    let share = ((span - least) / (wanted - least).max(1e-9)).clamp(0.0, 1.0);
    let grown = |(least, wanted): (f64, f64)| least + share * (wanted - least);
    let mut start = -grown((least, wanted)) / 2.0;
    let mut placed = Vec::new();
    for &item in items {
        let length = grown(item);
        placed.push((start + length / 2.0, length));
        start += length + grown(gap);
    }
    Some(placed)
}
