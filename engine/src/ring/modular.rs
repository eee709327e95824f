//! Arithmetic modulo the prime 2^61 − 1, for guesses that exact division then confirms.

use super::Integer;
use crate::Rational;
use crate::budget::spend;

const PRIME: u64 = (1 << 61) - 1;

#[inline]
fn reduce(value: u128) -> u64 {
    let folded = (value & u128::from(PRIME)) + (value >> 61);
    add((folded as u64) & PRIME, (folded >> 61) as u64)
}

#[inline]
pub fn add(a: u64, b: u64) -> u64 {
    if a + b >= PRIME { a + b - PRIME } else { a + b }
}

#[inline]
pub fn neg(a: u64) -> u64 {
    if a == 0 { 0 } else { PRIME - a }
}

#[inline]
pub fn mul(a: u64, b: u64) -> u64 {
    reduce(u128::from(a) * u128::from(b))
}

/// `a · x + b · y`.
#[inline]
pub fn dot(a: u64, x: u64, b: u64, y: u64) -> u64 {
    reduce(u128::from(a) * u128::from(x) + u128::from(b) * u128::from(y))
}

pub fn pow(base: u64, exponent: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        if exponent >> bit & 1 == 1 { mul(mul(power, power), base) } else { mul(power, power) }
    })
}

pub fn inverse(a: u64) -> u64 {
    pow(a, PRIME - 2)
}

#[inline]
pub fn residue(value: &Integer) -> u64 {
    let magnitude = match value.to_small() {
        Some(small) => reduce(small.unsigned_abs()),
        None => big_residue(value),
    };
    if value.is_negative() { neg(magnitude) } else { magnitude }
}

/// The residue of the magnitude, by Horner's scheme, where 2^64 is 8.
fn big_residue(value: &Integer) -> u64 {
    let value = value.big();
    value
        .iter_u64_digits()
        .rev()
        .fold(0, |high, digit| reduce(u128::from(high) * 8 + u128::from(digit)))
}

/// The fraction with this residue whose numerator and denominator are below 2^28, if there is one.
pub fn fraction(residue: u64) -> Option<Rational> {
    const BOUND: i64 = 1 << 28;
    // The extended Euclidean algorithm, in which `remainder ≡ multiplier · residue` throughout.
    let (mut previous_remainder, mut remainder) = (PRIME as i64, residue as i64);
    let (mut previous_multiplier, mut multiplier) = (0_i64, 1);
    while remainder >= BOUND {
        let quotient = previous_remainder / remainder;
        (previous_remainder, remainder) = (remainder, previous_remainder % remainder);
        (previous_multiplier, multiplier) =
            (multiplier, previous_multiplier - quotient * multiplier);
    }
    (multiplier.abs() < BOUND).then(|| Rational::new(remainder, multiplier))
}

/// A polynomial in one variable: coefficients from the constant up, the last one not zero.
#[derive(Clone)]
pub struct Univariate(Vec<u64>);

impl Univariate {
    pub fn new(mut coefficients: Vec<u64>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn at(&self, x: u64) -> u64 {
        self.0.iter().rev().fold(0, |value, &c| add(mul(value, x), c))
    }

    pub fn derivative(&self) -> Self {
        Self::new((0..).zip(&self.0).skip(1).map(|(k, &c)| mul(k, c)).collect())
    }

    fn monic(&self) -> Self {
        let scale = self.0.last().map_or(0, |&leading| inverse(leading));
        Self(self.0.iter().map(|&c| mul(c, scale)).collect())
    }

    fn times(&self, other: &Self) -> Self {
        spend(1 + self.0.len() * other.0.len() / 8);
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (i, &a) in self.0.iter().enumerate() {
            for (sum, &b) in product[i..].iter_mut().zip(&other.0) {
                *sum = add(*sum, mul(a, b));
            }
        }
        Self::new(product)
    }

    /// The quotient and the remainder by a monic divisor.
    fn div_rem(mut self, divisor: &Self) -> (Self, Self) {
        let degree = divisor.0.len() - 1;
        for top in (degree..self.0.len()).rev() {
            let factor = neg(self.0[top]);
            for (c, &d) in self.0[top - degree..top].iter_mut().zip(&divisor.0) {
                *c = add(*c, mul(factor, d));
            }
        }
        let quotient = self.0.split_off(degree.min(self.0.len()));
        (Self(quotient), Self::new(self.0))
    }

    /// The monic factor of a monic `self` whose roots are those at which `(x + shift)^exponent = 1`.
    fn factor_where_unity(&self, shift: u64, exponent: u64) -> Self {
        let base = Self(vec![shift, 1]);
        let mut power = (0..61).rev().fold(Self(vec![1]), |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(&base) } else { square }.div_rem(self).1
        });
        power.0.push(0);
        power.0[0] = add(power.0[0], neg(1));
        let (mut a, mut b) = (self.clone(), Self::new(power.0).monic());
        while !b.0.is_empty() {
            let remainder = a.div_rem(&b).1.monic();
            (a, b) = (b, remainder);
        }
        a
    }

    /// The distinct non-zero roots, by the method of Cantor and Zassenhaus.
    pub fn roots(&self) -> Vec<u64> {
        if self.0.len() < 2 {
            return Vec::new();
        }
        let (mut roots, mut pending) =
            (Vec::new(), vec![self.monic().factor_where_unity(0, PRIME - 1)]);
        let mut shift = 0;
        while let Some(product) = pending.pop() {
            match product.0[..] {
                [] | [_] => {}
                [constant, _] => roots.push(neg(constant)),
                _ => {
                    shift += 1;
                    let half = product.factor_where_unity(shift, (PRIME - 1) / 2);
                    pending.extend([product.div_rem(&half).0, half]);
                }
            }
        }
        roots
    }
}
