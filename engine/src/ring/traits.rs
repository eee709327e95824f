//! What the coefficients of a tensor must be able to do.

use std::fmt::Debug;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use super::Rational;

/// A commutative ring that contains the rationals: what the coefficients of a tensor are drawn from.
pub trait Ring:
    Clone
    + Debug
    + PartialEq
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + Sum
    + for<'a> AddAssign<&'a Self>
    + for<'a> Mul<&'a Self, Output = Self>
{
    /// The image of a rational number.
    fn from_rational(value: &Rational) -> Self;

    /// Whether this is 0.
    fn is_zero(&self) -> bool;

    /// `1 / self`, if the ring has it.
    fn inverse(&self) -> Option<Self>;

    /// 0.
    fn zero() -> Self {
        Self::from_rational(&Rational::from(0))
    }

    /// 1.
    fn one() -> Self {
        Self::from_rational(&Rational::from(1))
    }

    /// `self` times a rational number.
    fn scaled(&self, factor: &Rational) -> Self {
        Self::from_rational(factor) * self
    }

    /// `self` to a power, with `0^0 = 1`.
    fn pow(&self, exponent: u32) -> Self {
        let Some(top) = exponent.checked_ilog2() else { return Self::one() };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.clone() * &power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }
}

impl Ring for Rational {
    fn from_rational(value: &Rational) -> Self {
        value.clone()
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    fn inverse(&self) -> Option<Self> {
        self.reciprocal()
    }
}

/// Floating point obeys the laws up to rounding only.
impl Ring for f64 {
    fn from_rational(value: &Rational) -> Self {
        value.to_f64()
    }

    fn is_zero(&self) -> bool {
        *self == 0.0
    }

    fn inverse(&self) -> Option<Self> {
        (*self != 0.0).then(|| self.recip())
    }
}
