//! Counting under a [`Restriction`]: which search does it, and what a stopped one has proven.

use super::max_size::SizedSearch;
use super::restriction::{Restriction, Sieve};
use super::self_conjugate::MirroredSearch;
use crate::Semigroup;
use crate::count::bounds::{Bounds, chain_bound};
use crate::count::search::Search;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::tally::Tally;
use crate::count::width::at_width_of;
use crate::count::{Counter, Stopped};
use num_bigint::BigUint;
use std::cell::RefCell;

impl Counter<'_> {
    /// The number of associated sets that the restriction keeps. Unless it has only pins, the
    /// count takes one thread.
    pub fn count_within(
        &mut self,
        s: &Semigroup,
        restriction: &Restriction,
    ) -> Result<BigUint, Stopped> {
        if restriction.is_only_pins() {
            return self.count_pinned(s, &restriction.pins);
        }
        at_width_of!(s, count(self, s, restriction))
    }
}

fn count<B: Bits, N: Tally>(
    counter: &mut Counter,
    s: &Semigroup,
    restriction: &Restriction,
) -> Result<BigUint, Stopped> {
    let Some(root) = restriction.root::<B>(s) else {
        return Ok(BigUint::ZERO);
    };
    // A self-conjugate set is known from its elements below F/2.
    let deciding = if restriction.self_conjugate {
        root.free.and(&B::everything(s.top / 2))
    } else {
        root.free.clone()
    };
    let counted = RefCell::new(N::default());
    let bounds = || Bounds {
        lower: counted.borrow().clone().into_count(),
        upper: chain_bound(deciding.words(), s.multiplicity()),
    };
    let mut proven = |sets: &N| counted.borrow_mut().clone_from(sets);

    let share = counter.share();
    let sieve = Sieve::<B>::new(s, restriction);
    let mut mirrored = MirroredSearch::<B, N>::new(s, share);
    let (mut plain, multiples) = (Search::<B>::new(share), B::from_set(&s.multiples()));
    let outcome = counter.alone(s, &bounds, |meter| {
        let Some(sized) = SizedSearch::new(s, &sieve, share, &mut proven) else {
            return mirrored.count(root, &mut proven, meter);
        };
        let mut count_all = |node, meter: &mut Meter| {
            if restriction.self_conjugate {
                mirrored.count(node, &mut |_| {}, meter)
            } else {
                plain.count(node, &multiples, meter).map(N::from_count)
            }
        };
        sized.count(root, &mut count_all, meter)
    });
    outcome.map(N::into_count).map_err(|halt| Stopped {
        halt,
        bounds: bounds(),
    })
}
