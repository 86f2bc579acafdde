//! A cursor over the tokens of a text, which the parsers share.

use super::error::{ExpressionError, Source};
use super::token::{Kind, Sign, Token, tokens};
use crate::ErrorKind;
use crate::notation::quoted;
use std::ops::Range;

/// How deeply brackets, signs and powers may nest. Each level takes a dozen frames of the stack.
const MAX_DEPTH: usize = 50;

pub struct Cursor {
    text: Vec<char>,
    tokens: Vec<Token>,
    next: usize,
    depth: usize,
    source: Source,
}

/// What a look ahead finds in a pair of round brackets.
pub struct Bracket {
    /// Whether it holds a comma, outside any inner brackets.
    pub has_comma: bool,
    /// Whether it closes at the end of the text.
    pub ends_text: bool,
}

impl Cursor {
    pub fn new(text: &str, source: Source) -> Result<Self, ExpressionError> {
        let text: Vec<char> = text.chars().collect();
        Ok(Self {
            tokens: tokens(&text, source)?,
            text,
            next: 0,
            depth: 0,
            source,
        })
    }

    /// The tokens that are yet to be read.
    pub fn ahead(&self) -> impl Iterator<Item = &Kind> {
        self.tokens[self.next..].iter().map(|token| &token.kind)
    }

    pub fn peek(&self) -> Option<&Kind> {
        self.ahead().next()
    }

    /// The sign that is `distance` tokens after the next, if that is a sign.
    pub fn sign(&self, distance: usize) -> Option<Sign> {
        match self.ahead().nth(distance) {
            Some(Kind::Sign(sign)) => Some(*sign),
            _ => None,
        }
    }

    /// As [`Self::sign`], for a word.
    pub fn word(&self, distance: usize) -> Option<&str> {
        match self.ahead().nth(distance) {
            Some(Kind::Word(word)) => Some(word),
            _ => None,
        }
    }

    /// The round bracket that opens `distance` tokens after the next, if one does.
    pub fn bracket(&self, distance: usize) -> Option<Bracket> {
        let mut tokens = self.ahead().skip(distance);
        if tokens.next()? != &Kind::Sign(Sign::Open(')')) {
            return None;
        }
        let (mut depth, mut has_comma) = (1, false);
        while depth > 0 {
            match tokens.next() {
                Some(Kind::Sign(Sign::Open(_))) => depth += 1,
                Some(Kind::Sign(Sign::Close(_))) | None => depth -= 1,
                Some(Kind::Sign(Sign::Comma)) => has_comma |= depth == 1,
                Some(_) => {}
            }
        }
        Some(Bracket {
            has_comma,
            ends_text: tokens.next().is_none(),
        })
    }

    pub fn advance(&mut self, tokens: usize) {
        self.next += tokens;
    }

    /// Reads `sign` if it is next.
    pub fn take(&mut self, sign: Sign) -> bool {
        let is_next = self.sign(0) == Some(sign);
        self.advance(is_next.into());
        is_next
    }

    pub fn expect(&mut self, sign: Sign, wording: &str) -> Result<(), ExpressionError> {
        if self.take(sign) {
            Ok(())
        } else {
            Err(self.expected(wording))
        }
    }

    pub fn expect_end(&self, wording: &str) -> Result<(), ExpressionError> {
        match self.peek() {
            None => Ok(()),
            Some(Kind::Sign(Sign::Close(_))) => {
                Err(self.error(self.here(), "this bracket was never opened"))
            }
            Some(_) => Err(self.expected(wording)),
        }
    }

    /// The place of the next token, or of the end.
    pub fn here(&self) -> Range<usize> {
        match self.tokens.get(self.next) {
            Some(token) => token.place.clone(),
            None => self.last_end()..self.last_end(),
        }
    }

    /// The place of all that was read from `start` on.
    pub fn since(&self, start: &Range<usize>) -> Range<usize> {
        start.start..self.last_end().max(start.start)
    }

    fn last_end(&self) -> usize {
        let last = self.tokens[..self.next].last();
        last.map_or(0, |token| token.place.end)
    }

    /// Whether no space comes before the next token.
    pub fn is_adjacent(&self) -> bool {
        self.here().start == self.last_end()
    }

    /// The text at a place, on one line.
    pub fn excerpt(&self, place: Range<usize>) -> String {
        let text: String = self.text[place].iter().collect();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// A syntax error.
    pub fn error(&self, place: Range<usize>, cause: impl Into<String>) -> ExpressionError {
        self.source.error_at(ErrorKind::Syntax, place, cause)
    }

    /// A syntax error whose message starts by quoting the text at its place.
    pub fn error_about(&self, place: Range<usize>, fault: &str) -> ExpressionError {
        let shown = quoted(&self.excerpt(place.clone()));
        self.error(place, format!("{shown} {fault}"))
    }

    pub fn expected(&self, wording: &str) -> ExpressionError {
        let cause = match self.peek() {
            Some(_) => {
                let found = quoted(&self.excerpt(self.here()));
                format!("expected {wording}, but found {found}")
            }
            None => format!("{wording} is missing at the end"),
        };
        self.error(self.here(), cause)
    }

    /// Runs `read` one level deeper.
    pub fn nested<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, ExpressionError>,
    ) -> Result<T, ExpressionError> {
        if self.depth == MAX_DEPTH {
            let cause = format!("too deep: an expression may nest {MAX_DEPTH} levels");
            return Err(self
                .source
                .error_at(ErrorKind::SizeLimit, self.here(), cause));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }
}
