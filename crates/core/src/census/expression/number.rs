//! Exact arithmetic. Nothing is rounded, so `g = (F + 2)/2` means what it says.

use super::NoValue;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cmp::Ordering;
use std::fmt;

/// The most bits of a number in an expression. That is enough for 2^|M| for every void that can be
/// counted in practice, and one product of this length takes about a millisecond.
pub const MAX_BITS: u64 = 1 << 17;

/// A sum looks for a common factor of the denominators if one of them is at most this long.
const MAX_GCD_BITS: u64 = 1_024;

/// The significant digits with which a fraction is shown. Every spreadsheet keeps this many.
const SHOWN_DIGITS: usize = 12;

/// A whole number of any size, or a fraction.
///
/// `Display` gives all the digits of a whole number, and rounds a fraction to 12 digits.
#[derive(Clone, Debug)]
pub struct Number(Form);

#[derive(Clone, Debug)]
enum Form {
    /// Every whole number that fits 64 bits. A census seldom needs more, and this form never
    /// allocates.
    Small(i64),
    Large(Box<Fraction>),
}

/// The denominator is positive, and 1 for a whole number. Other fractions are not reduced, because
/// the greatest common divisor would cost more than all other work. `num-rational` reduces after
/// every operation.
#[derive(Clone, Debug)]
struct Fraction {
    numerator: BigInt,
    denominator: BigInt,
}

impl From<i64> for Number {
    fn from(n: i64) -> Self {
        Self(Form::Small(n))
    }
}

impl From<BigInt> for Number {
    fn from(n: BigInt) -> Self {
        match n.to_i64() {
            Some(small) => small.into(),
            None => Self(Form::Large(Box::new(Fraction {
                numerator: n,
                denominator: BigInt::one(),
            }))),
        }
    }
}

impl Number {
    /// The number, if it is whole.
    pub fn to_integer(&self) -> Option<BigInt> {
        let (numerator, denominator) = self.parts();
        denominator.is_one().then_some(numerator)
    }

    /// The number, if it is whole and fits.
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Form::Small(n) => Some(n),
            Form::Large(_) => None,
        }
    }

    /// The nearest floating-point number, or an infinity.
    pub fn to_f64(&self) -> f64 {
        if let Form::Small(n) = self.0 {
            return n as f64;
        }
        // The numerator and the denominator may each overflow a float, so their powers of two are
        // split off.
        let split = |n: BigInt| {
            let excess = n.bits().saturating_sub(u64::BITS.into());
            ((n >> excess).to_f64().unwrap_or(f64::NAN), excess as i32)
        };
        let (numerator, denominator) = self.parts();
        let ((above, up), (below, down)) = (split(numerator), split(denominator));
        above / below * 2f64.powi(up - down)
    }

    /// The length of the numerator or the denominator, whichever is longer.
    pub(crate) fn bits(&self) -> u64 {
        let (numerator, denominator) = self.parts();
        numerator.bits().max(denominator.bits())
    }

    /// The numerator and the positive denominator, which may have a common factor.
    pub(crate) fn parts(&self) -> (BigInt, BigInt) {
        match &self.0 {
            Form::Small(n) => (BigInt::from(*n), BigInt::one()),
            Form::Large(large) => (large.numerator.clone(), large.denominator.clone()),
        }
    }

    pub(crate) fn fraction(numerator: BigInt, denominator: BigInt) -> Result<Self, NoValue> {
        if denominator.is_zero() {
            return Err(NoValue::DivisionByZero);
        }
        if numerator.bits().max(denominator.bits()) > MAX_BITS {
            return Err(NoValue::Overflow);
        }
        let (quotient, remainder) = numerator.div_rem(&denominator);
        if remainder.is_zero() {
            return Ok(quotient.into());
        }
        Ok(Self(Form::Large(Box::new(Fraction {
            numerator: numerator * denominator.signum(),
            denominator: denominator.abs(),
        }))))
    }

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Form::Small(0))
    }

    /// Whether both its numerator and its denominator fit 64 bits.
    pub(crate) fn fits_a_word(&self) -> bool {
        match &self.0 {
            Form::Small(_) => true,
            Form::Large(large) => {
                large.numerator.to_i64().is_some() && large.denominator.to_i64().is_some()
            }
        }
    }

    /// The result of machine arithmetic, where that applies and does not overflow.
    fn small_result(&self, other: &Self, operation: fn(i64, i64) -> Option<i64>) -> Option<Self> {
        operation(self.to_i64()?, other.to_i64()?).map(Self::from)
    }

    pub(crate) fn plus(&self, other: &Self) -> Result<Self, NoValue> {
        if let Some(sum) = self.small_result(other, i64::checked_add) {
            return Ok(sum);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        // A long sum stays short if it is over the least common denominator. The first step of
        // Euclid's algorithm makes that quick to find, as one denominator is nearly always small.
        let (short, long) = ((&b).min(&d), (&b).max(&d));
        let common = match short.bits() {
            ..=MAX_GCD_BITS => short.gcd(&(long % short)),
            _ if b == d => b.clone(),
            _ => BigInt::one(),
        };
        let (b, scale) = (b / &common, &d / &common);
        Self::fraction(a * scale + c * &b, b * d)
    }

    pub(crate) fn minus(&self, other: &Self) -> Result<Self, NoValue> {
        self.plus(&other.times(&Self::from(-1))?)
    }

    pub(crate) fn times(&self, other: &Self) -> Result<Self, NoValue> {
        if let Some(product) = self.small_result(other, i64::checked_mul) {
            return Ok(product);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Self::fraction(a * c, b * d)
    }

    pub(crate) fn over(&self, other: &Self) -> Result<Self, NoValue> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Self::fraction(a * d, b * c)
    }

    /// From 0 up to |`other`|, as in GAP.
    pub(crate) fn modulo(&self, other: &Self) -> Result<Self, NoValue> {
        if let Some(remainder) = self.small_result(other, i64::checked_rem_euclid) {
            return Ok(remainder);
        }
        let modulus = other.abs()?;
        self.minus(&self.over(&modulus)?.floor().times(&modulus)?)
    }

    pub(crate) fn power(&self, exponent: &Self) -> Result<Self, NoValue> {
        let small_power = |base: i64, exponent| base.checked_pow(u32::try_from(exponent).ok()?);
        if let Some(power) = self.small_result(exponent, small_power) {
            return Ok(power);
        }
        let exponent = exponent.to_integer().ok_or(NoValue::NotWhole)?;
        let (numerator, denominator) = self.parts();
        let bits = numerator.bits().max(denominator.bits());
        let times = if bits == 1 {
            // The base is 0, 1 or −1, so only the parity of the exponent matters.
            1 + u32::from(exponent.is_even())
        } else {
            exponent.abs().to_u32().ok_or(NoValue::Overflow)?
        };
        if (bits - 1) * u64::from(times) > MAX_BITS {
            return Err(NoValue::Overflow);
        }
        let (numerator, denominator) = (numerator.pow(times), denominator.pow(times));
        if exponent.is_negative() {
            Self::fraction(denominator, numerator)
        } else {
            Self::fraction(numerator, denominator)
        }
    }

    pub(crate) fn gcd(&self, other: &Self) -> Result<Self, NoValue> {
        let whole = |n: &Self| n.to_integer().ok_or(NoValue::NotWhole);
        Ok(whole(self)?.gcd(&whole(other)?).into())
    }

    pub(crate) fn abs(&self) -> Result<Self, NoValue> {
        let sign = if *self < Self::from(0) { -1 } else { 1 };
        self.times(&sign.into())
    }

    pub(crate) fn floor(&self) -> Self {
        let (numerator, denominator) = self.parts();
        numerator.div_floor(&denominator).into()
    }

    pub(crate) fn ceil(&self) -> Self {
        let (numerator, denominator) = self.parts();
        Integer::div_ceil(&numerator, &denominator).into()
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Form::Small(a), Form::Small(b)) = (&self.0, &other.0) {
            return a.cmp(b);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        (a * d).cmp(&(c * b))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Form::Small(n) => n.fmt(f),
            Form::Large(large) if large.denominator.is_one() => large.numerator.fmt(f),
            Form::Large(large) => large.fmt(f),
        }
    }
}

/// Always with a decimal point, so that it cannot be taken for a whole number.
impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ten_to = |power: i64| BigInt::from(10).pow(power.max(0) as u32);
        let length = |n: &BigInt| n.magnitude().to_string().len() as i64;
        // The power of ten of the leading digit is this, or one less.
        let mut leading = length(&self.numerator) - length(&self.denominator);
        if self.numerator.abs() * ten_to(-leading) < &self.denominator * ten_to(leading) {
            leading -= 1;
        }
        let decimals = (SHOWN_DIGITS as i64 - 1 - leading).max(1);
        let doubled: BigInt = 2 * self.numerator.abs() * ten_to(decimals) / &self.denominator;
        let rounded: BigInt = (doubled + 1) / 2;
        let (whole, rest) = rounded.div_rem(&ten_to(decimals));
        let rest = format!("{rest:0width$}", width = decimals as usize);
        let sign = if self.numerator.is_negative() {
            "-"
        } else {
            ""
        };
        write!(f, "{sign}{whole}.{:0<1}", rest.trim_end_matches('0'))
    }
}

/// The numerator and the denominator, as two decimal strings.
impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (numerator, denominator) = self.parts();
        (numerator.to_string(), denominator.to_string()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        use serde::de::Error;
        let (numerator, denominator) = <(String, String)>::deserialize(deserializer)?;
        let numerator: BigInt = numerator.parse().map_err(D::Error::custom)?;
        if denominator == "1" {
            return Ok(numerator.into());
        }
        let denominator = denominator.parse().map_err(D::Error::custom)?;
        Self::fraction(numerator, denominator).map_err(D::Error::custom)
    }
}
