//! Algorithm 5.1, the paper's way to list the associated sets.
//!
//! Choose A ⊆ PF(S) ∖ {F}, and for each P ∈ A a reason a_P: either F − P ∈ I or a triangle at P.
//! The reasons force a set G into I and sets B₁ and B₂ out of it. If G meets neither, every ideal of
//! the remaining elements Z gives an associated set.
//!
//! Two corrections to the printed form: A is part of G, and a set is given only for its first
//! choice of reasons, so that it comes once.

use crate::{NumberSet, Semigroup, Triangle};
use serde::Serialize;
use std::task::Poll;

/// The number of word operations between two chances to stop, which is a few milliseconds.
const WORK_PER_POLL: u64 = 1 << 15;

/// When Algorithm 5.1 tests its choices for a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Once every P has its choice.
    Plain,
    /// After each P, so that a conflict prunes all later choices.
    Recursive,
}

/// The choices of Algorithm 5.1 that produce one associated set, and how they divide the void.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choices {
    /// a_P for each P ∈ A. The triple (P, F − P, 0) stands for F − P ∈ I.
    pub reasons: Vec<Triangle>,
    /// G: A and everything above an x.
    pub g: NumberSet,
    /// B₁: everything below an F − y.
    pub b1: NumberSet,
    /// B₂: everything below a pseudo-Frobenius number outside A.
    pub b2: NumberSet,
    /// Z: the rest, of which any ideal may be added.
    pub z: NumberSet,
}

impl Semigroup {
    /// The first choices that produce S ∪ `set`, or `None` if that is not associated to S.
    pub fn choices(&self, set: &NumberSet) -> Option<Choices> {
        let verdict = self
            .verdict(set)
            .ok()
            .filter(|verdict| verdict.associated)?;
        let reason = |c: &crate::Condition| {
            if c.conjugate_in_set {
                Some(self.conjugate_reason(c.p))
            } else {
                c.triangle
            }
        };
        let reasons: Vec<_> = verdict
            .conditions
            .iter()
            .map(reason)
            .collect::<Option<_>>()?;
        let void = self.void();
        let g = void.up_closure(&reasons.iter().flat_map(|t| [t.p, t.x]).collect());
        let b1 = void.down_closure(&reasons.iter().map(|t| t.conjugate_y()).collect());
        let b2 = void.down_closure(&self.maximal.difference(set));
        let z = self.void.difference(&g).difference(&b1).difference(&b2);
        Some(Choices {
            reasons,
            g,
            b1,
            b2,
            z,
        })
    }

    /// T ∖ S for each associated set, once each, in the order in which Algorithm 5.1 meets them.
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators(6..12)?;
    /// assert_eq!(s.algorithm_5_1(antiatom::Form::Plain).count(), 10);
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn algorithm_5_1(&self, form: Form) -> Algorithm<'_> {
        let pseudo_frobenius = self.maximal.iter().collect();
        Algorithm {
            s: self,
            form,
            pseudo_frobenius,
            chosen: Vec::new(),
            ideals: None,
            finished: false,
        }
    }

    fn conjugate_reason(&self, p: u32) -> Triangle {
        self.triangle(p, self.largest_gap - p)
    }
}

/// Enumerates the unions of G with an ideal of Z. Of two such sets, the first is the one without
/// the least element in which they differ.
#[derive(Debug)]
struct Ideals {
    g: NumberSet,
    z: NumberSet,
    next: Option<NumberSet>,
}

impl Ideals {
    fn advance(&mut self, s: &Semigroup) -> Option<NumberSet> {
        let ideal = self.next.take()?;
        // As in counting in binary: add the largest missing element, and start again above it.
        self.next = self.z.difference(&ideal).last().map(|x| {
            let mut kept = ideal.intersection(&NumberSet::below(x));
            kept.insert(x);
            s.void().up_closure(&kept).union(&self.g)
        });
        Some(ideal)
    }
}

/// The iterator of [`Semigroup::algorithm_5_1`].
#[derive(Debug)]
pub struct Algorithm<'a> {
    s: &'a Semigroup,
    form: Form,
    /// PF(S) ∖ {F}.
    pseudo_frobenius: Vec<u32>,
    /// The choices so far, in the order of `pseudo_frobenius`; `None` leaves that P out of A.
    chosen: Vec<Option<Triangle>>,
    ideals: Option<Ideals>,
    finished: bool,
}

impl Algorithm<'_> {
    /// [`Iterator::next`], but gives `Pending` after a few milliseconds of work, so that the caller can stop.
    pub fn poll_next(&mut self) -> Poll<Option<NumberSet>> {
        // Each iteration shifts the void once for each P and each generator.
        let shifts = (self.pseudo_frobenius.len() + self.s.generators().len()) as u64;
        for _ in 0..=WORK_PER_POLL / (shifts * u64::from(self.s.largest_gap / 64 + 1)) {
            if self.finished {
                return Poll::Ready(None);
            }
            match self.ideals.as_mut().map(|ideals| ideals.advance(self.s)) {
                Some(Some(set)) if self.is_first_choice_for(&set) => return Poll::Ready(Some(set)),
                Some(Some(_)) => {}
                Some(None) => self.next_choice(),
                None => self.descend(),
            }
        }
        Poll::Pending
    }

    fn descend(&mut self) {
        let complete = self.chosen.len() == self.pseudo_frobenius.len();
        if complete || self.form == Form::Recursive {
            let Some(ideals) = self.allowed() else {
                return self.next_choice();
            };
            self.ideals = complete.then_some(ideals);
        }
        self.chosen.extend((!complete).then_some(None));
    }

    /// The ideals that the choices so far allow, unless G meets B₁ ∪ B₂.
    fn allowed(&self) -> Option<Ideals> {
        let held = self.chosen.iter().flatten().flat_map(|t| [t.p, t.x]);
        let missed = self.chosen.iter().zip(&self.pseudo_frobenius);
        let missed = missed.map(|(reason, &p)| reason.map_or(p, Triangle::conjugate_y));
        let g = self.s.void().up_closure(&held.collect());
        let b = self.s.void().down_closure(&missed.collect());
        g.intersection(&b).is_empty().then(|| Ideals {
            z: self.s.void.difference(&g).difference(&b),
            next: Some(g.clone()),
            g,
        })
    }

    fn next_choice(&mut self) {
        self.ideals = None;
        while let Some(last) = self.chosen.pop() {
            let p = self.pseudo_frobenius[self.chosen.len()];
            let next = match last {
                None => Some(self.s.conjugate_reason(p)),
                Some(last) => self.s.triangles_at(p).find(|t| last.y == 0 || t.x > last.x),
            };
            if next.is_some() {
                return self.chosen.push(next);
            }
        }
        self.finished = true;
    }

    fn is_first_choice_for(&self, set: &NumberSet) -> bool {
        self.chosen.iter().flatten().filter(|t| t.y > 0).all(|&t| {
            !set.contains(self.s.largest_gap - t.p)
                && self.s.triangles_at(t.p).find(|t| t.is_satisfied_by(set)) == Some(t)
        })
    }
}

impl Iterator for Algorithm<'_> {
    type Item = NumberSet;

    fn next(&mut self) -> Option<NumberSet> {
        loop {
            if let Poll::Ready(next) = self.poll_next() {
                return next;
            }
        }
    }
}
