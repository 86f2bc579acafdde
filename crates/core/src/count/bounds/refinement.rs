//! Bounds that converge to a count, by truncated inclusion–exclusion.
//!
//! Sort the conditions by their number of witnesses. The *loss* of a condition is the number of
//! ideals that violate it and meet all earlier ones. The count is the number of all ideals, minus all
//! the losses.
//!
//! Requiring only the first few earlier conditions gives an upper bound on a loss, at far less cost.
//! Subtracting only the losses that are known exactly gives an upper bound on the count. Subtracting
//! the bounds on the other losses too gives a lower bound. Late conditions are seldom violated, so
//! the two are close.

use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::exact::Exact;
use crate::count::search::meter::Meter;
use crate::count::search::moves::{Move, branch_element};
use crate::count::search::node::{Node, Status};
use num_bigint::BigInt;
use std::cmp::Reverse;

/// The bound on a later loss requires this many fewer conditions than the last exact loss does. There
/// are many later losses, and their last few conditions change them little.
const LAG: usize = 4;

struct Loss {
    p: u32,
    /// The number of ideals that violate this condition and meet the first `met` conditions.
    at_most: Option<BigInt>,
    met: usize,
}

/// A small count that tightens the bounds.
#[derive(Clone, Copy)]
pub(super) enum Query {
    /// How many ideals are there?
    Ideals,
    /// How many ideals violate this condition?
    Loss(usize),
    /// Of the ideals counted in this loss's bound, how many also violate the next condition that it
    /// does not yet require?
    Overlap(usize),
    /// How many solutions does one branch have, chosen so that at most this many conditions are open?
    /// That is a lower bound.
    Sample(usize),
}

pub(super) struct Refinement {
    /// Propagated, with no condition left open.
    ideals: Node<NumberSet>,
    all: Option<BigInt>,
    losses: Vec<Loss>,
    /// The losses before this one are exact.
    exact: usize,
    /// The largest count of a sample so far, and how many conditions the next sample may leave open.
    sampled: BigInt,
    next_sample: usize,
}

impl Refinement {
    /// `root` must be propagated and have no conflict.
    pub fn new(root: &Node<NumberSet>, meter: &mut Meter) -> Result<Self, StopReason> {
        let mut conditions = Vec::new();
        for p in root.open.ones() {
            meter.poll::<NumberSet>(1)?;
            conditions.push((root.witness_count(p), Reverse(p)));
        }
        conditions.sort_unstable();
        let loss = |(_, Reverse(p))| Loss {
            p,
            at_most: None,
            met: 0,
        };
        Ok(Self {
            ideals: root.factor(root.free.clone(), NumberSet::new()),
            all: None,
            losses: conditions.into_iter().map(loss).collect(),
            exact: 0,
            sampled: BigInt::ZERO,
            next_sample: 0,
        })
    }

    /// The lower bound, and the upper bound if there is one yet.
    pub fn bounds(&self) -> (BigInt, Option<BigInt>) {
        let lower = self.all_minus(&self.losses).unwrap_or_default();
        (
            lower.max(self.sampled.clone()),
            self.all_minus(&self.losses[..self.exact]),
        )
    }

    fn all_minus(&self, losses: &[Loss]) -> Option<BigInt> {
        let mut rest = self.all.clone()?;
        for loss in losses {
            rest -= loss.at_most.as_ref()?;
        }
        Some(rest)
    }

    /// What to count next, or `None` if the bounds have met.
    pub fn query(&self) -> Option<Query> {
        // If late conditions are often violated, the losses give no useful lower bound, and samples
        // are needed.
        if self.next_sample <= self.exact
            && self
                .all_minus(&self.losses)
                .is_none_or(|lower| lower <= self.sampled)
        {
            return Some(Query::Sample(self.next_sample));
        }
        if self.all.is_none() {
            return Some(Query::Ideals);
        }
        if let Some(i) = self.losses.iter().position(|loss| loss.at_most.is_none()) {
            return Some(Query::Loss(i));
        }
        // Each further condition doubles the cost of a bound. So a loss that is half as large gets
        // one condition fewer.
        let digits = |loss: &Loss| loss.at_most.as_ref().map_or(0, BigInt::bits) as usize;
        let leading = digits(self.losses.get(self.exact)?);
        let lags = |&i: &usize| {
            let loss = &self.losses[i];
            loss.met + LAG + leading.saturating_sub(digits(loss)) < self.exact
        };
        let lagging = (self.exact + 1..self.losses.len()).find(lags);
        Some(Query::Overlap(lagging.unwrap_or(self.exact)))
    }

    /// The state whose solutions answer the query, or `None` if the answer is 0.
    pub fn state(
        &self,
        query: Query,
        meter: &mut Meter,
    ) -> Result<Option<Node<NumberSet>>, StopReason> {
        meter.step(1 + self.losses.len() as u32)?;
        let mut node = self.ideals.clone();
        let open_first = |node: &mut Node<NumberSet>, count: usize| {
            for loss in &self.losses[..count] {
                node.open.insert(loss.p);
            }
        };
        match query {
            Query::Ideals => {}
            Query::Loss(i) => node.adjoin(self.losses[i].p),
            Query::Overlap(i) => {
                let Loss { p, met, .. } = self.losses[i];
                node.adjoin(p);
                if node.witness_count(self.losses[met].p).is_none() {
                    return Ok(None);
                }
                node.adjoin(self.losses[met].p);
                open_first(&mut node, met);
            }
            Query::Sample(open) => {
                open_first(&mut node, self.losses.len());
                return sample(node, open, meter);
            }
        }
        Ok(Some(node))
    }

    pub fn answer(&mut self, query: Query, count: Exact) {
        let count = BigInt::from(count.into_count());
        match query {
            Query::Ideals => self.all = Some(count),
            Query::Loss(i) => self.losses[i].at_most = Some(count),
            Query::Overlap(i) => {
                let loss = &mut self.losses[i];
                loss.at_most = loss.at_most.take().map(|bound| bound - count);
                loss.met += 1;
            }
            Query::Sample(open) => {
                self.sampled = count.max(std::mem::take(&mut self.sampled));
                self.next_sample = open + 2;
            }
        }
        let is_exact = |i: usize, loss: &Loss| loss.at_most.is_some() && loss.met == i;
        while self
            .losses
            .get(self.exact)
            .is_some_and(|loss| is_exact(self.exact, loss))
        {
            self.exact += 1;
        }
    }
}

/// Greedily decides elements, each in the way that satisfies more conditions, until at most `open`
/// conditions are left.
fn sample(
    mut node: Node<NumberSet>,
    open: usize,
    meter: &mut Meter,
) -> Result<Option<Node<NumberSet>>, StopReason> {
    node.symmetric = false;
    while let Status::Open { p, .. } = node.propagate(meter)?
        && node.open.len() > open
    {
        let choices = Move::Branch(branch_element(&node, p)).outcomes(node, meter)?;
        let Some(better) = choices.into_iter().min_by_key(|choice| choice.open.len()) else {
            return Ok(None);
        };
        node = better;
    }
    Ok(Some(node))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Semigroup;
    use crate::census::Sweep;
    use crate::count::search::count::CountSearch;
    use crate::count::search::driver::finish;

    #[test]
    fn bounds_hold_after_every_answer_and_end_at_the_count() {
        let small = (1..=18).flat_map(|f| Sweep::Frobenius(f).semigroups().unwrap());
        let larger = [(22, 23..44), (12, 37..48), (30, 31..43)]
            .map(|(m, others)| Semigroup::from_generators(others.chain([m])).unwrap());
        for s in small.chain(larger) {
            let count = BigInt::from(s.sets().iter().count());
            let mut go_on = |_| Ok(());
            let meter = &mut Meter::new(s.largest_gap, 1 << 20, &mut go_on);
            let mut search = CountSearch::new(&s.multiples(), 1 << 20);
            let mut root = Node::root(&s);
            root.propagate(meter).unwrap();
            let mut refinement = Refinement::new(&root, meter).unwrap();
            while let Some(query) = refinement.query() {
                let state = refinement.state(query, meter).unwrap();
                let solutions = state.map(|node| finish(&mut search, node, meter).unwrap());
                refinement.answer(query, solutions.unwrap_or_default());
                let (lower, upper) = refinement.bounds();
                assert!(
                    lower <= count && upper.is_none_or(|upper| count <= upper),
                    "{s}"
                );
            }
            assert_eq!(refinement.bounds(), (count.clone(), Some(count)), "{s}");
        }
    }
}
