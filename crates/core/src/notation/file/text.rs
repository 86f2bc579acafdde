//! The formats that are read as tokens: free text and sessions.

use super::groups::{Groups, REACH};
use super::lines::{Lines, refuse_indexed_printout};
use super::records::{Piece, Records};
use super::session::Session;
use super::{Found, Window};
use crate::notation::ParseError;
use crate::notation::token::{Token, trimmed};

pub(super) struct Text {
    records: Records,
    groups: Groups,
    /// Reads the text if it is not a session.
    lines: Lines,
    session: Option<Session>,
    /// Whether the last record held semigroups, so that its later pieces do too.
    held_semigroups: bool,
}

impl Text {
    pub fn of_lines(start: &str) -> Result<Self, ParseError> {
        refuse_indexed_printout(start)?;
        Ok(Self::new(Records::of_lines(start), None))
    }

    pub fn of_session(session: Session) -> Self {
        Self::new(Records::of_session(session.has_prompts()), Some(session))
    }

    fn new(records: Records, session: Option<Session>) -> Self {
        Self {
            records,
            groups: Groups::default(),
            lines: Lines::default(),
            session,
            held_semigroups: false,
        }
    }

    pub fn step(
        &mut self,
        window: Window,
        at: &mut usize,
        found: &mut Vec<Found>,
    ) -> Result<(), ParseError> {
        let mut tokens = self.records.scanner(window.text, *at);
        while let Some((record, piece)) = self.records.next(window, &mut tokens, at)? {
            self.record(window.text, &record, piece);
            self.close_before(window.text, at.saturating_sub(REACH), found);
        }
        Ok(())
    }

    fn record(&mut self, text: &str, record: &[Token], piece: Piece) {
        let groups = &mut self.groups;
        let before = groups.count;
        match (&mut self.session, piece) {
            (_, Piece::Later) if self.held_semigroups => {
                let head = groups.last_head();
                self.lines
                    .statements(text, trimmed(record), head, piece, groups);
            }
            (_, Piece::Later) => {}
            (Some(session), _) => session.record(text, record, groups),
            (None, _) => self.lines.record(text, record, piece, groups),
        }
        self.held_semigroups = groups.count > before;
    }

    fn close_before(&mut self, text: &str, before: usize, found: &mut Vec<Found>) {
        let passed_over = self.session.as_ref().map(Session::passed_over);
        self.groups.close_before(text, before, passed_over, found);
    }

    pub fn finish(&mut self, text: &str, found: &mut Vec<Found>) -> Result<(), ParseError> {
        if let Some(session) = &mut self.session {
            for list in session.finish(&self.groups)? {
                let tokens: Vec<Token> = self
                    .records
                    .scanner(&text[..list.end], list.start)
                    .collect();
                self.lines
                    .statements(text, &tokens, None, Piece::Whole, &mut self.groups);
            }
        }
        self.close_before(text, usize::MAX, found);
        Ok(())
    }

    /// Forgets what can no longer be referred to from `at`, and returns how many bytes the window
    /// can drop.
    pub fn discard_before(&mut self, text: &str, at: usize) -> usize {
        let needed = self
            .groups
            .first_byte()
            .unwrap_or(at)
            .min(at.saturating_sub(REACH));
        let bytes = (0..=needed)
            .rfind(|&end| text.is_char_boundary(end))
            .unwrap_or(0);
        self.groups.shift(bytes);
        self.lines.forget_closed(&self.groups);
        if let Some(session) = &mut self.session {
            session.shift(bytes, &self.groups);
        }
        bytes
    }
}
