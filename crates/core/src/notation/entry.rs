//! One semigroup of a text that may hold many.

use super::equation::Equation;
use super::head::Head;
use super::interpret::Interpreter;
use super::link::Link;
use super::report::Report;
use super::scanner::Scanner;
use super::token::{Kind, Token};
use super::{MAX_TEXT, ParseError, Reader, Reading};
use std::{borrow::Cow, ops::Range, sync::Arc};

/// A part of the text that states one fact about a semigroup, such as its generators or its genus.
#[derive(Clone, Debug)]
pub(super) struct Statement {
    pub place: Range<usize>,
    /// The name that a heading, a column or a command gives it. It is shared, as one heading may
    /// name a million lists.
    pub head: Option<Arc<Head>>,
}

impl Statement {
    /// Adjusts the place after this many bytes were removed from the start of the text.
    pub fn shift(&mut self, bytes: usize) {
        self.place = self.place.start - bytes..self.place.end - bytes;
    }
}

#[derive(Clone, Debug)]
pub(super) enum Content {
    Statements {
        statements: Vec<Statement>,
        /// In a session, the number of commands that were skipped.
        passed_over: Option<usize>,
    },
    Link,
    /// The entry's text is the generators.
    Report(Report),
    Refused(ParseError),
}

impl Content {
    /// One statement that is the whole of `text`.
    pub fn of_cell(text: &str, head: Option<Arc<Head>>) -> Self {
        let place = 0..text.len();
        Self::Statements {
            statements: vec![Statement { place, head }],
            passed_over: None,
        }
    }
}

/// One semigroup of a file or a paste, found but not yet read.
#[derive(Clone, Debug)]
pub struct Entry<'a> {
    pub(super) reader: Reader,
    pub(super) line: usize,
    /// The text that the places of the statements are byte ranges of.
    pub(super) source: Cow<'a, str>,
    pub(super) content: Content,
}

impl<'a> Entry<'a> {
    pub(super) fn new(
        reader: Reader,
        line: usize,
        source: impl Into<Cow<'a, str>>,
        content: Content,
    ) -> Self {
        Self {
            reader,
            line,
            source: source.into(),
            content,
        }
    }

    /// An entry with a text of its own, such as a cell of a table.
    pub(super) fn cell(reader: Reader, line: usize, text: String, head: Option<Arc<Head>>) -> Self {
        let content = Content::of_cell(&text, head);
        Self::new(reader, line, text, content)
    }

    /// The same entry, with a copy of its part of the text.
    pub(crate) fn into_owned(mut self) -> Entry<'static> {
        let (start, text) = (self.place().start, self.text().to_owned());
        if let Content::Statements { statements, .. } = &mut self.content {
            statements
                .iter_mut()
                .for_each(|statement| statement.shift(start));
        }
        Entry::new(self.reader, self.line, text, self.content)
    }

    /// The line on which it starts, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Its text. The place of an error counts from the start of this.
    pub fn text(&self) -> &str {
        &self.source[self.place()]
    }

    pub(super) fn place(&self) -> Range<usize> {
        match &self.content {
            Content::Statements { statements, .. } => {
                statements[0].place.start..statements[statements.len() - 1].place.end
            }
            _ => 0..self.source.len(),
        }
    }

    /// Parses the entry and builds its semigroup.
    pub fn read(&self) -> Result<Reading, ParseError> {
        let text = self.text();
        match &self.content {
            Content::Statements {
                statements,
                passed_over,
            } => {
                let outcome = self.solve(statements, passed_over.is_some());
                let mut reading = outcome.map_err(|error| error.in_characters(text))?;
                reading.remarks.extend(match passed_over {
                    None | Some(0) => None,
                    Some(1) => {
                        Some("Skipped 1 command of the session that is not understood.".into())
                    }
                    Some(n) => Some(format!(
                        "Skipped {n} commands of the session that are not understood."
                    )),
                });
                Ok(reading)
            }
            Content::Link => Link::new(text).read(self.reader),
            Content::Report(report) => {
                let head = Arc::new(Head::of_column("generators"));
                report
                    .complete(Entry::cell(self.reader, self.line, text.into(), Some(head)).read()?)
            }
            Content::Refused(error) => Err(error.clone()),
        }
    }

    fn solve(&self, statements: &[Statement], in_session: bool) -> Result<Reading, ParseError> {
        let (text, start) = (self.text(), self.place().start);
        let mut equation = Equation::new(Interpreter {
            text,
            reader: self.reader,
        });
        for Statement { place, head } in statements {
            if place.len() > MAX_TEXT {
                return Err(super::too_long());
            }
            let part = place.start - start..place.end - start;
            let tokens: Vec<Token> = Scanner::within(text, part, in_session).collect();
            // GAP ends a command with a semicolon. It adds lists entry by entry, where Python joins them.
            let after = self.source[place.end..].trim_start_matches([' ', ')']);
            let is_gap = after.starts_with(';') || text.contains(":=") || text.ends_with(';');
            let adds = |pair: &&[Token]| {
                pair[0].kind == Kind::Close(']') && pair[1].kind == Kind::Other('+')
            };
            if let Some(pair) = tokens.windows(2).find(adds).filter(|_| is_gap) {
                let cause = "+ adds lists in GAP, but joins them in Python; write the list out";
                return Err(ParseError::ambiguous(cause).at(&pair[1].place));
            }
            equation.add(super::token::trimmed(&tokens), head.as_deref())?;
        }
        equation.solve()
    }
}
