//! Setting the separate parts of a figure in rows.

use crate::{Point, Scene};

pub(crate) const MARGIN: f64 = 12.0;

/// Adds the parts to `scene` in order, in centred rows about `aspect` times as wide as their total
/// height, but wrapping no row narrower than `least_width`.
pub(crate) fn pack(scene: &mut Scene, parts: Vec<Scene>, gap: f64, aspect: f64, least_width: f64) {
    let area: f64 = parts
        .iter()
        .map(|part| (part.size.x + gap) * (part.size.y + gap))
        .sum();
    let tallest = parts.iter().map(|part| part.size.y).fold(0.0, f64::max);
    let limit = (area * aspect)
        .sqrt()
        .max(least_width)
        .max(tallest * aspect * 1.5);
    let mut rows: Vec<(Point, Vec<Scene>)> = Vec::new();
    for part in parts {
        match rows
            .last_mut()
            .filter(|(size, _)| size.x + gap + part.size.x <= limit)
        {
            Some((size, row)) => {
                *size = Point::new(size.x + gap + part.size.x, size.y.max(part.size.y));
                row.push(part);
            }
            None => rows.push((part.size, vec![part])),
        }
    }
    let width = rows.iter().map(|(size, _)| size.x).fold(0.0, f64::max);
    let mut top = MARGIN;
    for (size, row) in rows {
        let mut left = MARGIN + ((width - size.x) / 2.0).round();
        for part in row {
            let part_size = part.size;
            scene.absorb(
                part,
                Point::new(left, top + ((size.y - part_size.y) / 2.0).round()),
            );
            left += part_size.x + gap;
        }
        top += size.y + gap;
    }
    scene.size = Point::new(width + 2.0 * MARGIN, (top - gap).max(MARGIN) + MARGIN);
    scene.nodes.sort_by_key(|node| node.label);
    scene.edges.sort_by_key(|edge| edge.ends);
}
