//! Each question gives the right count with each strategy, and however often it is paused. Small counts
//! end within one turn, so no other test would reach a pause on them.

use super::constrained::self_conjugate::SelfConjugateSearch;
use super::search::bits::Fixed;
use super::search::count::CountSearch;
use super::search::driver::finish;
use super::search::exact::Exact;
use super::search::meter::Meter;
use super::search::node::Node;
use super::search::runs::Runs;
use super::search::strategy::Workload;
use super::sizes::search::SizeSearch;
use super::threads::config::SearchConfig;
use super::threads::searcher::Searcher;
use super::{Counter, Limits, Part, Sets};
use crate::census::Sweep;
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;
use oorandom::Rand32;
use std::ops::Range;

/// Workloads that make a search subtract early, and branch for longer, whatever it then does.
const WORKLOADS: [Workload; 2] = [
    Workload {
        states: 1 << 50,
        splits: 0,
        wasted_splits: 0,
    },
    Workload {
        states: 0,
        splits: 1 << 50,
        wasted_splits: 1 << 50,
    },
];

/// A semigroup whose void is long chains. They have nearly one length, or some are about half as long,
/// which relates them to the others.
fn with_long_chains(
    multiplicities: Range<u32>,
    depths: Range<u32>,
    random: &mut Rand32,
) -> Semigroup {
    let (m, depth) = (random.rand_range(multiplicities), random.rand_range(depths));
    let shape = random.rand_range(0..4);
    let generator = |residue| {
        let level = match (shape, random.rand_range(0..5)) {
            (1, 0) => depth - 1,
            (2, 0) => depth - random.rand_range(1..4),
            (3, 0) => depth / 2 + random.rand_range(0..3),
            _ => depth,
        };
        level * m + residue
    };
    Semigroup::from_generators((1..m).map(generator).chain([m]).map(u64::from)).unwrap()
}

/// The sets of S, perhaps with one element pinned in and one out.
fn with_random_pins<'a>(s: &'a Semigroup, random: &mut Rand32) -> Sets<'a> {
    let mut pin = || {
        let place = random.rand_range(0..3 * s.void.len() as u32 + 1);
        s.void.iter().nth(place as usize)
    };
    s.sets().with(pin()).without(pin())
}

/// Cuts each chain x, x + m, x + 2m, … of the void at every place, and checks A(T) = S on the bits of
/// T. F must be below 128.
fn brute_force(sets: &Sets) -> usize {
    let (s, pins) = (sets.s, &sets.constraints.pins);
    let bits = |set: &NumberSet| set.iter().fold(0u128, |all, x| all | 1 << x);
    let (all, m) = (u128::MAX >> (127 - s.largest_gap), s.multiplicity());
    let mut candidates = vec![all & !bits(s.gaps())];
    for residue in 1..m {
        let chain = bits(&s.void.iter().filter(|x| x % m == residue).collect());
        let tails = (0..128)
            .filter(|x| chain >> x & 1 == 1)
            .map(|x| chain >> x << x);
        let tails: Vec<u128> = tails.chain([0]).collect();
        let extend = |&set: &u128| tails.iter().map(move |tail| set | tail);
        candidates = candidates.iter().flat_map(extend).collect();
    }
    let (inside, outside) = (bits(&pins.inside), bits(&pins.outside));
    let is_associated = |set: u128| {
        let is_atom = |x: u32| set << x & all & !set == 0;
        (0..=s.largest_gap).all(|x| is_atom(x) == s.contains(x.into()))
    };
    candidates.retain(|&set| inside & !set == 0 && outside & set == 0 && is_associated(set));
    candidates.len()
}

/// Runs a searcher to the end, with a pause after every `steps` steps.
fn count_with(searcher: &mut dyn Searcher, sets: &Sets, workload: Workload, steps: u64) -> BigUint {
    let mut go_on = |_| Ok(());
    let mut meter = Meter::new(sets.s.largest_gap, 1 << 28, &mut go_on).pausing_after(steps);
    meter.workload = workload;
    let mut stack = Vec::from_iter(sets.constraints.root(sets.s).map(Into::into));
    let mut total = Exact::default();
    while !stack.is_empty() {
        total += &searcher.resume(&mut stack, &mut meter).unwrap();
    }
    total.into_count()
}

fn assert_every_way_gives(sets: &Sets, expected: &BigUint) {
    let (s, multiples) = (sets.s, sets.s.multiples());
    for workload in WORKLOADS {
        for steps in [0, u64::MAX] {
            let mut search = CountSearch::<NumberSet>::new(&multiples, 1 << 24);
            search.restart(s, &multiples);
            let count = count_with(&mut search, sets, workload, steps);
            assert_eq!(&count, expected, "{workload:?}, {steps} on {sets:?}");
        }
    }
    let counter = &mut Counter::with_limits(Limits::new().with_threads(2));
    assert_eq!(&sets.using(counter).count().unwrap(), expected, "{sets:?}");
    let parts = [1, 2].map(|part| counter.count_part(&sets.part(part, 2).unwrap()).unwrap());
    let merged = Part::merge(parts.iter().enumerate()).unwrap();
    assert_eq!(&merged, expected, "the parts of {sets:?}");
}

#[test]
fn each_strategy_matches_brute_force() {
    let random = &mut Rand32::new(1);
    let mut semigroups: Vec<_> = Sweep::Frobenius(17).semigroups().unwrap().collect();
    semigroups.extend((0..60).map(|_| with_long_chains(6..7, 11..16, random)));
    semigroups.extend((0..20).map(|_| with_long_chains(7..8, 10..12, random)));
    semigroups.extend((0..20).map(|_| with_long_chains(8..9, 4..6, random)));
    for s in &semigroups {
        let sets = with_random_pins(s, random);
        assert_every_way_gives(&sets, &brute_force(&sets).into());
    }
}

/// Each pause expands the runs again, and the next call contracts those of a new state.
#[test]
fn contracting_runs_changes_no_count() {
    let random = &mut Rand32::new(2);
    let mut contracted = 0;
    for _ in 0..150 {
        let s = with_long_chains(6..13, 8..36, random);
        let sets = with_random_pins(&s, random);
        let Some(root) = Node::<NumberSet>::pinned(&s, &sets.constraints.pins) else {
            continue;
        };
        let mut go_on = |_| Ok(());
        let meter = &mut Meter::new(s.largest_gap, 1 << 28, &mut go_on);
        let uncontracted = &mut CountSearch::new(&s.multiples(), 1 << 24);
        let count = finish(uncontracted, root.clone(), meter).unwrap();
        assert_every_way_gives(&sets, &count.into_count());
        let runs = Runs::of(&root, s.multiplicity(), meter);
        contracted += usize::from(runs.unwrap().is_some());
    }
    assert!(contracted > 50, "{contracted}");
}

/// Without the multiples of m, a search knows of no chains and works on bit sets alone.
#[test]
fn counting_long_related_chains_by_their_ends_changes_no_count() {
    let random = &mut Rand32::new(4);
    for _ in 0..60 {
        let m = random.rand_range(5..9);
        let others = (1..m).map(|residue| random.rand_range(12..48) * m + residue);
        let s = Semigroup::from_generators(others.chain([m]).map(u64::from)).unwrap();
        let sets = with_random_pins(&s, random);
        let on_bits = &mut CountSearch::<NumberSet>::new(&NumberSet::new(), 1 << 24);
        let expected = count_with(on_bits, &sets, WORKLOADS[1], u64::MAX);
        assert_every_way_gives(&sets, &expected);
    }
}

/// A pause inside the search that ignores sizes leaves states with new relations, and negative weights.
#[test]
fn pausing_after_every_move_changes_no_restricted_count() {
    let random = &mut Rand32::new(3);
    let mut semigroups: Vec<_> = (0..30)
        .map(|_| with_long_chains(9..12, 2..5, random))
        .collect();
    for text in ["N_19", "N_21", "N({3, 7}, 21)", "40..52", "12, 13, 38..47"] {
        semigroups.push(text.parse().unwrap());
    }
    for s in &semigroups {
        let config = SearchConfig::new(s, &Limits::new());
        let all = with_random_pins(s, random);
        let size = |set: NumberSet| s.with(&set).partition_size();
        for sets in [all.clone(), all.self_conjugate()] {
            let mut sizes: Vec<u64> = sets.iter().map(size).collect();
            sizes.sort_unstable();
            if sets.constraints.self_conjugate {
                let search = &mut SelfConjugateSearch::<Fixed<5>>::new(&config.multiples, 1 << 20);
                let count = count_with(search, &sets, WORKLOADS[0], 0);
                assert_eq!(count, sizes.len().into(), "{sets:?}");
            }
            let near_largest = sizes.get(sizes.len() * 49 / 50).copied();
            for most in near_largest.into_iter().chain([u64::MAX]) {
                let sets = sets.clone().max_size(most);
                let search = &mut *SizeSearch::<Fixed<5>>::for_each_thread(
                    s,
                    &sets.constraints,
                    None,
                    false,
                    &config,
                )[0];
                let expected = sizes.partition_point(|&size| size <= most);
                let count = count_with(search, &sets, WORKLOADS[0], 0);
                assert_eq!(count, expected.into(), "{sets:?}");
            }
        }
    }
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "must be in")]
fn a_state_that_is_not_closed_upward_is_caught() {
    let s: Semigroup = "9..13".parse().unwrap();
    let mut node = Node::<Fixed<1>>::root(&s);
    node.take_in(&Fixed::from(1 << 1));
    node.debug_check();
}
