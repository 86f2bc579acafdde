//! Statements, grouped by the semigroup that they are about. A group stays *open* while later lines
//! may add to it.

use super::Found;
use crate::notation::entry::{Content, Statement};
use crate::notation::head::Head;
use crate::notation::{MAX_TEXT, ParseError};
use std::collections::VecDeque;
use std::{ops::Range, sync::Arc};

/// A group stays open for this many bytes after its first statement, which bounds the memory.
pub(super) const REACH: usize = MAX_TEXT;

/// The number of a group, counted from the start of the text.
pub(super) type Id = usize;

pub(super) struct Group {
    /// Empty if the group was withdrawn.
    pub statements: Vec<Statement>,
    /// Why it cannot be read, if that is known already.
    pub problem: Option<&'static str>,
}

/// The groups that later lines may still add to.
#[derive(Default)]
pub(super) struct Groups {
    open: VecDeque<Group>,
    /// The id of the first of them.
    first: Id,
    /// How many groups were started and not withdrawn.
    pub count: usize,
}

impl Groups {
    pub fn start(&mut self, place: Range<usize>, head: Option<Arc<Head>>) -> Id {
        self.open.push_back(Group {
            statements: vec![Statement { place, head }],
            problem: None,
        });
        self.count += 1;
        self.first + self.open.len() - 1
    }

    /// `None` once the group is closed.
    pub fn get(&mut self, id: Id) -> Option<&mut Group> {
        self.open.get_mut(id.checked_sub(self.first)?)
    }

    pub fn is_open(&self, id: Id) -> bool {
        id >= self.first
    }

    pub fn withdraw(&mut self, id: Id) {
        if let Some(group) = self.get(id) {
            group.statements.clear();
            self.count -= 1;
        }
    }

    pub fn last(&self) -> Option<Id> {
        Some(self.first + self.open.len().checked_sub(1)?)
    }

    /// The head of the last statement.
    pub fn last_head(&self) -> Option<Arc<Head>> {
        self.open.back()?.statements.last()?.head.clone()
    }

    /// Closes the groups that start before this byte. `passed_over` is `None` outside a session.
    pub fn close_before(
        &mut self,
        text: &str,
        before: usize,
        passed_over: Option<usize>,
        found: &mut Vec<Found>,
    ) {
        let is_due = |group: &Group| group.start().is_none_or(|start| start < before);
        while self.open.front().is_some_and(is_due) {
            self.first += 1;
            let Some(group) = self.open.pop_front() else {
                break;
            };
            let Some(at) = group.start() else { continue };
            found.push(match group.problem {
                Some(cause) => {
                    let shown = &text[group.statements[0].place.clone()];
                    Found::new(at, shown, Content::Refused(ParseError::invalid(cause)))
                }
                None => Found {
                    at,
                    text: None,
                    content: Content::Statements {
                        statements: group.statements,
                        passed_over,
                    },
                },
            });
        }
    }

    /// The first byte that an open group refers to.
    pub fn first_byte(&self) -> Option<usize> {
        self.open.iter().filter_map(Group::start).min()
    }

    /// Adjusts the places after this many bytes were removed from the start of the window.
    pub fn shift(&mut self, bytes: usize) {
        for statement in self.open.iter_mut().flat_map(|group| &mut group.statements) {
            statement.shift(bytes);
        }
    }
}

impl Group {
    fn start(&self) -> Option<usize> {
        Some(self.statements.first()?.place.start)
    }
}
