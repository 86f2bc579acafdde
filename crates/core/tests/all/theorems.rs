//! The paper's results against the engine.

use crate::common::*;
use antiatom::census::Sweep;
use antiatom::{BigUint, Claim, Counter, Limits, families};
use std::collections::BTreeSet;

#[test]
fn every_prediction_up_to_genus_14() {
    let (mut counter, mut met) = (Counter::new(), BTreeSet::new());
    let small = (0..=14).flat_map(|genus| Sweep::Genus(genus).semigroups().unwrap());
    for s in small.chain([semigroup("25,29,32,45")]) {
        let count = counter.count(&s).unwrap();
        for p in s.predictions() {
            assert!(p.claim.holds_for(&count), "{s}: {p:?}");
            met.insert((p.result, p.case, matches!(p.claim, Claim::AbovePower(_))));
        }
        let (classes, twice_genus, f) = (s.classes(), 2 * s.genus() as i64, s.frobenius());
        assert_eq!(classes.symmetric, f == twice_genus - 1);
        assert_eq!(classes.pseudo_symmetric, f == twice_genus - 2);
        assert_eq!(
            classes.almost_symmetric,
            s.semigroup_type() as i64 == twice_genus - f
        );
        let (pf, void) = (s.void().maximal(), s.void().elements());
        assert_eq!(
            classes.triangle_free,
            pf.iter()
                .all(|p| pf.iter().all(|q| q >= p || !void.contains(p - q)))
        );
    }
    // Five results without cases, two outcomes of Corollary 6.6, four cases of 6.5 and three of 8.2.
    assert_eq!(met.len(), 5 + 2 + 4 + 3, "{met:?}");
}

#[test]
fn families_match_their_formulas() {
    for n in 1..=40u32 {
        let s = families::proposition_7_1(n).unwrap();
        assert_eq!(
            (s.semigroup_type(), s.count().unwrap()),
            (4, (2 * n + 4).into())
        );
        let s = families::proposition_8_1(n).unwrap();
        assert_eq!(
            (s.semigroup_type(), s.count().unwrap()),
            (n as usize + 1, 2u32.into())
        );
    }
    for m in (2..=40).chain([261]) {
        let s = families::example_8_3(m).unwrap();
        assert!(s.classes().triangle_free && s.classes().max_embedding_dimension);
        assert_eq!(
            Counter::with_limits(Limits::new().with_threads(64).with_memory(64 << 20))
                .count(&s)
                .unwrap(),
            BigUint::from(1u32) << ((m - 1) / 2)
        );
    }
    assert_eq!(
        families::proposition_8_1(3).unwrap(),
        semigroup("{0,7,9,11,14→}")
    );
    assert_eq!(
        families::n_d_f(&[1, 3], 9).unwrap(),
        semigroup("{0,6,8,10→}")
    );
    assert!(
        families::n_d_f(&[3], 6).is_err()
            && families::n_f(u32::MAX).is_err()
            && families::example_8_3(u32::MAX).is_err()
    );
}

#[test]
fn random_semigroups_have_the_asked_shape() {
    for (m, e) in (2..30).flat_map(|m| (2..=m).map(move |e| (m, e))) {
        let s = families::random(m, e, u64::from(m * e)).unwrap();
        assert_eq!((s.multiplicity(), s.generators().len()), (m, e as usize));
    }
}

#[test]
fn the_smallest_partition_of_9_to_13() {
    let s = semigroup("9..13");
    let sizes = s.sets().partition_sizes().unwrap();
    assert_eq!(
        (
            s.as_set().partition_size(),
            s.with(&sizes.smallest).partition_size()
        ),
        (32, 31)
    );
    assert_eq!(Counter::new().is_lambda_minimal(&s), Ok(false));
}

#[test]
fn shares_of_all_sets() {
    let share = |text| {
        let s = semigroup(text);
        let (digits, exponent) = s.share(&s.count().unwrap());
        format!("{digits:.4}e{exponent}")
    };
    assert_eq!(
        [share("41..81"), share("2,3"), share("1"), share("2,2003")],
        ["4.8872e-1", "1.0000e0", "1.0000e0", "8.7098e-603"]
    );
}
