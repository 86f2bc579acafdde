//! Shelf packing: the separate parts of a figure are placed in rows, from left to right.

use crate::geometry::Point;
use crate::scene::{MARGIN, Scene};
use std::ops::Range;

/// Splits a list of widths into shelves no wider than `limit`. A wider part gets a shelf to itself.
pub(crate) fn shelves(widths: &[f64], gap: f64, limit: f64) -> Vec<Range<usize>> {
    let mut shelves: Vec<Range<usize>> = Vec::new();
    let mut used = 0.0;
    for (index, &width) in widths.iter().enumerate() {
        match shelves.last_mut() {
            Some(shelf) if used + gap + width <= limit => {
                shelf.end = index + 1;
                used += gap + width;
            }
            _ => {
                shelves.push(index..index + 1);
                used = width;
            }
        }
    }
    shelves
}

/// The shelf width that makes the whole figure about `aspect` times as wide as it is high.
pub(crate) fn width_for(parts: &[Scene], gap: f64, aspect: f64) -> f64 {
    let area = |part: &Scene| (part.size.x + gap) * (part.size.y + gap);
    let total: f64 = parts.iter().map(area).sum();
    let tallest = parts.iter().map(|part| part.size.y).fold(0.0, f64::max);
    // Beside a tall part there is room to spare, and a second shelf would only add height.
    (total * aspect).sqrt().max(1.5 * tallest * aspect)
}

/// Adds the parts to `scene` in order, on centred shelves no wider than `limit`.
pub(crate) fn pack(scene: &mut Scene, parts: Vec<Scene>, gap: f64, limit: f64) {
    let sizes: Vec<Point> = parts.iter().map(|part| part.size).collect();
    let widths: Vec<f64> = sizes.iter().map(|size| size.x).collect();
    let shelves = shelves(&widths, gap, limit);
    let size_of = |shelf: &Range<usize>| {
        let sizes = &sizes[shelf.clone()];
        let width = sizes.iter().map(|size| size.x + gap).sum::<f64>() - gap;
        Point::new(width, sizes.iter().map(|size| size.y).fold(0.0, f64::max))
    };
    let width = (shelves.iter()).fold(0.0, |width, shelf| size_of(shelf).x.max(width));
    let mut parts = parts.into_iter();
    let mut top = MARGIN;
    for shelf in &shelves {
        let size = size_of(shelf);
        let mut left = MARGIN + ((width - size.x) / 2.0).round();
        for part in parts.by_ref().take(shelf.len()) {
            let corner = Point::new(left, top + ((size.y - part.size.y) / 2.0).round());
            left += part.size.x + gap;
            scene.absorb(part, corner);
        }
        top += size.y + gap;
    }
    scene.size = Point::new(width + 2.0 * MARGIN, (top - gap).max(MARGIN) + MARGIN);
    scene.sort();
}
