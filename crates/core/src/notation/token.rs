//! Tokens, and operations on slices of them. The Unicode, LaTeX and ASCII spellings of a sign are
//! one token.

use super::ParseError;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(u64),
    Word(String),
    /// One of `( [ { <`.
    Open(char),
    /// One of `) ] } >`.
    Close(char),
    Comma,
    Semicolon,
    Colon,
    /// `..` alone, as in programs, is `short`.
    Dots {
        short: bool,
    },
    Arrow,
    Dash,
    Power,
    Subscript,
    Equals,
    Without,
    Union,
    Infinity,
    /// `gap>` or the like, at the start of a line.
    Prompt,
    Other(char),
    /// Text that is invalid wherever it stands.
    Bad(Box<ParseError>),
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spacing {
    None,
    Space,
    /// A tab or a quotation mark, as between the cells of a table.
    Cell,
    Line,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    /// In bytes.
    pub place: Range<usize>,
    pub spacing: Spacing,
}

impl Token {
    /// How the token changes the depth of brackets.
    pub fn nesting(&self) -> isize {
        match self.kind {
            Kind::Open(_) => 1,
            Kind::Close(_) => -1,
            _ => 0,
        }
    }

    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn number(&self) -> Option<u64> {
        match self.kind {
            Kind::Number(n) => Some(n),
            _ => None,
        }
    }
}

/// From the first token to the last.
pub(super) fn span(tokens: &[Token]) -> Range<usize> {
    let ends = tokens.first().zip(tokens.last());
    ends.map_or(0..0, |(first, last)| first.place.start..last.place.end)
}

/// The tokens outside all brackets, with their indices. The outermost brackets are among them.
pub(super) fn outermost(tokens: &[Token]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0;
    tokens.iter().enumerate().filter(move |(_, token)| {
        let before = depth;
        depth += token.nesting();
        before.min(depth) <= 0
    })
}

/// The parts between the outermost tokens that are a `separator`.
pub(super) fn split(tokens: &[Token], separator: impl Fn(&Kind) -> bool) -> Vec<&[Token]> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (index, _) in outermost(tokens).filter(|(_, token)| separator(&token.kind)) {
        parts.push(&tokens[start..index]);
        start = index + 1;
    }
    parts.push(&tokens[start..]);
    parts
}

/// What is inside the brackets, if one pair holds all the other tokens.
pub(super) fn bracketed(tokens: &[Token]) -> Option<&[Token]> {
    let [open, inside @ .., close] = tokens else {
        return None;
    };
    let is_pair = open.nesting() == 1 && close.nesting() == -1;
    (is_pair && outermost(tokens).nth(1)?.0 == tokens.len() - 1).then_some(inside)
}

/// Without the punctuation that ends a sentence or a command, or pads the row of a table.
pub(super) fn trimmed(mut tokens: &[Token]) -> &[Token] {
    while let [rest @ .., last] = tokens
        && matches!(last.kind, Kind::Comma | Kind::Semicolon | Kind::Other('.'))
    {
        tokens = rest;
    }
    while let [first, rest @ ..] = tokens
        && matches!(first.kind, Kind::Comma | Kind::Semicolon)
    {
        tokens = rest;
    }
    tokens
}
