//! Sizes, sets up to conjugation, sets with the same hooks and the spellings of a set, against the
//! definitions and the reference values.

use crate::common::*;
use crate::partitions::{check_view, size, stopping_after};
use antiatom::export::Spelling;
use antiatom::notation::{Reader, parse, parse_numbers};
use antiatom::{BigUint, Counter, NumberSet, NumericalSet, Semigroup, Sets, Sizes, StopReason};
use oorandom::Rand32;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow::{Break, Continue};

/// The hook lengths in the Young diagram, in increasing order.
fn hooks(t: &NumericalSet) -> Vec<u32> {
    let mut lengths = t.partition().hook_lengths().concat();
    lengths.sort_unstable();
    lengths
}

/// T* ∖ S, where T* = {x : F − x ∉ T}.
fn conjugate(s: &Semigroup, set: &NumberSet) -> NumberSet {
    let void = s.void().elements().iter();
    void.filter(|&x| !set.contains(s.frobenius() as u32 - x))
        .collect()
}

/// Each set of an ordered list, unless its conjugate came earlier.
fn first_of_each_pair<'a>(s: &Semigroup, sets: &[&'a NumberSet]) -> Vec<&'a NumberSet> {
    let mut seen = std::collections::HashSet::new();
    let is_first = |set: &&NumberSet| {
        let is_first = !seen.contains(&conjugate(s, set));
        seen.insert((*set).clone());
        is_first
    };
    sets.iter().copied().filter(is_first).collect()
}

fn histogram(s: &Semigroup, sets: &[&NumberSet]) -> BTreeMap<u64, BigUint> {
    let mut histogram = BTreeMap::new();
    for set in sets {
        *histogram.entry(size(s, set)).or_default() += 1u32;
    }
    histogram
}

fn check(counter: &mut Counter, s: &Semigroup, sets: &Sets, expected: &[&NumberSet]) {
    check_view(counter, s, sets, expected);
    let sizes = sets.using(counter).sizes().unwrap();
    assert!(sizes.is_exact(), "{sets:?}");
    assert_eq!(sizes.histogram, histogram(s, expected), "{sets:?}");
    let mut drawn = 0;
    let visit = |set: &NumberSet| {
        assert!(expected.contains(&set), "{sets:?}");
        drawn += 1;
        if drawn < 2 { Continue(()) } else { Break(()) }
    };
    sets.using(counter).sample(3, visit).unwrap();
    assert_eq!(drawn == 0, expected.is_empty(), "{sets:?}");
}

/// Every combination of narrowings, against `all` the associated sets.
fn check_combinations(
    counter: &mut Counter,
    s: &Semigroup,
    all: &[NumberSet],
    random: &mut Rand32,
) {
    let rarity = s.void().elements().len() as u32 + 1;
    let [inside, outside] = [(); 2].map(|()| random_subset(s, rarity, random));
    let mut pick = || &all[random.rand_range(0..all.len() as u32) as usize];
    let (most, model) = (size(s, pick()), pick());
    let lengths = hooks(&s.with(model));
    for flags in 0..16 {
        // This comes first, and must still apply last.
        let mut views = [s.sets(), s.sets().up_to_conjugation()];
        let mut expected = Vec::from_iter(all);
        if flags & 1 != 0 {
            views = views.map(|sets| sets.with(inside.iter()).without(outside.iter()));
            expected.retain(|set| inside.iter().all(|x| set.contains(x)));
            expected.retain(|set| outside.iter().all(|x| !set.contains(x)));
        }
        if flags & 2 != 0 {
            views = views.map(|sets| sets.max_size(most));
            expected.retain(|set| size(s, set) <= most);
        }
        if flags & 4 != 0 {
            views = views.map(Sets::self_conjugate);
            expected.retain(|set| conjugate(s, set) == **set);
        }
        if flags & 8 != 0 {
            let [plain, halved] = views;
            views = [
                plain.same_hooks(lengths.iter().rev().copied()),
                halved.same_hooks_as(model),
            ];
            expected.retain(|set| {
                size(s, set) == lengths.len() as u64 && hooks(&s.with(set)) == lengths
            });
        }
        let firsts = first_of_each_pair(s, &expected);
        for (sets, expected) in views.iter().zip([expected, firsts]) {
            check(counter, s, sets, &expected);
            let kept = all.iter().filter(|set| sets.contains(set));
            assert_eq!(Vec::from_iter(kept), expected, "{sets:?}");
        }
    }
}

#[test]
fn every_narrowing_of_a_small_semigroup_agrees_with_the_definitions() {
    let (mut counter, mut random) = (Counter::new(), Rand32::new(1));
    for s in up_to_frobenius(14) {
        let all: Vec<_> = subsets(&s).filter(|set| is_associated(&s, set)).collect();
        check_combinations(&mut counter, &s, &all, &mut random);
    }
}

#[test]
fn every_narrowing_agrees_with_the_definitions_at_every_word_size() {
    let (mut counter, mut random) = (Counter::new(), Rand32::new(2));
    let none = NumberSet::new();
    for f in [45, 63, 64, 127, 128, 129, 319, 320, 451] {
        let s = random_semigroup(f, 10, &mut random);
        let all = brute_force(&s, &none, &none, usize::MAX).unwrap();
        check_combinations(&mut counter, &s, &all, &mut random);
    }
}

/// Long chains make the list leave out whole runs, and little memory makes the pool overflow.
#[test]
fn sizes_and_pairs_of_deep_voids_agree_with_the_plain_list() {
    for s in ["25..37", "41..51", "8,65..71", "10,41..49", "6,331..335"].map(semigroup) {
        let all = Vec::from_iter(s.sets());
        let all = Vec::from_iter(&all);
        let sizes = s.sets().using(&mut with_memory(2 << 20)).exact_sizes();
        assert_eq!(sizes.unwrap().histogram, histogram(&s, &all), "{s}");
        let x = s.void().elements().last().unwrap() - 1;
        let holding = Vec::from_iter(all.iter().copied().filter(|set| set.contains(x)));
        for (sets, listed) in [(s.sets(), all), (s.sets().with([x]), holding)] {
            let (sets, firsts) = (sets.up_to_conjugation(), first_of_each_pair(&s, &listed));
            assert!(sets.iter().eq(firsts.iter().copied().cloned()), "{s}");
            assert_eq!(sets.count(), Ok(firsts.len().into()), "{s}");
            for (index, &set) in firsts.iter().enumerate().step_by(firsts.len() / 7 + 1) {
                assert_eq!(sets.nth(&index.into()), Ok(Some(set.clone())), "{s}");
                assert_eq!(sets.index_of(set), Ok(Some(index.into())), "{s}");
            }
        }
    }
}

/// With too many sets to list, there is one count for each element.
#[test]
fn counts_for_each_element_up_to_conjugation_agree_with_the_list() {
    let s = semigroup("N_19");
    let all = Vec::from_iter(s.sets());
    let firsts = first_of_each_pair(&s, &Vec::from_iter(&all));
    check_view(
        &mut Counter::new(),
        &s,
        &s.sets().up_to_conjugation(),
        &firsts,
    );
}

#[test]
fn the_reference_values() {
    for row in json_lines("columns.jsonl") {
        let s = Semigroup::from_generators(numbers(&row["generators"])).unwrap();
        let number = |value: &serde_json::Value| BigUint::from(value.as_u64().unwrap());
        let sizes = row["sizes"].as_object().unwrap().iter();
        let sizes = sizes.map(|(size, sets)| (size.parse().unwrap(), number(sets)));
        assert_eq!(s.sets().sizes().unwrap().histogram, sizes.collect(), "{s}");
        let pairs = s.sets().up_to_conjugation().count();
        assert_eq!(pairs, Ok(number(&row["up_to_conjugation"])), "{s}");
        let is_first =
            |set: &NumberSet| s.sets().same_hooks_as(set).iter().next().as_ref() == Some(set);
        assert_eq!(
            row["hook_multisets"],
            s.sets().iter().filter(is_first).count(),
            "{s}"
        );
    }
}

#[test]
fn exact_sizes_add_up_to_the_count_far_beyond_a_list() {
    let s = semigroup("12,121..131");
    let sizes = s.sets().sizes().unwrap();
    assert_eq!(Ok(sizes.histogram.values().sum()), s.count());
    let (&least, fewest) = sizes.histogram.first_key_value().unwrap();
    assert_eq!(s.sets().max_size(least).count().as_ref(), Ok(fewest));

    // These pins meet every condition, and leave 79 elements free.
    let s = semigroup("N_160");
    let sets = s.sets().with(1..80).without([159]);
    let sizes = sets.exact_sizes().unwrap();
    assert_eq!(
        sizes.histogram.values().sum::<BigUint>(),
        sets.count().unwrap()
    );
    assert_eq!(sets.partition_sizes(), Err(StopReason::MemoryLimit));
}

#[test]
fn a_sample_is_marked_and_near_the_exact_sizes() {
    let s = semigroup("N_15");
    let narrowed = [
        s.sets().with([1]).up_to_conjugation(),
        s.sets().max_size(40),
    ];
    for sets in [s.sets()].into_iter().chain(narrowed) {
        let (exact, sample) = (
            sets.exact_sizes().unwrap(),
            sets.sampled_sizes(4000, 1).unwrap(),
        );
        assert_eq!(sample.samples, Some(4000));
        assert!(sample.csv().starts_with("size,samples\n"));
        assert!(sample.polynomial().contains("not exact"));
        let share = |sizes: &Sizes, most: u64| {
            let sum = |most| {
                sizes
                    .histogram
                    .range(..=most)
                    .map(|(_, n)| u32::try_from(n).unwrap())
                    .sum::<u32>()
            };
            f64::from(sum(most)) / f64::from(sum(u64::MAX))
        };
        // The Kolmogorov–Smirnov test, at the level 0.001.
        for &size in exact.histogram.keys() {
            assert!(
                (share(&exact, size) - share(&sample, size)).abs() < 0.031,
                "{sets:?}"
            );
        }
        let json = serde_json::to_string(&sample).unwrap();
        assert_eq!(serde_json::from_str::<Sizes>(&json).unwrap(), sample);
    }
    // These are too rare for rejection.
    let wide = semigroup("N_40");
    let rare = wide.sets().max_size(40).sampled_sizes(3, 1).unwrap();
    assert_eq!(rare.csv(), "size,samples\n40,3\n");
    let none = s
        .sets()
        .with([14])
        .without(1..14)
        .sampled_sizes(3, 1)
        .unwrap();
    assert_eq!((none.is_exact(), none.polynomial()), (true, "0".into()));
    let polynomials = ["1", "2,3"].map(|text| semigroup(text).sets().sizes().unwrap().polynomial());
    assert_eq!(polynomials, ["1", "q"]);
}

#[test]
fn a_watcher_stops_the_sizes_in_every_stage() {
    let s = semigroup("N_90");
    for reports in [0, 99, 100, 101] {
        let sizes = s.sets().using(&mut stopping_after(reports)).sizes();
        assert_eq!(sizes, Err(StopReason::Watcher));
    }
}

#[test]
fn a_count_up_to_conjugation_has_true_bounds() {
    let s = semigroup("N_41");
    for sets in [s.sets(), s.sets().with([3]), s.sets().max_size(75)] {
        let sets = sets.up_to_conjugation();
        let count = sets.count().unwrap();
        let mut checking = Counter::new().watch(|progress| {
            let bounds = progress.bounds();
            assert!(bounds.lower <= count && count <= bounds.upper, "{sets:?}");
            Continue(())
        });
        assert_eq!(sets.using(&mut checking).count().unwrap(), count);
        if let Err(stopped) = sets.using(&mut stopping_after(0)).count() {
            let bounds = stopped.bounds;
            assert!(bounds.lower <= count && count <= bounds.upper, "{sets:?}");
        }
        assert!(sets.part(1, 2).is_err());
    }
    assert!(s.sets().same_hooks([1]).part(1, 1).is_err());
}

fn partitions_of(n: u64, largest: u64) -> Vec<Vec<u64>> {
    let starting = |first| {
        partitions_of(n - first, first)
            .into_iter()
            .map(move |rest| [vec![first], rest].concat())
    };
    match n {
        0 => vec![Vec::new()],
        _ => (1..=largest.min(n)).flat_map(starting).collect(),
    }
}

#[test]
fn the_partitions_with_the_same_hooks_are_those_found_by_trying_all() {
    for n in 0..=20 {
        let mut classes: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for parts in partitions_of(n, n) {
            let t = NumericalSet::from_partition(parts).unwrap();
            classes
                .entry(hooks(&t))
                .or_default()
                .insert(t.partition().parts().to_vec());
        }
        for (lengths, class) in classes.iter().filter(|(lengths, _)| !lengths.is_empty()) {
            for text in [
                format!("hooks {lengths:?}"),
                format!("partition {:?}", class.first().unwrap()),
            ] {
                let reading = parse(&text).unwrap();
                let parts = |set| reading.semigroup.with(&set).partition().parts().to_vec();
                let found = BTreeSet::from_iter(reading.same_hooks().unwrap().iter().map(parts));
                assert_eq!(&found, class, "{text}");
            }
        }
    }
}

#[test]
fn hooks_that_no_set_has_give_none() {
    let count = |sets: Sets| u32::try_from(sets.count().unwrap()).unwrap();
    let reading = parse("hooks {1,1,1,2,3,3,4,4,5,7,8,10}").unwrap();
    assert_eq!(count(reading.same_hooks().unwrap()), 0);
    assert_eq!(parse("hooks {1,2,4}").unwrap().hook_multiset(), None);

    let (s, lengths) = (semigroup("N_4"), [1, 2, 3, 4]);
    assert_eq!(count(s.sets().same_hooks(lengths)), 2);
    for extra in [0, 5] {
        assert_eq!(
            count(s.sets().same_hooks(lengths.into_iter().chain([extra]))),
            0
        );
    }
    // These are the hooks of (3, 1), whose atom monoid is larger.
    assert_eq!(count(s.sets().same_hooks([1, 1, 2, 4])), 0);
    assert_eq!(
        count(s.sets().same_hooks(lengths).same_hooks([1, 1, 2, 3, 4])),
        0
    );
    assert_eq!(count(semigroup("1").sets().same_hooks([])), 1);
    assert!(parse("#g=5,6,7,8,9&i=3").unwrap().same_hooks().is_err());
}

/// Near their ends these sets are so sparse that the search from there has millions of states.
#[test]
fn a_large_partition_is_found_from_its_hooks() {
    let mut random = Rand32::new(4);
    for _ in 0..10 {
        let gaps = (1..200)
            .filter(|&x| random.rand_range(0..200) >= x)
            .chain([200]);
        let t = NumericalSet::from_gaps(gaps.map(u64::from)).unwrap();
        let s = Semigroup::from_set(&t.atom_monoid()).unwrap();
        let sets = s.sets().same_hooks(hooks(&t));
        let found = Vec::from_iter(sets.iter().map(|set| s.with(&set)));
        assert!(found.contains(&t) && found.contains(&t.dual()));
        assert!(found.iter().all(|other| hooks(other) == hooks(&t)));
    }
}

#[test]
fn spellings_read_back() {
    for s in up_to_frobenius(8).chain([semigroup("N_11")]) {
        for set in s.sets() {
            let text = |spelling: Spelling| spelling.text(&s, &set);
            for spelling in [Spelling::Set, Spelling::Partition] {
                let reading = parse(&text(spelling)).unwrap();
                assert_eq!((&reading.semigroup, &reading.selection), (&s, &set));
                assert_eq!(reading.other_readings, []);
                let json = format!(
                    "{{\"{}\":{:?}}}",
                    spelling.name(),
                    spelling.numbers(&s, &set)
                );
                let reading = Reader::new().read(&json).unwrap();
                assert_eq!((&reading.semigroup, &reading.selection), (&s, &set));
            }
            let read = |spelling| {
                s.void()
                    .subset(parse_numbers(&text(spelling)).unwrap())
                    .unwrap()
            };
            assert_eq!(read(Spelling::Selection), set);
            assert_eq!(s.void().up_closure(&read(Spelling::Minimal)), set);
            assert_eq!(text(Spelling::Size), size(&s, &set).to_string());
        }
    }
}
