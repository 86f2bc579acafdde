//! The parts of one count, and adding them up.

use super::record::{self, Decimal, PartError, Problem, Stored};
use crate::count::threads::plan::Plan;
use crate::shards::{Shard, check_complete};
use num_bigint::{BigInt, BigUint};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A finished part of a count. Its numbers may be negative, and mean nothing without the others.
///
/// `Display` writes it as one line of JSON, which `FromStr` reads and checks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part(pub(crate) Totals);

/// What a [`Plan`] has counted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Totals {
    pub problem: Problem,
    pub cut: Option<u32>,
    pub constant: Decimal,
    pub sums: Vec<Decimal>,
}

impl Stored for Totals {
    const KIND: &str = "count part";

    fn problem(&self) -> &Problem {
        &self.problem
    }
}

impl Totals {
    pub fn of(plan: &Plan, problem: &Problem) -> Self {
        Self {
            problem: problem.clone(),
            cut: plan.cut,
            constant: Decimal(plan.constant.clone().into()),
            sums: plan
                .sums
                .iter()
                .map(|sum| Decimal(sum.clone().into_integer()))
                .collect(),
        }
    }
}

impl Part {
    /// The minimal generators of S.
    pub fn generators(&self) -> &[u32] {
        &self.0.problem.generators
    }

    /// The count, from all of its parts in any order. Each comes with a name, for the error that
    /// refuses a part that is missing, given twice or from another count.
    pub fn merge<'a, N: fmt::Display>(
        parts: impl IntoIterator<Item = (N, &'a Self)>,
    ) -> Result<BigUint, PartError> {
        let parts: Vec<(N, &Self)> = parts.into_iter().collect();
        check_complete(parts.iter().map(|(name, part)| (name, &part.0)))
            .map_err(|error| PartError::invalid(error.to_string()))?;
        let first = &parts[0].1.0;
        let sum = |index: usize| {
            parts
                .iter()
                .map(|(_, part)| &part.0.sums[index].0)
                .sum::<BigInt>()
        };
        let product = (0..first.sums.len()).map(sum).product::<BigInt>() * &first.constant.0;
        product.try_into().map_err(|_| {
            PartError::unreadable(
                "the shards add up to less than 0, so one is damaged. Run them again",
            )
        })
    }
}

impl Shard for Totals {
    fn position(&self) -> (u32, u32) {
        (self.problem.part, self.problem.parts)
    }

    fn mismatch(&self, other: &Self) -> Option<String> {
        let has_same_plan = (self.cut, &self.constant, self.sums.len())
            == (other.cut, &other.constant, other.sums.len());
        let other_plan =
            (!has_same_plan).then(|| "a release that splits the count differently".into());
        self.problem.difference(&other.problem).or(other_plan)
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        record::write(f, &self.0)
    }
}

impl FromStr for Part {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        let tallies: Totals = record::read(text)?;
        let Problem { part, parts, .. } = tallies.problem;
        if !(1..=parts).contains(&part) {
            return Err(PartError::invalid(format!(
                "there is no shard {part}/{parts}"
            )));
        }
        Ok(Self(tallies))
    }
}
