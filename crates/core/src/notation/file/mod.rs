//! Finding the semigroups of a text: in links, JSON, a table, or lines.

mod decode;
mod json;
mod lines;
mod records;
mod table;
mod transcript;

pub use decode::{decode, decode_with};

use super::entry::{Content, Entry};
use super::{ParseError, Reader, link};

pub(super) fn entries(reader: Reader, text: &str) -> Result<Vec<Entry<'_>>, ParseError> {
    if let Some(links) = link::all_in(text) {
        let entry = |(line, address)| Entry::new(reader, line, address, Content::Link);
        Ok(links.into_iter().map(entry).collect())
    } else if json::holds_objects(text) {
        json::entries(reader, text)
    } else if let Some(table) = table::Table::find(reader, text)? {
        Ok(table.entries())
    } else {
        lines::entries(reader, text)
    }
}

/// Turns rising places in a text into line numbers, in one pass over it.
struct LineCounter<'a> {
    text: &'a str,
    at: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            text,
            at: 0,
            line: 1,
        }
    }

    fn line_at(&mut self, place: usize) -> usize {
        let passed = &self.text.as_bytes()[self.at..place.max(self.at)];
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
        self.at += passed.len();
        self.line
    }
}
