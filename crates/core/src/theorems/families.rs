//! The paper's families of semigroups, and random ones.

use crate::{Error, MAX_FROBENIUS, MAX_GENERATORS, NumberSet, NumericalSet, Semigroup};

fn require(holds: bool, message: &str) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Error::Parameter(message.into()))
    }
}

/// Refuses a parameter that would give too many generators, before any memory is allocated.
fn checked_size(parameter: u32) -> Result<u64, Error> {
    if parameter as usize > 2 * MAX_GENERATORS {
        Err(Error::GeneratorLimit)
    } else {
        Ok(parameter.into())
    }
}

/// N_F = {0, F+1→}.
pub fn n_f(f: u32) -> Result<Semigroup, Error> {
    n_d_f(&[], f)
}

/// N(D, F) = {0} ∪ {F − l : l ∈ D} ∪ {F+1→}, for positive l and F > 2·max D.
pub fn n_d_f(d: &[u64], f: u32) -> Result<Semigroup, Error> {
    require(f >= 1, "F must be at least 1")?;
    require(!d.contains(&0), "D holds positive numbers only")?;
    require(
        d.iter().all(|&l| l.saturating_mul(2) < f.into()),
        "F must be more than twice the largest number in D",
    )?;
    checked_size(f)?;
    let elements = d.iter().map(|&l| f - l as u32).chain([0]).collect();
    Semigroup::from_set(&NumericalSet {
        gaps: NumberSet::below(f + 1).difference(&elements),
    })
}

/// Proposition 7.1: {0, 5, 10, …, 5n→}, with type 4 and P(S) = 2n + 4.
pub fn proposition_7_1(n: u32) -> Result<Semigroup, Error> {
    require(n >= 1, "n must be at least 1")?;
    if n > MAX_FROBENIUS / 5 {
        return Err(Error::FrobeniusLimit);
    }
    Semigroup::from_generators((1..5).map(|r| 5 * u64::from(n) + r).chain([5]))
}

/// Proposition 8.1: {0, m, m+2, …, 2m−3, 2m→} for m = 2n + 1, with type n + 1 and P(S) = 2.
pub fn proposition_8_1(n: u32) -> Result<Semigroup, Error> {
    require(n >= 1, "n must be at least 1")?;
    let m = 2 * checked_size(n)? + 1;
    Semigroup::from_generators((m..2 * m - 1).step_by(2).chain(2 * m..3 * m))
}

/// Example 8.3: triangle-free with m generators, and P(S) = 2^⌊(m−1)/2⌋.
pub fn example_8_3(m: u32) -> Result<Semigroup, Error> {
    require(m >= 2, "m must be at least 2")?;
    let m = checked_size(m)?;
    if 2 * m * m - m - 1 > u64::from(MAX_FROBENIUS) {
        return Err(Error::FrobeniusLimit);
    }
    Semigroup::from_generators(
        (1..m - 1)
            .map(|k| m * (m + k - 1) + k)
            .chain([m, m * (2 * m - 1) + m - 1]),
    )
}

/// A semigroup with exactly this multiplicity and this many minimal generators.
///
/// It draws q from 1 to 3, then the other generators from qm to 2qm in distinct classes modulo m.
/// That range keeps them minimal. A seed gives the same semigroup on every platform.
pub fn random(multiplicity: u32, generators: u32, seed: u64) -> Result<Semigroup, Error> {
    require(
        (2..=MAX_GENERATORS as u32).contains(&multiplicity),
        "the multiplicity must be from 2 to 20000",
    )?;
    require(
        (2..=multiplicity).contains(&generators),
        "the number of generators must be from 2 to the multiplicity",
    )?;
    let mut random = oorandom::Rand32::new(seed);
    let q = random.rand_range(1..4);
    let mut residues: Vec<u32> = (1..multiplicity).collect();
    loop {
        let mut chosen = vec![multiplicity.into()];
        for i in 0..generators - 1 {
            residues.swap(i as usize, random.rand_range(i..multiplicity - 1) as usize);
            chosen.push(u64::from(
                random.rand_range(q..2 * q) * multiplicity + residues[i as usize],
            ));
        }
        match Semigroup::from_generators(chosen) {
            Err(Error::CommonFactor(_)) => {}
            result => return result,
        }
    }
}
