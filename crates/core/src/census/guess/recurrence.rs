//! Fitting a linear recurrence with whole coefficients, by the Berlekamp–Massey algorithm. It reads
//! the terms from the last back, so irregular terms at the start do no harm.

use super::{MIN_SPARE, Rational, Rule, Term, by_class};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

const MAX_ORDER: usize = 12;

/// No root of unity of a higher order has a minimal polynomial of degree `MAX_ORDER` or less.
const MAX_ROOT_ORDER: usize = 42;

pub struct Recurrence<'a> {
    /// The terms that obey it. They are equally spaced.
    terms: &'a [Term],
    /// Those of a(n − 1), a(n − 2) and so on. The last is not 0.
    coefficients: Vec<BigInt>,
}

impl<'a> Recurrence<'a> {
    /// There must be at least two terms.
    pub fn fit(terms: &'a [Term]) -> Option<Self> {
        let distances = || terms.windows(2).rev().map(|pair| pair[1].0 - pair[0].0);
        let step = distances().next()?;
        let length = 1 + distances().take_while(|&other| other == step).count();
        let backward = |i: usize| &terms[terms.len() - 1 - i].1;
        let last = |length: usize| &terms[terms.len() - length..];

        // Σ current[j] · backward(i − j) = 0 for all i so far. `earlier` is what `current` was
        // before its order last rose, divided by its discrepancy then, and shifted ever since.
        let (mut current, mut earlier) = (vec![Rational::one()], vec![Rational::one()]);
        let mut candidates = Vec::new();
        for i in 0..=length {
            let order = current.len() - 1;
            if i == length {
                candidates.extend(Self::new(last(i), &current));
                break;
            }
            earlier.insert(0, Rational::zero());
            let products = current.iter().enumerate().map(|(j, c)| c * backward(i - j));
            let discrepancy = products.fold(Rational::zero(), |sum, product| sum + product);
            if discrepancy.is_zero() {
                continue;
            }
            candidates.extend(Self::new(last(i), &current));
            let new_order = order.max(i + 1 - order);
            if new_order > MAX_ORDER {
                break;
            }
            let before = current.clone();
            current.resize(new_order + 1, Rational::zero());
            for (c, e) in current.iter_mut().zip(&earlier) {
                *c -= &discrepancy * e;
            }
            if new_order > order {
                earlier = before.iter().map(|c| c / &discrepancy).collect();
            }
        }
        candidates.into_iter().max_by_key(Self::agreeing)
    }

    /// Turns round a relation on the reversed terms, if enough of them confirm it.
    fn new(terms: &'a [Term], relation: &[Rational]) -> Option<Self> {
        let (leading, others) = relation.split_last()?;
        if leading.is_zero() || others.is_empty() || terms.len() < 2 * others.len() + MIN_SPARE {
            return None;
        }
        let whole = |c: Rational| c.is_integer().then(|| c.to_integer());
        let coefficients = others.iter().rev().map(|c| whole(-c / leading));
        let coefficients = coefficients.collect::<Option<_>>()?;
        let found = Self {
            terms,
            coefficients,
        };
        (found.spare() >= MIN_SPARE).then_some(found)
    }

    /// The r of a(n) = r · a(n − p), if it has that form and grows.
    fn ratio(&self) -> Option<&BigInt> {
        let (ratio, others) = self.coefficients.split_last()?;
        (others.iter().all(Zero::is_zero) && !ratio.abs().is_one()).then_some(ratio)
    }

    /// The first terms, and one more for each unknown coefficient.
    fn fitted(&self) -> usize {
        let order = self.coefficients.len();
        order + self.ratio().map_or(order, |_| 1)
    }

    fn agreeing(&self) -> usize {
        self.terms.len() - self.fitted()
    }

    fn spare(&self) -> usize {
        self.agreeing() / self.classes()
    }

    /// The number of residue classes that behave differently. Without this, a recurrence would
    /// offer a periodic sequence on less evidence than a quasi-polynomial needs.
    fn classes(&self) -> usize {
        let lags = (1..).zip(&self.coefficients).filter(|(_, c)| !c.is_zero());
        let mut classes = lags.fold(0, |gcd: usize, (lag, _)| gcd.gcd(&lag));
        // Polynomials are listed from the leading coefficient down.
        let mut characteristic = vec![BigInt::one()];
        characteristic.extend(self.coefficients.iter().map(|c| -c));
        let mut cyclotomic: Vec<Vec<BigInt>> = Vec::new();
        for order in 1..=MAX_ROOT_ORDER {
            // x^order − 1 is the product of the cyclotomic polynomials of the divisors.
            let mut polynomial = vec![BigInt::ZERO; order + 1];
            (polynomial[0], polynomial[order]) = (BigInt::one(), -BigInt::one());
            for (_, factor) in (1..).zip(&cyclotomic).filter(|(d, _)| order % d == 0) {
                polynomial = quotient(&polynomial, factor).expect("it is a factor");
            }
            if quotient(&characteristic, &polynomial).is_some() {
                classes = classes.lcm(&order);
            }
            cyclotomic.push(polynomial);
        }
        classes
    }

    pub fn rule(self, variable: &str) -> Rule {
        let step = self.terms[1].0 - self.terms[0].0;
        let first = &self.terms[..self.coefficients.len()];
        let period = step * first.len() as i64;
        let is_whole = first.iter().all(|(_, value)| value.is_integer());
        let closed_form = self.ratio().filter(|_| is_whole).map(|ratio| {
            let formula = |terms: &[Term]| geometric(terms, ratio, period, variable);
            if let Some(formula) = formula(first) {
                return (formula, Vec::new());
            }
            let of_class = |term: &[Term]| Some((term[0].0.rem_euclid(period), formula(term)?));
            let mut formulas: Vec<_> = first.chunks(1).filter_map(of_class).collect();
            formulas.sort();
            by_class(variable, period, formulas)
        });
        let (formula, cases) = closed_form.unzip();
        Rule {
            period: formula.as_ref().map(|_| period),
            formula,
            cases: cases.unwrap_or_default(),
            filter: None,
            from: self.terms[0].0,
            to: self.terms[self.terms.len() - 1].0,
            step,
            fitted: self.fitted(),
            agreeing: self.agreeing(),
            spare: self.spare(),
            recurrence: Some(self.coefficients.into_iter().map(Into::into).collect()),
            polynomials: Vec::new(),
        }
    }
}

/// The quotient by a monic polynomial, if there is no remainder.
fn quotient(dividend: &[BigInt], divisor: &[BigInt]) -> Option<Vec<BigInt>> {
    let length = (dividend.len() + 1).checked_sub(divisor.len())?;
    let mut rest = dividend.to_vec();
    for i in 0..length {
        let leading = rest[i].clone();
        for (target, c) in rest[i..].iter_mut().zip(divisor).skip(1) {
            *target -= &leading * c;
        }
    }
    let remainder = rest.split_off(length);
    remainder.iter().all(Zero::is_zero).then_some(rest)
}

/// One formula `c*r^floor((n-s)/period)` for these terms of one period, if there is one. There
/// always is for a single term.
fn geometric(terms: &[Term], ratio: &BigInt, period: i64, variable: &str) -> Option<String> {
    let (start, first) = &terms[0];
    // The exponent rises at the first term that differs.
    let rise = terms.iter().position(|(_, value)| value != first);
    let risen = &terms[rise.unwrap_or(terms.len())..];
    if risen.iter().any(|(_, value)| *value != first * ratio) {
        return None;
    }
    let mut shift = risen.first().map_or(*start, |(index, _)| index - period);
    let mut factor = first.to_integer();
    if factor.is_zero() {
        return Some("0".into());
    }
    while factor.is_multiple_of(ratio) {
        (factor, shift) = (factor / ratio, shift - period);
    }
    let shifted = match shift {
        0 => variable.into(),
        _ => format!("({variable}{:+})", -shift),
    };
    let exponent = match period {
        1 => shifted,
        _ => format!("floor({shifted}/{period})"),
    };
    let power = match ratio.is_negative() {
        true => format!("({ratio})^{exponent}"),
        false => format!("{ratio}^{exponent}"),
    };
    Some(super::linear_combination([(factor, power)], "*"))
}
