//! The lexer. It never fails: invalid text becomes a `Bad` token, so one bad line of a file leaves
//! the others readable.

use super::ParseError;
use super::token::{Kind, Spacing, Token};
use std::ops::Range;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const PROMPTS: [&str; 5] = ["gap>", "brk>", "sage:", ">>>", "julia>"];
/// Continuation prompts, which start the later lines of one command.
const CONTINUATION_PROMPTS: [&str; 4] = ["> ", "....:", "...:", "... "];

/// What spreadsheets write in a cell that failed. It must not pass for a comment.
const FAILED_CELLS: [&str; 7] = [
    "#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!",
];

pub(super) const THOUSANDS: &str = "this looks like a thousands separator; \
    write numbers without one, and space all commas alike";

fn bad(error: ParseError) -> Kind {
    Kind::Bad(error.into())
}

/// The ASCII equivalent of a character, if it has one.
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

/// What follows a numbered label, such as the `In [3]:` of a notebook or the `o3 =` of Macaulay2.
fn after_label<'a>(text: &'a str, starts: &[&str], ends: &[&str]) -> Option<&'a str> {
    let rest = starts.iter().find_map(|start| text.strip_prefix(start))?;
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
    let is_numbered = rest.starts_with(|c: char| c.is_ascii_digit()) || after.starts_with(']');
    ends.iter()
        .find_map(|end| after.strip_prefix(end))
        .filter(|_| is_numbered)
}

/// What follows the prompt, if the text starts with one.
pub(super) fn after_prompt(text: &str) -> Option<&str> {
    let numbered = || after_label(text, &["In [", "In["], &["]:=", "]:"]);
    let of_macaulay2 = || after_label(text, &["i"], &[":"]).filter(|rest| !rest.starts_with('='));
    // After an error within an error, GAP numbers its prompt.
    let nested = || after_label(text, &["brk_"], &[">"]);
    let plain = PROMPTS.iter().find_map(|prompt| text.strip_prefix(prompt));
    plain
        .or_else(numbered)
        .or_else(of_macaulay2)
        .or_else(nested)
}

/// Whether the margin of a line marks it as the continuation of a command.
pub(super) fn is_continuation_prompt(margin: &str) -> bool {
    CONTINUATION_PROMPTS
        .iter()
        .any(|prompt| margin.trim_start().starts_with(prompt))
}

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    length: usize,
    rest: &'a str,
    /// The last few tokens of this line, latest first, for signs that depend on them.
    recent: [Option<Kind>; 2],
    after_naturals: bool,
    in_session: bool,
    /// The number of a superscript or subscript such as `²`. It is the next token, after the `^` or
    /// `_`.
    script: Option<Token>,
    /// Inside `⟦7, 10⟧`, the number of commas so far.
    interval_commas: Option<usize>,
    /// The place of the `i` in `h7, 9i`, which is what ⟨7, 9⟩ becomes when copied from a PDF.
    angle_closes_at: Option<usize>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::within(text, 0..text.len(), false)
    }

    /// Scans a part of `text`. `in_session` says whether the text is a session.
    pub fn within(text: &'a str, part: Range<usize>, in_session: bool) -> Self {
        Self {
            length: part.end,
            rest: &text[part],
            recent: [None, None],
            after_naturals: false,
            in_session,
            script: None,
            interval_commas: None,
            angle_closes_at: None,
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

    /// Passes over what a program prints around its output, and says whether there was any.
    fn eat_output_label(&mut self) -> bool {
        let is_type = after_label(self.rest, &["o"], &[": "])
            .is_some_and(|rest| rest.starts_with(char::is_uppercase));
        // Macaulay2 gives the type of each output, and rules off the lines of a long one.
        if is_type || self.in_session && self.rest.starts_with("-----") {
            self.skip_line();
            return true;
        }
        let rest = after_label(self.rest, &["Out["], &["]:", "]="])
            .or_else(|| after_label(self.rest, &["o"], &["="]));
        rest.map(|rest| self.rest = rest).is_some()
    }

    /// The 7 of NumPy's `np.int64(7)`.
    fn numpy_scalar(&mut self) -> Option<Kind> {
        let rest = after_label(self.rest, &["np.int", "np.uint"], &["("])?;
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = rest[..rest.len() - after.len()].parse().ok()?;
        self.rest = after.strip_prefix(')')?;
        Some(Kind::Number(number))
    }

    /// The `h` or the `i` of `h7, 9i`.
    fn copied_angle(&mut self) -> Option<Kind> {
        if self.angle_closes_at == Some(self.at()) {
            self.bump();
            return Some(Kind::Close('>'));
        }
        let inside = self
            .rest
            .strip_prefix('h')
            .filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))?;
        let rest = inside.trim_start_matches(|c: char| c.is_ascii_digit() || ", .…".contains(c));
        let has_comma = inside[..inside.len() - rest.len()].contains(',');
        rest.strip_prefix('i')
            .filter(|after| has_comma && !after.starts_with(char::is_alphabetic))?;
        self.angle_closes_at = Some(self.length - rest.len());
        self.bump();
        Some(Kind::Open('<'))
    }

    /// `⟦7, 10⟧` is read as `[7..10]`.
    fn interval_bracket(&mut self, opens: bool) -> Kind {
        match std::mem::replace(&mut self.interval_commas, opens.then_some(0)) {
            _ if opens => Kind::Open('['),
            Some(1) => Kind::Close(']'),
            _ => bad(ParseError::syntax(
                "an interval has two ends, as in ⟦7, 10⟧",
            )),
        }
    }

    /// The next token, or `None` for text that means nothing, such as a comment.
    fn token(&mut self, c: char, starts_line: bool) -> Option<Kind> {
        // After `Print` without a line break, GAP's prompt follows on the same line.
        let may_prompt = starts_line || self.in_session && self.rest.starts_with("gap> ");
        if let Some(rest) = may_prompt.then(|| after_prompt(self.rest)).flatten() {
            self.rest = rest;
            return Some(Kind::Prompt);
        }
        if starts_line
            && (self.eat_output_label() || self.in_session && self.eat_any(&CONTINUATION_PROMPTS))
        {
            return None;
        }
        if let Some(kind) = self.numpy_scalar().or_else(|| self.copied_angle()) {
            return Some(kind);
        }
        // NumPy's type of an array, and R's `c` before a list, say nothing of the numbers.
        if c == ',' && self.eat(", dtype=") {
            self.take(|c| c.is_ascii_alphanumeric() || c == '.');
            return None;
        }
        if self
            .rest
            .strip_prefix("c(")
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        {
            self.bump();
            return None;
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
            return Some(bad(ParseError::syntax(format!(
                "{cell} is a spreadsheet's error, not a number"
            ))));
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
            '<' if matches!(self.recent[0], Some(Kind::Word(_))) && self.eat("- ") => Kind::Equals,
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
            c @ ('⟦' | '⟧') => self.interval_bracket(c == '⟦'),
            ',' => match &mut self.interval_commas {
                Some(commas) => {
                    *commas += 1;
                    Kind::Dots { short: true }
                }
                None => Kind::Comma,
            },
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

    /// Consumes one of `marks` and the digits after it, but only if `wanted` accepts those digits.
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
        // pandas writes 7.0 in a column that has an empty cell.
        self.more_digits(&["."], |digits| digits == "0");
        if let Some(fraction) = self.more_digits(&[".", "/"], |digits| !digits.is_empty()) {
            let written: String = (digits + &fraction).chars().take(30).collect();
            return bad(ParseError::syntax(format!(
                "{written} is not a whole number"
            )));
        }
        if digits.len() <= 3
            && self
                .more_digits(&["{,}", "'"], |group| group.len() == 3)
                .is_some()
        {
            return bad(ParseError::ambiguous(THOUSANDS));
        }
        let follows_number = self
            .recent
            .iter()
            .any(|kind| matches!(kind, Some(Kind::Number(_))));
        if digits.len() == 3 && digits.starts_with('0') && follows_number {
            return bad(ParseError::ambiguous(format!(
                "{digits} looks like it follows a thousands separator; write numbers without one"
            )));
        }
        let too_large = |_| bad(ParseError::too_large("a number must be less than 2^64"));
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
            ("llbracket" | "rrbracket", _) => self.interval_bracket(name == "llbracket"),
            ("mathopen" | "mathclose", _) => return self.styled_sign(),
            ("vdash", _) => Kind::Other('⊢'),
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

    /// The bracket in `\mathopen{\langle}`.
    fn styled_sign(&mut self) -> Option<Kind> {
        if self.rest.starts_with("{\\math") || !self.eat("{") || self.eat("}") {
            return None;
        }
        let sign = self.sign();
        self.eat("}");
        sign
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
                self.interval_commas = None;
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
