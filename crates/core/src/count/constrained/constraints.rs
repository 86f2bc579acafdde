//! The constraints on the sets of a view.

use super::conjugation;
use super::hooks::{self, Hooks};
use crate::count::bounds::chain_bound;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;
use crate::count::{Bounds, Counter, Pinned, Sets, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;

/// Which of the associated sets are meant. The default takes them all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Constraints {
    pub pins: Pinned,
    pub self_conjugate: bool,
    pub max_size: Option<u64>,
    /// The partition must have each of these multisets of hook lengths.
    pub hooks: Vec<Hooks>,
    /// In a view up to conjugation, the pins that T meets exactly when T* meets the view's own. Such a
    /// T is left out if it comes after T*. [`Self::pinning`] does not change which sets are paired.
    pub paired: Option<Pinned>,
}

fn meets(pins: &Pinned, set: &NumberSet) -> bool {
    pins.inside.difference(set).is_empty() && pins.outside.intersection(set).is_empty()
}

impl Constraints {
    /// Whether S ∪ `set` is associated to S, and meets the constraints.
    pub fn keeps(&self, s: &Semigroup, set: &NumberSet) -> bool {
        let has_room = |most| s.with(set).partition_size() <= most;
        let has_hooks = |hooks: &Hooks| hooks.are_those_of(&s.with(set));
        meets(&self.pins, set)
            && s.verdict(set).is_ok_and(|verdict| verdict.associated)
            && (!self.self_conjugate || s.void().dual(set) == *set)
            && self.max_size.is_none_or(has_room)
            && !self.leaves_to_conjugate(s, set)
            && self.hooks.iter().all(has_hooks)
    }

    /// Whether S ∪ `set` is left out because its conjugate stands for it.
    pub fn leaves_to_conjugate(&self, s: &Semigroup, set: &NumberSet) -> bool {
        let is_paired = self.paired.as_ref().is_some_and(|pins| meets(pins, set));
        is_paired && conjugation::is_later(s, set)
    }

    /// Whether it is plain that T* meets the constraints whenever T does.
    pub fn is_closed_under_conjugation(&self) -> bool {
        self.self_conjugate || self.pins.is_empty() && self.paired.is_none()
    }

    /// The count, if it comes from a list or from other counts: with hooks, or up to conjugation.
    pub(in crate::count) fn derived_count(
        &self,
        counter: &mut Counter,
        s: &Semigroup,
    ) -> Option<Result<BigUint, Stopped>> {
        if !self.hooks.is_empty() {
            let constraints = self.clone();
            let all = hooks::all(counter, &Sets { s, constraints });
            return Some(all.map(|all| all.len().into()));
        }
        Some(conjugation::count(counter, s, self, self.paired.as_ref()?))
    }

    /// With further pins, which must be closed upward and downward.
    pub fn pinning(&self, inside: &NumberSet, outside: &NumberSet) -> Self {
        let pins = Pinned {
            inside: self.pins.inside.union(inside),
            outside: self.pins.outside.union(outside),
        };
        Self {
            pins,
            ..self.clone()
        }
    }

    /// Whether there is no constraint except for pins.
    pub fn is_only_pins(&self) -> bool {
        !self.self_conjugate
            && self.max_size.is_none()
            && self.hooks.is_empty()
            && self.paired.is_none()
    }

    /// Bounds on the number of sets, from the ideals of the elements that are not pinned.
    pub fn bounds_without_search(&self, s: &Semigroup) -> Bounds {
        let mut free = s
            .void
            .difference(&self.pins.inside.union(&self.pins.outside));
        if self.self_conjugate {
            // Such a set is known from its elements below F/2.
            free = free.intersection(&NumberSet::below(s.largest_gap / 2 + 1));
        }
        let has_none = self.self_conjugate && s.frobenius() % 2 == 0;
        Bounds {
            lower: BigUint::ZERO,
            upper: chain_bound(free.words(), s.multiplicity()) * u32::from(!has_none),
        }
    }

    /// The first state of a search, or `None` if it is clear without a search that no set qualifies.
    pub fn root<B: Bits>(&self, s: &Semigroup) -> Option<Node<B>> {
        let mut root = Node::pinned(s, &self.pins)?;
        if self.self_conjugate {
            // A set with T = T* contains exactly one of x and F − x, which is impossible for x = F/2.
            if s.frobenius() % 2 == 0 {
                return None;
            }
            // Each set is its own conjugate, so the symmetry saves no work.
            root.symmetric = false;
        }
        Some(root)
    }
}
