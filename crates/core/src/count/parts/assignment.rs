//! Which part of a count to do, and the checkpoint to resume it from.

use super::checkpoint::Checkpoint;
use super::record::{PartError, Problem};
use crate::count::Constraints;
use crate::{ErrorKind, Semigroup};

/// One of the parts of a count, for [`Counter::count_part`](crate::Counter::count_part).
/// [`Sets::part`](crate::Sets::part) makes one.
///
/// The parts do not depend on threads, memory or platform. Part 1 of 1 is the whole count.
///
/// ```
/// use antiatom::count::{Counter, Part};
///
/// let s = antiatom::Semigroup::from_generators(35..70)?;
/// let mut parts = Vec::new();
/// for part in 1..=3 {
///     parts.push(Counter::new().count_part(&s.sets().part(part, 3)?)?);
/// }
/// assert_eq!(Part::merge(parts.iter().enumerate())?, s.count()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Assignment<'a> {
    pub(crate) s: &'a Semigroup,
    pub(crate) constraints: Constraints,
    pub(crate) problem: Problem,
    pub(crate) checkpoint: Option<Checkpoint>,
}

impl<'a> Assignment<'a> {
    /// The largest number of parts. More would not fit in the fixed memory that splitting a count may
    /// use.
    pub const MAX_PARTS: u32 = 10_000;

    pub(in crate::count) fn of(
        s: &'a Semigroup,
        constraints: &Constraints,
        part: u32,
        parts: u32,
    ) -> Result<Self, PartError> {
        if parts > Self::MAX_PARTS {
            return Err(PartError::new(
                ErrorKind::SizeLimit,
                format!("a count has at most {} shards", Self::MAX_PARTS),
            ));
        }
        if !(1..=parts).contains(&part) {
            return Err(PartError::invalid(format!(
                "there is no shard {part}/{parts}"
            )));
        }
        if !constraints.hooks.is_empty() || constraints.paired.is_some() {
            let cause = "a count with given hooks or up to conjugation cannot be split into shards";
            return Err(PartError::invalid(cause));
        }
        Ok(Self {
            s,
            constraints: constraints.clone(),
            problem: Problem::new(s, constraints, part, parts),
            checkpoint: None,
        })
    }

    /// Resumes from a checkpoint. It fails if that belongs to another count or another part.
    pub fn resume(self, checkpoint: Checkpoint) -> Result<Self, PartError> {
        checkpoint.require_for(self.s, &self.problem)?;
        Ok(Self {
            checkpoint: Some(checkpoint),
            ..self
        })
    }
}
