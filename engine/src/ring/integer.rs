//! Integers of any size that allocate only near 2^127 and past it.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::num::NonZeroU64;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{Signed, ToPrimitive};

use super::gcd;
use crate::budget::spend;

/// An integer. `Big` holds exactly the magnitudes past [`MAX_SMALL`], so equality is structural.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Integer {
    /// The halves of an `i128`, with its sign bit flipped. The high one is then never zero, which
    /// leaves room for the other variant, so an integer takes 16 bytes and not 32.
    Small {
        low: u64,
        high: NonZeroU64,
    },
    Big(Box<BigInt>),
}

use Integer::{Big, Small};

const MAX_SMALL: u128 = (1 << 127) - (1 << 64);
const SIGN_BIT: u64 = 1 << 63;

impl Integer {
    pub const ZERO: Self = Self::small(0);
    pub const ONE: Self = Self::small(1);

    /// For a magnitude of at most [`MAX_SMALL`].
    #[inline(always)]
    pub const fn small(value: i128) -> Self {
        let high = NonZeroU64::new((value >> 64) as u64 ^ SIGN_BIT).expect("the value is small");
        Small { low: value as u64, high }
    }

    /// The value, unless it is `Big`.
    #[inline(always)]
    pub fn to_small(&self) -> Option<i128> {
        match *self {
            Small { low, high } => {
                Some(i128::from((high.get() ^ SIGN_BIT) as i64) << 64 | low as i128)
            }
            Big(_) => None,
        }
    }

    #[inline(always)]
    pub fn to_i64(&self) -> Option<i64> {
        match *self {
            Small { low, high } if high.get() == (low as i64 >> 63) as u64 ^ SIGN_BIT => {
                Some(low as i64)
            }
            _ => None,
        }
    }

    pub fn big(&self) -> Cow<'_, BigInt> {
        match self {
            Big(value) => Cow::Borrowed(value),
            small => Cow::Owned(small.to_small().unwrap_or_default().into()),
        }
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        matches!(self, Small { low: 0, high } if high.get() == SIGN_BIT)
    }

    #[inline(always)]
    pub fn is_one(&self) -> bool {
        matches!(self, Small { low: 1, high } if high.get() == SIGN_BIT)
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Small { high, .. } => high.get() < SIGN_BIT,
            Big(value) => value.is_negative(),
        }
    }

    /// A word that tells most integers apart, for hashing.
    #[inline]
    pub fn fingerprint(&self) -> u64 {
        let low = match self {
            Small { low, .. } => *low,
            Big(value) => value.iter_u64_digits().fold(0, u64::wrapping_add),
        };
        low.wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }

    /// The size in 64-bit digits, as the work budget sees it.
    pub fn digits(&self) -> usize {
        match self {
            Small { .. } => 1,
            Big(value) => value.bits() as usize / 64 + 1,
        }
    }

    /// Pays for an operation of quadratic cost on big integers.
    fn spend_product(&self, other: &Self) {
        spend(5 + self.digits().saturating_mul(other.digits()) / 16 + self.digits() / 4);
    }

    /// The result of `operation`, if the operands and it are small.
    #[inline]
    fn on_small(&self, other: &Self, operation: fn(i128, i128) -> Option<i128>) -> Option<Self> {
        let value = operation(self.to_small()?, other.to_small()?)?;
        (value.unsigned_abs() <= MAX_SMALL).then(|| Self::small(value))
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        match (self.to_i64(), other.to_i64()) {
            (Some(a), Some(b)) => Self::small(i128::from(a) + i128::from(b)),
            _ => self.wide_plus(other),
        }
    }

    #[inline(never)]
    fn wide_plus(&self, other: &Self) -> Self {
        self.on_small(other, i128::checked_add).unwrap_or_else(|| {
            spend(5 + (self.digits() + other.digits()) / 4);
            Self::from(&*self.big() + &*other.big())
        })
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        match (self.to_i64(), other.to_i64()) {
            (Some(a), Some(b)) => Self::small(i128::from(a) * i128::from(b)),
            _ => self.wide_times(other),
        }
    }

    #[inline(never)]
    fn wide_times(&self, other: &Self) -> Self {
        self.on_small(other, i128::checked_mul).unwrap_or_else(|| {
            self.spend_product(other);
            Self::from(match (self.to_i64(), other.to_i64()) {
                (_, Some(word)) => &*self.big() * word,
                (Some(word), _) => &*other.big() * word,
                _ => &*self.big() * &*other.big(),
            })
        })
    }

    /// `self · a + other · b`.
    #[inline]
    pub fn dot(&self, a: &Self, other: &Self, b: &Self) -> Self {
        #[inline(never)]
        fn wide([x, a, y, b]: [&Integer; 4]) -> Integer {
            x * a + y * b
        }
        if let (Some(x), Some(a), Some(y), Some(b)) =
            (self.to_i64(), a.to_i64(), other.to_i64(), b.to_i64())
            && let Some(sum) =
                (i128::from(x) * i128::from(a)).checked_add(i128::from(y) * i128::from(b))
            && sum.unsigned_abs() <= MAX_SMALL
        {
            return Self::small(sum);
        }
        wide([self, a, other, b])
    }

    /// `self` to a power, with `0^0 = 1`.
    pub fn pow(&self, exponent: u32) -> Self {
        let Some(top) = exponent.checked_ilog2() else { return Self::ONE };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }

    fn negated(&self) -> Self {
        match self.to_small() {
            Some(value) => Self::small(-value),
            None => Big(Box::new(-&*self.big())),
        }
    }

    /// The quotient towards zero and the remainder. `divisor` is not zero.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        match (self.to_i64(), divisor.to_i64()) {
            (_, Some(1)) => (self.clone(), Self::ZERO),
            (Some(a), Some(b @ 1..)) => (Self::small((a / b).into()), Self::small((a % b).into())),
            _ => self.wide_div_rem(divisor),
        }
    }

    #[inline(never)]
    fn wide_div_rem(&self, divisor: &Self) -> (Self, Self) {
        if let (Some(a), Some(b)) = (self.to_small(), divisor.to_small()) {
            let quotient = a / b;
            return (Self::small(quotient), Self::small(a - quotient * b));
        }
        self.spend_product(divisor);
        let (quotient, remainder) = self.big().div_rem(&divisor.big());
        (quotient.into(), remainder.into())
    }

    /// The quotient towards zero. `divisor` is not zero.
    #[inline]
    pub fn quotient(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    /// The greatest common divisor, which is not negative.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Self {
        match (self.to_i64(), other.to_i64()) {
            (Some(1 | -1), _) | (_, Some(1 | -1)) => Self::ONE,
            (Some(a), Some(b)) => {
                Self::small(gcd::of_words(a.unsigned_abs(), b.unsigned_abs()).into())
            }
            _ => self.wide_gcd(other),
        }
    }

    #[inline(never)]
    fn wide_gcd(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.to_small(), other.to_small()) {
            return Self::small(gcd::of_double_words(a.unsigned_abs(), b.unsigned_abs()) as i128);
        }
        let (a, b) = (self.big(), other.big());
        let (large, small) = (a.magnitude().max(b.magnitude()), a.magnitude().min(b.magnitude()));
        if small.bits() == 0 {
            return BigInt::from(large.clone()).into();
        }
        // Often the one divides the other, which is cheap to find.
        self.spend_product(other);
        let remainder = large % small;
        if remainder.bits() > 0 {
            let digits = small.bits() as usize / 64 + 1;
            spend(digits.saturating_mul(digits + 48) / 4);
        }
        BigInt::from(gcd::of_big(small, &remainder)).into()
    }
}

operators!(Integer);

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        match value.to_i128() {
            Some(small) if small.unsigned_abs() <= MAX_SMALL => Self::small(small),
            _ => Big(Box::new(value)),
        }
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        #[inline(never)]
        fn wide(a: &Integer, b: &Integer) -> Ordering {
            a.big().cmp(&b.big())
        }
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ => wide(self, other),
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
        match self.to_small() {
            Some(value) => value.fmt(f),
            None => self.big().fmt(f),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
