//! Lists that can be read in more than one way.

use super::build::build;
use super::list::List;
use super::tree::{Node, Part, Syntax};
use super::{Notation, OtherReading, ParseError, Reading};
use crate::ErrorKind;

/// The limit on the work for an alternative reading, even if the main one has no limit.
const MAX_WORK: u64 = 1 << 28;

/// Numbers in a notation: one thing that a text may mean.
pub(super) type Candidate = (Notation, Vec<u64>);

/// The notations other than generators that the shape of a bare list points to.
pub(super) fn other_notations(list: &List) -> Vec<Notation> {
    let numbers = &list.numbers;
    let mut sorted = numbers.clone();
    sorted.sort_unstable();
    // Nobody gives generators with 1 among them, and few give one twice.
    let is_odd = sorted.first() == Some(&1) || !sorted.is_sorted_by(|a, b| a < b);
    let rises = numbers.is_sorted_by(|a, b| a < b);
    let falls = numbers.is_sorted_by(|a, b| a >= b);
    // If hook lengths repeat then 1 does, and the largest never does.
    let is_multiset = numbers.is_sorted() && matches!(numbers[..], [1, 1, .., a, b] if a < b);
    let plausible = match numbers[..] {
        [] | [_] => return Vec::new(),
        [0, ..] => [(Notation::Elements, rises), (Notation::Apery, true)].to_vec(),
        _ => vec![
            (Notation::Gaps, rises && numbers[0] == 1),
            (
                Notation::Partition,
                falls && (is_odd || matches!(list.bracket, Some('(' | '['))),
            ),
            (Notation::Hooks, is_multiset),
            (Notation::Kunz, is_odd && !(rises && numbers.len() > 2)),
        ],
    };
    plausible
        .into_iter()
        .filter_map(|(notation, is)| is.then_some(notation))
        .collect()
}

/// The candidates that can be built, and differ from `taken` and from each other.
fn distinct(candidates: Vec<Candidate>, taken: Option<&Reading>, max_work: u64) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    for (notation, numbers) in candidates {
        if let Ok(reading) = build(notation, numbers, max_work.min(MAX_WORK))
            && !readings
                .iter()
                .chain(taken)
                .any(|seen| seen.agrees_with(&reading))
        {
            readings.push(reading);
        }
    }
    readings
}

/// Adds the candidates to a reading as its other readings, or to an error as its suggestions.
pub(super) fn with_alternatives(
    outcome: Result<Reading, ParseError>,
    candidates: Vec<Candidate>,
    max_work: u64,
) -> Result<Reading, ParseError> {
    let others = distinct(candidates, outcome.as_ref().ok(), max_work);
    let offer = |other: &Reading| OtherReading {
        text: other.text(),
        generators: other.semigroup.generators().to_vec(),
    };
    match outcome {
        Ok(mut reading) => {
            reading.other_readings.extend(others.iter().map(offer));
            Ok(reading)
        }
        Err(mut error) => {
            error.suggestions.extend(others.iter().map(Reading::text));
            Err(error)
        }
    }
}

/// Whether the list has the shape of GAP's `SmallElements`.
pub(super) fn may_be_small_elements(list: &List) -> bool {
    let rises = list.numbers.is_sorted_by(|a, b| a < b);
    list.bracket.is_some() && list.numbers.first() == Some(&0) && rises
}

/// Reads a list such as `[0, 3, 5]` as small elements, unless it would give another semigroup as
/// generators.
pub(super) fn small_elements(numbers: Vec<u64>, max_work: u64) -> Result<Reading, ParseError> {
    let generators = build(Notation::Generators, numbers.clone(), max_work);
    match (
        build(Notation::Elements, numbers.clone(), max_work),
        generators,
    ) {
        (Ok(set), Ok(generated)) if set.agrees_with(&generated) => return Ok(set),
        (Ok(set), Err(_)) if set.selection.is_empty() => return Ok(set),
        (Err(error), Err(_)) => return Err(error),
        _ => {}
    }
    let write = |most| {
        [
            Notation::Generators.write(&numbers[1..], most),
            Notation::Elements.write(&numbers, most),
        ]
    };
    let [generators, set] = write(12);
    let mut error = ParseError::new(
        ErrorKind::AmbiguousNotation,
        format!(
            "write {generators} for generators, or {set} for a numerical set, as from GAP's SmallElements"
        ),
    );
    error.suggestions = write(usize::MAX).into();
    Err(error)
}

/// `(322)` is how many papers write the partition (3, 2, 2).
pub(super) fn check_run_together(list: &List) -> Result<(), ParseError> {
    let [part @ (10..)] = list.numbers[..] else {
        return Ok(());
    };
    let digits: Vec<u64> = part
        .to_string()
        .bytes()
        .map(|digit| (digit - b'0').into())
        .collect();
    if list.bracket == Some('[') || digits.contains(&0) || !digits.is_sorted_by(|a, b| a >= b) {
        return Ok(());
    }
    let [one, many] =
        [&list.numbers, &digits].map(|parts| Notation::Partition.write(parts, usize::MAX));
    let mut error = ParseError::ambiguous(format!("write {one} for one part, or {many}"));
    error.suggestions = vec![one, many];
    Err(error)
}

/// In `⟨[9, 13]⟩` the square brackets may be an interval, or a list as programs write one.
pub(super) fn check_interval(generators: &Node) -> Result<(), ParseError> {
    if let Syntax::Group('[', inside) = &generators.syntax
        && let Syntax::Items(items) = &inside.syntax
        && let [first, last] = &items[..]
        && let (&Part::Number(a), &Part::Number(b)) = (&first.part, &last.part)
        && b.saturating_sub(a) > 1
    {
        let cause = format!("write {a}..{b} for the interval, or {a}, {b} for two generators");
        let mut error = ParseError::ambiguous(cause).at(&generators.place);
        error.suggestions = vec![format!("{a}..{b}"), format!("{a}, {b}")];
        return Err(error);
    }
    Ok(())
}

/// As generators, `1, 0, 1, 1, 0` would be all of ℕ.
pub(super) fn check_membership_vector(list: &List) -> Result<(), ParseError> {
    let numbers = &list.numbers;
    if numbers.len() > 2 && numbers.contains(&0) && numbers.iter().max() == Some(&1) {
        return Err(ParseError::ambiguous(
            "a list of only 0s and 1s looks like a membership vector, which is not read; give the elements or the gaps",
        ));
    }
    Ok(())
}

/// How GAP prints the numerical set with these small elements: runs of four or more get dots.
pub(super) fn as_gap_prints(elements: &[u64]) -> String {
    let mut entries = Vec::new();
    let runs: Vec<_> = elements
        .chunk_by(|a, b| a.checked_add(1) == Some(*b))
        .collect();
    for (index, run) in runs.iter().enumerate() {
        match **run {
            [conductor, ..] if index + 1 == runs.len() => entries.push(conductor.to_string()),
            [first, _, _, .., last] => entries.push(format!("{first},...,{last}")),
            _ => entries.extend(run.iter().map(u64::to_string)),
        }
    }
    format!("{{{},->}}", entries.join(","))
}
