//! Free text: one semigroup a line, lists of lists, lists under headings, and transcripts.

use super::LineCounter;
use super::records::Records;
use super::transcript::{Command, is_description, is_truth_value};
use crate::notation::entry::{Content, Entry, Statement};
use crate::notation::equation::is_equals;
use crate::notation::head::{Head, leading_name};
use crate::notation::token::{Kind, Spacing, Token, bracketed, outermost, span, split, trimmed};
use crate::notation::vocabulary::{LONGEST_VARIABLE, Label, label};
use crate::notation::{MAX_DEPTH, ParseError, Reader};
use std::collections::HashMap;
use std::sync::Arc;

pub(super) fn entries(reader: Reader, text: &str) -> Result<Vec<Entry<'_>>, ParseError> {
    let mut finder = Finder {
        text,
        found: Vec::new(),
        variables: HashMap::new(),
        context: Context::Heading(None),
        after_command: false,
    };
    for record in Records::new(text) {
        finder.record(&record?);
    }
    let in_transcript = !matches!(finder.context, Context::Heading(_));
    let mut lines = LineCounter::new(text);
    let mut groups: Vec<Group> = finder
        .found
        .into_iter()
        .filter(|group| !group.statements.is_empty())
        .collect();
    groups.sort_by_cached_key(|group| group.statements[0].place.start);
    let entry = |Group {
                     statements,
                     problem,
                     ..
                 }| {
        let place = statements[0].place.clone();
        let line = lines.line_at(place.start);
        match problem {
            Some(cause) => Entry::new(reader, line, &text[place], Content::Refused(cause.into())),
            None => Entry::new(
                reader,
                line,
                text,
                Content::Statements {
                    statements,
                    in_transcript,
                },
            ),
        }
    };
    Ok(groups.into_iter().map(entry).collect())
}

/// The statements on one semigroup.
#[derive(Default)]
struct Group {
    statements: Vec<Statement>,
    /// What has been asked of it. To be asked again, a variable must stand for another semigroup.
    asked: Vec<Label>,
    /// It was made by a command that we cannot follow.
    opaque: bool,
    problem: Option<&'static str>,
}

/// What the lines so far say of the next.
enum Context {
    Heading(Option<Arc<Head>>),
    /// It is the output of a command with this head.
    Output(Option<Arc<Head>>),
    /// It is the output of a command that only sets up.
    Banner,
}

struct Finder<'a> {
    text: &'a str,
    found: Vec<Group>,
    /// The latest group of each variable.
    variables: HashMap<String, usize>,
    after_command: bool,
    context: Context,
}

impl Finder<'_> {
    fn record(&mut self, record: &[Token]) {
        let ends_command = record[record.len() - 1].kind == Kind::Semicolon;
        let after_command = std::mem::replace(&mut self.after_command, ends_command);
        if record[0].kind == Kind::Prompt {
            let commands = split(&record[1..], |kind| *kind == Kind::Semicolon);
            return commands
                .into_iter()
                .filter(|command| !command.is_empty())
                .for_each(|command| self.command(command));
        }
        let tokens = trimmed(record);
        match &self.context {
            _ if tokens.is_empty() => {}
            Context::Banner => {}
            Context::Output(_) if is_description(tokens) || is_truth_value(tokens) => {}
            Context::Output(head) => self.statements(tokens, head.clone()),
            _ if is_description(tokens) => self.description(tokens, after_command),
            Context::Heading(head) => match heading(tokens) {
                Some(words) => {
                    self.context =
                        Context::Heading(Head::of_heading(self.text, words).map(Arc::new))
                }
                None => self.statements(tokens, head.clone()),
            },
        }
    }

    fn description(&mut self, tokens: &[Token], after_command: bool) {
        if !after_command {
            self.found.push(Group {
                statements: vec![Statement {
                    place: span(tokens),
                    head: None,
                }],
                problem: Some(
                    "GAP has only described the semigroup here; print its MinimalGenerators",
                ),
                ..Group::default()
            });
        }
    }

    fn command(&mut self, tokens: &[Token]) {
        self.context = match Command::read(self.text, tokens) {
            Command::SetsUp => Context::Banner,
            Command::Asks(head) => Context::Output(Some(Arc::new(head))),
            Command::Makes { variable, opaque } => {
                let before = self.found.len();
                self.statements(tokens, None);
                // Its output shows the same again, so it needs a variable to be filed under.
                let subject = variable.unwrap_or_default();
                if let [group] = &mut self.found[before..] {
                    group.opaque = opaque;
                    self.variables.insert(subject.clone(), before);
                    Context::Output(Some(Arc::new(Head {
                        subject: Some(subject),
                        ..Head::named("")
                    })))
                } else {
                    Context::Banner
                }
            }
        };
    }

    /// Files each statement of a line. `outer` is its heading, or the command that printed it.
    fn statements(&mut self, tokens: &[Token], outer: Option<Arc<Head>>) {
        let asked_of = outer
            .as_ref()
            .and_then(|head| self.variables.get(head.subject.as_ref()?));
        if let Some(&index) = asked_of.filter(|&&index| self.found[index].opaque) {
            self.found[index] = Group::default();
        }
        let parts = statements_of(tokens);
        let is_alone = parts.len() == 1;
        let mut shared = outer;
        for statement in parts {
            let sides = split(statement, is_equals);
            let own = Head::read(self.text, sides[0])
                .filter(|_| sides.len() > 1)
                .map(Arc::new);
            let value = sides[sides.len() - 1];
            match members(value, 0).filter(|_| sides.len() <= 2) {
                Some(members) => {
                    let head = own
                        .filter(|head| head.label != Label::Neutral)
                        .or(shared.clone());
                    members
                        .into_iter()
                        .for_each(|member| self.add(member, head.clone()));
                }
                None => match own
                    .as_ref()
                    .or(shared.as_ref().filter(|_| is_alone))
                    .and_then(|head| self.group_for(head, own.is_none(), value))
                {
                    Some(index) => self.found[index].statements.push(Statement {
                        place: span(statement),
                        head: shared.clone(),
                    }),
                    None => {
                        if let Some(subject) = own
                            .as_ref()
                            .or(shared.as_ref())
                            .and_then(|head| head.subject.clone())
                        {
                            self.variables.insert(subject, self.found.len());
                        }
                        self.add(statement, shared.clone());
                        let asked = own.iter().map(|head| head.label);
                        self.found
                            .last_mut()
                            .expect("it was just added")
                            .asked
                            .extend(asked);
                    }
                },
            }
            // In `gaps {1, 2}, {1, 3}` the name serves both.
            let name = leading_name(statement).map(|(name, _)| Head::named(&name));
            if let Some(head) = name.filter(|head| {
                matches!(
                    head.label,
                    Label::List(_) | Label::Unfixing(_) | Label::Invariant(_)
                )
            }) {
                shared = Some(Arc::new(head));
            }
        }
    }

    fn add(&mut self, tokens: &[Token], head: Option<Arc<Head>>) {
        let statements = vec![Statement {
            place: span(tokens),
            head,
        }];
        self.found.push(Group {
            statements,
            ..Group::default()
        });
    }

    /// The earlier group that a statement with this head is about.
    fn group_for(&mut self, head: &Head, is_output: bool, value: &[Token]) -> Option<usize> {
        if !head.is_query && !is_output {
            return head.invariant(value).and(self.found.len().checked_sub(1));
        }
        let index = *self.variables.get(head.subject.as_ref()?)?;
        let asked = &mut self.found[index].asked;
        if !is_output && matches!(head.label, Label::List(_)) {
            if asked.contains(&head.label) {
                return None;
            }
            asked.push(head.label);
        }
        Some(index)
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

/// Whether the tokens are a bracketed list or a call, and no piece of a longer list.
fn is_whole(tokens: &[Token]) -> bool {
    let starts_a_range = tokens.first().is_some_and(|first| {
        first.kind == Kind::Other('*')
            || first.word().is_some_and(|word| label(word) == Label::Range)
    });
    let is_loose = |(index, token): (usize, &Token)| {
        token.number().is_some()
            && (index == 0
                || tokens[index - 1].kind != Kind::Subscript && token.spacing != Spacing::None)
    };
    !starts_a_range
        && tokens.iter().any(|token| token.nesting() > 0)
        && !outermost(tokens).any(is_loose)
}

/// Cuts `⟨3, 5⟩, ⟨4, 7⟩` and `S = 3, 5; T = 4, 7`, but not `3, 5`.
fn statements_of(tokens: &[Token]) -> Vec<&[Token]> {
    let (mut statements, mut start, mut at) = (Vec::new(), 0, 0);
    let mut after_whole = false;
    for part in split(tokens, |kind| matches!(kind, Kind::Comma | Kind::Semicolon)) {
        if !part.is_empty() {
            let is_named = part[0].word().is_some()
                && outermost(part).any(|(_, token)| is_equals(&token.kind));
            if at > 0 && (is_named || after_whole && is_whole(part)) {
                statements.push(trimmed(&tokens[start..at]));
                start = at;
            }
            after_whole = is_whole(part) || is_named && part[part.len() - 1].nesting() < 0;
        }
        at += part.len() + 1;
    }
    statements.push(&tokens[start..]);
    statements
}

/// The lists in a list of lists, at any depth, if there are several.
fn members(tokens: &[Token], depth: usize) -> Option<Vec<&[Token]>> {
    let inside =
        bracketed(tokens).filter(|_| depth < MAX_DEPTH && tokens[0].kind != Kind::Open('<'))?;
    let mut parts = split(inside, |kind| matches!(kind, Kind::Comma | Kind::Semicolon));
    parts.retain(|part| !part.is_empty());
    if !parts.iter().all(|part| is_whole(part)) || are_runs(&parts) {
        return None;
    }
    let flattened = parts
        .into_iter()
        .flat_map(|part| members(part, depth + 1).unwrap_or(vec![part]));
    Some(flattened.collect::<Vec<_>>()).filter(|members| members.len() > 1)
}

/// GAP displays one semigroup by its runs: `[ [ 0 ], [ 3 ], [ 5, "->" ] ]`.
fn are_runs(lists: &[&[Token]]) -> bool {
    let has_arrow = |list: &&[Token]| list.iter().any(|token| token.kind == Kind::Arrow);
    let starts_at_zero = |list: &[Token]| {
        list[0].kind == Kind::Open('[') && list.get(1).and_then(Token::number) == Some(0)
    };
    match lists {
        [first, .., last] => {
            starts_at_zero(first)
                && has_arrow(last)
                && lists.iter().filter(|list| has_arrow(list)).count() == 1
        }
        _ => false,
    }
}
