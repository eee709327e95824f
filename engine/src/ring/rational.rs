//! Exact fractions.

use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::Div;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::{Integer, gcd};
use crate::budget::spend;
use crate::{Error, Result};

/// An exact fraction of any size, in lowest terms with a positive denominator.
///
/// It is read from text such as `3`, `-1/252`, `0.25` or `1e-12`, decimals exactly.
/// Like the built-in integers, `/` panics on a zero divisor; [`Ring::inverse`](crate::Ring::inverse) does not.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    pub(crate) numerator: Integer,
    pub(crate) denominator: Integer,
}

impl Rational {
    /// `numerator / denominator`.
    ///
    /// # Panics
    /// If `denominator` is zero.
    pub fn new(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / Self::from(denominator)
    }

    /// The exact value of a float. NaN and the infinities are errors.
    pub fn from_f64(value: f64) -> Result<Self> {
        let (numerator, denominator) = BigRational::from_float(value)
            .ok_or_else(|| Error::invalid(format!("expected a finite number, received {value}")))?
            .into_raw();
        Ok(Self { numerator: numerator.into(), denominator: denominator.into() })
    }

    /// The nearest float, or an infinity past the range of `f64`.
    pub fn to_f64(&self) -> f64 {
        nearest_f64(self.numerator.big().into_owned(), self.denominator.big().into_owned())
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> Self {
        self.numerator.clone().into()
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Self {
        self.denominator.clone().into()
    }

    /// The value, if it is an integer that fits.
    pub fn to_i64(&self) -> Option<i64> {
        self.numerator.to_i64().filter(|_| self.denominator.is_one())
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        self.numerator.is_one() && self.denominator.is_one()
    }

    /// Whether this is below 0.
    pub fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// `n!`.
    pub fn factorial(n: usize) -> Self {
        (1..=n).map(Self::from).product()
    }

    /// The size in 64-bit digits, as the work budget sees it.
    pub(crate) fn digits(&self) -> usize {
        self.numerator.digits() + self.denominator.digits()
    }

    /// `1 / self`, unless this is 0.
    pub(super) fn reciprocal(&self) -> Option<Self> {
        let (numerator, denominator) = match self.is_negative() {
            true => (-&self.denominator, -&self.numerator),
            false => (self.denominator.clone(), self.numerator.clone()),
        };
        (!denominator.is_zero()).then_some(Self { numerator, denominator })
    }

    /// The greatest fraction of which all `values` are whole multiples. One of them is not zero.
    pub(super) fn common_unit(values: &[Self]) -> Self {
        spend(values.len());
        let mut unit = Self::default();
        for Self { numerator, denominator } in values {
            unit.numerator = unit.numerator.gcd(numerator);
            if unit.denominator != *denominator {
                unit.denominator *= denominator.quotient(&denominator.gcd(&unit.denominator));
            }
        }
        unit
    }

    /// `self / unit`, where that is whole.
    pub(super) fn in_units(&self, unit: &Self) -> Integer {
        self.numerator.quotient(&unit.numerator) * unit.denominator.quotient(&self.denominator)
    }

    fn plus(&self, other: &Self) -> Self {
        spend(2);
        // With g = gcd(b, d), the numerator of a/b + c/d can share with bd/g only factors of g.
        let shared = self.denominator.gcd(&other.denominator);
        let (left, right) =
            (self.denominator.quotient(&shared), other.denominator.quotient(&shared));
        let numerator = self.numerator.dot(&right, &other.numerator, &left);
        let common = numerator.gcd(&shared);
        Self {
            numerator: numerator.quotient(&common),
            denominator: left * other.denominator.quotient(&common),
        }
    }

    fn times(&self, other: &Self) -> Self {
        spend(2);
        match (self.to_words(), other.to_words()) {
            (Some(a), Some(b)) => Self::product_of_words(a, b),
            _ => self.wide_times(other),
        }
    }

    /// The numerator and the denominator, if they fit in a word each.
    #[inline]
    fn to_words(&self) -> Option<(i64, u64)> {
        Some((self.numerator.to_i64()?, self.denominator.to_i64()? as u64))
    }

    /// [`wide_times`](Self::wide_times) in machine arithmetic, for the commonest case.
    #[inline]
    fn product_of_words((a, b): (i64, u64), (c, d): (i64, u64)) -> Self {
        let reduced = |above: i64, below: u64| match gcd::of_words(above.unsigned_abs(), below) {
            1 => (above, below),
            common => (above / common as i64, below / common),
        };
        let ((a, d), (c, b)) = (reduced(a, d), reduced(c, b));
        Self {
            numerator: Integer::small(i128::from(a) * i128::from(c)),
            denominator: Integer::small(i128::from(b) * i128::from(d)),
        }
    }

    #[inline(never)]
    fn wide_times(&self, other: &Self) -> Self {
        if self.is_one() || other.is_one() {
            return if self.is_one() { other } else { self }.clone();
        }
        if self.denominator.is_one() && other.denominator.is_one() {
            return (&self.numerator * &other.numerator).into();
        }
        let (a, b) =
            (self.numerator.gcd(&other.denominator), other.numerator.gcd(&self.denominator));
        Self {
            numerator: self.numerator.quotient(&a) * other.numerator.quotient(&b),
            denominator: self.denominator.quotient(&b) * other.denominator.quotient(&a),
        }
    }

    fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

/// The float nearest to a fraction that need not be in lowest terms.
pub(crate) fn nearest_f64(numerator: BigInt, denominator: BigInt) -> f64 {
    BigRational::new_raw(numerator, denominator).to_f64().expect("the denominator is not zero")
}

operators!(Rational);

impl<T: std::borrow::Borrow<Rational>> Div<T> for &Rational {
    type Output = Rational;

    fn div(self, divisor: T) -> Rational {
        self.times(&divisor.borrow().reciprocal().expect("division by zero"))
    }
}

impl<T: std::borrow::Borrow<Rational>> Div<T> for Rational {
    type Output = Rational;

    fn div(self, divisor: T) -> Rational {
        &self / divisor
    }
}

impl Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::from(0), |sum, term| sum + term)
    }
}

impl Product for Rational {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::from(1), |product, factor| product * factor)
    }
}

impl From<Integer> for Rational {
    fn from(numerator: Integer) -> Self {
        Self { numerator, denominator: Integer::ONE }
    }
}

macro_rules! from_integers {
    ($($type:ty),*) => {$(
        impl From<$type> for Rational {
            fn from(value: $type) -> Self {
                Integer::small(value as i128).into()
            }
        }
    )*};
}
from_integers!(i32, i64, u32, u64, usize);

impl Default for Rational {
    fn default() -> Self {
        Self::from(0)
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            write!(f, "{}", self.numerator)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
