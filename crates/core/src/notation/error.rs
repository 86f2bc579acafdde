//! Why a text could not be read.

use crate::{Error, ErrorKind};
use std::{fmt, ops::Range};

/// Why a text could not be read. Its `Display` is one line with the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The category of the error.
    pub kind: ErrorKind,
    /// The cause, in words.
    pub cause: String,
    /// The offending characters (not bytes), counted from 0, unless the whole text is at fault.
    pub place: Option<Range<usize>>,
    /// Texts that may have been meant. For [`ErrorKind::Ambiguous`], the cause names them too.
    pub suggestions: Vec<String>,
    /// Whether the kind is [`ErrorKind::SeveralSemigroups`]. [`super::Reader::entries`] lists them.
    pub several: bool,
}

impl ParseError {
    pub(super) fn new(kind: ErrorKind, cause: impl fmt::Display) -> Self {
        let prefix = match kind {
            ErrorKind::Ambiguous | ErrorKind::AmbiguousNotation => "ambiguous: ",
            ErrorKind::SizeLimit => "over the size limit: ",
            _ => "",
        };
        Self {
            kind,
            cause: format!("{prefix}{cause}"),
            place: None,
            suggestions: Vec::new(),
            several: kind == ErrorKind::SeveralSemigroups,
        }
    }

    pub(super) fn syntax(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Syntax, cause)
    }

    pub(super) fn invalid(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(super) fn ambiguous(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Ambiguous, cause)
    }

    pub(super) fn too_large(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::SizeLimit, cause)
    }

    pub(super) fn not_a_number(place: &Range<usize>, text: &str) -> Self {
        Self::syntax(format!("{} is not a number", quoted(text))).at(place)
    }

    /// `place` is in bytes, until [`Self::in_characters`] converts it for the caller.
    pub(super) fn at(mut self, place: &Range<usize>) -> Self {
        self.place = Some(place.clone());
        self
    }

    pub(super) fn in_characters(mut self, text: &str) -> Self {
        let characters = |bytes: usize| text[..bytes].chars().count();
        self.place = self
            .place
            .map(|place| characters(place.start)..characters(place.end));
        self
    }

    /// The error of one part of a text, as an error of the whole. `part` is such as "in the link".
    /// The place and the suggestions are dropped, as they refer to that part alone.
    pub(super) fn within(self, part: &str) -> Self {
        let kind = match self.kind {
            ErrorKind::AmbiguousNotation => ErrorKind::Ambiguous,
            kind => kind,
        };
        Self {
            cause: format!("{part}, {}", self.cause),
            ..Self::new(kind, "")
        }
    }
}

/// The most characters of the user's text that a message repeats.
const MAX_QUOTED: usize = 40;

/// The user's text in quotation marks, shortened and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown: String = text.chars().take(MAX_QUOTED).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    format!("“{}”", shown.replace(char::is_control, " "))
}

impl From<Error> for ParseError {
    fn from(error: Error) -> Self {
        Self {
            cause: error.to_string(),
            ..Self::new(error.kind(), "")
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)?;
        match &self.place {
            Some(place) => write!(f, " (at character {})", place.start + 1),
            None => Ok(()),
        }
    }
}

impl std::error::Error for ParseError {}
