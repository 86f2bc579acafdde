//! A census: the rows of a sweep that pass a filter.

use super::column::invariants;
use super::expression::Variable;
use super::{Column, Filter, Row, Semigroups, Sweep, csv};
#[allow(deprecated)]
use crate::Halt;
use crate::{Counter, Error, Limits, Semigroup, StopReason};

/// Small semigroups need little cache, and a small one stays in the processor's.
const MEMORY: usize = 16 << 20;

/// A sweep, and what to keep of it.
#[derive(Clone, Debug)]
pub struct Query {
    semigroups: Semigroups,
    filter: Filter,
    lambda: bool,
}

/// Why a semigroup of a census got no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unanswered {
    /// The count was stopped.
    #[error(transparent)]
    Stopped(#[from] StopReason),
    /// The filter has no value. To keep the row or to drop it could both mislead.
    #[error("{0}")]
    Undefined(String),
}

impl Query {
    /// λ-minimality is costly, so it is found only if `lambda` asks for it or the filter needs it.
    pub fn new(sweep: Sweep, filter: Filter, lambda: bool) -> Result<Self, Error> {
        Ok(Self {
            semigroups: sweep.semigroups()?,
            lambda: lambda || filter.mentions(Variable::Column(Column::LambdaMinimal)),
            filter,
        })
    }

    /// The whole sweep, before any filter.
    pub fn semigroups(&self) -> Semigroups {
        self.semigroups.clone()
    }

    /// The columns of its rows.
    pub fn columns(&self) -> impl Iterator<Item = Column> + '_ {
        Column::ALL
            .iter()
            .copied()
            .filter(|&column| self.lambda || column != Column::LambdaMinimal)
    }

    /// The first line of CSV.
    pub fn csv_header(&self) -> String {
        csv::line(std::iter::once("generators").chain(self.columns().map(Column::name)))
    }

    /// The rows that pass the filter, in the order of the sweep. Where the filter has no value, as
    /// when it divides by zero, the item is [`Halt::Undefined`].
    #[allow(deprecated)]
    pub fn rows(&self) -> impl Iterator<Item = Result<Row, Halt>> + '_ {
        self.shard(0, 1).filter_map(Result::transpose)
    }

    /// One item for each semigroup whose place in the sweep is `index` modulo `of`: its row, or
    /// `None` if the filter rejects it.
    #[allow(deprecated)]
    pub fn shard(
        &self,
        index: usize,
        of: usize,
    ) -> impl Iterator<Item = Result<Option<Row>, Halt>> + '_ {
        let mut counter = Self::counter();
        self.semigroups()
            .skip(index)
            .step_by(of.max(1))
            .map(move |s| Ok(self.row(&s, &mut counter)?))
    }

    /// A counter that suits [`Self::row`].
    #[doc(hidden)]
    pub fn counter() -> Counter<'static> {
        Counter::with_limits(Limits::new().with_memory(MEMORY))
    }

    /// The row of one of [`Self::semigroups`]. It fills the columns from cheap to costly, and stops
    /// as soon as the filter rejects.
    #[doc(hidden)]
    pub fn row(&self, s: &Semigroup, counter: &mut Counter) -> Result<Option<Row>, Unanswered> {
        let mut row = Row::new(s);
        for (column, value) in invariants(s) {
            row.set(column, value);
        }
        row.set(Column::TriangleCount, s.triangle_count() as i64);
        if self.filter.rejects(&row) {
            return Ok(None);
        }

        let kappa = s.gpf().kappa();
        row.set(Column::Kappa, kappa as i64);
        if self.filter.rejects(&row) {
            return Ok(None);
        }

        let count = counter.count(s).map_err(StopReason::from)?;
        let count = i64::try_from(count).expect("the void has at most 62 elements");
        row.set(Column::Count, count);
        row.set(Column::PMinimal, (count == 1 << kappa).into());

        if self.lambda && !self.filter.rejects(&row) {
            // On a counter of its own, since this search would empty the cache of the counts.
            let is_minimal = Counter::new().is_lambda_minimal(s)?;
            row.set(Column::LambdaMinimal, is_minimal.into());
        }
        match self.filter.keeps(&row) {
            Ok(keeps) => Ok(keeps.then_some(row)),
            Err(why) => Err(Unanswered::Undefined(format!(
                "the filter {why} at {s}; add a condition that leaves such rows out"
            ))),
        }
    }
}
