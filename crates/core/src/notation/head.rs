//! The *head* of a list: the words outside it that say what it is. They may be the left side of
//! `Gaps(S) = …`, a heading, a column name, or the command that printed the list.

use super::Notation;
use super::interpret::Context;
use super::token::{Kind, Spacing, Token, bracketed, span, split};
use super::vocabulary::{Invariant, Label, hints_at_a_meaning, label};

#[derive(Clone, Debug)]
pub(super) struct Head {
    /// As it was written.
    pub text: String,
    pub label: Label,
    /// The variable that it defines, or that it asks about: the S of both `S` and `Gaps(S)`.
    pub subject: Option<String>,
    /// Whether it is a query such as `Gaps(S)`, rather than a definition of the subject.
    pub is_query: bool,
    /// The n of `Ap(S, n)`.
    pub modulus: Option<u64>,
}

/// The words that the tokens start with, as one name, and the tokens after them.
pub(super) fn leading_name(tokens: &[Token]) -> Option<(String, &[Token])> {
    let (first, mut rest) = tokens.split_first()?;
    let mut name = first.word()?.to_owned();
    loop {
        let joiner = rest
            .first()
            .is_some_and(|token| matches!(token.kind, Kind::Subscript | Kind::Dash));
        let after = &rest[usize::from(joiner)..];
        match after.first().and_then(Token::word) {
            Some(word) => {
                name.extend([" ", word]);
                rest = &after[1..];
            }
            None => return Some((name, rest)),
        }
    }
}

/// The tokens after the index of `S_2`, `S_{1,2}` or `s2`.
fn past_index(tokens: &[Token]) -> &[Token] {
    match tokens {
        [sign, open, rest @ ..] if sign.kind == Kind::Subscript && open.kind == Kind::Open('{') => {
            let close = rest.iter().position(|token| token.nesting() != 0);
            close.map_or(tokens, |close| &rest[close + 1..])
        }
        [sign, index, rest @ ..] if sign.kind == Kind::Subscript && index.number().is_some() => {
            rest
        }
        [index, rest @ ..] if index.number().is_some() && index.spacing == Spacing::None => rest,
        _ => tokens,
    }
}

/// The variable, if the tokens are one.
pub(super) fn variable(text: &str, tokens: &[Token]) -> Option<String> {
    let (_, rest) = leading_name(tokens)?;
    past_index(rest)
        .is_empty()
        .then(|| text[span(tokens)].to_owned())
}

impl Head {
    pub fn named(name: &str) -> Self {
        Self {
            text: name.into(),
            label: label(name),
            subject: None,
            is_query: false,
            modulus: None,
        }
    }

    /// The head for a column name or a JSON key. A column named `generators` may still hold any
    /// notation, and one named `set` holds elements.
    pub fn of_column(name: &str) -> Self {
        let mut head = Self::named(name);
        if head.label == Label::List(Notation::Generators) {
            head.label = Label::Constructor(Notation::Generators);
        } else if name == "set" {
            head.label = Label::List(Notation::Elements);
        }
        head
    }

    /// `None` if the tokens are a semigroup itself, rather than a name for one.
    pub fn read(text: &str, tokens: &[Token]) -> Option<Self> {
        // In Sage's `S.gaps()` the subject comes first.
        let dot = tokens
            .iter()
            .position(|token| token.kind == Kind::Other('.'));
        let owner = dot.and_then(|dot| variable(text, &tokens[..dot]));
        let call = dot
            .filter(|_| owner.is_some())
            .map_or(tokens, |dot| &tokens[dot + 1..]);
        let (name, after_name) = leading_name(call)?;
        let mut head = Self {
            text: text[span(tokens)].into(),
            ..Self::named(&name)
        };
        let rest = past_index(after_name);
        let arguments = bracketed(rest).filter(|_| rest[0].kind == Kind::Open('('));
        let arguments = arguments.map(|inside| split(inside, |kind| *kind == Kind::Comma));
        let takes_a_list = matches!(head.label, Label::List(_) | Label::Wrapper | Label::Range);
        let builds = matches!(
            head.label,
            Label::Constructor(_) | Label::WithFrobenius | Label::Core
        );
        match (rest, arguments) {
            ([without, set @ ..], _) if name == "N" && without.kind == Kind::Without => {
                head.subject = Some(variable(text, set)?);
                (head.label, head.is_query) = (Label::List(Notation::Gaps), true);
            }
            _ if name == "N" && !after_name.is_empty() => return None,
            ([], _) => head.subject = Some(head.text.clone()).filter(|_| !takes_a_list),
            _ if builds => return None,
            (_, Some(arguments))
                if owner.is_some()
                    || arguments[0]
                        .first()
                        .is_some_and(|first| first.word().is_some()) =>
            {
                head.is_query = true;
                head.subject = owner.or_else(|| variable(text, arguments[0]));
                head.modulus = match arguments[arguments.len() - 1] {
                    [n] => n.number(),
                    _ => None,
                };
            }
            _ if takes_a_list
                || rest
                    .iter()
                    .any(|token| matches!(token.kind, Kind::Open('<') | Kind::Arrow)) =>
            {
                return None;
            }
            // Titles such as `Example 2` and `Genus 3` do not say what the numbers of the list are.
            ([number], _)
                if number.number().is_some()
                    && matches!(head.label, Label::Neutral | Label::Invariant(_)) =>
            {
                head.label = Label::Neutral;
            }
            // `x5, 7y` is a damaged list, which must not pass for a name.
            ([comma, number, ..], _)
                if comma.kind == Kind::Comma
                    && number.number().is_some()
                    && rest.len() < after_name.len() =>
            {
                return None;
            }
            _ => head.label = Label::Unknown,
        }
        Some(head)
    }

    /// What a line above some lists says of them, if anything.
    pub fn of_heading(text: &str, tokens: &[Token]) -> Option<Self> {
        let written = &text[span(tokens)];
        let head = Self::read(text, tokens).filter(|head| {
            matches!(
                head.label,
                Label::List(_) | Label::Invariant(_) | Label::OtherData(_)
            )
        });
        let unclear = || Self {
            label: Label::Unknown,
            ..Self::named(written)
        };
        let head = head.or_else(|| hints_at_a_meaning(written).then(unclear))?;
        Some(Self {
            subject: None,
            ..head
        })
    }

    /// The invariant that `head = value` states, if it states one, as `F = 13` does.
    pub fn invariant(&self, value: &[Token]) -> Option<Invariant> {
        let letter = self.text.split('(').next().unwrap_or_default();
        match (self.label, value) {
            (Label::Invariant(invariant), _) => Some(invariant),
            (_, [number]) if number.number().is_some() => Invariant::of_letter(letter),
            _ => None,
        }
    }

    pub fn context(&self) -> Context {
        match self.label {
            Label::List(notation) => Context::Explicit(notation),
            Label::Constructor(notation) => Context::Default(notation),
            Label::Neutral | Label::Wrapper if !self.is_query => {
                Context::Variable(self.text.clone())
            }
            _ => Context::UnknownName(self.text.clone()),
        }
    }
}
