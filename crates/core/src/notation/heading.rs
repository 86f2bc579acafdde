//! What stands before the numbers: a name such as `S_2 =`, a keyword, a call, or `ℕ ∖`.

use super::token::{Kind, Token};
use super::{Notation, ParseError};

/// The notation that a text names, if any, and the tokens of its list.
type Headed = (Option<Notation>, Vec<Token>);

fn keyword(word: &str) -> Option<Option<Notation>> {
    let word = word.to_lowercase();
    let call = ["numericalsemigroupby", "numericalsemigroup", "numericalsetby"];
    Some(match call.iter().find_map(|call| word.strip_prefix(call)).unwrap_or(&word) {
        "" | "semigroup" | "numerical" | "set" | "lengths" | "by" | "from" | "small" => None,
        "generators" | "gens" | "generated" | "minimalgenerators" => Some(Notation::Generators),
        "elements" | "smallelements" => Some(Notation::Elements),
        "gaps" | "gap" => Some(Notation::Gaps),
        "hooks" | "hook" | "hookset" => Some(Notation::Hooks),
        "partition" | "λ" => Some(Notation::Partition),
        _ => return None,
    })
}

/// The notation that the heading names, if any, and the tokens of the list.
pub(super) fn split(tokens: &[Token]) -> Result<Headed, ParseError> {
    let tokens = without_name(tokens);
    if let Some(read) = naturals(tokens) {
        return read;
    }
    let (mut named, mut body, mut rest) = (None, Vec::new(), tokens);
    let mut is_call = false;
    while let [token, after @ ..] = rest {
        match (&token.kind, after.first().map(|next| &next.kind)) {
            // A module or class, as in `ns.NumericalSemigroup(…)`.
            (Kind::Word(_), Some(Kind::Other('.'))) => {}
            (Kind::Word(word), _) => match keyword(word) {
                Some(notation) => {
                    named = notation.or(named);
                    is_call |= word.eq_ignore_ascii_case("NumericalSemigroup");
                }
                None => break,
            },
            (Kind::Open(_), _) => body.push(token.clone()),
            (Kind::Comma | Kind::Equals | Kind::Subscript | Kind::Other(':' | '.'), _) if rest.len() < tokens.len() => {
                // A lone point before a number is a decimal point.
                if token.kind == Kind::Other('.') && !matches!(after.first(), Some(Token { kind: Kind::Word(_), .. })) {
                    break;
                }
            }
            _ => break,
        }
        rest = after;
    }
    body.extend_from_slice(rest);
    let has_arrow = body.iter().any(|token| token.kind == Kind::Arrow);
    Ok((named.or((is_call && !has_arrow).then_some(Notation::Generators)), body))
}

/// Drops `S_2 =` or `s :=`, but keeps `gaps =` and the keyword argument of a call.
fn without_name(tokens: &[Token]) -> &[Token] {
    let Some(equals) = tokens.iter().position(|token| token.kind == Kind::Equals) else {
        return tokens;
    };
    let name = &tokens[..equals];
    let telling = |token: &Token| match &token.kind {
        Kind::Word(word) => keyword(word).flatten().is_some(),
        kind => matches!(kind, Kind::Comma | Kind::Open('(' | '[' | '<')),
    };
    let is_name = matches!(name.first(), Some(Token { kind: Kind::Word(_), .. })) && !name.iter().any(telling);
    if is_name { &tokens[equals + 1..] } else { tokens }
}

/// `ℕ`, `ℕ₀ ∖ {…}`, and the paper's `N_F` = {0, F+1→}.
fn naturals(tokens: &[Token]) -> Option<Result<Headed, ParseError>> {
    let end = tokens.iter().position(|token| matches!(token.kind, Kind::Without | Kind::Dash)).unwrap_or(tokens.len());
    let head = tokens[..end].iter().filter(|token| !matches!(token.kind, Kind::Open('{') | Kind::Close));
    let head: Vec<&Kind> = head.map(|token| &token.kind).take(4).collect();
    let index = match head[..] {
        [Kind::Word(n)] if n == "N" => 0,
        [Kind::Word(n), Kind::Subscript, Kind::Number(f)] | [Kind::Word(n), Kind::Number(f)] if n == "N" => *f,
        _ => return None,
    };
    let place = tokens[0].place.start..tokens[end - 1].place.end;
    Some(match (index, tokens.get(end + 1..)) {
        (0, Some(gaps)) => Ok((Some(Notation::Gaps), gaps.to_vec())),
        (_, Some(_)) => Err(ParseError::at(&place, "only ℕ or ℕ₀ can stand before ∖")),
        (f, None) => {
            let kinds = [Kind::Number(0), Kind::Number(f.saturating_add(1)), Kind::Arrow];
            Ok((None, kinds.map(|kind| Token { kind, place: place.clone() }).to_vec()))
        }
    })
}
