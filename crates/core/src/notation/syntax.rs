//! Tokens to a syntax tree, by recursive descent. Every token ends up in the tree or in an error.
//!
//! ```text
//! form   = phrase { ("∪" | "∖") phrase } [ "⊢" number ]
//! phrase = name [ "," | ":" | "=" ] [ phrase ]  |  { item }
//! item   = number [ "^" number ] | "…" | "-" | "→" | "+" | name "(" form ")" | group
//! group  = bracket ( form | ray | inequality ) bracket [ "_" number ]
//! ```

use super::token::{Kind, Spacing, Token, span};
use super::tree::{Item, Node, Part, Separator, Syntax};
use super::{MAX_DEPTH, ParseError};

pub(super) fn parse(tokens: &[Token]) -> Result<Node, ParseError> {
    let mut parser = Parser {
        tokens,
        at: 0,
        depth: 0,
    };
    let form = parser.form()?;
    parser
        .rest()
        .first()
        .map_or(Ok(form), |token| Err(unexpected(token)))
}

struct Parser<'a> {
    tokens: &'a [Token],
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a [Token] {
        &self.tokens[self.at..]
    }

    fn peek(&self, ahead: usize) -> Option<&'a Kind> {
        self.rest().get(ahead).map(|token| &token.kind)
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.peek(0) == Some(kind);
        self.at += usize::from(found);
        found
    }

    fn word(&mut self) -> Option<&'a str> {
        self.rest().first()?.word().inspect(|_| self.at += 1)
    }

    fn number(&mut self) -> Option<u64> {
        self.rest().first()?.number().inspect(|_| self.at += 1)
    }

    /// Runs `pattern`, and takes its tokens only if it matches.
    fn attempt<T>(&mut self, pattern: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = pattern(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    fn node(&self, start: usize, syntax: Syntax) -> Node {
        let place = span(&self.tokens[start..self.at]);
        Node { syntax, place }
    }

    fn form(&mut self) -> Result<Node, ParseError> {
        let start = self.at;
        let mut form = self.phrase()?;
        if self.peek(0) == Some(&Kind::Union) {
            let mut parts = vec![form];
            while self.eat(&Kind::Union) {
                parts.push(self.phrase()?);
            }
            form = self.node(start, Syntax::Union(parts));
        }
        // A dash is only left over after a name, as in `N - {1, 2}`.
        if self.eat(&Kind::Without) || self.eat(&Kind::Dash) {
            let removed = self.phrase()?;
            form = self.node(start, Syntax::Without(form.into(), removed.into()));
        }
        let size = |parser: &mut Self| parser.eat(&Kind::Other('⊢')).then(|| parser.number())?;
        if let Some(size) = self.attempt(size) {
            form = self.node(start, Syntax::PartitionOf(form.into(), size));
        }
        Ok(form)
    }

    /// Runs `rule` one level deeper. All recursion goes through here, which bounds the stack.
    fn nested(
        &mut self,
        rule: fn(&mut Self) -> Result<Node, ParseError>,
    ) -> Result<Node, ParseError> {
        if self.depth == MAX_DEPTH {
            let cause = format!("this is nested more than {MAX_DEPTH} deep");
            return Err(ParseError::too_large(cause).at(&self.tokens[self.at - 1].place));
        }
        self.depth += 1;
        let node = rule(self)?;
        self.depth -= 1;
        Ok(node)
    }

    fn phrase(&mut self) -> Result<Node, ParseError> {
        let start = self.at;
        if let Some(condition) = self.attempt(Self::condition) {
            return Ok(self.node(start, condition));
        }
        let Some(name) = self.attempt(|parser| parser.name().filter(|_| !parser.is_call())) else {
            return self.items();
        };
        let is_naturals = name == "N";
        let index = match self.subscript()? {
            None if is_naturals => self.number(),
            index => index,
        };
        if let Some(index) = index {
            let base = self.node(start, Syntax::Named(name, None));
            return Ok(self.node(start, Syntax::Subscripted(base.into(), index)));
        }
        let _ = self.eat(&Kind::Comma) || self.eat(&Kind::Colon) || self.eat(&Kind::Equals);
        let body = match self.peek(0) {
            None | Some(Kind::Close(_) | Kind::Union | Kind::Without) => None,
            Some(Kind::Dash) if is_naturals => None,
            _ => Some(self.nested(Self::phrase)?.into()),
        };
        Ok(self.node(start, Syntax::Named(name, body)))
    }

    fn is_call(&self) -> bool {
        self.peek(0) == Some(&Kind::Open('('))
    }

    /// Words in a row. A module before a name, as in `np.array`, is dropped.
    fn name(&mut self) -> Option<String> {
        let mut name = self.word()?.to_owned();
        loop {
            match (self.peek(0), self.peek(1)) {
                (Some(Kind::Other('.')), Some(Kind::Word(_))) => name.clear(),
                (Some(Kind::Subscript | Kind::Dash), Some(Kind::Word(_))) => name.push(' '),
                (Some(Kind::Word(word)), _) if word != "N" => {
                    name.push(' ');
                    name.push_str(word);
                }
                _ => return Some(name),
            }
            if self.word().is_none() {
                self.at += 1;
                name += self.word()?;
            }
        }
    }

    /// The `4` of `^4` or `_{4}`, once the sign is taken.
    fn script(&mut self) -> Result<u64, ParseError> {
        let sign = &self.tokens[self.at - 1].place;
        let braced = |parser: &mut Self| {
            (parser.eat(&Kind::Open('{')) || parser.eat(&Kind::Open('('))).then_some(())?;
            let number = parser.number()?;
            (parser.eat(&Kind::Close('}')) || parser.eat(&Kind::Close(')'))).then_some(number)
        };
        let number = self.number().or_else(|| self.attempt(braced));
        number.ok_or_else(|| ParseError::syntax("a number must follow this sign").at(sign))
    }

    fn subscript(&mut self) -> Result<Option<u64>, ParseError> {
        self.eat(&Kind::Subscript)
            .then(|| self.script())
            .transpose()
    }

    fn separator(&mut self) -> Separator {
        let (mut comma, mut spacing) = (false, Spacing::None);
        while let Some(token) = self.rest().first() {
            spacing = spacing.max(token.spacing);
            match &token.kind {
                Kind::Comma => comma = true,
                Kind::Semicolon => spacing = spacing.max(Spacing::Cell),
                Kind::Word(word) if word == "and" => spacing = Spacing::Line,
                _ => break,
            }
            self.at += 1;
        }
        match (spacing, comma) {
            (Spacing::Line, _) => Separator::Break,
            (Spacing::Cell, _) => Separator::Cell,
            (Spacing::Space, true) => Separator::SpacedComma,
            (Spacing::Space, false) => Separator::Blank,
            (Spacing::None, true) => Separator::TightComma,
            (Spacing::None, false) => Separator::Nothing,
        }
    }

    /// A list of items. If its only item is a group or a call, that is returned instead.
    fn items(&mut self) -> Result<Node, ParseError> {
        let (start, mut items) = (self.at, Vec::new());
        loop {
            let before = self.separator();
            let from = self.at;
            let Some(part) = self.part(items.last())? else {
                break;
            };
            let place = span(&self.tokens[from..self.at]);
            items.push(Item {
                part,
                before,
                place,
            });
        }
        let is_lone = items.len() == 1;
        match items.pop_if(|item| is_lone && matches!(item.part, Part::Inner(_))) {
            Some(Item {
                part: Part::Inner(node),
                ..
            }) => Ok(node),
            _ => Ok(self.node(start, Syntax::Items(items))),
        }
    }

    fn part(&mut self, previous: Option<&Item>) -> Result<Option<Part>, ParseError> {
        let Some(token) = self.rest().first() else {
            return Ok(None);
        };
        let part = match token.kind {
            Kind::Word(_) => return self.call().map(|call| Some(Part::Inner(call))),
            Kind::Open(bracket) => {
                return self.group(bracket).map(|group| Some(Part::Inner(group)));
            }
            Kind::Number(n) if self.peek(1) == Some(&Kind::Power) => {
                self.at += 2;
                return Ok(Some(Part::Repeated(n, self.script()?)));
            }
            Kind::Number(n) => Part::Number(n),
            Kind::Dots { short } => Part::Dots { short },
            Kind::Arrow => Part::Arrow,
            Kind::Infinity
                if previous.is_some_and(|item| matches!(item.part, Part::Dots { .. })) =>
            {
                Part::Arrow
            }
            Kind::Dash => Part::Dash,
            Kind::Other('∅') => Part::Inner(Node {
                syntax: Syntax::Items(Vec::new()),
                place: token.place.clone(),
            }),
            Kind::Other(sign @ ('+' | '*')) => Part::Sign(sign),
            _ => return Ok(None),
        };
        self.at += 1;
        Ok(Some(part))
    }

    fn call(&mut self) -> Result<Node, ParseError> {
        let start = self.at;
        let name = self.name().filter(|_| self.is_call());
        let name = name.ok_or_else(|| unexpected(&self.tokens[start]))?;
        let arguments = self.group('(')?;
        Ok(self.node(start, Syntax::Named(name, Some(arguments.into()))))
    }

    fn group(&mut self, bracket: char) -> Result<Node, ParseError> {
        let start = self.at;
        self.at += 1;
        if let Some(first) = self.attempt(|parser| parser.ray(bracket)) {
            return Ok(self.node(start, Syntax::Ray(first)));
        }
        let inside = self.nested(Self::form)?;
        let Some(close) = self.rest().first() else {
            return Err(
                ParseError::syntax("this bracket is never closed").at(&self.tokens[start].place)
            );
        };
        match (bracket, &close.kind) {
            ('(', Kind::Close(')')) | ('[', Kind::Close(']')) => {}
            ('{', Kind::Close('}')) | ('<', Kind::Close('>')) => {}
            // `[3, 7)` may be an interval, and must not pass for two numbers.
            (_, Kind::Close(_)) => {
                return Err(ParseError::syntax(
                    "this bracket does not match the one that it closes",
                )
                .at(&close.place));
            }
            _ => return Err(unexpected(close)),
        }
        self.at += 1;
        let group = self.node(start, Syntax::Group(bracket, inside.into()));
        Ok(match self.subscript()? {
            Some(index) => self.node(start, Syntax::Subscripted(group.into(), index)),
            None => group,
        })
    }

    /// The first number of `[12, ∞)` or `(11, +∞)`, once its bracket is taken.
    fn ray(&mut self, bracket: char) -> Option<u64> {
        let end = self.number().filter(|_| bracket == '[' || bracket == '(')?;
        (self.eat(&Kind::Comma)
            || self.eat(&Kind::Semicolon)
            || self.eat(&Kind::Dots { short: true }))
        .then_some(())?;
        self.eat(&Kind::Other('+'));
        if !self.eat(&Kind::Infinity) {
            self.word()
                .filter(|word| ["inf", "infinity", "oo"].contains(&word.to_lowercase().as_str()))?;
        }
        (self.eat(&Kind::Close(')')) || self.eat(&Kind::Close(']'))).then_some(())?;
        end.checked_add((bracket == '(').into())
    }

    /// `3x mod 7 ≤ 2x` or `x ≥ 12`, perhaps after `x ∈ ℕ :` or GAP's words for it.
    fn condition(&mut self) -> Option<Syntax> {
        let is_gap_view = |name: &String| name.ends_with("odular numerical semigroup satisfying");
        self.attempt(|parser| parser.name().filter(is_gap_view));
        self.attempt(|parser| {
            parser.word()?;
            if parser.eat(&Kind::Other('∈')) {
                parser.word().filter(|&set| set == "N")?;
            }
            (parser.eat(&Kind::Colon) || parser.eat(&Kind::Other('|'))).then_some(())
        });
        let a = self.number();
        let x = self.word().filter(|x| x.chars().count() == 1)?;
        if a.is_none() && self.eat(&Kind::Other('≥')) {
            return self.number().map(Syntax::Ray);
        }
        self.word().filter(|&word| word == "mod")?;
        let b = self.number()?;
        self.eat(&Kind::Other('≤')).then_some(())?;
        let c = self.number();
        self.word().filter(|&word| word == x)?;
        Some(Syntax::Inequality([a.unwrap_or(1), b, c.unwrap_or(1)]))
    }
}

pub(super) fn unexpected(token: &Token) -> ParseError {
    let shown = match &token.kind {
        Kind::Bad(error) => return error.clone().at(&token.place),
        Kind::Close(_) => {
            return ParseError::syntax("this bracket closes nothing").at(&token.place);
        }
        Kind::Word(word) if word == "more" => {
            return ParseError::syntax("this list was shortened for display; give all its numbers")
                .at(&token.place);
        }
        Kind::Word(word) => word.clone(),
        Kind::Other(c) if c.is_control() => c.escape_unicode().to_string(),
        Kind::Other(c) => c.to_string(),
        Kind::Power => "^".into(),
        Kind::Subscript => "_".into(),
        Kind::Equals => "=".into(),
        Kind::Colon => ":".into(),
        Kind::Infinity => "∞".into(),
        _ => return ParseError::syntax("this does not belong here").at(&token.place),
    };
    ParseError::not_a_number(&token.place, &shown)
}
