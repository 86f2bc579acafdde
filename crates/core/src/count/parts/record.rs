//! What the stored forms of a count share: one line of JSON that names its format, its version and
//! its problem, and ends in a checksum.

use crate::count::Constraints;
use crate::{ErrorKind, NumberSet, Semigroup};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt;

/// Version 2 adds `self_conjugate` and `max_size`. A record with neither is written as version 1, which
/// earlier releases can read.
const VERSION: u32 = 2;

/// Why a part of a count, or a checkpoint, was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct PartError {
    kind: ErrorKind,
    cause: String,
}

impl PartError {
    /// [`ErrorKind::Unreadable`] for a damaged file, [`ErrorKind::SizeLimit`] for too many parts, and
    /// [`ErrorKind::Invalid`] for parts that do not belong together or do not make a whole count.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(super) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self { kind, cause }
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(super) fn unreadable(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unreadable, cause)
    }
}

/// Which part of which count.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Problem {
    pub generators: Vec<u32>,
    /// The pinned elements, with all that they force.
    pub with: Ranges,
    pub without: Ranges,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub self_conjugate: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_size: Option<Decimal>,
    /// From 1 to `parts`.
    pub part: u32,
    pub parts: u32,
}

impl Problem {
    pub fn new(s: &Semigroup, constraints: &Constraints, part: u32, parts: u32) -> Self {
        Self {
            generators: s.generators().to_vec(),
            with: Ranges::of(&constraints.pins.inside),
            without: Ranges::of(&constraints.pins.outside),
            self_conjugate: constraints.self_conjugate,
            max_size: constraints.max_size.map(|cells| Decimal(cells.into())),
            part,
            parts,
        }
    }

    /// What `other` is for, such as "another semigroup", if it belongs to a different count.
    pub fn difference(&self, other: &Self) -> Option<String> {
        if self.generators != other.generators {
            Some("another semigroup".into())
        } else if (&self.with, &self.without) != (&other.with, &other.without) {
            Some("other pinned elements".into())
        } else if self.self_conjugate && !other.self_conjugate {
            Some("all sets, not only the self-conjugate ones".into())
        } else if other.self_conjugate && !self.self_conjugate {
            Some("only the self-conjugate sets".into())
        } else if self.max_size != other.max_size {
            Some("another maximum size".into())
        } else if self.parts != other.parts {
            Some(format!("a split into {}, not {}", other.parts, self.parts))
        } else {
            None
        }
    }
}

/// A set, as the first and last number of each run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Ranges(Vec<(u32, u32)>);

impl Ranges {
    pub fn of(set: &NumberSet) -> Self {
        let mut runs: Vec<(u32, u32)> = Vec::new();
        for n in set.iter() {
            match runs.last_mut() {
                Some((_, last)) if *last + 1 == n => *last = n,
                _ => runs.push((n, n)),
            }
        }
        Self(runs)
    }

    pub fn numbers(&self) -> impl Iterator<Item = u32> + '_ {
        self.0.iter().flat_map(|&(first, last)| first..=last)
    }
}

#[derive(Serialize, Deserialize)]
struct Record<T> {
    format: String,
    version: u32,
    content: T,
    /// The CRC-32 of the content, written as compact JSON.
    check: u32,
}

/// The fields that every version of a record has.
#[derive(Deserialize)]
struct Heading {
    format: String,
    version: u32,
}

fn checksum(content: &impl Serialize) -> u32 {
    crc32fast::hash(&serde_json::to_vec(content).expect("records hold only numbers and text"))
}

/// The content of a record.
pub(super) trait Stored: Serialize + DeserializeOwned {
    const KIND: &str;

    fn problem(&self) -> &Problem;

    fn version(&self) -> u32 {
        let problem = self.problem();
        let is_restricted = problem.self_conjugate || problem.max_size.is_some();
        if is_restricted { 2 } else { 1 }
    }
}

pub(super) fn write<T: Stored>(f: &mut fmt::Formatter, content: &T) -> fmt::Result {
    let record = Record {
        format: format!("antiatom {}", T::KIND),
        version: content.version(),
        content,
        check: checksum(content),
    };
    f.write_str(&serde_json::to_string(&record).map_err(|_| fmt::Error)?)
}

pub(super) fn read<T: Stored>(text: &str) -> Result<T, PartError> {
    let kind = T::KIND;
    let damaged = || PartError::unreadable(format!("it is damaged, or is not a {kind}"));
    let heading: Heading = serde_json::from_str(text).map_err(|error| {
        if error.is_eof() {
            PartError::unreadable("it is empty or cut short. Run it again")
        } else {
            damaged()
        }
    })?;
    if heading.format != format!("antiatom {kind}") {
        return Err(PartError::unreadable(format!("it is not a {kind}")));
    }
    if !(1..=VERSION).contains(&heading.version) {
        let version = heading.version;
        return Err(PartError::unreadable(format!(
            "it is a {kind} of version {version}, and this release reads up to version {VERSION}. Update Antiatom"
        )));
    }
    let record: Record<T> = serde_json::from_str(text).map_err(|_| damaged())?;
    if record.version != record.content.version() {
        return Err(damaged());
    }
    if record.check != checksum(&record.content) {
        return Err(PartError::unreadable(
            "it is damaged: its checksum does not match. Run it again",
        ));
    }
    Ok(record.content)
}

/// An integer that is written as a decimal string, as JSON's readers round long numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct Decimal(pub num_bigint::BigInt);

impl From<Decimal> for String {
    fn from(number: Decimal) -> Self {
        number.0.to_string()
    }
}

impl TryFrom<String> for Decimal {
    type Error = num_bigint::ParseBigIntError;

    fn try_from(digits: String) -> Result<Self, Self::Error> {
        digits.parse().map(Self)
    }
}
