//! Splitting a text into *records*. A record is one line, or several if a list continues over them.
//! A long list of lists is split between its members, so that it is never in memory at once.

use super::Window;
use super::members::{keeps_members, stands_beside};
use crate::notation::scanner::{Scanner, is_continuation_prompt};
use crate::notation::token::{Kind, Spacing, Token, span};
use crate::notation::{MAX_DEPTH, MAX_TEXT, ParseError};
use std::iter::Peekable;

/// A list of lists is cut at the first member after this many bytes.
const PIECE: usize = 1 << 16;

type Tokens<'a> = Peekable<Scanner<'a>>;

/// Which part of a line or list a record is. Each piece has brackets added so that they balance.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Piece {
    Whole,
    First,
    Later,
}

#[derive(Default)]
pub(super) struct Records {
    in_session: bool,
    is_script: bool,
    is_one_list: bool,
    /// The brackets that were open where the last record was cut, if it was.
    cut: Option<Vec<char>>,
}

impl Records {
    pub fn of_lines(start: &str) -> Self {
        Self {
            is_one_list: is_one_list(start),
            ..Self::default()
        }
    }

    pub fn of_session(has_prompts: bool) -> Self {
        Self {
            in_session: true,
            is_script: !has_prompts,
            ..Self::default()
        }
    }

    pub fn scanner<'a>(&self, text: &'a str, at: usize) -> Tokens<'a> {
        Scanner::within(text, at..text.len(), self.in_session).peekable()
    }

    /// The next record of this step. `at` moves past it.
    pub fn next(
        &mut self,
        window: Window,
        tokens: &mut Tokens,
        at: &mut usize,
    ) -> Result<Option<(Vec<Token>, Piece)>, ParseError> {
        let text = window.text;
        let start = tokens.peek().map_or(text.len(), |token| token.place.start);
        if window.reaches_end && start == text.len() {
            *at = start;
            return Ok(None);
        } else if *at >= window.until {
            return Ok(None);
        } else if !window.reaches_end && start + 2 * MAX_TEXT > text.len() {
            // Only blank lines and comments lie in between.
            *at += text[*at..start].rfind('\n').unwrap_or(0);
            return Ok(None);
        }

        let mut record = Record::default();
        let mut piece = if self.cut.is_some() {
            Piece::Later
        } else {
            Piece::Whole
        };
        for bracket in self.cut.take().unwrap_or_default() {
            record.push(added(Kind::Open(bracket), start));
        }
        let Some(first) = tokens.next() else {
            return Ok(None);
        };
        let is_command = self.is_script || first.kind == Kind::Prompt;
        record.push(first);
        while let Some(next) = tokens.peek().cloned() {
            if next.kind == Kind::Prompt
                || next.spacing == Spacing::Line
                    && !self.continues(text, &mut record, &next, tokens)
            {
                break;
            }
            if next.place.start - start > PIECE && !is_command && record.can_end_before(&next) {
                self.cut = Some(record.close());
                piece = if piece == Piece::Whole {
                    Piece::First
                } else {
                    piece
                };
                break;
            }
            if next.place.end - start > MAX_TEXT {
                return Err(ParseError::too_large(format!(
                    "one line or list is longer than {MAX_TEXT} bytes"
                )));
            }
            tokens.next();
            record.push(next);
        }
        *at = span(&record.tokens).end;
        Ok(Some((record.tokens, piece)))
    }

    /// Whether the line that `next` starts belongs to the record so far.
    fn continues(&self, text: &str, record: &mut Record, next: &Token, tokens: &Tokens) -> bool {
        let last = &record.tokens[record.tokens.len() - 1];
        let margin = text[last.place.end..next.place.start].rsplit('\n').next();
        let joins = |kind: &Kind| matches!(kind, Kind::Equals | Kind::Union | Kind::Without);
        match next.kind {
            _ if self.in_session && margin.is_some_and(is_continuation_prompt) => true,
            _ if self.is_one_list || joins(&last.kind) || joins(&next.kind) => true,
            _ if record.open.is_empty() => false,
            Kind::Comma | Kind::Close(_) => true,
            _ if matches!(last.kind, Kind::Comma | Kind::Open(_))
                || next.place.start < record.closes_at =>
            {
                true
            }
            // A line that only lacks its closing bracket must not swallow those after it.
            _ => {
                let mut near = tokens
                    .clone()
                    .take_while(|token| token.place.start - next.place.start < MAX_TEXT);
                match near.find(|token| token.nesting() != 0) {
                    Some(bracket) if bracket.nesting() < 0 => {
                        record.closes_at = bracket.place.end;
                        true
                    }
                    // NumPy prints the rows of an array without commas.
                    _ => last.nesting() < 0 && next.nesting() > 0,
                }
            }
        }
    }
}

/// A bracket that is not in the text.
fn added(kind: Kind, at: usize) -> Token {
    Token {
        kind,
        place: at..at,
        spacing: Spacing::None,
    }
}

#[derive(Default)]
struct Record {
    tokens: Vec<Token>,
    open: Vec<Bracket>,
    /// Whether the statement has a number or a sign outside all brackets.
    is_loose: bool,
    /// The end of the next bracket, where a look ahead has shown that it is a closing one.
    closes_at: usize,
}

struct Bracket {
    /// Its index among the tokens.
    index: usize,
    sign: char,
    /// Whether it holds the parts of one semigroup, rather than several semigroups.
    holds_one: bool,
}

impl Record {
    fn push(&mut self, token: Token) {
        let last = self.tokens.last();
        match token.kind {
            Kind::Open(sign) => {
                let is_call = last
                    .and_then(Token::word)
                    .is_some_and(|name| !keeps_members(name));
                let (index, holds_one) = (self.tokens.len(), is_call || sign == '<');
                self.open.push(Bracket {
                    index,
                    sign,
                    holds_one,
                });
            }
            Kind::Close(_) => drop(self.open.pop()),
            Kind::Equals | Kind::Colon if self.open.is_empty() => self.is_loose = false,
            Kind::Comma | Kind::Semicolon | Kind::Word(_) | Kind::Subscript | Kind::Other('.') => {}
            _ if last.is_some_and(|last| last.kind == Kind::Subscript) => {}
            _ => match self.open.last_mut() {
                Some(bracket) => bracket.holds_one = true,
                None => self.is_loose = true,
            },
        }
        self.tokens.push(token);
    }

    /// Whether one semigroup ends here, and `next` starts another.
    fn can_end_before(&self, next: &Token) -> bool {
        let is_between = match &self.tokens[..] {
            [.., close, separator] if matches!(separator.kind, Kind::Comma | Kind::Semicolon) => {
                close.nesting() < 0 && matches!(next.kind, Kind::Open(_) | Kind::Word(_))
            }
            before => stands_beside(before, next),
        };
        // GAP displays one semigroup as `[ [ 0 ], [ 3 ], [ 5, "->" ] ]`.
        let holds_runs = |bracket: &Bracket| {
            let kind = |ahead: usize| {
                self.tokens
                    .get(bracket.index + ahead)
                    .map(|token| &token.kind)
            };
            let zero = Some(&Kind::Number(0));
            kind(2) == zero && kind(3) == Some(&Kind::Close(']')) && kind(6) != zero
        };
        is_between
            && !self.is_loose
            && self.open.len() < MAX_DEPTH
            && !self
                .open
                .iter()
                .any(|bracket| bracket.holds_one || holds_runs(bracket))
    }

    /// Closes the brackets that are open, and returns them.
    fn close(&mut self) -> Vec<char> {
        let close = added(Kind::Close(']'), span(&self.tokens).end);
        self.tokens
            .extend(std::iter::repeat_n(close, self.open.len()));
        self.open.drain(..).map(|bracket| bracket.sign).collect()
    }
}

/// Whether a text without brackets is a column of numbers, or one rising list that was wrapped after
/// its commas. Words may stand before the first number.
fn is_one_list(text: &str) -> bool {
    let tokens =
        Scanner::new(text).skip_while(|token| token.number().is_none() && token.nesting() == 0);
    let (mut is_column, mut is_wrapped, mut is_spaced) = (true, true, false);
    let (mut last_number, mut commas_since, mut commas_by_line) = (None, 0, Vec::new());
    for token in tokens {
        match (&token.kind, last_number) {
            (Kind::Number(_), None) => commas_by_line.push(0),
            (&Kind::Number(n), Some(last)) => {
                is_wrapped &= n > last && commas_since == 1;
                is_column &= token.spacing == Spacing::Line && n > 1;
                is_spaced |= token.spacing == Spacing::Space;
                commas_by_line.extend((token.spacing == Spacing::Line).then_some(0));
            }
            (Kind::Comma, _) => commas_by_line
                .last_mut()
                .into_iter()
                .for_each(|commas| *commas += 1),
            _ => return false,
        }
        commas_since = if token.kind == Kind::Comma {
            commas_since + 1
        } else {
            0
        };
        last_number = token.number().or(last_number);
        if !is_column && !is_wrapped {
            return false;
        }
    }
    // A spreadsheet pads a short row with commas, so that all rows have as many.
    let is_padded = !is_spaced && commas_by_line.windows(2).all(|pair| pair[0] == pair[1]);
    // Rows may each end in a comma, but the last line of a wrapped list does not.
    last_number.is_some() && (is_column || !is_padded && commas_since == 0)
}
