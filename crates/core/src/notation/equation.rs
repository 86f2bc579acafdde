//! Checking that all statements about one semigroup agree. They may be the sides of `⟨3, 5⟩ = {0,
//! 3, 5, 6, 8→}`, or a definition in GAP and the lists that were then printed. A *form* determines
//! the semigroup, while a *fact* such as `F = 7` can only be checked.

use super::error::quoted;
use super::head::Head;
use super::interpret::{Context, Interpreter, not_enough};
use super::list::{List, Style};
use super::syntax;
use super::token::{Kind, Token, span, split};
use super::vocabulary::{Invariant, Label};
use super::{Notation, ParseError, Reading};
use crate::sets::abridged;

/// The most forms and facts for one semigroup. Each form builds the semigroup again.
pub(super) const MAX_FORMS: usize = 32;

pub(super) fn is_equals(kind: &Kind) -> bool {
    matches!(kind, Kind::Equals | Kind::Colon)
}

pub(super) struct Equation<'a> {
    interpreter: Interpreter<'a>,
    forms: Vec<Result<Reading, ParseError>>,
    facts: Vec<(Invariant, Vec<u64>)>,
}

impl<'a> Equation<'a> {
    pub fn new(interpreter: Interpreter<'a>) -> Self {
        Self {
            interpreter,
            forms: Vec::new(),
            facts: Vec::new(),
        }
    }

    /// Adds each side of one statement. `outer` says what its list is, unless the statement does.
    pub fn add(&mut self, tokens: &[Token], outer: Option<&Head>) -> Result<(), ParseError> {
        if let Some(bad) = tokens
            .iter()
            .find(|token| matches!(token.kind, Kind::Bad(_)))
        {
            return Err(syntax::unexpected(bad));
        }
        let is_in_list = |token: &&Token| matches!(token.kind, Kind::Number(_) | Kind::Comma);
        let after_numbers = tokens.iter().find(|token| !is_in_list(token));
        if let Some(colon) = after_numbers.filter(|token| token.kind == Kind::Colon) {
            let cause =
                "a colon can only follow a name; write a range as 5..9, and leave out row numbers";
            return Err(ParseError::syntax(cause).at(&colon.place));
        }
        let sides = split(tokens, is_equals);
        let (mut head, mut has_form) = (outer.cloned(), false);
        for (index, side) in sides.iter().enumerate() {
            let is_last = index + 1 == sides.len();
            let has_numbers = side.iter().any(|token| token.number().is_some());
            let may_name = !is_last || has_form && !has_numbers;
            match Head::read(self.interpreter.text, side).filter(|_| may_name) {
                // In `gaps = G = {1, 2}` the variable changes nothing.
                Some(name) if name.label == Label::Neutral && !name.is_query && head.is_some() => {}
                Some(name) => head = Some(name),
                None => {
                    self.add_form(side, head.as_ref())?;
                    has_form = true;
                }
            }
        }
        Ok(())
    }

    fn add_form(&mut self, tokens: &[Token], head: Option<&Head>) -> Result<(), ParseError> {
        if self.forms.len() + self.facts.len() == MAX_FORMS {
            let cause = format!("one semigroup is given in more than {MAX_FORMS} forms");
            return Err(ParseError::too_large(cause).at(&span(tokens)));
        }
        let node = syntax::parse(tokens)?;
        let is_apery_check =
            |head: &&Head| head.label == Label::List(Notation::Apery) && !self.forms.is_empty();
        let apery = head
            .filter(is_apery_check)
            .and_then(|head| head.modulus)
            .map(Invariant::Apery);
        if let Some(invariant) = apery.or_else(|| head?.invariant(tokens)) {
            self.facts
                .push((invariant, List::read(&node, Style::PLAIN)?.finite()?));
        } else if let Some(Label::OtherData(what)) = head.map(|head| head.label) {
            return Err(not_enough(what));
        } else {
            let reading = self
                .interpreter
                .of(&node, &head.map_or(Context::Nothing, Head::context));
            self.forms
                .push(reading.and_then(|reading| check_modulus(reading, head)));
        }
        Ok(())
    }

    pub fn solve(self) -> Result<Reading, ParseError> {
        let Some(first) = self.forms.iter().position(Result::is_ok) else {
            let fact = self
                .facts
                .first()
                .map_or("this", |(invariant, _)| invariant.name());
            return self
                .forms
                .into_iter()
                .next()
                .unwrap_or(Err(not_enough(fact)));
        };
        let mut others = self.forms;
        let mut reading = others.remove(first)?;
        for other in others {
            match other {
                Ok(other) => check_same(&reading, &other)?,
                Err(error) => {
                    // A side that is ambiguous alone is settled by the one beside it.
                    let reader = self.interpreter.reader;
                    let agrees = |text: &String| {
                        reader
                            .read(text)
                            .is_ok_and(|other| other.agrees_with(&reading))
                    };
                    if !error.suggestions.iter().any(agrees) {
                        return Err(error);
                    }
                }
            }
            reading.other_readings.clear();
        }
        for (invariant, given) in self.facts {
            check_fact(&reading, invariant, given)?;
        }
        Ok(reading)
    }
}

fn check_modulus(reading: Reading, head: Option<&Head>) -> Result<Reading, ParseError> {
    let length = reading.numbers.len() as u64;
    let classes = match reading.notation {
        Notation::Apery => length,
        Notation::Kunz => length + 1,
        _ => return Ok(reading),
    };
    match head {
        Some(Head {
            text,
            modulus: Some(n),
            ..
        }) if *n != classes => Err(ParseError::invalid(format!(
            "{} is taken modulo {n}, but its list is for the modulus {classes}",
            quoted(text)
        ))),
        _ => Ok(reading),
    }
}

fn check_same(left: &Reading, right: &Reading) -> Result<(), ParseError> {
    // The hook lengths of T are the gaps of A(T).
    let left = match right.notation {
        Notation::Hooks => left.semigroup.as_set().clone(),
        _ => left.set(),
    };
    let right = right.set();
    let least = |a: &crate::NumericalSet, b: &crate::NumericalSet| {
        b.gaps().difference(a.gaps()).iter().next()
    };
    let differences = [
        (least(&left, &right), "first"),
        (least(&right, &left), "second"),
    ];
    match differences
        .into_iter()
        .filter_map(|(x, side)| Some((x?, side)))
        .min()
    {
        Some((x, side)) => Err(ParseError::invalid(format!(
            "the two sides differ at {x}, which is only in the {side} set"
        ))),
        None => Ok(()),
    }
}

fn check_fact(
    reading: &Reading,
    invariant: Invariant,
    mut given: Vec<u64>,
) -> Result<(), ParseError> {
    given.sort_unstable();
    let found = invariant.of(&reading.semigroup);
    // Where the text gives a numerical set T, the number may be that of T rather than of A(T).
    let of_set = match invariant {
        Invariant::Genus => Some((reading.semigroup.genus() - reading.selection.len()) as u64),
        Invariant::Multiplicity => reading
            .selection
            .iter()
            .next()
            .map(|least| least.min(reading.semigroup.multiplicity()).into()),
        _ => None,
    };
    let found = found.into_iter().map(i128::from);
    if found.eq(given.iter().map(|&n| i128::from(n))) || of_set.is_some_and(|n| given == [n]) {
        return Ok(());
    }
    Err(ParseError::invalid(format!(
        "{} of {:.8} cannot be {}",
        invariant.name(),
        reading.semigroup,
        abridged(given, 8)
    )))
}
