//! `sizes`, the columns of `list`, `--up-to-conjugation` and `--same-hooks`.

mod common;

use common::{assert_refused, run, stdout};
use serde_json::{Value, json};
use std::path::Path;

fn here() -> &'static Path {
    Path::new(".")
}

fn parsed(line: &str) -> Value {
    serde_json::from_str(&stdout(here(), line)).unwrap()
}

#[test]
fn exact_sizes_in_each_form() {
    let csv = stdout(here(), "sizes 9..13");
    assert_eq!(csv, "size,count\n31,2\n32,2\n38,2\n");
    let polynomial = stdout(
        here(),
        "sizes 9..13 --polynomial --up-to-conjugation --exact",
    );
    assert_eq!(polynomial, "q^31 + q^32 + q^38\n");
    assert_eq!(
        parsed("sizes 9..13 --max-size 32 --json"),
        json!({"generators": [9, 10, 11, 12, 13], "exact": true, "samples": null, "sizes": {"31": "2", "32": "2"}})
    );
}

#[test]
fn sampled_sizes_are_marked_in_each_form() {
    let (status, out, err) = run(here(), "sizes N_100");
    assert!(status == 0 && out.starts_with("size,samples\n"), "{out}");
    assert!(err.contains("10000 random samples"), "{err}");
    let record = parsed("sizes 9..13 --samples 40 --seed 3 --json");
    assert_eq!(
        (&record["exact"], &record["samples"]),
        (&json!(false), &json!(40))
    );
    assert!(stdout(here(), "sizes 9..13 --samples 4 --polynomial").contains("not exact"));
}

#[test]
fn stopped_work_prints_no_number() {
    for line in [
        "sizes N_200 --exact",
        "sizes N_200 --samples 1000000000",
        "count N_201 --up-to-conjugation",
    ] {
        let (status, out, err) = run(here(), &format!("{line} --time-limit 0.05"));
        assert_eq!((status, out.as_str()), (3, ""), "{line}: {err}");
    }
}

#[test]
fn the_columns_of_a_set() {
    let line = "list 9..13 --from 1 --limit 1 --columns size,selection,minimal,set,partition";
    let expected = r#"size,selection,minimal,set,partition
31,"{2,14,15}","{2}","{0,2,9,10,11,12,13,14,15,18->}","partition (9,9,2,2,2,2,2,2,1)"
"#;
    assert_eq!(stdout(here(), line), expected);
    assert_eq!(
        parsed(&format!("{line} --json")),
        json!({
            "size": 31, "selection": [2, 14, 15], "minimal": [2],
            "set": [0, 2, 9, 10, 11, 12, 13, 14, 15, 18], "partition": [9, 9, 2, 2, 2, 2, 2, 2, 1],
        })
    );
}

/// Four sets of this semigroup have the same hooks, and the others share theirs only with a conjugate.
#[test]
fn a_list_reads_back_as_a_file_or_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let counts_of = |options: &str| {
        let list = stdout(folder, &format!("list 7,10-16 --columns {options}"));
        std::fs::write(folder.join("sets"), list).unwrap();
        run(folder, "count --file sets --same-hooks")
    };
    let (_, expected, _) = counts_of("selection,minimal,set,partition,size");
    assert_eq!(expected.lines().filter(|&count| count == "4").count(), 4);
    for json in ["", " --json"] {
        for columns in ["set", "partition", "size,set", "minimal,partition"] {
            let outcome = counts_of(&format!("{columns}{json}"));
            assert_eq!(
                outcome,
                (0, expected.clone(), String::new()),
                "{columns}{json}"
            );
        }
        // These do not say what S is.
        for columns in ["selection", "minimal", "size", "minimal,size"] {
            let (status, out, _) = counts_of(&format!("{columns}{json}"));
            assert!(
                status == 2 && out.lines().all(|line| line == "NA"),
                "{columns}{json}: {out}"
            );
        }
    }
}

#[test]
fn the_same_hooks_from_a_list_a_partition_or_a_set() {
    for (input, count) in [
        ("hooks {1,1,1,2,3,3,4,5,5,7}", "2\n"),
        ("7,5,5,4,3,3,2,1,1,1 --as hooks", "2\n"),
        ("hooks {1,1,1,2,3,3,4,4,5,7,8,10}", "0\n"),
        ("partition (6,3,3,2)", "4\n"),
        ("partition (6,3,3,2) --up-to-conjugation", "2\n"),
        ("{0,1,3,6,7,8,10->}", "4\n"),
    ] {
        assert_eq!(
            stdout(here(), &format!("count {input} --same-hooks")),
            count
        );
        let list = stdout(here(), &format!("list {input} --same-hooks"));
        assert_eq!(format!("{}\n", list.lines().count()), count);
    }
    let (_, _, err) = run(here(), "count hooks {1,1,2,4}");
    assert!(err.contains("--same-hooks"), "{err}");
}

#[test]
fn a_narrowed_list_has_indices_and_random_sets() {
    let all = stdout(here(), "list N_9 --with 2 --up-to-conjugation");
    let rest = stdout(here(), "list N_9 --with 2 --up-to-conjugation --from 7");
    assert!(all.lines().skip(7).eq(rest.lines()));
    let drawn = stdout(
        here(),
        "list N_9 --with 2 --up-to-conjugation --random --limit 20",
    );
    assert!(
        drawn
            .lines()
            .all(|set| all.lines().any(|other| other == set))
    );
}

#[test]
fn what_cannot_work_is_refused() {
    for (line, cause) in [
        ("list 5..9 --columns parts", "choose from selection"),
        ("list 5..9 --columns size,size", "twice"),
        (
            "list 5..9 --same-hooks --method plain",
            "--same-hooks needs",
        ),
        (
            "count 5..9 --up-to-conjugation --shard 1/2",
            "--up-to-conjugation",
        ),
        ("count 5..9 --same-hooks --checkpoint saved", "--same-hooks"),
        ("count #g=5,6,7,8,9&i=3 --same-hooks", "not associated"),
        ("sizes 5..9 --samples 0", "--samples"),
        ("sizes 5..9 --samples 5 --exact", "--exact"),
        ("sizes 5..9 --with 4", "not in the void"),
    ] {
        assert_refused(here(), line, cause);
    }
}

#[test]
fn a_sheet_takes_the_filters_and_refuses_too_many_sets() {
    let sheet = "--figure sets --format svg";
    let line = format!("export partition(6,3,3,2) {sheet} --same-hooks");
    let svg = stdout(here(), &line);
    assert_eq!(svg.matches("class=\"partition\"").count(), 4);
    assert!(svg.lines().next().unwrap().contains("&hooks-of="));
    assert_refused(here(), &format!("export N_200 {sheet}"), "--max-size");
    assert_refused(here(), "export 5..9 --figure sets --format dot", "no graph");
    assert_refused(here(), "export 5..9 --format svg --with 1", "--figure sets");
}
