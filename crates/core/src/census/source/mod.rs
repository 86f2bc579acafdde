//! Where the semigroups of a table come from: sweeps, a family or a list.

mod family;
mod list;
mod multiplicity;
mod ranges;
mod sweeps;
mod tree;

pub use sweeps::{Semigroups, Sweep, Sweeps};

use super::expression::{ExpressionError, Source};
use super::{Mark, Table};
use crate::notation::Entry;
use crate::{Error, ErrorKind, Semigroup};
use family::Family;
use ranges::Ranges;
use std::ops::Range;
use std::sync::Arc;
use sweeps::Seed;

#[derive(Clone, Debug)]
pub enum RowSource {
    Sweeps(Sweeps),
    Family(Family, Ranges),
    List(Arc<[Entry<'static>]>),
}

/// A semigroup of a table that is not yet built, so that another thread can do that work.
#[derive(Clone, Debug)]
pub struct Member {
    /// Its position among all the members, from 0.
    pub place: u64,
    /// A family or a list needs only the place.
    seed: Option<Seed>,
}

/// The iterator of [`Table::members`].
#[derive(Clone, Debug)]
pub struct Members {
    places: Range<u64>,
    walk: Option<Semigroups>,
}

impl Iterator for Members {
    type Item = Member;

    fn next(&mut self) -> Option<Member> {
        let seed = match &mut self.walk {
            Some(walk) => Some(walk.next_seed()?),
            None => None,
        };
        let place = self.places.next()?;
        Some(Member { place, seed })
    }
}

impl RowSource {
    /// A family, and the names of its parameters.
    pub fn family(
        family: &str,
        ranges: &str,
        max_rows: usize,
    ) -> Result<(Self, Vec<String>), ExpressionError> {
        let ranges = Ranges::parse(ranges, max_rows)?;
        let (family, names) = (Family::parse(family, &ranges.names)?, ranges.names.clone());
        for values in (0..ranges.len()).map(|place| ranges.row(place)) {
            if let Some(fault) = family.overflow(values) {
                let named = names.iter().zip(values).map(|(n, v)| format!("{n} = {v}"));
                let cause = format!("{} at {}", fault.cause, Vec::from_iter(named).join(", "));
                return Err(Source::Family.error_at(fault.kind, fault.place, cause));
            }
        }
        Ok((Self::Family(family, ranges), names))
    }

    pub fn recognise(text: &str) -> Option<Vec<String>> {
        Family::recognise(text)
    }

    pub fn list<'a>(entries: impl IntoIterator<Item = Entry<'a>>) -> Result<Self, Error> {
        let entries = entries.into_iter().take(Table::MAX_ROWS + 1);
        let entries: Arc<[_]> = entries.map(Entry::into_owned).collect();
        if entries.len() > Table::MAX_ROWS {
            return Err(too_many_rows());
        }
        Ok(Self::List(entries))
    }

    pub fn members(&self) -> Members {
        let (size, walk) = match self {
            Self::Sweeps(sweeps) => (u64::MAX, Some(sweeps.walk())),
            Self::Family(_, ranges) => (ranges.len() as u64, None),
            Self::List(entries) => (entries.len() as u64, None),
        };
        let places = 0..size;
        Members { places, walk }
    }

    pub fn parameters(&self, member: &Member) -> &[i64] {
        match self {
            Self::Family(_, ranges) => ranges.row(member.place as usize),
            _ => &[],
        }
    }

    /// `max_work` is as for [`crate::notation::parse_within`]. A list has the limit of its reader.
    pub fn semigroup(&self, member: &Member, max_work: u64) -> Result<Semigroup, Mark> {
        match self {
            Self::Sweeps(_) => {
                let seed = member.seed.as_ref().expect("a sweep's member has a seed");
                let built = seed.semigroup(max_work);
                built.map_err(|error| mark(error.kind(), error))
            }
            Self::Family(family, _) => family.member(self.parameters(member), max_work),
            Self::List(entries) => {
                let entry = &entries[member.place as usize];
                let s = entry.read().map(|reading| reading.semigroup);
                s.map_err(|error| mark(error.kind, format!("line {}: {error}", entry.line())))
            }
        }
    }
}

fn too_many_rows() -> Error {
    Error::Parameter(format!("over the size limit of {} rows", Table::MAX_ROWS))
}

/// The mark of a member that could not be built.
fn mark(kind: ErrorKind, cause: impl ToString) -> Mark {
    // A cause may quote a file, and a note must stay on one line.
    let cause = cause.to_string().replace(char::is_control, " ");
    match kind {
        ErrorKind::SizeLimit => Mark::Limit(cause),
        _ => Mark::NoSemigroup(format!("no semigroup: {cause}")),
    }
}
