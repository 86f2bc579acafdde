//! Lists of whole numbers, written with expressions in the parameters: `n, n+3..2n` or `1, 3, ..., 21`.

use crate::census::expression::{
    Cursor, Expression, ExpressionError, Names, NoValue, Number, Scope, Sign, Variable, quoted,
};
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct List(Vec<Item>);

#[derive(Clone, Debug)]
enum Item {
    Single(Term),
    /// `a..b`, which is empty if b < a.
    Run(Term, Term),
    /// `a, b, ..., c`, in steps of b − a.
    Progression(Term, Term, Term),
}

/// An expression, with its text and place for messages.
#[derive(Clone, Debug)]
pub struct Term {
    expression: Expression,
    text: String,
    place: Range<usize>,
}

/// Why a list has no numbers at some values of the parameters.
pub struct Fault {
    pub cause: String,
    pub place: Range<usize>,
    pub is_overflow: bool,
}

/// `length` numbers from `first` on. They all fit 64 bits, though the step may not.
#[derive(Clone, Copy)]
pub struct Steps {
    first: i128,
    step: i128,
    length: i128,
}

/// The values of the parameters, in order.
struct Values<'a>(&'a [i64]);

impl Scope for Values<'_> {
    const IS_BOUNDED: bool = true;

    fn value(&self, variable: Variable) -> Option<Number> {
        match variable {
            Variable::Parameter(index) => Some(self.0[index].into()),
            _ => None,
        }
    }

    fn has_generator(&self, _: i64) -> Option<bool> {
        None
    }
}

impl Term {
    pub fn read(
        cursor: &mut Cursor,
        rule: impl FnOnce(&mut Cursor) -> Result<Expression, ExpressionError>,
    ) -> Result<Self, ExpressionError> {
        let start = cursor.here();
        let expression = rule(cursor)?;
        let place = cursor.since(&start);
        Ok(Self {
            expression,
            text: cursor.excerpt(place.clone()),
            place,
        })
    }

    fn fault(&self, fault: &str, is_overflow: bool) -> Fault {
        Fault {
            cause: format!("{} {fault}", quoted(&self.text)),
            place: self.place.clone(),
            is_overflow,
        }
    }

    fn value(&self, parameters: &[i64]) -> Result<i128, Fault> {
        match self.expression.value(&Values(parameters)) {
            Ok(number) => match number.to_i64() {
                Some(whole) => Ok(whole.into()),
                None => Err(self.fault("is not a whole number", false)),
            },
            Err(NoValue::Overflow) => Err(self.fault("overflows 64 bits", true)),
            Err(why) => Err(self.fault(&why.to_string(), false)),
        }
    }
}

impl From<Term> for List {
    fn from(term: Term) -> Self {
        Self(vec![Item::Single(term)])
    }
}

impl List {
    /// Reads items for as long as a comma follows and `ends` does not see the end behind it.
    pub fn read(
        cursor: &mut Cursor,
        names: Names,
        ends: impl Fn(&Cursor) -> bool,
    ) -> Result<Self, ExpressionError> {
        let term = |cursor: &mut Cursor| Term::read(cursor, |cursor| cursor.sum(names));
        let mut items = Vec::new();
        loop {
            let dots = cursor.here();
            let item = if cursor.take(Sign::Dots) {
                cursor.take(Sign::Comma);
                let last = term(cursor)?;
                match (pop_single(&mut items), pop_single(&mut items)) {
                    (Some(second), Some(first)) => Item::Progression(first, second, last),
                    (Some(first), None) => Item::Run(first, last),
                    (None, _) => return Err(cursor.error(dots, "the dots must follow a number")),
                }
            } else {
                let first = term(cursor)?;
                if cursor.take(Sign::Dots) {
                    Item::Run(first, term(cursor)?)
                } else {
                    Item::Single(first)
                }
            };
            items.push(item);
            if !cursor.take(Sign::Comma) || ends(cursor) {
                return Ok(Self(items));
            }
        }
    }

    /// Whether it is one expression alone.
    pub fn is_single(&self) -> bool {
        matches!(self.0[..], [Item::Single(_)])
    }

    /// Whether it opens with a 0 that is written as such.
    pub fn starts_with_zero(&self) -> bool {
        let (Item::Single(first) | Item::Run(first, _) | Item::Progression(first, ..)) = &self.0[0];
        first.text == "0"
    }

    /// Each item at these values of the parameters, without writing out its numbers.
    pub fn steps(&self, parameters: &[i64]) -> impl Iterator<Item = Result<Steps, Fault>> {
        self.0.iter().map(|item| item.steps(parameters))
    }

    /// The numbers, or `None` if there are more than `most`.
    pub fn numbers(&self, parameters: &[i64], most: usize) -> Result<Option<Vec<i64>>, Fault> {
        let items: Vec<Steps> = self.steps(parameters).collect::<Result<_, _>>()?;
        if items.iter().map(|item| item.length).sum::<i128>() > most as i128 {
            return Ok(None);
        }
        let mut numbers = Vec::new();
        for item in items {
            numbers.extend((0..item.length).map(|i| (item.first + i * item.step) as i64));
        }
        Ok(Some(numbers))
    }
}

fn pop_single(items: &mut Vec<Item>) -> Option<Term> {
    match items.pop_if(|item| matches!(item, Item::Single(_))) {
        Some(Item::Single(term)) => Some(term),
        _ => None,
    }
}

impl Item {
    fn steps(&self, parameters: &[i64]) -> Result<Steps, Fault> {
        let value = |term: &Term| term.value(parameters);
        let (first, step, length) = match self {
            Self::Single(term) => (value(term)?, 1, 1),
            Self::Run(first, last) => {
                let first = value(first)?;
                (first, 1, value(last)? - first + 1)
            }
            Self::Progression(first, second, last) => {
                let first = value(first)?;
                let (step, distance) = (value(second)? - first, value(last)? - first);
                if step == 0 || distance % step != 0 {
                    let fault = format!(
                        "is not reached from {first} in steps of {step}; for steps of 1 write {}..{}",
                        second.text, last.text
                    );
                    return Err(last.fault(&fault, false));
                }
                (first, step, distance / step + 1)
            }
        };
        Ok(Steps {
            first,
            step,
            length: length.max(0),
        })
    }
}
