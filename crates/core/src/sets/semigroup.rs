//! A *numerical semigroup* is a numerical set that is closed under addition.

use super::sieve::{precheck, sieve};
use crate::{Error, NumberSet, NumericalSet};
use std::fmt;
use std::hash::{Hash, Hasher};

/// A numerical semigroup S, with the invariants that everything else is built on.
///
/// ```
/// let s = antiatom::Semigroup::from_generators([25, 29, 32, 45])?;
/// assert_eq!((s.frobenius(), s.genus(), s.semigroup_type()), (155, 84, 3));
/// assert_eq!(s.pseudo_frobenius(), [71, 142, 155]);
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Semigroup {
    generators: Vec<u32>,
    set: NumericalSet,
    /// F as an unsigned number. For ℕ, which has no gap and an empty void, it is 0.
    pub(crate) largest_gap: u32,
    /// S ∩ [0, F].
    pub(crate) elements: NumberSet,
    /// F − S: the gaps outside the void.
    pub(crate) mirror: NumberSet,
    pub(crate) void: NumberSet,
    /// PF(S) ∖ {F}.
    pub(crate) maximal: NumberSet,
}

impl Semigroup {
    /// ⟨generators⟩. Order, repeats, zeros and redundant generators do not matter.
    ///
    /// Takes O(e·F/64) time and O(F/64) memory.
    pub fn from_generators(generators: impl IntoIterator<Item = u64>) -> Result<Self, Error> {
        Self::from_generators_within(generators.into_iter().collect(), u64::MAX)
    }

    /// The numerical set as a semigroup. If it is not closed under addition, the error names two
    /// elements whose sum is a gap.
    pub fn from_set(set: &NumericalSet) -> Result<Self, Error> {
        Self::from_set_within(set, u64::MAX)
    }

    pub(crate) fn from_generators_within(
        mut generators: Vec<u64>,
        max_work: u64,
    ) -> Result<Self, Error> {
        generators.retain(|&g| g > 0);
        generators.sort_unstable();
        generators.dedup();
        precheck(&generators)?;
        Self::generate(generators.into_iter(), max_work)
    }

    pub(crate) fn from_set_within(set: &NumericalSet, max_work: u64) -> Result<Self, Error> {
        let small = set.small_elements();
        let elements = small
            .iter()
            .map(u64::from)
            .chain(u64::from(set.conductor())..);
        let s = Self::generate(elements.skip(1), max_work)?;
        let lost = set.gaps.difference(s.gaps());
        // The least sum that the set misses is a sum of two of its elements.
        let summands = lost.iter().next().and_then(|sum| {
            let a = small.iter().find(|&a| a < sum && small.contains(sum - a))?;
            Some(Error::NotClosed(a, sum - a))
        });
        summands.map_or(Ok(s), Err)
    }

    /// The semigroup that `candidates` generate. They must be positive and increasing, and may be
    /// endless.
    pub(crate) fn generate(
        candidates: impl Iterator<Item = u64>,
        max_work: u64,
    ) -> Result<Self, Error> {
        let (generators, gaps) = sieve(candidates, max_work)?;
        let s = Self::from_parts(generators, gaps);
        if u64::from(s.largest_gap) * s.semigroup_type() as u64 > max_work {
            return Err(Error::WorkLimit(max_work));
        }
        Ok(s)
    }

    pub(crate) fn from_parts(generators: Vec<u32>, gaps: NumberSet) -> Self {
        let largest_gap = gaps.last().unwrap_or(0);
        let set = NumericalSet { gaps };
        let elements = set.small_elements();
        let mirror = elements.reflected(largest_gap);
        let void = set.gaps.difference(&mirror);
        let steps = generators.iter().take_while(|&&g| g < largest_gap);
        let maximal = void.extremes(steps.map(|&g| i64::from(g)));
        Self {
            generators,
            set,
            largest_gap,
            elements,
            mirror,
            void,
            maximal,
        }
    }

    /// The minimal generators in increasing order; their number is the embedding dimension.
    pub fn generators(&self) -> &[u32] {
        &self.generators
    }

    pub(crate) fn into_generators(self) -> Vec<u32> {
        self.generators
    }

    /// m(S), the least positive element.
    pub fn multiplicity(&self) -> u32 {
        self.generators[0]
    }

    /// F(S), the largest gap, or −1 for ℕ.
    pub fn frobenius(&self) -> i64 {
        self.set.frobenius()
    }

    /// g(S), the number of gaps.
    pub fn genus(&self) -> usize {
        self.gaps().len()
    }

    /// The natural numbers outside S.
    pub fn gaps(&self) -> &NumberSet {
        &self.set.gaps
    }

    /// Whether `n` is an element.
    #[inline]
    pub fn contains(&self, n: i64) -> bool {
        self.set.contains(n)
    }

    /// S as a numerical set.
    pub fn as_set(&self) -> &NumericalSet {
        &self.set
    }

    /// The Apéry set in increasing order: the least element of each class modulo m.
    pub fn apery_set(&self) -> NumberSet {
        let mut apery = NumberSet::below(self.multiplicity());
        apery.add_shifted(self.gaps(), self.multiplicity().into());
        apery.difference(self.gaps())
    }

    /// PF(S) in increasing order: the P ∉ S with P + s ∈ S for every s ∈ S ∖ {0}. For ℕ it is {−1}.
    pub fn pseudo_frobenius(&self) -> Vec<i64> {
        self.maximal
            .iter()
            .map(i64::from)
            .chain([self.frobenius()])
            .collect()
    }

    /// t(S), the number of pseudo-Frobenius numbers.
    pub fn semigroup_type(&self) -> usize {
        self.maximal.len() + 1
    }

    /// T = S ∪ I, for I inside the void.
    pub fn with(&self, selection: &NumberSet) -> NumericalSet {
        let gaps = self.gaps().difference(&selection.intersection(&self.void));
        NumericalSet { gaps }
    }
}

impl PartialEq for Semigroup {
    fn eq(&self, other: &Self) -> bool {
        self.generators == other.generators
    }
}

impl Eq for Semigroup {}

impl Hash for Semigroup {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.generators.hash(state);
    }
}

/// `⟨6, 9, 20⟩`. A precision, as in `{:.20}`, caps the number of entries shown.
impl fmt::Display for Semigroup {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let most = f.precision().unwrap_or(usize::MAX);
        write!(
            f,
            "⟨{}⟩",
            super::abridged(self.generators.iter().copied(), most)
        )
    }
}
