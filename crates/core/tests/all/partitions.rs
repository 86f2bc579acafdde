//! The smallest partition, the restricted counts and the counts for each element, against the
//! definitions and the reference values.

use crate::common::*;
use antiatom::{BigUint, Counter, Limits, NumberSet, Semigroup, Sets, StopReason, families};
use oorandom::Rand32;
use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};

pub type Narrow = fn(Sets) -> Sets;

/// The pairs of an element and a larger gap, which are the cells.
pub fn size(s: &Semigroup, set: &NumberSet) -> u64 {
    let (mut elements, mut cells) = (0, 0);
    for n in 0..=s.frobenius() {
        if s.contains(n) || set.contains(n as u32) {
            elements += 1;
        } else {
            cells += elements;
        }
    }
    cells
}

fn is_self_conjugate(s: &Semigroup, set: &NumberSet) -> bool {
    let holds = |n: i64| s.contains(n) || set.contains(n as u32);
    (0..=s.frobenius()).all(|n| holds(n) != holds(s.frobenius() - n))
}

pub fn check_view(counter: &mut Counter, s: &Semigroup, sets: &Sets, expected: &[&NumberSet]) {
    let listed = Vec::from_iter(sets);
    assert_eq!(Vec::from_iter(&listed), expected, "{sets:?}");
    let mut search = sets.using(counter);
    let counts = search.count_each().unwrap();
    assert_eq!(counts.total, expected.len().into(), "{sets:?}");
    let holding = |x| expected.iter().filter(|set| set.contains(x)).count();
    let each = s.void().elements().iter().map(|x| (x, holding(x).into()));
    assert_eq!(counts.each, BTreeMap::from_iter(each), "{sets:?}");

    assert_eq!(search.nth(&expected.len().into()), Ok(None), "{sets:?}");
    let drawn = search.random(5).unwrap();
    let is_fair = drawn.map_or(expected.is_empty(), |set| expected.contains(&&set));
    assert!(is_fair, "{sets:?}");
    let middle = expected.len() / 2;
    if let Some(&set) = expected.get(middle) {
        assert_eq!(
            search.nth(&middle.into()),
            Ok(Some(set.clone())),
            "{sets:?}"
        );
        assert_eq!(search.index_of(set), Ok(Some(middle.into())), "{sets:?}");
        let rest = sets.iter_from(set).unwrap();
        assert_eq!(Vec::from_iter(rest), listed[middle..], "{sets:?}");
    }
}

/// Every combination of restrictions, against `all` the associated sets.
fn check_everything(counter: &mut Counter, s: &Semigroup, all: &[NumberSet], random: &mut Rand32) {
    let sizes: Vec<u64> = all.iter().map(|set| size(s, set)).collect();
    let least = *sizes.iter().min().unwrap();
    let smallest = counter.smallest(s);
    assert_eq!((smallest.size, smallest.lower), (least, least), "{s}");
    let last = sizes.iter().rposition(|&size| size == least).unwrap();
    let expected = if sizes[0] == least { 0 } else { last };
    assert_eq!(smallest.selection, all[expected], "{s}");
    assert_eq!(smallest.is_lambda_minimal(), Some(sizes[0] == least), "{s}");
    assert_eq!(Counter::new().is_lambda_minimal(s), Ok(sizes[0] == least));

    let rarity = s.void().elements().len() as u32 + 1;
    let drawn = [(); 2].map(|()| random_subset(s, rarity, random));
    for [inside, outside] in [Default::default(), drawn] {
        let pinned = s.sets().with(inside.iter()).without(outside.iter());
        let meets_pins = |set: &NumberSet| {
            inside.difference(set).is_empty() && outside.intersection(set).is_empty()
        };
        let some_size = sizes[random.rand_range(0..sizes.len() as u32) as usize];
        let limits = [least.saturating_sub(1), least, some_size, u64::MAX].map(Some);
        for most in limits.into_iter().chain([None]) {
            let sized = most.map_or(pinned.clone(), |most| pinned.clone().max_size(most));
            let mut expected = Vec::new();
            for (set, &size) in all.iter().zip(&sizes) {
                if meets_pins(set) && most.is_none_or(|most| size <= most) {
                    expected.push(set);
                }
            }
            check_view(counter, s, &sized, &expected);
            expected.retain(|set| is_self_conjugate(s, set));
            let mirrored = sized.self_conjugate();
            check_view(counter, s, &mirrored, &expected);
            let kept = all.iter().filter(|set| mirrored.contains(set));
            assert_eq!(Vec::from_iter(kept), expected, "{s} {mirrored:?}");
        }
    }
}

#[test]
fn every_small_semigroup_agrees_with_the_definitions() {
    let (mut counter, mut random) = (Counter::new(), Rand32::new(1));
    for s in up_to_frobenius(17) {
        let all: Vec<_> = subsets(&s).filter(|set| is_associated(&s, set)).collect();
        check_everything(&mut counter, &s, &all, &mut random);
    }
}

#[test]
fn every_word_size_agrees_with_the_definitions() {
    let (mut counter, mut random) = (Counter::new(), Rand32::new(2));
    let none = NumberSet::new();
    for f in [45, 63, 64, 65, 127, 128, 129, 255, 319, 320, 321, 451] {
        for _ in 0..4 {
            let s = random_semigroup(f, 10, &mut random);
            let all = brute_force(&s, &none, &none, usize::MAX).unwrap();
            check_everything(&mut counter, &s, &all, &mut random);
        }
    }
}

/// Voids that are too large for brute force, with little memory too, so that the pools overflow.
#[test]
fn deep_and_wide_voids_agree_with_the_plain_list() {
    let mut random = Rand32::new(3);
    let texts = [
        "25..37",
        "41..51",
        "65..73",
        "70..84",
        "8,65..71",
        "10,41..49",
        "6,331..335",
        "15,34,38,57,61,80,84,103,107,126,130,149,153,172,176",
    ];
    for s in texts.map(semigroup) {
        let all: Vec<_> = s.sets().iter().collect();
        for memory in [Limits::DEFAULT_MEMORY, 256 << 10] {
            check_everything(&mut with_memory(memory), &s, &all, &mut random);
        }
    }
}

/// Too many sets to list, or to count in a machine word.
#[test]
fn large_counts_for_each_element_agree_with_pinned_counts() {
    let cases: [(_, Narrow); 4] = [
        ("30..59", |sets| sets),
        ("12,121..131", |sets| sets),
        ("44..87", |sets| sets.self_conjugate()),
        ("20..39", |sets| sets.max_size(90)),
    ];
    for (text, narrow) in cases {
        let s = semigroup(text);
        let sets = narrow(s.sets());
        let counts = sets.count_each().unwrap();
        for x in s.void().elements().iter().step_by(5) {
            let lacking = sets.clone().without([x]).count().unwrap();
            assert_eq!(&counts.each[&x] + lacking, counts.total, "{text} at {x}");
        }
    }
    // Every set of a triangle-free semigroup is self-dual, so half of them hold each element.
    let s = families::example_8_3(261).unwrap();
    let counts = s.sets().count_each().unwrap();
    assert!(counts.total.bits() > 128);
    assert!(counts.each.values().all(|sets| sets * 2u32 == counts.total));
}

#[test]
fn the_reference_values() {
    let mut counter = Counter::new();
    let number = |text: &serde_json::Value| text.as_str().unwrap().parse::<BigUint>().unwrap();
    for row in json_lines("partitions.jsonl") {
        let s = Semigroup::from_generators(numbers(&row["generators"])).unwrap();
        let smallest = counter.smallest(&s);
        assert!(smallest.is_exact() && is_associated(&s, &smallest.selection));
        assert_eq!(row["smallest"], smallest.size, "{s}");
        assert_eq!(row["smallest"], size(&s, &smallest.selection), "{s}");
        if let Some(expected) = row.get("self_conjugate") {
            let count = s.sets().self_conjugate().count();
            assert_eq!(count, Ok(number(expected)), "{s}");
        }
        if let Some(pair) = row.get("max_size") {
            let small = s.sets().max_size(pair[0].as_u64().unwrap());
            assert_eq!(small.count(), Ok(number(&pair[1])));
        }
        if let Some(expected) = row.get("each") {
            for (x, sets) in s.sets().count_each().unwrap().each {
                assert_eq!(sets, number(&expected[x.to_string()]), "{s} at {x}");
            }
        }
    }
}

#[test]
fn self_conjugate_sets_of_n_f_are_a164047() {
    for (k, expected) in sequence("self_conjugate_of_N_F_for_odd_F") {
        let s = families::n_f(2 * k - 1).unwrap();
        let count = s.sets().self_conjugate().count();
        assert_eq!(count, Ok(expected.into()), "term {k}");
    }
}

#[test]
fn sets_of_each_size_over_every_n_f_are_a228117() {
    let mut up_to_n = 0;
    for (n, term) in sequence("partitions_of_n_with_hook_set_1_to_k") {
        up_to_n += term;
        // The largest hook F is at most n. For F = 0 this is ℕ, with the empty partition.
        let count = |f: u64| {
            let s = Semigroup::from_generators(f + 1..2 * f + 2).unwrap();
            s.sets().max_size(n.into()).count().unwrap()
        };
        let total: BigUint = (0..=n.into()).map(count).sum();
        assert_eq!(total, up_to_n.into(), "n = {n}");
    }
}

pub fn stopping_after(reports: u32) -> Counter<'static> {
    let mut seen = 0;
    Counter::new().watch(move |_| {
        seen += 1;
        if seen > reports {
            Break(())
        } else {
            Continue(())
        }
    })
}

#[test]
fn a_stopped_search_has_an_associated_set_and_a_true_bound() {
    let s = semigroup("61..91");
    let mut stops = 0;
    for reports in [0, 1, 3, 10, 30] {
        let best = stopping_after(reports).smallest(&s);
        assert!(best.lower <= 580 && 580 <= best.size);
        assert!(is_associated(&s, &best.selection));
        assert_eq!(size(&s, &best.selection), best.size);
        assert_eq!(
            best.stopped,
            (!best.is_exact()).then_some(StopReason::Watcher)
        );
        stops += u32::from(!best.is_exact());
    }
    assert!(stops > 0);
    let cramped = with_memory(1).smallest(&s);
    assert_eq!(cramped.stopped, Some(StopReason::MemoryLimit));
    assert!(cramped.lower <= 580 && 580 <= cramped.size);
}

#[test]
fn a_stopped_restricted_count_has_true_bounds() {
    let cases: [(_, Narrow); 3] = [
        ("72..143", |sets| sets.self_conjugate()),
        ("26..51", |sets| sets.max_size(110)),
        ("48..95", |sets| sets.self_conjugate().max_size(300)),
    ];
    for (text, narrow) in cases {
        let s = semigroup(text);
        let sets = narrow(s.sets());
        let count = sets.count().unwrap();
        let stopped = sets.using(&mut stopping_after(0)).count();
        assert_eq!(stopped.unwrap_err().reason, StopReason::Watcher, "{text}");
        let mut checking = Counter::new().watch(|progress| {
            let bounds = progress.bounds();
            assert!(bounds.lower <= count && count <= bounds.upper, "{text}");
            Continue(())
        });
        assert_eq!(sets.using(&mut checking).count().unwrap(), count);
    }
}

#[test]
fn a_stopped_restricted_count_is_at_most_a_cheap_count_of_all_sets() {
    let s = semigroup("16, 161..175");
    let all = s.sets().without([1]);
    let (sets, count) = (all.clone().max_size(3000), all.count().unwrap());
    let mut counter = Counter::new().watch(|progress| {
        assert!(progress.steps() < 1 << 25);
        if progress.bounds().upper > count {
            Continue(())
        } else {
            Break(())
        }
    });
    let stopped = sets.using(&mut counter).count().unwrap_err();
    assert_eq!(stopped.bounds.upper, count);
}

/// Each of these takes several turns, so that the other threads start.
#[test]
fn every_question_has_the_same_answer_on_any_number_of_threads() {
    let answers = |threads| {
        let counter = &mut on_threads(threads);
        let (shallow, deep) = (semigroup("N_29"), semigroup("14, 71..83"));
        let mirrored = semigroup("N_73");
        let counts = [
            mirrored.sets().self_conjugate(),
            shallow.sets().max_size(110),
            shallow.sets().max_size(200),
            deep.sets().max_size(700),
        ];
        (
            counts.map(|sets| sets.using(counter).count().unwrap()),
            ["N_38", "16, 161..175"].map(|s| semigroup(s).sets().using(counter).count_each()),
            deep.sets().using(counter).exact_sizes().unwrap(),
            counter.smallest(&semigroup("81..121")),
        )
    };
    assert_eq!(answers(3), answers(1));
}

#[test]
fn restricted_counts_stop_at_the_memory_limit() {
    let s = semigroup("26..51");
    for sets in [s.sets().self_conjugate(), s.sets().max_size(90), s.sets()] {
        let count = sets.count().unwrap();
        let stopped = sets.using(&mut with_memory(1)).count_each().unwrap_err();
        assert_eq!(stopped.reason, StopReason::MemoryLimit);
        assert!(stopped.bounds.lower <= count && count <= stopped.bounds.upper);
    }
}

#[test]
fn the_smallest_sets_are_listed_through_many_dead_ends() {
    let s = semigroup("61..91");
    let sets = s.sets().max_size(590);
    let listed = Vec::from_iter(&sets);
    assert_eq!(sets.count(), Ok(listed.len().into()));
    assert_eq!(listed.iter().map(|set| size(&s, set)).min(), Some(580));
}

#[test]
fn partition_sizes_are_those_of_the_listed_sets() {
    let s = semigroup("10..19");
    for sets in [
        s.sets(),
        s.sets().with([1]),
        s.sets().self_conjugate(),
        s.sets().without([0]),
    ] {
        let mut expected = BTreeMap::new();
        for set in &sets {
            *expected.entry(size(&s, &set)).or_insert(0) += 1;
        }
        let sizes = sets.partition_sizes().unwrap();
        assert_eq!(sizes.histogram, expected);
        let smallest = sets.iter().min_by_key(|set| size(&s, set));
        assert_eq!(sizes.smallest, smallest.unwrap_or_default());
    }
}

#[test]
fn samples_are_uniform() {
    const DRAWS_PER_SET: usize = 200;
    let texts = ["1", "3,5", "8..15", "13..19", "7,22..27", "25,29,32,45"];
    let (semigroups, s) = (texts.map(semigroup), semigroup("8..15"));
    let narrowed = [s.sets().with([6]), s.sets().max_size(11)];
    s.sets()
        .max_size(0)
        .sample(7, |_| panic!("there is no set"))
        .unwrap();
    for sets in semigroups.iter().map(Semigroup::sets).chain(narrowed) {
        let all = Vec::from_iter(&sets);
        let (mut seen, mut left) = (vec![0.0; all.len()], DRAWS_PER_SET * all.len());
        let tally = |set: &NumberSet| {
            seen[all.iter().position(|other| other == set).unwrap()] += 1.0;
            left -= 1;
            if left == 0 { Break(()) } else { Continue(()) }
        };
        sets.sample(7, tally).unwrap();
        let expected = DRAWS_PER_SET as f64;
        let chi_squared: f64 = seen
            .iter()
            .map(|n| (n - expected) * (n - expected) / expected)
            .sum();
        // Its mean is the degrees of freedom, and its variance twice that: allow four deviations.
        let freedom = (all.len() - 1) as f64;
        assert!(
            chi_squared <= freedom + 4.0 * (2.0 * freedom).sqrt(),
            "{sets:?}"
        );
    }
}
