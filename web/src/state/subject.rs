//! The semigroup and the selection, with the derived values that several views share.

use super::scope::Scope;
use antiatom::{Atoms, BigUint, Gpf, NumberSet, Semigroup, Verdict};
use serde::{Deserialize, Serialize};
use std::ops::Deref;
use std::rc::Rc;

/// The page refuses S once F·e or F·t passes this. It bounds the time of each click.
pub const MAX_WORK: u64 = 2_000_000_000;

/// An `Rc` that is compared by pointer, so that Yew skips unchanged components without a deep
/// comparison.
#[derive(Debug)]
pub struct Shared<T>(Rc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

#[derive(Debug)]
pub struct Subject {
    pub s: Semigroup,
    pub gpf: Gpf,
    pub generators: Rc<[u32]>,
}

impl Subject {
    pub fn new(s: Semigroup) -> Shared<Self> {
        Shared::new(Self {
            gpf: s.gpf(),
            generators: s.generators().into(),
            s,
        })
    }
}

#[derive(Debug)]
pub struct Selection {
    pub set: NumberSet,
    pub verdict: Verdict,
    /// `None` where the definition would take too long.
    pub atoms: Option<Atoms>,
    /// The elements that cover no other one. Their upward closure holds the set.
    pub minimal: Rc<[u32]>,
    /// The list that it was picked from, if it was, and its place there.
    pub index: Option<(Scope, BigUint)>,
}

impl Selection {
    pub fn new(s: &Semigroup, set: &NumberSet, index: Option<(Scope, BigUint)>) -> Shared<Self> {
        let set = set.intersection(s.void().elements());
        let verdict = s.verdict(&set).expect("the set was cut to the void");
        let minimal = s.void().minimal_elements(&set).iter().collect();
        Shared::new(Self {
            atoms: s.atoms(&set, MAX_WORK / 2),
            verdict,
            minimal,
            set,
            index,
        })
    }

    pub fn selected(&self) -> Selected {
        if self.verdict.ideal {
            Selected::Ideal(self.minimal.clone())
        } else {
            Selected::Exactly(self.set.iter().collect())
        }
    }
}

/// A selection in the compact form that is sent to a worker.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Selected {
    /// By its minimal elements.
    Ideal(Rc<[u32]>),
    Exactly(Rc<[u32]>),
}

impl Selected {
    pub fn set(&self, s: &Semigroup) -> NumberSet {
        match self {
            Self::Ideal(minimal) => ideal(s, minimal),
            Self::Exactly(elements) => elements.iter().copied().collect(),
        }
    }
}

/// The ideal with these minimal elements. That is how an ideal is stored, and sent to a worker.
pub fn ideal(s: &Semigroup, minimal: &[u32]) -> NumberSet {
    s.void().up_closure(&minimal.iter().copied().collect())
}

/// The selection after a click on x. Unless x changes `alone`, an ideal stays an ideal.
pub fn toggled(s: &Semigroup, set: &NumberSet, x: u32, alone: bool) -> NumberSet {
    let void = s.void();
    let only_x = || NumberSet::from_iter(void.elements().contains(x).then_some(x));
    match (set.contains(x), alone) {
        (true, true) => set.difference(&only_x()),
        (true, false) => set.difference(&void.down_set(x)),
        (false, true) => set.union(&only_x()),
        (false, false) => set.union(&void.up_set(x)),
    }
}
