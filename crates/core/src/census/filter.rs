//! Conditions on rows, such as `type = 3, count = 3` or `count > 2^kappa + type or F mod 5 = 0`.

use super::expression::{
    Cursor, Expression, ExpressionError, Names, NoValue, Scope, Source, Variable,
};
use crate::Error;

/// Which rows to keep.
///
/// | Kind | Written |
/// |---|---|
/// | Numbers | Columns and constants, with `+`, `-`, `*`, `/`, `^`, `mod`, brackets, and `floor`, `ceil`, `abs`, `min`, `max` and `gcd`. Nothing is rounded. |
/// | Conditions | A yes-or-no column; numbers compared by `=`, `!=`, `<`, `<=`, `>` or `>=`; `count is odd` or `even`; `generator = n` or `generator != n` |
/// | Logic, from tight to loose | `not`, `and`, `or`, and the comma, which also means “and” |
///
/// ```
/// use antiatom::census::Filter;
///
/// assert!(Filter::parse("P(S) is odd and not symmetric").is_ok());
/// let error = Filter::parse("type = 3, cuont > 2").unwrap_err();
/// assert_eq!((error.place, error.suggestion), (Some(10..15), Some("count".into())));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter(Expression);

impl Default for Filter {
    fn default() -> Self {
        Self(Expression::All(Vec::new()))
    }
}

impl std::str::FromStr for Filter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::parse(text)?)
    }
}

impl Filter {
    /// Like `str::parse`, but the error has its kind and place.
    pub fn parse(text: &str) -> Result<Self, ExpressionError> {
        Self::parse_with(text, Names::Table(&[]))
    }

    pub(super) fn parse_with(text: &str, names: Names) -> Result<Self, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Filter)?;
        let conditions = cursor.conditions(names)?;
        cursor.expect_end("“and”, “or” or a comma")?;
        Ok(Self(conditions))
    }

    /// Whether it lets every row through.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn mentions(&self, variable: Variable) -> bool {
        self.0.mentions(variable)
    }

    pub(super) fn keeps(&self, row: &impl Scope) -> Result<bool, NoValue> {
        self.0.holds(row)
    }

    /// Whether the values known so far are enough to drop the row.
    pub(super) fn rejects(&self, row: &impl Scope) -> bool {
        self.keeps(row) == Ok(false)
    }
}
