//! Integers of any size that allocate only past 127 bits.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::budget::spend;

/// An integer. `Big` holds exactly the values of magnitude 2^127 and above, so equality is structural.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Integer {
    Small(i128),
    Big(Box<BigInt>),
}

use Integer::{Big, Small};

impl Integer {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    pub fn big(&self) -> Cow<'_, BigInt> {
        match self {
            Small(value) => Cow::Owned(BigInt::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Small(1))
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Small(value) => *value < 0,
            Big(value) => value.is_negative(),
        }
    }

    /// The size in 64-bit digits, as the work budget sees it.
    pub fn digits(&self) -> usize {
        match self {
            Small(_) => 1,
            Big(value) => value.bits() as usize / 64 + 1,
        }
    }

    /// Pays for an operation of quadratic cost on big integers.
    fn spend_product(&self, other: &Self) {
        spend(5 + self.digits().saturating_mul(other.digits()) / 16 + self.digits() / 4);
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(sum) = a.checked_add(*b).filter(|&sum| sum != i128::MIN)
        {
            return Small(sum);
        }
        spend(5 + (self.digits() + other.digits()) / 4);
        Self::from(&*self.big() + &*other.big())
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(product) = a.checked_mul(*b).filter(|&product| product != i128::MIN)
        {
            return Small(product);
        }
        self.spend_product(other);
        Self::from(&*self.big() * &*other.big())
    }

    fn negated(&self) -> Self {
        match self {
            Small(value) => Small(-value),
            Big(value) => Big(Box::new(-&**value)),
        }
    }

    /// The quotient towards zero and the remainder. `divisor` is not zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        match (self, divisor) {
            (_, Small(1)) => (self.clone(), Self::ZERO),
            (Small(a), Small(b)) => {
                let quotient = a / b;
                (Small(quotient), Small(a - quotient * b))
            }
            _ => {
                self.spend_product(divisor);
                let (quotient, remainder) = self.big().div_rem(&divisor.big());
                (quotient.into(), remainder.into())
            }
        }
    }

    /// The quotient towards zero. `divisor` is not zero.
    pub fn quotient(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    /// The greatest common divisor, which is not negative.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Self {
        if self.is_one() || other.is_one() {
            return Self::ONE;
        }
        if let (Small(a), Small(b)) = (self, other) {
            return Small(small_gcd(a.unsigned_abs(), b.unsigned_abs()) as i128);
        }
        let (a, b) = (self.big(), other.big());
        let (large, small) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
        if small.is_zero() {
            return large.abs().into();
        }
        // The binary algorithm is slow on operands of unequal size, so divide once first.
        self.spend_product(other);
        let remainder = &*large % &*small;
        if !remainder.is_zero() {
            let digits = small.bits() as usize / 64 + 1;
            spend(digits.saturating_mul(digits + 24) * 2);
        }
        small.gcd(&remainder).into()
    }
}

/// Euclid's algorithm until both operands fit in 64 bits, then the binary one.
fn small_gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
        if let (Ok(a), Ok(b)) = (u64::try_from(a), u64::try_from(b)) {
            return a.gcd(&b).into();
        }
        spend(1);
    }
    a
}

operators!(Integer);

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        match value.to_i128() {
            Some(small) if small != i128::MIN => Small(small),
            _ => Big(Box::new(value)),
        }
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(value) => value.fmt(f),
            Big(value) => value.fmt(f),
        }
    }
}
