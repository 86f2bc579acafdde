//! The columns of a table: `generators, count, count - 2^kappa, ratio(count)`.

use super::{Cell, TableRow};
use crate::census::Column;
use crate::census::expression::{
    Cursor, Expression, ExpressionError, Names, Number, Sign, Source, Variable,
};

/// One column of a table, after those of its parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    name: String,
    /// `None` for the column of generators.
    pub(super) expression: Option<Expression>,
    /// The `diff` and `ratio` operations that are applied to it, innermost first.
    pub(super) changes: Vec<Change>,
}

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

    /// The census column that it shows, if it is one.
    pub fn column(&self) -> Option<Column> {
        match self.variable()? {
            Variable::Column(column) => Some(column),
            _ => None,
        }
    }

    /// Whether its cells are numbers, not generators or a yes or a no.
    pub fn is_numeric(&self) -> bool {
        match &self.expression {
            Some(expression) => !expression.is_condition() || !self.changes.is_empty(),
            None => false,
        }
    }

    /// Whether it is a `diff` or a `ratio`, which a filter cannot test.
    #[doc(hidden)]
    pub fn compares_rows(&self) -> bool {
        !self.changes.is_empty()
    }

    pub(super) fn variable(&self) -> Option<Variable> {
        match self.expression {
            Some(Expression::Variable(variable)) if self.changes.is_empty() => Some(variable),
            _ => None,
        }
    }

    fn generators() -> Self {
        Self {
            name: "generators".into(),
            expression: None,
            changes: Vec::new(),
        }
    }

    fn plain(name: impl Into<String>, expression: Expression) -> Self {
        Self {
            name: name.into(),
            expression: Some(expression),
            changes: Vec::new(),
        }
    }

    /// The default columns of a census.
    pub(super) fn census_defaults() -> Vec<Self> {
        let mut headings = vec![Self::generators()];
        for &column in Column::ALL {
            if column != Column::LambdaMinimal {
                let expression = Expression::Variable(Variable::Column(column));
                headings.push(Self::plain(column.name(), expression));
            }
        }
        headings
    }

    /// Parses a list of columns. Parameters and repeats are skipped, as each has a column already.
    pub(super) fn parse_list(text: &str, names: Names) -> Result<Vec<Self>, ExpressionError> {
        let mut cursor = Cursor::new(text, Source::Columns)?;
        let mut headings: Vec<Self> = Vec::new();
        while cursor.peek().is_some() {
            let is_alone = cursor.ahead().nth(1).is_none() || cursor.sign(1) == Some(Sign::Comma);
            let named = match cursor.word(0).filter(|_| is_alone) {
                Some("all") => Some(Self::census_defaults()),
                Some("generators") => Some(vec![Self::generators()]),
                Some("note") => Some(Vec::new()),
                _ => None,
            };
            cursor.advance(named.is_some().into());
            let read = match named {
                Some(named) => named,
                None => vec![Self::read(&mut cursor, names)?],
            };
            for heading in read {
                let is_parameter = matches!(heading.variable(), Some(Variable::Parameter(_)));
                if !is_parameter && headings.iter().all(|known| known.name != heading.name) {
                    headings.push(heading);
                }
            }
            if !cursor.take(Sign::Comma) {
                cursor.expect_end("a comma")?;
            }
        }
        Ok(headings)
    }

    fn read(cursor: &mut Cursor, names: Names) -> Result<Self, ExpressionError> {
        let (word, change) = match cursor.word(0) {
            Some("diff" | "difference" | "differences") => ("diff", Change::Difference),
            Some("ratio" | "ratios") => ("ratio", Change::Ratio),
            _ => return Self::read_expression(cursor, names),
        };
        cursor.advance(1);
        cursor.expect(Sign::Open(')'), &format!("“(”, as in {word}(count),"))?;
        let mut heading = cursor.nested(|cursor| Self::read(cursor, names))?;
        cursor.expect(Sign::Close(')'), "the closing “)”")?;
        heading.name = format!("{word}({})", heading.name);
        heading.changes.push(change);
        Ok(heading)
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
        Ok(Self::plain(name, expression))
    }
}

/// Works out the columns `diff(…)` and `ratio(…)`, for which it must see the rows in order.
#[derive(Clone, Debug)]
pub struct Differences {
    /// For each column, its operations, each with its input from the row above.
    columns: Vec<Vec<(Change, Option<Number>)>>,
    /// The slower parameter of the row above, if there are two.
    block: Vec<i64>,
}

impl Differences {
    pub(super) fn new(headings: &[Heading]) -> Self {
        let unstarted = |heading: &Heading| heading.changes.iter().map(|&c| (c, None)).collect();
        Self {
            columns: headings.iter().map(unstarted).collect(),
            block: Vec::new(),
        }
    }

    /// Whether no column depends on the row above.
    pub fn is_empty(&self) -> bool {
        self.columns.iter().all(Vec::is_empty)
    }

    /// Replaces the raw values that [`super::Table::row`] left in the cells by their differences or
    /// ratios.
    pub fn fill(&mut self, row: &mut TableRow) {
        let block = &row.parameters[..row.parameters.len() - 1];
        let continues = block == self.block;
        block.clone_into(&mut self.block);
        for (changes, cell) in self.columns.iter_mut().zip(&mut row.cells) {
            for (change, above) in changes {
                let value = cell.number().cloned();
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
