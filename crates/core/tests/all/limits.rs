//! Time limits and cancellation. The clocks here advance each time that they are read, so no test
//! depends on speed.

use crate::common::*;
use antiatom::census::{Mark, Table};
use antiatom::{Counter, Limits, Semigroup, StopReason};
use std::ops::ControlFlow::Continue;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::Poll;
use std::time::Duration;

/// Returns why it stopped.
type Search<'a> = &'a dyn Fn(&mut Counter) -> Option<StopReason>;

/// The time is up when the clock has been read this many times after the start.
fn timeout_after(readings: u64) -> Limits {
    let now = AtomicU64::new(0);
    Limits::new()
        .with_time(Duration::from_secs(readings))
        .with_clock(move || Duration::from_secs(now.fetch_add(1, Relaxed)))
}

fn cancelled() -> Limits {
    Limits::new().with_cancellation(|| true)
}

fn list_all(s: &Semigroup, counter: &Counter) -> Result<(), StopReason> {
    let mut list = s.sets().iter();
    while list.poll_using(counter)? != Poll::Ready(None) {}
    Ok(())
}

#[test]
fn every_search_says_which_limit_stopped_it() {
    let (s, deep) = (semigroup("N_201"), semigroup("401..601"));
    let (all, mirrored) = (s.sets(), s.sets().self_conjugate());
    let largest = s.void().elements();
    let searches: [Search; 12] = [
        &|counter| Some(counter.count(&s).err()?.reason),
        &|counter| Some(mirrored.using(counter).count().err()?.reason),
        &|counter| Some(all.using(counter).count_each().err()?.reason),
        &|counter| Some(counter.count_part(&all.part(2, 3).unwrap()).err()?.reason),
        &|counter| {
            all.using(counter)
                .nth(&(antiatom::BigUint::from(1u32) << 190))
                .err()
        },
        &|counter| all.using(counter).index_of(largest).err(),
        &|counter| all.using(counter).random(1).err(),
        &|counter| all.using(counter).sample(1, |_| Continue(())).err(),
        &|counter| mirrored.using(counter).sample(1, |_| Continue(())).err(),
        &|counter| all.using(counter).partition_sizes().err(),
        &|counter| list_all(&s, counter).err(),
        &|counter| counter.smallest(&deep).stopped,
    ];
    for (index, search) in searches.into_iter().enumerate() {
        for (limits, reason) in [
            (timeout_after(2), StopReason::TimeLimit),
            (timeout_after(2).with_threads(2), StopReason::TimeLimit),
            (cancelled(), StopReason::Cancelled),
        ] {
            let found = search(&mut Counter::with_limits(limits));
            assert_eq!(found, Some(reason), "search {index}");
        }
    }
}

#[test]
fn the_time_limit_covers_all_searches_until_the_clock_restarts() {
    let (s, mut counter) = (semigroup("N_36"), Counter::with_limits(timeout_after(500)));
    let finished = (0..).take_while(|_| counter.count(&s).is_ok()).count();
    assert!(finished > 1);
    assert_eq!(counter.check_limits(), Err(StopReason::TimeLimit));
    counter.restart_clock();
    assert_eq!(counter.count(&s), s.count());
}

#[test]
fn a_time_limit_alone_tightens_the_bounds() {
    let s = semigroup("N_200");
    let bounds = |limits| Counter::with_limits(limits).count(&s).unwrap_err().bounds;
    let (early, late) = (bounds(timeout_after(1)), bounds(timeout_after(500)));
    assert!(early.lower < late.lower && late.upper < early.upper);
}

#[test]
fn the_watcher_is_told_of_a_stop_in_its_last_call() {
    let s = semigroup("N_200");
    let mut calls = Vec::new();
    let mut counter = Counter::with_limits(timeout_after(3)).watch(|progress| {
        calls.push((progress.stopping(), progress.checkpoint().is_some()));
        Continue(())
    });
    assert!(counter.count_part(&s.sets().part(1, 1).unwrap()).is_err());
    drop(counter);
    assert_eq!(calls.pop(), Some((Some(StopReason::TimeLimit), true)));
    assert!(calls.len() == 2 && calls.iter().all(|(stopping, _)| stopping.is_none()));
}

#[test]
fn the_watcher_sees_the_smallest_set_so_far() {
    let s = semigroup("61..91");
    let mut sizes = Vec::new();
    let watcher = |progress: &antiatom::count::Progress| {
        let best = progress.smallest().unwrap();
        assert_eq!(best.size, s.with(&best.selection).partition_size());
        assert_eq!(best.bounds(), progress.bounds());
        sizes.push(best.size);
        Continue(())
    };
    let least = Counter::new().watch(watcher).smallest(&s).size;
    assert!(sizes.is_sorted_by(|a, b| a >= b) && sizes.last() >= Some(&least));
}

#[test]
fn a_list_goes_on_after_it_is_stopped_inside_a_step() {
    let s = semigroup("N_5000");
    let (mut list, mut found, mut stops) = (s.sets().iter(), Vec::new(), 0);
    // The first reading is at the start of each poll, so only a later one inside it can stop it.
    let counters = [2, 20].into_iter().cycle().map(timeout_after);
    for counter in counters.map(Counter::with_limits) {
        match list.poll_using(&counter) {
            Ok(Poll::Ready(set)) => found.extend(set),
            Ok(Poll::Pending) => {}
            Err(_) => stops += 1,
        }
        if found.len() == 5 {
            break;
        }
    }
    assert!(stops > 0);
    assert_eq!(found, s.sets().iter().take(5).collect::<Vec<_>>());
}

#[test]
fn a_stopped_row_of_a_table_has_its_reason() {
    let table = Table::new("N_n", "n=200,3")
        .unwrap()
        .columns("count")
        .unwrap();
    for (limits, reason) in [
        (timeout_after(2), StopReason::TimeLimit),
        (cancelled(), StopReason::Cancelled),
        (Limits::new().with_memory(4000), StopReason::MemoryLimit),
    ] {
        let counter = || Counter::with_limits(limits.clone());
        let rows: Vec<_> = table.clone().rows_with(counter).collect();
        assert_eq!((rows[0].stopped, rows[1].stopped), (Some(reason), None));
        let says_why = |note: &str| note.starts_with(&reason.to_string());
        assert!(matches!(&rows[0].mark, Some(Mark::Limit(note)) if says_why(note)));
    }
}
