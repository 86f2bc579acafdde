//! The semigroups one step from S. Each is refused once F·e or F·t passes `max_work`.

use super::{Error, NumericalSet, Semigroup};

#[doc(hidden)]
impl Semigroup {
    /// The gaps P for which S ∪ {P} is a semigroup: the pseudo-Frobenius numbers with 2P ∈ S.
    pub fn special_gaps(&self) -> Vec<u32> {
        let doubles_into_s = |&p: &i64| self.contains(2 * p);
        let special = self.pseudo_frobenius().into_iter().filter(doubles_into_s);
        special.filter_map(|p| u32::try_from(p).ok()).collect()
    }

    /// The least semigroup that holds S and `p`. For a special gap that is S ∪ {p}.
    pub fn with_generator(&self, p: u32, max_work: u64) -> Result<Self, Error> {
        let generators = self.generators().iter().copied().chain([p]);
        Self::from_generators_within(generators.map(u64::from).collect(), max_work)
    }

    /// S ∖ {x}, which is a semigroup when x is a minimal generator.
    pub fn without_generator(&self, x: u32, max_work: u64) -> Result<Self, Error> {
        let gaps = self.gaps().iter().chain([x]).map(u64::from);
        Self::from_set_within(&NumericalSet::from_gaps(gaps)?, max_work)
    }

    /// An atom monoid, as a semigroup.
    pub fn from_atoms(atoms: &NumericalSet, max_work: u64) -> Result<Self, Error> {
        Self::from_set_within(atoms, max_work)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_steps_are_exactly_those_that_leave_a_semigroup() {
        for generators in [&[1][..], &[2, 3], &[5, 6, 7, 8, 9], &[25, 29, 32, 45]] {
            let s = Semigroup::from_generators(generators.iter().copied()).unwrap();
            for n in 1..400 {
                let mut gaps = s.gaps().clone();
                let (is_step, stepped) = if gaps.contains(n) {
                    gaps.remove(n);
                    (s.special_gaps().contains(&n), s.with_generator(n, u64::MAX))
                } else {
                    gaps.insert(n);
                    (
                        s.generators().contains(&n),
                        s.without_generator(n, u64::MAX),
                    )
                };
                let by_definition = Semigroup::from_set(&NumericalSet { gaps });
                assert_eq!(is_step, by_definition.is_ok(), "{s} and {n}");
                assert!(!is_step || stepped == by_definition, "{s} and {n}");
            }
        }
    }
}
