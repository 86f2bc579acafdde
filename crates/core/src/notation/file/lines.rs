//! Free text: one semigroup a line, lists of lists, and lists under headings.

use super::groups::{Groups, Id};
use super::members::{members, statements_of};
use super::records::Piece;
use crate::notation::ParseError;
use crate::notation::entry::Statement;
use crate::notation::equation::is_equals;
use crate::notation::head::{Head, leading_name};
use crate::notation::token::{Kind, Token, span, split, trimmed};
use crate::notation::vocabulary::{LONGEST_VARIABLE, Label, label};
use std::collections::HashMap;
use std::sync::Arc;

/// A semigroup that later lines can refer to.
struct Subject {
    group: Id,
    /// The kinds of list that were given for it. A second list of the same kind starts a new
    /// semigroup.
    given: Vec<Label>,
}

#[derive(Default)]
pub(super) struct Lines {
    heading: Option<Arc<Head>>,
    variables: HashMap<String, Subject>,
    /// The last semigroup, if lines such as `Genus: 7` have followed it.
    summary: Option<Subject>,
    /// Whether the last line ended in a semicolon, as a command of GAP does.
    after_command: bool,
}

impl Lines {
    pub fn record(&mut self, text: &str, record: &[Token], piece: Piece, groups: &mut Groups) {
        let ends_command = record[record.len() - 1].kind == Kind::Semicolon;
        let after_command = std::mem::replace(&mut self.after_command, ends_command);
        let tokens = trimmed(record);
        if tokens.iter().all(|token| token.kind == Kind::Prompt) {
            return;
        }
        if is_description(tokens) {
            if !after_command {
                let id = groups.start(span(tokens), None);
                groups.get(id).expect("it was just started").problem =
                    Some("GAP has only described the semigroup here; print its MinimalGenerators");
            }
        } else if let Some(words) = heading(tokens) {
            self.heading = Head::of_heading(text, words).map(Arc::new);
        } else {
            self.statements(text, tokens, self.heading.clone(), piece, groups);
        }
    }

    /// Adds each statement of a line to its group. `shared` names the lists that have no name.
    pub fn statements(
        &mut self,
        text: &str,
        tokens: &[Token],
        mut shared: Option<Arc<Head>>,
        piece: Piece,
        groups: &mut Groups,
    ) {
        for statement in statements_of(tokens) {
            let sides = split(statement, is_equals);
            let own = (sides.len() > 1)
                .then(|| Head::read(text, sides[0]))
                .flatten();
            let value = sides[sides.len() - 1];
            let are_several = |members: &Vec<_>| members.len() > 1 || piece != Piece::Whole;
            if let Some(members) = members(value)
                .filter(are_several)
                .filter(|_| sides.len() <= 2)
            {
                let own = own.filter(|head| head.label != Label::Neutral);
                let head = own.map(Arc::new).or(shared.clone());
                for member in members {
                    groups.start(span(member), head.clone());
                }
            } else {
                let (place, head) = (span(statement), shared.clone());
                let is_indented = text[..place.start]
                    .trim_end_matches([' ', '\t'])
                    .ends_with('\n')
                    && !text[..place.start].ends_with('\n');
                let earlier = own
                    .as_ref()
                    .and_then(|own| self.group_for(own, value, is_indented, groups));
                match earlier.and_then(|id| groups.get(id)) {
                    Some(group) => group.statements.push(Statement { place, head }),
                    None => self.define(own, groups.start(place, head)),
                }
            }
            // In `gaps {1, 2}, {1, 3}` the name serves both.
            let name = leading_name(statement).map(|(name, _)| Head::named(&name));
            if let Some(head) = name.filter(|head| {
                matches!(
                    head.label,
                    Label::List(_) | Label::OtherData(_) | Label::Invariant(_)
                )
            }) {
                shared = Some(Arc::new(head));
            }
        }
    }

    fn define(&mut self, head: Option<Head>, group: Id) {
        if let Some(Head {
            subject: Some(variable),
            label,
            ..
        }) = head
        {
            let given = vec![label];
            self.variables.insert(variable, Subject { group, given });
        }
    }

    /// The earlier group that a statement with this head is about.
    fn group_for(
        &mut self,
        head: &Head,
        value: &[Token],
        is_indented: bool,
        groups: &Groups,
    ) -> Option<Id> {
        let is_list = matches!(head.label, Label::List(_));
        let subject = if head.is_query {
            self.variables.get_mut(head.subject.as_ref()?)?
        } else {
            let group = groups.last()?;
            self.summary.take_if(|summary| summary.group != group);
            if head.invariant(value).is_some() {
                let given = Vec::new();
                self.summary.get_or_insert(Subject { group, given })
            } else {
                self.summary.as_mut().filter(|_| is_list && is_indented)?
            }
        };
        if is_list {
            if subject.given.contains(&head.label) {
                return None;
            }
            subject.given.push(head.label);
        }
        Some(subject.group)
    }

    pub fn forget_closed(&mut self, groups: &Groups) {
        self.variables
            .retain(|_, subject| groups.is_open(subject.group));
    }
}

/// The words of a heading: a line that ends in a colon, or is only a name that we know.
fn heading(tokens: &[Token]) -> Option<&[Token]> {
    if let [words @ .., colon] = tokens
        && colon.kind == Kind::Colon
    {
        return (!words.iter().any(|token| token.kind == Kind::Open('<'))).then_some(words);
    }
    let (name, rest) = leading_name(tokens)?;
    let is_variable = name.chars().count() <= LONGEST_VARIABLE;
    (rest.is_empty() && !is_variable && label(&name) != Label::Unknown).then_some(tokens)
}

/// Refuses what other programs print with indices among the numbers, which would pass for generators.
pub(super) fn refuse_indexed_printout(text: &str) -> Result<(), ParseError> {
    let lines: Vec<&str> = text
        .lines()
        .map(str::trim_end)
        .filter(|line| !line.is_empty())
        .take(30)
        .collect();
    if lines.len() > 1 && lines.iter().any(|line| ["[[1]]", "[1]:"].contains(line)) {
        return Err(ParseError::ambiguous(
            "this list is printed with its indices, as by R or Singular; give only the numbers, one semigroup a line",
        ));
    }
    // pandas and R align columns to the right, and leave the row numbers without a heading.
    let is_data_frame = |pair: &[&str]| {
        let [names, row] = [pair[0], pair[1]].map(|line| Vec::from_iter(line.split_whitespace()));
        let is_name = |(index, name): (usize, &&str)| {
            name.starts_with(char::is_alphabetic) || name.parse() == Ok(index)
        };
        pair[0].starts_with(' ')
            && pair[0].chars().count() == pair[1].chars().count()
            && row.len() == names.len() + 1
            && names.iter().enumerate().all(is_name)
            && row.iter().all(|cell| cell.parse::<f64>().is_ok())
    };
    // As CSV, columns without names are headed 0, 1, 2, …, after an empty cell for the row numbers.
    let has_numbered_columns = lines.len() > 1 && {
        let cells = Vec::from_iter(lines[0].split([',', ';', '\t']));
        let names = cells.strip_prefix(&[""]).unwrap_or(&cells);
        cells.len() > 2
            && (0..)
                .zip(names)
                .all(|(index, name)| name.parse() == Ok(index))
    };
    if has_numbered_columns || lines.windows(2).any(is_data_frame) {
        return Err(ParseError::ambiguous(
            "this is a data frame, whose column and row numbers would pass for generators; save it as CSV, with columns named g1, g2, … or generators",
        ));
    }
    Ok(())
}

/// GAP's `<Numerical semigroup with 3 generators>`, or a list of such, which names no generator.
fn is_description(tokens: &[Token]) -> bool {
    const WORDS: [&str; 6] = [
        "Numerical",
        "numerical",
        "semigroup",
        "set",
        "with",
        "generators",
    ];
    let is_count = |index: usize| index > 0 && tokens[index - 1].word() == Some("with");
    let fits = |(index, token): (usize, &Token)| match &token.kind {
        Kind::Word(word) => WORDS.contains(&word.as_str()) || word == "The" || word == "N",
        Kind::Number(_) => is_count(index),
        kind => matches!(kind, Kind::Open('<' | '[') | Kind::Close(_) | Kind::Comma),
    };
    let is_worded = |pair: &[Token]| pair[0].kind == Kind::Open('<') && pair[1].word().is_some();
    tokens.windows(2).any(is_worded) && tokens.iter().enumerate().all(fits)
}
