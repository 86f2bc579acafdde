//! The list of associated sets: a page of it, one set from it, and the place of a set in it.

use super::job::{self, Job, SIDE_MEMORY, Setback};
use antiatom::{BigUint, Counter, NumberSet, Pins, Semigroup};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Up to this index, and this index times F, walking the list is quick even where counting is hopeless.
const LONGEST_WALK: u32 = 20_000;
const MOST_WALKING_WORK: i64 = 20_000_000;

/// `length` sets from the index `first` on, or as many as there are.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListPage {
    pub generators: Rc<[u32]>,
    pub first: BigUint,
    pub length: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Listed {
    pub minimal: Vec<u32>,
    pub size: usize,
    pub self_dual: bool,
}

impl Job for ListPage {
    type Progress = ();
    type Output = Vec<Listed>;

    fn run(self, _: &dyn Fn(())) -> Result<Vec<Listed>, Setback> {
        let s = job::semigroup(&self.generators)?;
        let first = nth(&s, &self.first)?;
        let Some(sets) = first.and_then(|first| s.associated_sets_from(&first)) else {
            return Ok(Vec::new());
        };
        let listed = |set: NumberSet| Listed {
            minimal: job::minimal(&s, &set),
            size: set.len(),
            self_dual: s.verdict(&set).is_ok_and(|verdict| verdict.self_dual),
        };
        Ok(sets.take(self.length).map(listed).collect())
    }
}

/// One associated set, as its minimal elements.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    pub generators: Rc<[u32]>,
    pub which: Which,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Which {
    Index(BigUint),
    /// From this seed.
    Random(u64),
    /// The set after this one, which takes no counting.
    After(Rc<[u32]>),
    /// The first that holds this ideal.
    Completion(Rc<[u32]>),
}

impl Job for Pick {
    type Progress = ();
    type Output = Vec<u32>;

    fn run(self, _: &dyn Fn(())) -> Result<Vec<u32>, Setback> {
        let s = job::semigroup(&self.generators)?;
        let set = match self.which {
            Which::Index(index) => nth(&s, &index)?,
            Which::Random(seed) => Some(counter().random(&s, seed)?),
            Which::After(minimal) => {
                let sets = s.associated_sets_from(&job::ideal(&s, &minimal));
                sets.and_then(|mut sets| sets.nth(1))
            }
            Which::Completion(minimal) => {
                let pins = Pins::new(&s, &job::ideal(&s, &minimal), &NumberSet::new())?;
                s.associated_sets_pinned(&pins).next()
            }
        };
        match set {
            Some(set) => Ok(job::minimal(&s, &set)),
            None => Err(Setback::Refused(
                "The list of associated sets ends before that.".into(),
            )),
        }
    }
}

/// The index of the ideal with these minimal elements.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct IndexOf {
    pub generators: Rc<[u32]>,
    pub minimal: Rc<[u32]>,
    /// Otherwise it gives up after a moment.
    pub patient: bool,
}

impl Job for IndexOf {
    type Progress = ();
    type Output = BigUint;

    fn run(self, _: &dyn Fn(())) -> Result<BigUint, Setback> {
        let s = job::semigroup(&self.generators)?;
        let mut counter = if self.patient {
            counter()
        } else {
            counter().watch(job::for_a_moment())
        };
        let index = counter.index_of(&s, &job::ideal(&s, &self.minimal))?;
        index.ok_or_else(|| Setback::Refused("That set is not associated.".into()))
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}

fn counter() -> Counter<'static> {
    Counter::new().memory(SIDE_MEMORY)
}

fn nth(s: &Semigroup, index: &BigUint) -> Result<Option<NumberSet>, Setback> {
    let is_near = |&index: &u32| {
        index <= LONGEST_WALK && i64::from(index) * s.frobenius() < MOST_WALKING_WORK
    };
    match u32::try_from(index).ok().filter(is_near) {
        Some(near) => Ok(s.associated_sets().nth(near as usize)),
        None => Ok(counter().nth(s, index)?),
    }
}
