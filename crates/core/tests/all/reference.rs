//! Values from outside the project.

use crate::common::*;
use antiatom::export::Info;
use antiatom::{NumberSet, Semigroup, families};

#[test]
fn every_key_of_every_reference_semigroup() {
    let rows = json_lines("semigroups.jsonl");
    assert_eq!(rows.len(), 142);
    for row in rows {
        let s = Semigroup::from_generators(numbers(&row["generators"])).unwrap();
        let (count, none) = (s.count().unwrap(), NumberSet::new());
        let sizes = row
            .get("smallest_partition_size")
            .map(|_| s.sets().partition_sizes().unwrap());
        let mut info = Info::new(&s, &none);
        (info.count, info.sizes) = (Some(&count), sizes.as_ref());
        let mut ours = serde_json::to_value(info).unwrap();
        if row.get("associated").is_some() {
            let mut sets: Vec<Vec<u32>> = s.sets().iter().map(|set| set.iter().collect()).collect();
            sets.sort();
            ours["associated"] = sets.into();
        }
        for (key, expected) in row.as_object().unwrap() {
            assert_eq!(&ours[key], expected, "{key} of {s}");
        }
        assert_eq!(s.gpf_edge_count(), s.gpf_edges().count() as u64);
    }
}

#[test]
fn quick_reference_counts_on_one_and_three_threads() {
    let table = reference("counts.tsv");
    let rows = table
        .lines()
        .skip(1)
        .map(|line| line.split('\t').collect::<Vec<_>>());
    for row in rows.filter(|row| !["N56", "N64"].contains(&row[0])) {
        for threads in [1, 3] {
            let count = on_threads(threads).count(&semigroup(row[1])).unwrap();
            assert_eq!(count.to_string(), row[2], "{} on {threads} threads", row[0]);
        }
    }
}

#[test]
fn counts_of_n_f() {
    for (f, expected) in sequence("count_of_N_F") {
        assert_eq!(
            families::n_f(f).unwrap().count().unwrap(),
            expected.into(),
            "F = {f}"
        );
    }
}
