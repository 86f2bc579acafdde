//! Asking about many semigroups at once. A [`Table`] is a pipeline:
//!
//! | Stage | Chosen by |
//! |---|---|
//! | Source | [`Table::new`] for a family, [`Table::census`] for [`Sweeps`], or [`Table::list`] |
//! | Filter | [`Table::filter`], in the language of [`Filter`] |
//! | Groups | [`Table::group_by`] |
//! | Columns | [`Table::columns`]: any [`Column`], or an expression in them |
//! | Output | [`Table::rows`], or [`Table::guess`] for a formula |
//!
//! ```
//! use antiatom::census::{Sweeps, Table};
//!
//! // Every numerical set with Frobenius number F is associated to one semigroup.
//! let table = Table::census(Sweeps::frobenius(10..=12))?.group_by("F")?.columns("sum(count)")?;
//! let sums = table.rows().map(|group| group.cells[1].number().unwrap().to_string());
//! assert_eq!(sums.collect::<Vec<_>>(), ["512", "1024", "2048"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod column;
mod expression;
mod facts;
mod filter;
mod groups;
mod guess;
mod heading;
mod row;
mod source;
mod table;
mod write;

#[allow(deprecated)]
pub use crate::deprecated::census::{Query, Row, Summary};
pub use column::Column;
pub use expression::{ExpressionError, Number, Source};
pub use filter::Filter;
pub use guess::{Guess, Rule};
pub use heading::Heading;
pub use row::{Cell, Mark, TableRow};
pub use source::{Semigroups, Sweep, Sweeps};
pub use table::Table;

// For our own front ends, which share out the rows among threads.
#[doc(hidden)]
pub use {
    groups::{Group, Groups},
    guess::{Guesser, Trial},
    heading::{Aggregate, Differences},
    source::{Member, Members},
    table::Unanswered,
    write::{BfileGap, Format, TableWriter},
};

pub(crate) use write::csv;
