//! Scripts written against a released command keep working. `tests/frozen-commands.jsonl` holds what
//! each release answered. Add to it; never change a line.

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

/// Objects may gain keys. Nothing else may change.
fn keeps(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => then
            .iter()
            .all(|(key, value)| now.get(key).is_some_and(|now| keeps(now, value))),
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then))
        }
        _ => now == then,
    }
}

#[test]
fn released_commands_answer_as_they_did() {
    for line in include_str!("../../../tests/frozen-commands.jsonl").lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let arguments = frozen["arguments"].as_str().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_antiatom"));
        command
            .args(arguments.split(' '))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut child = command.stderr(Stdio::null()).spawn().unwrap();
        let input = frozen["stdin"].as_str().unwrap_or_default();
        child
            .stdin
            .take()
            .unwrap()
            .write_all(input.as_bytes())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();

        assert_eq!(
            output.status.code().unwrap(),
            frozen["status"],
            "{arguments}"
        );
        if frozen["json"].is_array() {
            let objects = text
                .lines()
                .map(|line| serde_json::from_str::<Value>(line).unwrap());
            assert!(
                keeps(&objects.collect(), &frozen["json"]),
                "{arguments}: {text}"
            );
        } else if let Some(part) = frozen["contains"].as_str() {
            assert!(text.contains(part), "{arguments}: {text}");
        } else {
            assert_eq!(text, frozen["text"], "{arguments}");
        }
    }
}
