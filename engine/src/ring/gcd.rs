//! Greatest common divisors of integers, which every operation on fractions needs.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::budget::spend;

/// One division, since the operands often differ much in size, and then the binary algorithm.
#[inline]
pub fn of_words(a: u64, b: u64) -> u64 {
    let (large, mut a) = (a.max(b), a.min(b));
    if a <= 1 {
        return if a == 0 { large } else { 1 };
    }
    let mut b = large % a;
    if b == 0 {
        return a;
    }
    let twos = (a | b).trailing_zeros();
    (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        let difference = a.abs_diff(b);
        (a, b) = (a.min(b), difference >> difference.trailing_zeros());
    }
    a << twos
}

/// Euclid's algorithm until both operands fit in a word.
pub fn of_double_words(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
        if let (Ok(a), Ok(b)) = (u64::try_from(a), u64::try_from(b)) {
            return of_words(a, b).into();
        }
        spend(1);
    }
    a
}

/// Lehmer's algorithm, for `large ≥ small`: Euclid's runs on the leading bits for as long as they
/// decide its quotients, and those steps are then applied to the whole numbers at once.
pub fn of_big(large: &BigUint, small: &BigUint) -> BigUint {
    let (mut large, mut small) = (large.to_u64_digits(), small.to_u64_digits());
    while small.len() > 1 {
        let shift = large[large.len() - 1].leading_zeros();
        let leading = |digits: &[u64]| {
            let digit = |back| u128::from(digits.get(large.len() - back).copied().unwrap_or(0));
            ((digit(1) << 64 | digit(2)) << shift >> 66) as i64
        };
        let Some(rows) = certain_steps(leading(&large), leading(&small)) else {
            let remainder = from_digits(&large) % from_digits(&small);
            (large, small) = (small, remainder.to_u64_digits());
            continue;
        };
        small.resize(large.len(), 0);
        let mut carries = [0_i128; 2];
        for (a, b) in large.iter_mut().zip(&mut small) {
            for (carry, [of_a, of_b]) in carries.iter_mut().zip(rows) {
                *carry += i128::from(of_a) * i128::from(*a) + i128::from(of_b) * i128::from(*b);
            }
            (*a, *b) = (carries[0] as u64, carries[1] as u64);
            carries = [carries[0] >> 64, carries[1] >> 64];
        }
        for digits in [&mut large, &mut small] {
            while digits.pop_if(|digit| *digit == 0).is_some() {}
        }
    }
    let large = from_digits(&large);
    let Some(&small) = small.first() else { return large };
    of_words(small, (large % small).to_u64().expect("a remainder is below its divisor")).into()
}

/// The matrix of the steps of Euclid's algorithm that are the same for all numbers with these
/// leading bits, if there are any. This is Knuth's Algorithm 4.5.2L.
fn certain_steps(mut large: i64, mut small: i64) -> Option<[[i64; 2]; 2]> {
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    while small + c > 0 && small + d > 0 {
        let quotient = (large + a) / (small + c);
        if quotient != (large + b) / (small + d) {
            break;
        }
        [[a, b], [c, d]] = [[c, d], [a - quotient * c, b - quotient * d]];
        (large, small) = (small, large - quotient * small);
    }
    (b != 0).then_some([[a, b], [c, d]])
}

fn from_digits(digits: &[u64]) -> BigUint {
    BigUint::new(digits.iter().flat_map(|&digit| [digit as u32, (digit >> 32) as u32]).collect())
}
