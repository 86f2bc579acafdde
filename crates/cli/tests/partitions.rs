//! `smallest`, and the options that restrict a count or break it down by element.

use serde_json::{Value, json};
use std::process::Command;

/// (exit status, stdout, stderr).
fn run(line: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_antiatom"));
    let output = command.args(line.split(' ')).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn parsed(line: &str, expected_status: i32) -> Value {
    let (status, out, err) = run(line);
    assert_eq!(status, expected_status, "{line}: {err}");
    serde_json::from_str(&out).unwrap()
}

/// The size of the partition of a set that must be associated, as `check` sees it.
fn checked_size(s: &str, selection: &Value) -> Value {
    let check = parsed(&format!("check {s} --set {selection} --json"), 0);
    assert_eq!(check["associated"], true);
    check["partition_size"].clone()
}

#[test]
fn smallest_gives_a_set_that_attains_it() {
    let record = parsed("smallest 41..61 --json", 0);
    for key in ["size", "lower", "upper"] {
        assert_eq!(record[key], 318);
    }
    assert_eq!(record["exact"], true);
    assert_eq!(record["lambda_minimal"], false);
    assert_eq!(checked_size("41..61", &record["selection"]), 318);
    let parts = record["partition"].as_array().unwrap();
    assert_eq!(parts.iter().flat_map(Value::as_u64).sum::<u64>(), 318);

    let expected = "\
smallest size        200
T∖S                  {}
its partition        (1, 1, 1,";
    let (_, text, _) = run("smallest {0,201->}");
    assert!(text.starts_with(expected), "{text}");
    assert!(text.ends_with("λ-minimal            yes\n"), "{text}");
    assert_eq!(parsed("smallest 1 --json", 0)["size"], 0);
}

#[test]
fn info_finds_the_smallest_partition_among_billions() {
    let info = parsed("info 14,141..153 --json", 0);
    assert_eq!(info["smallest_partition_size"], 715);
    assert_eq!(info["lambda_minimal"], true);
}

#[test]
fn a_stopped_smallest_gives_bounds_and_its_best_set() {
    let record = parsed("smallest 401..601 --time-limit 0.2 --json", 3);
    assert_eq!(record["size"], Value::Null);
    assert_eq!(record["exact"], false);
    assert!(record["lower"].as_u64().unwrap() < record["upper"].as_u64().unwrap());
    assert_eq!(
        checked_size("401..601", &record["selection"]),
        record["upper"]
    );
    let (status, text, err) = run("smallest 401..601 --time-limit 0.2");
    assert_eq!(status, 3);
    assert!(text.starts_with("smallest size        between "), "{text}");
    assert!(err.contains("time limit"), "{err}");
}

#[test]
fn restrictions_combine_in_count_and_list() {
    let cases = [
        ("", 37),
        (" --self-conjugate", 3),
        (" --max-size 11", 14),
        (" --max-size 6", 0),
        (" --max-size 15 --self-conjugate", 2),
        (" --self-conjugate --with 2", 2),
    ];
    for (options, sets) in cases {
        assert_eq!(run(&format!("count 8..15{options}")).1, format!("{sets}\n"));
        let (status, list, _) = run(&format!("list 8..15{options}"));
        assert_eq!((status, list.lines().count()), (0, sets), "{options}");
    }
}

#[test]
fn each_follows_the_count() {
    assert_eq!(
        run("count 9..13 --each").1,
        "6\n1 4\n2 3\n3 1\n14 5\n15 3\n16 2\n"
    );
    let record = parsed("count 5..9 --each --with 1 --json", 0);
    assert_eq!(record["count"], "4");
    assert_eq!(record["each"], json!({"1": "4", "2": "2", "3": "2"}));
    assert_eq!(parsed("count 3,5 --each --json", 0)["each"], json!({}));
    assert_eq!(parsed("count 3,5 --json", 0).get("each"), None);
}

#[test]
fn a_stopped_restricted_count_prints_no_number() {
    for option in ["--self-conjugate", "--max-size 3000", "--each"] {
        let line = format!("count {{0,202->}} {option} --time-limit 0.1");
        let (status, out, err) = run(&line);
        assert_eq!((status, out.as_str()), (3, ""), "{option}");
        assert!(err.contains("the count is between"), "{err}");
    }
    let record = parsed("count {0,202->} --each --time-limit 0.1 --json", 3);
    assert_eq!(record.get("each"), Some(&Value::Null));
}

#[test]
fn options_that_do_not_go_together_are_refused() {
    let cases = [
        ("count 8..15 --max-size -1", "whole number"),
        ("count 8..15 --max-size 5 --method plain", "--method engine"),
        ("count 8..15 --each --method plain", "--method engine"),
        ("list 8..15 --method plain --random", "--method"),
        ("list 8..15 --max-size 9 --from 9", "the options keep"),
    ];
    for (line, cause) in cases {
        let (status, out, err) = run(line);
        assert_eq!((status, out.as_str()), (2, ""), "{line}");
        assert!(err.contains(cause), "{err}");
    }
}
