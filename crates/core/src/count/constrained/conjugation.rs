//! The sets up to conjugation: a view keeps T unless T* is in it too, and comes earlier.
//!
//! T* contains x exactly when T lacks F − x. So T and T* first differ at the least x for which T has
//! both x and F − x, or neither, and T is the *later* of the two if it has both. Before that x, T is
//! *mirrored*. Of a family that conjugation maps to itself, half of the sets with T ≠ T* are later.

use super::constraints::Constraints;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;
use crate::count::sets::compare;
use crate::count::{Bounds, Counter, Pinned, Sets, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;

impl Pinned {
    /// The pins that T* meets exactly when T meets these.
    pub(in crate::count) fn conjugate(&self, s: &Semigroup) -> Self {
        Self {
            inside: self.outside.reflected(s.largest_gap),
            outside: self.inside.reflected(s.largest_gap),
        }
    }

    fn is_contradictory(&self) -> bool {
        self.inside.meets(&self.outside)
    }
}

/// Whether S ∪ `set` comes after its conjugate.
pub(super) fn is_later(s: &Semigroup, set: &NumberSet) -> bool {
    compare(set, &s.void().dual(set)).is_gt()
}

/// Three views that are not up to conjugation. If `paired` is closed under conjugation, the number of
/// sets up to conjugation is |all| − (|paired| − |fixed|)/2.
pub(in crate::count) struct Views<'s> {
    pub all: Sets<'s>,
    /// Those whose conjugate is in the view too.
    pub paired: Sets<'s>,
    /// Those of them with T = T*.
    pub fixed: Sets<'s>,
}

impl<'s> Views<'s> {
    pub fn of(s: &'s Semigroup, constraints: &Constraints, paired: &Pinned) -> Self {
        let all = Constraints {
            paired: None,
            ..constraints.clone()
        };
        let paired = all.pinning(&paired.inside, &paired.outside);
        let [all, paired] = [all, paired].map(|constraints| Sets { s, constraints });
        let fixed = paired.clone().self_conjugate();
        Self { all, paired, fixed }
    }
}

/// The number of sets that meet `constraints`. `paired` is `constraints.paired`, unwrapped.
pub(super) fn count(
    counter: &mut Counter,
    s: &Semigroup,
    constraints: &Constraints,
    paired: &Pinned,
) -> Result<BigUint, Stopped> {
    let views = Views::of(s, constraints, paired);
    let pins = &views.paired.constraints.pins;
    if constraints.self_conjugate || pins.is_contradictory() {
        return views.all.using(counter).count();
    }
    if *pins == pins.conjugate(s) {
        return by_halving(counter, &views);
    }
    // Only ranking and counts for each element come here, with pins of their own.
    let unknown = views.all.bounds_without_search();
    counter.deriving_bounds(
        move |_| unknown.clone(),
        |counter| Ok(views.all.using(counter).count()? - count_later(counter, &views.paired)?),
    )
}

/// Counts the three terms in turn. The bounds on each give bounds on the result.
fn by_halving(counter: &mut Counter, views: &Views) -> Result<BigUint, Stopped> {
    let most_fixed = views.fixed.bounds_without_search().upper;
    let is_all_paired = views.all == views.paired;

    let most = most_fixed.clone();
    let from_all = move |Bounds { lower, upper }| Bounds {
        lower: (lower + 1u32) / 2u32,
        upper: match is_all_paired && most < upper {
            true => (upper + &most) / 2u32,
            false => upper,
        },
    };
    let all = counter.deriving_bounds(from_all, |counter| views.all.using(counter).count())?;

    let paired = if is_all_paired {
        all.clone()
    } else {
        let all = all.clone();
        let from_paired = move |Bounds { lower, upper }| Bounds {
            lower: &all - upper.min(all.clone()) / 2u32,
            upper: &all - (lower.max(most_fixed.clone()) - &most_fixed) / 2u32,
        };
        counter.deriving_bounds(from_paired, |counter| views.paired.using(counter).count())?
    };

    let from_fixed = move |fixed: BigUint| &all - (&paired - fixed.min(paired.clone())) / 2u32;
    let result = from_fixed.clone();
    let derive = move |Bounds { lower, upper }| Bounds {
        lower: from_fixed(lower),
        upper: from_fixed(upper),
    };
    let fixed = counter.deriving_bounds(derive, |counter| views.fixed.using(counter).count())?;
    Ok(result(fixed))
}

/// The number of sets that come after their conjugate, split by the place where they first differ
/// from it. If the pins decide all elements up to some number, as they do in ranking, that takes one
/// count for each of the least elements pinned in. Otherwise it can take exponentially many.
/// Each view that goes on the stack has more pins than the one that it replaces, so this ends.
fn count_later(counter: &mut Counter, sets: &Sets) -> Result<BigUint, Stopped> {
    let (s, frobenius) = (sets.s, sets.s.largest_gap);
    let (mut later, mut stack) = (BigUint::ZERO, vec![sets.clone()]);
    while let Some(mut sets) = stack.pop() {
        let stopped = |reason| Stopped::new(reason, sets.bounds_without_search());
        counter.check_limits().map_err(stopped)?;
        let pins = &mut sets.constraints.pins;
        if pins.is_contradictory() {
            continue;
        }
        let conjugate = pins.conjugate(s);
        if *pins == conjugate {
            let all = sets.using(counter).count()?;
            later += (all - sets.self_conjugate().using(counter).count()?) / 2u32;
            continue;
        }
        let mirrored = pins.inside.intersection(&conjugate.inside);
        let next = s
            .void
            .difference(&pins.outside)
            .difference(&mirrored)
            .first();
        // A later set that lacks some y before the next element has F − y.
        let before = NumberSet::below(next.unwrap_or(frobenius));
        let needed = pins.outside.intersection(&before).reflected(frobenius);
        match next {
            Some(x) if needed.difference(&pins.inside).is_empty() => {
                let both = sets.clone().with([x, frobenius - x]);
                later += both.using(counter).count()?;
                stack.push(sets.clone().with([x]).without([frobenius - x]));
                stack.push(sets.without([x]));
            }
            _ => {
                pins.inside = pins.inside.union(&needed);
                stack.push(sets);
            }
        }
    }
    Ok(later)
}

/// Keeps a list away from the later set of each pair. This is lex-leader symmetry breaking.
pub(in crate::count) struct Leader<B> {
    /// The pins of the sets whose conjugate is in the view.
    inside: B,
    outside: B,
}

pub(in crate::count) enum Narrowed {
    /// Every solution is the later of a pair.
    Dead,
    Changed,
    Unchanged,
}

impl<B: Bits> Leader<B> {
    pub fn new(paired: &Pinned) -> Self {
        Self {
            inside: B::from_set(&paired.inside),
            outside: B::from_set(&paired.outside),
        }
    }

    /// Leaves out F − x, if x is in T and all before it is mirrored.
    pub fn narrow(&self, node: &mut Node<B>) -> Narrowed {
        let is_paired = self.inside.minus(&node.inside).is_empty()
            && self.outside.minus(&node.outside).is_empty();
        if !is_paired {
            return Narrowed::Unchanged;
        }
        let frobenius = node.order.frobenius;
        let held = node.inside.and(&node.outside.reflected(frobenius));
        let mirrored = held.or(&held.reflected(frobenius));
        let unmirrored = node
            .inside
            .or(&node.outside)
            .or(&node.free)
            .minus(&mirrored);
        match unmirrored.first().filter(|&x| node.inside.contains(x)) {
            None => Narrowed::Unchanged,
            Some(x) if node.inside.contains(frobenius - x) => Narrowed::Dead,
            Some(x) => {
                node.exclude(frobenius - x);
                Narrowed::Changed
            }
        }
    }
}
