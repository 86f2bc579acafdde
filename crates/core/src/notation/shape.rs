//! Refusing lists whose nesting or separators show that they are not one list of numbers.

use super::ParseError;
use super::scanner::THOUSANDS;
use super::tree::{Item, Node, Part, Separator, Syntax};
use std::ops::Range;

pub(super) fn several(place: &Range<usize>) -> ParseError {
    ParseError::syntax("this stands beside other numbers; give one semigroup at a time").at(place)
}

/// The items of a bracketed list, with its bracket.
fn inner_list(item: &Item) -> Option<(char, &[Item])> {
    let Part::Inner(Node {
        syntax: Syntax::Group(bracket, inside),
        ..
    }) = &item.part
    else {
        return None;
    };
    match &inside.syntax {
        Syntax::Items(items) => Some((*bracket, items)),
        _ => Some((*bracket, &[])),
    }
}

/// A list among the items of another must be a range, be joined to them by a sign, or be one of the
/// runs by which GAP displays a semigroup: `[ [ 0 ], [ 3 ], [ 5, "->" ] ]`.
pub(super) fn check_nesting(items: &[Item], joined: bool) -> Result<(), ParseError> {
    let is_sign = |item: Option<&Item>| item.is_some_and(|item| matches!(item.part, Part::Sign(_)));
    let are_runs = matches!(
        items.last().and_then(inner_list),
        Some((
            '[',
            [
                _,
                Item {
                    part: Part::Arrow,
                    ..
                }
            ]
        ))
    );
    for (index, item) in items.iter().enumerate() {
        let Some((bracket, inside)) = inner_list(item) else {
            continue;
        };
        let is_range = inside
            .iter()
            .any(|item| matches!(item.part, Part::Dots { .. }));
        let has_sign = is_sign(items[..index].last()) || is_sign(items.get(index + 1));
        if bracket == '<' || !(joined || has_sign || is_range || are_runs) {
            return Err(several(&item.place));
        }
    }
    Ok(())
}

/// Refuses a list with mixed separators, if one kind may be a thousands separator or divide
/// columns.
pub(super) fn check_separators(items: &[Item]) -> Result<(), ParseError> {
    let numbers = |pair: &[Item]| match (&pair[0].part, &pair[1].part) {
        (&Part::Number(left), &Part::Number(right)) => Some((left, right)),
        _ => None,
    };
    let joints = || {
        items
            .windows(2)
            .filter(|pair| numbers(pair).is_some() || pair[1].before.is_comma())
    };
    let has_other = |kind| joints().any(|pair| ![kind, Separator::Break].contains(&pair[1].before));
    let between = |pair: &[Item]| pair[0].place.end..pair[1].place.start;

    for kind in [Separator::TightComma, Separator::Blank] {
        let groups_digits = |pair: &[Item]| matches!(numbers(pair), Some((1..1000, 100..1000)));
        let mut of_kind = joints().filter(|pair| pair[1].before == kind);
        if let Some(first) = of_kind.next()
            && groups_digits(first)
            && of_kind.all(groups_digits)
            && has_other(kind)
        {
            return Err(ParseError::ambiguous(THOUSANDS).at(&between(first)));
        }
    }
    match joints().find(|pair| pair[1].before == Separator::Cell) {
        Some(pair) if has_other(Separator::Cell) => Err(ParseError::ambiguous(
            "these look like several columns; give one list, or name the column of \
             generators in a header",
        )
        .at(&between(pair))),
        _ => Ok(()),
    }
}
