//! The exact sizes. The search branches until no condition is open, and leaves the rest to the
//! [pool](super::pool).

use super::Histogram;
use super::pool::SizePool;
use crate::count::constrained::conjugation::Terms;
use crate::count::constrained::constraints::Pruner;
use crate::count::constrained::hooks;
use crate::count::search::bits::Bits;
use crate::count::search::moves::{MOVE_STEPS_PER_CONDITION, branch, branch_element};
use crate::count::search::node::Status;
use crate::count::search::tally::Tally;
use crate::count::width::at_width_of;
use crate::count::{Bounds, Counter, Sets, Stopped};
use num_bigint::BigUint;
use std::cell::RefCell;

pub(super) fn histogram(counter: &mut Counter, sets: &Sets) -> Result<Histogram, Stopped> {
    let (s, constraints) = (sets.s, &sets.constraints);
    if !constraints.hooks.is_empty() {
        // There is one hook for each cell, so all have the same size.
        let all = hooks::all(counter, sets)?;
        let entry = |set| (s.with(set).partition_size(), all.len().into());
        return Ok(Histogram::from_iter(all.first().map(entry)));
    }
    let Some(paired) = &constraints.paired else {
        return at_width_of!(s, by_search(counter, sets));
    };
    let unknown = sets.bounds_without_search();
    counter.deriving_bounds(
        move |_| unknown.clone(),
        |counter| up_to_conjugation(counter, &Terms::of(s, constraints, paired)),
    )
}

/// T and T* have the same size, so the formula for the count holds for each size.
fn up_to_conjugation(counter: &mut Counter, terms: &Terms) -> Result<Histogram, Stopped> {
    let mut all = histogram(counter, &terms.all)?;
    let paired = match terms.paired == terms.all {
        true => all.clone(),
        false => histogram(counter, &terms.paired)?,
    };
    let fixed = histogram(counter, &terms.fixed)?;
    for (size, sets) in paired {
        let later = (sets - fixed.get(&size).unwrap_or(&BigUint::ZERO)) / 2u32;
        *all.entry(size).or_default() -= later;
    }
    Ok(all)
}

fn by_search<B: Bits, N: Tally>(counter: &mut Counter, sets: &Sets) -> Result<Histogram, Stopped> {
    let (s, constraints) = (sets.s, &sets.constraints);
    let pruner = Pruner::<B>::new(s, constraints);
    let tallied = RefCell::new(N::default());
    let bounds = || Bounds {
        lower: tallied.borrow().clone().into_count(),
        ..sets.bounds_without_search()
    };
    let mut pool = SizePool::new(s, constraints, counter.memory_share(), &tallied);
    let mut stack = Vec::from_iter(constraints.root::<B>(s).map(|root| (root, 1)));
    counter.run_single_threaded(s, &bounds, |meter| {
        while let Some((mut node, weight)) = stack.pop() {
            meter.step(pruner.steps(&node))?;
            match pruner.narrow(&mut node, meter)? {
                Status::Dead => {}
                Status::Settled => pool.add(node, N::of(1).times(weight), meter)?,
                Status::Open { p, .. } => {
                    meter.step(MOVE_STEPS_PER_CONDITION * node.open.len().min(20))?;
                    meter.check_stack(stack.len(), node.bytes())?;
                    let x = branch_element(&node, p);
                    branch(&mut node, x, |other, times| {
                        stack.push((other, times * weight));
                    });
                    stack.push((node, weight));
                }
            }
        }
        pool.finish(meter)
    })
}
