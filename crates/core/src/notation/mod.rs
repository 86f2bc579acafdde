//! Reading semigroups and numerical sets as people write them, and writing lists back.
//!
//! A plain list is generators, and a list that ends in an arrow is a numerical set. A word such as
//! `gaps`, `hooks` or `partition`, or a GAP, Sage or Python call, says otherwise. A set T that is no
//! semigroup opens S = A(T) with T ∖ S selected.

mod heading;
mod list;
mod token;
mod write;

pub use crate::sets::{abridged, runs};
pub use write::link;

use crate::{Error, MAX_FROBENIUS, NumberSet, NumericalSet, Semigroup};
use list::List;
use std::{fmt, ops::Range};

/// The longest text that is read, in bytes.
pub const MAX_TEXT: usize = 2_000_000;

/// The most numbers that a text may stand for once its ranges are written out.
pub const MAX_NUMBERS: usize = 1_000_000;

/// What the numbers of a text were taken to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// Generators of S.
    Generators,
    /// Elements of T, up to one from which on it holds every number.
    Elements,
    /// The gaps of T.
    Gaps,
    /// The set of hook lengths of a partition, which is the gaps of S.
    Hooks,
    /// The parts of the partition of T.
    Partition,
}

/// A text, understood. Its `Display` says how it was read and what was dropped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// S.
    pub semigroup: Semigroup,
    /// T ∖ S; empty if the text named a semigroup.
    pub selection: NumberSet,
    /// What the numbers were taken to be.
    pub notation: Notation,
    /// The numbers, with ranges written out.
    pub numbers: Vec<u64>,
    /// Generators that were zero, repeated or sums of others, in increasing order.
    pub redundant: Vec<u64>,
}

/// Why a text could not be read. Its `Display` is one line with the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The cause, in words.
    pub cause: String,
    /// The offending characters (not bytes), counted from 0, unless the whole text is at fault.
    pub place: Option<Range<usize>>,
    /// For an ambiguous text, a way to write each meaning.
    pub suggestions: Vec<String>,
}

impl ParseError {
    fn at(place: &Range<usize>, cause: impl Into<String>) -> Self {
        Self {
            place: Some(place.clone()),
            ..Self::whole(cause)
        }
    }

    fn whole(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            place: None,
            suggestions: Vec::new(),
        }
    }
}

impl From<Error> for ParseError {
    fn from(error: Error) -> Self {
        Self::whole(error.to_string())
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)?;
        self.place
            .iter()
            .try_for_each(|place| write!(f, " (at character {})", place.start + 1))
    }
}

impl std::error::Error for ParseError {}

/// Reads any accepted notation.
///
/// ```
/// let reading = antiatom::notation::parse("{0,3,5,7→}")?;
/// assert_eq!(reading.semigroup.generators(), [5, 7, 8, 9, 11]);
/// assert_eq!(reading.selection.iter().collect::<Vec<_>>(), [3]);
/// # Ok::<(), antiatom::notation::ParseError>(())
/// ```
pub fn parse(text: &str) -> Result<Reading, ParseError> {
    parse_within(text, u64::MAX)
}

/// [`parse`], but refuses S once F·e or F·t passes `max_work`. Building S and judging a subset
/// take time in proportion to these, so a caller that must stay responsive can bound both.
pub fn parse_within(text: &str, max_work: u64) -> Result<Reading, ParseError> {
    let tokens = token::tokens(text)?;
    if tokens.is_empty() {
        return Err(ParseError::whole(
            "nothing was entered; try generators such as 6, 9, 20",
        ));
    }
    let (named, body) = heading::split(&tokens)?;
    let list = List::read(&body, named == Some(Notation::Partition))?;
    let notation = choose(named, &list)?;
    let numbers = list.numbers;
    let (semigroup, selection) = match notation {
        Notation::Generators => (
            Semigroup::from_generators_within(numbers.clone(), max_work)?,
            NumberSet::new(),
        ),
        Notation::Hooks => (from_hooks(&numbers, max_work)?, NumberSet::new()),
        Notation::Gaps => open(NumericalSet::from_gaps(numbers.iter().copied())?, max_work)?,
        Notation::Partition => open(
            NumericalSet::from_partition(numbers.iter().copied())?,
            max_work,
        )?,
        Notation::Elements => open(from_elements(&numbers)?, max_work)?,
    };
    let mut redundant = Vec::new();
    if notation == Notation::Generators {
        redundant.clone_from(&numbers);
        redundant.sort_unstable();
        let mut minimal = semigroup.generators().iter().peekable();
        redundant.retain(|&n| minimal.next_if(|&&g| u64::from(g) == n).is_none());
        redundant.dedup();
    }
    Ok(Reading {
        semigroup,
        selection,
        notation,
        numbers,
        redundant,
    })
}

/// Reads a plain list with ranges, such as `13, 38` or `{1-4, 9}`. It may be empty.
pub fn parse_numbers(text: &str) -> Result<Vec<u64>, ParseError> {
    let list = List::read(&token::tokens(text)?, false)?;
    match &list.tail {
        Some(place) => Err(ParseError::at(place, "this list must be finite")),
        None => Ok(list.numbers),
    }
}

fn choose(named: Option<Notation>, list: &List) -> Result<Notation, ParseError> {
    match (named, &list.tail) {
        (None | Some(Notation::Elements), Some(_)) => Ok(Notation::Elements),
        (Some(_), Some(place)) => Err(ParseError::at(
            place,
            "this list must be finite; only the elements of a numerical set end in an arrow",
        )),
        (Some(named), None) => Ok(named),
        (None, None) if list.in_braces && list.numbers.len() > 1 && list.numbers[0] == 0 => {
            let all = |numbers: &[u64]| abridged(numbers.iter().copied(), usize::MAX);
            let suggestions = vec![
                format!("⟨{}⟩", all(&list.numbers[1..])),
                format!("{{{}→}}", all(&list.numbers)),
            ];
            let short = |numbers: &[u64]| abridged(numbers.iter().copied(), 12);
            let (generators, set) = (short(&list.numbers[1..]), short(&list.numbers));
            let cause = format!(
                "ambiguous: write ⟨{generators}⟩ for generators, or {{{set}→}} for a numerical set"
            );
            Err(ParseError {
                suggestions,
                ..ParseError::whole(cause)
            })
        }
        (None, None) => Ok(Notation::Generators),
    }
}

fn from_elements(elements: &[u64]) -> Result<NumericalSet, ParseError> {
    if !elements.contains(&0) {
        return Err(ParseError::whole(
            "a numerical set contains 0, so its list must start with 0",
        ));
    }
    let last = elements[elements.len() - 1];
    // Only the listed run can separate the last element from the largest gap.
    if last > u64::from(MAX_FROBENIUS) + elements.len() as u64 {
        return Err(Error::FrobeniusLimit.into());
    }
    if let Some(stray) = elements.iter().find(|&&n| n > last) {
        return Err(ParseError::whole(format!(
            "a set must end in its largest listed element, but {stray} comes before {last}"
        )));
    }
    let gaps =
        NumberSet::below(last as u32).difference(&elements.iter().map(|&n| n as u32).collect());
    match gaps.last() {
        Some(f) if f > MAX_FROBENIUS => Err(Error::FrobeniusLimit.into()),
        _ => Ok(NumericalSet { gaps }),
    }
}

fn from_hooks(hooks: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    let built = NumericalSet::from_gaps(hooks.iter().copied())
        .and_then(|set| Semigroup::from_set_within(&set, max_work));
    built.map_err(|error| match error {
        Error::MissingZero => ParseError::whole("0 is not a hook length"),
        Error::NotClosed(a, b) => ParseError::whole(format!(
            "no partition has this hook set: {a} + {b} = {} is a hook length, so one of its terms must be too",
            a + b
        )),
        other => other.into(),
    })
}

fn open(set: NumericalSet, max_work: u64) -> Result<(Semigroup, NumberSet), Error> {
    // More passes than this mean too many generators, or a set too intricate to open promptly.
    let budget =
        max_work.min(3 * crate::MAX_GENERATORS as u64 * u64::from(set.conductor()).max(1 << 20));
    let over = if budget == max_work {
        Error::WorkLimit(max_work)
    } else {
        Error::GeneratorLimit
    };
    let s = Semigroup::from_set_within(&set.atom_monoid_within(budget).ok_or(over)?, max_work)?;
    let selection = s.gaps().difference(set.gaps());
    Ok((s, selection))
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let numbers = abridged(self.numbers.iter().copied(), 14);
        match self.notation {
            Notation::Generators => {
                write!(
                    f,
                    "Read as the generator{} {numbers}.",
                    if self.numbers.len() > 1 { "s" } else { "" }
                )
            }
            Notation::Elements => write!(f, "Read as the numerical set {{{numbers}→}}."),
            Notation::Gaps => write!(f, "Read as the gaps {{{numbers}}}."),
            Notation::Hooks => write!(f, "Read as the hook set {{{numbers}}}."),
            Notation::Partition => write!(f, "Read as the partition ({numbers})."),
        }?;
        if !self.redundant.is_empty() {
            write!(
                f,
                " Dropped as redundant: {}.",
                abridged(self.redundant.iter().copied(), 14)
            )?;
        }
        if !self.selection.is_empty() {
            f.write_str(" That set T is no semigroup, so S = A(T) opens with T ∖ S selected.")?;
        }
        Ok(())
    }
}
