//! A count that is under way, in a form that can be stored.
//!
//! It stores the states that are still to be counted, and not the moves that led to them. So it can
//! be resumed with other threads and memory, on another platform, or by a release with another
//! heuristic.

use super::part::Totals;
use super::record::{self, Decimal, PartError, Problem, Ranges, Stored};
use crate::count::search::driver::Term;
use crate::count::search::node::Node;
use crate::count::search::order::Relations;
use crate::count::threads::plan::{Plan, Task};
use crate::{NumberSet, Semigroup};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A task's share of the work is stored as a whole number of this unit. Floats might not read back
/// exactly, which would break the checksum.
const SHARE_UNIT: f64 = 1e-15;

/// The work that a count has done, from [`Progress::checkpoint`](crate::count::Progress::checkpoint).
///
/// `Display` writes it as one line of JSON, which `FromStr` reads and checks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Checkpoint(Content);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Content {
    counted: Totals,
    tasks: Vec<SavedTask>,
}

impl Stored for Content {
    const KIND: &str = "count checkpoint";

    fn problem(&self) -> &Problem {
        &self.counted.problem
    }
}

/// A [`Task`]. Only the elements of the void are stored, since S gives the rest.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct SavedTask {
    sum: usize,
    weight: Decimal,
    share: u64,
    inside: Ranges,
    outside: Ranges,
    free: Ranges,
    open: Ranges,
    /// The numbers adjoined to S.
    atoms: Ranges,
    symmetric: bool,
}

impl SavedTask {
    fn of(task: &Task, s: &Semigroup) -> Self {
        let node = &task.term.node;
        let runs = |set: &NumberSet| Ranges::of(&set.intersection(&s.void));
        Self {
            sum: task.sum,
            weight: Decimal(task.term.weight.clone().into_integer()),
            share: (task.share / SHARE_UNIT) as u64,
            inside: runs(&node.inside),
            outside: runs(&node.outside),
            free: runs(&node.free),
            open: runs(&node.open),
            atoms: runs(&node.order.monoid),
            symmetric: node.symmetric,
        }
    }

    fn task(&self, s: &Semigroup) -> Task {
        let set = |runs: &Ranges| runs.numbers().collect::<NumberSet>();
        let mut node = Node::root(s);
        node.take_in(&set(&self.inside));
        node.take_out(&set(&self.outside));
        (node.free, node.open, node.symmetric) = (set(&self.free), set(&self.open), self.symmetric);
        for p in self.atoms.numbers() {
            node.order.adjoin(p, &node.free);
        }
        let weight = self.weight.0.clone().into();
        Task {
            sum: self.sum,
            term: Term { node, weight },
            share: self.share as f64 * SHARE_UNIT,
        }
    }

    fn fits(&self, s: &Semigroup, sums: usize) -> bool {
        let sets = [
            &self.inside,
            &self.outside,
            &self.free,
            &self.open,
            &self.atoms,
        ];
        self.sum < sums
            && sets
                .into_iter()
                .flat_map(Ranges::numbers)
                .all(|x| s.void.contains(x))
    }
}

impl Checkpoint {
    pub(crate) fn of(plan: &Plan, s: &Semigroup, problem: &Problem) -> Self {
        Self(Content {
            counted: Totals::of(plan, problem),
            tasks: plan
                .tasks
                .iter()
                .map(|task| SavedTask::of(task, s))
                .collect(),
        })
    }

    pub(crate) fn plan(&self, s: &Semigroup) -> Plan {
        let Content { counted, tasks } = &self.0;
        Plan {
            constant: counted.constant.0.magnitude().clone(),
            sums: counted
                .sums
                .iter()
                .map(|sum| sum.0.clone().into())
                .collect(),
            tasks: tasks.iter().map(|task| task.task(s)).collect(),
            cut: counted.cut,
        }
    }

    pub(super) fn require_for(&self, s: &Semigroup, problem: &Problem) -> Result<(), PartError> {
        let Content { counted, tasks } = &self.0;
        if let Some(difference) = problem.difference(&counted.problem) {
            return Err(PartError::invalid(format!(
                "it is the checkpoint of a count for {difference}"
            )));
        }
        let Problem { part, parts, .. } = counted.problem;
        if part != problem.part {
            return Err(PartError::invalid(format!(
                "it is the checkpoint of shard {part}/{parts}"
            )));
        }
        if !tasks.iter().all(|task| task.fits(s, counted.sums.len())) {
            return Err(PartError::unreadable(
                "it is damaged: a state does not fit the semigroup",
            ));
        }
        Ok(())
    }
}

/// A finished part is a checkpoint with nothing left to do.
impl From<super::part::Part> for Checkpoint {
    fn from(part: super::part::Part) -> Self {
        Self(Content {
            counted: part.0,
            tasks: Vec::new(),
        })
    }
}

impl fmt::Display for Checkpoint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        record::write(f, &self.0)
    }
}

impl FromStr for Checkpoint {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        record::read(text).map(Self)
    }
}
