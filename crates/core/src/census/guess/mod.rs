//! Guessing a formula for a column, in exact arithmetic. A guess is never a proof.

mod polynomial;
mod recurrence;

use super::expression::Names;
use super::{Cell, Filter, Number, Table, TableRow};
use crate::Error;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;
use polynomial::QuasiPolynomial;
use recurrence::Recurrence;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::fmt;

/// In each residue class, this many terms that were not used in the fit must agree.
const MIN_SPARE: usize = 4;

/// A sequence with a longer term gets no guess, as reducing its fractions would take minutes.
const MAX_BITS: u64 = 2_048;

type Rational = Ratio<BigInt>;

/// An index and its value. A sequence has them in increasing order of the index.
type Term = (i64, Rational);

/// What was guessed for one sequence. `Display` says it in words, with the evidence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Guess {
    /// The name of the column.
    pub column: String,
    /// The parameter that the sequence runs along.
    pub parameter: String,
    /// The slower parameters, with their values.
    pub slower: Vec<(String, Cell)>,
    /// The number of exact terms.
    pub terms: usize,
    /// The rule that fits them, if one was found.
    pub rule: Option<Rule>,
    is_too_large: bool,
}

/// A polynomial, a quasi-polynomial or a linear recurrence that fits a sequence from some term on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rule {
    /// An expression in the language of filters, such as `4k^2 + 18k - 2`. A recurrence has one
    /// only if it is geometric in each residue class.
    pub formula: Option<String>,
    /// The formula by residue class: a condition and its expression. Empty if one serves all.
    pub cases: Vec<(String, String)>,
    /// A filter that every row passes if the guess is true, where a filter can say it.
    pub filter: Option<String>,
    /// The first index at which it holds.
    pub from: i64,
    /// The last index at which it was checked.
    pub to: i64,
    /// The distance between indices.
    pub step: i64,
    /// The modulus of the formula's residue classes, which is 1 for a polynomial.
    pub period: Option<i64>,
    /// The coefficients c₁, c₂, … of a(n) = c₁ a(n − step) + c₂ a(n − 2 step) + ….
    pub recurrence: Option<Vec<Number>>,
    /// The number of terms that were used in the fit.
    pub fitted: usize,
    /// The number of other terms, which all agree.
    pub agreeing: usize,
    /// The least number of those in any residue class.
    pub spare: usize,
    /// For each residue class that has terms, its polynomial from the constant term up.
    polynomials: Vec<(i64, Vec<Number>)>,
}

/// How a rule fared on terms after those that it was guessed from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// The number of further terms that agree, before any failure.
    pub agreeing: usize,
    /// The index of the first that does not.
    pub failure: Option<i64>,
}

/// Collects the sequences of one column from the rows of a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guesser {
    /// The column's index among the headings, its name, and how a filter writes it.
    column: usize,
    column_name: String,
    column_term: Option<String>,
    /// The names of the slower coordinates, and last that of the index.
    coordinates: Vec<String>,
    /// The index, as a formula writes it.
    variable: String,
    parameters: Vec<String>,
    sequences: Vec<Sequence>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Sequence {
    slower: Vec<Cell>,
    terms: Vec<(i64, Number)>,
}

impl Guesser {
    /// For the heading with this index, or by default that of [`Table::guess`].
    pub fn new(table: &Table, column: Option<usize>) -> Result<Self, Error> {
        let refuse = |cause: &str| Error::Parameter(cause.into());
        let axis = table.axes().pop().ok_or_else(|| {
            refuse("a guess runs along a parameter; use a family, or group the rows, as by genus")
        })?;
        let index = column.or(table.sequence()).ok_or_else(|| {
            refuse("a guess is for one column of numbers; choose one, such as count")
        })?;
        let keys = table.keys().iter().map(|key| key.name().to_owned());
        let names = table.parameters().iter().cloned().chain(keys);
        let coordinates: Vec<_> = names.take(axis + 1).collect();
        let term = table.keys().last().and_then(|key| key.term());
        let heading = &table.headings()[index];
        Ok(Self {
            column: index,
            column_name: heading.name().into(),
            column_term: heading.term(),
            variable: term.unwrap_or_else(|| coordinates[axis].clone()),
            coordinates,
            parameters: table.parameters().into(),
            sequences: Vec::new(),
        })
    }

    /// Takes the next row. Only an exact value becomes a term.
    pub fn add(&mut self, row: &TableRow) {
        let axis = self.coordinates.len() - 1;
        let slower: Vec<_> = (0..axis).map(|i| row.coordinate(i)).collect();
        if self
            .sequences
            .last()
            .is_none_or(|last| last.slower != slower)
        {
            let terms = Vec::new();
            self.sequences.push(Sequence { slower, terms });
        }
        let index = row.coordinate(axis).value().and_then(|n| n.to_i64());
        // Differences and sums of indices must not overflow.
        let index = index.filter(|n| n.unsigned_abs() < 1 << 48 && !row.is_undecided);
        if let Some(last) = self.sequences.last_mut() {
            last.terms.extend(index.zip(row.cells[self.column].value()));
        }
    }

    /// One for each sequence, and at least one.
    pub fn guesses(&self) -> Vec<Guess> {
        let (slower, terms) = (Vec::new(), Vec::new());
        match self.sequences[..] {
            [] => vec![self.guess(&Sequence { slower, terms })],
            _ => self.sequences.iter().map(|each| self.guess(each)).collect(),
        }
    }

    /// Tests a guess that was made from fewer rows of this table.
    pub fn test(&self, guess: &Guess) -> Trial {
        let slower = || guess.slower.iter().map(|(_, value)| value);
        let sequence = self.sequences.iter().find(|s| s.slower.iter().eq(slower()));
        let mut trial = Trial::default();
        let (Some(sequence), Some(rule)) = (sequence, &guess.rule) else {
            return trial;
        };
        let terms = sequence.sorted();
        for (index, value) in terms.iter().filter(|(index, _)| *index > rule.to) {
            match rule.predict(*index, &terms) {
                Some(predicted) if predicted == *value => trial.agreeing += 1,
                Some(_) => {
                    trial.failure = Some(*index);
                    break;
                }
                None => {}
            }
        }
        trial
    }

    fn guess(&self, sequence: &Sequence) -> Guess {
        let names = self.coordinates.iter().cloned();
        let slower: Vec<_> = names.zip(sequence.slower.iter().cloned()).collect();
        let terms = sequence.sorted();
        let is_too_large = terms.iter().any(|(_, value)| value.bits() > MAX_BITS);
        let exact = |(index, value): &(i64, Number)| {
            let (numerator, denominator) = value.parts();
            (*index, Rational::new(numerator, denominator))
        };
        let usable: Vec<Term> = terms.iter().filter(|_| !is_too_large).map(exact).collect();
        let rule = best_rule(&usable, &self.variable).map(|rule| Rule {
            filter: self.filter(&rule, &slower),
            ..rule
        });
        Guess {
            column: self.column_name.clone(),
            parameter: self.coordinates[self.coordinates.len() - 1].clone(),
            slower,
            terms: terms.len(),
            rule,
            is_too_large,
        }
    }

    /// A row passes if the rule says nothing about it, or if it agrees.
    fn filter(&self, rule: &Rule, slower: &[(String, Cell)]) -> Option<String> {
        let n = &self.variable;
        let other_block =
            |(name, value): &(String, Cell)| Some(format!("{name} != {}", value.value()?));
        let mut parts: Vec<_> = slower.iter().filter_map(other_block).collect();
        parts.push(format!("{n} < {}", rule.from));
        let residue = rule.from.rem_euclid(rule.step);
        if rule.step > 1 {
            parts.push(format!("{n} mod {} != {residue}", rule.step));
        }
        if let Some(period) = rule.period.filter(|&p| p > 1 && rule.recurrence.is_none()) {
            let classes = (0..period / rule.step).map(|k| residue + k * rule.step);
            let unseen = classes.filter(|class| rule.polynomials.iter().all(|(c, _)| c != class));
            parts.extend(unseen.map(|class| format!("{n} mod {period} = {class}")));
        }
        parts.push(format!(
            "{} = {}",
            self.column_term.as_ref()?,
            rule.formula.as_ref()?
        ));
        // It may be over the size limit of a filter.
        let filter = parts.join(" or ");
        let parsed = Filter::parse_with(&filter, Names::Table(&self.parameters));
        parsed.is_ok().then_some(filter)
    }
}

impl Sequence {
    fn sorted(&self) -> Vec<(i64, Number)> {
        let mut terms = self.terms.clone();
        terms.sort_by_key(|&(index, _)| index);
        terms.dedup_by_key(|&mut (index, _)| index);
        terms
    }
}

/// The rule that the most terms confirm. A tie goes to a formula, and then to the shorter period.
fn best_rule(terms: &[Term], variable: &str) -> Option<Rule> {
    if terms.len() <= MIN_SPARE {
        return None;
    }
    let step = (terms.windows(2)).fold(0, |step: i64, pair| step.gcd(&(pair[1].0 - pair[0].0)));
    let polynomial = QuasiPolynomial::fit(terms, step).and_then(|found| found.rule(variable));
    let recurrence = Recurrence::fit(terms).map(|found| found.rule(variable));
    let rules = [recurrence, polynomial].into_iter().flatten();
    rules.max_by_key(|rule| rule.agreeing)
}

/// Joins the formulas of residue classes into one, and gives its cases. Equal formulas share a case.
fn by_class(
    variable: &str,
    period: i64,
    formulas: impl IntoIterator<Item = (i64, String)>,
) -> (String, Vec<(String, String)>) {
    let mut cases: Vec<(String, String)> = Vec::new();
    for (class, formula) in formulas {
        let condition = format!("{variable} mod {period} = {class}");
        match cases.iter_mut().find(|(_, known)| *known == formula) {
            Some((conditions, _)) => *conditions += &format!(" or {condition}"),
            None => cases.push((condition, formula)),
        }
    }
    if let [(_, only)] = &cases[..] {
        return (only.clone(), Vec::new());
    }
    let summand = |(condition, formula): &(String, String)| match formula.parse::<u64>() {
        Ok(0) => None,
        Ok(constant) => Some(format!("({condition})*{constant}")),
        Err(_) => Some(format!("({condition})*({formula})")),
    };
    let summands: Vec<_> = cases.iter().filter_map(summand).collect();
    (summands.join(" + "), cases)
}

/// Writes a sum of multiples, such as `4k^2 + 18k - 2`. `times` stands after a coefficient.
fn linear_combination(terms: impl IntoIterator<Item = (BigInt, String)>, times: &str) -> String {
    let mut text = String::new();
    for (coefficient, factor) in terms.into_iter().filter(|(c, _)| *c != BigInt::ZERO) {
        text += match (text.is_empty(), coefficient < BigInt::ZERO) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        text += &match coefficient.magnitude().to_string() {
            digits if factor.is_empty() => digits,
            digits if digits == "1" => factor,
            digits => format!("{digits}{times}{factor}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

impl Rule {
    /// The value at an index, if the rule says anything about it. `terms` are sorted.
    fn predict(&self, index: i64, terms: &[(i64, Number)]) -> Option<Number> {
        let zero = Number::from(0);
        if let Some(coefficients) = &self.recurrence {
            return (1..).zip(coefficients).try_fold(zero, |sum, (lag, c)| {
                let earlier = terms.binary_search_by_key(&(index - lag * self.step), |term| term.0);
                sum.plus(&c.times(&terms[earlier.ok()?].1).ok()?).ok()
            });
        }
        let class = index.rem_euclid(self.period?);
        let (_, polynomial) = self.polynomials.iter().find(|(c, _)| *c == class)?;
        let horner = |value: Number, c: &Number| value.times(&index.into()).ok()?.plus(c).ok();
        polynomial.iter().rev().try_fold(zero, horner)
    }
}

impl Guess {
    /// `m = 7`, or nothing if there is no slower parameter.
    #[doc(hidden)]
    pub fn assignment(&self) -> String {
        let named = self.slower.iter().map(|(name, value)| match value {
            Cell::Flag(flag) => format!("{name} = {flag}"),
            Cell::Number(number) => format!("{name} = {number}"),
            _ => format!("{name} unknown"),
        });
        named.collect::<Vec<_>>().join(", ")
    }

    /// `count = 2k`, or `a(n) = a(n-1) + a(n-2), where a(n) is count`.
    #[doc(hidden)]
    pub fn equation(&self) -> Option<String> {
        let (rule, column) = (self.rule.as_ref()?, &self.column);
        if let Some(formula) = &rule.formula {
            return Some(format!("{column} = {formula}"));
        }
        let n = &self.parameter;
        let term = |(lag, c): (i64, &Number)| (c.parts().0, format!("a({n}-{})", lag * rule.step));
        let sum = linear_combination((1..).zip(rule.recurrence.as_ref()?).map(term), "*");
        Some(format!("a({n}) = {sum}, where a({n}) is {column}"))
    }

    /// What speaks for the rule, or why there is none.
    #[doc(hidden)]
    pub fn evidence(&self) -> String {
        let terms = |n: usize| format!("{n} term{}", if n == 1 { "" } else { "s" });
        let Some(rule) = &self.rule else {
            return match self.is_too_large {
                true => format!("a term is over the size limit of {MAX_BITS} bits"),
                false if self.terms == 0 => "there is no exact term".into(),
                false => format!(
                    "no polynomial, quasi-polynomial or linear recurrence fits the {} with {MIN_SPARE} to spare in each residue class; more terms may help",
                    terms(self.terms)
                ),
            };
        };
        let mut text = format!("for {} = {} to {}", self.parameter, rule.from, rule.to);
        if rule.step > 1 {
            text += &format!(" in steps of {}", rule.step);
        }
        text += &format!(
            ", it was fitted to {} and {} more agree",
            terms(rule.fitted),
            rule.agreeing
        );
        if rule.spare < rule.agreeing {
            text += &format!(", at least {} in each residue class", rule.spare);
        }
        let indices = ((rule.to - rule.from) / rule.step + 1) as usize;
        match indices.saturating_sub(rule.fitted + rule.agreeing) {
            0 => {}
            1 => text += "; 1 index in that range has no exact term, and was not checked",
            n => {
                text +=
                    &format!("; {n} indices in that range have no exact term, and were not checked")
            }
        }
        text
    }

    /// The JSON object of the command line.
    #[doc(hidden)]
    pub fn to_json(&self) -> String {
        let rule = self.rule.as_ref();
        let recurrence = rule.and_then(|rule| rule.recurrence.as_ref());
        let digits = |list: &Vec<Number>| Vec::from_iter(list.iter().map(Number::to_string));
        let slower = self.slower.iter().map(|(name, value)| {
            let value = match value {
                Cell::Flag(flag) => json!(flag),
                Cell::Number(n) => n.to_i64().map_or(json!(n.to_string()), |n| json!(n)),
                _ => json!(null),
            };
            (name.as_str(), value)
        });
        let fields = slower.chain([
            ("column", json!(self.column)),
            ("parameter", json!(self.parameter)),
            ("formula", json!(rule.map(|rule| &rule.formula))),
            ("filter", json!(rule.map(|rule| &rule.filter))),
            ("from", json!(rule.map(|rule| rule.from))),
            ("to", json!(rule.map(|rule| rule.to))),
            ("step", json!(rule.map(|rule| rule.step))),
            ("period", json!(rule.map(|rule| rule.period))),
            ("recurrence", json!(recurrence.map(digits))),
            ("terms", json!(self.terms)),
            ("fitted", json!(rule.map(|rule| rule.fitted))),
            ("spare", json!(rule.map(|rule| rule.spare))),
            ("guess", json!(self.to_string())),
        ]);
        let mut writer = serde_json::Serializer::new(Vec::new());
        serde::Serializer::collect_map(&mut writer, fields).expect("a guess is plain data");
        String::from_utf8(writer.into_inner()).expect("JSON is text")
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if !self.slower.is_empty() {
            write!(f, "{}: ", self.assignment())?;
        }
        match self.equation() {
            Some(equation) => write!(f, "guess: {equation}; {}", self.evidence()),
            None => write!(f, "no guess: {}", self.evidence()),
        }
    }
}
