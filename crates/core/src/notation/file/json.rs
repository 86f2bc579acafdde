//! JSON objects: one a line, or a document with one or an array of them.

use super::LineCounter;
use crate::notation::entry::{Content, Entry};
use crate::notation::head::Head;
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
pub(super) fn holds_objects(text: &str) -> bool {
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

pub(super) fn entries(reader: Reader, text: &str) -> Result<Vec<Entry<'_>>, ParseError> {
    let document = text.trim_start_matches('\u{feff}').trim();
    let objects: Result<Vec<&RawValue>, _> = if document.starts_with('[') {
        serde_json::from_str(document)
    } else {
        serde_json::Deserializer::from_str(document)
            .into_iter()
            .collect()
    };
    match objects {
        Ok(objects) => {
            let mut lines = LineCounter::new(text);
            let start = |object: &str| object.as_ptr().addr() - text.as_ptr().addr();
            let objects = objects.into_iter().map(RawValue::get);
            Ok(objects
                .filter(|object| !is_shard_mark(object))
                .map(|object| entry(reader, lines.line_at(start(object)), object))
                .collect())
        }
        // In JSON Lines one bad line must not hide the rest.
        Err(_)
            if document
                .lines()
                .any(|line| line.starts_with('{') && line.trim_end().ends_with('}')) =>
        {
            let lines = (1..).zip(text.lines().map(str::trim));
            let lines = lines.filter(|(_, line)| is_data(line));
            Ok(lines
                .map(|(number, line)| entry(reader, number, line))
                .collect())
        }
        Err(error) => Err(ParseError::whole(format!(
            "this is not valid JSON: {error}"
        ))),
    }
}

/// The line that ends a shard of a census or a table.
fn is_shard_mark(object: &str) -> bool {
    object.starts_with(r#"{"antiatom_shard""#)
}

fn entry(reader: Reader, line: usize, object: &str) -> Entry<'_> {
    let refused = |cause| Entry::new(reader, line, object, Content::Refused(cause));
    let fields: BTreeMap<String, &RawValue> = match serde_json::from_str(object) {
        Ok(fields) => fields,
        Err(_) => return refused("this is not a whole JSON object".into()),
    };
    let keys: Vec<&str> = fields.keys().map(String::as_str).collect();
    let key = match super::table::choose(reader, &keys) {
        Ok(Some(index)) => keys[index],
        Ok(None) => return refused("this object has no key such as “generators” or “gaps”".into()),
        Err(error) => return refused(error.cause),
    };
    let value = fields[key].get();
    // Our own reports hold a selection too.
    if let Some(selection) = fields.get("selection").filter(|_| key == "generators") {
        let address = format!("#g={value}&x={}", selection.get());
        return Entry::new(reader, line, address, Content::Link);
    }
    let text = serde_json::from_str(value).unwrap_or_else(|_| value.to_owned());
    Entry::cell(reader, line, text, Some(Arc::new(Head::of_column(key))))
}
