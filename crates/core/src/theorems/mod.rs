//! Sections 3 to 8 of the paper: which sets are associated to S, and what is known of their number.

mod algorithm;
pub mod families;
mod predictions;
mod verdict;

pub use algorithm::{Algorithm, Choices, Form};
pub use predictions::{Claim, Prediction};
pub use verdict::{Atoms, Condition, Repair, Share, Verdict};
