//! The ways in which the search can choose its moves and pivots. All give the same count, and each is
//! far quicker than the other on some semigroups, so a [trial](crate::count::trial) chooses.

use super::ideals::PivotRule;

/// How the search chooses its moves, and the pivots of its leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// Turns to inclusion–exclusion early, and splits a leaf where it is best balanced. That makes few
    /// leaves, but each keeps most of the poset and gains relations.
    ///
    /// A count is cut into parts by these moves. If they change, stored parts no longer merge with new
    /// ones.
    #[default]
    Subtracting,
    /// Branches for longer, and splits a leaf in the middle of its first chain. That makes more leaves,
    /// but they fall apart sooner, into pieces that the cache has seen.
    Branching,
}

impl Strategy {
    pub fn pivot_rule(self) -> PivotRule {
        match self {
            Self::Subtracting => PivotRule::Balanced,
            Self::Branching => PivotRule::MidChain,
        }
    }

    /// The search branches on a condition that has at most this many possible witnesses.
    ///
    /// Inclusion–exclusion doubles the work for each open condition, and branching doubles it for each
    /// witness. So the more conditions are open, the more witnesses it pays to branch on.
    pub fn few_witnesses(self, open: u32) -> u32 {
        match self {
            Self::Subtracting => 2 + open / 2,
            Self::Branching => 2 + open + open / 2,
        }
    }
}
