//! Cutting a text at the ends of its lines, except where a list runs on.

use crate::notation::ParseError;
use crate::notation::scanner::Scanner;
use crate::notation::token::{Kind, Spacing, Token};
use std::iter::Peekable;

/// A record is held as tokens, which take many times the room of its text.
const LONGEST_RECORD: usize = 50_000_000;

/// The tokens of each line, or of several lines that belong together.
pub(super) struct Records<'a> {
    tokens: Peekable<Scanner<'a>>,
    is_one_list: bool,
    /// The next bracket, where a look ahead has shown that it closes.
    closes_at: usize,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            tokens: Scanner::new(text).peekable(),
            is_one_list: is_one_list(text),
            closes_at: 0,
        }
    }

    /// Whether the line that `next` starts belongs to the record so far.
    fn runs_on(&mut self, last: &Kind, next: &Token, depth: isize) -> bool {
        let joins = |kind: &Kind| matches!(kind, Kind::Equals | Kind::Union | Kind::Without);
        match next.kind {
            Kind::Prompt => false,
            _ if self.is_one_list || joins(last) || joins(&next.kind) => true,
            _ if depth <= 0 => false,
            Kind::Comma | Kind::Close(_) => true,
            _ if matches!(last, Kind::Comma | Kind::Open(_))
                || next.place.start < self.closes_at =>
            {
                true
            }
            // A line that only lacks its closing bracket must not swallow those after it.
            _ => match self.tokens.clone().find(|token| token.nesting() != 0) {
                Some(bracket) if bracket.nesting() < 0 => {
                    self.closes_at = bracket.place.end;
                    true
                }
                // NumPy prints the rows of an array without commas.
                _ => matches!(last, Kind::Close(_)) && next.nesting() > 0,
            },
        }
    }
}

impl Iterator for Records<'_> {
    type Item = Result<Vec<Token>, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut record = vec![self.tokens.next()?];
        let mut depth = record[0].nesting();
        while let Some(next) = self.tokens.peek().cloned() {
            if next.spacing == Spacing::Line
                && !self.runs_on(&record[record.len() - 1].kind, &next, depth)
            {
                break;
            }
            if next.place.end - record[0].place.start > LONGEST_RECORD {
                let cause = format!(
                    "over the size limit: one line or list is longer than {LONGEST_RECORD} bytes"
                );
                return Some(Err(ParseError::whole(cause)));
            }
            depth += next.nesting();
            record.extend(self.tokens.next());
        }
        Some(Ok(record))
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
    last_number.is_some() && (is_column || !is_padded)
}
