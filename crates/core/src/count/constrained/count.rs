//! Chooses the search for a count with [`Constraints`], and gives the bounds of one that is stopped.

use super::constraints::{Constraints, Pruner};
use super::max_size::MaxSizeSearch;
use super::self_conjugate::SelfConjugateSearch;
use crate::count::bounds::{Bounds, chain_bound};
use crate::count::search::Search;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::tally::Tally;
use crate::count::solve::Request;
use crate::count::width::at_width_of;
use crate::count::{Counter, SetSearch, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use std::cell::RefCell;

impl SetSearch<'_, '_> {
    /// See [`Sets::count`](crate::Sets::count).
    pub fn count(&mut self) -> Result<BigUint, Stopped> {
        count(self.counter, self.sets.s, &self.sets.constraints)
    }

    /// The count with further pins, which must be closed upward and downward. A stop gives no bounds,
    /// since those of this narrower count would mislead the caller.
    pub(in crate::count) fn count_pinning(
        &mut self,
        inside: &NumberSet,
        outside: &NumberSet,
    ) -> Result<BigUint, StopReason> {
        let constraints = self.sets.constraints.pinning(inside, outside);
        Ok(count(self.counter, self.sets.s, &constraints)?)
    }
}

fn count(
    counter: &mut Counter,
    s: &Semigroup,
    constraints: &Constraints,
) -> Result<BigUint, Stopped> {
    if let Some(count) = constraints.derived_count(counter, s) {
        return count;
    }
    if constraints.is_only_pins() {
        let plan = counter.solve(Request::whole(s, &constraints.pins))?;
        return Ok(plan.product());
    }
    at_width_of!(s, count_single_threaded(counter, s, constraints))
}

fn count_single_threaded<B: Bits, N: Tally>(
    counter: &mut Counter,
    s: &Semigroup,
    constraints: &Constraints,
) -> Result<BigUint, Stopped> {
    let Some(root) = constraints.root::<B>(s) else {
        return Ok(BigUint::ZERO);
    };
    // A self-conjugate set is known from its elements below F/2.
    let deciding = if constraints.self_conjugate {
        root.free.and(&B::everything(s.largest_gap / 2))
    } else {
        root.free.clone()
    };
    let counted = RefCell::new(N::default());
    let bounds = || Bounds {
        lower: counted.borrow().clone().into_count(),
        upper: chain_bound(deciding.words(), s.multiplicity()),
    };
    let mut proven = |sets: &N| counted.borrow_mut().clone_from(sets);

    let share = counter.memory_share();
    let pruner = Pruner::<B>::new(s, constraints);
    let mut mirrored = SelfConjugateSearch::<B, N>::new(s, share);
    let (mut plain, multiples) = (Search::<B>::new(share), B::from_set(&s.multiples()));
    let outcome = counter.run_single_threaded(s, &bounds, |meter| {
        let Some(sized) = MaxSizeSearch::new(s, &pruner, share, &mut proven) else {
            return mirrored.count(root, &mut proven, meter);
        };
        let mut count_all = |node, meter: &mut Meter| {
            if constraints.self_conjugate {
                mirrored.count(node, &mut |_| {}, meter)
            } else {
                plain.count(node, &multiples, meter).map(N::from_count)
            }
        };
        sized.count(root, &mut count_all, meter)
    });
    outcome.map(N::into_count)
}
