//! Counting, listing and ranking against brute force.

use crate::common::*;
use antiatom::count::Bounds;
use antiatom::{BigUint, Counter, Form, Limits, NumberSet, Semigroup, StopReason, families};
use oorandom::Rand32;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow::{Break, Continue};

#[test]
fn engine_and_list_up_to_frobenius_16() {
    let mut counter = Counter::new();
    for s in up_to_frobenius(16) {
        let expected: Vec<_> = subsets(&s).filter(|set| is_associated(&s, set)).collect();
        assert_eq!(counter.count(&s).unwrap(), expected.len().into(), "{s}");
        assert_eq!(s.sets().iter().collect::<Vec<_>>(), expected, "{s}");
    }
}

#[test]
fn both_forms_of_algorithm_5_1_up_to_frobenius_9() {
    for s in up_to_frobenius(9) {
        let expected: HashSet<_> = subsets(&s).filter(|set| is_associated(&s, set)).collect();
        for form in [Form::Plain, Form::Recursive] {
            let found: Vec<_> = s.algorithm_5_1(form).collect();
            assert_eq!(found.len(), expected.len(), "{s}");
            assert_eq!(HashSet::from_iter(found), expected, "{s}");
        }
        for set in subsets(&s) {
            let choices = s.choices(&set);
            assert_eq!(choices.is_some(), expected.contains(&set));
            assert!(
                choices.is_none_or(|c| set.difference(&c.z) == c.g
                    && c.b1.union(&c.b2).intersection(&set).is_empty())
            );
        }
    }
}

/// A semigroup with a small void, and with F on either side of a boundary between word sizes.
fn near_a_word_boundary() -> impl Strategy<Value = Semigroup> {
    let boundary = prop_oneof![
        10 => select(vec![64u32, 128, 192, 256, 320]),
        1 => select(vec![1024u32, 1088]),
    ];
    (boundary, 0..4u32, 8..40usize, any::<u64>()).prop_map(|(boundary, offset, size, seed)| {
        random_semigroup(boundary - 2 + offset, size, &mut Rand32::new(seed))
    })
}

/// The elements of the void at these places.
fn pick(s: &Semigroup, places: &[Index]) -> NumberSet {
    let void: Vec<u32> = s.void().elements().iter().collect();
    if void.is_empty() {
        return NumberSet::new();
    }
    places.iter().map(|place| *place.get(&void)).collect()
}

proptest! {
    #![proptest_config(seeded(264))]

    #[test]
    fn pinned_counts_and_lists_match_brute_force(
        s in near_a_word_boundary(),
        inside in vec(any::<Index>(), 0..3),
        outside in vec(any::<Index>(), 0..3),
    ) {
        let (inside, outside) = (pick(&s, &inside), pick(&s, &outside));
        let Some(expected) = brute_force(&s, &inside, &outside, 1000) else {
            return Err(TestCaseError::reject("too many ideals to try"));
        };
        let sets = s.sets().with(inside.iter()).without(outside.iter());
        prop_assert_eq!(sets.count()?, expected.len().into());
        prop_assert_eq!(sets.iter().collect::<Vec<_>>(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(2))]

    /// Brute force cannot reach these sizes, but a count splits over any element.
    #[test]
    fn large_counts_split_over_a_pin(place: Index) {
        for text in ["[41..81]", "12, 121..131", "10, 1001..1009", "7, 1100..1105", "20, 61..79"] {
            let s = semigroup(text);
            let x = pick(&s, &[place]);
            let mut counter = on_threads(2);
            let with = s.sets().with(x.iter()).using(&mut counter).count()?;
            let without = s.sets().without(x.iter()).using(&mut counter).count()?;
            prop_assert_eq!(with + without, s.count()?, "{}", s);
        }
    }
}

/// ⟨a, ha + d, …, ha + kd⟩, perhaps less one generator: a thin void under a large F.
fn deep() -> impl Strategy<Value = Semigroup> {
    let shape = (30..700u64, 1..3u64, 1..4u64, 6..12u64, 1..24u64);
    shape.prop_filter_map("a and d share a factor", |(a, h, d, k, hole)| {
        let terms = (1..=k).filter(|&i| i != hole).map(|i| h * a + i * d);
        Semigroup::from_generators(terms.chain([a])).ok()
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    /// The list only decides elements and propagates. It neither subtracts nor packs.
    #[test]
    fn deep_counts_match_the_list(s in deep(), inside in vec(any::<Index>(), 0..2)) {
        let sets = s.sets().with(pick(&s, &inside).iter());
        let count = sets.count()?;
        prop_assume!(count < 5000u32.into());
        prop_assert_eq!(count, sets.iter().count().into());
    }
}

#[test]
fn counts_around_the_width_of_each_tally() {
    // With every P out, the ideals of the chains that remain can be counted by hand.
    for (f, pinned_out) in [
        (127, 64),
        (127, 63),
        (126, 62),
        (255, 128),
        (257, 129),
        (259, 130),
        (1001, 501),
    ] {
        let s = families::n_f(f).unwrap();
        let count = s.sets().without(f - pinned_out..f).count().unwrap();
        assert_eq!(count, BigUint::from(1u32) << (f - 1 - pinned_out));
    }
}

#[test]
fn nth_and_index_are_inverse() {
    let mut counter = Counter::new();
    for s in up_to_frobenius(11).chain([semigroup("25,29,32,45"), semigroup("5,131..134")]) {
        let all: Vec<_> = s.sets().iter().collect();
        for (k, set) in all.iter().enumerate() {
            assert_eq!(
                s.sets()
                    .using(&mut counter)
                    .nth(&k.into())
                    .unwrap()
                    .as_ref(),
                Some(set),
                "{s}"
            );
            assert_eq!(
                s.sets().using(&mut counter).index_of(set).unwrap(),
                Some(k.into())
            );
            assert!(
                s.sets()
                    .iter_from(set)
                    .unwrap()
                    .eq(all[k..].iter().cloned())
            );
        }
        assert_eq!(
            s.sets().using(&mut counter).nth(&all.len().into()).unwrap(),
            None
        );
    }
    let s = semigroup("14, 281..293");
    let k = BigUint::from(9_876_543_210u64);
    let set = s.sets().using(&mut counter).nth(&k).unwrap().unwrap();
    assert!(is_associated(&s, &set));
    assert_eq!(
        s.sets().using(&mut counter).index_of(&set).unwrap(),
        Some(k)
    );
    assert_eq!(
        s.sets()
            .using(&mut counter)
            .index_of(&[1].into_iter().collect())
            .unwrap(),
        None
    );
}

#[test]
fn random_sets_are_uniform_and_seeded() {
    let (s, mut counter, mut seen) = (semigroup("6..11"), Counter::new(), HashMap::new());
    for seed in 0..5000 {
        *seen
            .entry(s.sets().using(&mut counter).random(seed).unwrap().unwrap())
            .or_insert(0) += 1;
    }
    assert_eq!(seen.len(), 10);
    assert!(
        seen.values().all(|times| (420..580).contains(times)),
        "{seen:?}"
    );
    assert_eq!(s.sets().using(&mut counter).random(7), s.sets().random(7));
}

#[test]
fn bounds_hold_at_every_report() {
    for (text, threads) in [
        ("51..101", 1),
        ("51..101", 3),
        ("24, 97..119", 2),
        ("217..244", 2),
    ] {
        let s = semigroup(text);
        let mut seen: Vec<Bounds> = Vec::new();
        let watch = |progress: &antiatom::count::Progress| {
            seen.push(progress.bounds());
            Continue(())
        };
        let count = on_threads(threads).watch(watch).count(&s).unwrap();
        assert!(seen.len() > 1, "{s}");
        assert!(
            seen.iter()
                .all(|bounds| bounds.lower <= count && count <= bounds.upper),
            "{s}"
        );
    }
}

/// The budgets are in steps, so they do not depend on the machine.
#[test]
fn bounds_close_in_on_a_hopeless_count() {
    for (text, steps, per_mille) in [
        ("N_200", 30_000_000, 10u32),
        ("N_80", 150_000_000, 1),
        ("50, 101..149", 40_000_000, 100),
    ] {
        let mut last: Option<Bounds> = None;
        let watch = |progress: &antiatom::count::Progress| {
            let now = progress.bounds();
            let before = last.replace(now.clone()).unwrap_or(now.clone());
            assert!(
                before.lower <= now.lower && now.lower <= now.upper && now.upper <= before.upper
            );
            assert!(progress.steps() < steps, "{text}: {now}");
            let is_close = now.upper * 1000u32 <= now.lower * (1000 + per_mille);
            if is_close { Break(()) } else { Continue(()) }
        };
        let stopped = Counter::new()
            .watch(watch)
            .count(&semigroup(text))
            .unwrap_err();
        assert_eq!(Some(stopped.bounds), last);
    }
}

/// These need contraction, or a search that notices its costly leaves. The hunt found the last four.
#[test]
fn long_chains_take_few_steps() {
    for (text, steps) in [
        ("20, 2001..2019", 200_000),
        ("20, 20001..20019", 20_000),
        ("20, 2000001..2000019", 4000),
        ("19, 381, 382, 763..778", 4_000_000),
        ("24, 241..244, 485..503", 8_000_000),
        ("19, 324, 326, 327, 655..664", 1_000_000),
        ("36, 829..852, 1654", 100_000),
        ("38, 872, 875..897", 100_000),
        ("11, 2336, 3994..3996, 3998..4003", 400_000),
    ] {
        let watch = |progress: &antiatom::count::Progress| {
            assert!(progress.steps() < steps, "{text}");
            Continue(())
        };
        assert!(Counter::new().watch(watch).count(&semigroup(text)).is_ok());
    }
}

#[test]
fn early_bounds_hold_the_reference_count_of_n_64() {
    let count = BigUint::from(4_502_996_919_770_595_590u64);
    let watch = |progress: &antiatom::count::Progress| {
        let Bounds { lower, upper } = progress.bounds();
        assert!(lower <= count && count <= upper);
        if upper * 100u32 <= lower * 101u32 {
            Break(())
        } else {
            Continue(())
        }
    };
    assert!(
        Counter::new()
            .watch(watch)
            .count(&semigroup("N_64"))
            .is_err()
    );
}

#[test]
fn hopeless_work_stops() {
    let s = semigroup("{0,200→}");
    for threads in [1, 2] {
        let watch = |progress: &antiatom::count::Progress| {
            if progress.steps() > 500_000 {
                Break(())
            } else {
                Continue(())
            }
        };
        let mut counter = on_threads(threads).watch(watch);
        let stopped = counter.count(&s).unwrap_err();
        assert_eq!(stopped.reason, StopReason::Watcher);
        assert!(
            stopped.bounds.lower >= BigUint::from(1u32) << 99
                && stopped.bounds.upper <= BigUint::from(1u32) << 198
        );
        assert_eq!(counter.count(&semigroup("5..9")).unwrap(), 6u32.into());
    }
    let mut impatient = Counter::new().watch(|_| Break(()));
    assert_eq!(
        s.sets().using(&mut impatient).partition_sizes(),
        Err(StopReason::Watcher)
    );
    // Each of its counts is too short to report.
    let far = semigroup("1000, 190001..190999");
    assert_eq!(
        far.sets().using(&mut impatient).nth(&5u32.into()),
        Err(StopReason::Watcher)
    );
    assert_eq!(
        s.sets()
            .iter()
            .take(1000)
            .filter(|set| is_associated(&s, set))
            .count(),
        1000
    );
    assert_eq!(
        with_memory(4000).count(&s).unwrap_err().reason,
        StopReason::MemoryLimit
    );
}

#[test]
fn a_small_cache_changes_no_count() {
    let s = semigroup("7, 1100..1105");
    assert_eq!(with_memory(200_000).count(&s), s.count());
}

#[test]
fn deep_posets_need_little_stack() {
    let deep = || {
        let s = families::proposition_7_1(20_000).unwrap();
        (s.count().unwrap(), s.sets().iter().take(50).count())
    };
    let result = std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(deep)
        .unwrap()
        .join()
        .unwrap();
    assert_eq!(result, (40_004u32.into(), 50));
}

#[test]
fn numbers_outside_the_void_keep_all_sets_or_none() {
    for s in up_to_frobenius(7) {
        let all: Vec<_> = s.sets().iter().collect();
        for x in (0..10).chain([u32::MAX]) {
            for (sets, is_in) in [(s.sets().with([x]), true), (s.sets().without([x]), false)] {
                let mut expected = all.clone();
                expected.retain(|set| s.with(set).contains(x.into()) == is_in);
                assert_eq!(Vec::from_iter(&sets), expected, "{s} at {x}");
                assert_eq!(sets.count_each().unwrap().total, expected.len().into());
                assert_eq!(sets.nth(&BigUint::ZERO).unwrap().as_ref(), expected.first());
                assert_eq!(
                    all.iter().filter(|set| sets.contains(set)).count(),
                    expected.len()
                );
            }
        }
    }
}

#[test]
#[allow(deprecated)]
fn pins_of_another_semigroup_are_refused() {
    use antiatom::count::{Assignment, Pins, Restriction};

    // 1 is in both voids, but only the first has 14 above it.
    let [own, other] = [9..14, 9..18].map(|range| Semigroup::from_generators(range).unwrap());
    let (one, none) = ([1].into_iter().collect(), NumberSet::new());
    let pins = Pins::new(&own, &one, &none).unwrap();
    let small = Restriction::from(pins.clone()).max_size(99);
    let uses: [&(dyn Fn(&Semigroup) + std::panic::RefUnwindSafe); 5] = [
        &|s| drop(Counter::new().count_pinned(s, &pins)),
        &|s| drop(Counter::new().count_within(s, &small)),
        &|s| drop(Counter::new().count_each(s, &small)),
        &|s| drop(s.associated_sets_pinned(&pins)),
        &|s| drop(s.associated_sets_within(&small)),
    ];
    for with_pins in uses {
        with_pins(&own.clone());
        let panic = std::panic::catch_unwind(|| with_pins(&other)).unwrap_err();
        let message = panic.downcast::<String>().unwrap();
        assert!(message.contains("another semigroup"));
    }
    let refusal = Assignment::new(&other, pins, 1, 1).unwrap_err();
    assert!(refusal.to_string().contains("another semigroup"));
    assert_eq!(Pins::new(&own, &none, &none).unwrap(), Pins::default());
}

/// Past F = 127 the list leaves out long runs at once. Its sets must be associated, in strict order
/// and as many as the engine counts, so they are all of them.
#[test]
fn lists_with_long_runs_are_complete_and_in_order() {
    let mut random = Rand32::new(18);
    let mut semigroups: Vec<Vec<u64>> = vec![(150..=162).collect(), vec![4, 401, 402, 403]];
    for _ in 0..150 {
        let m = u64::from(random.rand_range(3..9));
        let others = (1..m).map(|i| i + m * u64::from(random.rand_range(20..45)));
        semigroups.push(others.chain([m]).collect());
    }
    // Intervals have voids of hundreds of elements, with many conditions open.
    for _ in 0..150 {
        let (least, more) = (random.rand_range(60..400), random.rand_range(6..16));
        semigroups.push((least..=least + more).map(u64::from).collect());
    }
    let mut listed = 0;
    for generators in semigroups {
        let s = Semigroup::from_generators(generators).unwrap();
        let all = s.sets();
        let size = s.as_set().partition_size();
        for view in [
            all.clone(),
            all.clone().self_conjugate(),
            all.max_size(size + 99),
        ] {
            let count = view.count().unwrap();
            if count > 2000u32.into() {
                continue;
            }
            let sets: Vec<_> = view.iter().collect();
            assert_eq!(count, sets.len().into(), "{view:?}");
            assert!(sets.iter().all(|set| view.contains(set)), "{s}");
            for pair in sets.windows(2) {
                let differing = pair[0]
                    .union(&pair[1])
                    .difference(&pair[0].intersection(&pair[1]));
                assert!(pair[1].contains(differing.iter().next().unwrap()), "{s}");
            }
            if let Some(first) = sets.get(sets.len() / 2) {
                let rest = view.iter_from(first).unwrap();
                assert!(rest.eq(sets[sets.len() / 2..].iter().cloned()), "{s}");
            }
            listed += sets.len();
        }
    }
    assert!(listed > 10_000, "{listed}");
}

#[test]
fn each_element_of_a_long_chain_is_counted_within_the_memory() {
    // A tenth of ⟨3, 3000001, 3000002⟩ in a tenth of the default memory. It has type 2, so the only
    // sets are S and S*, which holds the whole void.
    let s = Semigroup::from_generators([3, 300_001, 300_002]).unwrap();
    let within = |bytes| s.sets().using(&mut with_memory(bytes)).count_each();
    let each = within(Limits::DEFAULT_MEMORY / 10).unwrap().each;
    assert!(each.len() == 100_000 && each.values().all(|sets| *sets == 1u32.into()));
    assert_eq!(within(4 << 20).unwrap_err().reason, StopReason::MemoryLimit);
}
