//! Interpreting the syntax tree of one form, which gives its reading.

mod calls;
mod combination;

use super::ambiguity::{self, Candidate};
use super::build::build;
use super::error::quoted;
use super::list::{List, Style};
use super::tree::{Item, Node, Part, Syntax};
use super::vocabulary::{Label, label};
use super::{Notation, ParseError, Reader, Reading};
use crate::ErrorKind;
use crate::sets::dots::Steps;

/// What the surrounding text says about the numbers of a form.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Context {
    Nothing,
    /// They are in this notation, unless the form itself says otherwise.
    Default(Notation),
    Explicit(Notation),
    /// They are assigned to this variable.
    Variable(String),
    /// They have this name, which is not understood.
    UnknownName(String),
}

pub(super) struct Interpreter<'a> {
    pub text: &'a str,
    pub reader: Reader,
}

impl Interpreter<'_> {
    pub fn of(&self, node: &Node, context: &Context) -> Result<Reading, ParseError> {
        match &node.syntax {
            Syntax::Named(name, None) if name == "N" => self.built(Notation::Generators, vec![1]),
            Syntax::Named(name, Some(body)) if name == "N" => {
                require_list_allowed(node, context)?;
                self.n_d_f(body)
            }
            Syntax::PartitionOf(parts, size) => self.partition_of(parts, *size),
            Syntax::Named(name, Some(body)) => self.named(node, name, body, context),
            Syntax::Group(bracket, inside)
                if wraps_a_form(inside) && (*bracket != '<' || is_inequality(inside)) =>
            {
                self.of(inside, context)
            }
            Syntax::Group('<', inside) => {
                require_list_allowed(node, context)?;
                ambiguity::check_interval(inside)?;
                self.list(inside, &Context::Default(Notation::Generators))
            }
            Syntax::Subscripted(base, index) => match &base.syntax {
                Syntax::Named(name, None) if name == "N" => {
                    self.built(Notation::Elements, vec![0, index.saturating_add(1)])
                }
                Syntax::Group('<', inside) => {
                    require_list_allowed(node, context)?;
                    ambiguity::check_interval(inside)?;
                    self.truncated(inside, *index)
                }
                _ => self.list(node, context),
            },
            Syntax::Inequality([a, b, 1]) => self.built(Notation::Modular, vec![*a, *b]),
            Syntax::Inequality(numbers) => self.built(Notation::Modular, numbers.to_vec()),
            Syntax::Union(_) | Syntax::Without(..) if !allows_a_set(context) => Err(
                ParseError::syntax("one list of numbers belongs here, not a union or a difference")
                    .at(&node.place),
            ),
            Syntax::Union(parts) => self.union(node, parts),
            Syntax::Without(whole, removed) => self.without(whole, removed),
            _ => self.list(node, context),
        }
    }

    fn built(&self, notation: Notation, numbers: Vec<u64>) -> Result<Reading, ParseError> {
        build(notation, numbers, self.reader.max_work)
    }

    fn named(
        &self,
        node: &Node,
        name: &str,
        body: &Node,
        context: &Context,
    ) -> Result<Reading, ParseError> {
        match label(name) {
            Label::List(notation) => match context {
                Context::Explicit(outer)
                    if *outer != notation && *outer != Notation::Generators =>
                {
                    Err(whole_semigroup(node))
                }
                _ => self.of(body, &Context::Explicit(notation)),
            },
            Label::Constructor(notation) => {
                require_list_allowed(node, context)?;
                self.of(body, &Context::Default(notation))
            }
            Label::WithFrobenius => {
                require_list_allowed(node, context)?;
                self.with_frobenius(body)
            }
            Label::Core => self.core(body),
            Label::Neutral if !is_function(name) => self.of(body, context),
            Label::Wrapper if wraps_a_form(body) => self.of(body, context),
            Label::Wrapper | Label::Range => self.list(node, context),
            Label::Invariant(invariant) => Err(not_enough(invariant.name())),
            Label::OtherData(what) => Err(not_enough(what)),
            Label::Neutral | Label::Unknown => Err(ParseError::new(
                ErrorKind::UnknownName,
                format!("{} is not a number or a known name", quoted(name)),
            )
            .at(&node.place)),
        }
    }

    fn truncated(&self, generators: &Node, c: u64) -> Result<Reading, ParseError> {
        let with_end = |steps| {
            let list = List::read(
                generators,
                Style {
                    steps,
                    partition: false,
                },
            )?;
            Ok::<_, ParseError>((list.is_ambiguous, [list.finite()?, vec![c]].concat()))
        };
        let (is_ambiguous, numbers) = with_end(Steps::Usual)?;
        let other = with_end(Steps::Other).ok().filter(|_| is_ambiguous);
        let other = other.map(|(_, numbers)| (Notation::Truncated, numbers));
        self.with_alternatives(
            self.built(Notation::Truncated, numbers),
            other.into_iter().collect(),
        )
    }

    fn list(&self, node: &Node, context: &Context) -> Result<Reading, ParseError> {
        let notation = match context {
            Context::Default(notation) | Context::Explicit(notation) => Some(*notation),
            _ => self.reader.bare,
        };
        let partition = notation == Some(Notation::Partition);
        let (list, other_numbers) = match self.numbers(node, partition) {
            Err(error) if notation.is_none() && has_power(node) => {
                // A list with powers can only be a partition.
                let parts = self
                    .numbers(node, true)
                    .map(|(list, _)| (Notation::Partition, list.numbers));
                return self.with_alternatives(Err(error), parts.into_iter().collect());
            }
            numbers => numbers?,
        };
        let is_set = list.tail.is_some()
            && (!matches!(context, Context::Explicit(_)) || allows_a_set(context));
        let notation = if is_set {
            Some(Notation::Elements)
        } else {
            notation
        };
        let mut candidates: Vec<Candidate> = Vec::new();
        candidates.extend(
            other_numbers.map(|numbers| (notation.unwrap_or(Notation::Generators), numbers)),
        );
        let outcome = match notation {
            Some(Notation::Elements) => self.built(Notation::Elements, list.numbers),
            Some(notation) => {
                if partition && !self.text[node.place.clone()].contains('^') {
                    ambiguity::check_run_together(&list)?;
                }
                self.built(notation, list.finite()?)
            }
            None => {
                ambiguity::check_membership_vector(&list)?;
                let others = ambiguity::other_notations(&list).into_iter();
                candidates.extend(others.map(|notation| (notation, list.numbers.clone())));
                if let Some(name) = unclear_name(context, &list) {
                    candidates.insert(0, (Notation::Generators, list.numbers));
                    Err(unclear(name))
                } else if ambiguity::may_be_small_elements(&list) {
                    let outcome = ambiguity::small_elements(list.numbers, self.reader.max_work);
                    // `small_elements` has suggested the elements already.
                    candidates.retain(|(notation, _)| *notation != Notation::Elements);
                    outcome
                } else {
                    self.built(Notation::Generators, list.numbers)
                }
            }
        };
        self.with_alternatives(outcome, candidates)
    }

    /// The list, and its numbers under the other reading of its dots, if that is plausible.
    fn numbers(
        &self,
        node: &Node,
        partition: bool,
    ) -> Result<(List, Option<Vec<u64>>), ParseError> {
        let read = |steps| List::read(node, Style { steps, partition });
        let written = self.text[node.place.clone()].replace(['\\', '\r', '\n'], "");
        let is_printed =
            |list: &List| ambiguity::as_gap_prints(&list.numbers) == written.replace(' ', "");
        let by_one = written.contains("->").then(|| read(Steps::One).ok());
        match by_one.flatten().filter(is_printed) {
            Some(list) if !written.contains(' ') => Ok((list, None)),
            Some(spaced) => Ok((read(Steps::Usual)?, Some(spaced.numbers))),
            None => {
                let list = read(Steps::Usual)?;
                let other = list.is_ambiguous.then(|| read(Steps::Other).ok()).flatten();
                Ok((list, other.map(|list| list.numbers)))
            }
        }
    }

    /// Adds the other readings, unless the user has chosen a notation.
    fn with_alternatives(
        &self,
        outcome: Result<Reading, ParseError>,
        candidates: Vec<Candidate>,
    ) -> Result<Reading, ParseError> {
        match self.reader.bare {
            Some(_) => outcome,
            None => ambiguity::with_alternatives(outcome, candidates, self.reader.max_work),
        }
    }
}

fn is_angle(node: &Node) -> bool {
    matches!(node.syntax, Syntax::Group('<', _))
}

/// Whether the list has an entry such as `1^4`.
fn has_power(node: &Node) -> bool {
    let is_power = |item: &Item| matches!(item.part, Part::Repeated(..));
    match &node.syntax {
        Syntax::Items(items) => items.iter().any(is_power),
        Syntax::Group(_, inside) => has_power(inside),
        _ => false,
    }
}

fn is_inequality(node: &Node) -> bool {
    matches!(node.syntax, Syntax::Inequality(_))
}

/// Whether the node is more than a list of numbers.
fn wraps_a_form(node: &Node) -> bool {
    match &node.syntax {
        Syntax::Items(_) | Syntax::Ray(_) => false,
        Syntax::Group(bracket, inside) => *bracket == '<' || wraps_a_form(inside),
        Syntax::Named(name, body) => match label(name) {
            Label::Range => false,
            Label::Wrapper => body.as_deref().is_none_or(wraps_a_form),
            _ => true,
        },
        _ => true,
    }
}

/// A few letters before a list, as in `S(3, 7)` or `x 3 5`, may mean anything.
fn is_function(name: &str) -> bool {
    name.chars().count() <= super::vocabulary::LONGEST_VARIABLE
}

fn allows_a_set(context: &Context) -> bool {
    !matches!(context, Context::Explicit(notation) if *notation != Notation::Elements)
}

fn require_list_allowed(node: &Node, context: &Context) -> Result<(), ParseError> {
    match context {
        Context::Explicit(notation) if *notation != Notation::Generators => {
            Err(whole_semigroup(node))
        }
        _ => Ok(()),
    }
}

fn whole_semigroup(node: &Node) -> ParseError {
    let cause = "a list of numbers belongs here, but this is a whole semigroup; give it alone";
    ParseError::syntax(cause).at(&node.place)
}

/// The list's name, if it leaves the notation in doubt. As generators, a list with 1 gives all of
/// ℕ, so `G = {1, 2, 4}` probably means something else.
fn unclear_name<'a>(context: &'a Context, list: &List) -> Option<&'a str> {
    let gives_naturals = list.numbers.len() > 1 && list.numbers.iter().min() == Some(&1);
    match context {
        Context::UnknownName(name) => Some(name),
        Context::Variable(name) if gives_naturals => Some(name),
        _ => None,
    }
}

fn unclear(name: &str) -> ParseError {
    ParseError::new(
        ErrorKind::AmbiguousNotation,
        format!(
            "{} does not say what these numbers are; start with a word such as generators, gaps, hooks or partition",
            quoted(name)
        ),
    )
}

pub(super) fn not_enough(what: &str) -> ParseError {
    ParseError::invalid(format!(
        "{what} cannot determine a semigroup; give its generators, elements or gaps"
    ))
}
