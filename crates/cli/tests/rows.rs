//! `table`, and the shards of `census` and `table` with `merge`, as a user runs them.

mod common;

use common::*;
use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;
use tempfile::tempdir;

fn visible_files(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| !name.starts_with('.')).collect()
}

#[test]
fn a_table_in_each_format() {
    let table = |options| {
        let line = format!("table <n,n+2> --for n=3..4 --columns generators,F,count {options}");
        stdout(Path::new("."), line.trim_end())
    };
    let note =
        "no semigroup: the generators share the factor 2, so they leave infinitely many gaps";
    assert_eq!(
        table(""),
        format!("n,generators,frobenius,count,note\n3,\"<3,5>\",7,1,\n4,,,,\"{note}\"\n")
    );
    assert_eq!(
        table("--json"),
        format!(
            "{{\"n\":3,\"generators\":[3,5],\"frobenius\":7,\"count\":\"1\",\"note\":null}}\n\
             {{\"n\":4,\"generators\":null,\"frobenius\":null,\"count\":null,\"note\":\"{note}\"}}\n"
        )
    );
    assert!(table("--format latex").contains("$3$ & $\\langle 3, 5 \\rangle$ & $7$ & $1$ \\\\\n"));
    assert_eq!(
        stdout(Path::new("."), "table N_n --for n=3..5 --format bfile"),
        "3 3\n4 6\n5 10\n"
    );
}

#[test]
fn a_table_is_the_same_on_any_threads() {
    let line = "table <m,m+k,m+2k+1> --for m=2..100 --for k=1..100 --columns count,diff(genus)";
    let on = |threads| stdout(Path::new("."), &format!("{line} --threads {threads}"));
    let whole = on(1);
    assert_eq!(whole.lines().count(), 1 + 9900);
    assert!(whole.contains("\n2,100,") && whole == on(5));
}

#[test]
fn a_row_past_the_time_limit_is_marked_and_the_rest_go_on() {
    let folder = tempdir().unwrap();
    let line = "table N_n --for n=400,5 --columns count --time-limit 0.2";
    let (status, out, err) = run(folder.path(), line);
    assert!(out.contains("\n400,,stopped at the time limit; count is between "));
    assert!(out.ends_with("\n5,10,\n"), "{out}");
    assert!(status == 3 && err.contains("1 row met a limit"), "{err}");

    run(folder.path(), &format!("{line} --shard 1/1 --output part"));
    assert_eq!(run(folder.path(), "merge part").0, 3);
}

#[test]
fn bad_tables_and_filters_are_refused() {
    for (line, cause) in [
        ("table N_n", "--for"),
        ("table N_n --for n=1 --file -", "cannot be used with"),
        (
            "table N_n --for n=1..3 --summary --filter 1/(n-2)>0",
            "divides by zero",
        ),
        ("census --genus 9..3", "smaller end first"),
        ("census --genus 1..x", "a range such as 1..20"),
        ("census --genus 43", "with a multiplicity"),
        ("census --genus 5 --guess", "group the rows"),
        ("census --genus 5 --format bfile", "is a sequence"),
        ("census --genus 5 --group-by tpye", "“type”"),
        ("table N_n --for n=1..9 --guess --columns F,g", "one column"),
        ("table N_n --for n=1..9 --guess --shard 1/2", "all the rows"),
        ("table N_n --for n=1..2000000", "1000000 rows"),
        ("table N_n --for n=1..9 --filter cont>2", "“count”"),
        ("table N_n --for n=1..9 --columns F,ratio(", "character 9"),
        ("table N_n --for n=1..9 --shard 1/2 --format latex", "CSV"),
        (
            "table N_n --for n=1..9 --shard 1/2 --columns diff(F)",
            "row above",
        ),
        (
            "census --genus 4 --summary --filter F/kappa>1",
            "divides by zero at ⟨",
        ),
    ] {
        assert_refused(Path::new("."), line, cause);
    }
}

const PROBLEMS: [(&str, &str); 6] = [
    ("census.csv", "census --genus 6 --filter type>2"),
    ("census.jsonl", "census --frobenius 7 --lambda --json"),
    ("summary.txt", "census --genus 9 --summary --filter count<5"),
    ("summary.json", "census --frobenius 1 --summary --json"),
    ("table.csv", "table <n,n+k,n+4> --for n=3..6 --for k=1..2"),
    (
        "table.jsonl",
        "table N_n --for n=9,2..5 --columns 2^{F} --json",
    ),
];

const GROUPS: &str =
    "census --genus 1..7 --group-by type,arf --columns rows,mean(count/m),min(F),argmax(count)";

#[test]
fn the_frozen_shards_of_version_2_merge() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen-shards");
    let merged = stdout(&folder, "merge v2-2-groups.jsonl v2-1-groups.jsonl");
    assert_eq!(merged, stdout(&folder, GROUPS));
}

#[test]
fn merged_shards_are_the_whole() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    let larger = [
        "census --frobenius 27 --filter count>2",
        "census --genus 17 --summary",
        "census --genus 9..12 --multiplicity 3..5 --columns {F+1},cores",
        "census --genus 1..20 --multiplicity 3 --group-by genus --guess",
        "table N_n --for n=1..9 --group-by n%2 --columns diff(sum(count)) --format latex",
        GROUPS,
    ];
    for problem in PROBLEMS.map(|(_, problem)| problem).iter().chain(&larger) {
        for i in 0..3 {
            let line = format!("{problem} --shard {i}/3 --threads {} --output p{i}", i + 1);
            assert_eq!(stdout(folder, &line), "");
        }
        let whole = stdout(folder, problem);
        assert_eq!(stdout(folder, "merge p2 p0 p1"), whole, "{problem}");
        stdout(folder, "merge p0 p1 p2 --output merged");
        stdout(folder, &format!("{problem} --output whole"));
        for name in ["merged", "whole"] {
            assert_eq!(fs::read_to_string(folder.join(name)).unwrap(), whole);
        }
    }
}

/// These files are never rewritten: shards that a release wrote must merge in every later one.
#[test]
fn the_frozen_shards_of_version_1_merge() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen-shards");
    for (name, problem) in PROBLEMS {
        let merged = stdout(&folder, &format!("merge v1-1-{name} v1-2-{name}"));
        assert_eq!(merged, stdout(&folder, problem), "{name}");
    }
}

#[test]
fn shards_that_went_through_windows_merge() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    let problems = PROBLEMS.map(|(_, problem)| problem);
    for problem in problems.iter().chain(&["count N_12"]) {
        for i in 1..=2 {
            stdout(folder, &format!("{problem} --shard {i}/2 --output p{i}"));
        }
        let text = fs::read_to_string(folder.join("p1")).unwrap();
        let saved = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
        fs::write(folder.join("p1"), &saved).unwrap();
        let whole = stdout(folder, problem);
        assert_eq!(stdout(folder, "merge p1 p2"), whole, "{problem}");

        let wide: Vec<_> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
        fs::write(folder.join("p1"), wide).unwrap();
        if problem.starts_with("count") {
            assert_eq!(stdout(folder, "merge p1 p2"), whole);
        } else {
            assert_refused(folder, "merge p1 p2", "p1 cannot be read: it is UTF-16");
        }
    }
    stdout(folder, "census --genus 4 --shard 2/2 --output rows");
    assert_refused(folder, "merge p1 rows", "rows is a shard of a census");
}

#[test]
fn a_missing_doubled_cut_or_foreign_shard_is_refused_by_name() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    for (name, options) in [
        ("a", "--genus 4 --shard 1/3"),
        ("b", "--genus 4 --shard 2/3"),
        ("c", "--genus 4 --shard 3/3"),
        ("zero", "--genus 4 --shard 0/3"),
        ("fourths", "--genus 4 --shard 3/4"),
        ("other", "--genus 5 --shard 3/3"),
        ("filtered", "--genus 4 --shard 3/3 --filter t>0"),
        ("json", "--genus 4 --shard 3/3 --json"),
    ] {
        stdout(folder, &format!("census {options} --output {name}"));
    }
    assert_refused(folder, "merge a c", "shard 2/3 is missing");
    assert_refused(folder, "merge b", "shards 1, 3 of 3 are missing");
    assert_refused(folder, "merge a b c zero", "given twice: c and zero");
    assert_refused(folder, "merge a b lost", "lost cannot be read");
    for foreign in ["fourths", "other", "filtered", "json"] {
        let cause = format!("{foreign} is not from the same run as a");
        assert_refused(folder, &format!("merge a b {foreign}"), &cause);
    }

    let whole = fs::read_to_string(folder.join("c")).unwrap();
    let lines: Vec<_> = whole.split_inclusive('\n').collect();
    let mut damaged = vec![
        whole.replace(r#""shard":3"#, r#""shard":4"#),
        stdout(folder, "census --genus 4 --shard 3/3"),
        [lines[0], lines[2], lines[3]].concat(),
        whole.replacen("true", "false", 1),
        whole.replace("\"antiatom_shard\":1", "\"antiatom_shard\":2"),
        whole.replace("\"of\":3", "\"of\":0"),
        whole.repeat(2),
    ];
    let cuts = (0..whole.len() - 1).rev().step_by(7);
    damaged.extend(cuts.map(|length| whole[..length].to_owned()));
    for text in damaged {
        fs::write(folder.join("damaged"), text).unwrap();
        assert_refused(folder, "merge a b damaged --output merged", "damaged ");
    }
    assert!(!folder.join("merged").exists());
}

#[test]
fn a_killed_or_failed_run_leaves_no_file() {
    for problem in ["census --genus 40", "table N_n --for n=1..400"] {
        let folder = tempdir().unwrap();
        let line = format!("{problem} --threads 1 --shard 1/2 --output part1");
        let mut started = command(folder.path(), &line);
        let mut child = started.stdout(Stdio::null()).spawn().unwrap();
        let has_rows = |draft: fs::DirEntry| draft.metadata().unwrap().len() > 0;
        while !fs::read_dir(&folder).unwrap().flatten().any(has_rows) {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(10));
        }
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(visible_files(folder.path()), [""; 0]);
    }

    let folder = tempdir().unwrap();
    let line = "census --genus 4 --filter F/kappa>1 --output part";
    assert_refused(folder.path(), line, "divides by zero");
    for place in ["nowhere/part", ".", "new/"] {
        let line = format!("census --genus 4 --output {place}");
        assert_eq!(run(folder.path(), &line).0, 1, "{place}");
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn many_threads_lose_no_row_to_the_memory_limit() {
    let on = |memory, threads| {
        let line = "table <a..a+12> --for a=3000..3015 --columns count";
        run(
            Path::new("."),
            &format!("{line} --memory {memory} --threads {threads}"),
        )
    };
    let enough = on(64, 1);
    assert_eq!((enough.0, &enough), (0, &on(64, 16)));
    // With too little, the same rows are marked, with the same bounds.
    let short = on(4, 1);
    assert_eq!((short.0, &short), (3, &on(4, 40)));
}

#[test]
fn a_bfile_with_a_gap_is_written_with_a_warning() {
    let line = "table N_n --for n=1..5 --filter n!=3 --format bfile";
    let (status, out, err) = run(Path::new("."), line);
    assert_eq!((status, out.as_str()), (0, "1 1\n2 2\n4 6\n5 10\n"));
    assert!(err.contains("skips 3"), "{err}");
}

#[test]
fn a_census_takes_ranges_columns_groups_and_formats() {
    let census = |options| stdout(Path::new("."), &format!("census {options}"));
    assert_eq!(
        census("--genus 40 --multiplicity 4 --group-by count"),
        "count,rows,note\n1,13,\n2,98,\n4,42,\n"
    );
    assert_eq!(
        census("--genus 3..5 --group-by genus --format bfile"),
        "3 4\n4 7\n5 12\n"
    );
    assert_eq!(
        census("--frobenius 4 --group-by F --columns rows,max(count),argmax(count) --json"),
        "{\"frobenius\":4,\"rows\":2,\"max(count)\":\"6\",\"argmax(count)\":[5,6,7,8,9],\"note\":null}\n"
    );
    assert_eq!(
        census("--frobenius 1..2 --columns generators,cores"),
        "generators,cores,note\n\"<2,3>\",2,\n\"<3,4,5>\",4,\n"
    );
    assert!(census("--genus 1 --time-limit 600").contains(",note\n"));
}

#[test]
fn a_file_has_a_row_for_each_entry_even_a_bad_one() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("list"), "5,7\n4,6\nN_4\n").unwrap();
    let (status, out, err) = run(folder, "table --file list --columns count");
    assert!(
        out.starts_with("count,note\n1,\n,\"no semigroup: line 2: ") && out.ends_with("\n6,\n"),
        "{out}"
    );
    assert!(status == 2 && err.contains("line 2"), "{err}");

    for (shard, text) in [(1, "5,7\n3,4\n"), (2, "5,7\n3,5\n")] {
        fs::write(folder.join("list"), text).unwrap();
        stdout(
            folder,
            &format!("table --file list --shard {shard}/2 --output p{shard}"),
        );
    }
    assert_refused(folder, "merge p1 p2", "not from the same run");
}

#[test]
fn a_group_with_a_stopped_row_is_marked_across_shards() {
    let folder = tempdir().unwrap();
    let line = "table N_n --for n=400,5,6 --group-by n%2 --columns max(count) --time-limit 0.2";
    for i in 1..=2 {
        run(
            folder.path(),
            &format!("{line} --shard {i}/2 --output p{i}"),
        );
    }
    for line in [line, "merge p1 p2"] {
        let (status, out, _) = run(folder.path(), line);
        assert_eq!(
            (status, out.as_str()),
            (
                3,
                "n%2,max(count),note\n0,,not exact: 1 row met a limit\n1,10,\n"
            )
        );
    }
}

#[test]
fn a_guess_is_called_one_and_has_its_evidence() {
    let line = "table <m,km+1..km+m-1> --for m=7 --for k=1..9 --guess";
    assert_eq!(
        stdout(Path::new("."), line),
        "m = 7: guess: count = 4k^2 + 18k - 2; for k = 1 to 9, it was fitted to 3 terms and 6 more agree\n"
    );
    let json = stdout(Path::new("."), &format!("{line} --json"));
    let guess: serde_json::Value = serde_json::from_str(&json).unwrap();
    let keys = ["m", "formula", "from", "period", "recurrence", "spare"];
    assert_eq!(
        serde_json::json!(keys.map(|key| &guess[key])),
        serde_json::json!([7, "4k^2 + 18k - 2", 1, 1, null, 6])
    );
    assert!(stdout(Path::new("."), "table N_n --for n=1..20 --guess").starts_with("no guess"));
}
