//! Polynomials over GF(2), and Berlekamp's algorithm for factoring them.

use crate::NumberSet;

/// The set of its exponents.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Polynomial(NumberSet);

impl Polynomial {
    pub fn of(exponents: impl IntoIterator<Item = u32>) -> Self {
        Self(exponents.into_iter().collect())
    }

    pub fn one() -> Self {
        Self::of([0])
    }

    pub fn exponents(&self) -> impl Iterator<Item = u32> {
        self.0.iter()
    }

    /// It is 0 for both constants.
    fn degree(&self) -> u32 {
        self.0.last().unwrap_or(0)
    }

    /// The polynomial with the coefficients in the opposite order.
    pub fn reverse(&self) -> Self {
        Self(self.0.reflected(self.degree()))
    }

    /// Adds `other` times x to the power `shift`.
    pub fn add_shifted(&mut self, other: &Self, shift: u32) {
        self.0.toggle_shifted(&other.0, shift);
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for exponent in other.exponents() {
            product.add_shifted(self, exponent);
        }
        product
    }

    /// The quotient and the remainder. The divisor must not be 0.
    fn divided(mut self, divisor: &Self) -> (Self, Self) {
        let mut quotient = NumberSet::new();
        while let Some(shift) = self
            .0
            .last()
            .and_then(|top| top.checked_sub(divisor.degree()))
        {
            quotient.insert(shift);
            self.add_shifted(divisor, shift);
        }
        (Self(quotient), self)
    }

    fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.0.is_empty() {
            let (_, remainder) = a.divided(&b);
            (a, b) = (b, remainder);
        }
        a
    }

    /// The irreducible polynomial of which this is a power.
    fn base(mut self) -> Self {
        loop {
            let odd = self.exponents().filter(|exponent| exponent % 2 == 1);
            let derivative = Self::of(odd.map(|exponent| exponent - 1));
            if !derivative.0.is_empty() {
                let repeated = self.gcd(&derivative);
                return self.divided(&repeated).0;
            }
            // It is a square, so take its root.
            self = Self::of(self.exponents().map(|exponent| exponent / 2));
        }
    }
}

/// Factors a polynomial f of degree n > 0, one row of a Gaussian elimination at a time.
///
/// The v with v² = v mod f form a vector space. Modulo each power of an irreducible polynomial in f,
/// such a v is 0 or 1, so greatest common divisors with a basis split f into those powers.
pub(super) struct Berlekamp {
    f: Polynomial,
    /// The index i of the next row, and x²ⁱ mod f.
    index: u32,
    square: Polynomial,
    /// A row holds v in its lower n bits, and v² + v mod f above them. This is the row whose highest bit
    /// is n + k, at each index k.
    pivots: Vec<Option<Polynomial>>,
    /// Coprime factors whose product is f.
    factors: Vec<Polynomial>,
}

impl Berlekamp {
    /// The memory for a polynomial of this degree.
    pub fn bytes(degree: u32) -> u64 {
        u64::from(degree) * (u64::from(degree) / 4 + 64)
    }

    pub fn new(f: Polynomial) -> Self {
        Self {
            index: 0,
            square: Polynomial::one(),
            pivots: vec![None; f.degree() as usize],
            factors: vec![f.clone()],
            f,
        }
    }

    /// Takes O(n²/64). After n calls, it returns each irreducible factor with its multiplicity.
    pub fn advance(&mut self) -> Option<Vec<(Polynomial, u32)>> {
        let n = self.f.degree();
        if self.index == n {
            let with_multiplicity = |power: Polynomial| {
                let (degree, base) = (power.degree(), power.base());
                let multiplicity = degree / base.degree();
                (base, multiplicity)
            };
            return Some(self.factors.drain(..).map(with_multiplicity).collect());
        }
        let mut row = Polynomial::of([self.index, n + self.index]);
        row.add_shifted(&self.square, n);
        self.eliminate(row);
        (_, self.square) = self.square.times(&Polynomial::of([2])).divided(&self.f);
        self.index += 1;
        None
    }

    fn eliminate(&mut self, mut row: Polynomial) {
        while let Some(place) = row.degree().checked_sub(self.f.degree()) {
            match &mut self.pivots[place as usize] {
                Some(pivot) => row.add_shifted(pivot, 0),
                empty => return *empty = Some(row),
            }
        }
        for index in 0..self.factors.len() {
            let (factor, common) = (&self.factors[index], self.factors[index].gcd(&row));
            if (1..factor.degree()).contains(&common.degree()) {
                self.factors[index] = factor.clone().divided(&common).0;
                self.factors.push(common);
            }
        }
    }
}
