//! Proven bounds on a count that has not finished.
//!
//! A [`refinement`] chooses small counts that tighten the bounds. The [`bounder`] runs those between
//! the turns of the main count, and gives them more time if the [`forecast`] says that the count will
//! not finish. A count of only some of the sets has a [`ceiling`] instead.

pub(super) mod bounder;
pub(super) mod ceiling;
mod forecast;
mod refinement;

use crate::sets::words::all_ones;
use num_bigint::BigUint;
use std::collections::BTreeMap;
use std::fmt;

/// Proven bounds: `lower` ≤ the count ≤ `upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// The count is at least this.
    pub lower: BigUint,
    /// The count is at most this.
    pub upper: BigUint,
}

impl Bounds {
    /// The leading digits that the count certainly has, and how many digits follow them. `None` if
    /// its first digit or its number of digits is not yet known.
    ///
    /// ```
    /// let bounds = antiatom::count::Bounds { lower: 392_250u32.into(), upper: 392_326u32.into() };
    /// assert_eq!(bounds.certain_digits(), Some(("392".to_string(), 3)));
    /// ```
    pub fn certain_digits(&self) -> Option<(String, usize)> {
        // Bounds this far apart share no digit, and converting huge ones to decimal would take long.
        if self.upper.bits() > self.lower.bits() + 1 {
            return None;
        }
        let (mut lower, upper) = (self.lower.to_string(), self.upper.to_string());
        let shared = lower
            .bytes()
            .zip(upper.bytes())
            .take_while(|(a, b)| a == b)
            .count();
        if shared == 0 || lower.len() != upper.len() {
            return None;
        }
        lower.truncate(shared);
        Some((lower, upper.len() - shared))
    }
}

/// Numbers of up to this many bits are written in full.
const WRITTEN_BITS: u64 = 80;

/// Longer numbers are rounded to this many significant digits. Close bounds get more, so that they
/// differ in about the last two.
const MIN_DIGITS: usize = 3;
const MAX_DIGITS: usize = 12;

/// `between 1024 and 3.10e59`. Long numbers are rounded outward, so the bounds stay true.
impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let digits = self.significant_digits();
        let (lower, upper) = (
            rounded(&self.lower, digits, false),
            rounded(&self.upper, digits, true),
        );
        write!(f, "between {lower} and {upper}")
    }
}

impl Bounds {
    fn significant_digits(&self) -> usize {
        if self.upper <= self.lower {
            return MIN_DIGITS;
        }
        let shared_bits = self.upper.bits() - (&self.upper - &self.lower).bits();
        (decimal_digits(shared_bits) as usize + 2).clamp(MIN_DIGITS, MAX_DIGITS)
    }
}

/// Converts a number of bits to a number of decimal digits, rounded down: 0.30102 is just under log₁₀
/// 2.
fn decimal_digits(bits: u64) -> u64 {
    bits * 30_102 / 100_000
}

fn rounded(n: &BigUint, digits: usize, up: bool) -> String {
    if n.bits() <= WRITTEN_BITS {
        return n.to_string();
    }
    let ten = BigUint::from(10u32);
    // At least `digits` digits remain.
    let mut exponent = decimal_digits(n.bits() - 1) as u32 + 1 - digits as u32;
    let mut head = n / ten.pow(exponent);
    while head >= ten.pow(digits as u32) {
        (head, exponent) = (head / 10u32, exponent + 1);
    }
    let head = (head + u32::from(up)).to_string();
    format!(
        "{}.{}e{}",
        &head[..1],
        &head[1..digits],
        exponent as usize + head.len() - 1
    )
}

/// An upper bound on the number of ideals of a set. An ideal contains a tail of each chain x, x + m,
/// x + 2m, …, so a chain of length n allows n + 1 choices.
pub(super) fn chain_bound(set: &[u64], multiplicity: u32) -> BigUint {
    let mut lengths = vec![0u32; multiplicity as usize];
    for x in all_ones(set) {
        lengths[(x % multiplicity) as usize] += 1;
    }
    // Powers are far quicker than a product of many small factors.
    let mut chains = BTreeMap::new();
    for length in lengths.into_iter().filter(|&length| length > 0) {
        *chains.entry(length).or_insert(0) += 1;
    }
    chains
        .into_iter()
        .map(|(length, times)| BigUint::from(length + 1).pow(times))
        .product()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_bounds_round_outward() {
        let text = |digits: &str| {
            let n: BigUint = digits.parse().unwrap();
            Bounds {
                lower: n.clone(),
                upper: n,
            }
            .to_string()
        };
        assert_eq!(text("12345"), "between 12345 and 12345");
        assert_eq!(
            text("1239999999999999999999999999999"),
            "between 1.23e30 and 1.24e30"
        );
        assert_eq!(
            text("9999999999999999999999999999999"),
            "between 9.99e30 and 1.00e31"
        );
    }

    #[test]
    fn close_bounds_show_their_digits() {
        let bounds = |lower: u32, upper: u32, zeros| {
            let scale = BigUint::from(10u32).pow(zeros);
            Bounds {
                lower: &scale * lower,
                upper: scale * upper,
            }
        };
        let close = bounds(3_922_506, 3_923_261, 53);
        assert_eq!(close.to_string(), "between 3.9225e59 and 3.9233e59");
        assert_eq!(close.certain_digits(), Some(("392".into(), 57)));
        assert_eq!(bounds(7, 7, 1).certain_digits(), Some(("70".into(), 0)));
        assert_eq!(bounds(1999, 2000, 0).certain_digits(), None);
        assert_eq!(bounds(12, 123, 0).certain_digits(), None);
    }
}
