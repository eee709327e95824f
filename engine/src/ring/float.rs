//! Rounding a formula without symbols to `f64`, however much its terms cancel.
//!
//! The sum is computed in ever more bits until 64 of them are certain. That ends, because
//! exponentials of distinct rationals are linearly independent (Lindemann–Weierstrass).

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::rational::nearest_f64;
use super::{Expr, Rational, Ring};
use crate::budget::{limited, spend};
use crate::{Error, Result, Values};

/// Past this binary exponent, either way, a value is outside the range of `f64`.
const RANGE: i64 = 1100;

/// `mantissa · 2^exponent`.
struct Float {
    mantissa: BigInt,
    exponent: i64,
}

impl Float {
    /// The `n` with `2^(n−1) ≤ |self| < 2^n`.
    fn magnitude(&self) -> i64 {
        self.exponent + self.mantissa.bits() as i64
    }

    /// The mantissa at another exponent, in error by less than 1.
    fn mantissa_at(&self, exponent: i64) -> BigInt {
        match self.exponent - exponent {
            shift @ 0.. => &self.mantissa << shift,
            shift => &self.mantissa >> shift.unsigned_abs().min(self.mantissa.bits()),
        }
    }

    /// `value`, with a relative error below `2^−bits`.
    fn rational(value: &Rational, bits: i64) -> Self {
        let (top, bottom) = (value.numerator.big(), value.denominator.big());
        let shift = bits + 1 + bottom.bits() as i64;
        spend((top.bits() as usize + shift as usize) / 256 * (bottom.bits() as usize / 256 + 1));
        Self { mantissa: (&*top << shift) / &*bottom, exponent: -shift }
    }

    /// The product, rounded with a relative error below `2^−bits`.
    fn times(&self, other: &Self, bits: i64) -> Self {
        spend(4 + (bits as usize / 256).pow(2));
        let exact = Self {
            mantissa: &self.mantissa * &other.mantissa,
            exponent: self.exponent + other.exponent,
        };
        let exponent = exact.magnitude() - bits - 1;
        Self { mantissa: exact.mantissa_at(exponent), exponent }
    }

    /// `exp(x)` for `|x| < 2^48`, with a relative error below `2^−bits`.
    fn exp(x: &Rational, bits: i64) -> Self {
        // Sum the series at `x / 2^halvings`, then square. Each squaring doubles the error.
        let halvings =
            (Self::rational(x, 1).magnitude() + bits.isqrt()).max(0) * i64::from(!x.is_zero());
        let work = bits + halvings + 32;
        let small = Self::rational(x, work).mantissa_at(halvings - work);
        let (mut sum, mut term, mut k) = (BigInt::zero(), BigInt::one() << work, 0u32);
        while term.bits() > 1 {
            spend(4 + (work as usize / 256).pow(2));
            sum += &term;
            k += 1;
            term = ((term * &small) >> work) / k;
        }
        (0..halvings)
            .fold(Self { mantissa: sum, exponent: -work }, |power, _| power.times(&power, work))
    }
}

impl Expr {
    /// The value at `values`, which must cover every symbol, correct to 1 ulp.
    pub fn evaluate(&self, values: &Values) -> Result<f64> {
        limited(|| self.substitute(values)?.to_f64())
    }

    /// The value of a formula without symbols, correct to 1 ulp. Overflow is an error.
    pub fn to_f64(&self) -> Result<f64> {
        let constants =
            self.terms().iter().map(|(e, c)| Some((e.rational()?, c.polynomial()?.rational()?)));
        let Some(mut terms) = constants.collect::<Option<Vec<_>>>() else {
            let names: Vec<String> = self.symbols().iter().map(ToString::to_string).collect();
            return Err(Error::invalid(format!(
                "cannot evaluate without a value for {}",
                names.join(", ")
            )));
        };
        // No coefficient that fits in memory makes up for an exponent of this size.
        let huge = Rational::from(1i64 << 44);
        terms.retain(|&(exponent, _)| -exponent < huge);
        let value = match terms[..] {
            [] => 0.0,
            [(exponent, coefficient)] if exponent.is_zero() => coefficient.to_f64(),
            _ if terms.iter().any(|&(exponent, _)| *exponent > huge) => f64::INFINITY,
            _ => limited(|| Ok((7..).find_map(|doublings| rounded_sum(&terms, 1 << doublings))))?
                .unwrap_or_default(),
        };
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Error::too_large("the value is past the range of f64"))
        }
    }
}

/// `Σ coefficient · exp(exponent)`, if `bits` of each term settle it.
fn rounded_sum(terms: &[(&Rational, &Rational)], bits: i64) -> Option<f64> {
    let work = bits + 2;
    let terms: Vec<Float> = terms
        .iter()
        .map(|(x, c)| Float::exp(x, work).times(&Float::rational(c, work), work))
        .collect();
    // At this exponent each term is in error by less than 2.
    let exponent = terms.iter().map(Float::magnitude).max()? - bits;
    let sum =
        Float { mantissa: terms.iter().map(|term| term.mantissa_at(exponent)).sum(), exponent };
    let error_bits = i64::from(terms.len().ilog2()) + 2;
    if sum.magnitude().max(exponent + error_bits) < -RANGE {
        return Some(0.0);
    }
    (sum.mantissa.bits() as i64 > 64 + error_bits).then(|| match exponent {
        _ if sum.magnitude() > RANGE => f64::INFINITY,
        0.. => nearest_f64(sum.mantissa << exponent, BigInt::one()),
        _ => nearest_f64(sum.mantissa, BigInt::one() << -exponent),
    })
}
