//! The numbers themselves, with ranges and powers written out.

use super::token::{Kind, Token};
use super::{MAX_NUMBERS, ParseError};
use std::ops::Range;

#[derive(Default)]
pub(super) struct List {
    pub numbers: Vec<u64>,
    /// The place of the arrow or dots that say "and every number from here on".
    pub tail: Option<Range<usize>>,
    pub in_braces: bool,
}

/// Words that only wrap or join lists in GAP and Python.
const WRAPPERS: [&str; 8] = [
    "array",
    "list",
    "tuple",
    "sorted",
    "concatenation",
    "union",
    "set",
    "and",
];

/// What stands before some dots.
struct Lead {
    /// The numbers written one by one since a bracket, or from the end of a range on.
    written: usize,
    after_range: bool,
    short: bool,
    /// The dots are those of GAP's `[a,b..c]`.
    is_gap: bool,
    /// The list is a partition.
    falls: bool,
}

impl Lead {
    /// Whether the last two numbers are meant as the start of a progression to c. In `5, 9..13` and
    /// `1..4, 6..10` they only happen to land on it.
    fn sets_step(&self, numbers: &[u64], c: u64) -> bool {
        let [earlier @ .., a, b] = numbers else {
            return false;
        };
        let skips_nothing = c - b == b - a;
        let continues = earlier
            .last()
            .is_some_and(|&before| a.checked_sub(before) == Some(b - a));
        match (self.short, self.after_range && self.written == 2) {
            (false, from_range) => !(from_range && skips_nothing),
            (true, true) => false,
            (true, false) => self.is_gap || !skips_nothing && (self.written == 2 || continues),
        }
    }
}

fn is_gap_range(before: &[Token], after: &[Token]) -> bool {
    let opens = matches!(
        kinds(&before[before.len().saturating_sub(4)..], 4)[..],
        [Kind::Open('['), _, Kind::Comma, _]
    );
    opens && matches!(kinds(after, 2)[..], [_, Kind::Close])
}

/// ⟨…⟩ is a whole semigroup, so a number outside it is a mistake, not one more generator.
fn alone_in_angles(tokens: &[Token]) -> Result<(), ParseError> {
    let Some(start) = tokens
        .iter()
        .position(|token| token.kind == Kind::Open('<'))
    else {
        return Ok(());
    };
    let mut depth = 0;
    let inside = tokens[start..].iter().take_while(|token| {
        depth +=
            i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(token.kind == Kind::Close);
        depth > 0
    });
    let end = start + inside.count();
    let stray = tokens[..start]
        .iter()
        .chain(&tokens[end..])
        .find(|token| matches!(token.kind, Kind::Number(_)));
    stray.map_or(Ok(()), |token| {
        Err(ParseError::at(
            &token.place,
            "this number is outside ⟨…⟩; give one semigroup at a time",
        ))
    })
}

impl List {
    pub fn read(tokens: &[Token], powers: bool) -> Result<Self, ParseError> {
        let mut list = Self {
            in_braces: tokens.first().is_some_and(|t| t.kind == Kind::Open('{')),
            ..Self::default()
        };
        let mut open = Vec::new();
        // Only numbers written one by one in the same brackets set the step of a range.
        let (mut written, mut after_range, mut union) = (0, false, None);
        let mut rest = tokens;
        while let [token, after @ ..] = rest {
            let previous = tokens[..tokens.len() - rest.len()].last();
            let place = &token.place;
            rest = after;
            let punctuation = matches!(
                token.kind,
                Kind::Close | Kind::Comma | Kind::Dots { .. } | Kind::Arrow | Kind::Other('.')
            );
            if list.tail.is_some() && !punctuation {
                return Err(ParseError::at(
                    place,
                    "nothing can follow the arrow, which stands for all larger numbers",
                ));
            }
            match &token.kind {
                Kind::Number(n) => {
                    list.extend(*n, *n, 1, place)?;
                    written += 1;
                }
                Kind::Open(_) => {
                    open.push(place);
                    (written, after_range) = (0, false);
                }
                Kind::Close => {
                    open.pop()
                        .ok_or_else(|| ParseError::at(place, "this bracket closes nothing"))?;
                }
                Kind::Comma => {}
                Kind::Arrow => list.tail = Some(place.clone()),
                Kind::Dots { .. } if list.tail.is_some() => {}
                Kind::Dots { short } => {
                    let before = &tokens[..tokens.len() - rest.len() - 1];
                    rest = list.dots(
                        Lead {
                            written,
                            after_range,
                            short: *short,
                            is_gap: is_gap_range(before, rest),
                            falls: powers,
                        },
                        place,
                        rest,
                    )?;
                    (written, after_range) = (1, true);
                }
                Kind::Dash => {
                    rest = list.dash(
                        previous.filter(|token| {
                            !(after_range && written == 1 && matches!(token.kind, Kind::Number(_)))
                        }),
                        place,
                        rest,
                    )?;
                    (written, after_range) = (1, true);
                }
                Kind::Union => union = Some(place),
                Kind::Other('+') if powers => {}
                Kind::Power if powers && written > 0 => rest = list.power(place, rest)?,
                Kind::Word(word) if word == "range" || word == "srange" => {
                    rest = list.python_range(place, rest)?;
                    written = 0;
                }
                Kind::Word(word) if WRAPPERS.contains(&word.to_lowercase().as_str()) => {}
                Kind::Other('+' | '*') if joins_lists(previous, rest) => {}
                Kind::Other('.')
                    if rest
                        .iter()
                        .all(|t| matches!(t.kind, Kind::Close | Kind::Comma)) => {}
                _ => return Err(unexpected(token)),
            }
        }
        match (open.last(), union.filter(|_| list.tail.is_none())) {
            (Some(place), _) => Err(ParseError::at(place, "this bracket is never closed")),
            (_, Some(place)) => Err(ParseError::at(
                place,
                "a union must be a numerical set, whose last part ends in →",
            )),
            _ => alone_in_angles(tokens).map(|()| list),
        }
    }

    /// Appends first, first + step, … up to last.
    fn extend(
        &mut self,
        first: u64,
        last: u64,
        step: u64,
        place: &Range<usize>,
    ) -> Result<(), ParseError> {
        let steps = (last - first) / step;
        self.reserve(steps.saturating_add(1), place)?;
        self.numbers.extend((0..=steps).map(|k| first + k * step));
        Ok(())
    }

    fn reserve(&self, more: u64, place: &Range<usize>) -> Result<(), ParseError> {
        if more > (MAX_NUMBERS - self.numbers.len()) as u64 {
            return Err(ParseError::at(
                place,
                format!("over the size limit: the list has more than {MAX_NUMBERS} numbers"),
            ));
        }
        Ok(())
    }

    /// Runs from the last number on to `last`.
    fn range(&mut self, last: u64, step: u64, place: &Range<usize>) -> Result<(), ParseError> {
        let first = self
            .numbers
            .pop()
            .ok_or_else(|| ParseError::at(place, "the range has no start"))?;
        if last < first {
            return Err(ParseError::at(
                place,
                format!("the range from {first} to {last} runs backwards"),
            ));
        }
        self.extend(first, last, step, place)
    }

    /// In `a, b, …, c` the step is b − a if that lands on c, else 1.
    fn dots<'a>(
        &mut self,
        lead: Lead,
        place: &Range<usize>,
        rest: &'a [Token],
    ) -> Result<&'a [Token], ParseError> {
        let pair = self
            .numbers
            .last_chunk()
            .filter(|_| lead.written >= 2)
            .copied();
        let commas = rest
            .iter()
            .take_while(|token| token.kind == Kind::Comma)
            .count();
        match (rest.get(commas).map(|token| &token.kind), pair) {
            // A partition's parts fall: 5, 4, …, 1.
            (Some(&Kind::Number(c)), Some([a, b]))
                if a > b && b > c && (b - c).is_multiple_of(a - b) =>
            {
                let from = self.numbers.len();
                self.extend(c, b - (a - b), a - b, place)?;
                self.numbers[from..].reverse();
            }
            (Some(&Kind::Number(c)), Some([a, b]))
                if a < b
                    && b < c
                    && (c - b).is_multiple_of(b - a)
                    && lead.sets_step(&self.numbers, c) =>
            {
                self.range(c, b - a, place)?
            }
            (Some(&Kind::Number(c)), _)
                if lead.falls && self.numbers.last().is_some_and(|&b| b >= c) =>
            {
                let (b, from) = (self.numbers[self.numbers.len() - 1], self.numbers.len());
                if b == c {
                    return Err(ParseError::at(
                        place,
                        format!("the number of parts is not known; write {c}^4 for four of them"),
                    ));
                }
                self.extend(c, b - 1, 1, place)?;
                self.numbers[from..].reverse();
            }
            (Some(&Kind::Number(c)), _) => self.range(c, 1, place)?,
            (Some(Kind::Arrow), _) => return Ok(rest),
            (_, Some([a, b])) if self.numbers[0] == 0 && b.checked_sub(a) == Some(1) => {
                self.tail = Some(place.clone());
                return Ok(rest);
            }
            _ => {
                return Err(ParseError::at(
                    place,
                    "the list has no end; give its last number, or end a numerical set with →",
                ));
            }
        }
        Ok(&rest[commas + 1..])
    }

    /// `101-109` and `101 - 109` are ranges; `101 -109` is a negative number.
    fn dash<'a>(
        &mut self,
        previous: Option<&Token>,
        place: &Range<usize>,
        rest: &'a [Token],
    ) -> Result<&'a [Token], ParseError> {
        let [
            Token {
                kind: Kind::Number(n),
                place: next,
            },
            rest @ ..,
        ] = rest
        else {
            return Err(ParseError::at(place, "the range has no end"));
        };
        match previous {
            Some(Token {
                kind: Kind::Number(_),
                place: before,
            }) if before.end == place.start || place.end < next.start => {
                self.range(*n, 1, place).map(|()| rest)
            }
            None if !self.numbers.is_empty() => Err(ParseError::at(
                place,
                "a range has only two ends; part numbers by commas",
            )),
            _ => Err(ParseError::at(
                &(place.start..next.end),
                format!("−{n} is a negative number"),
            )),
        }
    }

    /// `1^4` and `1^{4}` repeat a part.
    fn power<'a>(
        &mut self,
        place: &Range<usize>,
        rest: &'a [Token],
    ) -> Result<&'a [Token], ParseError> {
        let (times, used) = match kinds(rest, 3)[..] {
            [Kind::Number(times), ..] => (*times, 1),
            [Kind::Open(_), Kind::Number(times), Kind::Close] => (*times, 3),
            _ => return Err(ParseError::at(place, "a number must follow ^")),
        };
        let part = self
            .numbers
            .pop()
            .ok_or_else(|| ParseError::at(place, "a part must come before ^"))?;
        self.reserve(times, place)?;
        self.numbers
            .extend(std::iter::repeat_n(part, times as usize));
        Ok(&rest[used..])
    }

    /// `range(a, b)` and `range(a, b, step)`, which stop before b.
    fn python_range<'a>(
        &mut self,
        place: &Range<usize>,
        rest: &'a [Token],
    ) -> Result<&'a [Token], ParseError> {
        use Kind::{Close, Comma, Number, Open};
        let (first, end, step, used) = match kinds(rest, 7)[..] {
            [Open('('), Number(end), Close, ..] => (0, *end, 1, 3),
            [Open('('), Number(first), Comma, Number(end), Close, ..] => (*first, *end, 1, 5),
            [
                Open('('),
                Number(first),
                Comma,
                Number(end),
                Comma,
                Number(step @ 1..),
                Close,
            ] => (*first, *end, *step, 7),
            _ => {
                return Err(ParseError::at(
                    place,
                    "range takes a start, an end and perhaps a positive step",
                ));
            }
        };
        if end <= first {
            return Err(ParseError::at(
                place,
                format!("the range from {first} to {end} is empty or runs backwards"),
            ));
        }
        self.extend(first, end - 1, step, place)
            .map(|()| &rest[used..])
    }
}

fn kinds(tokens: &[Token], most: usize) -> Vec<&Kind> {
    tokens.iter().take(most).map(|token| &token.kind).collect()
}

/// Python's `[10] + list(…)` and `*range(…)`, but not the arithmetic `2 + 3`.
fn joins_lists(previous: Option<&Token>, rest: &[Token]) -> bool {
    !matches!(
        previous,
        Some(Token {
            kind: Kind::Number(_),
            ..
        })
    ) && matches!(
        rest.first(),
        Some(Token {
            kind: Kind::Open('[') | Kind::Word(_),
            ..
        })
    )
}

fn unexpected(token: &Token) -> ParseError {
    let shown = match &token.kind {
        Kind::Word(word) => word.chars().take(40).collect(),
        Kind::Other(c) if c.is_control() => c.escape_unicode().to_string(),
        Kind::Other(c) => c.to_string(),
        Kind::Power => "^".into(),
        Kind::Subscript => "_".into(),
        Kind::Equals => "=".into(),
        _ => "∖".into(),
    };
    ParseError::at(&token.place, format!("“{shown}” is not a number"))
}
