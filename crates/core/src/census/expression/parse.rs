//! The grammar, with one function for each rule, from the loosest to the tightest:
//!
//! ```text
//! conditions = any ("," any)*
//! any        = all ("or" all)*
//! all        = negation ("and" negation)*
//! negation   = "not" negation | ("odd" | "even") sum | "generator" ("=" | "!=") sum | comparison
//! comparison = sum (relation sum)* | sum ["is"] ["not"] ("odd" | "even")
//! sum        = product (("+" | "-") product)*
//! product    = signed (("*" | "/" | "mod") signed)*
//! signed     = ("+" | "-") signed | term
//! term       = power power*                  as in 2n or n(n+1), with no space between
//! power      = atom ["^" ["-"] power]
//! atom       = number | name | function "(" sum ["," sum] ")" | "(" conditions ")"
//! ```

use super::names::{Function, Names, function};
use super::{Binary, Cursor, Expression, ExpressionError, Kind, NoValue, Relation, Sign, Unary};
use crate::ErrorKind;
use std::ops::Range;

type Parsed = Result<Expression, ExpressionError>;

impl Cursor {
    /// Conditions that must all hold. Spare commas and `and`s around them are ignored.
    pub fn conditions(&mut self, names: Names) -> Parsed {
        let mut parts = Vec::new();
        loop {
            while self.take(Sign::Comma) || self.take(Sign::And) {}
            if self.peek().is_none() {
                return Ok(Expression::All(parts));
            }
            parts.push(self.condition(names, Self::any)?);
            if self.sign(0) != Some(Sign::Comma) {
                return Ok(Expression::All(parts));
            }
        }
    }

    /// Parses with `rule`, and requires the result to be a condition.
    fn condition(&mut self, names: Names, rule: fn(&mut Self, Names) -> Parsed) -> Parsed {
        let start = self.here();
        let expression = rule(self, names)?;
        self.require_condition(expression, &start)
    }

    fn require_condition(&self, expression: Expression, start: &Range<usize>) -> Parsed {
        let fault = match expression {
            _ if expression.is_condition() => return Ok(expression),
            _ if self.word(0).is_some() => {
                return Err(self.expected("a sign such as =, or “is odd” or “is even”"));
            }
            Expression::Constant(_) => {
                "is not a condition; commas separate conditions, so write numbers without them"
            }
            _ => "needs a comparison, as in type = 3",
        };
        Err(self.error_about(self.since(start), fault))
    }

    /// A number or a condition.
    pub fn any(&mut self, names: Names) -> Parsed {
        let start = self.here();
        let first = self.all(names)?;
        if self.sign(0) != Some(Sign::Or) {
            return Ok(first);
        }
        let mut parts = vec![self.require_condition(first, &start)?];
        while self.take(Sign::Or) {
            parts.push(self.condition(names, Self::all)?);
        }
        Ok(Expression::Any(parts))
    }

    fn all(&mut self, names: Names) -> Parsed {
        let start = self.here();
        let first = self.negation(names)?;
        if self.sign(0) != Some(Sign::And) {
            return Ok(first);
        }
        let mut parts = vec![self.require_condition(first, &start)?];
        while self.take(Sign::And) {
            let is_spare =
                self.peek().is_none() || matches!(self.sign(0), Some(Sign::And | Sign::Comma));
            if !is_spare {
                parts.push(self.condition(names, Self::negation)?);
            }
        }
        Ok(Expression::All(parts))
    }

    fn negation(&mut self, names: Names) -> Parsed {
        if self.take(Sign::Not) {
            let inner = self.nested(|cursor| cursor.condition(names, Self::negation))?;
            return Ok(Expression::Not(inner.into()));
        }
        if let Some(remainder) = self.parity() {
            return Ok(has_parity(self.sum(names)?, remainder));
        }
        if names.has_columns() && matches!(self.word(0), Some("generator" | "generators")) {
            return self.generator(names);
        }
        self.comparison(names)
    }

    /// Reads `odd` or `even`, as a remainder.
    fn parity(&mut self) -> Option<i64> {
        if self.take(Sign::Odd) {
            Some(1)
        } else {
            self.take(Sign::Even).then_some(0)
        }
    }

    fn generator(&mut self, names: Names) -> Parsed {
        let is_wanted = match self.sign(1) {
            Some(Sign::Relation(Relation::Equal)) => true,
            Some(Sign::Relation(Relation::Unequal)) => false,
            _ => return Err(self.error(self.here(), GENERATOR_USAGE)),
        };
        self.advance(2);
        let test = Expression::HasGenerator(self.sum(names)?.into());
        Ok(negated_if(!is_wanted, test))
    }

    fn comparison(&mut self, names: Names) -> Parsed {
        let first = self.sum(names)?;
        let has_verb = self.take(Sign::Is);
        let is_negated = has_verb && self.take(Sign::Not);
        if let Some(remainder) = self.parity() {
            return Ok(negated_if(is_negated, has_parity(first, remainder)));
        } else if has_verb {
            return Err(self.expected("“odd” or “even”"));
        }
        let mut rest = Vec::new();
        while let Some(Sign::Relation(relation)) = self.sign(0) {
            self.advance(1);
            rest.push((relation, self.sum(names)?));
        }
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(Expression::Comparison(first.into(), rest))
    }

    pub fn sum(&mut self, names: Names) -> Parsed {
        let start = self.here();
        let mut left = self.product(names)?;
        loop {
            let operator = match self.sign(0) {
                Some(Sign::Plus) => Binary::Plus,
                Some(Sign::Minus) => Binary::Minus,
                _ => return Ok(left),
            };
            self.advance(1);
            let right = self.product(names)?;
            left = self.combine(operator, left, right, &start)?;
        }
    }

    fn product(&mut self, names: Names) -> Parsed {
        let start = self.here();
        let mut left = self.signed(names, Self::term)?;
        loop {
            let operator = match self.sign(0) {
                Some(Sign::Times) => Binary::Times,
                Some(Sign::Over) => Binary::Over,
                Some(Sign::Mod) => Binary::Mod,
                _ => return Ok(left),
            };
            self.advance(1);
            let right = self.signed(names, Self::term)?;
            left = self.combine(operator, left, right, &start)?;
        }
    }

    /// Parses any unary signs, and then `rule`.
    fn signed(&mut self, names: Names, rule: fn(&mut Self, Names) -> Parsed) -> Parsed {
        let is_negative = self.take(Sign::Minus);
        if !is_negative && !self.take(Sign::Plus) {
            return rule(self, names);
        }
        let inner = self.nested(|cursor| cursor.signed(names, rule))?;
        if is_negative {
            return Ok(Expression::Unary(Unary::Negate, inner.into()));
        }
        Ok(inner)
    }

    pub fn term(&mut self, names: Names) -> Parsed {
        let start = self.here();
        let mut left = self.power(names)?;
        while self.is_adjacent()
            && matches!(self.peek(), Some(Kind::Word(_) | Kind::Sign(Sign::Open(_))))
        {
            let right = self.power(names)?;
            left = self.combine(Binary::Times, left, right, &start)?;
        }
        Ok(left)
    }

    fn power(&mut self, names: Names) -> Parsed {
        let start = self.here();
        // In `km^2` the power belongs to m alone.
        let word = self.word(0).filter(|word| names.variable(word).is_none());
        if let Some([factor, base]) = word.and_then(|word| names.pair(word)) {
            self.advance(1);
            let power = self.raise(Expression::Variable(base), names, &start)?;
            return self.combine(Binary::Times, Expression::Variable(factor), power, &start);
        }
        let base = self.atom(names)?;
        self.raise(base, names, &start)
    }

    fn raise(&mut self, base: Expression, names: Names, start: &Range<usize>) -> Parsed {
        if !self.take(Sign::Power) {
            return Ok(base);
        }
        let exponent = self.nested(|cursor| cursor.signed(names, Self::power))?;
        self.combine(Binary::Power, base, exponent, start)
    }

    fn atom(&mut self, names: Names) -> Parsed {
        match self.peek().cloned() {
            Some(Kind::Number(number)) => {
                self.advance(1);
                Ok(Expression::Constant(number))
            }
            Some(Kind::Word(word)) => self.name(&word, names),
            Some(Kind::Sign(Sign::Open(closing))) => {
                self.advance(1);
                let inner = self.nested(|cursor| cursor.bracketed(names))?;
                self.expect(Sign::Close(closing), &format!("the closing “{closing}”"))?;
                Ok(inner)
            }
            _ => Err(self.expected("a number or a name")),
        }
    }

    fn bracketed(&mut self, names: Names) -> Parsed {
        let first = self.any(names)?;
        if first.is_condition() && self.sign(0) == Some(Sign::Comma) {
            return Ok(Expression::All(vec![first, self.conditions(names)?]));
        }
        Ok(first)
    }

    fn name(&mut self, word: &str, names: Names) -> Parsed {
        let place = self.here();
        self.advance(1);
        if let Some(variable) = names.variable(word) {
            return Ok(Expression::Variable(variable));
        }
        if let Some(function) = function(word) {
            return self.nested(|cursor| cursor.call(function, names, &place));
        }
        match word.to_lowercase().as_str() {
            "true" => Ok(Expression::Constant(1.into())),
            "false" => Ok(Expression::Constant(0.into())),
            "yes" if names.has_columns() => Ok(Expression::Constant(1.into())),
            "no" if names.has_columns() => Ok(Expression::Constant(0.into())),
            "generator" | "generators" => Err(self.error(place, GENERATOR_USAGE)),
            _ => {
                let (cause, suggestion) = names.unknown(word);
                Err(ExpressionError {
                    kind: ErrorKind::UnknownName,
                    suggestion,
                    ..self.error(place, cause)
                })
            }
        }
    }

    fn call(&mut self, function: Function, names: Names, start: &Range<usize>) -> Parsed {
        self.expect(Sign::Open(')'), "“(”")?;
        let first = self.sum(names)?;
        let call = match function {
            Function::Unary(operator) => Expression::Unary(operator, first.into()),
            Function::Binary(operator) => {
                self.expect(Sign::Comma, "a comma and a second number")?;
                let second = self.sum(names)?;
                self.combine(operator, first, second, start)?
            }
        };
        self.expect(Sign::Close(')'), "the closing “)”")?;
        Ok(call)
    }

    /// Builds a binary operation, with constant folding. So an error that every row would have is
    /// reported at once.
    fn combine(
        &self,
        operator: Binary,
        left: Expression,
        right: Expression,
        start: &Range<usize>,
    ) -> Parsed {
        let divides = matches!(operator, Binary::Over | Binary::Mod);
        let constant = match (&left, &right) {
            (Expression::Constant(x), Expression::Constant(y)) => operator.apply(x, y),
            (_, Expression::Constant(y)) if divides && y.is_zero() => Err(NoValue::DivisionByZero),
            _ => return Ok(Expression::Binary(operator, left.into(), right.into())),
        };
        constant
            .map(Expression::Constant)
            .map_err(|why| ExpressionError {
                kind: why.kind(),
                ..self.error_about(self.since(start), &why.to_string())
            })
    }
}

const GENERATOR_USAGE: &str = "a generator is tested by generator = 5 or generator != 5";

fn has_parity(number: Expression, remainder: i64) -> Expression {
    let two = Expression::Constant(2.into());
    let actual = Expression::Binary(Binary::Mod, number.into(), two.into());
    let wanted = Expression::Constant(remainder.into());
    Expression::Comparison(actual.into(), vec![(Relation::Equal, wanted)])
}

fn negated_if(is_negated: bool, condition: Expression) -> Expression {
    if is_negated {
        Expression::Not(condition.into())
    } else {
        condition
    }
}
