//! The native part of the Python package. It converts values and computes nothing itself.
//!
//! The doc comments of exported classes and functions become their docstrings, and pytest runs the
//! examples in them.

#![allow(
    unexpected_cfgs,
    reason = "inventory's macro names systems that older compilers lack"
)]

mod convert;
mod export;
mod input;
mod rows;
mod semigroup;
mod sets;
mod work;

#[pyo3::pymodule]
mod _antiatom {
    #[pymodule_export]
    use crate::rows::{census, semigroups, table};
    #[pymodule_export]
    use crate::semigroup::{Semigroup, Verdict, read, read_all};
    #[pymodule_export]
    use crate::sets::same_hooks;

    #[pymodule_export]
    #[allow(non_upper_case_globals, reason = "Python's name for it")]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
