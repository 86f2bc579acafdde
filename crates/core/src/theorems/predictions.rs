//! What the paper's results say of P(S), without counting.

use crate::Semigroup;
use num_bigint::BigUint;
use std::fmt;

/// A statement about P(S). Powers of 2 are kept as exponents, which can be in the millions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// P(S) = n.
    Exactly(u32),
    /// P(S) = 2^k.
    Power(usize),
    /// P(S) ≤ 2^k.
    AtMostPower(usize),
    /// P(S) ≥ 2^k.
    AtLeastPower(usize),
    /// P(S) > 2^k.
    AbovePower(usize),
    /// P(S) is even.
    Even,
}

impl Claim {
    /// Whether it is true of this count.
    pub fn holds_for(self, count: &BigUint) -> bool {
        let against = |k: usize| count.cmp(&(BigUint::from(1u32) << k));
        match self {
            Self::Exactly(n) => *count == n.into(),
            Self::Power(k) => against(k).is_eq(),
            Self::AtMostPower(k) => against(k).is_le(),
            Self::AtLeastPower(k) => against(k).is_ge(),
            Self::AbovePower(k) => against(k).is_gt(),
            Self::Even => !count.bit(0),
        }
    }
}

/// `P(S) ≥ 2^3 = 8`.
impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (relation, k) = match *self {
            Self::Exactly(n) => return write!(f, "P(S) = {n}"),
            Self::Even => return f.write_str("P(S) is even"),
            Self::Power(k) => ('=', k),
            Self::AtMostPower(k) => ('≤', k),
            Self::AtLeastPower(k) => ('≥', k),
            Self::AbovePower(k) => ('>', k),
        };
        write!(f, "P(S) {relation} 2^{k}")?;
        if k <= 40 {
            write!(f, " = {}", 1u64 << k)
        } else {
            Ok(())
        }
    }
}

/// One result of the paper, applied to S.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prediction {
    /// Such as `Theorem 6.5`.
    pub result: &'static str,
    /// Which of its cases applies, as the paper counts them.
    pub case: Option<u8>,
    /// Its hypothesis with the numbers of S put in, as a sentence.
    pub reason: String,
    /// `reason` with its formulas between dollar signs, for the explorer.
    #[doc(hidden)]
    pub marked_reason: String,
    /// Its conclusion.
    pub claim: Claim,
}

impl Semigroup {
    /// Every result that applies to S, in the paper's order. O(t·F/64).
    ///
    /// ```
    /// let s = antiatom::Semigroup::from_generators([8, 13, 22, 27])?;
    /// let theorem = s.predictions().into_iter().find(|p| p.result == "Theorem 6.5").unwrap();
    /// assert_eq!((theorem.case, theorem.claim), (Some(3), antiatom::Claim::Exactly(3)));
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn predictions(&self) -> Vec<Prediction> {
        let (f, m, size, kappa) = (
            self.frobenius(),
            self.multiplicity() as usize,
            self.void.len(),
            self.gpf().kappa(),
        );
        let classes = self.classes();
        let mut all = Vec::new();
        let mut add = |result, case, marked_reason: String, claim| {
            all.push(Prediction {
                result,
                case,
                reason: marked_reason.replace('$', ""),
                marked_reason,
                claim,
            })
        };

        add(
            "Corollary 1.2",
            None,
            format!("Every associated set lies between $S$ and $S*$, and $|M| = {size}$."),
            Claim::AtMostPower(size),
        );
        if self.semigroup_type() == 2 {
            add(
                "Theorem 2.5",
                None,
                "$S$ has type $2$.".into(),
                Claim::Exactly(2),
            );
        }
        if f % 2 == 0 {
            add(
                "Proposition 2.10",
                None,
                format!("$F = {f}$ is even, so no set is its own dual."),
                Claim::Even,
            );
        }
        let reason = format!(
            "Each union of components of $GPF(S)$ gives an associated set, and $κ = {kappa}$."
        );
        add("Corollary 3.7", None, reason, Claim::AtLeastPower(kappa));
        if classes.triangle_free {
            add(
                "Proposition 4.8",
                None,
                format!("$S$ is triangle-free, so it is $P$-minimal, with $κ = {kappa}$."),
                Claim::Power(kappa),
            );
        }
        if let [p, q, _] = self.pseudo_frobenius()[..] {
            let in_void = self.void.contains((q - p) as u32);
            let difference = format!("$Q − P = {} {} M$", q - p, if in_void { '∈' } else { '∉' });
            let sum = p + q - f;
            let sum = format!("{}{}", if sum < 0 { "−" } else { "" }, sum.abs());
            let (case, count, tests) = match (self.contains(p + q - f), in_void, f + p == 2 * q) {
                (false, ..) => (1, 4, "∉ S$".into()),
                (true, false, _) => (2, 2, format!("∈ S$ and {difference}")),
                (true, true, true) => (
                    3,
                    3,
                    format!("∈ S$, {difference} and $F + P = {} = 2Q$", f + p),
                ),
                (true, true, false) => (
                    4,
                    4,
                    format!(
                        "∈ S$, {difference} and $F + P = {} ≠ {} = 2Q$",
                        f + p,
                        2 * q
                    ),
                ),
            };
            let reason = format!(
                "$S$ has type $3$, with $P = {p}$, $Q = {q}$ and $F = {f}$. $P + Q − F = {sum} {tests}."
            );
            add("Theorem 6.5", Some(case), reason, Claim::Exactly(count));
            let (verb, claim) = if in_void {
                ("is not", Claim::AbovePower(kappa))
            } else {
                ("is", Claim::Power(kappa))
            };
            add(
                "Corollary 6.6",
                None,
                format!("$S$ has type $3$ and {difference}, so it {verb} $P$-minimal."),
                claim,
            );
        }
        if classes.triangle_free && classes.max_embedding_dimension {
            let (case, parities, exponent) = match (m % 2, f % 2) {
                (1, _) => (
                    2,
                    format!("$m = {m}$ is odd, so the exponent is $(m − 1)/2$"),
                    (m - 1) / 2,
                ),
                (_, 0) => (
                    4,
                    format!("$m = {m}$ and $F = {f}$ are even, so the exponent is $m/2$"),
                    m / 2,
                ),
                _ => (
                    3,
                    format!("$m = {m}$ is even and $F = {f}$ odd, so the exponent is $(m − 2)/2$"),
                    (m - 2) / 2,
                ),
            };
            let reason =
                format!("$S$ is triangle-free and has maximal embedding dimension. {parities}.");
            add("Theorem 8.2", Some(case), reason, Claim::Power(exponent));
        }
        all
    }

    /// Whether S is *P-minimal*, which means that P(S) = 2^κ. `count` must be P(S).
    pub fn is_p_minimal(&self, count: &BigUint) -> bool {
        Claim::Power(self.gpf().kappa()).holds_for(count)
    }

    /// P(S)/2^(F−1), which is the fraction of the numerical sets with Frobenius number F that are
    /// associated to S. `count` must be P(S). The result (a, b) stands for a × 10^b with 1 ≤ a <
    /// 10, since it can be too small for a float. The value of a is correct to seven digits.
    pub fn share(&self, count: &BigUint) -> (f64, i64) {
        let excess = count.bits().saturating_sub(60);
        let head = (count >> excess).iter_u64_digits().next().unwrap_or(1) as f64;
        let log = head.log10()
            + (excess as f64 - f64::from(self.largest_gap.max(1) - 1)) * std::f64::consts::LOG10_2;
        // Rounding must not turn an exact power of ten into 9.999….
        let exponent = (log + 1e-12).floor();
        (10f64.powf(log - exponent).max(1.0), exponent as i64)
    }
}
