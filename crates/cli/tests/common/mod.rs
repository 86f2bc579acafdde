//! Runs the command in a folder, as a user would.

#![allow(dead_code, reason = "not every test file uses every helper")]

use std::path::Path;
use std::process::Command;

pub fn command(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_antiatom"));
    command.current_dir(folder).args(line.split(' '));
    command
}

/// (exit status, stdout, stderr).
pub fn run(folder: &Path, line: &str) -> (i32, String, String) {
    let output = command(folder, line).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let status = output.status.code().unwrap();
    (status, text(output.stdout), text(output.stderr))
}

pub fn stdout(folder: &Path, line: &str) -> String {
    let (status, out, err) = run(folder, line);
    assert_eq!((status, err.as_str()), (0, ""), "{line}");
    out
}

pub fn assert_refused(folder: &Path, line: &str, cause: &str) {
    let (status, out, err) = run(folder, line);
    assert_eq!((status, out.as_str()), (2, ""), "{line}: {err}");
    assert!(err.contains(cause), "{line}: {err}");
}
