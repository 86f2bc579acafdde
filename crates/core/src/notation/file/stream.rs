//! Reading a file of any length through a window of a few megabytes.

use super::decode::{Decode, Decoder};
use super::{Finder, Found, Window};
use crate::ErrorKind;
use crate::notation::{Entry, MAX_TEXT, ParseError, Reader};
use std::io::Read;

/// The bytes that are read, and searched for semigroups, at a time.
const STEP: usize = 1 << 18;

/// The usual lookahead in bytes: the longest record, as much again to see where it ends, and the
/// step.
const LOOKAHEAD: usize = 2 * MAX_TEXT + 2 * STEP;

/// The largest lookahead, which is the limit on one row of a table, one JSON object or one comment.
const MAX_LOOKAHEAD: usize = 50_000_000;

pub(in crate::notation) struct Stream<R> {
    reader: Reader,
    source: R,
    decoder: Decoder,
    window: String,
    reaches_end: bool,
    finder: Option<Finder>,
    /// Found in the present window, which must not move until they are handed out.
    ready: std::vec::IntoIter<Found>,
    /// How the file ended, once it has.
    end: Option<Result<(), ParseError>>,
}

impl<R: Read> Stream<R> {
    pub fn new(reader: Reader, source: R, decode: Decode) -> Self {
        Self {
            reader,
            source,
            decoder: Decoder::new(decode),
            window: String::new(),
            reaches_end: false,
            finder: None,
            ready: Vec::new().into_iter(),
            end: None,
        }
    }

    /// Reads until the window has this length, or the file ends.
    fn fill(&mut self, length: usize) -> Result<(), ParseError> {
        while self.window.len() < length && !self.reaches_end {
            let mut bytes = Vec::with_capacity(STEP);
            let read = self
                .source
                .by_ref()
                .take(STEP as u64)
                .read_to_end(&mut bytes);
            self.reaches_end =
                read.map_err(|error| ParseError::new(ErrorKind::Unreadable, error))? < STEP;
            self.window += &self.decoder.decode(&bytes, self.reaches_end)?;
        }
        Ok(())
    }

    /// Takes one step, and says whether it was the last.
    fn step(&mut self, found: &mut Vec<Found>) -> Result<bool, ParseError> {
        if let Some(finder) = self.finder.as_mut().filter(|finder| finder.at > LOOKAHEAD) {
            finder.discard_read_text(&mut self.window);
        }
        let start = self.finder.as_ref().map_or(0, |finder| finder.at);
        let mut ahead = LOOKAHEAD;
        loop {
            self.fill(start + ahead)?;
            let window = Window {
                text: &self.window,
                until: start + STEP,
                reaches_end: self.reaches_end,
            };
            let finder = match &mut self.finder {
                Some(finder) => finder,
                none => none.insert(Finder::new(self.reader, window)?),
            };
            finder.step(window, found)?;
            if self.reaches_end && finder.at == self.window.len() {
                return finder.finish(&self.window, found).map(|()| true);
            } else if finder.at > start {
                return Ok(false);
            } else if ahead == MAX_LOOKAHEAD {
                return Err(ParseError::too_large(format!(
                    "one row, object or comment is longer than {MAX_LOOKAHEAD} bytes"
                )));
            }
            ahead = MAX_LOOKAHEAD.min(2 * ahead);
        }
    }
}

impl<R: Read> Iterator for Stream<R> {
    type Item = Result<Entry<'static>, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some((found, finder)) = self.ready.next().zip(self.finder.as_mut()) {
                return Some(Ok(finder.entry(&self.window, found).into_owned()));
            }
            if let Some(end) = &mut self.end {
                return std::mem::replace(end, Ok(())).err().map(Err);
            }
            let mut found = Vec::new();
            match self.step(&mut found) {
                Ok(is_last) => self.end = is_last.then_some(Ok(())),
                Err(error) => {
                    // The entries before the error are still valid, so they are emitted first.
                    if let Some(finder) = &mut self.finder {
                        let _ = finder.finish(&self.window, &mut found);
                    }
                    self.end = Some(Err(error));
                }
            }
            self.ready = found.into_iter();
        }
    }
}
