//! The columns of a table: `generators, count - 2^kappa, ratio(count)`, or `rows, max(count)`.

use super::column::Kind;
use super::expression::{
    Cursor, Expression, ExpressionError, Names, Number, Sign, Source, Variable,
};
use super::{Cell, Column, Table, TableRow};

/// The most expressions that rows can be grouped by.
pub const MAX_KEYS: usize = 2;

/// One column of a table, after those of its parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    name: String,
    /// `None` for the generators, and for the number of rows.
    pub(super) expression: Option<Expression>,
    /// Whether the expression is a yes or a no.
    is_condition: bool,
    aggregate: Option<Aggregate>,
    /// The `diff` and `ratio` operations that are applied to it, innermost first.
    pub(super) changes: Vec<Change>,
}

/// How the values of the rows of a group become one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Aggregate {
    Rows,
    Sum,
    Min,
    Max,
    Mean,
    ArgMin,
    ArgMax,
}

const AGGREGATES: [(&str, Aggregate); 6] = [
    ("sum", Aggregate::Sum),
    ("min", Aggregate::Min),
    ("max", Aggregate::Max),
    ("mean", Aggregate::Mean),
    ("argmin", Aggregate::ArgMin),
    ("argmax", Aggregate::ArgMax),
];

/// How a value compares with the one in the row above.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Difference,
    Ratio,
}

impl Heading {
    /// Its name in CSV and JSON.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The column that it shows, if it is one.
    pub fn column(&self) -> Option<Column> {
        let is_plain = self.aggregate.is_none() && self.changes.is_empty();
        self.argument().filter(|_| is_plain)
    }

    /// Whether its cells are numbers, not generators or a yes or a no.
    pub fn is_numeric(&self) -> bool {
        !self.is_semigroup() && !self.is_flag()
    }

    /// Whether its cells are a yes or a no.
    #[doc(hidden)]
    pub fn is_flag(&self) -> bool {
        self.is_condition && self.aggregate.is_none() && self.changes.is_empty()
    }

    /// Whether its cells are generators.
    #[doc(hidden)]
    pub fn is_semigroup(&self) -> bool {
        match self.aggregate {
            Some(aggregate) => matches!(aggregate, Aggregate::ArgMin | Aggregate::ArgMax),
            None => self.expression.is_none(),
        }
    }

    /// Whether it is a `diff` or a `ratio`.
    #[doc(hidden)]
    pub fn compares_rows(&self) -> bool {
        !self.changes.is_empty()
    }

    #[doc(hidden)]
    pub fn aggregate(&self) -> Option<Aggregate> {
        self.aggregate
    }

    /// The column that it is, or that it is the aggregate, the `diff` or the `ratio` of.
    #[doc(hidden)]
    pub fn argument(&self) -> Option<Column> {
        match self.expression {
            Some(Expression::Variable(Variable::Column(column))) => Some(column),
            _ => None,
        }
    }

    /// How a filter writes it, if a filter can test it.
    #[doc(hidden)]
    pub fn term(&self) -> Option<String> {
        let is_testable = self.aggregate.is_none() && !self.compares_rows();
        match self.expression.as_ref().filter(|_| is_testable)? {
            Expression::Variable(_) => Some(self.name.clone()),
            _ => Some(format!("({})", self.name)),
        }
    }

    /// Whether its values are whole numbers that JSON can hold exactly.
    pub(super) fn is_small(&self) -> bool {
        let is_small = match self.expression {
            Some(Expression::Variable(Variable::Column(c))) => c.entry().kind != Kind::Large,
            Some(Expression::Variable(Variable::Parameter(_))) | None => true,
            Some(_) => false,
        };
        let adds = matches!(self.aggregate, Some(Aggregate::Sum | Aggregate::Mean));
        is_small && !adds && !self.compares_rows()
    }

    fn new(name: impl Into<String>, expression: Option<Expression>) -> Self {
        Self {
            name: name.into(),
            is_condition: expression.as_ref().is_some_and(Expression::is_condition),
            expression,
            aggregate: None,
            changes: Vec::new(),
        }
    }

    pub(super) fn of(column: Column) -> Self {
        let expression = Expression::Variable(Variable::Column(column));
        Self::new(column.name(), Some(expression))
    }

    fn generators() -> Self {
        Self::new("generators", None)
    }

    pub(super) fn rows() -> Self {
        Self {
            aggregate: Some(Aggregate::Rows),
            ..Self::new("rows", None)
        }
    }

    pub(super) fn defaults() -> Vec<Self> {
        let columns = Column::DEFAULT.iter().copied().map(Self::of);
        std::iter::once(Self::generators()).chain(columns).collect()
    }

    /// Parses the expressions to group by.
    pub(super) fn parse_keys(text: &str, names: Names) -> Result<Vec<Self>, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Groups)?;
        let mut keys = Vec::new();
        while cursor.peek().is_some() || keys.is_empty() {
            let start = cursor.here();
            let key = Self::read_expression(&mut cursor, names)?;
            if keys.contains(&key) {
                return Err(cursor.error_about(cursor.since(&start), "is there twice"));
            } else if key.name == Self::rows().name {
                let fault = "is the name of the number of rows; give the parameter another";
                return Err(cursor.error_about(cursor.since(&start), fault));
            } else if keys.len() == MAX_KEYS {
                let fault = "is one too many: rows are grouped by one or two expressions";
                return Err(cursor.error_about(cursor.since(&start), fault));
            }
            keys.push(key);
            if !cursor.take(Sign::Comma) {
                cursor.expect_end("a comma")?;
            }
        }
        Ok(keys)
    }

    /// Parses a list of columns, and puts it after the `keys` of the groups, if there are any.
    /// Parameters and repeats are skipped, as each has a column already.
    pub(super) fn parse_list(
        text: &str,
        names: Names,
        keys: &[Self],
    ) -> Result<Vec<Self>, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Columns)?;
        let mut headings = keys.to_vec();
        while cursor.peek().is_some() {
            let start = cursor.here();
            let is_alone = cursor.ahead().nth(1).is_none() || cursor.sign(1) == Some(Sign::Comma);
            let named = match cursor.word(0).filter(|_| is_alone) {
                Some("all") => Some(Self::defaults()),
                Some("generators") => Some(vec![Self::generators()]),
                Some("note") => Some(Vec::new()),
                _ => None,
            };
            cursor.advance(named.is_some().into());
            let read = match named {
                Some(named) => named,
                None => vec![Self::read(&mut cursor, names, !keys.is_empty())?],
            };
            for heading in read {
                let is_parameter = keys.is_empty() && names.parameters().contains(&heading.name);
                if is_parameter || headings.iter().any(|known| known.name == heading.name) {
                    continue;
                }
                let fault = match (keys.is_empty(), heading.aggregate) {
                    (true, Some(_)) => "is a column of groups, so group the rows first, as by type",
                    (false, None) => {
                        "is a column of rows; those of groups are rows, sum(x), min(x), max(x), \
                         mean(x), argmin(x) and argmax(x)"
                    }
                    _ => {
                        headings.push(heading);
                        continue;
                    }
                };
                return Err(cursor.error_about(cursor.since(&start), fault));
            }
            if !cursor.take(Sign::Comma) {
                cursor.expect_end("a comma")?;
            }
        }
        Ok(headings)
    }

    fn read(cursor: &mut Cursor, names: Names, is_grouped: bool) -> Result<Self, ExpressionError> {
        let (word, change) = match cursor.word(0) {
            Some("diff" | "difference" | "differences") => ("diff", Change::Difference),
            Some("ratio" | "ratios") => ("ratio", Change::Ratio),
            _ => return Self::read_aggregate(cursor, names, is_grouped),
        };
        cursor.advance(1);
        cursor.expect(Sign::Open(')'), &format!("“(”, as in {word}(count),"))?;
        let start = cursor.here();
        let mut heading = cursor.nested(|cursor| Self::read(cursor, names, is_grouped))?;
        if heading.is_semigroup() {
            return Err(cursor.error_about(cursor.since(&start), "is not a number"));
        }
        cursor.expect(Sign::Close(')'), "the closing “)”")?;
        heading.name = format!("{word}({})", heading.name);
        heading.changes.push(change);
        Ok(heading)
    }

    /// Reads an aggregate, or else an expression.
    fn read_aggregate(
        cursor: &mut Cursor,
        names: Names,
        is_grouped: bool,
    ) -> Result<Self, ExpressionError> {
        let word = cursor.word(0).unwrap_or_default();
        let is_free = is_grouped || names.variable(word).is_none();
        if word == "rows" && is_free {
            cursor.advance(1);
            return Ok(Self::rows());
        }
        // With two arguments, `min` and `max` are arithmetic.
        let is_call = is_free && cursor.bracket(1).is_some_and(|inside| !inside.has_comma);
        let named = AGGREGATES.iter().find(|(name, _)| *name == word && is_call);
        let Some(&(word, aggregate)) = named else {
            return Self::read_expression(cursor, names);
        };
        cursor.advance(2);
        let inner = Self::read_expression(cursor, names)?;
        cursor.expect(Sign::Close(')'), "the closing “)”")?;
        Ok(Self {
            name: format!("{word}({})", inner.name),
            aggregate: Some(aggregate),
            ..inner
        })
    }

    fn read_expression(cursor: &mut Cursor, names: Names) -> Result<Self, ExpressionError> {
        let start = cursor.here();
        let expression = cursor.any(names)?;
        let text = cursor.excerpt(cursor.since(&start));
        let name = match expression {
            Expression::Variable(variable) => names.name(variable).to_owned(),
            // A spreadsheet would run it as a formula.
            _ if text.starts_with(['-', '+']) => format!("({text})"),
            _ => text,
        };
        Ok(Self::new(name, Some(expression)))
    }
}

/// Works out the columns `diff(…)` and `ratio(…)`, for which it must see the rows in order.
#[derive(Clone, Debug)]
pub struct Differences {
    /// The index of each such column, and its operations, each with its input from the row above.
    columns: Vec<(usize, Vec<Operation>)>,
    /// The slower coordinates of the row above.
    block: Vec<Cell>,
}

type Operation = (Change, Option<Number>);

impl Differences {
    /// For the rows of a table, from its first.
    pub fn new(table: &Table) -> Self {
        let unstarted = |heading: &Heading| heading.changes.iter().map(|&c| (c, None)).collect();
        let headings = table.headings().iter().enumerate();
        let changed = headings.filter(|(_, heading)| heading.compares_rows());
        Self {
            columns: changed
                .map(|(i, heading)| (i, unstarted(heading)))
                .collect(),
            block: vec![Cell::Empty; table.axes().pop().unwrap_or(0)],
        }
    }

    /// Whether no column depends on the row above.
    pub fn is_empty(&self) -> bool {
        self.columns.is_empty()
    }

    /// Replaces the raw values that [`Table::row`] left in the cells by their differences or ratios.
    pub fn fill(&mut self, row: &mut TableRow) {
        if self.is_empty() {
            return;
        }
        let block: Vec<_> = (0..self.block.len()).map(|i| row.coordinate(i)).collect();
        let continues = block == self.block;
        self.block = block;
        for (index, changes) in &mut self.columns {
            let cell = &mut row.cells[*index];
            for (change, above) in changes {
                let value = cell.number().filter(|_| !row.is_undecided).cloned();
                let above = std::mem::replace(above, value.clone()).filter(|_| continues);
                let changed = value.zip(above).and_then(|(value, above)| match change {
                    Change::Difference => value.minus(&above).ok(),
                    Change::Ratio => value.over(&above).ok(),
                });
                *cell = changed.map_or(Cell::Empty, Cell::Number);
            }
        }
    }
}
