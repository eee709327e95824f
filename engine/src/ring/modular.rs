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

    /// Sets `out` to `self² · (x + shift)`, or without a shift to `self²`, modulo a monic divisor.
    fn square(&self, shift: Option<u64>, divisor: &Self, out: &mut Self) {
        spend(1 + self.0.len().pow(2) / 8);
        out.0.clear();
        out.0.resize(2 * self.0.len(), 0);
        for (i, &a) in self.0.iter().enumerate() {
            out.0[2 * i] = dot(out.0[2 * i], 1, a, a);
            for (sum, &b) in out.0[2 * i + 1..].iter_mut().zip(&self.0[i + 1..]) {
                *sum = dot(*sum, 1, 2 * a, b);
            }
        }
        if let Some(shift) = shift {
            let mut lower = 0;
            for c in &mut out.0 {
                (*c, lower) = (dot(lower, 1, *c, shift), *c);
            }
        }
        out.divide_in_place(divisor);
        out.0.truncate(divisor.0.len() - 1);
    }

    /// Leaves the remainder by a monic divisor below its degree, and the quotient from there up.
    fn divide_in_place(&mut self, divisor: &Self) {
        let degree = divisor.0.len() - 1;
        for top in (degree..self.0.len()).rev() {
            let factor = neg(self.0[top]);
            for (c, &d) in self.0[top - degree..top].iter_mut().zip(&divisor.0) {
                *c = dot(*c, 1, factor, d);
            }
        }
    }

    /// The quotient and the remainder by a monic divisor.
    fn div_rem(mut self, divisor: &Self) -> (Self, Self) {
        self.divide_in_place(divisor);
        let quotient = self.0.split_off((divisor.0.len() - 1).min(self.0.len()));
        (Self(quotient), Self::new(self.0))
    }

    /// The monic factor of a monic `self` whose roots are those at which `(x + shift)^exponent = 1`.
    fn factor_where_unity(&self, shift: u64, exponent: u64) -> Self {
        let (mut power, mut next) = (Self(vec![1]), Self(Vec::new()));
        for bit in (0..61).rev() {
            power.square((exponent >> bit & 1 == 1).then_some(shift), self, &mut next);
            std::mem::swap(&mut power, &mut next);
        }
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
        match self.0[..] {
            [] | [_] | [0, _] => return Vec::new(),
            [constant, slope] => return vec![mul(neg(constant), inverse(slope))],
            _ => {}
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
