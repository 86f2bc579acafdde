//! `count --shard`, `merge` of a count, and `count --checkpoint`, as a user runs them.

mod common;

use common::*;
use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;
use tempfile::tempdir;

const N_40: &str = "268676944888\n";

fn frozen(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen-shards");
    fs::read_to_string(folder.join(name)).unwrap()
}

#[test]
fn shards_merge_from_files_or_lines() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let mut lines = String::new();
    for i in 0..3 {
        assert_eq!(
            stdout(here, &format!("count N_40 --shard {i}/3 --output {i}")),
            ""
        );
        lines += &stdout(here, &format!("count N_40 --shard {}/3 --threads 2", i + 1));
    }
    fs::write(here.join("all"), &lines).unwrap();
    assert_eq!(stdout(here, "merge 2 0 1"), N_40);
    assert_eq!(
        stdout(here, "merge all --json"),
        stdout(here, "count N_40 --json")
    );

    let whole = fs::read(here.join("2")).unwrap();
    fs::write(here.join("cut"), &whole[..whole.len() - 9]).unwrap();
    fs::write(here.join("empty"), "").unwrap();
    stdout(here, "count N_41 --shard 2/3 --output foreign");
    stdout(here, "census --genus 5 --shard 2/3 --output census");
    assert_refused(here, "merge 0 1", "shard 2/3 is missing");
    assert_refused(
        here,
        "merge all 1",
        "shard 1/3 is given twice: line 1 of all and 1",
    );
    assert_refused(
        here,
        "merge 0 1 cut",
        "cut is refused: it is empty or cut short",
    );
    assert_refused(here, "merge empty 0 1", "empty is refused");
    assert_refused(
        here,
        "merge 0 1 foreign",
        "foreign is not from the same run as 0",
    );
    assert_refused(here, "merge 0 1 census", "census is a shard of a census");
}

#[test]
fn a_stopped_shard_leaves_nothing() {
    let folder = tempdir().unwrap();
    let (status, out, _) = run(
        folder.path(),
        "count N_200 --shard 1/2 --time-limit 0.05 --output part",
    );
    assert_eq!((status, out.as_str()), (3, ""));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn only_a_count_by_the_engine_has_parts() {
    let here = Path::new(".");
    assert_refused(here, "count N_9 --shard 1/2 --each", "--each");
    assert_refused(
        here,
        "count N_9 --checkpoint c --up-to-conjugation",
        "--up-to-conjugation",
    );
    assert_refused(
        here,
        "count N_9 --shard 1/2 --method plain",
        "--method engine",
    );
    assert_refused(here, "count N_9 --shard 1/10001", "at most 10000 shards");
}

#[test]
fn a_checkpoint_survives_a_kill_and_a_time_limit() {
    let folder = tempdir().unwrap();
    let (here, line) = (folder.path(), "count N_54 --checkpoint saved");
    let mut child = command(here, line).stdout(Stdio::null()).spawn().unwrap();
    while !here.join("saved").exists() {
        std::thread::sleep(Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    run(here, &format!("{line} --time-limit 0.1"));

    let saved = fs::read(here.join("saved")).unwrap();
    assert_refused(here, "count N_53 --checkpoint saved", "another semigroup");
    assert_refused(here, &format!("{line} --with 3"), "other pinned elements");
    assert_refused(
        here,
        &format!("{line} --shard 1/2"),
        "a split into 1, not 2",
    );
    assert_refused(here, "merge saved", "not a count part");
    assert_eq!(fs::read(here.join("saved")).unwrap(), saved);

    let count = stdout(here, "count N_54");
    assert_eq!(stdout(here, line), count);
    assert_eq!(stdout(here, line), count);
}

#[test]
fn a_file_that_is_no_checkpoint_is_left_alone() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    fs::write(here.join("notes"), "my notes").unwrap();
    assert_refused(
        here,
        "count N_9 --checkpoint notes",
        "not a count checkpoint",
    );
    assert_eq!(fs::read_to_string(here.join("notes")).unwrap(), "my notes");
    let (status, _, err) = run(here, "count N_200 --checkpoint nowhere/saved");
    assert!(status == 1 && err.contains("nowhere/saved"), "{err}");
}

#[test]
fn the_frozen_samples_are_read() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let parts = frozen("v1-count-parts.jsonl");
    fs::write(here.join("parts"), &parts).unwrap();
    assert_eq!(stdout(here, "merge parts"), N_40);
    fs::write(
        here.join("later"),
        parts.replace(r#""version":1"#, r#""version":3"#),
    )
    .unwrap();
    assert_refused(here, "merge later", "version 3");

    fs::write(here.join("saved"), frozen("v1-count-checkpoint.jsonl")).unwrap();
    assert_eq!(
        stdout(here, "count 24,97..119 --checkpoint saved"),
        "11625869285846\n"
    );
}

/// These frozen shards were cut by other moves than those of any release.
#[test]
fn shards_of_another_cut_are_refused() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let parts = frozen("v1-count-parts.jsonl");
    let (_, later_parts) = parts.split_once('\n').unwrap();
    fs::write(here.join("old"), later_parts).unwrap();
    stdout(here, "count N_40 --shard 1/3 --output new");
    assert_refused(here, "merge old new", "splits the count differently");
}

/// The cut into parts must stay as it is, so that a run can be finished with a later release.
#[test]
fn frozen_and_fresh_shards_merge() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    for (name, line) in [
        ("v1-count-half-done.jsonl", "count 22,111..131"),
        (
            "v2-count-self-conjugate.jsonl",
            "count N_77 --self-conjugate",
        ),
        ("v2-count-max-size.jsonl", "count N_31 --max-size 100"),
    ] {
        // Shard 1 is run afresh, and shard 2 goes on from its checkpoint if it has one.
        let text = frozen(name);
        let [_, second, third] = *Vec::from_iter(text.lines()) else {
            panic!("{name} has three shards");
        };
        let mut shards = stdout(here, &format!("{line} --shard 1/3"));
        if second.contains("count checkpoint") {
            fs::write(here.join("saved"), second).unwrap();
            shards += &stdout(here, &format!("{line} --shard 2/3 --checkpoint saved"));
        } else {
            shards += &format!("{second}\n");
        }
        fs::write(here.join("shards"), shards + third).unwrap();
        assert_eq!(stdout(here, "merge shards"), stdout(here, line), "{name}");
    }
}
