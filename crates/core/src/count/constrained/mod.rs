//! Counting only some of the associated sets. The [`constraints`] say which.
//!
//! | Constraint | Is counted by |
//! |---|---|
//! | [`pinned`] elements | The main count, from another first state |
//! | [`self_conjugate`] | A question of its own, with a [`pruner`] |
//! | A maximum size | The question about [sizes](super::sizes), with the same pruner |
//! | Given [`hooks`] | Listing the sets |
//! | Up to [`conjugation`] | A formula in three other counts |

pub(super) mod conjugation;
pub(super) mod constraints;
mod count;
pub(super) mod hooks;
pub(super) mod pinned;
pub(super) mod pruner;
pub(super) mod self_conjugate;
