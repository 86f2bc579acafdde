//! The parameters of a family and their values: `m=3..8, k=1..m`.

use super::list::{Fault, List};
use crate::ErrorKind;
use crate::census::Column;
use crate::census::expression::{
    Cursor, ExpressionError, Kind, Names, Relation, Sign, Source, Variable, function,
};

/// The most parameters of a family.
pub const MAX_PARAMETERS: usize = 4;

/// Words that a table gives another meaning, beside the names of columns and functions.
const RESERVED: &[&str] = &[
    "all",
    "bounds",
    "diff",
    "false",
    "gaps",
    "generator",
    "generators",
    "note",
    "place",
    "ratio",
    "true",
];

#[derive(Clone, Debug)]
pub struct Ranges {
    text: String,
    pub names: Vec<String>,
    lists: Vec<List>,
    /// The indices of the parameters that take several values for some value of the slower ones.
    varying: Vec<usize>,
    /// The values for each row in turn. The last parameter varies fastest.
    values: Vec<i64>,
}

impl Ranges {
    pub fn parse(text: &str, max_rows: usize) -> Result<Self, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Ranges)?;
        let mut ranges = Self {
            text: text.into(),
            names: Vec::new(),
            lists: Vec::new(),
            varying: Vec::new(),
            values: Vec::new(),
        };
        while cursor.peek().is_some() || ranges.names.is_empty() {
            let name = ranges.read_name(&mut cursor)?;
            let list = ranges.read_values(&mut cursor)?;
            if !starts_range(&cursor) {
                cursor.expect_end("“..” or a comma")?;
            }
            ranges.values = ranges.extended(&list, max_rows)?;
            if ranges.values.is_empty() {
                let cause = format!("the range of {name} is empty; write its smaller end first");
                return Err(Source::Ranges.error(ErrorKind::Invalid, cause));
            }
            ranges.names.push(name);
            ranges.lists.push(list);
            if ranges.last_step(ranges.names.len() - 1).is_some() {
                ranges.varying.push(ranges.names.len() - 1);
            }
        }
        Ok(ranges)
    }

    fn read_name(&self, cursor: &mut Cursor) -> Result<String, ExpressionError> {
        if cursor.word(0).is_some() && !starts_range(cursor) {
            cursor.advance(1);
            return Err(cursor.expected("“=”, as in a range such as n=5..40"));
        }
        let Some(name) = cursor.word(0) else {
            return Err(cursor.expected("a range such as n=5..40"));
        };
        // A parameter may hide the short name of a column, such as m. It may also hide the columns
        // after `self_conjugate`, whose names were free in earlier releases.
        let is_column = matches!(
            Names::Table(&[]).variable(name),
            Some(Variable::Column(column)) if name.len() > 1 && column <= Column::SelfConjugate
        );
        let fault = if self.names.iter().any(|known| known == name) {
            "has two ranges"
        } else if self.names.len() == MAX_PARAMETERS {
            "is one too many: a family has at most four parameters"
        } else if is_column || function(name).is_some() || RESERVED.contains(&name) {
            "has a meaning already; give the parameter another name"
        } else if !name.chars().all(|c| c.is_ascii_alphanumeric()) {
            "cannot name a parameter; use the letters a to z"
        } else {
            let name = name.to_owned();
            cursor.advance(2);
            return Ok(name);
        };
        Err(cursor.error_about(cursor.here(), fault))
    }

    fn read_values(&self, cursor: &mut Cursor) -> Result<List, ExpressionError> {
        refuse_hyphenated(cursor)?;
        // GAP and Sage write n=[5..40].
        let is_bracketed = cursor.take(Sign::Open(']'));
        let ends = |cursor: &Cursor| cursor.peek().is_none() || starts_range(cursor);
        let list = List::read(cursor, Names::Parameters(&self.names), is_bracketed, ends)?;
        if is_bracketed {
            cursor.expect(Sign::Close(']'), "a comma or the closing “]”")?;
            cursor.take(Sign::Comma);
        }
        Ok(list)
    }

    /// The rows so far, each extended by every value of one more parameter.
    fn extended(&self, list: &List, max_rows: usize) -> Result<Vec<i64>, ExpressionError> {
        let refuse = |fault: Fault| Source::Ranges.error_at(fault.kind, fault.place, fault.cause);
        let too_many = || {
            let cause = format!("over the size limit of {max_rows} rows");
            Source::Ranges.error(ErrorKind::TooManyRows, cause)
        };
        let (mut values, mut rows) = (Vec::new(), 0);
        for row in 0..self.len() {
            let earlier = self.row(row);
            let numbers = list.numbers(earlier, max_rows - rows).map_err(refuse)?;
            for number in numbers.ok_or_else(too_many)? {
                values.extend_from_slice(earlier);
                values.push(number);
                rows += 1;
            }
        }
        Ok(values)
    }

    /// The last distance from one value of a parameter to the next, with the slower ones fixed.
    fn last_step(&self, index: usize) -> Option<i64> {
        (1..self.len()).rev().find_map(|place| {
            let (above, row) = (self.row(place - 1), self.row(place));
            let moves = above[..index] == row[..index] && above[index] != row[index];
            moves.then(|| row[index].saturating_sub(above[index]))
        })
    }

    /// The indices of the parameters that vary, or else of the last.
    pub fn axes(&self) -> Vec<usize> {
        match self.varying[..] {
            [] => vec![self.names.len() - 1],
            _ => self.varying.clone(),
        }
    }

    /// The text with `more` further values of a parameter, if its list ends in dots.
    pub fn further(&self, parameter: &str, more: i64) -> Option<String> {
        let index = self.names.iter().position(|name| name == parameter)?;
        let distance = self.last_step(index)?.checked_mul(more)?;
        let (place, end) = self.lists[index].end_moved_by(distance)?;
        let before = self.text.chars().take(place.start);
        Some(
            before
                .chain(end.chars())
                .chain(self.text.chars().skip(place.end))
                .collect(),
        )
    }

    /// Before the first parameter there is one row, which is empty.
    pub fn len(&self) -> usize {
        self.values.len().checked_div(self.names.len()).unwrap_or(1)
    }

    pub fn row(&self, place: usize) -> &[i64] {
        let width = self.names.len();
        &self.values[place * width..][..width]
    }
}

/// `n=5-40` is a range in the notation for one semigroup, and here would be the one value −35.
fn refuse_hyphenated(cursor: &mut Cursor) -> Result<(), ExpressionError> {
    let is_number = |distance| matches!(cursor.ahead().nth(distance), Some(Kind::Number(_)));
    let is_alone = matches!(cursor.ahead().nth(3), None | Some(Kind::Sign(Sign::Comma)));
    if !(is_number(0) && cursor.sign(1) == Some(Sign::Minus) && is_number(2) && is_alone) {
        return Ok(());
    }
    cursor.advance(1);
    Err(ExpressionError {
        suggestion: Some("..".into()),
        ..cursor.error_about(cursor.here(), "is minus here; write a range as 5..40")
    })
}

fn starts_range(cursor: &Cursor) -> bool {
    cursor.word(0).is_some() && cursor.sign(1) == Some(Sign::Relation(Relation::Equal))
}
