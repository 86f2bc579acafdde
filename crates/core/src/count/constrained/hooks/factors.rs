//! The sets with given hooks, by factoring a polynomial over GF(2).
//!
//! Let D(x) = (1 − x) Σ xᵗ, over all t ∈ T. It has degree F + 1, and a term ±xᵗ wherever T starts or
//! stops. So D mod 2 determines T. Summing over the hook lengths h,
//!
//! D(x) D(1/x) = 1 + (x − 2 + 1/x) Σ (xʰ + x⁻ʰ).
//!
//! So the hooks give the product of D and its reverse. Each irreducible factor of that goes to one of
//! the two, and its reverse goes to the other. A typical polynomial has about ln F factors, which leaves
//! few candidates to check.

use super::Hooks;
use super::polynomial::{Berlekamp, Polynomial};
use crate::{NumberSet, NumericalSet};

pub(super) struct Factoring {
    phase: Phase,
    found: Vec<NumberSet>,
}

enum Phase {
    Splitting(Berlekamp),
    /// The next candidate is the product of `fixed` and of a part of each pair.
    Trying {
        fixed: Polynomial,
        pairs: Vec<Pair>,
    },
    Done,
}

/// An irreducible factor that is not its own reverse.
struct Pair {
    factor: Polynomial,
    reverse: Polynomial,
    multiplicity: u32,
    /// How often the next candidate has the reverse in place of the factor.
    reversed: u32,
}

impl Factoring {
    /// `None` if it would need more than `max_bytes`, or if there is not just one hook of length F.
    pub fn new(hooks: &Hooks, frobenius: u32, max_bytes: usize) -> Option<Self> {
        let centre = frobenius + 1;
        let fits = Berlekamp::bytes(2 * centre) <= max_bytes as u64;
        if !fits || frobenius == 0 || hooks.count(frobenius) != 1 {
            return None;
        }
        let odd = (1..=frobenius).filter(|&length| hooks.count(length) % 2 == 1);
        let sum = Polynomial::of(odd.flat_map(|h| [frobenius - h, frobenius + h]));
        let mut product = sum.times(&Polynomial::of([0, 2]));
        product.add_shifted(&Polynomial::one(), centre);
        Some(Self {
            phase: Phase::Splitting(Berlekamp::new(product)),
            found: Vec::new(),
        })
    }

    /// Does O(F²/64) of work. Once all candidates are checked, it returns the gaps of each set found.
    pub fn advance(&mut self, hooks: &[Hooks]) -> Option<Vec<NumberSet>> {
        match &mut self.phase {
            Phase::Splitting(berlekamp) => self.phase = Phase::trying(berlekamp.advance()?),
            Phase::Trying { fixed, pairs } => {
                let t = set_of(&pairs.iter().fold(fixed.clone(), Pair::multiply));
                if hooks.iter().all(|hooks| hooks.are_those_of(&t)) {
                    self.found.push(t.gaps);
                }
                if !pairs.iter_mut().any(Pair::turn) {
                    self.phase = Phase::Done;
                }
            }
            Phase::Done => return Some(std::mem::take(&mut self.found)),
        }
        None
    }
}

impl Phase {
    fn trying(factors: Vec<(Polynomial, u32)>) -> Self {
        let (mut fixed, mut pairs) = (Polynomial::one(), Vec::<Pair>::new());
        for (factor, multiplicity) in factors {
            let reverse = factor.reverse();
            if factor == reverse {
                // D and its reverse have such a factor equally often.
                if multiplicity % 2 == 1 {
                    return Self::Done;
                }
                fixed = (0..multiplicity / 2).fold(fixed, |product, _| product.times(&factor));
            } else if pairs.iter().all(|pair| pair.reverse != factor) {
                pairs.push(Pair {
                    factor,
                    reverse,
                    multiplicity,
                    reversed: 0,
                });
            }
        }
        Self::Trying { fixed, pairs }
    }
}

impl Pair {
    fn multiply(product: Polynomial, pair: &Self) -> Polynomial {
        (0..pair.multiplicity).fold(product, |product, index| match index < pair.reversed {
            true => product.times(&pair.reverse),
            false => product.times(&pair.factor),
        })
    }

    /// Steps on like a wheel of an odometer. Returns false when it goes back to 0.
    fn turn(&mut self) -> bool {
        self.reversed = (self.reversed + 1) % (self.multiplicity + 1);
        self.reversed != 0
    }
}

/// The set that starts and stops in turn at the exponents of `d`, of which the first is 0.
fn set_of(d: &Polynomial) -> NumericalSet {
    let changes = Vec::from_iter(d.exponents().skip(1));
    let gaps = changes.chunks_exact(2).flat_map(|run| run[0]..run[1]);
    NumericalSet {
        gaps: gaps.collect(),
    }
}
