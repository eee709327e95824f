//! One number for each of several points. The compiler turns the loops over them into SIMD.
//!
//! All of it is inlined, so that it is compiled for the instruction set of its caller.

use std::f64::consts::LOG2_E;

use efmsig_codegen::formula::compensated::{compensated, multiply_add};

/// Enough points to hide the latency of a chain of multiply-adds, and few enough for registers.
pub(crate) const POINTS: usize = 32;

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Block(pub [f64; POINTS]);

impl Block {
    pub const ZERO: Self = Self([0.0; POINTS]);

    #[inline(always)]
    pub fn from_fn(mut at_point: impl FnMut(usize) -> f64) -> Self {
        let mut block = Self::ZERO;
        for point in 0..POINTS {
            block.0[point] = at_point(point);
        }
        block
    }

    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self([value; POINTS])
    }

    #[inline(always)]
    pub fn minus(&self, other: &Self) -> Self {
        Self::from_fn(|i| self.0[i] - other.0[i])
    }

    /// Whether `holds` does at some point.
    #[inline(always)]
    pub fn any(&self, holds: impl Fn(f64) -> bool) -> bool {
        // A mask as wide as a number stays in the lanes, where a `bool` would not.
        let mut mask = 0;
        for point in 0..POINTS {
            mask |= if holds(self.0[point]) { u64::MAX } else { 0 };
        }
        mask != 0
    }

    /// The exponential, to about 1 ulp. Results too small to be normal numbers are 0.
    #[inline(always)]
    pub fn exp(&self) -> Self {
        /// Adding this rounds to a whole number, which is then in the lowest bits, with the bias of an exponent.
        const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64 + 1023.0;
        /// What `LN_2` lacks of log 2.
        const LN_2_REST: f64 = 2.3190468138462996e-17;
        const TAYLOR: [f64; 14] = {
            let (mut coefficients, mut factorial, mut power) = ([1.0; 14], 1.0, 1);
            while power < 14 {
                factorial *= power as f64;
                coefficients[power] = 1.0 / factorial;
                power += 1;
            }
            coefficients
        };
        let rounded = Self::from_fn(|i| self.0[i].mul_add(LOG2_E, ROUNDER));
        let rest = Self::from_fn(|i| {
            let twos = ROUNDER - rounded.0[i];
            twos.mul_add(LN_2_REST, twos.mul_add(std::f64::consts::LN_2, self.0[i]))
        });
        let mut sum = Self::splat(TAYLOR[13]);
        for &coefficient in TAYLOR[..13].iter().rev() {
            sum = Self::from_fn(|i| sum.0[i].mul_add(rest.0[i], coefficient));
        }
        Self::from_fn(|i| {
            let value = sum.0[i] * f64::from_bits(rounded.0[i].to_bits() << 52);
            let value = if self.0[i] < -708.0 { 0.0 } else { value };
            if self.0[i] > 709.0 { f64::INFINITY } else { value }
        })
    }
}

/// `a · b + c`, where each is a value and its rounding error.
#[inline(always)]
pub(crate) fn compensated_fma(a: [&Block; 2], b: [&Block; 2], c: [&Block; 2]) -> [Block; 2] {
    let (mut value, mut error) = (Block::ZERO, Block::ZERO);
    for point in 0..POINTS {
        let at = |[value, error]: [&Block; 2]| compensated(value.0[point], error.0[point]);
        let result = multiply_add(at(a), at(b), at(c));
        (value.0[point], error.0[point]) = (result.value, result.error);
    }
    [value, error]
}
