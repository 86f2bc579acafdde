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
            symmetric: self.void.is_empty(),
            pseudo_symmetric: self.void.len() == 1,
            almost_symmetric: self.void == self.maximal,
            triangle_free: self.triangles().next().is_none(),
            max_embedding_dimension: self.generators().len() == self.multiplicity() as usize,
        }
    }
}
