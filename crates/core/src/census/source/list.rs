//! Lists of whole numbers, written with expressions in the parameters: `n, n+3..2n` or `1, 3, ..., 21`.

use crate::ErrorKind;
use crate::census::expression::{
    Cursor, Expression, ExpressionError, Names, NoValue, Number, Scope, Sign, Variable,
};
use crate::notation::quoted;
use crate::sets::dots::{Dots, Missed, Run, Steps, Written};
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct List {
    /// The first item is always a `Single`.
    items: Vec<Item>,
    in_square_brackets: bool,
}

#[derive(Clone, Debug)]
enum Item {
    Single(Term),
    /// Dots and the term that they lead to. They are `short` if no comma stands before them.
    Dots {
        short: bool,
        last: Term,
    },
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
    pub kind: ErrorKind,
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

    fn fault(&self, fault: &str, kind: ErrorKind) -> Fault {
        Fault {
            cause: format!("{} {fault}", quoted(&self.text)),
            place: self.place.clone(),
            kind,
        }
    }

    fn value(&self, parameters: &[i64]) -> Result<i128, Fault> {
        match self.expression.value(&Values(parameters)) {
            Ok(number) => match number.to_i64() {
                Some(whole) => Ok(whole.into()),
                None => Err(self.fault("is not a whole number", ErrorKind::Invalid)),
            },
            Err(NoValue::Overflow) => Err(self.fault("overflows 64 bits", ErrorKind::SizeLimit)),
            Err(why) => Err(self.fault(&why.to_string(), why.kind())),
        }
    }
}

impl From<Term> for List {
    fn from(term: Term) -> Self {
        Self {
            items: vec![Item::Single(term)],
            in_square_brackets: false,
        }
    }
}

impl List {
    /// Reads items while a comma follows, unless `ends` says that the list ends after that comma.
    pub fn read(
        cursor: &mut Cursor,
        names: Names,
        in_square_brackets: bool,
        ends: impl Fn(&Cursor) -> bool,
    ) -> Result<Self, ExpressionError> {
        let term = |cursor: &mut Cursor| Term::read(cursor, |cursor| cursor.sum(names));
        let mut items = Vec::new();
        loop {
            let dots = cursor.here();
            if cursor.take(Sign::Dots) {
                if !matches!(items.last(), Some(Item::Single(_))) {
                    return Err(cursor.error(dots, "the dots must follow a number"));
                }
                cursor.take(Sign::Comma);
                let last = term(cursor)?;
                items.push(Item::Dots { short: false, last });
            } else {
                items.push(Item::Single(term(cursor)?));
                if cursor.take(Sign::Dots) {
                    let last = term(cursor)?;
                    items.push(Item::Dots { short: true, last });
                }
            }
            if !cursor.take(Sign::Comma) || ends(cursor) {
                return Ok(Self {
                    items,
                    in_square_brackets,
                });
            }
        }
    }

    pub fn push(&mut self, term: Term) {
        self.items.push(Item::Single(term));
    }

    /// If it ends in dots: the place of the term that they lead to, and a text for that term plus
    /// `distance`.
    pub fn end_moved_by(&self, distance: i64) -> Option<(Range<usize>, String)> {
        let Item::Dots { last, .. } = self.items.last()? else {
            return None;
        };
        let text = match &last.expression {
            Expression::Constant(end) => end.plus(&distance.into()).ok()?.to_string(),
            _ => format!("{}{distance:+}", last.text),
        };
        Some((last.place.clone(), text))
    }

    /// Whether it is one expression alone.
    pub fn is_single(&self) -> bool {
        self.items.len() == 1
    }

    /// Whether it opens with a 0 that is written as such.
    pub fn starts_with_zero(&self) -> bool {
        self.items[0].term().text == "0"
    }

    /// The first term that overflows at these values of the parameters.
    pub fn overflow(&self, parameters: &[i64]) -> Option<Fault> {
        let values = self.items.iter().map(|item| item.term().value(parameters));
        values
            .filter_map(Result::err)
            .find(|fault| fault.kind == ErrorKind::SizeLimit)
    }

    /// The numbers, or `None` if there are more than `most`.
    pub fn numbers(&self, parameters: &[i64], most: usize) -> Result<Option<Vec<i64>>, Fault> {
        let runs = self.runs(parameters)?;
        if runs.iter().map(|run| run.length).sum::<i128>() > most as i128 {
            return Ok(None);
        }
        let numbers = runs.into_iter().flat_map(Run::numbers);
        Ok(Some(numbers.map(|n| n as i64).collect()))
    }

    fn runs(&self, parameters: &[i64]) -> Result<Vec<Run>, Fault> {
        let (mut runs, mut before, mut b) = (Vec::new(), [None; 3], 0);
        for (index, item) in self.items.iter().enumerate() {
            let c = item.term().value(parameters)?;
            if let Item::Dots { short, last } = item {
                let dots = Dots {
                    before,
                    b,
                    c,
                    short: *short,
                    in_square_brackets: self.in_square_brackets,
                    ends_list: index + 1 == self.items.len(),
                };
                let expansion = dots.expand(Steps::AsSpelled).map_err(|Missed { a, step }| {
                    let start = &self.items[index - 1].term().text;
                    let brackets = if *short { " without square brackets" } else { "" };
                    let fault = format!(
                        "is not reached from {a} in steps of {step}; for steps of 1 write {start}..{}{brackets}",
                        last.text
                    );
                    last.fault(&fault, ErrorKind::Invalid)
                })?;
                runs.truncate(runs.len() - expansion.replaces);
                runs.push(expansion.run);
                before = [Some(Written::RangeSign), before[0], before[1]];
            } else {
                runs.push(Run::new(c, c, 1));
            }
            (before, b) = ([Some(Written::Number(c)), before[0], before[1]], c);
        }
        Ok(runs)
    }
}

impl Item {
    fn term(&self) -> &Term {
        let (Self::Single(term) | Self::Dots { last: term, .. }) = self;
        term
    }
}
