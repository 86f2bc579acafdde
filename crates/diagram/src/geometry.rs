//! Points, boxes and curves.

use serde::{Deserialize, Serialize};

/// A position in CSS pixels, with y growing downward.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }

    pub(crate) fn minus(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }

    pub(crate) fn times(self, factor: f64) -> Self {
        self.map(|length| length * factor)
    }

    pub(crate) fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self::new(change(self.x), change(self.y))
    }

    /// The point rotated by 90° about the origin.
    pub(crate) fn turned(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// Linear interpolation: `self` for t = 0, and `other` for t = 1.
    pub(crate) fn toward(self, other: Self, t: f64) -> Self {
        self.plus(other.minus(self).times(t))
    }

    pub(crate) fn distance(self, other: Self) -> f64 {
        ((self.x - other.x).powi(2) + (self.y - other.y).powi(2)).sqrt()
    }
}

/// An axis-aligned rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub centre: Point,
    /// Half its width and height.
    pub half: Point,
}

impl Rect {
    pub fn new(centre: Point, half: Point) -> Self {
        Self { centre, half }
    }

    pub fn between(low: Point, high: Point) -> Self {
        Self::new(low.toward(high, 0.5), high.minus(low).times(0.5))
    }

    /// The bounding box of the points, or the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        let (mut low, mut high) = (first, first);
        for point in points {
            low = Point::new(low.x.min(point.x), low.y.min(point.y));
            high = Point::new(high.x.max(point.x), high.y.max(point.y));
        }
        Self::between(low, high)
    }

    pub fn low(self) -> Point {
        self.centre.minus(self.half)
    }

    pub fn high(self) -> Point {
        self.centre.plus(self.half)
    }

    pub fn grown(self, by: f64) -> Self {
        Self::new(self.centre, self.half.map(|length| length + by))
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self::new(point, Point::default()))
    }

    pub fn meets(self, other: Self) -> bool {
        let apart = self.centre.minus(other.centre).map(f64::abs);
        apart.x < self.half.x + other.half.x && apart.y < self.half.y + other.half.y
    }

    pub fn holds(self, other: Self) -> bool {
        self.contains(other.low()) && self.contains(other.high())
    }

    /// Where the ray from the centre to `target` leaves the box.
    pub fn border_toward(self, target: Point) -> Point {
        let way = target.minus(self.centre).map(f64::abs);
        let share = (self.half.x / way.x).min(self.half.y / way.y);
        self.centre.toward(target, share.min(1.0))
    }
}

/// The point at `t` on the Bézier curve with these control points, by de Casteljau's method.
pub(crate) fn on_curve(controls: &[Point], t: f64) -> Point {
    let mut points = controls.to_vec();
    for last in (1..points.len()).rev() {
        for i in 0..last {
            points[i] = points[i].toward(points[i + 1], t);
        }
    }
    points[0]
}

/// The part of a cubic Bézier curve between two values of t.
pub(crate) fn part_of_curve(controls: &[Point; 4], from: f64, to: f64) -> [Point; 4] {
    // Blossoming: de Casteljau's method with a separate t in each round gives the new controls.
    let control = |rounds: [f64; 3]| {
        let mut points = *controls;
        for (round, t) in rounds.into_iter().enumerate() {
            for i in 0..3 - round {
                points[i] = points[i].toward(points[i + 1], t);
            }
        }
        points[0]
    };
    [[from; 3], [from, from, to], [from, to, to], [to; 3]].map(control)
}
