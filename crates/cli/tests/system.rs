//! The command among signals, pipes, descriptors and file modes.

#![cfg(unix)]

mod common;

use common::*;
use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use tempfile::tempdir;

fn shell(folder: &Path, script: &str) -> String {
    let script = format!("antiatom() {{ \"$0\" \"$@\"; }}; {script}");
    let mut shell = Command::new("sh");
    shell.args(["-ec", &script, env!("CARGO_BIN_EXE_antiatom")]);
    let output = shell.current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{script}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn files(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.collect()
}

/// Starts endless work, and waits until it shows that it is under way.
fn start(folder: &Path, line: &str, is_ready: impl Fn() -> bool) -> Child {
    let mut command = command(folder, line);
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    while !is_ready() {
        assert!(child.try_wait().unwrap().is_none(), "{line} has ended");
        std::thread::sleep(Duration::from_millis(1));
    }
    child
}

/// Sends SIGTERM twice, as `timeout` does, and returns stderr.
fn terminate(child: Child) -> String {
    shell(Path::new("."), &format!("kill {0}; kill {0}", child.id()));
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(3), 0));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn sigterm_saves_the_checkpoint_prints_the_bounds_and_removes_drafts() {
    for options in ["", " --shard 1/2 --output part"] {
        let folder = tempdir().unwrap();
        let (here, saved) = (folder.path(), folder.path().join("saved"));
        let line = format!("count N_100 --checkpoint saved{options}");
        let child = start(here, &line, || saved.exists());
        fs::remove_file(&saved).unwrap();
        assert!(terminate(child).contains("interrupted; proven bounds"));
        assert_eq!(files(here), ["saved"]);
        assert_eq!(run(here, &format!("{line} --time-limit 0.01")).0, 3);
    }
}

#[test]
fn sigterm_removes_the_draft_of_rows() {
    for line in ["census --genus 42 -o rows", "table N_n --for n=200 -o rows"] {
        let folder = tempdir().unwrap();
        let here = folder.path();
        let child = start(here, line, || !files(here).is_empty());
        assert!(terminate(child).contains("interrupted"));
        assert!(files(here).is_empty());
    }
}

#[test]
fn a_checkpoint_that_can_no_longer_be_saved_costs_no_bounds() {
    let folder = tempdir().unwrap();
    let (here, disk) = (folder.path(), folder.path().join("disk"));
    fs::create_dir(&disk).unwrap();
    let line = "count N_100 --checkpoint disk/saved";
    let child = start(here, line, || disk.join("saved").exists());
    fs::rename(&disk, here.join("away")).unwrap();
    let message = terminate(child);
    assert!(message.contains("cannot save") && message.contains("proven bounds"));
}

#[test]
fn descriptors_and_pipes_are_written_and_never_replaced() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    shell(here, "ln -s /dev/stdout link; mkfifo pipe");
    for line in [
        "census --genus 3",
        "census --genus 3 --shard 1/2",
        "count N_9 --shard 1/2",
    ] {
        stdout(here, &format!("{line} --output file"));
        let rows = fs::read_to_string(here.join("file")).unwrap();
        for output in [
            "/dev/stdout >>log",
            "link >>log",
            "/dev/stderr 2>>log",
            "/dev/fd/3 3>>log",
        ] {
            let script = format!("echo old >log; antiatom {line} -o {output}; cat log");
            assert_eq!(shell(here, &script), format!("old\n{rows}"), "{script}");
        }
        assert_eq!(
            shell(here, &format!("antiatom {line} -o pipe & cat pipe")),
            rows
        );
    }
    let script = "antiatom count N_9 --checkpoint /dev/fd/3 3>>empty 2>log || cat log";
    assert!(shell(here, script).contains("not a regular file"));
}

#[test]
fn a_replaced_file_keeps_its_mode() {
    let folder = tempdir().unwrap();
    let (here, path) = (folder.path(), folder.path().join("file"));
    for line in [
        "census --genus 3 --output file",
        "count N_9 --checkpoint file",
    ] {
        for mode in [0o600, 0o664] {
            fs::write(&path, "").unwrap();
            fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
            stdout(here, line);
            let found = fs::metadata(&path).unwrap();
            assert!(found.len() > 0 && found.mode() & 0o777 == mode, "{line}");
        }
    }
}

#[test]
fn a_semigroup_can_come_from_stdin() {
    let here = Path::new(".");
    assert_eq!(shell(here, "echo 9..13 | antiatom count -"), "6\n");
    let listed = shell(
        here,
        "echo 5,3,8 | antiatom list - --json --generators-first",
    );
    assert_eq!(listed, "[3,5]\n[]\n");
    assert!(shell(here, "yes 3,5, | antiatom count - 2>&1 || true").contains("size limit"));
}

#[test]
fn an_output_of_billions_of_entries_is_refused() {
    for command in [
        "info --json",
        "export --format json",
        "export --format dimacs",
    ] {
        // `head` ends the output if it is not refused.
        let script = format!("antiatom {command} 152001..171001 2>&1 | head -c 200");
        assert!(shell(Path::new("."), &script).contains("at most 1000000000"));
    }
}

#[test]
fn sigterm_ends_a_list_and_says_that_it_is_not_complete() {
    let mut child = start(Path::new("."), "list N_60", || true);
    let mut out = child.stdout.take().unwrap();
    std::io::Read::read_exact(&mut out, &mut [0]).unwrap();
    let reader = std::thread::spawn(move || std::io::copy(&mut out, &mut std::io::sink()));
    assert!(terminate(child).contains("is not complete"));
    reader.join().unwrap().unwrap();
}
