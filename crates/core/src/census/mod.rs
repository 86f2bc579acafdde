//! Asking about many semigroups at once: a [`Query`] runs over all those with a given Frobenius
//! number or genus, and a [`Table`] along a family. One expression language serves both; see [`Filter`].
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
mod csv;
mod expression;
mod filter;
mod query;
mod row;
mod summary;
mod table;
mod tree;

pub use column::Column;
pub use expression::{ExpressionError, Number, Source};
pub use filter::Filter;
pub use query::Query;
#[doc(hidden)]
pub use query::Unanswered;
pub use row::Row;
pub use summary::Summary;
#[doc(hidden)]
pub use table::{BfileGap, Differences, Format, TableWriter};
pub use table::{Cell, Heading, Mark, Table, TableRow};
#[doc(hidden)]
pub use tree::Batch;
pub use tree::{Semigroups, Sweep};
