//! The hook lengths that a view asks for.

use crate::{NumberSet, NumericalSet};
use std::sync::Arc;

/// A multiset of hook lengths.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Hooks {
    /// In increasing order.
    Listed(Arc<[u32]>),
    /// Those of a set, which may have too many cells to list.
    Of {
        elements: NumberSet,
        gaps: NumberSet,
    },
}

impl Hooks {
    pub fn listed(lengths: impl IntoIterator<Item = u32>) -> Self {
        let mut lengths = Vec::from_iter(lengths);
        lengths.sort_unstable();
        Self::Listed(lengths.into())
    }

    pub fn of(t: NumericalSet) -> Self {
        Self::Of {
            elements: t.small_elements(),
            gaps: t.gaps,
        }
    }

    /// Whether these are the hooks of T, in O(F²/64).
    pub fn are_those_of(&self, t: &NumericalSet) -> bool {
        let (elements, largest) = (t.small_elements(), t.gaps.last().unwrap_or(0));
        let agrees = |length| self.count(length) == elements.count_reaching(&t.gaps, length);
        self.are_plainly_those_of(&t.gaps)
            || self.are_within(largest) && (1..=largest).rev().all(agrees)
    }

    /// Whether they were given by the set with these gaps, or by its conjugate.
    pub(super) fn are_plainly_those_of(&self, other: &NumberSet) -> bool {
        let Self::Of { elements, gaps } = self else {
            return false;
        };
        other == gaps || *other == elements.reflected(gaps.last().unwrap_or(0))
    }

    /// Whether all lengths are from 1 to `largest`.
    pub(super) fn are_within(&self, largest: u32) -> bool {
        match self {
            Self::Listed(lengths) => lengths.iter().all(|length| (1..=largest).contains(length)),
            Self::Of { gaps, .. } => gaps.last().is_none_or(|last| last <= largest),
        }
    }

    /// How many have this length.
    pub(super) fn count(&self, length: u32) -> u64 {
        match self {
            Self::Listed(lengths) => {
                let up_to = |most| lengths.partition_point(|&other| other <= most) as u64;
                up_to(length) - up_to(length - 1)
            }
            Self::Of { elements, gaps } => elements.count_reaching(gaps, length),
        }
    }
}
