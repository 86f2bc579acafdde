//! The syntax of a command in GAP, Sage, Python or Macaulay2.

use crate::notation::head::{Head, leading_name};
use crate::notation::token::{Kind, Spacing, Token, bracketed, outermost, span, split};
use crate::notation::vocabulary::{Label, label};
use crate::notation::{MAX_DEPTH, Notation};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    Gap,
    Macaulay2,
    /// Sage, Python, and any script without prompts.
    Other,
}

/// Commands that neither build nor show a semigroup.
pub(super) const SETTING_UP: [&str; 10] = [
    "LoadPackage",
    "SetInfoLevel",
    "SizeScreen",
    "import",
    "from",
    "load",
    "loadPackage",
    "needsPackage",
    "quit",
    "QUIT",
];

pub(super) const PRINTING: [&str; 6] = ["Print", "Display", "View", "String", "print", "show"];

/// Words that start a loop, a branch or a function, whose commands may run any number of times.
const BLOCKS: [&str; 6] = ["for", "while", "repeat", "if", "function", "def"];

/// The functions of Macaulay2's NumericalSemigroups that take generators, and what they print.
const TAKING_GENERATORS: [(&str, &str); 8] = [
    ("gaps", "gaps"),
    ("mu", "kunz"),
    ("semigroup", "elements"),
    ("aperySet", "apery"),
    ("apery", "apery"),
    ("genus", "genus"),
    ("conductor", "conductor"),
    ("type", "type"),
];

/// Reads the commands of one text.
#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    pub text: &'a str,
    pub language: Language,
}

/// `f(a, b)`, `a.f(b)`, `a.f`, or Macaulay2's `f a`.
pub(super) struct Call<'a> {
    pub name: &'a str,
    pub arguments: Vec<&'a [Token]>,
}

/// A value that is written out in full.
#[derive(PartialEq)]
pub(super) enum Literal {
    /// A bare list of numbers.
    List,
    Semigroup,
}

impl<'a> Syntax<'a> {
    pub fn written(self, tokens: &[Token]) -> &'a str {
        &self.text[span(tokens)]
    }

    pub fn is_block(self, line: &[Token]) -> bool {
        outermost(line).any(|(_, token)| token.word().is_some_and(|word| BLOCKS.contains(&word)))
    }

    /// The commands after one prompt, and whether each prints its value.
    pub fn commands(self, line: &'a [Token]) -> Vec<(&'a [Token], bool)> {
        let mut commands = Vec::new();
        for part in split(line, |kind| *kind == Kind::Semicolon) {
            let mut start = 0;
            for (end, token) in outermost(part).filter(|_| self.language == Language::Other) {
                let continues =
                    end == 0 || token.nesting() < 0 || part[end - 1].kind == Kind::Equals;
                if token.spacing == Spacing::Line && !continues {
                    commands.push(&part[start..end]);
                    start = end;
                }
            }
            commands.push(&part[start..]);
        }
        let prints = |command: &'a [Token]| {
            let after = &self.text[span(command).end..];
            match self.language {
                Language::Gap => !after.trim_start().starts_with(";;"),
                Language::Macaulay2 => !after.trim_start().starts_with(';'),
                Language::Other => self.assignment(command).is_none(),
            }
        };
        commands.retain(|command| !command.is_empty());
        commands
            .into_iter()
            .map(|command| (command, prints(command)))
            .collect()
    }

    /// The two sides of an assignment. In GAP `=` compares, and elsewhere `==` does.
    pub fn assignment(self, command: &'a [Token]) -> Option<(&'a [Token], &'a [Token])> {
        let (index, sign) = outermost(command).find(|(_, token)| token.kind == Kind::Equals)?;
        let (left, right) = (&command[..index], &command[index + 1..]);
        let compares = self.language == Language::Gap && &self.text[sign.place.clone()] == "="
            || right.first().is_some_and(|next| next.kind == Kind::Equals)
            || left.last().is_none_or(|last| last.kind == Kind::Other('!'));
        (!compares).then_some((left, right))
    }

    pub fn identifier(self, tokens: &[Token]) -> Option<&'a str> {
        let name = self.written(tokens);
        (name.starts_with(char::is_alphabetic) && name.chars().all(is_in_identifier))
            .then_some(name)
    }

    /// Every identifier among the tokens.
    pub fn identifiers(self, tokens: &[Token]) -> impl Iterator<Item = &'a str> + use<'a> {
        let words = self.written(tokens).split(|c| !is_in_identifier(c));
        words.filter(|word| word.starts_with(char::is_alphabetic))
    }

    pub fn call(self, tokens: &'a [Token]) -> Option<Call<'a>> {
        let open = outermost(tokens)
            .filter(|(_, token)| token.kind == Kind::Open('('))
            .last();
        let in_brackets =
            open.and_then(|(open, _)| Some((&tokens[..open], bracketed(&tokens[open..])?)));
        let (callee, inside) = match in_brackets {
            Some(call) => call,
            None if self.language == Language::Macaulay2 => tokens.split_at_checked(1)?,
            None => (tokens, &[][..]),
        };
        let mut arguments = split(inside, |kind| *kind == Kind::Comma);
        arguments.retain(|argument| !argument.is_empty());
        let dot = outermost(callee)
            .filter(|(_, token)| token.kind == Kind::Other('.'))
            .last();
        let name = dot.map_or(callee, |(dot, _)| {
            arguments.insert(0, &callee[..dot]);
            &callee[dot + 1..]
        });
        let name = self.identifier(name).filter(|_| !arguments.is_empty())?;
        Some(Call { name, arguments })
    }

    /// The x of `Print(x, "\n")` or `print(list(x))`.
    pub fn printed(self, mut tokens: &'a [Token]) -> &'a [Token] {
        for _ in 0..MAX_DEPTH {
            match self.call(tokens) {
                Some(Call { name, arguments })
                    if (PRINTING.contains(&name) || ["list", "sorted"].contains(&name))
                        && arguments[1..]
                            .iter()
                            .all(|more| self.written(more) == "\\n") =>
                {
                    tokens = arguments[0];
                }
                _ => break,
            }
        }
        tokens
    }

    /// `None` if the value depends on a variable, on arithmetic or on a function that we do not know.
    pub fn literal(self, mut tokens: &[Token]) -> Option<Literal> {
        while let [module, dot, rest @ ..] = tokens
            && module.word().is_some()
            && dot.kind == Kind::Other('.')
        {
            tokens = rest;
        }
        tokens.iter().find_map(Token::number)?;
        if let Some((name, rest)) = leading_name(tokens)
            && !matches!(label(&name), Label::Wrapper | Label::Range)
        {
            let arguments = bracketed(rest)?;
            let builds = match label(&name) {
                Label::Constructor(_)
                | Label::WithFrobenius
                | Label::Core
                | Label::List(Notation::Modular) => true,
                // `Gaps(NumericalSemigroup(3, 5))` asks about a semigroup, and builds none from a list.
                Label::List(_) if arguments.iter().any(is_constructor) => false,
                // `Partitions(5)` and `S.apery_set(5)` are given no list.
                Label::List(_) => {
                    arguments.first()?.number().is_none() || name.contains("Numerical")
                }
                _ => name == "Semigroup",
            };
            let builds = builds && !self.takes_generators(&name);
            return (builds && self.are_constants(arguments)).then_some(Literal::Semigroup);
        }
        let says_what_it_is = |token: &Token| {
            matches!(token.kind, Kind::Open('<') | Kind::Arrow) || is_constructor(token)
        };
        if tokens.len() == 1 || !self.are_constants(tokens) {
            None
        } else if tokens[0].number().is_none() && tokens.iter().any(says_what_it_is) {
            Some(Literal::Semigroup)
        } else {
            Some(Literal::List)
        }
    }

    fn are_constants(self, tokens: &[Token]) -> bool {
        tokens.iter().enumerate().all(|(index, token)| {
            let next = tokens.get(index + 1).map(|next| &next.kind);
            match &token.kind {
                Kind::Word(word) => match next {
                    Some(Kind::Open('(')) => matches!(
                        label(word),
                        Label::Wrapper | Label::Range | Label::Constructor(_)
                    ),
                    Some(Kind::Equals | Kind::Other('.')) => true,
                    _ => self.text[token.place.end..].starts_with(['"', '\'']),
                },
                // Python joins lists with these. GAP adds them, entry by entry.
                Kind::Other('+' | '*') => {
                    self.language != Language::Gap
                        && matches!(next, Some(Kind::Open(_) | Kind::Word(_)))
                }
                Kind::Other(sign) => *sign == '.',
                Kind::Dash | Kind::Power => false,
                _ => true,
            }
        })
    }

    fn takes_generators(self, function: &str) -> bool {
        self.language == Language::Macaulay2
            && TAKING_GENERATORS.iter().any(|(name, _)| *name == function)
    }

    /// The notation in which a call reads the list that is its last argument, as
    /// `NumericalSemigroupByGaps(l)` and `NumericalSemigroup("gaps", l)` do.
    pub fn builder(self, call: &Call) -> Option<Head> {
        let head = match call.arguments[..] {
            [_] => Head::named(call.name),
            [kind, _] if matches!(label(call.name), Label::Constructor(_)) => {
                Head::named(self.identifier(kind)?)
            }
            _ => return None,
        };
        let builds = matches!(head.label, Label::List(_) | Label::Constructor(_));
        (builds && !self.takes_generators(call.name)).then_some(head)
    }

    /// What a call prints about its first argument, if we can check that.
    pub fn query(self, call: &Call) -> Option<Head> {
        let mut head = Head::named(call.name);
        if self.language == Language::Macaulay2 {
            head.label = label(
                TAKING_GENERATORS
                    .iter()
                    .find(|(name, _)| *name == call.name)?
                    .1,
            );
        }
        match (head.label, &call.arguments[1..]) {
            (Label::List(Notation::Modular), _) => return None,
            (Label::List(_) | Label::Invariant(_), []) => {}
            (Label::List(Notation::Apery | Notation::Kunz), [[n]]) => {
                head.modulus = Some(n.number()?)
            }
            _ => return None,
        }
        Some(head)
    }

    /// What each list is in the output of `List(l, Gaps)`, `List(l, s -> Gaps(s))` or Macaulay2's
    /// `findSemigroups`.
    pub fn query_of_each(self, call: &Call<'a>) -> Option<Head> {
        let function = match (call.name, &call.arguments[..]) {
            ("findSemigroups", _) => return Some(Head::named("generators")),
            ("List", [_, function]) => *function,
            _ => return None,
        };
        let head = match split(function, |kind| *kind == Kind::Arrow)[..] {
            [name] => Head::named(self.identifier(name)?),
            [parameter, body] => {
                let call = self.call(body)?;
                let is_about_parameter = self.written(call.arguments[0]) == self.written(parameter);
                self.query(&call).filter(|_| is_about_parameter)?
            }
            _ => return None,
        };
        matches!(head.label, Label::List(_)).then_some(head)
    }
}

fn is_constructor(token: &Token) -> bool {
    token
        .word()
        .is_some_and(|word| matches!(label(word), Label::Constructor(_)))
}

fn is_in_identifier(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
