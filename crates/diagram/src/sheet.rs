//! Many small Young diagrams at one scale, each beside its conjugate.

use crate::geometry::Point;
use crate::scene::{FONT, MARGIN, Scene, Sketch};
use crate::young::staircase;
use antiatom::{NumberSet, NumericalSet, Sets};

/// The most sets on a sheet.
pub const MAX_SHEET_SETS: usize = 200;

/// The longest side of a diagram, and of a cell, in pixels.
const SIDE: f64 = 96.0;
const LARGEST_CELL: f64 = 12.0;

/// A thumbnail is shown at about half its size, so its cells may be larger.
const LARGEST_THUMBNAIL_CELL: f64 = 20.0;

/// Smaller cells are not ruled off.
const SMALLEST_RULED: f64 = 4.0;

/// A taller diagram is drawn from some of its rows. More would not show, and could fill TeX's memory.
const MAX_ROWS: usize = 64;

/// The gaps within a pair, and between pairs.
const INNER_GAP: f64 = 10.0;
const OUTER_GAP: f64 = 26.0;

/// Room for a caption: its height, and the width of each letter.
const CAPTION_HEIGHT: f64 = FONT + 8.0;
const LETTER: f64 = 7.5;

const DEFAULT_WIDTH: f64 = 760.0;

/// The shape of the partition of one set.
#[derive(Clone, Debug)]
pub struct Tile {
    /// The minimal elements of its selection.
    pub minimal: Vec<u32>,
    /// Its place among the listed sets. A conjugate that is only drawn beside one of them has none.
    pub place: Option<usize>,
    /// The size of the partition.
    pub cells: u64,
    /// The columns and the rows.
    extent: Point,
    /// In cells, clockwise from the upper left corner.
    corners: Vec<Point>,
}

impl Tile {
    fn new(t: &NumericalSet, minimal: Vec<u32>, place: Option<usize>) -> Self {
        let partition = t.partition();
        let parts = partition.parts();
        let columns = parts.first().copied().unwrap_or(0);
        Self {
            minimal,
            place,
            cells: t.partition_size(),
            extent: Point::new(columns.into(), parts.len() as f64),
            corners: staircase(parts, MAX_ROWS),
        }
    }

    /// The diagram with its upper left corner at `origin`, and cells of this many pixels.
    fn sketch(&self, origin: Point, cell: f64) -> Sketch {
        let at = |x, y| Point::new(x, y).times(cell).plus(origin);
        let mut rules = Vec::new();
        if cell >= SMALLEST_RULED {
            // A line across ends at the furthest corner below it, and likewise a line down.
            let beyond = |keep: &dyn Fn(&Point) -> Option<f64>| {
                self.corners.iter().filter_map(keep).fold(0.0, f64::max)
            };
            for y in (1..self.extent.y as u32).map(f64::from) {
                let end = beyond(&|corner| (corner.y > y).then_some(corner.x));
                rules.push([at(0.0, y), at(end, y)]);
            }
            for x in (1..self.extent.x as u32).map(f64::from) {
                let end = beyond(&|corner| (corner.x > x).then_some(corner.y));
                rules.push([at(x, 0.0), at(x, end)]);
            }
        }
        let outline = self.corners.iter().map(|p| at(p.x, p.y)).collect();
        Sketch { outline, rules }
    }

    /// A square picture for the explorer, in which `side` cells would reach from edge to edge.
    pub fn thumbnail(&self, side: f64) -> String {
        let cell = (SIDE / side).min(LARGEST_THUMBNAIL_CELL);
        let sketch = self.sketch(Point::new(1.0, 1.0), cell);
        sketch.thumbnail(SIDE + 2.0)
    }
}

/// The listed sets in groups of one or two: each with its conjugate, if that is another one of `sets`.
pub fn paired_tiles(sets: &Sets, listed: impl Iterator<Item = NumberSet>) -> Vec<Vec<Tile>> {
    let s = sets.semigroup();
    let minimal_of = |set: &NumberSet| Vec::from_iter(s.void().minimal_elements(set).iter());
    let mut pairs: Vec<Vec<Tile>> = Vec::new();
    for (place, set) in listed.enumerate() {
        let minimal = minimal_of(&set);
        let mut drawn = pairs.iter_mut().flatten();
        if let Some(tile) = drawn.find(|tile| tile.minimal == minimal) {
            tile.place = Some(place);
            continue;
        }
        let mut pair = vec![Tile::new(&s.with(&set), minimal, Some(place))];
        let dual = s.void().dual(&set);
        if dual != set && sets.contains(&dual) {
            pair.push(Tile::new(&s.with(&dual), minimal_of(&dual), None));
        }
        pairs.push(pair);
    }
    pairs
}

/// The most rows or columns of any tile, and at least 1.
pub fn longest_side(pairs: &[Vec<Tile>]) -> f64 {
    let sides = pairs.iter().flatten().map(|tile| tile.extent);
    sides.fold(1.0, |most, extent| extent.x.max(extent.y).max(most))
}

/// The Young diagrams of the sets, in rows of at most `width` pixels. Past [`MAX_SHEET_SETS`] it has only
/// the first ones, and says so.
pub(crate) fn sheet(sets: &Sets, width: Option<f64>) -> Scene {
    let mut list = sets.iter();
    let pairs = paired_tiles(sets, list.by_ref().take(MAX_SHEET_SETS));
    let mut scene = Scene {
        title: format!("The partitions associated to {:.12}", sets.semigroup()),
        ..Scene::default()
    };
    if pairs.is_empty() {
        scene.note = Some("No set matches.".into());
    } else if list.next().is_some() {
        scene.note = Some(format!("Only the first {MAX_SHEET_SETS} sets are drawn."));
    }
    let cell = (SIDE / longest_side(&pairs)).min(LARGEST_CELL);
    let width_of = |pair: &Vec<Tile>| {
        let tiles = pair.iter().map(|tile| tile.extent.x * cell + INNER_GAP);
        (tiles.sum::<f64>() - INNER_GAP).max(LETTER * caption(pair).len() as f64)
    };
    let column = pairs.iter().map(width_of).fold(0.0, f64::max).ceil() + OUTER_GAP;
    let room = width.unwrap_or(DEFAULT_WIDTH) - 2.0 * MARGIN + OUTER_GAP;
    let columns = ((room / column) as usize).min(pairs.len()).max(1);
    let mut top = MARGIN;
    for row in pairs.chunks(columns) {
        for (index, pair) in row.iter().enumerate() {
            let mut left = MARGIN + column * index as f64;
            let start = Point::new(left, top + FONT / 2.0);
            scene.captions.push((start, caption(pair)));
            for tile in pair {
                let origin = Point::new(left, top + CAPTION_HEIGHT);
                scene.sketches.push(tile.sketch(origin, cell));
                left += (tile.extent.x * cell).ceil() + INNER_GAP;
            }
        }
        let heights = row.iter().flatten().map(|tile| tile.extent.y * cell);
        top += CAPTION_HEIGHT + heights.fold(0.0, f64::max).ceil() + OUTER_GAP;
    }
    let end = Point::new(MARGIN + column * columns as f64, top);
    scene.size = end.map(|side| (side - OUTER_GAP).max(MARGIN) + MARGIN);
    scene
}

fn caption(pair: &[Tile]) -> String {
    match pair[0].cells {
        1 => "1 cell".into(),
        cells => format!("{cells} cells"),
    }
}
