//! Text to tokens. Unicode, LaTeX and ASCII spellings of one sign become one token.

use super::{MAX_TEXT, ParseError};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(u64),
    Word(String),
    Open(char),
    Close,
    Comma,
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
    Other(char),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub place: Range<usize>,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// One character for each of the text's, so that places carry over.
fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '⟨' | '〈' | '\u{2329}' | '‹' | '«' => '<',
        '⟩' | '〉' | '\u{232a}' | '›' | '»' => '>',
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '、' => ',',
        'ℕ' => 'N',
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => ' ',
        '"' | '\'' | '“' | '”' | '‘' | '’' | '′' | '`' | '$' | '~' => ' ',
        _ => c,
    }
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token>, ParseError> {
    if text.len() > MAX_TEXT {
        return Err(ParseError::whole(format!(
            "over the size limit: the text is longer than {MAX_TEXT} bytes"
        )));
    }
    if let Some(place) = thousands_separator(text) {
        return Err(ParseError::at(
            &place,
            "ambiguous: this looks like a thousands separator; write numbers without one, and space all commas alike",
        ));
    }
    let mut scanner = Scanner {
        chars: text.chars().map(plain).collect(),
        at: 0,
        tokens: Vec::new(),
    };
    while scanner.at < scanner.chars.len() {
        let start = scanner.at;
        if let Some(kind) = scanner.next()? {
            scanner.tokens.push(Token {
                kind,
                place: start..scanner.at,
            });
        }
    }
    Ok(scanner.tokens)
}

/// A mark between groups of digits, as in `1{,}201` or `1'201`. A plain comma counts only where the
/// list's other commas are spaced, as in `1,201, 1,302`.
fn thousands_separator(text: &str) -> Option<Range<usize>> {
    let digits = |side: &mut dyn Iterator<Item = char>| {
        side.take(4).take_while(char::is_ascii_digit).count()
    };
    let groups = |&(at, mark): &(usize, &str)| {
        (1..=3).contains(&digits(&mut text[..at].chars().rev()))
            && digits(&mut text[at + mark.len()..].chars()) == 3
    };
    let tight = || {
        text.match_indices(',')
            .filter(|(at, _)| text[at + 1..].starts_with(|c: char| !c.is_whitespace()))
    };
    let is_mixed = text.trim_end().contains(", ") && tight().all(|comma| groups(&comma));
    // A thin space may part the numbers of a list that has no comma.
    let marks = ["{,}", "'", "’", "\\,", "\u{2009}", "\u{202f}"];
    let marks = &marks[..if text.replace("\\,", "").contains(',') {
        6
    } else {
        3
    }];
    let found = marks
        .iter()
        .find_map(|mark| text.match_indices(mark).find(groups));
    let (at, mark) = found.or_else(|| tight().next().filter(|_| is_mixed))?;
    let start = text[..at].chars().count();
    Some(start..start + mark.chars().count())
}

struct Scanner {
    chars: Vec<char>,
    at: usize,
    tokens: Vec<Token>,
}

impl Scanner {
    fn peek(&self, ahead: usize) -> char {
        self.chars.get(self.at + ahead).copied().unwrap_or('\n')
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = text.chars().enumerate().all(|(i, c)| self.peek(i) == c);
        self.at += if found { text.chars().count() } else { 0 };
        found
    }

    /// `keep` must reject the newline that stands for the end of the text.
    fn take(&mut self, keep: impl Fn(char) -> bool) -> String {
        let start = self.at;
        while keep(self.peek(0)) {
            self.at += 1;
        }
        self.chars[start..self.at].iter().collect()
    }

    fn next(&mut self) -> Result<Option<Kind>, ParseError> {
        let c = self.peek(0);
        if self.tokens.is_empty()
            && ["gap>", "sage:", ">>>"]
                .iter()
                .any(|prompt| self.eat(prompt))
        {
            return Ok(None);
        } else if c.is_ascii_digit() {
            return self.number().map(Some);
        } else if c.is_alphabetic() {
            return Ok(Some(Kind::Word(self.take(char::is_alphabetic))));
        } else if self.eat("->") || self.eat("-->") || self.eat("=>") {
            return Ok(Some(Kind::Arrow));
        } else if self.eat("..") || self.eat(". . .") {
            let short = self.take(|c| c == '.').is_empty() && self.chars[self.at - 2] == '.';
            return Ok(Some(Kind::Dots { short }));
        }
        for (digits, kind) in [(SUPERSCRIPTS, Kind::Power), (SUBSCRIPTS, Kind::Subscript)] {
            if digits.contains(c) {
                self.tokens.push(Token {
                    kind,
                    place: self.at..self.at + 1,
                });
                let written = self.take(|c| digits.contains(c));
                let values = written
                    .chars()
                    .filter_map(|c| digits.chars().position(|d| d == c));
                return Ok(Some(Kind::Number(values.fold(0, |n: u64, d| {
                    n.saturating_mul(10).saturating_add(d as u64)
                }))));
            }
        }
        self.at += 1;
        Ok(Some(match c {
            '(' | '[' | '{' | '<' => Kind::Open(c),
            ')' | ']' | '}' | '>' => Kind::Close,
            ',' | ';' => Kind::Comma,
            '…' | '⋯' => Kind::Dots { short: false },
            '∪' => Kind::Union,
            '→' | '⟶' | '⇒' | '➝' | '➔' => Kind::Arrow,
            '-' => {
                // LaTeX writes the dash of a range as `--`.
                self.eat("-");
                Kind::Dash
            }
            '^' => Kind::Power,
            '_' => Kind::Subscript,
            '=' | '≔' => Kind::Equals,
            ':' if self.eat("=") => Kind::Equals,
            '∖' => Kind::Without,
            '\\' => return Ok(self.latex()),
            '#' => {
                self.take(|c| c != '\n');
                return Ok(None);
            }
            _ if c.is_whitespace() || c == '∅' => return Ok(None),
            _ => Kind::Other(c),
        }))
    }

    fn number(&mut self) -> Result<Kind, ParseError> {
        let start = self.at;
        let digits = self.take(|c| c.is_ascii_digit());
        if matches!(self.peek(0), '.' | '/') && self.peek(1).is_ascii_digit() {
            self.at += 1;
            self.take(|c| c.is_ascii_digit());
            let written: String = self.chars[start..self.at].iter().take(30).collect();
            return Err(ParseError::at(
                &(start..self.at),
                format!("{written} is not a whole number"),
            ));
        }
        let place = start..self.at;
        let follows_number = self
            .tokens
            .iter()
            .rev()
            .take(2)
            .any(|token| matches!(token.kind, Kind::Number(_)));
        if digits.len() == 3 && digits.starts_with('0') && follows_number {
            let cause = format!(
                "ambiguous: {digits} looks like it follows a thousands separator; write numbers without one"
            );
            return Err(ParseError::at(&place, cause));
        }
        digits
            .parse()
            .map(Kind::Number)
            .map_err(|_| ParseError::at(&place, "over the size limit: this number passes 2^64"))
    }

    /// What follows a backslash.
    fn latex(&mut self) -> Option<Kind> {
        let mut recent = self
            .tokens
            .iter()
            .rev()
            .take(6)
            .take_while(|token| !matches!(token.kind, Kind::Without | Kind::Equals));
        let after_naturals = recent.any(|token| token.kind == Kind::Word("N".into()));
        let name = self.take(|c| c.is_ascii_alphabetic());
        match name.as_str() {
            // In `N \ {1,2}` and `N\{1,2}` the backslash is the set difference.
            "" if after_naturals && matches!(self.peek(0), ' ' | '{' | '[') => Some(Kind::Without),
            "" if matches!(self.peek(0), '{' | '}') => None,
            "" if ",;:! ()[]\\".contains(self.peek(0)) => {
                self.at += 1;
                None
            }
            "" => Some(Kind::Other('\\')),
            "langle" => Some(Kind::Open('<')),
            "lbrace" => Some(Kind::Open('{')),
            "rangle" | "rbrace" => Some(Kind::Close),
            "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => Some(Kind::Dots { short: false }),
            "cup" => Some(Kind::Union),
            "to" | "rightarrow" | "longrightarrow" | "Rightarrow" => Some(Kind::Arrow),
            "setminus" | "smallsetminus" | "backslash" => Some(Kind::Without),
            "coloneqq" => Some(Kind::Equals),
            "N" | "NN" => Some(Kind::Word("N".into())),
            "lambda" | "mu" | "nu" => Some(Kind::Word("λ".into())),
            "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "quad"
            | "qquad" | "displaystyle" | "mathbb" | "mathbf" | "mathcal" | "mathrm" | "text"
            | "emptyset" | "varnothing" => None,
            _ => Some(Kind::Word(format!("\\{name}"))),
        }
    }
}
