//! Numerical sets associated to a numerical semigroup.
//!
//! The atom monoid A(T) of a numerical set T is a numerical semigroup. The sets with A(T) = S are
//! *associated* to S, and P(S) is their number. Each is S ∪ I for an order ideal I of the void poset
//! of S. This crate builds that poset, judges any I, and counts, lists and samples the associated sets.
//!
//! Names and numbers of results follow A. Chen, N. Kaplan, L. Lawson, C. O'Neill and D. Singhal,
//! *Enumerating numerical sets associated to a numerical semigroup*, Discrete Applied Mathematics
//! 341 (2023) 218–231. Below, F is the Frobenius number, e the embedding dimension and t the type.
//!
//! ```
//! let s = antiatom::notation::parse("⟨25, 29, 32, 45⟩")?.semigroup;
//! let ideal = s.void().up_set(71);
//! assert!(s.verdict(&ideal)?.ideal);
//! assert_eq!(s.count()?, 4u32.into());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

mod algorithm;
pub mod census;
mod classes;
pub mod count;
mod error;
pub mod export;
pub mod families;
mod gpf;
pub mod notation;
mod number_set;
mod numerical_set;
mod partition;
mod predictions;
mod semigroup;
mod sieve;
mod sizes;
mod triangle;
mod verdict;
mod void;
mod words;

pub use algorithm::{Algorithm, Choices, Form};
pub use classes::Classes;
#[doc(no_inline)]
pub use count::{Counter, Halt, Pins};
pub use error::{Error, MAX_FROBENIUS, MAX_GENERATORS};
pub use gpf::Gpf;
#[doc(no_inline)]
pub use num_bigint::BigUint;
pub use number_set::NumberSet;
pub use numerical_set::NumericalSet;
pub use partition::Partition;
pub use predictions::{Claim, Prediction};
pub use semigroup::Semigroup;
pub use sizes::PartitionSizes;
pub use triangle::Triangle;
pub use verdict::{Atoms, Condition, Repair, Share, Verdict};
pub use void::VoidPoset;
