//! The parts of one count, and adding them up.

use super::plan::Plan;
use super::record::{self, Decimal, PartError, Problem};
use num_bigint::{BigInt, BigUint};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::{fmt, str::FromStr};

const KIND: &str = "count part";

/// An error names this many of the missing parts.
const NAMED: usize = 10;

/// A finished part of a count. Its numbers may be negative, and mean nothing without the others.
///
/// `Display` writes it as one line of JSON, which `FromStr` reads and checks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part(pub(crate) Tallies);

/// What a [`Plan`] has counted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tallies {
    pub problem: Problem,
    pub cut: Option<u32>,
    pub constant: Decimal,
    pub sums: Vec<Decimal>,
}

impl Tallies {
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
    /// refuses a missing, doubled or foreign one.
    pub fn merge<'a, N: fmt::Display>(
        parts: impl IntoIterator<Item = (N, &'a Self)>,
    ) -> Result<BigUint, PartError> {
        let parts: Vec<(N, &Tallies)> = parts
            .into_iter()
            .map(|(name, part)| (name, &part.0))
            .collect();
        let Some((first_name, first)) = parts.first() else {
            return Err(PartError("there are no parts to add".into()));
        };
        let mut names = BTreeMap::new();
        let mut sums = vec![BigInt::ZERO; first.sums.len()];
        for (name, tallies) in &parts {
            if let Some(difference) = first.problem.difference(&tallies.problem) {
                return Err(PartError(format!(
                    "{name} is not of the same count as {first_name}: it is for {difference}"
                )));
            }
            if (tallies.cut, &tallies.constant, tallies.sums.len())
                != (first.cut, &first.constant, sums.len())
            {
                return Err(PartError(format!(
                    "{name} and {first_name} come from releases that cut the count differently"
                )));
            }
            let Problem { part, parts, .. } = tallies.problem;
            if let Some(earlier) = names.insert(part, name) {
                return Err(PartError(format!(
                    "part {part}/{parts} is given twice: {earlier} and {name}"
                )));
            }
            for (sum, term) in sums.iter_mut().zip(&tallies.sums) {
                *sum += &term.0;
            }
        }
        require_all(first.problem.parts, &names)?;
        let product = sums.into_iter().product::<BigInt>() * &first.constant.0;
        product
            .try_into()
            .map_err(|_| PartError("the parts add up to less than 0, so one is damaged".into()))
    }
}

fn require_all<N>(parts: u32, present: &BTreeMap<u32, N>) -> Result<(), PartError> {
    let absent = (1..=parts).filter(|part| !present.contains_key(part));
    let named: Vec<String> = absent
        .take(NAMED)
        .map(|part| format!("{part}/{parts}"))
        .collect();
    let (missing, list) = (parts as usize - present.len(), named.join(", "));
    match missing {
        0 => Ok(()),
        1 => Err(PartError(format!("part {list} is missing"))),
        2..=NAMED => Err(PartError(format!("parts {list} are missing"))),
        _ => Err(PartError(format!(
            "parts {list} and {} more are missing",
            missing - NAMED
        ))),
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        record::write(f, KIND, &self.0)
    }
}

impl FromStr for Part {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        let tallies: Tallies = record::read(text, KIND)?;
        let Problem { part, parts, .. } = tallies.problem;
        if !(1..=parts).contains(&part) {
            return Err(PartError(format!("there is no part {part}/{parts}")));
        }
        Ok(Self(tallies))
    }
}
