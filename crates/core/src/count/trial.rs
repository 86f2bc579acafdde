//! Chooses the [`Strategy`] of a count by a race on some of its own states.
//!
//! The *course* is one path down the search tree, run from its lower end, so that the states grow. One
//! strategy counts as many of them as it can within a budget of steps, and the other must then match
//! that. Both start with empty caches, so the winner does not depend on threads or on earlier counts.
//!
//! Knuth's estimate would compare the strategies on different leaves, and within such a budget its
//! error is larger than the difference between them.

use super::StopReason;
use super::parts::config::SearchConfig;
use super::parts::searcher::new_searcher;
use super::search::ideals::{PIVOT_CANDIDATES, pivot};
use super::search::meter::{Meter, Report};
use super::search::moves::{self, MOVE_STEPS_PER_CONDITION};
use super::search::node::{Node, Status};
use super::search::strategy::Strategy;
use crate::NumberSet;
use std::cell::Cell;

/// A trial is held when the count has run this many word operations. Each has a larger budget than the
/// one before, and overrules it. Most counts end before the first.
const SCHEDULE: [u64; 3] = [1 << 21, 1 << 24, 1 << 27];

/// A trial needs some thousands of steps, however long the sets are. So in the schedule, a step counts
/// as at most this many word operations.
const MAX_WORDS_PER_STEP: u64 = 16;

/// A trial's budget is one step for this many that the count has run.
const SPENT_PER_STEP: u64 = 16;

/// The default strategy wins unless it needs more than this percentage of the other's steps.
const MARGIN_PERCENT: u64 = 125;

/// A budget is checked at least this many times as it is used up.
const CHECKS: u64 = 16;

/// The trials of one count.
pub(super) struct Trials<'a> {
    root: &'a Node<NumberSet>,
    config: &'a SearchConfig,
    held: usize,
}

/// How far a strategy got within its budget.
#[derive(Default)]
struct Distance {
    states: usize,
    /// The steps that those states took.
    steps: u64,
}

impl<'a> Trials<'a> {
    pub fn new(root: &'a Node<NumberSet>, config: &'a SearchConfig) -> Self {
        Self {
            root,
            config,
            held: 0,
        }
    }

    /// The winner of the next trial, if that is due now that the count has run `spent` steps.
    pub fn hold_if_due(
        &mut self,
        spent: u64,
        report: Report,
    ) -> Result<Option<Strategy>, StopReason> {
        let Some(&operations) = SCHEDULE.get(self.held) else {
            return Ok(None);
        };
        let due = (operations / MAX_WORDS_PER_STEP).max(self.config.steps(operations));
        if spent < due {
            return Ok(None);
        }
        self.held += 1;
        self.race(due / SPENT_PER_STEP, report).map(Some)
    }

    fn race(&self, budget: u64, report: Report) -> Result<Strategy, StopReason> {
        let mut course = Vec::new();
        self.within(budget, report, |meter, _| {
            descend(self.root, &mut course, meter)
        })?;
        course.reverse();

        let challenge = self.run(Strategy::Branching, &course, budget, report)?;
        course.truncate(challenge.states);
        let allowed = challenge.steps * MARGIN_PERCENT / 100;
        let reply = self.run(Strategy::Subtracting, &course, allowed, report)?;
        if reply.states == challenge.states && reply.steps <= allowed {
            Ok(Strategy::Subtracting)
        } else {
            Ok(Strategy::Branching)
        }
    }

    fn run(
        &self,
        strategy: Strategy,
        course: &[Node<NumberSet>],
        budget: u64,
        report: Report,
    ) -> Result<Distance, StopReason> {
        let mut searcher = new_searcher(self.config.frobenius, self.config.trial_bytes);
        searcher.adopt(strategy);
        let (mut distance, never_pause) = (Distance::default(), Cell::new(false));
        self.within(budget, report, |meter, reported| {
            for node in course {
                let stack = &mut vec![node.clone().into()];
                searcher.resume(stack, self.config, &never_pause, meter)?;
                distance.states += 1;
                distance.steps = reported.get() + meter.unreported();
            }
            Ok(())
        })?;
        Ok(distance)
    }

    /// Runs `work` until it ends, or runs out of steps or memory. It is given a meter, and the steps
    /// which that has reported. This fails only if the whole count must stop.
    fn within(
        &self,
        budget: u64,
        report: Report,
        work: impl FnOnce(&mut Meter, &Cell<u64>) -> Result<(), StopReason>,
    ) -> Result<(), StopReason> {
        let (reported, mut stopped) = (Cell::new(0), Ok(()));
        let mut timed = |steps| {
            reported.set(reported.get() + steps);
            stopped = report(steps);
            if reported.get() >= budget {
                Err(StopReason::TimeLimit)
            } else {
                stopped
            }
        };
        let meter = Meter::new(self.config.frobenius, self.config.trial_bytes, &mut timed);
        let _ = work(&mut meter.reporting_every(budget / CHECKS), &reported);
        stopped
    }
}

/// Adds the states of one path from `root` to `path`. While conditions are open it takes the branch
/// that keeps the most, since most of the work is there. One leaf may exceed the whole budget, so the
/// path goes on through the smaller branch of each pivot.
fn descend(
    root: &Node<NumberSet>,
    path: &mut Vec<Node<NumberSet>>,
    meter: &mut Meter,
) -> Result<(), StopReason> {
    let mut next = Some(root.clone());
    while let Some(mut node) = next {
        meter.check_stack(path.len(), node.bytes())?;
        path.push(node.clone());
        next = match node.propagate(meter)? {
            Status::Open { p, witnesses } => {
                meter.step(MOVE_STEPS_PER_CONDITION * node.open.len() as u32)?;
                let mut branches = Vec::new();
                let emit = |branch, _| branches.push(branch);
                moves::step(&mut node, p, witnesses, Strategy::Branching, emit);
                branches.push(node);
                let alive = Node::propagate_all(branches, meter)?.into_iter();
                alive.max_by_key(|branch| (branch.open.len(), branch.free.len()))
            }
            Status::Settled if !node.free.is_empty() => {
                meter.step(PIVOT_CANDIDATES as u32)?;
                let x = pivot(&node.free, &node.order);
                let mut branches = [node.clone(), node];
                branches[0].include(x);
                branches[1].exclude(x);
                branches.into_iter().min_by_key(|branch| branch.free.len())
            }
            Status::Settled | Status::Dead => None,
        };
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Limits, Semigroup};

    /// The winner of the first trial, and the steps that it took.
    fn first_trial(s: &Semigroup, threads: usize) -> (Strategy, u64) {
        let config = SearchConfig::new(s, &Limits::new().with_threads(threads));
        let (root, mut steps) = (Node::root(s), 0);
        let winner = Trials::new(&root, &config).hold_if_due(u64::MAX, &mut |more| {
            steps += more;
            Ok(())
        });
        (winner.unwrap().unwrap(), steps)
    }

    #[test]
    fn the_quicker_strategy_wins_on_any_number_of_threads() {
        for (text, quicker) in [
            ("N_52", Strategy::Subtracting),
            ("24, 97..119", Strategy::Subtracting),
            ("217..244", Strategy::Subtracting),
            ("<30, 31>_120", Strategy::Branching),
            ("19, 381, 382, 763..778", Strategy::Branching),
            ("24, 241..244, 485..503", Strategy::Branching),
        ] {
            let s: Semigroup = text.parse().unwrap();
            let (winner, steps) = first_trial(&s, 1);
            assert_eq!(winner, quicker, "{text}");
            assert_eq!(first_trial(&s, 5), (winner, steps), "{text}");
            let operations = steps * u64::from(s.largest_gap / 64 + 1);
            assert!(operations < SCHEDULE[0] / 5, "{text}: {operations}");
        }
    }

    #[test]
    fn a_stop_during_a_trial_is_passed_on() {
        let s: Semigroup = "N_52".parse().unwrap();
        let (root, config) = (Node::root(&s), SearchConfig::new(&s, &Limits::new()));
        let cancel = &mut |_| Err(StopReason::Cancelled);
        let outcome = Trials::new(&root, &config).hold_if_due(u64::MAX, cancel);
        assert_eq!(outcome, Err(StopReason::Cancelled));
    }
}
