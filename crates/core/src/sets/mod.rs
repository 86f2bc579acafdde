//! Section 1 of the paper: numerical sets, semigroups and partitions, and the bit strings that hold them.

pub(crate) mod dots;
mod error;
mod neighbours;
mod number_set;
mod numerical_set;
mod partition;
mod semigroup;
mod sieve;
mod text;
pub(crate) mod words;

pub use error::{Error, ErrorKind, MAX_FROBENIUS, MAX_GENERATORS};
pub use number_set::NumberSet;
pub use numerical_set::NumericalSet;
pub use partition::Partition;
pub use semigroup::Semigroup;
use text::abridged_set;
pub use text::{abridged, runs};
