//! Splitting a line or a list into its semigroups, without splitting the parts of one.

use crate::notation::MAX_DEPTH;
use crate::notation::equation::is_equals;
use crate::notation::token::{Kind, Spacing, Token, bracketed, outermost, span, split, trimmed};
use crate::notation::vocabulary::{Label, label};

/// Whether the tokens are a complete bracketed list or call, rather than a piece of a longer list.
fn is_complete_list(tokens: &[Token]) -> bool {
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

/// Whether `next` opens a list beside the one that ends `before`, as in `{3,7} {4,5}` or between
/// the rows that NumPy prints. A tab may separate columns, and `(1)` may be a label.
pub(super) fn stands_beside(before: &[Token], next: &Token) -> bool {
    let [.., inner, _, close] = before else {
        return false;
    };
    let are_alike = matches!(
        (&close.kind, &next.kind),
        (Kind::Close(')'), Kind::Open('('))
            | (Kind::Close(']'), Kind::Open('['))
            | (Kind::Close('}'), Kind::Open('{'))
            | (Kind::Close('>'), Kind::Open('<'))
    );
    are_alike && inner.nesting() <= 0 && matches!(next.spacing, Spacing::Space | Spacing::Line)
}

/// The parts between commas and semicolons, or lists that stand side by side. None is empty.
fn parts(tokens: &[Token]) -> Vec<&[Token]> {
    let mut parts = Vec::new();
    for part in split(tokens, |kind| matches!(kind, Kind::Comma | Kind::Semicolon)) {
        let mut start = 0;
        for (index, token) in outermost(part) {
            if stands_beside(&part[..index], token) {
                parts.push(&part[start..index]);
                start = index;
            }
        }
        parts.extend(Some(&part[start..]).filter(|rest| !rest.is_empty()));
    }
    parts
}

/// Cuts `⟨3, 5⟩, ⟨4, 7⟩` and `S = 3, 5; T = 4, 7`, but not `3, 5`.
pub(super) fn statements_of(mut tokens: &[Token]) -> Vec<&[Token]> {
    let (mut statements, mut after_whole) = (Vec::new(), false);
    for part in parts(tokens) {
        let is_named =
            part[0].word().is_some() && outermost(part).any(|(_, token)| is_equals(&token.kind));
        if is_named || after_whole && is_complete_list(part) {
            let start = span(part).start;
            let (before, rest) =
                tokens.split_at(tokens.partition_point(|token| token.place.start < start));
            statements.extend(Some(trimmed(before)).filter(|before| !before.is_empty()));
            tokens = rest;
        }
        after_whole = is_complete_list(part) || is_named && part[part.len() - 1].nesting() < 0;
    }
    statements.push(tokens);
    statements
}

/// Whether a call of this function keeps the lists in its argument apart, as `Union` does not.
pub(super) fn keeps_members(function: &str) -> bool {
    ["array", "matrix", "list"].contains(&function)
}

/// The lists in a list of lists, at any depth.
pub(super) fn members(tokens: &[Token]) -> Option<Vec<&[Token]>> {
    members_within(tokens, MAX_DEPTH)
}

fn members_within(tokens: &[Token], depth: usize) -> Option<Vec<&[Token]>> {
    let open = tokens.iter().position(|token| token.nesting() > 0)?;
    let (name, list) = tokens.split_at(open);
    let is_list = name
        .last()
        .is_none_or(|name| name.word().is_some_and(keeps_members))
        && name
            .iter()
            .all(|token| matches!(token.kind, Kind::Word(_) | Kind::Other('.')));
    let inside =
        bracketed(list).filter(|_| is_list && depth > 0 && list[0].kind != Kind::Open('<'))?;
    let parts = parts(inside);
    if parts.is_empty() || !parts.iter().all(|part| is_complete_list(part)) || are_runs(&parts) {
        return None;
    }
    let flattened = |part| members_within(part, depth - 1).unwrap_or(vec![part]);
    Some(parts.into_iter().flat_map(flattened).collect())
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
