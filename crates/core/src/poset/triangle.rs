//! A *Frobenius triangle* is a triple (P, x, y) ∈ PF(S) × M(S)² with P + x + y = F (Definition 3.1).

use crate::{NumberSet, Semigroup};

/// A Frobenius triangle. Triangles are ordered, and P, x and y may coincide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triangle {
    /// The pseudo-Frobenius number.
    pub p: u32,
    /// The element that a satisfying ideal holds.
    pub x: u32,
    /// The element whose conjugate a satisfying ideal misses.
    pub y: u32,
}

impl Triangle {
    /// F − y, which equals P + x.
    pub fn conjugate_y(self) -> u32 {
        self.p + self.x
    }

    /// Whether P and x are in `set` and F − y is not.
    pub fn is_satisfied_by(self, set: &NumberSet) -> bool {
        set.contains(self.p) && set.contains(self.x) && !set.contains(self.conjugate_y())
    }
}

impl std::fmt::Display for Triangle {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "({}, {}, {})", self.p, self.x, self.y)
    }
}

/// The array `[P, x, y]`.
impl serde::Serialize for Triangle {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        [self.p, self.x, self.y].serialize(serializer)
    }
}

impl Semigroup {
    /// Tr(S), sorted. O(t·F/64) beyond the output.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators([8, 12, 13, 23, 30])?;
    /// assert_eq!(s.triangles().map(|t| t.to_string()).collect::<Vec<_>>(), ["(17, 5, 5)"]);
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn triangles(&self) -> impl Iterator<Item = Triangle> + Clone + '_ {
        self.maximal.iter().flat_map(|p| self.triangles_at(p))
    }

    /// Tr_P(S), by increasing x.
    pub fn triangles_at(&self, p: u32) -> impl Iterator<Item = Triangle> + Clone + '_ {
        let xs = self
            .maximal
            .contains(p)
            .then(|| self.void.reaching(&self.void, p));
        xs.into_iter().flatten().map(move |x| self.triangle(p, x))
    }

    /// |Tr(S)|, in O(t·F/64).
    pub fn triangle_count(&self) -> u64 {
        self.maximal
            .iter()
            .map(|p| self.void.count_reaching(&self.void, p))
            .sum()
    }

    pub(crate) fn triangle(&self, p: u32, x: u32) -> Triangle {
        Triangle {
            p,
            x,
            y: self.largest_gap - p - x,
        }
    }
}
