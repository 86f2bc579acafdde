//! The scanner that makes [`Token`]s. It never fails: what it cannot take becomes a `Bad` token, so
//! one bad line of a file leaves the others readable.

use super::token::{Kind, Spacing, Token};
use std::ops::Range;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const PROMPTS: [&str; 4] = ["gap>", "brk>", "sage:", ">>>"];
/// The prompts for the later lines of one command.
const FURTHER_PROMPTS: [&str; 3] = ["> ", "....:", "... "];

/// What spreadsheets write in a cell that failed. It must not pass for a comment.
const FAILED_CELLS: [&str; 7] = [
    "#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!",
];

pub(super) const THOUSANDS: &str = "ambiguous: this looks like a thousands separator; \
    write numbers without one, and space all commas alike";

/// The ASCII twin of a character, if it has one.
fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '⟨' | '〈' | '\u{2329}' | '‹' | '«' => '<',
        '⟩' | '〉' | '\u{232a}' | '›' | '»' => '>',
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '、' => ',',
        'ℕ' => 'N',
        '“' | '”' => '"',
        '‘' | '’' | '′' | '`' => '\'',
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '$' | '~' => ' ',
        _ => c,
    }
}

/// GAP breaks a long line anywhere, even in a number, and marks the break with a backslash.
fn past_line_breaks(mut text: &str) -> &str {
    while let Some(rest) = text.strip_prefix("\\\n").or(text.strip_prefix("\\\r\n")) {
        text = rest;
    }
    text
}

/// Whether the text starts with a line that only wraps the data: Markdown's fence, or Excel's `sep=;`.
pub(super) fn is_wrapping(text: &str) -> bool {
    let is_tag = |rest: &str| {
        rest.chars()
            .take_while(|c| !c.is_control())
            .all(|c| c.is_ascii_alphabetic())
    };
    text.strip_prefix("```").is_some_and(is_tag)
        || ["sep=,", "sep=;"].iter().any(|hint| text.starts_with(hint))
}

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    length: usize,
    rest: &'a str,
    /// The last few tokens of this line, latest first, for signs that depend on them.
    recent: [Option<Kind>; 2],
    after_naturals: bool,
    in_transcript: bool,
    /// The digits of a script such as `²`, which follow their sign as a token of their own.
    script: Option<Token>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::within(text, 0..text.len(), false)
    }

    /// Scans part of `text` again. `in_transcript` says whether a prompt came before it.
    pub fn within(text: &'a str, part: Range<usize>, in_transcript: bool) -> Self {
        Self {
            length: part.end,
            rest: &text[part],
            recent: [None, None],
            after_naturals: false,
            in_transcript,
            script: None,
        }
    }

    fn at(&self) -> usize {
        self.length - self.rest.len()
    }

    fn peek(&self) -> Option<char> {
        self.rest.chars().next().map(plain)
    }

    fn bump(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        if c != '\\' {
            self.rest = past_line_breaks(self.rest);
        }
        Some(plain(c))
    }

    fn eat(&mut self, text: &str) -> bool {
        let start = self.rest;
        let found = text.chars().all(|c| self.bump() == Some(c));
        if !found {
            self.rest = start;
        }
        found
    }

    fn eat_any(&mut self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.eat(text))
    }

    fn take(&mut self, keep: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while self.peek().is_some_and(&keep) {
            taken.extend(self.bump());
        }
        taken
    }

    /// A notebook's `In [3]:` or `Out[3]=`.
    fn eat_cell_label(&mut self, starts: &[&str]) -> bool {
        let start = self.rest;
        let found = self.eat_any(starts) && {
            self.take(|c| c.is_ascii_digit() || c == ' ');
            self.eat_any(&["]:=", "]:", "]="])
        };
        if !found {
            self.rest = start;
        }
        found
    }

    /// The next token, or `None` for text that means nothing, such as a comment.
    fn token(&mut self, c: char, starts_line: bool) -> Option<Kind> {
        if starts_line {
            if self.eat_any(&PROMPTS) || self.eat_cell_label(&["In [", "In["]) {
                self.in_transcript = true;
                return Some(Kind::Prompt);
            }
            if self.eat_cell_label(&["Out["])
                || self.in_transcript && self.eat_any(&FURTHER_PROMPTS)
            {
                return None;
            }
        }
        if c.is_ascii_digit() {
            return Some(self.number());
        }
        if c.is_alphabetic() {
            return Some(Kind::Word(self.take(char::is_alphabetic)));
        }
        for (digits, sign) in [(SUPERSCRIPTS, Kind::Power), (SUBSCRIPTS, Kind::Subscript)] {
            if digits.contains(c) {
                self.script_number(digits);
                return Some(sign);
            }
        }
        if c == '#' || c == '%' && starts_line {
            return self.comment();
        }
        self.sign()
    }

    fn comment(&mut self) -> Option<Kind> {
        if let Some(cell) = FAILED_CELLS.iter().find(|cell| self.eat(cell)) {
            return Some(Kind::Bad(format!(
                "{cell} is a spreadsheet's error, not a number"
            )));
        }
        self.skip_line();
        None
    }

    fn skip_line(&mut self) {
        let end = self.rest.find(|c| plain(c) == '\n');
        self.rest = &self.rest[end.unwrap_or(self.rest.len())..];
    }

    fn sign(&mut self) -> Option<Kind> {
        let after_infinity = self.recent[0] == Some(Kind::Infinity);
        Some(match self.bump()? {
            '-' if self.eat(">") || self.eat("->") => Kind::Arrow,
            '=' if self.eat(">") => Kind::Arrow,
            '<' if self.eat("=") => Kind::Other('≤'),
            '>' if matches!(self.recent[0], Some(Kind::Word(_))) && self.eat("=") => {
                Kind::Other('≥')
            }
            '.' if self.eat(" . .") => Kind::Dots { short: false },
            '.' if self.eat(".") => Kind::Dots {
                short: self.take(|c| c == '.').is_empty(),
            },
            // The French write the ray as [12, ∞[.
            '[' if after_infinity => Kind::Close(']'),
            c @ ('(' | '[' | '{' | '<') => Kind::Open(c),
            c @ (')' | ']' | '}' | '>') => Kind::Close(c),
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            '…' | '⋯' => Kind::Dots { short: false },
            '∪' => Kind::Union,
            '∞' => Kind::Infinity,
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
            ':' => Kind::Colon,
            '∖' => Kind::Without,
            '\\' => return self.latex(),
            c => Kind::Other(c),
        })
    }

    fn script_number(&mut self, digits: &str) {
        let start = self.at();
        let written = self.take(|c| digits.contains(c));
        let values = written
            .chars()
            .filter_map(|c| digits.chars().position(|d| d == c));
        let value = values.fold(0, |n: u64, d| n.saturating_mul(10).saturating_add(d as u64));
        self.script = Some(Token {
            kind: Kind::Number(value),
            place: start..self.at(),
            spacing: Spacing::None,
        });
    }

    /// One of `marks` and the digits after it, if there are such digits and they are `wanted`.
    fn more_digits(&mut self, marks: &[&str], wanted: fn(&str) -> bool) -> Option<String> {
        let start = self.rest;
        let mark = marks.iter().find(|mark| self.eat(mark))?;
        let digits = self.take(|c| c.is_ascii_digit());
        if !wanted(&digits) {
            self.rest = start;
            return None;
        }
        Some(format!("{mark}{digits}"))
    }

    fn number(&mut self) -> Kind {
        let digits = self.take(|c| c.is_ascii_digit());
        if let Some(fraction) = self.more_digits(&[".", "/"], |digits| !digits.is_empty()) {
            let written: String = (digits + &fraction).chars().take(30).collect();
            return Kind::Bad(format!("{written} is not a whole number"));
        }
        if digits.len() <= 3
            && self
                .more_digits(&["{,}", "'"], |group| group.len() == 3)
                .is_some()
        {
            return Kind::Bad(THOUSANDS.into());
        }
        let follows_number = self
            .recent
            .iter()
            .any(|kind| matches!(kind, Some(Kind::Number(_))));
        if digits.len() == 3 && digits.starts_with('0') && follows_number {
            return Kind::Bad(format!(
                "ambiguous: {digits} looks like it follows a thousands separator; write numbers without one"
            ));
        }
        let too_large = |_| Kind::Bad("over the size limit: this number passes 2^64".into());
        digits.parse().map_or_else(too_large, Kind::Number)
    }

    /// What follows a backslash.
    fn latex(&mut self) -> Option<Kind> {
        let name = self.take(|c| c.is_ascii_alphabetic());
        let after_angle = self.recent[0] == Some(Kind::Close('>'));
        Some(match (name.as_str(), self.peek()) {
            // In `N \ {1,2}` and `N\{1,2}` the backslash is the set difference.
            ("", Some(' ' | '{' | '[')) if self.after_naturals => Kind::Without,
            ("", Some(' ')) if after_angle && self.rest.trim_start().starts_with('{') => {
                Kind::Without
            }
            ("", Some('{' | '}')) => return None,
            ("", Some(c)) if ",;:! ()[]\\".contains(c) => {
                self.bump();
                return None;
            }
            ("", _) => Kind::Other('\\'),
            ("langle", _) => Kind::Open('<'),
            ("rangle", _) => Kind::Close('>'),
            ("lbrace", _) => Kind::Open('{'),
            ("rbrace", _) => Kind::Close('}'),
            ("dots" | "ldots" | "cdots" | "dotsc" | "dotsb", _) => Kind::Dots { short: false },
            ("cup", _) => Kind::Union,
            ("infty", _) => Kind::Infinity,
            ("to" | "rightarrow" | "longrightarrow" | "Rightarrow", _) => Kind::Arrow,
            ("setminus" | "smallsetminus" | "backslash", _) => Kind::Without,
            ("coloneqq", _) => Kind::Equals,
            ("colon", _) => Kind::Colon,
            ("mid", _) => Kind::Other('|'),
            ("in", _) => Kind::Other('∈'),
            ("le" | "leq" | "leqslant", _) => Kind::Other('≤'),
            ("ge" | "geq" | "geqslant", _) => Kind::Other('≥'),
            ("mod" | "bmod", _) => Kind::Word("mod".into()),
            ("N" | "NN", _) => Kind::Word("N".into()),
            ("lambda" | "mu" | "nu", _) => Kind::Word("λ".into()),
            ("Gamma" | "Lambda", _) => Kind::Word("Γ".into()),
            ("left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr", _)
            | ("quad" | "qquad" | "displaystyle", _) => return None,
            ("emptyset" | "varnothing", _) => Kind::Other('∅'),
            ("mathbb" | "mathbf" | "mathcal" | "mathrm" | "operatorname" | "text", _) => {
                return self.styled_word();
            }
            _ => Kind::Word(format!("\\{name}")),
        })
    }

    /// The braces of `\mathbb{N}` only say how far the style reaches.
    fn styled_word(&mut self) -> Option<Kind> {
        let start = self.rest;
        if self.eat("{") {
            let words = self.take(|c| c.is_alphabetic() || c == ' ');
            if !words.trim().is_empty() && self.eat("}") {
                return Some(Kind::Word(words.trim().into()));
            }
        }
        self.rest = start;
        None
    }

    fn remember(&mut self, kind: &Kind) {
        self.after_naturals = match kind {
            Kind::Word(word) => word == "N",
            Kind::Subscript | Kind::Number(0) | Kind::Open('{') | Kind::Close('}') => {
                self.after_naturals
            }
            _ => false,
        };
        self.recent = [Some(kind.clone()), self.recent[0].take()];
    }
}

impl Iterator for Scanner<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        if let Some(digits) = self.script.take() {
            return Some(digits);
        }
        let mut spacing = if self.at() == 0 {
            Spacing::Line
        } else {
            Spacing::None
        };
        loop {
            if spacing == Spacing::Line && is_wrapping(self.rest) {
                self.skip_line();
            }
            let (c, start) = (self.peek()?, self.at());
            let blank = match c {
                '\n' => Some(Spacing::Line),
                '\t' | '"' => Some(Spacing::Cell),
                _ => (c.is_whitespace() || c == '\'').then_some(Spacing::Space),
            };
            if let Some(blank) = blank {
                self.bump();
                spacing = spacing.max(blank);
                continue;
            }
            if spacing == Spacing::Line {
                self.recent = [None, None];
            }
            match self.token(c, spacing == Spacing::Line) {
                Some(kind) => {
                    self.remember(&kind);
                    let place = start..self.at();
                    return Some(Token {
                        kind,
                        place,
                        spacing,
                    });
                }
                None => spacing = spacing.max(Spacing::Space),
            }
        }
    }
}
