//! The command as a user runs it.

use serde_json::{Value, json};
use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_antiatom"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// (exit status, stdout, stderr).
fn run_on(arguments: &[&str], stdin: &[u8]) -> (i32, String, String) {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(stdin).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn run(line: &str) -> (i32, String, String) {
    run_on(&line.split(' ').collect::<Vec<_>>(), b"")
}

fn stdout(line: &str) -> String {
    let (status, out, err) = run(line);
    assert_eq!((status, err.as_str()), (0, ""), "{line}");
    out
}

fn parsed(line: &str) -> Value {
    serde_json::from_str(&stdout(line)).unwrap()
}

#[test]
fn info_reads_every_reference_input() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/reference/inputs.jsonl"
    );
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        let (status, out, err) = run_on(&["info", row["input"].as_str().unwrap(), "--json"], b"");
        if row.get("error").is_some() {
            assert_eq!(
                (status, out.as_str(), err.lines().count()),
                (2, "", 1),
                "{row}"
            );
        } else {
            let info: Value = serde_json::from_str(&out).unwrap();
            assert_eq!(
                (&info["generators"], &info["selection"]),
                (&row["generators"], &row["selection"])
            );
        }
    }
}

#[test]
fn another_reading_is_offered_until_as_settles_it() {
    let (status, out, err) = run("count 1,2,4,7");
    assert_eq!((status, out.as_str()), (0, "1\n"));
    assert!(
        err.contains("'gaps 1, 2, 4, 7'") && err.contains("⟨3, 5⟩"),
        "{err}"
    );
    let info: Value = serde_json::from_str(&run("info 1,2,4,7 --json").1).unwrap();
    assert_eq!(
        info["other_readings"],
        json!([{"text": "gaps 1, 2, 4, 7", "generators": [3, 5]}])
    );
    assert_eq!(
        parsed("info 1,2,4,7 --as gaps --json")["generators"],
        json!([3, 5])
    );
    assert_eq!(
        parsed("check 5,4,1 --as partition --json")["selection"],
        json!([2, 3, 4])
    );
    assert!(run("count {{5,7,9},{5,9,11,12}}").2.contains("--file"));
}

#[test]
fn what_was_left_out_is_said_even_to_a_script() {
    let (status, out, err) = run("count hooks {1,1,1,2,3,3,4,4,5,7,8,10}");
    assert_eq!((status, out.as_str()), (0, "10\n"));
    assert!(err.contains("Dropped the repeats of 1, 3, 4"), "{err}");
    assert!(
        run("info hooks {1,1,2} --json")
            .2
            .contains("Dropped the repeats of 1")
    );
    let session = "gap> s := NumericalSemigroup(3,5);; t := NumericalSemigroup([5..9]);; Holes(s);";
    let (status, out, err) = run_on(&["count", "--file", "-"], session.as_bytes());
    assert_eq!((status, out.as_str()), (0, "1\n6\n"));
    assert_eq!(err.matches("Skipped 1 command").count(), 1, "{err}");
}

#[test]
fn our_own_output_reads_back() {
    let census = stdout("census --genus 6");
    let counts = census
        .lines()
        .skip(1)
        .map(|row| row.rsplit(',').nth(6).unwrap());
    let counts = Vec::from_iter(counts).join("\n") + "\n";
    for file in [census, stdout("census --genus 6 --json")] {
        assert_eq!(
            run_on(&["count", "--file", "-"], file.as_bytes()),
            (0, counts.clone(), String::new())
        );
    }
    for format in ["svg", "tikz", "dot", "gap", "dimacs", "json"] {
        let file = stdout(&format!("export 5..9 --set 3 --format {format}"));
        let info: Value =
            serde_json::from_str(&run_on(&["info", "--file", "-", "--json"], file.as_bytes()).1)
                .unwrap();
        assert_eq!(
            (&info["generators"], &info["selection"]),
            (&json!([5, 6, 7, 8, 9]), &json!([3])),
            "{format}"
        );
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_gives_the_bounds_and_ends_the_file() {
    let mut child = start(&["count", "--file", "-"]);
    child
        .stdin
        .take()
        .unwrap()
        .write_all(b"5..9\nN_200\n6..11\n")
        .unwrap();
    // Once the first count is out, the command is ready for the signal.
    child
        .stdout
        .as_mut()
        .unwrap()
        .read_exact(&mut [0; 2])
        .unwrap();
    let kill = format!("kill -INT {}", child.id());
    assert!(
        Command::new("sh")
            .args(["-c", &kill])
            .status()
            .unwrap()
            .success()
    );
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), &output.stdout[..]),
        (Some(3), &b"NA\n"[..])
    );
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("interrupted; proven bounds"), "{message}");
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(stdout(&format!("completions {shell}")).contains("time-limit"));
    }
}

#[test]
fn info_and_check_explain_themselves() {
    let info = stdout("info 25 29 32 45");
    assert!(
        info.contains("{71, 142, 155}") && info.contains("Theorem 6.5 (4)      P(S) = 4."),
        "{info}"
    );
    assert!(stdout("info {0,200->}").contains("not found quickly"));
    assert!(stdout("check 25,29,32,45 --set 13,38").contains("no: "));
    assert!(stdout("check 5..9 --set 3").contains("P = 3              fails"));
    let check = parsed("check 5..9 --set 1,2 --index --json");
    assert_eq!(
        [
            &check["ideal"],
            &check["self_dual"],
            &check["associated"],
            &check["index"]
        ],
        [&json!(true), &json!(false), &json!(true), &json!("4")]
    );
}

#[test]
fn every_method_counts_and_lists_alike() {
    for method in ["engine", "plain", "recursive"] {
        assert_eq!(stdout(&format!("count 6..11 --method {method}")), "10\n");
        let mut lines: Vec<_> = stdout(&format!("list 5..9 --json --method {method}"))
            .lines()
            .map(String::from)
            .collect();
        lines.sort();
        assert_eq!(lines.join(" "), "[1,2,3] [1,2] [1,3] [1] [2] []");
    }
    assert_eq!(stdout("count 5..9 --with 1 --without 3"), "2\n");
    assert_eq!(stdout("list 5..9 --from 3 --limit 2"), "{1, 3}\n{1, 2}\n");
    assert_eq!(
        stdout("list 35..69 --random --seed 7 --limit 2")
            .lines()
            .nth(1),
        stdout("list 35..69 --random --seed 8").lines().next()
    );
}

#[test]
fn a_stopped_count_prints_bounds_and_no_number() {
    let (status, out, err) = run("count {0,200->} --time-limit 0.05");
    assert_eq!((status, out.as_str()), (3, ""));
    assert!(err.contains("proven bounds"), "{err}");
    let record: Value =
        serde_json::from_str(&run("count {0,200->} --time-limit 0.05 --json").1).unwrap();
    assert_eq!(
        (&record["count"], &record["exact"]),
        (&Value::Null, &json!(false))
    );
    assert_eq!(run("count {0,200->} --time-limit 0.05 --method plain").0, 3);
}

#[test]
fn files_as_people_save_them() {
    let text = "# café\r\n⟨5,6,7,8,9⟩ # six\r\n\r\n4,6\r\n6..11";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let marked = format!("\u{feff}{text}");
    let files = [
        text.into(),
        text.replace("\r\n", "\r").into_bytes(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        b"# caf\xe9\n5..9\n\n4,6\n6..11\n".into(),
    ];
    for file in files {
        let (status, out, err) = run_on(&["count", "--file", "-"], &file);
        assert_eq!((status, out.as_str()), (2, "6\nNA\n10\n"));
        assert!(
            err.starts_with("antiatom: line 4: the generators share") && err.lines().count() == 1,
            "{err}"
        );
    }
}

#[test]
fn a_failed_cell_is_no_comment() {
    let (status, out, err) = run_on(
        &["count", "--file", "-"],
        b"25,29,#REF!,45\n,,,\n#N/A,29\n3,5,,\n",
    );
    assert_eq!(
        (status, out.as_str(), err.lines().count()),
        (2, "NA\nNA\n1\n", 2),
        "{err}"
    );
}

#[test]
fn bad_input_is_one_line_and_status_2() {
    for (line, cause) in [
        ("count -2,3", "negative"),
        ("count 5..9 --threads 0", "--threads"),
        ("count --file no-such-file", "no-such-file"),
        ("check 5..9 --set 4", "4 is not in the void"),
        ("check 25,29,32,45 --set 13, 38", "takes one list"),
        ("list 5..9 --from 6", "less than P(S)"),
        ("export 5..9", "--format"),
        ("census --frobenius 64", "from 1 to 63"),
        ("census --genus 5 --filter colour=3", "“colour”"),
        ("census --genus 5 --shard 5/4", "i/n"),
    ] {
        let (status, out, err) = run(line);
        assert_eq!(
            (status, out.as_str(), err.lines().count()),
            (2, "", 1),
            "{line}: {err}"
        );
        assert!(err.contains(cause), "{line}: {err}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for arguments in [
        &["list", "{0,200->}"][..],
        &["census", "--genus", "40"],
        &["info", "{0,3000->}", "--json"],
    ] {
        let mut child = start(arguments);
        child
            .stdout
            .take()
            .unwrap()
            .read_exact(&mut [0; 100])
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn a_census_is_the_same_on_any_threads_and_shards() {
    let whole = stdout("census --frobenius 23 --threads 1");
    assert_eq!(whole.lines().count(), 1 + 4096);
    for threads in [2, 4, 7] {
        assert_eq!(
            stdout(&format!("census --frobenius 23 --threads {threads}")),
            whole
        );
    }
    let sorted = |texts: Vec<String>| {
        let mut rows: Vec<_> = texts
            .iter()
            .flat_map(|text| text.lines().skip(1).map(String::from))
            .collect();
        rows.sort();
        rows
    };
    for first in [0, 1] {
        let shards =
            (first..first + 3).map(|i| stdout(&format!("census --frobenius 23 --shard {i}/3")));
        assert_eq!(sorted(shards.collect()), sorted(vec![whole.clone()]));
    }
    let summary = parsed("census --frobenius 23 --summary --lambda --json");
    assert_eq!(
        (&summary["count_sum"], &summary["lambda_minimal"]),
        (&json!("4194304"), &json!(4096 - 19))
    );
}

#[test]
fn exports_open_with_their_link() {
    for format in ["svg", "tikz", "dot", "gap", "dimacs", "json"] {
        let text = stdout(&format!(
            "export 5..9 --format {format} --set 1,2 --base-url http://localhost/a/#old"
        ));
        assert!(
            text.lines()
                .next()
                .unwrap()
                .contains("http://localhost/a/#g=5-9&i=1,2"),
            "{text}"
        );
    }
}

#[test]
fn the_formula_has_one_model_for_each_set() {
    for (s, count) in [("5..9", 6), ("6..11", 10), ("8,13,22,27", 3), ("2,3", 1)] {
        let text = stdout(&format!("export {s} --format dimacs"));
        let numbers = |line: &str| {
            line.split(' ')
                .filter_map(|word| word.parse().ok())
                .collect::<Vec<i32>>()
        };
        let lines: Vec<_> = text
            .lines()
            .filter(|line| !line.starts_with('c'))
            .map(numbers)
            .collect();
        assert_eq!(lines[0][1] as usize, lines.len() - 1);
        let holds = |model: u32, &literal: &i32| {
            literal != 0 && (model >> (literal.abs() - 1) & 1 == 1) == (literal > 0)
        };
        let models = (0..1 << lines[0][0]).filter(|&model| {
            lines[1..]
                .iter()
                .all(|clause| clause.iter().any(|l| holds(model, l)))
        });
        assert_eq!(models.count(), count, "{s}");
    }
}
