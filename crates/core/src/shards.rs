//! The check that comes before any merge: that the shards of a count, a census or a table belong to
//! one run, and that each is there exactly once.

use crate::sets::abridged;
use std::collections::BTreeMap;
use std::fmt::Display;

/// The most missing shards that a message names.
const MAX_NAMED: usize = 20;

/// One of the pieces that `--shard` splits a run into.
pub trait Shard {
    /// The i and the n of shard i/n, where i starts at 1.
    fn position(&self) -> (u32, u32);

    /// What `other` was made for, such as "another semigroup", if that is not this shard's run.
    /// The positions need not be compared.
    fn mismatch(&self, other: &Self) -> Option<String>;
}

/// Why some shards cannot be merged. The strings other than `mismatch` are the shards' names.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum ShardError {
    #[error("there are no shards to merge")]
    Empty,
    #[error(
        "{name} is not from the same run as {first}: it is for {mismatch}. Merge one run at a time"
    )]
    OtherRun {
        name: String,
        first: String,
        mismatch: String,
    },
    #[error("{name} is damaged: there is no shard {shard}/{of}. Run that shard again")]
    OutOfRange { name: String, shard: u32, of: u32 },
    #[error("shard {shard}/{of} is given twice: {earlier} and {name}. Leave one out")]
    Duplicate {
        earlier: String,
        name: String,
        shard: u32,
        of: u32,
    },
    #[error("shard {shard}/{of} is missing. Run it, and merge again")]
    OneMissing { shard: u32, of: u32 },
    #[error("shards {list} of {of} are missing. Run them, and merge again")]
    SeveralMissing { list: String, of: u32 },
}

/// Checks that the shards are those of one whole run, in any order. Each has a name for messages.
pub fn check_complete<'a, N: Display, S: Shard + 'a>(
    shards: impl IntoIterator<Item = (N, &'a S)>,
) -> Result<(), ShardError> {
    let shards: Vec<_> = shards
        .into_iter()
        .map(|(name, shard)| (name.to_string(), shard))
        .collect();
    let (first_name, first) = shards.first().ok_or(ShardError::Empty)?;
    let (_, of) = first.position();
    let mut names = BTreeMap::new();
    for (name, other) in shards.iter().cloned() {
        let (shard, other_of) = other.position();
        let other_split = || (other_of != of).then(|| format!("a split into {other_of}, not {of}"));
        if let Some(mismatch) = other_split().or_else(|| first.mismatch(other)) {
            let first = first_name.clone();
            return Err(ShardError::OtherRun {
                name,
                first,
                mismatch,
            });
        } else if !(1..=of).contains(&shard) {
            return Err(ShardError::OutOfRange { name, shard, of });
        } else if let Some(earlier) = names.insert(shard, name.clone()) {
            return Err(ShardError::Duplicate {
                earlier,
                name,
                shard,
                of,
            });
        }
    }
    let mut missing = (1..=of)
        .filter(|shard| !names.contains_key(shard))
        .peekable();
    match missing.peek() {
        None => Ok(()),
        Some(&shard) if names.len() + 1 == of as usize => Err(ShardError::OneMissing { shard, of }),
        Some(_) => {
            let list = abridged(missing, MAX_NAMED);
            Err(ShardError::SeveralMissing { list, of })
        }
    }
}
