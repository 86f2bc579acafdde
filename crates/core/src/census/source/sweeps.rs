//! All the semigroups with given Frobenius numbers or genera, and perhaps given multiplicities.

use super::multiplicity::FixedMultiplicity;
use super::tree::{self, Tree};
use crate::census::Table;
use crate::{Error, Semigroup};
use std::fmt;
use std::ops::RangeInclusive;

/// The largest genus or Frobenius number of a sweep that has its multiplicities given.
const MAX_VALUE: u32 = 1_000_000;

/// The largest multiplicity in such a sweep. A step of its walk takes about m² operations.
const MAX_MULTIPLICITY: u32 = 64;

/// The semigroups with one Frobenius number or genus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sweep {
    /// Those with this Frobenius number, from 1 to 63. They come in lexicographic order of their
    /// minimal generators below F, so N_F is first.
    Frobenius(u32),
    /// Those with this genus, from 0 to 42. They come in lexicographic order of their gaps.
    Genus(u32),
}

impl Sweep {
    /// The semigroups, in O(F) memory. Skipping, by `nth`, `skip` or `step_by`, is cheap.
    ///
    /// ```
    /// assert_eq!(antiatom::census::Sweep::Genus(7).semigroups()?.count(), 39);
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn semigroups(self) -> Result<Semigroups, Error> {
        Sweeps::from(self).semigroups()
    }
}

/// One [`Sweep`] after another, perhaps of some multiplicities only.
///
/// ```
/// let sweeps = antiatom::census::Sweeps::genus(40..=40).multiplicity(4..=4);
/// assert_eq!(sweeps.semigroups()?.count(), 153);
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Sweeps {
    by_genus: bool,
    values: RangeInclusive<u32>,
    multiplicities: Option<RangeInclusive<u32>>,
}

impl From<Sweep> for Sweeps {
    fn from(sweep: Sweep) -> Self {
        match sweep {
            Sweep::Frobenius(f) => Self::frobenius(f..=f),
            Sweep::Genus(genus) => Self::genus(genus..=genus),
        }
    }
}

impl Sweeps {
    /// The sweeps of these Frobenius numbers.
    pub fn frobenius(values: RangeInclusive<u32>) -> Self {
        Self {
            by_genus: false,
            values,
            multiplicities: None,
        }
    }

    /// The sweeps of these genera.
    pub fn genus(values: RangeInclusive<u32>) -> Self {
        Self {
            by_genus: true,
            ..Self::frobenius(values)
        }
    }

    /// Keeps only these multiplicities, in the same order, without visiting any other semigroup.
    ///
    /// The genus or Frobenius number may then be up to a million, if the multiplicity is at most 64
    /// and there are at most [`Table::MAX_ROWS`] semigroups.
    pub fn multiplicity(self, multiplicities: RangeInclusive<u32>) -> Self {
        Self {
            multiplicities: Some(multiplicities),
            ..self
        }
    }

    /// The semigroups, in little memory.
    pub fn semigroups(&self) -> Result<Semigroups, Error> {
        self.check_size()?;
        Ok(self.walk())
    }

    /// Reads `7` or `1..20`.
    #[doc(hidden)]
    pub fn parse_range(text: &str) -> Result<RangeInclusive<u32>, Error> {
        let number = |text: &str| match text.trim().parse::<u32>() {
            Ok(number) => Ok(number),
            // So that the error states the real limit.
            Err(error) if *error.kind() == std::num::IntErrorKind::PosOverflow => Ok(u32::MAX),
            Err(_) => Err(Error::Parameter(
                "it must be a whole number such as 7, or a range such as 1..20".into(),
            )),
        };
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        Ok(number(first)?..=number(last)?)
    }

    /// The name, the least value, and the largest value that needs no multiplicity.
    fn quantity(&self) -> (&'static str, u32, u32) {
        if self.by_genus {
            ("genus", 0, tree::MAX_GENUS)
        } else {
            ("Frobenius number", 1, tree::MAX_FROBENIUS)
        }
    }

    /// Whether the sweeps could be run without their multiplicities.
    pub(in crate::census) fn are_small(&self) -> bool {
        *self.values.end() <= self.quantity().2
    }

    pub(in crate::census) fn check_values(&self) -> Result<(), Error> {
        let (name, least, most) = self.quantity();
        let (&first, &last) = (self.values.start(), self.values.end());
        let cause = match &self.multiplicities {
            _ if first > last => {
                format!("the range of the {name} is empty; write its smaller end first")
            }
            None if first < least || last > most => format!(
                "a census takes a {name} from {least} to {most}, or a larger one with a multiplicity"
            ),
            None => return Ok(()),
            Some(_) if first < least || last > MAX_VALUE => {
                format!("with a multiplicity, a census takes a {name} from {least} to {MAX_VALUE}")
            }
            Some(m) if m.is_empty() => {
                "the range of the multiplicity is empty; write its smaller end first".into()
            }
            Some(m) if *m.start() == 0 || (last + 1).min(*m.end()) > MAX_MULTIPLICITY => {
                format!("a census takes a multiplicity from 1 to {MAX_MULTIPLICITY}")
            }
            Some(_) => return Ok(()),
        };
        Err(Error::Parameter(cause))
    }

    /// Checks the values, and for large ones the number of semigroups.
    pub(in crate::census) fn check_size(&self) -> Result<(), Error> {
        self.check_values()?;
        let mut walk = self.walk();
        let mut seeds = std::iter::from_fn(|| walk.next_seed());
        if !self.are_small() && seeds.nth(Table::MAX_ROWS).is_some() {
            return Err(super::too_many_rows());
        }
        Ok(())
    }

    pub(super) fn walk(&self) -> Semigroups {
        Semigroups {
            rest: self.clone(),
            waiting: Vec::new(),
            walk: None,
        }
    }
}

/// `genus 1 to 20 and multiplicity 4`.
impl fmt::Display for Sweeps {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let span = |range: &RangeInclusive<u32>| match (range.start(), range.end()) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first} to {last}"),
        };
        write!(f, "{} {}", self.quantity().0, span(&self.values))?;
        match &self.multiplicities {
            Some(range) => write!(f, " and multiplicity {}", span(range)),
            None => Ok(()),
        }
    }
}

/// A semigroup in the form in which a walk finds it.
#[derive(Clone, Debug)]
pub enum Seed {
    Gaps(u128),
    Generators(Vec<u64>),
}

impl Seed {
    pub fn semigroup(&self, max_work: u64) -> Result<Semigroup, Error> {
        match self {
            Self::Gaps(gaps) => Ok(tree::semigroup(*gaps)),
            Self::Generators(list) => Semigroup::from_generators_within(list.clone(), max_work),
        }
    }
}

/// The iterator of [`Sweep::semigroups`] and [`Sweeps::semigroups`].
#[derive(Clone, Debug)]
pub struct Semigroups {
    /// The sweeps that have not begun.
    rest: Sweeps,
    /// The multiplicities of the current sweep that have not begun, with the next one last.
    waiting: Vec<(Sweep, u32)>,
    walk: Option<Walk>,
}

#[derive(Clone, Debug)]
enum Walk {
    Whole(Tree),
    Fixed(FixedMultiplicity),
}

impl Semigroups {
    pub(super) fn next_seed(&mut self) -> Option<Seed> {
        loop {
            let seed = match &mut self.walk {
                Some(Walk::Whole(tree)) => tree.next().map(Seed::Gaps),
                Some(Walk::Fixed(walk)) => walk.next().map(Seed::Generators),
                None => None,
            };
            if seed.is_some() {
                return seed;
            }
            match self.waiting.pop() {
                Some((sweep, m)) => self.walk = Some(Walk::Fixed(FixedMultiplicity::new(sweep, m))),
                None => self.begin_sweep()?,
            }
        }
    }

    fn begin_sweep(&mut self) -> Option<()> {
        let value = self.rest.values.next()?;
        let sweep = match self.rest.by_genus {
            true => Sweep::Genus(value),
            false => Sweep::Frobenius(value),
        };
        let Some(wanted) = &self.rest.multiplicities else {
            self.walk = Some(Walk::Whole(Tree::new(sweep)));
            return Some(());
        };
        // Only ℕ has multiplicity 1, and only {0, value + 1 →} has the largest.
        let (least, most) = (2.min(value + 1), value + 1);
        let possible = least.max(*wanted.start())..=most.min(*wanted.end());
        self.waiting = possible.map(|m| (sweep, m)).collect();
        // The order of the whole sweep: by genus the multiplicity falls. By Frobenius number the
        // largest is first, and then it rises.
        if !self.rest.by_genus {
            self.waiting.sort_by_key(|&(_, m)| (m == most, most - m));
        }
        Some(())
    }
}

impl Iterator for Semigroups {
    type Item = Semigroup;

    fn next(&mut self) -> Option<Semigroup> {
        let built = self.next_seed()?.semigroup(u64::MAX);
        Some(built.expect("a sweep stays within the size limits"))
    }

    fn nth(&mut self, n: usize) -> Option<Semigroup> {
        for _ in 0..n {
            self.next_seed()?;
        }
        self.next()
    }

    fn count(mut self) -> usize {
        std::iter::from_fn(|| self.next_seed()).count()
    }
}
