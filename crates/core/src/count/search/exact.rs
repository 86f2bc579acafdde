//! A signed integer of any size, which allocates only when it does not fit in 128 bits.

use num_bigint::{BigInt, BigUint};
use std::ops::{AddAssign, Mul, MulAssign};

#[derive(Clone, Debug)]
pub(crate) enum Exact {
    Small(i128),
    Large(BigInt),
}

impl Exact {
    pub fn of(n: u64) -> Self {
        Self::Small(n.into())
    }

    /// The number of ideals of an antichain of this size.
    pub fn power_of_two(exponent: u32) -> Self {
        match exponent {
            ..127 => Self::Small(1 << exponent),
            _ => Self::Large(BigInt::from(1) << exponent),
        }
    }

    #[inline]
    pub fn times(self, weight: i32) -> Self {
        self * &Self::Small(weight.into())
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Self::Small(n) => *n < 0,
            Self::Large(n) => *n < BigInt::ZERO,
        }
    }

    pub fn into_count(self) -> BigUint {
        as_count(self.into_integer())
    }

    pub fn heap_bytes(&self) -> usize {
        match self {
            Self::Small(_) => 0,
            Self::Large(n) => n.bits() as usize / 8 + 16,
        }
    }

    pub fn is_zero(&self) -> bool {
        match self {
            Self::Small(n) => *n == 0,
            Self::Large(n) => *n == BigInt::ZERO,
        }
    }

    pub fn into_integer(self) -> BigInt {
        match self {
            Self::Small(n) => n.into(),
            Self::Large(n) => n,
        }
    }

    #[cold]
    fn add_large(&mut self, other: &Self) {
        let own = std::mem::take(self).into_integer();
        *self = match other {
            Self::Small(n) => own + n,
            Self::Large(n) => own + n,
        }
        .into();
    }

    #[cold]
    fn multiply_large(&mut self, other: &Self) {
        let own = std::mem::take(self).into_integer();
        *self = match other {
            Self::Small(n) => own * n,
            Self::Large(n) => own * n,
        }
        .into();
    }
}

/// Converts a finished signed sum, which is a number of sets. Only a bug in the search could make it
/// negative, so that panics instead of giving a wrong count.
pub(crate) fn as_count(sum: BigInt) -> BigUint {
    sum.try_into().expect("a number of sets is never negative")
}

impl Default for Exact {
    fn default() -> Self {
        Self::Small(0)
    }
}

impl From<BigInt> for Exact {
    fn from(n: BigInt) -> Self {
        match i128::try_from(&n) {
            Ok(small) => Self::Small(small),
            Err(_) => Self::Large(n),
        }
    }
}

impl AddAssign<&Self> for Exact {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        if let (Self::Small(own), Self::Small(n)) = (&mut *self, other)
            && let Some(sum) = own.checked_add(*n)
        {
            *own = sum;
        } else {
            self.add_large(other);
        }
    }
}

impl MulAssign<&Self> for Exact {
    #[inline]
    fn mul_assign(&mut self, other: &Self) {
        if let (Self::Small(own), Self::Small(n)) = (&mut *self, other)
            && let Some(product) = checked_product(*own, *n)
        {
            *own = product;
        } else {
            self.multiply_large(other);
        }
    }
}

/// Two factors of 64 bits need one multiplication and no check.
#[inline]
fn checked_product(a: i128, b: i128) -> Option<i128> {
    match (i64::try_from(a), i64::try_from(b)) {
        (Ok(a), Ok(b)) => Some(i128::from(a) * i128::from(b)),
        _ => a.checked_mul(b),
    }
}

impl Mul<&Self> for Exact {
    type Output = Self;

    #[inline]
    fn mul(mut self, other: &Self) -> Self {
        self *= other;
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic(expected = "never negative")]
    fn a_negative_sum_is_no_count() {
        Exact::of(6).times(-1).into_count();
    }

    #[test]
    fn arithmetic_agrees_with_big_integers_across_each_boundary() {
        let near = |bits: u32| (-1..=1).map(move |offset| (BigInt::from(1) << bits) + offset);
        let sizes = [0, 63, 64, 126, 127, 128].into_iter().flat_map(near);
        let numbers: Vec<BigInt> = sizes.flat_map(|n| [-&n, n]).collect();
        for a in &numbers {
            assert_eq!(Exact::from(a.clone()).times(-1).into_integer(), -a);
            for b in &numbers {
                let (mut sum, mut product) = (Exact::from(a.clone()), Exact::from(a.clone()));
                sum += &b.clone().into();
                product *= &b.clone().into();
                assert_eq!(sum.into_integer(), a + b);
                assert_eq!(product.into_integer(), a * b);
            }
        }
    }
}
