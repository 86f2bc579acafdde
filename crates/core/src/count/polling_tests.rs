//! Every search can be stopped soon, however large F and the type are. Work is measured in the words
//! that are really shifted or built, and not in the steps that a search reports, or in time.

use super::{Counter, Limits};
use crate::export::{quick_count, quick_smallest};
use crate::sets::words::WORK;
use crate::{MAX_FROBENIUS, MAX_GENERATORS, NumberSet, Semigroup};
use std::ops::ControlFlow::Continue;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::Poll;

/// The largest allowed number of passes over the sets between two polls. One move takes a few
/// hundred, whatever the type. One pass for each condition would be tens of thousands.
const MAX_PASSES: u64 = 1000;

/// For short sets, polls come after a fixed amount of work instead.
const MAX_WORDS_IF_SHORT: u64 = 1 << 23;

/// A search is stopped once it has done the work of this many of the longest stretches.
const STRETCHES: u64 = 2;

/// Limits that fail the test if too much work passes between two of their checks, and that cancel the
/// search after a few such stretches.
fn limits_on_work(s: &Semigroup, what: String) -> Limits {
    let allowed = (MAX_PASSES * u64::from(s.largest_gap / 64)).max(MAX_WORDS_IF_SHORT);
    let (start, last) = (WORK.get(), AtomicU64::new(WORK.get()));
    Limits::new().with_cancellation(move || {
        let stretch = WORK.get() - last.swap(WORK.get(), Relaxed);
        assert!(stretch <= allowed, "{what}: {stretch} words unpolled");
        WORK.get() - start >= STRETCHES * allowed
    })
}

fn assert_every_search_polls(s: &Semigroup) {
    let check = |what: &str, search: &dyn Fn(&mut Counter)| {
        let mut counter = Counter::with_limits(limits_on_work(s, what.into()));
        search(&mut counter);
        // The work after the last poll counts too.
        let _ = counter.check_limits();
    };
    let all = s.sets();
    for (name, sets) in [
        ("all", s.sets()),
        ("self-conjugate", s.sets().self_conjugate()),
        ("pairs", s.sets().up_to_conjugation()),
        ("hooks", s.sets().same_hooks_as(&NumberSet::new())),
        ("small", s.sets().max_size(s.as_set().partition_size())),
    ] {
        check(&format!("count and each, {name}"), &|counter| {
            drop(sets.using(counter).count_each());
        });
        check(&format!("list, {name}"), &|counter| {
            let mut list = sets.iter();
            while let Ok(Poll::Pending | Poll::Ready(Some(_))) = list.poll_using(counter) {}
        });
    }
    let shard = all.part(1, 2).unwrap();
    check("shard", &|counter| drop(counter.count_part(&shard)));
    check("smallest", &|counter| drop(counter.smallest(s)));
    check("nth", &|counter| drop(all.using(counter).nth(&9u32.into())));
    check("sample", &|counter| {
        let _ = all.using(counter).sample(0, |_| Continue(()));
    });
    check("sizes", &|counter| {
        drop(all.using(counter).partition_sizes())
    });
}

fn largest() -> Semigroup {
    let s = Semigroup::from_generators((19_980_001..20_000_000).chain([20_000])).unwrap();
    assert!(s.largest_gap > MAX_FROBENIUS - 30_000 && s.generators().len() == MAX_GENERATORS);
    s
}

fn interval(first: u64, last: u64) -> Semigroup {
    Semigroup::from_generators(first..=last).unwrap()
}

#[test]
fn searches_poll_at_the_largest_frobenius_number_and_embedding_dimension() {
    assert_every_search_polls(&largest());
}

#[test]
fn searches_poll_where_the_void_is_an_antichain_or_deep() {
    assert_every_search_polls(&interval(20_000, 39_999));
    assert_every_search_polls(&interval(20_000, 21_000));
}

/// The type has no limit of its own, and can be far above the number of generators.
#[test]
fn searches_poll_at_a_huge_type() {
    let mut random = oorandom::Rand32::new(1);
    let generators = (0..60).map(|_| random.rand_range(300_000..400_000).into());
    let s = Semigroup::from_generators(generators).unwrap();
    assert!(
        s.semigroup_type() > 3 * MAX_GENERATORS,
        "{}",
        s.semigroup_type()
    );
    assert_every_search_polls(&s);
}

#[test]
fn the_searches_of_a_report_take_bounded_work() {
    for s in [
        largest(),
        interval(20_000, 21_000),
        interval(20_000, 39_999),
    ] {
        let start = WORK.get();
        assert!(quick_count(&s).is_none());
        assert!(quick_smallest(&s).lower > 0);
        let work = WORK.get() - start;
        assert!(work < 1 << 30, "{s:.3}: {work} words");
    }
}

/// One pass over the conditions for each element would be over 10⁹ words.
#[test]
fn the_first_sets_of_a_large_semigroup_come_soon() {
    let s = interval(10_001, 20_001);
    let start = WORK.get();
    let sets: Vec<_> = s.sets().iter().take(2).collect();
    let work = WORK.get() - start;
    assert_eq!(sets, [NumberSet::new(), [5000].into_iter().collect()]);
    assert!(work < 1 << 27, "{work} words");
}
