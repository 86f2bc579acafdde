//! The commands of a session in GAP, Sage or Python, which say what the output after them is.

use crate::notation::head::{Head, leading_name, variable};
use crate::notation::token::{Kind, Token, bracketed, split};
use crate::notation::vocabulary::{Label, label};

/// Commands that neither make nor show a semigroup.
const SETTING_UP: [&str; 7] = [
    "LoadPackage",
    "SetInfoLevel",
    "SizeScreen",
    "import",
    "from",
    "load",
    "quit",
];
const PRINTING: [&str; 8] = [
    "Print", "Display", "View", "String", "print", "show", "list", "sorted",
];

pub(super) enum Command {
    SetsUp,
    /// Its output is about a semigroup.
    Asks(Head),
    /// It gives a semigroup, perhaps to a variable. If it is `opaque` we cannot follow how, but a
    /// later output may show the result.
    Makes {
        variable: Option<String>,
        opaque: bool,
    },
}

impl Command {
    pub fn read(text: &str, tokens: &[Token]) -> Self {
        let sides = split(tokens, |kind| *kind == Kind::Equals);
        let value = sides[sides.len() - 1];
        let first_word = value.first().and_then(Token::word);
        if first_word.is_some_and(|word| SETTING_UP.contains(&word)) {
            return Self::SetsUp;
        }
        let variable = (sides.len() > 1)
            .then(|| variable(text, sides[0]))
            .flatten();
        let is_known = |head: &Head| matches!(head.label, Label::List(_) | Label::Invariant(_));
        match query(text, value) {
            Some(head) if sides.len() == 1 || is_known(&head) => Self::Asks(head),
            _ => {
                let name = leading_name(value).map(|(name, _)| label(&name));
                let opaque = matches!(
                    name,
                    Some(Label::Unknown | Label::Neutral | Label::Invariant(_))
                );
                Self::Makes { variable, opaque }
            }
        }
    }
}

/// `Gaps(s)`, `s.gaps()`, `Print(Gaps(s))`, `List(l, Gaps)`, or a variable alone.
fn query(text: &str, mut tokens: &[Token]) -> Option<Head> {
    for _ in 0..crate::notation::MAX_DEPTH {
        let (name, rest) = leading_name(tokens)?;
        let arguments = bracketed(rest).map(|inside| split(inside, |kind| *kind == Kind::Comma));
        match arguments.as_deref() {
            Some([list, function]) if name == "List" => {
                let head = applied(text, function)?;
                return Some(Head {
                    subject: variable(text, list),
                    ..head
                });
            }
            Some([first, ..]) if PRINTING.contains(&name.as_str()) => tokens = first,
            _ if name == "N" => return None,
            _ => {
                return Head::read(text, tokens)
                    .filter(|head| head.is_query || head.subject.is_some());
            }
        }
    }
    None
}

/// `Gaps` or `s -> Gaps(s)`.
fn applied(text: &str, function: &[Token]) -> Option<Head> {
    let sides = split(function, |kind| *kind == Kind::Arrow);
    let head = Head::read(text, sides[sides.len() - 1])?;
    Some(Head {
        is_query: true,
        ..head
    })
}

/// GAP's `<Numerical semigroup with 3 generators>`, or a list of such, which names no generator.
pub(super) fn is_description(tokens: &[Token]) -> bool {
    const WORDS: [&str; 6] = [
        "Numerical",
        "numerical",
        "semigroup",
        "set",
        "with",
        "generators",
    ];
    let is_count = |index: usize| index > 0 && tokens[index - 1].word() == Some("with");
    let fits = |(index, token): (usize, &Token)| match &token.kind {
        Kind::Word(word) => WORDS.contains(&word.as_str()) || word == "The" || word == "N",
        Kind::Number(_) => is_count(index),
        kind => matches!(kind, Kind::Open('<' | '[') | Kind::Close(_) | Kind::Comma),
    };
    let is_worded = |pair: &[Token]| pair[0].kind == Kind::Open('<') && pair[1].word().is_some();
    tokens.windows(2).any(is_worded) && tokens.iter().enumerate().all(fits)
}

/// An answer that holds no list.
pub(super) fn is_truth_value(tokens: &[Token]) -> bool {
    matches!(tokens, [word] if matches!(word.word(), Some("true" | "false" | "True" | "False")))
}
