//! The integer types that counts are added up in.
//!
//! The main search always uses [`Exact`](super::exact::Exact), which cannot overflow. Wrapping
//! integers are used only where the answer is known to fit: `u64` for a poset within one machine word,
//! and `u128` in the single-threaded searches if [`Width`](crate::count::width::Width) allows it. A
//! partial sum there may be negative or overflow, but it is right modulo 2⁶⁴ or 2¹²⁸, so the final sum
//! is exact.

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
