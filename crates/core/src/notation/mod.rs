//! Reading semigroups and numerical sets as people and programs write them, and writing lists back.
//!
//! A plain list is generators, and a list that ends in an arrow is a numerical set. A word such as
//! `gaps`, `kunz` or `partition`, or a GAP, Sage or Python call, chooses another [`Notation`]. For
//! a set T that is not a semigroup, the [`Reading`] is S = A(T) with T ∖ S selected. No part of a
//! text is ignored silently: [`Reading::remarks`] reports what was, and [`Reading::other_readings`]
//! lists any other plausible meaning.

// Text becomes tokens, then a syntax tree, and then a reading.
mod scanner;
mod token;

mod syntax;
mod tree;

mod ambiguity;
mod build;
mod equation;
mod error;
mod head;
mod interpret;
mod list;
mod reading;
mod shape;
mod vocabulary;

// Texts that hold more than one statement.
mod entry;
mod file;
mod link;
mod report;

pub use crate::sets::{abridged, runs};
pub(crate) use build::build;
pub use entry::Entry;
pub use error::ParseError;
pub(crate) use error::quoted;
pub use file::decode;
pub use link::{Link, link};
pub use reading::{Notation, OtherReading, Reading};

use crate::ErrorKind;
use list::{List, Style};
use std::borrow::Cow;

/// The longest text that is read as one semigroup, in bytes.
pub const MAX_TEXT: usize = 2_000_000;

/// The most numbers that a text may stand for once its ranges are written out.
pub const MAX_NUMBERS: usize = 1_000_000;

/// How deep brackets and calls may be nested.
pub const MAX_DEPTH: usize = 32;

/// Reads any accepted notation.
///
/// ```
/// let reading = antiatom::notation::parse("{0,3,5,7→}")?;
/// assert_eq!(reading.semigroup.generators(), [5, 7, 8, 9, 11]);
/// assert_eq!(reading.selection.iter().collect::<Vec<_>>(), [3]);
/// # Ok::<(), antiatom::notation::ParseError>(())
/// ```
pub fn parse(text: &str) -> Result<Reading, ParseError> {
    Reader::new().read(text)
}

/// Reads any accepted notation, and keeps only the semigroup. For a numerical set T that is not a
/// semigroup, that is A(T). [`parse`] also returns T ∖ S, and any other plausible reading.
///
/// ```
/// let s: antiatom::Semigroup = "gaps 1, 2, 4".parse()?;
/// assert_eq!(s.to_string(), "⟨3, 5, 7⟩");
/// assert_eq!(s, s.to_string().parse()?);
/// # Ok::<(), antiatom::notation::ParseError>(())
/// ```
impl std::str::FromStr for crate::Semigroup {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(parse(text)?.semigroup)
    }
}

/// [`parse`], with the limit of [`Reader::max_work`].
pub fn parse_within(text: &str, max_work: u64) -> Result<Reading, ParseError> {
    Reader::new().max_work(max_work).read(text)
}

/// Reads a plain list with ranges, such as `13, 38` or `{1-4, 9}`. It may be empty.
pub fn parse_numbers(text: &str) -> Result<Vec<u64>, ParseError> {
    if text.len() > MAX_TEXT {
        return Err(too_long());
    }
    let tokens: Vec<_> = scanner::Scanner::new(text).collect();
    let list =
        syntax::parse(token::trimmed(&tokens)).and_then(|node| List::read(&node, Style::PLAIN));
    list.and_then(List::finite)
        .map_err(|error| error.in_characters(text))
}

fn too_long() -> ParseError {
    ParseError::too_large(format!("the text is longer than {MAX_TEXT} bytes"))
}

/// [`parse`] with options, and for texts that hold many semigroups.
///
/// ```
/// use antiatom::notation::{Notation, Reader};
///
/// let entries = Reader::new().bare(Notation::Gaps).entries("[[1, 2, 4], [1, 3]]")?;
/// assert_eq!(entries[1].read()?.semigroup.generators(), [2, 5]);
/// # Ok::<(), antiatom::notation::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    bare: Option<Notation>,
    max_work: u64,
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}

impl Reader {
    /// Reads as [`parse`] does.
    pub fn new() -> Self {
        Self {
            bare: None,
            max_work: u64::MAX,
        }
    }

    /// Sets the notation of a *bare* list, which is one that does not say what its numbers are. No
    /// other readings are then offered.
    pub fn bare(self, notation: Notation) -> Self {
        Self {
            bare: Some(notation),
            ..self
        }
    }

    /// Refuses S if F·e or F·t exceeds this, where e is the embedding dimension and t the type.
    /// Building S and judging a subset take time in proportion to these, so a caller that must stay
    /// responsive can bound both.
    pub fn max_work(self, max_work: u64) -> Self {
        Self { max_work, ..self }
    }

    /// Reads a text that gives one semigroup.
    pub fn read(self, text: &str) -> Result<Reading, ParseError> {
        if text.len() > MAX_TEXT {
            return Err(too_long());
        }
        match &self.entries(text)?[..] {
            [] if scanner::Scanner::new(text).next().is_some() => Err(ParseError::invalid(
                "no semigroup is given here; try generators such as 6, 9, 20",
            )),
            [] => Err(ParseError::invalid(
                "nothing was entered; try generators such as 6, 9, 20",
            )),
            [entry] => entry.read().map_err(|mut error| {
                // A cell or a link is parsed from a copy, so its place does not refer to `text`.
                let start = matches!(entry.source, Cow::Borrowed(_))
                    .then(|| text[..entry.place().start].chars().count());
                error.place = error
                    .place
                    .zip(start)
                    .map(|(place, start)| start + place.start..start + place.end);
                error
            }),
            entries => only_semigroup(entries),
        }
    }

    /// Finds the semigroups of a file: one a line, lists of lists, a table with a header, JSON
    /// objects, a session of GAP or Sage, or links. It fails only if the text as a whole is
    /// unusable. An error in one entry comes from [`Entry::read`].
    pub fn entries(self, text: &str) -> Result<Vec<Entry<'_>>, ParseError> {
        file::entries(self, text)
    }

    /// [`decode`] and [`Self::entries`] for a file of any length, in memory that does not grow with
    /// it. An error is about the file as a whole, and is the last item.
    ///
    /// ```
    /// let mut entries = antiatom::notation::Reader::new().stream(&b"3, 5\n4, 7\n"[..]);
    /// assert_eq!(entries.nth(1).unwrap()?.read()?.semigroup.generators(), [4, 7]);
    /// # Ok::<(), antiatom::notation::ParseError>(())
    /// ```
    pub fn stream(
        self,
        file: impl std::io::Read,
    ) -> impl Iterator<Item = Result<Entry<'static>, ParseError>> {
        self.stream_with(file, file::decode_named)
    }

    /// [`Self::stream`] with another decoder of the Encoding Standard, which is given the name of an
    /// encoding. A browser has one, so the page need not download the tables of ours.
    #[doc(hidden)]
    pub fn stream_with(
        self,
        file: impl std::io::Read,
        decode: file::Decode,
    ) -> impl Iterator<Item = Result<Entry<'static>, ParseError>> {
        file::Stream::new(self, file, decode)
    }
}

/// The reading of a text with several entries, if they all give the same semigroup.
fn only_semigroup(entries: &[Entry]) -> Result<Reading, ParseError> {
    /// Reading an entry builds its semigroup, so only this many are compared.
    const MAX_COMPARED: usize = 32;
    let several = |what: &str| {
        let cause = format!("this holds {what}; give one semigroup at a time");
        Err(ParseError::new(ErrorKind::SeveralSemigroups, cause))
    };
    let (mut first, mut refusal) = (None::<Reading>, None);
    for entry in entries.iter().take(MAX_COMPARED) {
        match (entry.read(), &first) {
            (Ok(reading), None) => first = Some(reading),
            (Ok(reading), Some(first)) if reading.agrees_with(first) => {}
            (Ok(_), _) if entries.len() == 2 => return several("2 semigroups"),
            (Ok(_), _) => return several("several semigroups"),
            (Err(error), _) => {
                refusal.get_or_insert_with(|| error.within(&format!("on line {}", entry.line())));
            }
        }
    }
    if entries.len() > MAX_COMPARED {
        return several(&format!("{} entries", entries.len()));
    }
    refusal.map_or_else(|| Ok(first.expect("an entry was read")), Err)
}
