//! What stands before the numbers: a name such as `S_2 =`, a keyword, a call, or `ℕ ∖`.

use super::token::{Kind, Token};
use super::{Notation, ParseError};

/// The notation that a text names, if any, and the tokens of its list.
type Headed = (Option<Notation>, Vec<Token>);

fn keyword(word: &str) -> Option<Option<Notation>> {
    let word = word.to_lowercase();
    if word == "numericalset" {
        return Some(Some(Notation::Elements));
    }
    let call = [
        "numericalsemigroupby",
        "numericalsemigroup",
        "numericalsetby",
    ];
    Some(
        match call
            .iter()
            .find_map(|call| word.strip_prefix(call))
            .unwrap_or(&word)
        {
            "" | "semigroup" | "numerical" | "set" | "lengths" | "by" | "from" | "small" => None,
            "generators" | "gens" | "generated" | "minimalgenerators" => Some(Notation::Generators),
            "elements" | "smallelements" => Some(Notation::Elements),
            "gaps" | "gap" | "gapset" => Some(Notation::Gaps),
            "hooks" | "hook" | "hookset" | "hooklengths" => Some(Notation::Hooks),
            "partition" | "parts" | "λ" | "μ" | "ν" | "lambda" | "mu" => {
                Some(Notation::Partition)
            }
            _ => return None,
        },
    )
}

/// The notation that the heading names, if any, and the tokens of the list.
pub(super) fn split(tokens: &[Token]) -> Result<Headed, ParseError> {
    let (named, body) = read(tokens)?;
    match angle(&body).filter(|_| named.is_some_and(|named| named != Notation::Generators)) {
        Some(token) => Err(already_a_semigroup(token)),
        None => Ok((named, body)),
    }
}

fn read(tokens: &[Token]) -> Result<Headed, ParseError> {
    let (name, tokens) = without_name(tokens)?;
    if let Some(read) = naturals(tokens) {
        return read;
    }
    let (mut named, mut body, mut rest) = (name.and_then(keyword).flatten(), Vec::new(), tokens);
    let (mut is_numerical, mut is_set) = (false, false);
    let mut is_call = false;
    while let [token, after @ ..] = rest {
        match (&token.kind, after.first().map(|next| &next.kind)) {
            // A module or class, as in `ns.NumericalSemigroup(…)`.
            (Kind::Word(_), Some(Kind::Other('.'))) => {}
            (Kind::Word(word), _) => match keyword(word) {
                Some(notation) => {
                    let calls = word.eq_ignore_ascii_case("NumericalSemigroup");
                    if calls && named.is_some_and(|named| named != Notation::Generators) {
                        return Err(already_a_semigroup(token));
                    }
                    named = notation.or(named);
                    is_call |= calls;
                    is_set |= is_numerical && word.eq_ignore_ascii_case("set");
                    is_numerical = word.eq_ignore_ascii_case("numerical");
                }
                None => break,
            },
            (Kind::Open(_), _) => body.push(token.clone()),
            (Kind::Comma | Kind::Equals | Kind::Subscript | Kind::Other(':' | '.'), _)
                if rest.len() < tokens.len() =>
            {
                // A lone point before a number is a decimal point.
                if token.kind == Kind::Other('.')
                    && !matches!(
                        after.first(),
                        Some(Token {
                            kind: Kind::Word(_),
                            ..
                        })
                    )
                {
                    break;
                }
            }
            _ => break,
        }
        rest = after;
    }
    body.extend_from_slice(rest);
    let has_arrow = body.iter().any(|token| token.kind == Kind::Arrow);
    let named = named
        .or((is_call && !has_arrow).then_some(Notation::Generators))
        .or(is_set.then_some(Notation::Elements));
    // As generators, a list with 1 in it is all of ℕ, which nobody names `G = {1, 2, 4}`.
    let numbers = || {
        body.iter()
            .filter(|token| matches!(token.kind, Kind::Number(_)))
    };
    let is_plain = named.is_none() && !has_arrow && angle(&body).is_none() && numbers().count() > 1;
    if name.is_some()
        && is_plain
        && numbers().all(|token| token.kind != Kind::Number(0))
        && numbers().any(|token| token.kind == Kind::Number(1))
    {
        return Err(ParseError::whole(
            "ambiguous: start with generators, gaps, hooks or partition to say what these numbers are",
        ));
    }
    Ok((named, body))
}

fn angle(tokens: &[Token]) -> Option<&Token> {
    tokens.iter().find(|token| token.kind == Kind::Open('<'))
}

fn already_a_semigroup(token: &Token) -> ParseError {
    ParseError::at(
        &token.place,
        "a list of numbers belongs here, but this is a whole semigroup; give it alone",
    )
}

/// Takes off a name such as `S_2 =`, `A(T) =` or `s :=`, and returns its first word. The keyword
/// argument of a call stays.
fn without_name(tokens: &[Token]) -> Result<(Option<&str>, &[Token]), ParseError> {
    let equals = tokens
        .iter()
        .position(|token| token.kind == Kind::Equals)
        .unwrap_or(0);
    let name = &tokens[..equals];
    let depth: i32 = name
        .iter()
        .map(|token| {
            i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(token.kind == Kind::Close)
        })
        .sum();
    let mut words = name
        .iter()
        .take_while(|token| token.kind != Kind::Open('('))
        .filter_map(|token| match &token.kind {
            Kind::Word(word) => Some(word.as_str()),
            _ => None,
        });
    match name.first() {
        Some(Token {
            kind: Kind::Word(first),
            place,
        }) if depth == 0 => {
            if ["ap", "apery", "apéry", "pf"].contains(&first.to_lowercase().as_str()) {
                return Err(ParseError::at(
                    place,
                    "an Apéry set or PF(S) is not read; give generators, elements or gaps",
                ));
            }
            Ok((
                words
                    .find(|word| keyword(word).flatten().is_some())
                    .or(Some(first)),
                &tokens[equals + 1..],
            ))
        }
        _ => Ok((None, tokens)),
    }
}

/// `ℕ`, `ℕ₀ ∖ {…}`, and the paper's `N_F` = {0, F+1→}.
fn naturals(tokens: &[Token]) -> Option<Result<Headed, ParseError>> {
    let end = tokens
        .iter()
        .position(|token| matches!(token.kind, Kind::Without | Kind::Dash))
        .unwrap_or(tokens.len());
    let head = tokens[..end]
        .iter()
        .filter(|token| !matches!(token.kind, Kind::Open('{') | Kind::Close));
    let head: Vec<&Kind> = head.map(|token| &token.kind).take(4).collect();
    let index = match head[..] {
        [Kind::Word(n)] if n == "N" => 0,
        [Kind::Word(n), Kind::Subscript, Kind::Number(f)] | [Kind::Word(n), Kind::Number(f)]
            if n == "N" =>
        {
            *f
        }
        _ => return None,
    };
    let place = tokens[0].place.start..tokens[end - 1].place.end;
    Some(match (index, tokens.get(end + 1..)) {
        (0, Some(gaps)) => Ok((Some(Notation::Gaps), gaps.to_vec())),
        (_, Some(_)) => Err(ParseError::at(&place, "only ℕ or ℕ₀ can stand before ∖")),
        (f, None) => {
            let kinds = [
                Kind::Number(0),
                Kind::Number(f.saturating_add(1)),
                Kind::Arrow,
            ];
            Ok((
                None,
                kinds
                    .map(|kind| Token {
                        kind,
                        place: place.clone(),
                    })
                    .to_vec(),
            ))
        }
    })
}
