//! Each strategy gives the right count when it is forced, and so does contracting runs. Small counts
//! end before any trial, so no other test would reach the second strategy on them.

use super::search::meter::Meter;
use super::search::node::Node;
use super::search::runs::Runs;
use super::search::strategy::Strategy;
use super::search::{Search, Term};
use super::{Counter, Limits, Part, Progress, Sets};
use crate::census::Sweep;
use crate::{NumberSet, Semigroup};
use num_bigint::{BigInt, BigUint};
use oorandom::Rand32;
use std::cell::Cell;
use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;

const STRATEGIES: [Strategy; 2] = [Strategy::Subtracting, Strategy::Branching];

fn forcing<'a>(strategy: Strategy, threads: usize) -> Counter<'a> {
    let mut counter = Counter::with_limits(Limits::new().with_threads(threads));
    counter.forced_strategy = Some(strategy);
    counter
}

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

fn assert_every_way_gives(sets: &Sets, expected: &BigUint) {
    for strategy in STRATEGIES {
        let counter = &mut forcing(strategy, 2);
        let count = sets.using(counter).count().unwrap();
        assert_eq!(&count, expected, "{strategy:?} on {sets:?}");
        let parts = [1, 2].map(|part| counter.count_part(&sets.part(part, 2).unwrap()).unwrap());
        let merged = Part::merge(parts.iter().enumerate()).unwrap();
        assert_eq!(&merged, expected, "{strategy:?} on the parts of {sets:?}");
    }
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
        let (mut go_on, multiples) = (|_| Ok(()), s.multiples());
        let meter = &mut Meter::new(s.largest_gap, 1 << 28, &mut go_on);
        let plain = Search::new(1 << 24).count(root.clone(), &multiples, meter);
        let plain = plain.unwrap();
        assert_every_way_gives(&sets, &plain);

        for strategy in STRATEGIES {
            let mut search = Search::new(1 << 24);
            search.adopt(strategy);
            let (mut stack, mut total) = (vec![Term::from(root.clone())], BigInt::ZERO);
            while !stack.is_empty() {
                let pause = &Cell::new(true);
                let counted = search.advance_contracting(&mut stack, &multiples, pause, meter);
                total += counted.unwrap().into_integer();
            }
            assert_eq!(total, plain.clone().into(), "{strategy:?} on {sets:?}");
        }
        let runs = Runs::of(&root, s.multiplicity(), meter);
        contracted += usize::from(runs.unwrap().is_some());
    }
    assert!(contracted > 50, "{contracted}");
}

/// Counts with each of `strategies` in turn. Each stops once it has got further, and the next resumes
/// from the stored checkpoint. Returns the count and the number of stops.
fn count_in_relays(
    s: &Semigroup,
    strategies: &[Strategy],
    threads: usize,
    expected: &BigUint,
) -> (BigUint, usize) {
    let (mut saved, mut stops) = (None::<String>, 0);
    loop {
        let mut work = s.sets().part(1, 1).unwrap();
        if let Some(text) = &saved {
            work = work.resume(text.parse().unwrap()).unwrap();
        }
        let mut first = None;
        let watch = |progress: &Progress| {
            let bounds = progress.bounds();
            assert!(
                &bounds.lower <= expected && expected <= &bounds.upper,
                "{s}"
            );
            let Some(now) = progress.checkpoint() else {
                return Continue(());
            };
            if stops == 4 || first.get_or_insert_with(|| now.clone()) == &now {
                return Continue(());
            }
            saved = Some(now.to_string());
            Break(())
        };
        let counter = forcing(strategies[stops % strategies.len()], threads);
        let outcome = counter.watch(watch).count_part(&work);
        match outcome {
            Ok(part) => return (Part::merge([(1, &part)]).unwrap(), stops),
            Err(_) => stops += 1,
        }
    }
}

/// The counts are Ganak's.
#[test]
fn each_strategy_keeps_its_bounds_and_resumes_from_any_checkpoint() {
    let (long22, branching) = ("18945858582616972028559", &[Strategy::Branching][..]);
    for (text, count, strategies, threads) in [
        ("N_48", "68730764744756", &STRATEGIES[..], 1),
        ("24, 97..119", "11625869285846", &STRATEGIES, 2),
        ("22, 881..901", long22, &STRATEGIES, 1),
        ("22, 881..901", long22, branching, 3),
        ("19, 381, 382, 763..778", "27983293004653", branching, 1),
        ("24, 241..244, 485..503", "25782715818478", branching, 3),
    ] {
        let expected = count.parse().unwrap();
        let (count, stops) =
            count_in_relays(&text.parse().unwrap(), strategies, threads, &expected);
        assert_eq!(count, expected, "{text}");
        assert!(stops > 0, "{text}");
    }
}

#[test]
fn branching_gives_the_reference_counts() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/reference/counts.tsv"
    );
    for line in std::fs::read_to_string(path).unwrap().lines().skip(1) {
        let row: Vec<_> = line.split('\t').collect();
        if !["N56", "N64"].contains(&row[0]) {
            let count = forcing(Strategy::Branching, 1).count(&row[1].parse().unwrap());
            assert_eq!(count.unwrap().to_string(), row[2], "{}", row[0]);
        }
    }
}
