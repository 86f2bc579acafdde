//! A semigroup written with parameters: `<n, n+1, 2n-1>`, `{0, n, 2n->}`, `gaps 1..n, n+2`,
//! `kunz k, k, k+1`, `<n, n+1>_{4n}` or `N_n`.

use super::list::{Fault, List, Term};
use super::mark;
use super::ranges::MAX_PARAMETERS;
use crate::census::Mark;
use crate::census::expression::{
    Cursor, ExpressionError, Kind, Names, Relation, Sign, Source, function,
};
use crate::notation::{Notation, build};
use crate::{Error, ErrorKind, MAX_FROBENIUS, NumberSet, NumericalSet, Semigroup, families};

/// The most numbers that one member may be written with, as in the notation for one semigroup.
const MAX_NUMBERS: usize = 1_000_000;

#[derive(Clone, Debug)]
pub struct Family {
    list: List,
    meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Meaning {
    Generators,
    /// Elements. S also holds every number above the last one listed.
    Elements,
    Gaps,
    Kunz,
    /// Generators, and last the number from which S holds everything.
    Truncated,
    /// The F of N_F.
    Ordinary,
}

impl Family {
    pub fn parse(text: &str, parameters: &[String]) -> Result<Self, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Family)?;
        let names = Names::Parameters(parameters);
        skip_label(&mut cursor);
        if cursor.take(Sign::Ordinary) {
            let list = Term::read(&mut cursor, |cursor| cursor.term(names))?.into();
            cursor.expect_end("the end (a longer index needs brackets, as in N_{2n+1})")?;
            let meaning = Meaning::Ordinary;
            return Ok(Self { list, meaning });
        }

        let named = cursor
            .word(0)
            .filter(|word| names.variable(word).is_none())
            .and_then(keyword);
        cursor.advance(named.is_some().into());
        let is_tuple = cursor
            .bracket(0)
            .is_some_and(|inside| inside.has_comma && inside.ends_text);
        let closing = match cursor.sign(0) {
            _ if is_tuple => Some((Sign::Close(')'), ')')),
            Some(Sign::Relation(Relation::Less)) => Some((Sign::Relation(Relation::Greater), '>')),
            Some(Sign::Open(closing @ (']' | '}'))) => Some((Sign::Close(closing), closing)),
            _ => None,
        };
        cursor.advance(closing.is_some().into());
        let ends = |cursor: &Cursor| cursor.sign(0) == Some(Sign::Arrow);
        let first = cursor.here();
        let mut list = List::read(&mut cursor, names, matches!(closing, Some((_, ']'))), ends)?;
        let mut meaning = if let Some(named) = named {
            named
        } else if cursor.take(Sign::Arrow) {
            Meaning::Elements
        } else if list.starts_with_zero() {
            let cause = "a list from 0 must end in “->” to give elements; generators need no 0";
            return Err(cursor.error(first, cause));
        } else {
            Meaning::Generators
        };
        if let Some((sign, shown)) = closing {
            cursor.expect(sign, &format!("a comma or the closing “{shown}”"))?;
        }
        if meaning == Meaning::Generators && closing.is_some() && cursor.take(Sign::Subscript) {
            list.push(Term::read(&mut cursor, |cursor| cursor.term(names))?);
            cursor.expect_end("the end (a longer index needs brackets, as in <a, b>_{2a+1})")?;
            meaning = Meaning::Truncated;
        }
        cursor.expect_end("a comma")?;
        Ok(Self { list, meaning })
    }

    /// The parameters in the order of their first use, if `text` is clearly meant as a family: a
    /// list, in up to four letters.
    pub fn recognise(text: &str) -> Option<Vec<String>> {
        let mut cursor = Cursor::new(text, Source::Family).ok()?;
        skip_label(&mut cursor);
        let mut parameters: Vec<String> = Vec::new();
        for token in cursor.ahead() {
            let Kind::Word(word) = token else { continue };
            if function(word).is_some() || keyword(word).is_some() {
                continue;
            }
            if !word.chars().all(|c| c.is_ascii_alphabetic()) {
                return None;
            }
            for letter in word.chars().map(String::from) {
                if !parameters.contains(&letter) {
                    parameters.push(letter);
                }
            }
        }
        if !(1..=MAX_PARAMETERS).contains(&parameters.len()) {
            return None;
        }
        let family = Self::parse(text, &parameters).ok()?;
        (family.meaning == Meaning::Ordinary || !family.list.is_single()).then_some(parameters)
    }

    pub fn overflow(&self, parameters: &[i64]) -> Option<Fault> {
        self.list.overflow(parameters)
    }

    /// `max_work` is as for [`crate::notation::parse_within`].
    pub fn member(&self, parameters: &[i64], max_work: u64) -> Result<Semigroup, Mark> {
        let numbers = self.list.numbers(parameters, MAX_NUMBERS);
        let Some(numbers) = numbers.map_err(|fault| no_semigroup(fault.cause))? else {
            let cause = format!("over the size limit: it lists more than {MAX_NUMBERS} numbers");
            return Err(Mark::Limit(cause));
        };
        let natural = |n| u64::try_from(n).map_err(|_| no_semigroup(format!("{n} is negative")));
        let numbers: Vec<u64> = numbers.into_iter().map(natural).collect::<Result<_, _>>()?;
        let from_set = |set| Semigroup::from_set_within(&set, max_work);
        let built = match self.meaning {
            Meaning::Kunz => return in_notation(Notation::Kunz, numbers, max_work),
            Meaning::Truncated => return in_notation(Notation::Truncated, numbers, max_work),
            Meaning::Generators => Semigroup::from_generators_within(numbers, max_work),
            Meaning::Elements => set_with_elements(&numbers).and_then(from_set),
            Meaning::Gaps => NumericalSet::from_gaps(numbers).and_then(from_set),
            Meaning::Ordinary => families::n_f(numbers[0].try_into().unwrap_or(u32::MAX)),
        };
        built.map_err(|error| mark(error.kind(), error))
    }
}

fn keyword(word: &str) -> Option<Meaning> {
    match word {
        "gaps" => Some(Meaning::Gaps),
        "kunz" | "Kunz" => Some(Meaning::Kunz),
        _ => None,
    }
}

fn in_notation(notation: Notation, numbers: Vec<u64>, max_work: u64) -> Result<Semigroup, Mark> {
    let reading = build(notation, numbers, max_work).map_err(|error| mark(error.kind, error))?;
    Ok(reading.semigroup)
}

fn no_semigroup(cause: String) -> Mark {
    mark(ErrorKind::Invalid, cause)
}

/// Passes over the `S_n =` of `S_n = <n, n+1>`.
fn skip_label(cursor: &mut Cursor) {
    if cursor.word(0).is_some() && cursor.sign(1) == Some(Sign::Relation(Relation::Equal)) {
        cursor.advance(2);
    }
}

/// The elements, and every number after the last of them.
fn set_with_elements(elements: &[u64]) -> Result<NumericalSet, Error> {
    let (Some(&last), true) = (elements.last(), elements.contains(&0)) else {
        return Err(Error::MissingZero);
    };
    if last > u64::from(MAX_FROBENIUS) + elements.len() as u64 {
        return Err(Error::FrobeniusLimit);
    }
    let small = elements.iter().filter(|&&n| n < last);
    let small: NumberSet = small.map(|&n| n as u32).collect();
    let gaps = NumberSet::below(last as u32).difference(&small);
    Ok(NumericalSet { gaps })
}
