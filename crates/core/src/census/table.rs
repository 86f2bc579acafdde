//! The pipeline: a source of semigroups, a filter, and the columns of the rows or of their groups.

use super::expression::{Expression, ExpressionError, Names, NoValue, Variable};
use super::facts::Facts;
use super::source::{Member, Members, RowSource};
use super::{Cell, Column, Differences, Filter, Groups, Guess, Guesser, Heading, Mark};
use super::{Sweeps, TableRow};
use crate::notation::Entry;
use crate::{Counter, Error, MAX_GENERATORS, Semigroup, StopReason};

/// Many semigroups, and what to show of each of them or of each group.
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
    /// The source in words, on one line.
    title: String,
    source: RowSource,
    /// The names of the source's parameters.
    names: Vec<String>,
    filter: Filter,
    headings: Vec<Heading>,
    /// How many of the headings, from the first, the rows are grouped by.
    keys: usize,
    has_default_columns: bool,
    has_notes: bool,
    /// The columns that the filter needs, and then those that the headings need, from cheap to
    /// costly.
    tested: Vec<Column>,
    shown: Vec<Column>,
    max_work: u64,
    max_generators: usize,
}

/// Why a census cannot go on past a row.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unanswered {
    /// A search was stopped, and the output has no place for a note.
    #[error(transparent)]
    Stopped(#[from] StopReason),
    /// The filter has no value. To keep the row or to drop it could both mislead.
    #[error("{0}")]
    Undefined(String),
}

impl Table {
    /// The most rows of a family or a list, and of a census past genus 42 or Frobenius number 63.
    pub const MAX_ROWS: usize = 1_000_000;

    /// Every member of `family` within `ranges`.
    ///
    /// A family is generators such as `<m, k*m+1..k*m+m-1>`, elements such as `{0, 5, ..., 5n->}`,
    /// gaps such as `gaps 1..n, n+2`, Kunz coordinates such as `kunz k, k, k+1`, a truncated
    /// semigroup such as `<n, n+1>_{4n}`, or `N_n`. Its numbers are expressions, as in a [`Filter`].
    ///
    /// The ranges of up to four parameters are written `n=5..40`, `n=1,3,...,21` or
    /// `a=3..20, k=1..a-1`; a later parameter varies faster. A family that overflows 64 bits on some
    /// row is refused.
    pub fn new(family: &str, ranges: &str) -> Result<Self, ExpressionError> {
        Self::with_max_rows(family, ranges, Self::MAX_ROWS)
    }

    /// [`Self::new`], with a lower limit on the rows.
    #[doc(hidden)]
    pub fn with_max_rows(family: &str, ranges: &str, most: usize) -> Result<Self, ExpressionError> {
        let (source, names) = RowSource::family(family, ranges, most)?;
        let family = family.split_whitespace().collect::<Vec<_>>().join(" ");
        Ok(Self::of(format!("The family {family}"), source, names))
    }

    /// Every semigroup of some sweeps.
    pub fn census(sweeps: Sweeps) -> Result<Self, Error> {
        sweeps.check_size()?;
        Self::census_of_any_size(sweeps)
    }

    /// [`Self::census`] without the limit on the rows, which takes a walk to check.
    #[doc(hidden)]
    pub fn census_of_any_size(sweeps: Sweeps) -> Result<Self, Error> {
        sweeps.check_values()?;
        let title = format!("The semigroups with {sweeps}");
        Ok(Self {
            has_notes: false,
            ..Self::of(title, RowSource::Sweeps(sweeps), Vec::new())
        })
    }

    /// The semigroups of a file, as [`Reader::entries`](crate::notation::Reader::entries) finds
    /// them. An entry that cannot be read gives a row with a [`Mark`].
    pub fn list<'a>(entries: impl IntoIterator<Item = Entry<'a>>) -> Result<Self, Error> {
        let source = RowSource::list(entries)?;
        Ok(Self::of("A list of semigroups".into(), source, Vec::new()))
    }

    /// A table with no rows, to write the groups of another that had this title and these parameters.
    #[doc(hidden)]
    pub fn without_rows(title: &str, parameters: &[String]) -> Self {
        let source = RowSource::List(Vec::new().into());
        Self::of(title.into(), source, parameters.into())
    }

    fn of(title: String, source: RowSource, names: Vec<String>) -> Self {
        let table = Self {
            title,
            source,
            names,
            filter: Filter::default(),
            headings: Heading::defaults(),
            keys: 0,
            has_default_columns: true,
            has_notes: true,
            tested: Vec::new(),
            shown: Vec::new(),
            max_work: u64::MAX,
            max_generators: MAX_GENERATORS,
        };
        table.planned()
    }

    /// The parameters of `text`, if it is a family in up to four letters and not one semigroup.
    ///
    /// ```
    /// use antiatom::census::Table;
    ///
    /// assert_eq!(Table::recognise("<m, km+1..km+m-1>").unwrap(), ["m", "k"]);
    /// assert_eq!(Table::recognise("N_12"), None);
    /// ```
    pub fn recognise(text: &str) -> Option<Vec<String>> {
        RowSource::recognise(text)
    }

    /// Keeps the rows that meet a [`Filter`], which may also use the parameters. A row for which the
    /// filter has no value, because of a limit or a division by zero, is kept with a [`Mark`] and
    /// with [`TableRow::is_undecided`] set.
    pub fn filter(self, text: &str) -> Result<Self, ExpressionError> {
        let filter = Filter::parse_with(text, self.names())?;
        Ok(self.with_filter(filter))
    }

    pub(crate) fn with_filter(self, filter: Filter) -> Self {
        Self { filter, ..self }.planned()
    }

    /// Gives one row for each value of one or two expressions, in ascending order. Its cells are
    /// those values, and then the number of `rows`, unless a later call of [`Self::columns`] asks
    /// for others. An empty text changes nothing.
    ///
    /// A group that has a row with a [`Mark`] is marked too, and its cells that depend on a missing
    /// value are not numbers. Rows without a semigroup are in no group.
    pub fn group_by(mut self, text: &str) -> Result<Self, ExpressionError> {
        if !text.trim().is_empty() {
            self.headings = Heading::parse_keys(text, self.names())?;
            self.keys = self.headings.len();
            self.headings.push(Heading::rows());
            (self.has_default_columns, self.has_notes) = (false, true);
        }
        Ok(self.planned())
    }

    /// Chooses the columns, separated by commas. An empty text changes nothing.
    ///
    /// | Of | A column is |
    /// |---|---|
    /// | Rows | `generators`, `all` for the default columns, or an expression as in the filter |
    /// | Groups | `rows`, or `sum`, `min`, `max`, `mean`, `argmin` or `argmax` of an expression. The last two give the first semigroup that attains the extreme. |
    /// | Both | The `diff(…)` or `ratio(…)` of a column against the row above |
    pub fn columns(mut self, text: &str) -> Result<Self, ExpressionError> {
        if !text.trim().is_empty() {
            let keys = &self.headings[..self.keys];
            self.headings = Heading::parse_list(text, self.names(), keys)?;
            (self.has_default_columns, self.has_notes) = (false, true);
        }
        Ok(self.planned())
    }

    /// Adds the column `lambda_minimal` to rows, if it `is_asked` for. A census with the default
    /// columns also gets it if the filter tests it.
    #[doc(hidden)]
    pub fn with_lambda(mut self, is_asked: bool) -> Self {
        let heading = Heading::of(Column::LambdaMinimal);
        let is_tested = self.tested.contains(&Column::LambdaMinimal);
        let is_wanted = is_asked || is_tested && self.is_census() && self.has_default_columns;
        if is_wanted && !self.is_grouped() && !self.headings.contains(&heading) {
            self.headings.push(heading);
        }
        self.planned()
    }

    /// Gives a census with the default columns the `note` that every other table has.
    #[doc(hidden)]
    pub fn with_notes(self) -> Self {
        Self {
            has_notes: true,
            ..self
        }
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

    /// Works out which columns are needed, and in which order.
    fn planned(mut self) -> Self {
        // In a sweep of small semigroups, P(S) is the quickest search, thanks to its cache.
        let is_quick = self.has_quick_rows();
        let mut columns = Column::ALL.to_vec();
        columns.sort_by_key(|&column| match column {
            Column::Count | Column::PMinimal if is_quick => Column::Kappa.entry().cost,
            _ => column.entry().cost,
        });
        let is_shown = |column: &Column| {
            let mut expressions = self.headings.iter().flat_map(|h| &h.expression);
            expressions.any(|expression| expression.mentions(Variable::Column(*column)))
        };
        let (tested, others): (Vec<_>, Vec<_>) = columns
            .into_iter()
            .partition(|&column| self.filter.mentions(Variable::Column(column)));
        self.shown = others.into_iter().filter(is_shown).collect();
        self.tested = tested;
        self
    }

    pub(super) fn names(&self) -> Names<'_> {
        Names::Table(&self.names)
    }

    /// The names of the parameters that each row has. Only the ungrouped rows of a family have any.
    pub fn parameters(&self) -> &[String] {
        if self.is_grouped() { &[] } else { &self.names }
    }

    /// The columns after those of the parameters.
    pub fn headings(&self) -> &[Heading] {
        &self.headings
    }

    /// The number of rows before the filter. For a census this takes a walk over all of them.
    pub fn size(&self) -> usize {
        self.members().count()
    }

    /// The rows that pass the filter, or their groups, in order, however long each takes.
    pub fn rows(self) -> impl Iterator<Item = TableRow> {
        let mut counter = Counter::new();
        self.rows_by(move |table, member| table.row(member, &mut counter))
    }

    /// [`Self::rows`], with a new counter for each row. A row that the counter's limits stop is marked,
    /// and the rest go on. One that its watcher stops is marked as past the time limit.
    pub fn rows_with<'a>(
        self,
        mut counter: impl FnMut() -> Counter<'a>,
    ) -> impl Iterator<Item = TableRow> {
        self.rows_by(move |table, member| table.row(member, &mut counter()))
    }

    fn rows_by(
        self,
        mut row_of: impl FnMut(&Self, &Member) -> Option<TableRow>,
    ) -> impl Iterator<Item = TableRow> {
        let (mut members, mut differences) = (self.members(), Differences::new(&self));
        let mut group_rows = None;
        std::iter::from_fn(move || {
            if !self.is_grouped() {
                let mut row = members.find_map(|member| row_of(&self, &member))?;
                differences.fill(&mut row);
                return Some(row);
            }
            let gather = || {
                let mut groups = Groups::new(&self);
                for member in &mut members {
                    if let Some(row) = row_of(&self, &member) {
                        groups.add(member.place, &row);
                    }
                }
                groups.rows().into_iter()
            };
            group_rows.get_or_insert_with(gather).next()
        })
    }

    /// Guesses a formula for the only column of numbers, or else for `count`, from the table's
    /// `rows`. The sequence runs along the fastest parameter that varies, or along the last
    /// expression of [`Self::group_by`]. There is one guess for each value of the slower ones.
    ///
    /// ```
    /// let table = antiatom::census::Table::new("<7, 7k+1..7k+6>", "k=1..9")?;
    /// let rule = table.guess(table.clone().rows())?.remove(0).rule.unwrap();
    /// assert_eq!((rule.formula.unwrap().as_str(), rule.spare), ("4k^2 + 18k - 2", 6));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn guess(&self, rows: impl IntoIterator<Item = TableRow>) -> Result<Vec<Guess>, Error> {
        let mut guesser = Guesser::new(self, None)?;
        rows.into_iter().for_each(|row| guesser.add(&row));
        Ok(guesser.guesses())
    }
}

/// What our own front ends need, to share out the rows among threads and to write them.
#[doc(hidden)]
impl Table {
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The parameters that a filter may use, even if the rows are grouped.
    pub fn source_parameters(&self) -> &[String] {
        &self.names
    }

    pub fn is_census(&self) -> bool {
        matches!(self.source, RowSource::Sweeps(_))
    }

    /// Whether it is a census of small semigroups, whose rows take microseconds.
    pub fn has_quick_rows(&self) -> bool {
        matches!(&self.source, RowSource::Sweeps(sweeps) if sweeps.are_small())
    }

    /// Whether the filter uses this column.
    pub fn tests(&self, column: Column) -> bool {
        self.tested.contains(&column)
    }

    pub fn has_notes(&self) -> bool {
        self.has_notes
    }

    pub fn is_grouped(&self) -> bool {
        self.keys > 0
    }

    /// The headings that the rows are grouped by. They come first.
    pub fn keys(&self) -> &[Heading] {
        &self.headings[..self.keys]
    }

    /// The indices of the coordinates that vary. The *coordinates* of a row are its parameters, and
    /// those of a group are its keys.
    pub fn axes(&self) -> Vec<usize> {
        match &self.source {
            _ if self.is_grouped() => (0..self.keys).collect(),
            RowSource::Family(_, ranges) => ranges.axes(),
            _ => Vec::new(),
        }
    }

    /// The text of the ranges with `more` further values of a parameter, if its list ends in dots.
    pub fn further_ranges(&self, parameter: &str, more: i64) -> Option<String> {
        match &self.source {
            RowSource::Family(_, ranges) => ranges.further(parameter, more),
            _ => None,
        }
    }

    /// The index of the heading that a b-file or a guess takes: the only column of numbers, or
    /// `count` among the default columns.
    pub(super) fn sequence(&self) -> Option<usize> {
        let mut numeric =
            (self.keys..self.headings.len()).filter(|&i| self.headings[i].is_numeric());
        if self.has_default_columns || self.headings == Heading::defaults() {
            return numeric.find(|&i| self.headings[i].column() == Some(Column::Count));
        }
        numeric.next().filter(|_| numeric.next().is_none())
    }

    /// The semigroups in order, not yet built.
    pub fn members(&self) -> Members {
        self.source.members()
    }

    /// The row of a member, unless the filter rejects it. It must then go to [`Groups::add`] if the
    /// table is grouped, and otherwise through [`Differences::fill`], in order.
    pub fn row(&self, member: &Member, counter: &mut Counter) -> Option<TableRow> {
        let parameters = self.source.parameters(member);
        if !parameters.is_empty() && self.filter.rejects(&Facts::new(parameters, None)) {
            return None;
        }
        let built = self.semigroup(member);
        let semigroup = built.as_ref().ok();
        let mut facts = Facts::new(parameters, semigroup);
        for &column in &self.tested {
            if column.entry().cost > 0 && self.filter.rejects(&facts) {
                return None;
            }
            facts.compute(column, counter);
        }
        let verdict = self.filter.keeps(&facts);
        // A row without a semigroup fails any condition on the semigroup.
        if let (Ok(false), _) | (Err(_), Err(Mark::NoSemigroup(_))) = (verdict, &built) {
            return None;
        }
        for &column in &self.shown {
            facts.compute(column, counter);
        }

        let mut mark = built.as_ref().err().cloned().or_else(|| facts.mark());
        if let (Err(why), None) = (verdict, &mark) {
            mark = Some(Mark::Undefined(format!("the filter {why}")));
        }
        let mut cells = Vec::with_capacity(self.headings.len());
        for heading in &self.headings {
            // Nearly every cell of a census takes one of the first two ways, which are the quickest.
            match heading.column().and_then(|column| facts.small(column)) {
                Some(value) if heading.is_flag() => cells.push(Cell::Flag(value != 0)),
                Some(value) => cells.push(Cell::Number(value.into())),
                None => cells.push(cell(heading, semigroup, &facts).unwrap_or_else(|why| {
                    let note = || Mark::Undefined(format!("{} {why}", heading.name()));
                    mark.get_or_insert_with(note);
                    Cell::Empty
                })),
            }
        }
        let stopped = facts.stop_reason();
        Some(TableRow {
            parameters: parameters.to_vec(),
            generators: built.map_or(Vec::new(), Semigroup::into_generators),
            cells,
            mark,
            stopped,
            is_undecided: verdict.is_err(),
        })
    }

    /// Fails if a census must end at this row. Any other table marks the row and goes on.
    pub fn check_row(&self, row: &TableRow) -> Result<(), Unanswered> {
        match (&row.mark, row.stopped) {
            (Some(Mark::Undefined(note)), _) if row.is_undecided && self.is_census() => {
                let s = crate::sets::abridged(row.generators.iter().copied(), usize::MAX);
                Err(Unanswered::Undefined(format!(
                    "{note} at ⟨{s}⟩; add a condition that leaves such rows out"
                )))
            }
            (_, Some(reason)) if !self.has_notes => Err(reason.into()),
            _ => Ok(()),
        }
    }

    fn semigroup(&self, member: &Member) -> Result<Semigroup, Mark> {
        let s = self.source.semigroup(member, self.max_work)?;
        if s.generators().len() > self.max_generators {
            return Err(Mark::Limit(format!(
                "over the size limit here: more than {} generators; the command line has a higher limit",
                self.max_generators
            )));
        }
        Ok(s)
    }
}

/// For a column of groups, this is the value that the row adds to its group.
fn cell(heading: &Heading, semigroup: Option<&Semigroup>, facts: &Facts) -> Result<Cell, NoValue> {
    match &heading.expression {
        None => semigroup.map(|_| Cell::Generators).ok_or(NoValue::Unknown),
        Some(Expression::Variable(Variable::Column(column))) if !column.is_flag() => {
            Ok(facts.cell(*column))
        }
        Some(expression) if heading.is_flag() => expression.holds(facts).map(Cell::Flag),
        Some(expression) => expression.value(facts).map(Cell::Number),
    }
}
