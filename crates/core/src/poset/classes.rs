//! The classes of semigroups that the paper names.

use crate::Semigroup;
use serde::Serialize;

/// Which classes a semigroup is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Classes {
    /// The void is empty. ℕ counts as symmetric.
    pub symmetric: bool,
    /// The void is {F/2}.
    pub pseudo_symmetric: bool,
    /// The void poset is an antichain. This includes the two classes above.
    pub almost_symmetric: bool,
    /// There is no Frobenius triangle.
    pub triangle_free: bool,
    /// There are m minimal generators.
    pub max_embedding_dimension: bool,
}

impl Classes {
    /// The names of the classes that hold.
    pub fn names(&self) -> Vec<&'static str> {
        let all = [
            (self.symmetric, "symmetric"),
            (self.pseudo_symmetric, "pseudo-symmetric"),
            (self.almost_symmetric, "almost symmetric"),
            (self.triangle_free, "triangle-free"),
            (self.max_embedding_dimension, "maximal embedding dimension"),
        ];
        all.into_iter()
            .filter_map(|(holds, name)| holds.then_some(name))
            .collect()
    }
}

impl Semigroup {
    /// The classes of S, in O(t·F/64).
    pub fn classes(&self) -> Classes {
        Classes {
            symmetric: self.is_symmetric(),
            pseudo_symmetric: self.is_pseudo_symmetric(),
            almost_symmetric: self.is_almost_symmetric(),
            triangle_free: self.is_triangle_free(),
            max_embedding_dimension: self.has_max_embedding_dimension(),
        }
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        self.void.is_empty()
    }

    pub(crate) fn is_pseudo_symmetric(&self) -> bool {
        self.void.len() == 1
    }

    pub(crate) fn is_almost_symmetric(&self) -> bool {
        self.void == self.maximal
    }

    pub(crate) fn is_triangle_free(&self) -> bool {
        self.triangles().next().is_none()
    }

    pub(crate) fn has_max_embedding_dimension(&self) -> bool {
        self.generators().len() == self.multiplicity() as usize
    }

    /// Whether x + y − z ∈ S for all x ≥ y ≥ z in S. It is enough to test x = y, with z the element
    /// just before them.
    pub(crate) fn is_arf(&self) -> bool {
        let mut pairs = self.elements.iter().zip(self.elements.iter().skip(1));
        pairs.all(|(z, x)| self.contains((2 * x - z).into()))
    }
}
