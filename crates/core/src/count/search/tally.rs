//! The numbers that the search adds up.
//!
//! Partial sums can be negative or too large, but the answer is below a known bound. Where that
//! bound fits a machine integer, arithmetic modulo its size therefore gives the answer exactly.

use num_bigint::BigUint;
use std::num::Wrapping;
use std::ops::{AddAssign, MulAssign, Neg};

pub(crate) trait Tally:
    Clone
    + Default
    + Send
    + Sync
    + 'static
    + Neg<Output = Self>
    + for<'a> AddAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
{
    fn of(n: u64) -> Self;
    fn from_count(n: BigUint) -> Self;
    fn into_count(self) -> BigUint;

    fn heap_bytes(&self) -> usize {
        0
    }

    fn times(mut self, weight: i32) -> Self {
        self *= &Self::of(weight.unsigned_abs().into());
        if weight < 0 { -self } else { self }
    }
}

impl Tally for Wrapping<u128> {
    fn of(n: u64) -> Self {
        Self(n.into())
    }

    fn from_count(n: BigUint) -> Self {
        Self(n.try_into().expect("the count is below the bound"))
    }

    fn into_count(self) -> BigUint {
        self.0.into()
    }
}

impl Tally for Wrapping<u64> {
    fn of(n: u64) -> Self {
        Self(n)
    }

    fn from_count(n: BigUint) -> Self {
        Self(n.try_into().expect("the count is below the bound"))
    }

    fn into_count(self) -> BigUint {
        self.0.into()
    }
}
