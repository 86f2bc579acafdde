//! The DPLL search that every question runs on. Start with [`driver`].
//!
//! | Modules | Job |
//! |---|---|
//! | [`driver`] | The loop, and what a question must supply to it |
//! | [`node`], [`order`] | A state with its propagation, and the poset in it |
//! | [`moves`], [`strategy`] | Branching and inclusion–exclusion, and how one is chosen |
//! | [`count`] | The main question: how many solutions are there? |
//! | [`components`], [`ideals`], [`chains`], [`cache`] | Counting order ideals, once no condition is open |
//! | [`word`] | The last few moves and their leaves, inside one machine word |
//! | [`packing`], [`packed`], [`runs`] | Renumbering a state with a large F, and contracting its chains |
//! | [`pool`] | A queue of posets, for top-down dynamic programming |
//! | [`bits`], [`width`], [`cpu`], [`exact`] | Bit sets, the choice of their size and instructions, and integers |
//! | [`meter`] | Counting steps, and when to pause or stop |

pub(super) mod bits;
pub(super) mod cache;
mod chains;
pub(super) mod components;
pub(super) mod count;
mod cpu;
pub(super) mod driver;
pub(super) mod exact;
pub(super) mod ideals;
pub(super) mod meter;
pub(super) mod moves;
pub(super) mod node;
pub(super) mod order;
mod packed;
pub(super) mod packing;
pub(super) mod pool;
pub(super) mod runs;
pub(super) mod strategy;
pub(super) mod width;
pub(super) mod word;
