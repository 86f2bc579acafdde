//! Is T = S ∪ I associated to S, that is, is A(T) = S?
//!
//! By Theorem 3.9, exactly when (1) I is an order ideal and (2) each P ∈ I ∩ PF(S) has F − P ∈ I, a
//! satisfied Frobenius triangle, or 2P ∉ S. By Theorem 3.6, the self-dual ideals, which all pass,
//! match the unions of components of GPF(S).

use crate::{Error, Gpf, NumberSet, NumericalSet, Semigroup, Triangle};
use serde::Serialize;

/// Theorem 3.9 applied to one subset of the void, with the witnesses.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Condition (1).
    pub ideal: bool,
    /// Whether I is an order ideal that holds the conjugate of each of its elements.
    pub self_dual: bool,
    /// Whether A(S ∪ I) = S.
    pub associated: bool,
    /// A cover x ≺ y with x ∈ I and y ∉ I.
    pub broken_cover: Option<(u32, u32)>,
    /// The least x ∈ I with F − x ∉ I.
    pub unpaired: Option<u32>,
    /// Condition (2) for each P ∈ I ∩ PF(S), in increasing order.
    pub conditions: Vec<Condition>,
}

/// The reasons that let one pseudo-Frobenius number P be in I.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Condition {
    /// P.
    pub p: u32,
    /// F − P ∈ I.
    pub conjugate_in_set: bool,
    /// The first triangle at P that I satisfies.
    pub triangle: Option<Triangle>,
    /// 2P ∉ S.
    pub double_not_in_semigroup: bool,
}

impl Condition {
    /// Whether any of the three reasons holds.
    pub fn holds(&self) -> bool {
        self.conjugate_in_set || self.triangle.is_some() || self.double_not_in_semigroup
    }

    /// Whether 2P ∉ S is the only reason. Then P is an atom of T, and Theorem 3.9 fails elsewhere.
    pub fn holds_only_by_double(&self) -> bool {
        self.double_not_in_semigroup && !self.conjugate_in_set && self.triangle.is_none()
    }
}

/// A(T), computed from its definition and compared with S. T is associated exactly when both
/// differences are empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Atoms {
    /// A(T).
    pub monoid: NumericalSet,
    /// A(T) ∖ S: the gaps of S that are not hook lengths of T.
    pub extra: NumberSet,
    /// S ∖ A(T), which is empty exactly for an order ideal (Proposition 2.4).
    pub lost: NumberSet,
}

/// How a subset meets one component of GPF(S).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Share {
    /// It holds every vertex.
    Held,
    /// It holds none.
    Missed,
    /// It holds some.
    Split,
}

impl Gpf {
    /// How `set` meets each of the components.
    pub fn shares(&self, set: &NumberSet) -> Vec<Share> {
        let share =
            |component: &Vec<u32>| match component.iter().filter(|&&p| set.contains(p)).count() {
                0 => Share::Missed,
                held if held == component.len() => Share::Held,
                _ => Share::Split,
            };
        self.components().iter().map(share).collect()
    }
}

/// A change to an ideal that makes condition (2) hold for one P. It may break it for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    /// Add this element, F − P, with all above it.
    AddConjugate(u32),
    /// Add P and x with all above them, and remove F − y with all below it.
    Satisfy(Triangle),
    /// Remove this element, P, with all below it.
    Remove(u32),
}

impl Repair {
    /// The repaired subset.
    pub fn apply(self, s: &Semigroup, set: &NumberSet) -> NumberSet {
        let void = s.void();
        match self {
            Self::AddConjugate(x) => set.union(&void.up_set(x)),
            Self::Satisfy(t) => {
                let grown = set.union(&void.up_set(t.x)).union(&void.up_set(t.p));
                grown.difference(&void.down_set(t.conjugate_y()))
            }
            Self::Remove(p) => set.difference(&void.down_set(p)),
        }
    }
}

impl Semigroup {
    /// The verdict on exactly this subset of the void, in O((e + t)·F/64).
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(5..10)?;
    /// let verdict = s.verdict(&[1, 2].into_iter().collect())?;
    /// assert!(verdict.associated && !verdict.self_dual);
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn verdict(&self, set: &NumberSet) -> Result<Verdict, Error> {
        self.require_subset(set)?;
        let outside = self.void.difference(set);
        let witness = set.first_reaching(&outside);
        let condition = |p| Condition {
            p,
            conjugate_in_set: set.contains(self.largest_gap - p),
            triangle: witness(p).map(|x| self.triangle(p, x)),
            double_not_in_semigroup: self.gaps().contains(2 * p),
        };
        let conditions: Vec<_> = set
            .intersection(&self.maximal)
            .iter()
            .map(condition)
            .collect();
        let broken_cover = self.void().broken_cover(set);
        let unpaired = set
            .difference(&set.reflected(self.largest_gap))
            .iter()
            .next();
        let ideal = broken_cover.is_none();
        Ok(Verdict {
            ideal,
            self_dual: ideal && unpaired.is_none(),
            associated: ideal && conditions.iter().all(Condition::holds),
            broken_cover,
            unpaired,
            conditions,
        })
    }

    /// A(S ∪ `set`) without Theorem 3.9, or `None` past `max_work` (see [`NumericalSet::atom_monoid_within`]).
    pub fn atoms(&self, set: &NumberSet, max_work: u64) -> Option<Atoms> {
        let monoid = self.with(set).atom_monoid_within(max_work)?;
        let (extra, lost) = (
            self.gaps().difference(monoid.gaps()),
            monoid.gaps().difference(self.gaps()),
        );
        Some(Atoms {
            monoid,
            extra,
            lost,
        })
    }

    /// The repairs for P: add F − P, remove P, then satisfy each of its triangles.
    pub fn repairs(&self, p: u32) -> impl Iterator<Item = Repair> + '_ {
        let plain = self.maximal.contains(p).then(|| {
            [
                Repair::AddConjugate(self.largest_gap - p),
                Repair::Remove(p),
            ]
        });
        // F − y = P + x is never above P or x, as neither x nor P is in S: every triangle can be met.
        plain
            .into_iter()
            .flatten()
            .chain(self.triangles_at(p).map(Repair::Satisfy))
    }

    pub(crate) fn require_subset(&self, set: &NumberSet) -> Result<(), Error> {
        set.difference(&self.void)
            .iter()
            .next()
            .map_or(Ok(()), |x| Err(Error::NotInVoid(x.into())))
    }
}
