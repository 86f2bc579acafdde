//! What is known of a count that has not finished.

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

/// `between 1024 and 3.10e59`. Long numbers are rounded outward, so the bounds stay true.
impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "between {} and {}",
            rounded(&self.lower, false),
            rounded(&self.upper, true)
        )
    }
}

fn rounded(n: &BigUint, up: bool) -> String {
    if n.bits() <= 80 {
        return n.to_string();
    }
    // 0.30102 is just under log₁₀ 2, so at least three digits remain.
    let mut exponent = ((n.bits() - 1) * 30_102 / 100_000 - 2) as u32;
    let mut head = n / BigUint::from(10u32).pow(exponent);
    while head >= BigUint::from(1000u32) {
        (head, exponent) = (head / 10u32, exponent + 1);
    }
    let digits = (head + u32::from(up)).to_string();
    format!(
        "{}.{}e{}",
        &digits[..1],
        &digits[1..3],
        exponent as usize + digits.len() - 1
    )
}

/// A bound on the ideals of a set: an ideal cuts each chain x, x + m, x + 2m, … at one place.
pub(super) fn chain_bound(set: &[u64], multiplicity: u32) -> BigUint {
    let mut lengths = vec![0u32; multiplicity as usize];
    all_ones(set).for_each(|x| lengths[(x % multiplicity) as usize] += 1);
    let mut chains = BTreeMap::new();
    lengths
        .into_iter()
        .filter(|&length| length > 0)
        .for_each(|length| *chains.entry(length).or_insert(0) += 1);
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
}
