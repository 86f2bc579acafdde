//! One count in parts, and checkpoints.

use crate::common::*;
use crate::partitions::Narrow;
use antiatom::count::{Assignment, Checkpoint, Part, Progress};
use antiatom::{BigUint, Counter, Semigroup, Sets};
use std::ops::ControlFlow::{Break, Continue};

fn assignment(s: &Semigroup, part: u32, parts: u32) -> Assignment<'_> {
    s.sets().part(part, parts).unwrap()
}

/// Each goes through its stored form.
fn parts_of(sets: &Sets, parts: u32, counter: &mut Counter) -> Vec<Part> {
    let count = |part| {
        let assignment = sets.part(part, parts).unwrap();
        counter
            .count_part(&assignment)
            .unwrap()
            .to_string()
            .parse()
            .unwrap()
    };
    (1..=parts).map(count).collect()
}

fn merge(parts: &[&Part]) -> Result<BigUint, String> {
    let named = ('a'..).zip(parts.iter().copied());
    Part::merge(named).map_err(|error| error.to_string())
}

fn total(parts: &[Part]) -> BigUint {
    Part::merge(parts.iter().enumerate()).unwrap()
}

const VARIED: [&str; 7] = [
    "1",
    "25, 29, 32, 45",
    "N_36",
    "16, 161..175",
    "330..345",
    "[47, 240, 245, 250, 255, 260, 265, 270, 275, 280, 285, 290]",
    // A gluing.
    "220, 242, 297, 319, 341, 429, 473, 539, 583, 605, 616, 627, 649, 188, 235, 282, 329",
];

#[test]
fn parts_add_up_with_and_without_pins() {
    for s in VARIED.map(semigroup) {
        let void = s.void().elements();
        let pinned = s.sets().with(void.iter().nth(2)).without(void.last());
        for sets in [s.sets(), pinned] {
            let mut counter = Counter::new();
            let count = sets.count().unwrap();
            for parts in [1, 2, 7] {
                assert_eq!(
                    total(&parts_of(&sets, parts, &mut counter)),
                    count,
                    "{s} in {parts}"
                );
            }
        }
    }
}

#[test]
fn parts_of_restricted_counts_add_up() {
    for s in ["1", "9..13", "N_22", "N_27", "12, 61..71", "330..345"].map(semigroup) {
        let most = s.as_set().partition_size() * 2;
        let pinned = s.sets().with(s.void().elements().iter().nth(2));
        for sets in [
            s.sets().self_conjugate(),
            s.sets().max_size(most),
            pinned.self_conjugate().max_size(2 * most),
        ] {
            for parts in [1, 3] {
                let parts = parts_of(&sets, parts, &mut Counter::new());
                assert_eq!(total(&parts), sets.count().unwrap(), "{sets:?}");
            }
        }
    }
}

#[test]
fn parts_do_not_depend_on_threads_or_memory() {
    for s in ["N_48", "330..352"].map(semigroup) {
        let plain = parts_of(&s.sets(), 2, &mut Counter::new());
        for mut counter in [on_threads(3), with_memory(8 << 20)] {
            assert_eq!(parts_of(&s.sets(), 2, &mut counter), plain, "{s}");
        }
    }
}

#[test]
fn missing_doubled_and_foreign_parts_are_refused_by_name() {
    let s = semigroup("N_30");
    let counter = &mut Counter::new();
    let own = parts_of(&s.sets(), 3, counter);
    let refusal = |third: &Part| merge(&[&own[0], &own[1], third]).unwrap_err();
    assert_eq!(merge(&[&own[2], &own[0], &own[1]]), Ok(s.count().unwrap()));
    assert_eq!(
        merge(&[&own[0], &own[2]]).unwrap_err(),
        "shard 2/3 is missing. Run it, and merge again"
    );
    assert_eq!(
        merge(&[&own[1]]).unwrap_err(),
        "shards 1, 3 of 3 are missing. Run them, and merge again"
    );
    assert!(merge(&[]).is_err());
    assert_eq!(
        refusal(&own[0]),
        "shard 1/3 is given twice: a and c. Leave one out"
    );

    for (others, difference) in [
        (
            parts_of(&semigroup("N_31").sets(), 3, counter),
            "another semigroup",
        ),
        (
            parts_of(&s.sets().with([3]), 3, counter),
            "other pinned elements",
        ),
        (
            parts_of(&s.sets().without([0]), 3, counter),
            "other pinned elements",
        ),
        (
            parts_of(&s.sets().self_conjugate(), 3, counter),
            "only the self-conjugate sets",
        ),
        (
            parts_of(&s.sets().max_size(40), 3, counter),
            "another maximum size",
        ),
        (parts_of(&s.sets(), 4, counter), "a split into 4, not 3"),
    ] {
        assert_eq!(
            refusal(&others[2]),
            format!(
                "c is not from the same run as a: it is for {difference}. Merge one run at a time"
            )
        );
    }
    for (part, parts) in [(0, 3), (4, 3), (1, 0), (1, Assignment::MAX_PARTS + 1)] {
        assert!(s.sets().part(part, parts).is_err());
    }
}

#[test]
fn a_part_that_is_cut_or_changed_anywhere_is_refused() {
    let s = semigroup("N_30");
    let text = Counter::new()
        .count_part(&assignment(&s, 2, 3))
        .unwrap()
        .to_string();
    for (at, byte) in text.bytes().enumerate() {
        assert!(text[..at].parse::<Part>().is_err(), "cut at {at}");
        if byte.is_ascii_digit() {
            let other = if byte == b'1' { 2 } else { 1 };
            let changed = format!("{}{other}{}", &text[..at], &text[at + 1..]);
            assert!(changed.parse::<Part>().is_err(), "{changed}");
        }
    }
    assert!(text.parse::<Checkpoint>().is_err());
}

/// Stops a count again and again, and each time goes on from the stored form.
#[test]
fn a_count_survives_any_number_of_stops() {
    let cases: [(_, Narrow, _, _); 8] = [
        ("N_48", |sets| sets, 1, 1),
        ("N_50", |sets| sets, 2, 2),
        ("22, 881..901", |sets| sets, 3, 1),
        ("19, 381, 382, 763..778", |sets| sets, 1, 1),
        ("217..244", |sets| sets, 1, 1),
        ("N_77", |sets| sets.self_conjugate(), 2, 2),
        ("N_29", |sets| sets.max_size(110), 1, 1),
        ("N_46", |sets| sets.max_size(600), 2, 1),
    ];
    for (text, narrow, threads, parts) in cases {
        let s = semigroup(text);
        let sets = narrow(s.sets());
        let count = sets.count().unwrap();
        let mut stops = 0;
        let finish = |part| {
            let mut saved: Option<String> = None;
            loop {
                let mut work = sets.part(part, parts).unwrap();
                if let Some(text) = &saved {
                    work = work.resume(text.parse().unwrap()).unwrap();
                }
                let mut first = None;
                let watch = |progress: &Progress| {
                    let bounds = progress.bounds();
                    assert!(bounds.lower <= count && count <= bounds.upper, "{text}");
                    let now = progress
                        .checkpoint()
                        .map(|checkpoint| checkpoint.to_string());
                    if now.is_none()
                        || *first.get_or_insert(progress.fraction()) == progress.fraction()
                    {
                        return Continue(());
                    }
                    saved = now;
                    Break(())
                };
                match on_threads(threads).watch(watch).count_part(&work) {
                    Ok(part) => return part,
                    Err(_) => stops += 1,
                }
            }
        };
        let finished: Vec<Part> = (1..=parts).map(finish).collect();
        assert_eq!(total(&finished), count, "{text}");
        // On a busy machine, another thread may finish the count before the watcher sees it again.
        assert!(stops > 0 || threads > 1, "{text}");
    }
}

#[test]
fn a_checkpoint_of_another_count_is_refused() {
    let (s, other) = (semigroup("N_30"), semigroup("N_31"));
    let part = Counter::new().count_part(&assignment(&s, 1, 2)).unwrap();
    let finished = Checkpoint::from(part.clone());
    for foreign in [
        assignment(&other, 1, 2),
        assignment(&s, 2, 2),
        assignment(&s, 1, 1),
    ] {
        assert!(foreign.resume(finished.clone()).is_err());
    }
    let again = assignment(&s, 1, 2).resume(finished).unwrap();
    assert_eq!(Counter::new().count_part(&again), Ok(part));
}

#[test]
fn a_count_says_whether_it_is_worth_splitting() {
    for (text, expected) in [("N_48", true), ("24, 241..244, 485..503", false)] {
        let mut splits_well = None;
        let mut counter = antiatom::Counter::new().watch(|progress| {
            splits_well = Some(progress.splits_well());
            std::ops::ControlFlow::Continue(())
        });
        counter.count(&text.parse().unwrap()).unwrap();
        drop(counter);
        assert_eq!(splits_well, Some(expected), "{text}");
    }
}
