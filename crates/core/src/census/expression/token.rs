//! The lexer of expressions.

use super::error::{ExpressionError, Source};
use super::{Number, Relation};
use crate::ErrorKind;
use crate::census::Column;
use crate::notation::quoted;
use num_bigint::BigInt;
use std::ops::Range;

/// The most tokens in a text. This bounds the work for one row, and the depth of a tree such as
/// that of `1+1+…+1`.
const MAX_TOKENS: usize = 1_000;

/// The most digits of a number. Parsing one takes quadratic time.
const MAX_DIGITS: usize = 1_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    /// In characters.
    pub place: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Number),
    Word(String),
    Sign(Sign),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
    Times,
    Over,
    Mod,
    Power,
    Relation(Relation),
    And,
    Or,
    Not,
    Is,
    Odd,
    Even,
    Comma,
    /// With the character that closes it.
    Open(char),
    Close(char),
    Dots,
    Arrow,
    /// The start of `N_n`.
    Ordinary,
    /// The `_` of `<a, b>_c`.
    Subscript,
}

/// Where one spelling starts another, the longer comes first.
const SIGNS: &[(&[&str], Sign)] = &[
    (&["->", "→", "\\to", "\\rightarrow"], Sign::Arrow),
    (
        &["...", "..", "…", "⋯", "\\dots", "\\ldots", "\\cdots"],
        Sign::Dots,
    ),
    (&["**", "^"], Sign::Power),
    (&["+"], Sign::Plus),
    (&["-", "−", "–"], Sign::Minus),
    (&["*", "·", "×", "\\cdot"], Sign::Times),
    (&["/"], Sign::Over),
    (&["%"], Sign::Mod),
    (&["<=", "≤"], Sign::Relation(Relation::AtMost)),
    (&[">=", "≥"], Sign::Relation(Relation::AtLeast)),
    (&["!=", "≠"], Sign::Relation(Relation::Unequal)),
    (&["==", "="], Sign::Relation(Relation::Equal)),
    (&["<", "⟨", "\\langle"], Sign::Relation(Relation::Less)),
    (&[">", "⟩", "\\rangle"], Sign::Relation(Relation::Greater)),
    (&["&"], Sign::And),
    (&["||"], Sign::Or),
    (&["!"], Sign::Not),
    (&[",", ";"], Sign::Comma),
    (&["("], Sign::Open(')')),
    (&["["], Sign::Open(']')),
    (&["{", "\\{"], Sign::Open('}')),
    (&[")"], Sign::Close(')')),
    (&["]"], Sign::Close(']')),
    (&["}", "\\}"], Sign::Close('}')),
    (&["N_"], Sign::Ordinary),
    (&["_"], Sign::Subscript),
];

pub const KEYWORDS: &[(&str, Sign)] = &[
    ("mod", Sign::Mod),
    ("and", Sign::And),
    ("or", Sign::Or),
    ("not", Sign::Not),
    ("is", Sign::Is),
    ("odd", Sign::Odd),
    ("even", Sign::Even),
];

pub fn tokens(text: &[char], source: Source) -> Result<Vec<Token>, ExpressionError> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    while let Some(&first) = text.get(start) {
        // LaTeX's dollar signs are ignored.
        if first.is_whitespace() || first == '$' {
            start += 1;
            continue;
        }
        let (kind, length) = next(&text[start..])
            .map_err(|(kind, cause)| source.error_at(kind, start..start + 1, cause))?;
        let place = start..start + length;
        start = place.end;
        if tokens.len() == MAX_TOKENS {
            let cause = format!("over the size limit of {MAX_TOKENS} numbers, names and signs");
            return Err(source.error_at(ErrorKind::SizeLimit, place, cause));
        }
        tokens.push(Token { kind, place });
    }
    Ok(tokens)
}

/// The token that starts `text`, and its length.
fn next(text: &[char]) -> Result<(Kind, usize), (ErrorKind, String)> {
    for (spellings, sign) in SIGNS {
        if let Some(length) = spellings.iter().find_map(|sign| prefix(text, sign)) {
            return Ok((Kind::Sign(*sign), length));
        }
    }
    if let Some(length) = prefix(text, "|M|") {
        return Ok((Kind::Word(Column::VoidSize.name().into()), length));
    }
    match text[0] {
        '0'..='9' => number(text),
        letter if letter.is_alphabetic() => Ok(word(text)),
        '²' | '³' => Err((ErrorKind::Syntax, "write a power with ^, as in n^2".into())),
        other => Err((
            ErrorKind::Syntax,
            format!("{} has no meaning here", quoted(&other.to_string())),
        )),
    }
}

/// The length of `wanted`, if `text` starts with it.
fn prefix(text: &[char], wanted: &str) -> Option<usize> {
    let length = wanted.chars().count();
    let start = text.get(..length)?;
    start.iter().copied().eq(wanted.chars()).then_some(length)
}

fn number(text: &[char]) -> Result<(Kind, usize), (ErrorKind, String)> {
    let digits = |text: &[char]| text.iter().take_while(|c| c.is_ascii_digit()).count();
    let whole = digits(text);
    let decimals = match text.get(whole) {
        Some('.') => digits(&text[whole + 1..]),
        _ => 0,
    };
    if whole + decimals > MAX_DIGITS {
        let cause = format!("a number may have at most {MAX_DIGITS} digits");
        return Err((ErrorKind::SizeLimit, cause));
    }
    let length = if decimals == 0 {
        whole
    } else {
        whole + 1 + decimals
    };
    let numerator: String = text[..length].iter().filter(|&&c| c != '.').collect();
    let numerator = numerator.parse().expect("these are digits");
    let value = Number::fraction(numerator, BigInt::from(10).pow(decimals as u32));
    let value = value.map_err(|why| (why.kind(), why.to_string()))?;
    Ok((Kind::Number(value), length))
}

fn is_in_word(c: &char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || *c == '_'
}

fn word(text: &[char]) -> (Kind, usize) {
    let mut names = Column::ALL.iter().map(|column| column.name());
    let spelled = names.find_map(|name| Some((name.to_owned(), loose_prefix(text, name)?)));
    let (word, mut length) = spelled.unwrap_or_else(|| {
        let length = text.iter().take_while(|c| is_in_word(c)).count();
        (text[..length].iter().collect(), length)
    });
    let lowercase = word.to_lowercase();
    if let Some((_, sign)) = KEYWORDS.iter().find(|(keyword, _)| *keyword == lowercase) {
        return (Kind::Sign(*sign), length);
    }
    // The paper writes P(S), t(S) and so on.
    length += prefix(&text[length..], "(S)").unwrap_or(0);
    (Kind::Word(word), length)
}

/// The length of a column's name at the start of `text`, as people spell it: in any case, with a
/// hyphen or a space for `_`, and with λ for `lambda`.
fn loose_prefix(text: &[char], name: &str) -> Option<usize> {
    let (skipped, name) = match name.strip_prefix("lambda") {
        Some(rest) if text[0] == 'λ' => (1, rest),
        _ => (0, name),
    };
    let length = skipped + name.len();
    let agrees = |(&written, wanted): (&char, char)| {
        written.to_lowercase().eq([wanted]) || wanted == '_' && matches!(written, '-' | ' ')
    };
    let is_spelled = text
        .get(skipped..length)?
        .iter()
        .zip(name.chars())
        .all(agrees);
    let goes_on = text.get(length).is_some_and(is_in_word);
    (is_spelled && !goes_on).then_some(length)
}
