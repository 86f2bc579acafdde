//! The count of a view.

use super::constraints::Constraints;
use crate::count::solve::Request;
use crate::count::{Counter, SetSearch, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;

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
    Ok(counter.solve(Request::whole(s, constraints))?.product())
}
