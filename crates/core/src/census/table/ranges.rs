//! The parameters of a family and their values: `m=3..8, k=1..m`.

use super::list::{Fault, List};
use crate::ErrorKind;
use crate::census::expression::{
    Cursor, ExpressionError, Kind, Names, Relation, Sign, Source, function,
};

/// The most parameters of a family. Two is what a heat map can show.
pub const MAX_PARAMETERS: usize = 2;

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
    pub names: Vec<String>,
    /// The values for each row in turn. The last parameter varies fastest.
    values: Vec<i64>,
}

impl Ranges {
    pub fn parse(text: &str, max_rows: usize) -> Result<Self, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Ranges)?;
        let mut ranges = Self {
            names: Vec::new(),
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
        let columns = Names::Table(&[]);
        // Only the short names of columns, such as m and F, may be hidden.
        let is_column = name.len() > 1 && columns.variable(name).is_some();
        let fault = if self.names.iter().any(|known| known == name) {
            "has two ranges"
        } else if self.names.len() == MAX_PARAMETERS {
            "is one too many: a family has one or two parameters"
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
