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

// Each module uses only those before it.
mod sets;

mod poset;

mod theorems;

pub mod count;

pub mod census;

pub mod notation;

pub mod export;

#[doc(no_inline)]
pub use count::{Counter, ElementCounts, Halt, PartitionSizes, Pins, Restriction, Smallest};
#[doc(no_inline)]
pub use num_bigint::BigUint;
pub use poset::{Classes, Gpf, Triangle, VoidPoset};
pub use sets::{Error, MAX_FROBENIUS, MAX_GENERATORS};
pub use sets::{NumberSet, NumericalSet, Partition, Semigroup};
pub use theorems::{Algorithm, Choices, Claim, Form, Prediction, families};
pub use theorems::{Atoms, Condition, Repair, Share, Verdict};
