//! A count as a product of signed sums, with the tasks that are still to be added to each sum.
//!
//! Threads, the parts of a count and checkpoints all use this one form.

use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::count::CountSearch;
use crate::count::search::driver::{Term, finish};
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::node::Node;
use num_bigint::BigUint;

/// A factor with at most this many elements takes under a millisecond, and is counted during
/// planning.
const SMALL_FACTOR: u32 = 24;

/// Any further factors are merged into the last sum, so that they do not each take the memory of a
/// state.
const MAX_SUMS: usize = 16;

/// A term that is yet to be added to one of the sums.
#[derive(Clone)]
pub(crate) struct Task {
    pub sum: usize,
    pub term: Term<NumberSet>,
    /// An estimate of its fraction of the whole work.
    pub share: f64,
}

/// The count is `constant` times the product of the sums, once the tasks are added to them.
#[derive(Clone)]
pub(crate) struct Plan {
    pub constant: BigUint,
    pub sums: Vec<Exact>,
    /// The last is done first.
    pub tasks: Vec<Task>,
    /// For a part of a count: a checksum of the tasks of all parts. The other parts have the rest of
    /// each sum.
    pub cut: Option<u32>,
}

impl Plan {
    /// A count that is known already.
    pub fn constant(constant: BigUint) -> Self {
        Self {
            constant,
            sums: Vec::new(),
            tasks: Vec::new(),
            cut: None,
        }
    }

    /// One sum, with `root` as its only task.
    pub fn whole(root: Node<NumberSet>) -> Self {
        let task = Task {
            sum: 0,
            term: root.into(),
            share: 1.0,
        };
        Self {
            sums: vec![Exact::default()],
            tasks: vec![task],
            ..Self::constant(1u32.into())
        }
    }

    /// Counts the small factors of `root`, which must be propagated and have no conflict. Each other
    /// factor becomes one task.
    pub fn of_factors<B: Bits>(
        root: &Node<B>,
        search: &mut CountSearch<B>,
        meter: &mut Meter,
    ) -> Result<Self, StopReason> {
        let mut constant = BigUint::from(1u32);
        let mut large: Vec<(B, B)> = Vec::new();
        for (free, open) in root.factors(meter)? {
            if free.len() <= SMALL_FACTOR {
                constant *= finish(search, root.factor(free, open), meter)?.into_count();
            } else if let Some(last) = large.get_mut(MAX_SUMS - 1) {
                *last = (last.0.or(&free), last.1.or(&open));
            } else {
                large.push((free, open));
            }
        }
        // The factor with the fewest conditions is done first. With pins it may be 0, which ends the
        // count.
        large.sort_by_key(|(_, open)| std::cmp::Reverse(open.len()));
        let sums = vec![Exact::default(); large.len()];
        let share = 1.0 / large.len() as f64;
        let task = |(sum, (free, open))| Task {
            sum,
            term: root.factor(free, open).converted().into(),
            share,
        };
        let tasks = large.into_iter().enumerate().map(task).collect();
        Ok(Self {
            constant,
            sums,
            tasks,
            cut: None,
        })
    }

    /// For a new plan: the state whose solutions, times `constant`, are the count. `None` if there is
    /// no task.
    pub fn remainder(&self) -> Option<Node<NumberSet>> {
        let mut factors = self.tasks.iter().map(|task| &task.term.node);
        let mut whole = factors.next()?.clone();
        for factor in factors {
            (whole.free, whole.open) = (whole.free.or(&factor.free), whole.open.or(&factor.open));
        }
        Some(whole)
    }

    /// The count, for a whole plan with no task left.
    pub fn product(self) -> BigUint {
        // A factor of 0 ends the count at once, and leaves the other sums unfinished.
        if self.constant == BigUint::ZERO {
            return BigUint::ZERO;
        }
        self.sums
            .into_iter()
            .fold(self.constant, |product, sum| product * sum.into_count())
    }
}
