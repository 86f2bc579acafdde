//! A *numerical set* is a subset of ℕ that holds 0 and misses finitely many numbers, its *gaps*.

use crate::{Error, MAX_FROBENIUS, NumberSet};

/// A numerical set T.
///
/// ```
/// let t = antiatom::NumericalSet::from_gaps([1, 2, 4, 6])?;
/// assert_eq!(t.to_string(), "{0, 3, 5, 7→}");
/// assert_eq!(t.atom_monoid().to_string(), "{0, 5, 7→}");
/// assert_eq!(t.dual().to_string(), "{0, 2, 4, 5, 7→}");
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NumericalSet {
    pub(crate) gaps: NumberSet,
}

impl NumericalSet {
    /// The set with these gaps, in any order.
    pub fn from_gaps(gaps: impl IntoIterator<Item = u64>) -> Result<Self, Error> {
        let checked = gaps.into_iter().map(|gap| match u32::try_from(gap) {
            Ok(0) => Err(Error::MissingZero),
            Ok(gap) if gap <= MAX_FROBENIUS => Ok(gap),
            _ => Err(Error::FrobeniusLimit),
        });
        Ok(Self {
            gaps: checked.collect::<Result<_, _>>()?,
        })
    }

    /// Whether `n` is an element.
    #[inline]
    pub fn contains(&self, n: i64) -> bool {
        n >= 0 && !u32::try_from(n).is_ok_and(|n| self.gaps.contains(n))
    }

    /// The numbers that T misses.
    pub fn gaps(&self) -> &NumberSet {
        &self.gaps
    }

    /// F(T), the largest gap, or −1 for ℕ.
    pub fn frobenius(&self) -> i64 {
        i64::from(self.conductor()) - 1
    }

    /// The elements below F(T).
    pub fn small_elements(&self) -> NumberSet {
        NumberSet::below(self.conductor()).difference(&self.gaps)
    }

    /// T* = {x : F(T) − x ∉ T}, in O(F/64).
    pub fn dual(&self) -> Self {
        let gaps = self
            .small_elements()
            .reflected(self.gaps.last().unwrap_or(0));
        Self { gaps }
    }

    /// A(T) = {x : x + T ⊆ T}, from that definition.
    ///
    /// Takes one pass of F/64 words for each minimal generator of A(T), and at most one for each
    /// generator of T over A(T).
    pub fn atom_monoid(&self) -> Self {
        self.atom_monoid_within(u64::MAX)
            .expect("no number of passes reaches 2^64")
    }

    /// [`Self::atom_monoid`], or `None` if the number of passes times F would exceed `max_work`.
    pub fn atom_monoid_within(&self, max_work: u64) -> Option<Self> {
        let end = self.conductor();
        let elements = self.small_elements();
        let mut undecided = elements.difference(&self.dual().gaps);
        undecided.remove(0);
        let mut atoms = NumberSet::below(1);
        let (mut work, witness) = (0, elements.first_reaching(&self.gaps));
        let mut last = 0;
        while let Some(x) = undecided.first_above(last) {
            last = x;
            work += u64::from(end);
            if work > max_work {
                return None;
            }
            match witness(x) {
                // The same t rules out every other y with y + t ∉ T.
                Some(t) => undecided.remove_shifted(&self.gaps, -i64::from(t)),
                // Sums of atoms are atoms.
                None => {
                    atoms.close_under(x, end);
                    undecided.remove_shifted(&atoms, 0);
                }
            }
        }
        Some(Self {
            gaps: NumberSet::below(end).difference(&atoms),
        })
    }

    /// F + 1.
    #[inline]
    pub(crate) fn conductor(&self) -> u32 {
        self.gaps.last().map_or(0, |f| f + 1)
    }
}

/// `{0, 4, 8, 10→}`. A precision, as in `{:.20}`, caps the number of entries shown.
impl std::fmt::Display for NumericalSet {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut elements = self.small_elements();
        elements.insert(self.conductor());
        let most = f.precision().unwrap_or(usize::MAX);
        write!(f, "{{{}→}}", super::abridged_set(&elements, most))
    }
}
