//! The fast code against the paper's definitions.

use crate::common::*;
use antiatom::{NumberSet, NumericalSet, Semigroup, Share};
use oorandom::Rand32;
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

#[test]
fn verdicts_on_every_subset_up_to_frobenius_14() {
    for s in up_to_frobenius(14) {
        let (gpf, mut self_dual) = (s.gpf(), 0);
        for set in subsets(&s) {
            let verdict = s.verdict(&set).unwrap();
            assert_eq!(verdict.associated, is_associated(&s, &set), "{s} {set:?}");
            assert_eq!(verdict.ideal, is_ideal(&s, &set), "{s} {set:?}");
            let found = s.atoms(&set, u64::MAX).unwrap();
            assert!(
                found
                    .monoid
                    .small_elements()
                    .iter()
                    .map(i64::from)
                    .eq(atoms(&s, &set))
            );
            assert_eq!(
                (
                    found.lost.is_empty(),
                    found.lost.is_empty() && found.extra.is_empty()
                ),
                (verdict.ideal, verdict.associated)
            );
            assert!(verdict.broken_cover.is_none_or(|(x, y)| set.contains(x)
                && !set.contains(y)
                && s.generators().contains(&(y - x))));
            assert!(
                verdict
                    .conditions
                    .iter()
                    .filter_map(|c| c.triangle)
                    .all(|t| t.is_satisfied_by(&set))
            );
            if verdict.self_dual {
                self_dual += 1;
                assert!(!gpf.shares(&set).contains(&Share::Split));
                assert_eq!(s.self_dual_ideal(&set.iter().collect::<Vec<_>>()), set);
            }
        }
        assert_eq!(self_dual, 1 << gpf.kappa(), "{s}");
    }
}

#[test]
fn repairs_settle_their_condition() {
    for s in up_to_frobenius(10) {
        for set in subsets(&s).filter(|set| is_ideal(&s, set)) {
            for failed in s
                .verdict(&set)
                .unwrap()
                .conditions
                .iter()
                .filter(|c| !c.holds())
            {
                for repair in s.repairs(failed.p) {
                    let after = s.verdict(&repair.apply(&s, &set)).unwrap();
                    assert!(
                        after.ideal
                            && after
                                .conditions
                                .iter()
                                .all(|c| c.p != failed.p || c.holds())
                    );
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn invariants_of_random_generators(given in generators(), seed: u64) {
        check_invariants(&given, seed);
    }
}

/// A multiplicity m, and then some numbers below 4m.
fn generators() -> impl Strategy<Value = Vec<u32>> {
    (2..200u32)
        .prop_flat_map(|m| vec(m + 1..4 * m, 3..12).prop_map(move |rest| [vec![m], rest].concat()))
}

fn check_invariants(given: &[u32], seed: u64) {
    let Ok(s) = Semigroup::from_generators(given.iter().map(|&g| g.into())) else {
        return;
    };
    let m = given[0];
    let f = s.frobenius();
    for n in 1..f + 2 * i64::from(m) {
        assert_eq!(
            s.contains(n),
            given.iter().any(|&g| s.contains(n - i64::from(g))),
            "{n} in {s}"
        );
    }
    let is_sum = |g: i64| (1..g).any(|a| s.contains(a) && s.contains(g - a));
    let minimal: BTreeSet<u32> = given
        .iter()
        .copied()
        .filter(|&g| !is_sum(g.into()))
        .collect();
    assert!(minimal.iter().eq(s.generators()));
    let pf =
        (1..=f).filter(|&p| !s.contains(p) && given.iter().all(|&g| s.contains(p + i64::from(g))));
    assert!(pf.eq(s.pseudo_frobenius()));
    assert!(
        (0..=f + i64::from(m))
            .filter(|&n| s.contains(n) && !s.contains(n - i64::from(m)))
            .eq(s.apery_set().iter().map(i64::from))
    );
    let void = s.void();
    assert!(
        (1..f)
            .filter(|&x| !s.contains(x) && !s.contains(f - x))
            .eq(void.elements().iter().map(i64::from))
    );

    let set = random_subset(&s, 40, &mut Rand32::new(seed));
    let below = |x: u32, y: u32| s.contains(i64::from(y) - i64::from(x));
    let filtered = |keep: &dyn Fn(u32) -> bool| {
        void.elements()
            .iter()
            .filter(|&y| keep(y))
            .collect::<NumberSet>()
    };
    let ideal = void.up_closure(&set);
    assert_eq!(ideal, filtered(&|y| set.iter().any(|x| below(x, y))));
    assert_eq!(
        void.down_closure(&set),
        filtered(&|y| set.iter().any(|x| below(y, x)))
    );
    assert_eq!(
        void.minimal_elements(&ideal),
        filtered(&|y| set.contains(y) && set.iter().all(|x| x == y || !below(x, y)))
    );
    assert_eq!(s.with(&void.dual(&set)), s.with(&set).dual());
    assert_eq!(
        s.verdict(&ideal).unwrap().associated,
        is_associated(&s, &ideal)
    );
    for p in void.maximal().iter() {
        assert_eq!(
            s.gpf_neighbours(p),
            filtered(&|q| void.maximal().contains(q) && s.contains(i64::from(p + q) - f))
        );
    }
}

#[test]
fn hooks_are_the_gaps_of_the_atom_monoid_and_duals_are_conjugate() {
    for mask in 0..1u64 << 12 {
        let t = NumericalSet::from_gaps((1..=12).filter(|gap| mask >> (gap - 1) & 1 == 1)).unwrap();
        let partition = t.partition();
        let hooks: NumberSet = partition.hook_lengths().into_iter().flatten().collect();
        assert_eq!(&hooks, t.atom_monoid().gaps());
        let parts = partition.parts();
        let columns = (0..parts.first().copied().unwrap_or(0))
            .map(|c| parts.iter().filter(|&&part| part > c).count() as u32);
        assert!(columns.eq(t.dual().partition().parts().iter().copied()));
        assert_eq!(
            t.partition_size(),
            parts.iter().map(|&part| u64::from(part)).sum::<u64>()
        );
        assert_eq!(
            NumericalSet::from_partition(parts.iter().map(|&part| part.into())).unwrap(),
            t
        );
    }
}

#[test]
fn a_semigroup_hashes_and_parses_as_a_value() {
    let all: Vec<_> = up_to_frobenius(8).collect();
    let known: std::collections::HashSet<_> = all.iter().cloned().collect();
    assert_eq!(known.len(), all.len());
    for s in &all {
        for text in [s.to_string(), s.as_set().to_string()] {
            let read: antiatom::Semigroup = text.parse().unwrap();
            assert_eq!(known.get(&read), Some(s), "{text}");
        }
    }
    assert!("4, 6".parse::<antiatom::Semigroup>().is_err());
}
