//! JSON objects: one a line, or a document with one or an array of them.

use super::{Found, Window};
use crate::notation::entry::Content;
use crate::notation::error::quoted;
use crate::notation::head::Head;
use crate::notation::report::Report;
use crate::notation::scanner::is_wrapping;
use crate::notation::{ParseError, Reader};
use serde_json::value::RawValue;
use std::collections::BTreeMap;
use std::sync::Arc;

fn is_data(line: &str) -> bool {
    let is_comment = line.starts_with('#') || line.starts_with("//");
    !(line.is_empty() || is_comment || is_wrapping(line) || is_shard_mark(line))
}

/// Whether the data start as `{"key":` does, perhaps in an array.
fn holds_objects(text: &str) -> bool {
    let before = text
        .split_inclusive('\n')
        .take_while(|line| !is_data(line.trim()));
    let data = &text[before.map(str::len).sum()..];
    let start = data.trim_start_matches(|c: char| c.is_whitespace() || c == '[' || c == '\u{feff}');
    let key = start
        .strip_prefix('{')
        .and_then(|rest| rest.trim_start().strip_prefix('"'));
    let after_key = key.and_then(|key| key.split_once('"'));
    after_key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

pub(super) struct Json {
    reader: Reader,
    /// In JSON Lines one bad line must not hide the rest.
    is_one_a_line: bool,
    open_arrays: usize,
}

impl Json {
    pub fn find(reader: Reader, text: &str) -> Option<Self> {
        let is_object = |line: &str| line.starts_with('{') && line.trim_end().ends_with('}');
        holds_objects(text).then(|| Self {
            reader,
            is_one_a_line: text.trim_start_matches('\u{feff}').lines().any(is_object),
            open_arrays: 0,
        })
    }

    pub fn step(
        &mut self,
        window: Window,
        at: &mut usize,
        found: &mut Vec<Found>,
    ) -> Result<(), ParseError> {
        while let Some(first) = window.text[*at..]
            .chars()
            .next()
            .filter(|_| *at < window.until)
        {
            let rest = &window.text[*at..];
            let length = match first {
                '[' if self.open_arrays > 0 || holds_objects(rest) => {
                    self.open_arrays += 1;
                    1
                }
                ']' if self.open_arrays > 0 => {
                    self.open_arrays -= 1;
                    1
                }
                _ if first.is_whitespace() || first == ',' || first == '\u{feff}' => {
                    first.len_utf8()
                }
                _ => {
                    let end = if first == '{' {
                        self.object_end(rest)
                    } else {
                        rest.find('\n')
                    };
                    let Some(length) = end.or(window.reaches_end.then_some(rest.len())) else {
                        break;
                    };
                    let item = rest[..length].trim_end();
                    if is_data(item) {
                        if !self.is_one_a_line && (first != '{' || end.is_none()) {
                            return Err(invalid(&format!(
                                "{} is not a complete object",
                                quoted(item)
                            )));
                        }
                        found.push(entry(self.reader, *at, item));
                    }
                    length
                }
            };
            *at += length;
        }
        Ok(())
    }

    /// The length of the object that starts the text.
    fn object_end(&self, text: &str) -> Option<usize> {
        let mut depth = 0;
        for (index, byte, in_string) in bytes_and_strings(text) {
            match byte {
                b'\n' if self.is_one_a_line && text[index + 1..].starts_with('{') => {
                    return Some(index);
                }
                b'{' if !in_string => depth += 1,
                b'}' if !in_string && depth == 1 => return Some(index + 1),
                b'}' if !in_string => depth -= 1,
                _ => {}
            }
        }
        None
    }

    pub fn finish(&self) -> Result<(), ParseError> {
        match self.open_arrays {
            0 => Ok(()),
            _ => Err(invalid("its array is never closed")),
        }
    }
}

fn invalid(fault: &str) -> ParseError {
    ParseError::syntax(format!(
        "this is not valid JSON: {fault}; check that the file is complete"
    ))
}

/// Each byte with its index, and whether it lies in a string.
fn bytes_and_strings(text: &str) -> impl Iterator<Item = (usize, u8, bool)> {
    let (mut in_string, mut is_escaped) = (false, false);
    text.bytes().enumerate().map(move |(index, byte)| {
        in_string ^= byte == b'"' && !is_escaped;
        is_escaped = in_string && byte == b'\\' && !is_escaped;
        (index, byte, in_string)
    })
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. They become strings.
fn with_floats_quoted(object: &str) -> String {
    let (mut repaired, mut copied) = (String::new(), 0);
    for (index, byte, in_string) in bytes_and_strings(object) {
        if !in_string && index >= copied && matches!(byte, b'N' | b'I' | b'-') {
            let words = ["NaN", "Infinity", "-Infinity"];
            if let Some(word) = words
                .into_iter()
                .find(|word| object[index..].starts_with(word))
            {
                repaired.extend([&object[copied..index], "\"", word, "\""]);
                copied = index + word.len();
            }
        }
    }
    repaired + &object[copied..]
}

/// The line that ends a shard of a census or a table.
fn is_shard_mark(object: &str) -> bool {
    object.starts_with(r#"{"antiatom_shard""#)
}

fn entry(reader: Reader, at: usize, object: &str) -> Found {
    let refused = |error| Found::new(at, object, Content::Refused(error));
    let repaired = with_floats_quoted(object);
    let fields: BTreeMap<String, &RawValue> = match serde_json::from_str(&repaired) {
        Ok(fields) => fields,
        Err(_) => return refused(ParseError::syntax("this is not a complete JSON object")),
    };
    let keys: Vec<&str> = fields.keys().map(String::as_str).collect();
    let key = match super::table::choose(reader, &keys) {
        Ok(Some(index)) => keys[index],
        Ok(None) => {
            return refused(ParseError::invalid(
                "this object has no key such as “generators” or “gaps”",
            ));
        }
        Err(error) => return refused(error),
    };
    let value = fields[key].get();
    let text: String = serde_json::from_str(value).unwrap_or_else(|_| value.to_owned());
    let content = match fields.get("selection").filter(|_| key == "generators") {
        Some(selection) => Content::Report(Report {
            selection: selection.get().into(),
            link: fields
                .get("link")
                .and_then(|link| serde_json::from_str(link.get()).ok()),
        }),
        None => Content::of_cell(&text, Some(Arc::new(Head::of_column(key)))),
    };
    Found::new(at, text, content)
}
