#![allow(
    deprecated,
    reason = "`Query` is the simplest way to compare whole rows"
)]

use crate::common::*;
use antiatom::Semigroup;
use antiatom::census::{Column, Query, Row, Summary, Sweep};

fn rows(sweep: Sweep, filter: &str) -> Vec<Row> {
    Query::new(sweep, filter.parse().unwrap(), false)
        .unwrap()
        .rows()
        .map(Result::unwrap)
        .collect()
}

#[test]
fn numbers_of_semigroups() {
    for (f, expected) in sequence("semigroups_by_frobenius") {
        assert_eq!(
            Sweep::Frobenius(f).semigroups().unwrap().count() as u64,
            expected,
            "F = {f}"
        );
    }
    for (genus, expected) in sequence("semigroups_by_genus") {
        assert_eq!(
            Sweep::Genus(genus).semigroups().unwrap().count() as u64,
            expected,
            "genus {genus}"
        );
    }
}

#[test]
fn sweeps_are_in_order_and_hold_true_semigroups() {
    let by_genus: Vec<_> = Sweep::Genus(11).semigroups().unwrap().collect();
    assert!(by_genus.is_sorted_by(|a, b| a.gaps().iter().lt(b.gaps().iter())));
    let by_frobenius: Vec<_> = Sweep::Frobenius(17).semigroups().unwrap().collect();
    let small = |s: &Semigroup| {
        s.generators()
            .iter()
            .copied()
            .filter(|&g| g < 17)
            .collect::<Vec<_>>()
    };
    assert!(by_frobenius.is_sorted_by(|a, b| small(a) < small(b)));
    let at_the_limits = [Sweep::Frobenius(63), Sweep::Genus(42)]
        .into_iter()
        .flat_map(|sweep| sweep.semigroups().unwrap().take(200));
    for s in by_genus
        .into_iter()
        .chain(by_frobenius)
        .chain(at_the_limits)
    {
        assert_eq!(Semigroup::from_set(s.as_set()).unwrap(), s);
    }
    assert!(
        [Sweep::Frobenius(0), Sweep::Frobenius(64), Sweep::Genus(43)]
            .iter()
            .all(|sweep| sweep.semigroups().is_err())
    );
}

#[test]
fn counts_add_up_to_all_numerical_sets() {
    for f in 1..=30 {
        let mut summary = Summary::default();
        rows(Sweep::Frobenius(f), "")
            .iter()
            .for_each(|row| summary.add(row));
        assert_eq!(summary.count_sum, 1 << (f - 1), "F = {f}");
        assert_eq!(
            summary.largest.unwrap().get(Column::Multiplicity),
            Some(i64::from(f) + 1)
        );
    }
}

#[test]
fn numbers_that_are_not_lambda_minimal() {
    for (genus, expected) in sequence("not_lambda_minimal_by_genus") {
        assert_eq!(
            rows(Sweep::Genus(genus), "not lambda_minimal").len() as u64,
            expected,
            "genus {genus}"
        );
    }
    for (f, expected) in sequence("not_lambda_minimal_by_frobenius") {
        assert_eq!(
            rows(Sweep::Frobenius(f), "!λ-minimal").len() as u64,
            expected,
            "F = {f}"
        );
    }
}

#[test]
fn shards_deal_out_the_sweep() {
    let query = Query::new(Sweep::Genus(9), Default::default(), false).unwrap();
    let whole = rows(Sweep::Genus(9), "");
    for of in [1, 2, 7, 200] {
        for index in 0..of {
            assert!(
                query
                    .shard(index, of)
                    .map(|row| row.unwrap().unwrap())
                    .eq(whole.iter().copied().skip(index).step_by(of))
            );
        }
    }
}

#[test]
fn filters_keep_exactly_the_matching_rows() {
    type Get<'a> = &'a dyn Fn(Column) -> i64;
    let sweep = Sweep::Frobenius(21);
    let all = rows(sweep, "");
    let check = |filter, keep: &dyn Fn(&Row, Get) -> bool| {
        let expected: Vec<_> = all
            .iter()
            .copied()
            .filter(|row| keep(row, &|column| row.get(column).unwrap()))
            .collect();
        assert!(!expected.is_empty(), "{filter}");
        assert_eq!(rows(sweep, filter), expected, "{filter}");
    };
    check("type=3, P(S) = 3", &|_, get| {
        get(Column::Type) == 3 && get(Column::Count) == 3
    });
    check("P-minimal and not triangle-free", &|_, get| {
        get(Column::PMinimal) == 1 && get(Column::TriangleCount) > 0
    });
    check("t <= e; m≠9", &|_, get| {
        get(Column::Type) <= get(Column::EmbeddingDimension) && get(Column::Multiplicity) != 9
    });
    check("generator=8, 10 < count", &|row, get| {
        row.generators().any(|g| g == 8) && get(Column::Count) > 10
    });
    check("count > 2^kappa + type or F mod 5 = 0", &|_, get| {
        get(Column::Count) > (1 << get(Column::Kappa)) + get(Column::Type)
    });
    check("P(S) is odd", &|_, get| get(Column::Count) % 2 == 1);
    check("t = 2 or t = 3, not (m even and 2 < e < 6)", &|_, get| {
        let (m, e) = (get(Column::Multiplicity), get(Column::EmbeddingDimension));
        matches!(get(Column::Type), 2 | 3) && !(m % 2 == 0 && 2 < e && e < 6)
    });
    check("g = (F + 1)/2", &|_, get| get(Column::Symmetric) == 1);
    check("count/kappa > 2.5 and kappa > 0", &|_, get| {
        get(Column::Kappa) > 0 && 2 * get(Column::Count) > 5 * get(Column::Kappa)
    });
    check("generator = m + 1", &|row, get| {
        row.generators()
            .any(|g| i64::from(g) == get(Column::Multiplicity) + 1)
    });
    for bad in ["colour=3", "type", "type=", "generator<4", "count=1,000"] {
        assert!(bad.parse::<antiatom::census::Filter>().is_err(), "{bad}");
    }
}

#[test]
fn a_filter_without_a_value_stops_the_census() {
    for filter in ["count / kappa > 1", "2^(2^(F + 40)) > 0"] {
        let query = Query::new(Sweep::Frobenius(7), filter.parse().unwrap(), false).unwrap();
        let mut rows = query.rows();
        let undefined = Err(antiatom::Halt::Undefined);
        assert!(rows.any(|row| row == undefined));
    }
}

#[test]
fn generators_are_always_quoted() {
    let mut line = String::new();
    rows(Sweep::Genus(0), "")[0].write_csv(&mut line);
    assert!(
        line.starts_with("\"<1>\",-1,0,1,1,1,0,0,0,1,true,"),
        "{line}"
    );
}
