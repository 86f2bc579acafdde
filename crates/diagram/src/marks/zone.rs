//! The parts into which Algorithm 5.1 divides the void.

use crate::geometry::{Point, Rect};
use antiatom::Choices;

/// Where the choices of Algorithm 5.1 put one element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    /// Forced into I.
    G,
    /// Forced out by a triangle.
    B1,
    /// Forced out by a P that is not chosen.
    B2,
    /// In both B₁ and B₂.
    B12,
    /// Free.
    Z,
}

impl Zone {
    /// The zone of x.
    pub fn of(choices: &Choices, x: u32) -> Self {
        match (choices.b1.contains(x), choices.b2.contains(x)) {
            _ if choices.g.contains(x) => Self::G,
            (true, true) => Self::B12,
            (true, false) => Self::B1,
            (false, true) => Self::B2,
            (false, false) => Self::Z,
        }
    }

    /// Its name in the explorer's style sheet. B₁₂ is coloured as B₁.
    pub fn key(self) -> &'static str {
        match self {
            Self::G => "g",
            Self::B1 | Self::B12 => "b1",
            Self::B2 => "b2",
            Self::Z => "z",
        }
    }

    /// The letter and its subscript.
    pub(crate) fn name(self) -> (&'static str, &'static str) {
        match self {
            Self::G => ("G", ""),
            Self::B1 => ("B", "1"),
            Self::B2 => ("B", "2"),
            Self::B12 => ("B", "12"),
            Self::Z => ("Z", ""),
        }
    }

    /// The box for its name, on the upper right corner of a node.
    pub(crate) fn badge(self, node: Rect) -> Rect {
        let corner = Point::new(node.high().x - 7.0, node.low().y - 9.0);
        let width = 15.0 + 5.0 * self.name().1.len() as f64;
        Rect::between(corner, corner.plus(Point::new(width, 15.0)))
    }
}
