//! The Young diagram of a numerical set, in English notation.

use crate::geometry::Point;
use crate::scene::{HALF_DIGIT, MARGIN, Node, Scene, Shape, digits};
use antiatom::NumericalSet;

/// The most cells that are drawn one by one.
pub const MAX_CELLS: u64 = 2_500;

/// The length in pixels of the longer side of an outline. At most one row is drawn for each pixel.
const SIDE: f64 = 400.0;

const CELL_PADDING: f64 = 3.0;

/// The diagram with its hook lengths; past [`MAX_CELLS`], its outline.
pub fn young(t: &NumericalSet) -> Scene {
    if t.partition_size() > MAX_CELLS {
        return young_outline(t);
    }
    // F is the largest hook length. One digit gets the room of two, so that cells are not tiny.
    let widest = t.frobenius().max(10) as u32;
    let half = (HALF_DIGIT * digits(widest) + CELL_PADDING).ceil();
    let mut scene = titled(t);
    scene.half = Point::new(half, half);
    for (row, hooks) in t.partition().hook_lengths().into_iter().enumerate() {
        for (column, label) in hooks.into_iter().enumerate() {
            scene.nodes.push(Node {
                label,
                at: Point::new(column as f64, row as f64).times(2.0 * half),
                shape: Shape::Cell,
            });
        }
    }
    scene.enclose(MARGIN);
    scene
}

/// The shape of the diagram, without its cells.
fn young_outline(t: &NumericalSet) -> Scene {
    let partition = t.partition();
    let parts = partition.parts();
    let (rows, columns) = (parts.len(), parts.first().copied().unwrap_or(0));
    let extent = Point::new(columns.into(), rows as f64);
    let scale = SIDE / extent.x.max(extent.y).max(1.0);
    let mut scene = titled(t);
    scene.note = Some(format!(
        "Drawn as an outline: {} cells, {columns} wide and {rows} high.",
        t.partition_size()
    ));
    scene.outline = staircase(parts, SIDE as usize);
    scene.map_points(|corner| corner.times(scale).map(|length| length + MARGIN));
    scene.size = extent.map(|length| (length * scale).ceil() + 2.0 * MARGIN);
    scene
}

fn titled(t: &NumericalSet) -> Scene {
    Scene {
        title: format!("The Young diagram of {t:.12}"),
        ..Scene::default()
    }
}

/// The corners of the diagram, measured in cells. They come from at most `most_rows` of its rows.
pub(crate) fn staircase(parts: &[u32], most_rows: usize) -> Vec<Point> {
    let stride = parts.len().div_ceil(most_rows).max(1);
    let mut corners = vec![Point::default()];
    let mut width = 0.0;
    for (row, &part) in parts.iter().enumerate().step_by(stride) {
        let part = f64::from(part);
        if part != width {
            if row > 0 {
                corners.push(Point::new(width, row as f64));
            }
            corners.push(Point::new(part, row as f64));
            width = part;
        }
    }
    let bottom = parts.len() as f64;
    corners.extend([Point::new(width, bottom), Point::new(0.0, bottom)]);
    corners
}
