//! Asking about every semigroup with a given Frobenius number or genus.
//!
//! ```
//! use antiatom::census::{Query, Summary, Sweep};
//!
//! let query = Query::new(Sweep::Frobenius(12), "".parse()?, false)?;
//! let mut summary = Summary::default();
//! for row in query.rows() {
//!     summary.add(&row?);
//! }
//! assert_eq!((summary.semigroups, summary.count_sum), (40, 1 << 11));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod column;
mod filter;
mod tree;

pub use column::{Column, Row};
pub use filter::Filter;
pub use tree::{Semigroups, Sweep};

use crate::{Counter, Error, Halt, Semigroup};
use std::{collections::BTreeMap, ops::ControlFlow};

/// A sweep, and what to keep of it.
#[derive(Clone, Debug)]
pub struct Query {
    semigroups: Semigroups,
    filter: Filter,
    lambda: bool,
}

impl Query {
    /// λ-minimality lists sets, so it is found only if `lambda` asks for it or the filter needs it.
    pub fn new(sweep: Sweep, filter: Filter, lambda: bool) -> Result<Self, Error> {
        Ok(Self {
            semigroups: sweep.semigroups()?,
            lambda: lambda || filter.mentions(Column::LambdaMinimal),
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
        self.columns()
            .fold("generators".to_owned(), |line, column| {
                line + "," + column.name()
            })
            + "\n"
    }

    /// The rows that pass the filter, in the order of the sweep.
    pub fn rows(&self) -> impl Iterator<Item = Result<Row, Halt>> + '_ {
        self.shard(0, 1).filter_map(Result::transpose)
    }

    /// One item for each semigroup whose place in the sweep is `index` modulo `of`: its row, or
    /// `None` if the filter rejects it.
    pub fn shard(
        &self,
        index: usize,
        of: usize,
    ) -> impl Iterator<Item = Result<Option<Row>, Halt>> + '_ {
        // Small semigroups need little cache, and a small one stays in the processor's.
        let mut counter = Counter::new().memory(16 << 20);
        self.semigroups()
            .skip(index)
            .step_by(of.max(1))
            .map(move |s| self.row(&s, &mut counter))
    }

    /// Fills the columns from cheap to costly, and stops as soon as the filter rejects.
    fn row(&self, s: &Semigroup, counter: &mut Counter) -> Result<Option<Row>, Halt> {
        let mut row = Row::default();
        row.generators = s.generators().iter().fold(0, |mask, g| mask | 1 << g);
        let classes = s.classes();
        let cheap = [
            (Column::Frobenius, s.frobenius()),
            (Column::Genus, s.genus() as i64),
            (Column::Multiplicity, s.multiplicity().into()),
            (Column::EmbeddingDimension, s.generators().len() as i64),
            (Column::Type, s.semigroup_type() as i64),
            (Column::VoidSize, s.void.len() as i64),
            (Column::TriangleCount, s.triangle_count() as i64),
            (Column::Symmetric, classes.symmetric.into()),
            (Column::PseudoSymmetric, classes.pseudo_symmetric.into()),
            (Column::AlmostSymmetric, classes.almost_symmetric.into()),
            (Column::TriangleFree, classes.triangle_free.into()),
            (
                Column::MaxEmbeddingDimension,
                classes.max_embedding_dimension.into(),
            ),
        ];
        cheap
            .into_iter()
            .for_each(|(column, value)| row.set(column, value));
        if self.filter.rejects(&row) {
            return Ok(None);
        }
        let kappa = s.gpf().kappa();
        row.set(Column::Kappa, kappa as i64);
        if self.filter.rejects(&row) {
            return Ok(None);
        }
        let count = i64::try_from(counter.count(s)?).expect("the void has at most 62 elements");
        row.set(Column::Count, count);
        row.set(Column::PMinimal, (count == 1 << kappa).into());
        if self.lambda && !self.filter.rejects(&row) {
            row.set(
                Column::LambdaMinimal,
                s.is_lambda_minimal(|_| ControlFlow::Continue(()))?.into(),
            );
        }
        Ok((!self.filter.rejects(&row)).then_some(row))
    }
}

/// Totals over rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of rows.
    pub semigroups: u64,
    /// ΣP(S). Over all semigroups with Frobenius number F it is 2^(F−1).
    pub count_sum: u128,
    /// The first row with the largest P(S).
    pub largest: Option<Row>,
    /// For each yes-or-no column, how many rows say yes.
    pub flags: BTreeMap<Column, u64>,
}

impl Summary {
    /// Takes in one more row.
    pub fn add(&mut self, row: &Row) {
        let count = row.get(Column::Count);
        self.semigroups += 1;
        self.count_sum += count.unwrap_or(0) as u128;
        if self
            .largest
            .is_none_or(|largest| largest.get(Column::Count) < count)
        {
            self.largest = Some(*row);
        }
        for &column in Column::ALL.iter().filter(|column| column.is_flag()) {
            if let Some(value) = row.get(column) {
                *self.flags.entry(column).or_insert(0) += value as u64;
            }
        }
    }
}
