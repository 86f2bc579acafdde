//! The Young diagram of a numerical set, in English notation.

use crate::pack::MARGIN;
use crate::scene::Shape;
use crate::{Node, Point, Scene};
use antiatom::NumericalSet;

/// The most cells that are drawn one by one.
pub const MAX_CELLS: u64 = 2_500;

/// The longer side of an outline.
const SIDE: f64 = 400.0;

/// The diagram with its hook lengths; past [`MAX_CELLS`], its outline.
pub fn young(t: &NumericalSet) -> Scene {
    let partition = t.partition();
    let cells: u64 = partition.parts().iter().map(|&part| u64::from(part)).sum();
    let (rows, columns) = (
        partition.parts().len(),
        partition.parts().first().copied().unwrap_or(0),
    );
    let mut scene = Scene {
        title: format!("The Young diagram of {t:.12}"),
        ..Scene::default()
    };
    if cells <= MAX_CELLS {
        let half = (4.2 * (t.frobenius().max(10).ilog10() + 1) as f64 + 3.0).ceil();
        scene.half = Point::new(half, half);
        for (row, hooks) in partition.hook_lengths().into_iter().enumerate() {
            let at =
                |column: usize| Point::new(2.0 * half * column as f64, 2.0 * half * row as f64);
            scene
                .nodes
                .extend(hooks.into_iter().enumerate().map(|(column, label)| Node {
                    label,
                    at: at(column),
                    shape: Shape::Cell,
                }));
        }
        scene.enclose(MARGIN);
        return scene;
    }
    scene.note = Some(format!(
        "Drawn as an outline: {cells} cells, {columns} wide and {rows} high."
    ));
    let scale = SIDE / f64::from(columns).max(rows as f64);
    scene.outline.push(Point::default());
    let stride = rows.div_ceil(SIDE as usize);
    for (row, &part) in partition.parts().iter().enumerate().step_by(stride) {
        let corner = |row: usize| Point::new(f64::from(part) * scale, row as f64 * scale);
        // A row as long as the last one only moves the corner down.
        match scene
            .outline
            .pop_if(|last| row > 0 && last.x == corner(row).x)
        {
            Some(_) => {}
            None => scene.outline.push(corner(row)),
        }
        scene.outline.push(corner(rows.min(row + stride)));
    }
    scene.outline.push(Point::new(0.0, rows as f64 * scale));
    scene.shift(Point::new(MARGIN, MARGIN));
    scene.size = Point::new(
        (f64::from(columns) * scale).ceil() + 2.0 * MARGIN,
        (rows as f64 * scale).ceil() + 2.0 * MARGIN,
    );
    scene
}
