//! When to branch and when to subtract. The search decides that by measuring itself.
//!
//! Inclusion–exclusion makes fewer leaves than branching does, but each keeps most of the poset and
//! gains relations. Where the cache knows those leaves, it is up to three times as quick. Where it does
//! not, it can be a hundred times as slow. So the search subtracts early only while its leaves seldom
//! need a split.
//!
//! On long chains the two moves differ by a factor of a thousand, either way, so one wrong guess is too
//! costly. There the search first tries a leaf on a small budget.

/// The search subtracts early while it has examined at least this many states for each split.
const STATES_PER_SPLIT: u64 = 6;

/// It branches for this many states at first, to see what the leaves cost.
const FIRST_STATES: u64 = 64;

/// The splits that a trial may make at the start of a search.
const FIRST_TRIAL_SPLITS: u64 = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Strategy {
    /// Whether it turns to inclusion–exclusion while the conditions still have few witnesses.
    subtracts_early: bool,
}

impl Strategy {
    /// For choices that must not depend on the work so far. The [cut](crate::count::parts::cut) makes
    /// these moves, so they must not change.
    pub const FIXED: Self = Self {
        subtracts_early: true,
    };

    /// The search branches on a condition that has at most this many possible witnesses.
    ///
    /// Inclusion–exclusion doubles the work for each open condition, and branching doubles it for each
    /// witness. So the more conditions are open, the more witnesses it pays to branch on.
    pub fn few_witnesses(self, open: u32) -> u32 {
        if self.subtracts_early {
            2 + open / 2
        } else {
            2 + open + open / 2
        }
    }
}

/// Where the work has gone so far.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Workload {
    /// The states that the driver has examined.
    pub states: u64,
    /// The components of leaves and trials that were not in the cache, and had to be split on a pivot.
    pub splits: u64,
    /// The splits that were allowed to the trials that failed.
    pub wasted_splits: u64,
}

impl Workload {
    pub fn strategy(self) -> Strategy {
        Strategy {
            subtracts_early: FIRST_STATES + STATES_PER_SPLIT * self.splits <= self.states,
        }
    }

    /// The splits that a trial of a leaf may make, if one is due. The longer the search has run, the
    /// more a trial may cost, but failures stay in proportion to the states.
    pub fn trial_splits(self) -> Option<u64> {
        (self.wasted_splits <= self.states).then(|| self.states.max(FIRST_TRIAL_SPLITS))
    }

    /// Whether the leaves are most of the work even though the search branches, so that subtracting
    /// early would be far slower.
    pub fn has_costly_leaves(self) -> bool {
        self.splits > self.states
    }
}
