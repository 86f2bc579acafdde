//! Family tables: one row for each value of one or two parameters.

mod facts;
mod family;
mod heading;
mod latex;
mod list;
mod ranges;
mod row;
mod write;

pub use heading::{Differences, Heading};
pub use row::{Cell, Mark, TableRow};
pub use write::{BfileGap, Format, TableWriter};

use super::Filter;
use super::expression::{Expression, ExpressionError, Names, NoValue, Source, Variable};
use crate::{Counter, MAX_GENERATORS, Semigroup};
use facts::{COSTLY, Facts};
use family::Family;
use ranges::Ranges;

/// A family of semigroups, the values of its parameters, and what to show of each member.
///
/// A family is generators such as `<m, k*m+1..k*m+m-1>`, elements such as `{0, 5, ..., 5n->}`,
/// gaps such as `gaps 1..n, n+2`, or `N_n`. Its numbers are expressions, as in a [`Filter`].
///
/// ```
/// use antiatom::census::Table;
///
/// let table = Table::new("N_n", "n=1..9")?.filter("n is odd")?.columns("count")?;
/// let counts = table.rows().map(|row| row.cells[0].number().unwrap().to_string());
/// assert_eq!(counts.collect::<Vec<_>>(), ["1", "3", "10", "37", "140"]);
/// # Ok::<(), antiatom::census::ExpressionError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    /// The family as it was written, on one line.
    title: String,
    family: Family,
    ranges: Ranges,
    filter: Filter,
    headings: Vec<Heading>,
    /// The costly values that the filter or a column needs. Those for the filter come first, so
    /// that it can reject a row early.
    needed: Vec<Variable>,
    max_work: u64,
    max_generators: usize,
}

impl Table {
    /// The most rows that the ranges may give.
    pub const MAX_ROWS: usize = 1_000_000;

    /// Every member of `family` within `ranges`, with the columns of a census.
    ///
    /// The ranges are written `n=5..40`, `n=1,3,...,21` or `a=3..20, k=1..a-1`; the second
    /// parameter varies faster. A family that overflows 64 bits on some row is refused.
    pub fn new(family: &str, ranges: &str) -> Result<Self, ExpressionError> {
        Self::with_max_rows(family, ranges, Self::MAX_ROWS)
    }

    /// [`Self::new`], with a lower limit on the rows.
    #[doc(hidden)]
    pub fn with_max_rows(family: &str, ranges: &str, most: usize) -> Result<Self, ExpressionError> {
        let ranges = Ranges::parse(ranges, most)?;
        let table = Self {
            title: family.split_whitespace().collect::<Vec<_>>().join(" "),
            family: Family::parse(family, &ranges.names)?,
            ranges,
            filter: Filter::default(),
            headings: Heading::census_defaults(),
            needed: Vec::new(),
            max_work: u64::MAX,
            max_generators: MAX_GENERATORS,
        };
        for place in 0..table.size() {
            let values = table.ranges.row(place);
            if let Some(fault) = table.family.overflow(values) {
                let cause = format!("{} at {}", fault.cause, table.assignment(values));
                return Err(Source::Family.error_at(fault.kind, fault.place, cause));
            }
        }
        Ok(table.with_needed_values())
    }

    /// The parameters of `text`, if it is a family in one or two letters and not one semigroup.
    ///
    /// ```
    /// use antiatom::census::Table;
    ///
    /// assert_eq!(Table::recognise("<m, km+1..km+m-1>").unwrap(), ["m", "k"]);
    /// assert_eq!(Table::recognise("N_12"), None);
    /// ```
    pub fn recognise(text: &str) -> Option<Vec<String>> {
        Family::recognise(text)
    }

    /// Keeps the rows that meet a [`Filter`], which may also use the parameters, `smallest` and
    /// `self_conjugate`. A row that a limit leaves undecided is kept, with its mark.
    pub fn filter(mut self, text: &str) -> Result<Self, ExpressionError> {
        self.filter = Filter::parse_with(text, self.names())?;
        Ok(self.with_needed_values())
    }

    /// Chooses the columns, separated by commas. Each is `generators`, `all` for those of a census,
    /// an expression as in the filter, or the `diff(…)` or `ratio(…)` of a column against the row
    /// above. An empty text changes nothing.
    pub fn columns(mut self, text: &str) -> Result<Self, ExpressionError> {
        if !text.trim().is_empty() {
            self.headings = Heading::parse_list(text, self.names())?;
        }
        Ok(self.with_needed_values())
    }

    /// Marks the members that have more generators, or pass `max_work` as in
    /// [`crate::notation::parse_within`].
    #[doc(hidden)]
    pub fn within(self, max_work: u64, max_generators: usize) -> Self {
        Self {
            max_work,
            max_generators,
            ..self
        }
    }

    fn with_needed_values(mut self) -> Self {
        let is_shown = |variable: &Variable| {
            let mut expressions = self.headings.iter().flat_map(|h| &h.expression);
            expressions.any(|expression| expression.mentions(*variable))
        };
        let tested = COSTLY.into_iter().filter(|&v| self.filter.mentions(v));
        self.needed = tested.chain(COSTLY.into_iter().filter(is_shown)).collect();
        self
    }

    fn names(&self) -> Names<'_> {
        Names::Table(&self.ranges.names)
    }

    /// The names of the parameters.
    pub fn parameters(&self) -> &[String] {
        &self.ranges.names
    }

    /// The columns after those of the parameters.
    pub fn headings(&self) -> &[Heading] {
        &self.headings
    }

    /// The number of rows before the filter.
    pub fn size(&self) -> usize {
        self.ranges.len()
    }

    /// `m = 3, k = 1`.
    #[doc(hidden)]
    pub fn assignment(&self, values: &[i64]) -> String {
        let named = self.parameters().iter().zip(values);
        let named = named.map(|(name, value)| format!("{name} = {value}"));
        named.collect::<Vec<_>>().join(", ")
    }

    /// The rows that pass the filter, in order, however long each takes.
    pub fn rows(self) -> impl Iterator<Item = TableRow> {
        self.rows_with(Counter::new)
    }

    /// [`Self::rows`], with a new counter for each row. A row that the counter's limits stop is marked,
    /// and the rest go on. One that its watcher stops is marked as past the time limit.
    pub fn rows_with<'a>(
        self,
        mut counter: impl FnMut() -> Counter<'a>,
    ) -> impl Iterator<Item = TableRow> {
        let mut differences = self.differences();
        (0..self.size()).filter_map(move |place| {
            let mut row = self.row(place, &mut counter())?;
            differences.fill(&mut row);
            Some(row)
        })
    }

    /// The pass that computes the `diff` and `ratio` columns. The results of [`Self::row`] must go
    /// through it in order.
    #[doc(hidden)]
    pub fn differences(&self) -> Differences {
        Differences::new(&self.headings)
    }

    /// The row at a place below [`Self::size`], unless the filter rejects it. It is not finished
    /// until [`Differences::fill`] has seen it.
    #[doc(hidden)]
    pub fn row(&self, place: usize, counter: &mut Counter) -> Option<TableRow> {
        let parameters = self.ranges.row(place);
        if self.filter.rejects(&Facts::new(parameters, None)) {
            return None;
        }
        let member = self.member(parameters);
        let semigroup = member.as_ref().ok();
        let mut facts = Facts::new(parameters, semigroup);
        for &variable in &self.needed {
            if self.filter.rejects(&facts) {
                return None;
            }
            facts.compute(variable, counter);
        }

        let mut mark = member.as_ref().err().cloned();
        mark = mark.or_else(|| facts.mark(self.names()));
        match (self.filter.keeps(&facts), &mark) {
            // A row without a semigroup fails any condition on the semigroup.
            (Ok(false), _) | (Err(_), Some(Mark::NoSemigroup(_))) => return None,
            (Err(why), None) => mark = Some(Mark::Undefined(format!("the filter {why}"))),
            _ => {}
        }
        let mut cells = Vec::new();
        for heading in &self.headings {
            let found = match &heading.expression {
                Some(expression) => cell(expression, heading.is_numeric(), &facts),
                None => semigroup.map(|_| Cell::Generators).ok_or(NoValue::Unknown),
            };
            if let (Err(why), None) = (&found, &mark) {
                mark = Some(Mark::Undefined(format!("{} {why}", heading.name())));
            }
            cells.push(found.unwrap_or(Cell::Empty));
        }
        Some(TableRow {
            parameters: parameters.to_vec(),
            generators: semigroup.map_or(Vec::new(), |s| s.generators().to_vec()),
            cells,
            mark,
            stopped: facts.stop_reason(),
        })
    }

    fn member(&self, parameters: &[i64]) -> Result<Semigroup, Mark> {
        let s = self.family.member(parameters, self.max_work)?;
        if s.generators().len() > self.max_generators {
            return Err(Mark::Limit(format!(
                "over the size limit here: more than {} generators; the command line has a higher limit",
                self.max_generators
            )));
        }
        Ok(s)
    }
}

fn cell(expression: &Expression, is_numeric: bool, facts: &Facts) -> Result<Cell, NoValue> {
    match expression {
        _ if !is_numeric => expression.holds(facts).map(Cell::Flag),
        Expression::Variable(variable) => Ok(facts.cell(*variable)),
        _ => expression.value(facts).map(Cell::Number),
    }
}
