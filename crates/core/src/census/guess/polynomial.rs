//! Fitting a polynomial to each residue class, by Newton interpolation from the last term back.

use super::{MIN_SPARE, Rational, Rule, Term, by_class, linear_combination};
use crate::census::Number;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

const MAX_DEGREE: usize = 16;

/// In steps of the index.
const MAX_PERIOD: i64 = 60;

/// The coefficients, from the constant term up.
#[derive(Clone)]
struct Polynomial(Vec<Rational>);

pub struct QuasiPolynomial {
    step: i64,
    period: i64,
    /// The residue classes that have terms.
    classes: Vec<(i64, Polynomial)>,
    from: i64,
    to: i64,
    fitted: usize,
    agreeing: usize,
    spare: usize,
}

impl Polynomial {
    fn at(&self, x: i64) -> Rational {
        let x = BigInt::from(x);
        (self.0.iter().rev()).fold(Rational::zero(), |value, c| value * &x + c)
    }

    /// The polynomial that the most of the last terms confirm, and how many terms it passes through.
    fn fit(terms: &[&Term]) -> Option<(Self, usize)> {
        // `basis` vanishes at the terms that `fit` passes through so far.
        let (mut fit, mut basis) = (Self(Vec::new()), Self(vec![Rational::one()]));
        let (mut best, mut most_spare) = (None, MIN_SPARE - 1);
        for (x, y) in terms.iter().rev().take(MAX_DEGREE + 1) {
            if fit.0.len() + 1 + most_spare >= terms.len() {
                break;
            }
            let weight = (y - fit.at(*x)) / basis.at(*x);
            fit.0.push(Rational::zero());
            for (c, b) in fit.0.iter_mut().zip(&basis.0) {
                *c += &weight * b;
            }
            // Multiply the basis by (X − x).
            basis.0.insert(0, Rational::zero());
            for i in 0..fit.0.len() {
                let product = &basis.0[i + 1] * BigInt::from(*x);
                basis.0[i] -= product;
            }
            if weight.is_zero() && fit.0.len() > 1 {
                continue;
            }
            let others = terms.iter().rev().skip(fit.0.len());
            let spare = others.take_while(|(x, y)| fit.at(*x) == *y).count();
            if spare > most_spare {
                (best, most_spare) = (Some((fit.clone(), fit.0.len() + spare)), spare);
            }
        }
        best
    }

    /// `4k^2 + 18k - 2`, or `(n^2 + n)/2`.
    fn text(&self, variable: &str) -> String {
        let denominator = (self.0.iter()).fold(BigInt::one(), |lcm, c| lcm.lcm(c.denom()));
        let monomial = |(power, c): (usize, &Rational)| {
            let factor = match power {
                0 => String::new(),
                1 => variable.into(),
                _ => format!("{variable}^{power}"),
            };
            ((c * &denominator).to_integer(), factor)
        };
        let times = if variable.len() == 1 { "" } else { "*" };
        let sum = linear_combination(self.0.iter().enumerate().rev().map(monomial), times);
        match self.0.iter().filter(|c| !c.is_zero()).count() {
            _ if denominator.is_one() => sum,
            1 => format!("{sum}/{denominator}"),
            _ => format!("({sum})/{denominator}"),
        }
    }
}

impl QuasiPolynomial {
    /// `step` divides every distance between the indices.
    pub fn fit(terms: &[Term], step: i64) -> Option<Self> {
        let mut best: Option<Self> = None;
        for steps in 1..=MAX_PERIOD {
            let period = if steps == 1 { 1 } else { steps * step };
            let found = Self::with_period(terms, step, period);
            let agreeing = |fit: &Option<Self>| fit.as_ref().map(|fit| fit.agreeing);
            if agreeing(&found) > agreeing(&best) {
                best = found;
            }
            if best.as_ref().is_some_and(|best| best.from == terms[0].0) {
                break;
            }
        }
        best
    }

    fn with_period(terms: &[Term], step: i64, period: i64) -> Option<Self> {
        let mut by_class: BTreeMap<i64, Vec<&Term>> = BTreeMap::new();
        for term in terms {
            let class = term.0.rem_euclid(period);
            by_class.entry(class).or_default().push(term);
        }
        let (mut classes, mut last_misfit) = (Vec::new(), None);
        for (&class, terms) in &by_class {
            let (polynomial, covered) = Polynomial::fit(terms)?;
            last_misfit = last_misfit.max(terms.iter().rev().nth(covered).map(|term| term.0));
            classes.push((class, polynomial));
        }
        // One start serves all the classes, so only the terms after every misfit are evidence.
        let is_after = |term: &Term| Some(term.0) > last_misfit;
        let spare = |((_, polynomial), terms): (&(i64, Polynomial), &Vec<&Term>)| {
            let covered = terms.iter().filter(|term| is_after(term)).count();
            covered.saturating_sub(polynomial.0.len())
        };
        let spares: Vec<_> = classes.iter().zip(by_class.values()).map(spare).collect();
        Some(Self {
            step,
            period,
            spare: (spares.iter().copied().min()).filter(|&spare| spare >= MIN_SPARE)?,
            agreeing: spares.iter().sum(),
            fitted: classes.iter().map(|(_, fit)| fit.0.len()).sum(),
            from: terms.iter().find(|term| is_after(term))?.0,
            to: terms.last()?.0,
            classes,
        })
    }

    pub fn rule(self, variable: &str) -> Option<Rule> {
        let texts = self.classes.iter().map(|(c, fit)| (*c, fit.text(variable)));
        let (formula, cases) = by_class(variable, self.period, texts);
        let number = |c: &Rational| Number::fraction(c.numer().clone(), c.denom().clone()).ok();
        let stored = |(class, fit): &(i64, Polynomial)| {
            Some((*class, fit.0.iter().map(number).collect::<Option<_>>()?))
        };
        Some(Rule {
            formula: Some(formula),
            cases,
            filter: None,
            from: self.from,
            to: self.to,
            step: self.step,
            period: Some(self.period),
            recurrence: None,
            fitted: self.fitted,
            agreeing: self.agreeing,
            spare: self.spare,
            polynomials: self.classes.iter().map(stored).collect::<Option<_>>()?,
        })
    }
}
