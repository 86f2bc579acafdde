//! The list of the sets in a scope: one set from it, and the place of a set in it.

use super::job::{self, BACKGROUND_TIME_LIMIT, Job, JobError};
use crate::state::ideal;
use crate::state::scope::Scope;
use antiatom::{BigUint, NumberSet, Semigroup, Sets};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Up to this index, and this index times F, walking the list is quick even where counting is hopeless.
const LONGEST_WALK: u32 = 20_000;
const MAX_WALKING_WORK: i64 = 20_000_000;

/// One associated set, as its minimal elements.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
    pub which: Which,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Which {
    Index(BigUint),
    /// From this seed.
    Random(u64),
    /// The set after this one, or the first if this one is not listed. That takes no counting.
    After(Rc<[u32]>),
    /// The first that holds this ideal, whatever the scope.
    Completion(Rc<[u32]>),
}

impl Job for Pick {
    type Progress = ();
    type Output = Vec<u32>;

    fn run(self, _: &dyn Fn(())) -> Result<Vec<u32>, JobError> {
        let s = job::semigroup(&self.generators)?;
        let sets = self.scope.sets(&s);
        let set = match self.which {
            Which::Index(index) => nth(&s, &sets, &index)?,
            Which::Random(seed) => sets.using(&mut job::counter(None)).random(seed)?,
            Which::After(minimal) => match sets.iter_from(&ideal(&s, &minimal)) {
                Some(mut list) => list.nth(1),
                None => sets.iter().next(),
            },
            Which::Completion(minimal) => s.sets().with(minimal.iter().copied()).iter().next(),
        };
        match set {
            Some(set) => Ok(job::minimal(&s, &set)),
            None => Err(JobError::Refused(
                "The list of associated sets ends before that.".into(),
            )),
        }
    }
}

/// The index of the ideal with these minimal elements, or `None` if it is not listed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct IndexOf {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
    pub minimal: Rc<[u32]>,
    /// If false, it stops at [`BACKGROUND_TIME_LIMIT`].
    pub has_no_time_limit: bool,
}

impl Job for IndexOf {
    type Progress = ();
    type Output = Option<BigUint>;

    fn run(self, _: &dyn Fn(())) -> Result<Option<BigUint>, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut counter = job::counter((!self.has_no_time_limit).then_some(BACKGROUND_TIME_LIMIT));
        let set = ideal(&s, &self.minimal);
        Ok(self.scope.sets(&s).using(&mut counter).index_of(&set)?)
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}

pub(super) fn nth(
    s: &Semigroup,
    sets: &Sets,
    index: &BigUint,
) -> Result<Option<NumberSet>, JobError> {
    let is_near =
        |&index: &u32| index <= LONGEST_WALK && i64::from(index) * s.frobenius() < MAX_WALKING_WORK;
    match u32::try_from(index).ok().filter(is_near) {
        Some(near) => Ok(sets.iter().nth(near as usize)),
        None => Ok(sets.using(&mut job::counter(None)).nth(index)?),
    }
}
