//! Coefficient rings. Each contains the one before it.

use std::fmt::Debug;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// Derives the operators, owned and borrowed, from the methods `plus`, `times` and `negated`.
macro_rules! operators {
    ($type:ty $(, $generic:ident)?) => {
        operators!(@binary $type, Add add, AddAssign add_assign, |a, b| a.plus(b) $(, $generic)?);
        operators!(@binary $type, Sub sub, SubAssign sub_assign, |a, b| a.plus(&b.negated()) $(, $generic)?);
        operators!(@binary $type, Mul mul, MulAssign mul_assign, |a, b| a.times(b) $(, $generic)?);
        impl$(<$generic: Ring>)? std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type { self.negated() }
        }
        impl$(<$generic: Ring>)? std::ops::Neg for &$type {
            type Output = $type;
            fn neg(self) -> $type { self.negated() }
        }
    };
    (@binary $type:ty, $op:ident $method:ident, $assign:ident $assign_method:ident,
     |$a:ident, $b:ident| $body:expr $(, $generic:ident)?) => {
        impl$(<$generic: Ring>)? std::ops::$op<&$type> for &$type {
            type Output = $type;
            fn $method(self, $b: &$type) -> $type { let $a = self; $body }
        }
        impl$(<$generic: Ring>)? std::ops::$op<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type { std::ops::$op::$method(self, &other) }
        }
        impl$(<$generic: Ring>)? std::ops::$op<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type { std::ops::$op::$method(&self, other) }
        }
        impl$(<$generic: Ring>)? std::ops::$op for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type { std::ops::$op::$method(&self, &other) }
        }
        impl$(<$generic: Ring>)? std::ops::$assign<&$type> for $type {
            fn $assign_method(&mut self, other: &$type) { *self = std::ops::$op::$method(&*self, other) }
        }
        impl$(<$generic: Ring>)? std::ops::$assign for $type {
            fn $assign_method(&mut self, other: $type) { *self = std::ops::$op::$method(&*self, &other) }
        }
    };
}
pub(crate) use operators;

mod calculus;
mod expr;
mod factor;
mod float;
mod fraction;
mod integer;
#[cfg(test)]
mod laws;
mod modular;
mod monomial;
mod polynomial;
mod primitive;
mod rational;
mod symbol;

pub use expr::Expr;
pub(crate) use factor::{Factors, linear_factors};
pub(crate) use fraction::RationalFunction;
pub(crate) use integer::Integer;
pub(crate) use monomial::Monomial;
pub(crate) use polynomial::Polynomial;
pub(crate) use primitive::Primitive;
pub use rational::Rational;
pub use symbol::Symbol;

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

/// Adds in pairs, then pairs of pairs, so that a long sum is not copied once for every term.
fn balanced_sum<R: Ring>(terms: &mut dyn Iterator<Item = R>) -> R {
    let mut partial = smallvec::SmallVec::<[R; 2]>::new();
    for (index, mut sum) in terms.filter(|term| !term.is_zero()).enumerate() {
        for _ in 0..index.trailing_ones() {
            sum = partial.pop().expect("one partial sum for each set bit") + sum;
        }
        partial.push(sum);
    }
    partial.into_iter().rev().reduce(|later, earlier| earlier + later).unwrap_or_else(R::zero)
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
