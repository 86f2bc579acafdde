//! The expression language of filters, families and columns. Text becomes tokens, then a tree, and
//! the tree is evaluated for each row.

mod cursor;
mod error;
mod names;
mod number;
mod parse;
mod token;

pub use cursor::Cursor;
pub use error::{ExpressionError, Source};
pub use names::{Names, function};
pub use number::Number;
pub use token::{Kind, Sign};

use super::Column;
use crate::ErrorKind;

/// A number or a condition. A condition has the value 1 if it holds and 0 if not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    Constant(Number),
    Variable(Variable),
    Unary(Unary, Box<Self>),
    Binary(Binary, Box<Self>, Box<Self>),
    /// Such as `2 < type <= 5`.
    Comparison(Box<Self>, Vec<(Relation, Self)>),
    HasGenerator(Box<Self>),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variable {
    Parameter(usize),
    Column(Column),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Floor,
    Ceil,
    Abs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Over,
    Mod,
    Power,
    Min,
    Max,
    Gcd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// Why an expression has no value for a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoValue {
    #[error("needs a value that is not known")]
    Unknown,
    #[error("divides by zero")]
    DivisionByZero,
    #[error("has a fraction in an exponent or a gcd")]
    NotWhole,
    #[error("overflows the limit on the size of a number")]
    Overflow,
}

impl NoValue {
    pub fn kind(self) -> ErrorKind {
        match self {
            Self::Overflow => ErrorKind::SizeLimit,
            _ => ErrorKind::Invalid,
        }
    }
}

/// The values of one row, as far as they are known.
pub trait Scope {
    /// Whether every step of the arithmetic must fit 64 bits.
    const IS_BOUNDED: bool = false;

    fn value(&self, variable: Variable) -> Option<Number>;

    fn has_generator(&self, n: i64) -> Option<bool>;
}

impl Expression {
    pub fn is_condition(&self) -> bool {
        match self {
            Self::Constant(_) | Self::Unary(..) | Self::Binary(..) => false,
            Self::Variable(variable) => matches!(variable, Variable::Column(c) if c.is_flag()),
            _ => true,
        }
    }

    pub fn mentions(&self, wanted: Variable) -> bool {
        match self {
            Self::Constant(_) => false,
            Self::Variable(variable) => *variable == wanted,
            Self::Unary(_, inner) | Self::HasGenerator(inner) | Self::Not(inner) => {
                inner.mentions(wanted)
            }
            Self::Binary(_, left, right) => left.mentions(wanted) || right.mentions(wanted),
            Self::Comparison(first, rest) => {
                first.mentions(wanted) || rest.iter().any(|(_, side)| side.mentions(wanted))
            }
            Self::All(parts) | Self::Any(parts) => parts.iter().any(|part| part.mentions(wanted)),
        }
    }

    pub fn holds(&self, scope: &impl Scope) -> Result<bool, NoValue> {
        match self {
            Self::Comparison(first, rest) => {
                let mut left = first.value(scope)?;
                for (relation, side) in rest {
                    let right = side.value(scope)?;
                    if !relation.holds(&left, &right) {
                        return Ok(false);
                    }
                    left = right;
                }
                Ok(true)
            }
            Self::HasGenerator(n) => match n.value(scope)?.to_i64() {
                Some(n) => scope.has_generator(n).ok_or(NoValue::Unknown),
                None => Ok(false),
            },
            Self::Not(inner) => Ok(!inner.holds(scope)?),
            Self::All(parts) => decide(parts, false, scope),
            Self::Any(parts) => decide(parts, true, scope),
            _ => Ok(!self.value(scope)?.is_zero()),
        }
    }

    pub fn value<S: Scope>(&self, scope: &S) -> Result<Number, NoValue> {
        let value = match self {
            Self::Constant(number) => number.clone(),
            Self::Variable(variable) => scope.value(*variable).ok_or(NoValue::Unknown)?,
            Self::Unary(operator, inner) => operator.apply(&inner.value(scope)?)?,
            Self::Binary(operator, left, right) => {
                operator.apply(&left.value(scope)?, &right.value(scope)?)?
            }
            _ => i64::from(self.holds(scope)?).into(),
        };
        if S::IS_BOUNDED && !value.fits_a_word() {
            return Err(NoValue::Overflow);
        }
        Ok(value)
    }
}

/// Three-valued `and` and `or`. One false part decides `and`, and one true part decides `or`, even
/// if other parts have no value. So a row can be rejected before it is counted, and `kappa > 0 and
/// count/kappa > 2` is safe.
fn decide(parts: &[Expression], decisive: bool, scope: &impl Scope) -> Result<bool, NoValue> {
    let mut outcome = Ok(!decisive);
    for part in parts {
        match part.holds(scope) {
            Ok(holds) if holds == decisive => return Ok(decisive),
            Ok(_) => {}
            // A part that is not yet known may still decide.
            Err(_) if outcome == Err(NoValue::Unknown) => {}
            Err(why) => outcome = Err(why),
        }
    }
    outcome
}

impl Unary {
    fn apply(self, x: &Number) -> Result<Number, NoValue> {
        match self {
            Self::Negate => Number::from(0).minus(x),
            Self::Floor => Ok(x.floor()),
            Self::Ceil => Ok(x.ceil()),
            Self::Abs => x.abs(),
        }
    }
}

impl Binary {
    pub fn apply(self, x: &Number, y: &Number) -> Result<Number, NoValue> {
        match self {
            Self::Plus => x.plus(y),
            Self::Minus => x.minus(y),
            Self::Times => x.times(y),
            Self::Over => x.over(y),
            Self::Mod => x.modulo(y),
            Self::Power => x.power(y),
            Self::Min => Ok(x.min(y).clone()),
            Self::Max => Ok(x.max(y).clone()),
            Self::Gcd => x.gcd(y),
        }
    }
}

impl Relation {
    fn holds(self, x: &Number, y: &Number) -> bool {
        match self {
            Self::Equal => x == y,
            Self::Unequal => x != y,
            Self::Less => x < y,
            Self::AtMost => x <= y,
            Self::Greater => x > y,
            Self::AtLeast => x >= y,
        }
    }
}
