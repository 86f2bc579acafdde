//! Finding the semigroups of a text: in links, a session, JSON, a table, or lines.
//!
//! A [`Finder`] detects the format from the start of the text, and then reads it in steps. It is
//! given either the whole text, or a sliding window that `stream` moves along it.

mod command;
mod decode;
mod groups;
mod json;
mod lines;
mod members;
mod records;
mod session;
mod stream;
mod table;
mod text;

pub use decode::decode;
pub(super) use decode::{Decode, decode_named};
pub(super) use stream::Stream;

use super::entry::{Content, Entry};
use super::{ParseError, Reader, link};
use std::borrow::Cow;

pub(super) fn entries(reader: Reader, text: &str) -> Result<Vec<Entry<'_>>, ParseError> {
    let window = Window {
        text,
        until: text.len(),
        reaches_end: true,
    };
    let (mut finder, mut found) = (Finder::new(reader, window)?, Vec::new());
    finder.step(window, &mut found)?;
    finder.finish(text, &mut found)?;
    Ok(found
        .into_iter()
        .map(|found| finder.entry(text, found))
        .collect())
}

/// The part of a text that is in memory.
#[derive(Clone, Copy)]
struct Window<'a> {
    text: &'a str,
    /// One step reads what starts before this byte.
    until: usize,
    /// Whether the whole text ends where this part does.
    reaches_end: bool,
}

impl<'a> Window<'a> {
    /// Without a last line that the window cuts short.
    fn whole_lines(self) -> &'a str {
        match self.text.rfind('\n') {
            Some(last) if !self.reaches_end => &self.text[..=last],
            _ => self.text,
        }
    }
}

/// An [`Entry`] that does not borrow the window.
struct Found {
    /// Where it starts in the window.
    at: usize,
    /// Its own text, if it has one. Otherwise the places in `content` refer to the window.
    text: Option<String>,
    content: Content,
}

impl Found {
    fn new(at: usize, text: impl Into<String>, content: Content) -> Self {
        let text = Some(text.into());
        Self { at, text, content }
    }
}

enum Format {
    /// In an export, the lines without a link are its drawing. Elsewhere they are mistakes.
    Links {
        is_export: bool,
    },
    Json(json::Json),
    Table(table::Table),
    Text(Box<text::Text>),
}

struct Finder {
    reader: Reader,
    format: Format,
    /// How far the window has been read.
    at: usize,
    lines: LineCounter,
    /// Entries that were found while detecting the format.
    first: Vec<Found>,
}

impl Finder {
    fn new(reader: Reader, window: Window) -> Result<Self, ParseError> {
        let start = window.whole_lines();
        let (mut at, mut first) = (0, Vec::new());
        let format = if let Some(links) = link::all_in(start) {
            let lines = start.lines().filter(|line| !line.trim().is_empty());
            let is_export = links.len() < lines.count();
            let starts: Vec<usize> = lines_from(start, 0).map(|(at, _)| at).collect();
            let found =
                |(line, address): (usize, _)| Found::new(starts[line - 1], address, Content::Link);
            (at, first) = (start.len(), links.into_iter().map(found).collect());
            Format::Links { is_export }
        } else if let Some(session) = session::Session::find(start) {
            Format::Text(text::Text::of_session(session).into())
        } else if let Some(json) = json::Json::find(reader, start) {
            Format::Json(json)
        } else if let Some(table) = table::Table::find(reader, start)? {
            at = table.first_row;
            Format::Table(table)
        } else {
            Format::Text(text::Text::of_lines(start)?.into())
        };
        let lines = LineCounter { at: 0, line: 1 };
        Ok(Self {
            reader,
            format,
            at,
            lines,
            first,
        })
    }

    /// Reads the next part of the window. It stops before an item that the window cuts short, so it
    /// may make no progress.
    fn step(&mut self, window: Window, found: &mut Vec<Found>) -> Result<(), ParseError> {
        found.append(&mut self.first);
        match &mut self.format {
            Format::Links { is_export } => links(window, *is_export, &mut self.at, found),
            Format::Json(json) => json.step(window, &mut self.at, found)?,
            Format::Table(table) => table.step(window, &mut self.at, found),
            Format::Text(text) => text.step(window, &mut self.at, found)?,
        }
        Ok(())
    }

    /// Emits the entries that were held back in case later lines added to them.
    fn finish(&mut self, window: &str, found: &mut Vec<Found>) -> Result<(), ParseError> {
        match &mut self.format {
            Format::Json(json) => json.finish(),
            Format::Text(text) => text.finish(window, found),
            _ => Ok(()),
        }
    }

    /// Removes the start of the window, as far as nothing refers to it any more.
    fn discard_read_text(&mut self, window: &mut String) {
        let length = match &mut self.format {
            Format::Text(text) => text.discard_before(window, self.at),
            _ => self.at,
        };
        self.lines.line_at(window, length);
        self.lines.at = 0;
        self.at -= length;
        window.drain(..length);
    }

    fn entry<'a>(&mut self, window: &'a str, found: Found) -> Entry<'a> {
        let source = found.text.map_or(Cow::Borrowed(window), Cow::Owned);
        let line = self.lines.line_at(window, found.at);
        Entry::new(self.reader, line, source, found.content)
    }
}

/// Reads links, one a line, beyond the first window of a file.
fn links(window: Window, is_export: bool, at: &mut usize, found: &mut Vec<Found>) {
    for (start, line) in lines_from(window.text, *at) {
        if start >= window.until || !(window.reaches_end || is_export || line.ends_with('\n')) {
            break;
        }
        match link::all_in(line).as_deref() {
            Some([(_, address), ..]) => found.push(Found::new(start, *address, Content::Link)),
            _ if is_export || line.trim().is_empty() => {}
            _ => {
                let cause = "this is not a link, as the other lines of the file are";
                found.push(Found::new(
                    start,
                    line.trim(),
                    Content::Refused(ParseError::syntax(cause)),
                ));
            }
        }
        *at = start + line.len();
    }
}

/// The lines from this byte on, each with its start and its line break.
fn lines_from(text: &str, start: usize) -> impl Iterator<Item = (usize, &str)> {
    text[start..]
        .split_inclusive('\n')
        .scan(start, |next, line| {
            *next += line.len();
            Some((*next - line.len(), line))
        })
}

/// Turns places into line numbers, by counting from the place that was last asked for.
struct LineCounter {
    at: usize,
    line: usize,
}

impl LineCounter {
    fn line_at(&mut self, text: &str, place: usize) -> usize {
        let passed = &text.as_bytes()[self.at.min(place)..self.at.max(place)];
        let breaks = passed.iter().filter(|&&byte| byte == b'\n').count();
        if place < self.at {
            self.line -= breaks;
        } else {
            self.line += breaks;
        }
        self.at = place;
        self.line
    }
}
