//! Count, list and sample the numerical sets associated to a numerical semigroup.
//!
//! A *numerical set* T contains 0 and all but finitely many natural numbers. Its *atom monoid*
//! A(T) = {x : x + T ⊆ T} is a numerical semigroup. The sets with A(T) = S are *associated* to S, and
//! P(S) is their number. They correspond to the integer partitions whose hook lengths are the gaps of S.
//!
//! ```
//! use antiatom::Semigroup;
//!
//! let s: Semigroup = "⟨9, 10, 11, 12, 13⟩".parse()?;
//! assert_eq!(s.count()?, 6u32.into());
//! for selection in s.sets().with([14]).max_size(31) {
//!     let t = s.with(&selection);
//!     assert_eq!(&t.atom_monoid(), s.as_set());
//!     println!("{t} has the partition {:?}", t.partition().parts());
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # How the types work together
//!
//! Everything starts from a [`Semigroup`]. Build one from generators, or parse it from any text that
//! [`notation`] reads.
//!
//! Its [`VoidPoset`] holds the gaps x for which F − x is a gap too, where F is the Frobenius number.
//! Every associated set is S ∪ I for an order ideal I of that poset. The crate calls I the *selection*,
//! and passes it as a [`NumberSet`]. [`Semigroup::with`] turns a selection into a [`NumericalSet`],
//! which has a [`Partition`]. [`Semigroup::verdict`] says whether that set is associated to S, and why:
//!
//! ```
//! let s = antiatom::Semigroup::from_generators(5..10)?;
//! let verdict = s.verdict(&s.void().up_set(3))?;
//! assert!(verdict.ideal && !verdict.associated);
//! assert!(verdict.conditions[0].p == 3 && !verdict.conditions[0].holds());
//! # Ok::<(), antiatom::Error>(())
//! ```
//!
//! [`Semigroup::sets`] gives [`Sets`], a view of all the associated sets that you can narrow down. It
//! counts, lists, ranks and samples them, without ever holding them all:
//!
//! ```
//! let s: antiatom::Semigroup = "{0, 40→}".parse()?;
//! let sets = s.sets().with([7]).without([1, 2]);
//! let middle = sets.nth(&(sets.count()? / 2u32))?.unwrap();
//! assert!(sets.contains(&middle) && sets.contains(&sets.random(42)?.unwrap()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A count takes exponential time at worst. A [`Counter`] runs it within [`Limits`] on time, memory
//! and threads, and keeps its cache for the next one. A count that ends early never returns a number.
//! It returns [`Stopped`], with a [`StopReason`] and proven [`Bounds`]:
//!
//! ```
//! use antiatom::{Counter, Limits, Semigroup};
//! use std::time::Duration;
//!
//! let s: Semigroup = "{0, 200→}".parse()?;
//! let mut counter = Counter::with_limits(Limits::new().with_time(Duration::from_millis(50)));
//! match s.sets().using(&mut counter).count() {
//!     Ok(count) => println!("P(S) = {count}"),
//!     Err(stopped) => println!("{}; P(S) is {}", stopped.reason, stopped.bounds),
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A counter also finds the [`Smallest`] partition. [`census`] makes tables of many semigroups,
//! [`families`] builds those of the paper, and [`export`] writes JSON, GAP and DIMACS.
//!
//! # Methods
//!
//! | Question | Method |
//! |---|---|
//! | How many sets? | [DPLL model counting](count#the-method) on bit sets, with unit propagation, component caching and inclusion–exclusion |
//! | Bounds on an unfinished count | Truncated inclusion–exclusion, as in the Bonferroni inequalities |
//! | The sets in order | Backtracking with unit propagation |
//! | The k-th set, or one at random | Unranking, by counts with some elements fixed |
//! | Many random sets | Adaptive rejection sampling |
//! | The sets of each size | Branching, then dynamic programming on the number and sum of the gaps |
//! | The sets with given hook lengths | Backtracking from both ends of T, in a race with factoring a polynomial over GF(2) |
//! | The smallest partition | Best-first branch and bound |
//!
//! Names and numbers of results follow A. Chen, N. Kaplan, L. Lawson, C. O'Neill and D. Singhal,
//! *Enumerating numerical sets associated to a numerical semigroup*, Discrete Applied Mathematics
//! 341 (2023) 218–231. Throughout, F is the Frobenius number, m the multiplicity, e the embedding
//! dimension and t the type.

#![warn(missing_docs, missing_debug_implementations)]

// Each module uses only those before it, except to name a deprecated type.
mod sets;

mod poset;

mod theorems;

#[doc(hidden)]
pub mod shards;

pub mod count;

pub mod notation;

pub mod census;

pub mod export;

mod deprecated;

#[doc(no_inline)]
pub use count::{Bounds, Counter, ElementCounts, Limits, PartitionSizes};
#[allow(deprecated)]
#[doc(no_inline)]
pub use count::{Halt, Pins, Restriction};
#[doc(no_inline)]
pub use count::{Sets, Sizes, Smallest, StopReason, Stopped};
#[doc(no_inline)]
pub use num_bigint::BigUint;
pub use poset::{Classes, Gpf, Triangle, VoidPoset};
pub use sets::{Error, ErrorKind, MAX_FROBENIUS, MAX_GENERATORS};
pub use sets::{NumberSet, NumericalSet, Partition, Semigroup};
pub use theorems::{Algorithm, Choices, Claim, Form, Prediction, families};
pub use theorems::{Atoms, Condition, Repair, Share, Verdict};

/// Runs the example on the crate's registry page.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
