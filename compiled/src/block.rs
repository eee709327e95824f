//! One number for each of several points, in SIMD vectors.
//!
//! All of it is inlined, so that it is compiled for the instruction set of its caller. That rules out
//! closures, which the compiler may leave as functions of their own.

use std::f64::consts::{LN_2, LOG2_E};
use std::ops::{Add, Div, Mul, Sub};

use pulp::{Simd, bytemuck};

/// Enough vectors to hide the latency of a chain of multiply-adds, and few enough for registers.
const VECTORS: usize = 4;

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Block<S: Simd> {
    pub simd: S,
    vectors: [S::f64s; VECTORS],
}

/// The block that is like `$like`, with `$vector` as its vector number `$i`.
macro_rules! each {
    ($like:expr, $i:ident => $vector:expr) => {{
        let mut block = $like;
        for $i in 0..VECTORS {
            block.vectors[$i] = $vector;
        }
        block
    }};
}

macro_rules! operator {
    ($trait:ident, $method:ident, $on_vectors:ident) => {
        impl<S: Simd> $trait for Block<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(self, i => self.simd.$on_vectors(self.vectors[i], other.vectors[i]))
            }
        }
    };
}

operator!(Add, add, add_f64s);
operator!(Sub, sub, sub_f64s);
operator!(Mul, mul, mul_f64s);
operator!(Div, div, div_f64s);

impl<S: Simd> Block<S> {
    pub const POINTS: usize = VECTORS * S::F64_LANES;

    #[inline(always)]
    pub fn splat(simd: S, value: f64) -> Self {
        Self { simd, vectors: [simd.splat_f64s(value); VECTORS] }
    }

    /// A block like this one, with `value` at every point.
    #[inline(always)]
    pub fn all(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    pub fn points(&self) -> &[f64] {
        bytemuck::cast_slice(&self.vectors)
    }

    #[inline(always)]
    pub fn points_mut(&mut self) -> &mut [f64] {
        bytemuck::cast_slice_mut(&mut self.vectors)
    }

    /// `self · factor + term`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        let [a, b, c] = [self.vectors, factor.vectors, term.vectors];
        each!(self, i => self.simd.mul_add_f64s(a[i], b[i], c[i]))
    }

    /// `then` where `self > bound`, and `otherwise` at the other points, which include NaN.
    #[inline(always)]
    pub fn if_above(self, bound: Self, then: Self, otherwise: Self) -> Self {
        each!(self, i => {
            let is_above = self.simd.greater_than_f64s(self.vectors[i], bound.vectors[i]);
            self.simd.select_f64s(is_above, then.vectors[i], otherwise.vectors[i])
        })
    }

    /// The greatest value. A NaN may or may not hide it.
    #[inline(always)]
    pub fn greatest(self) -> f64 {
        let mut greatest = self.vectors[0];
        for i in 1..VECTORS {
            greatest = self.simd.max_f64s(greatest, self.vectors[i]);
        }
        self.simd.reduce_max_f64s(greatest)
    }

    /// Whether the blocks differ at some point. NaN differs from itself.
    #[inline(always)]
    pub fn differs_from(self, other: Self) -> bool {
        let (simd, mut found) = (self.simd, self.simd.splat_f64s(0.0));
        for i in 0..VECTORS {
            let is_equal = simd.equal_f64s(self.vectors[i], other.vectors[i]);
            found = simd.select_f64s(is_equal, found, simd.splat_f64s(1.0));
        }
        simd.reduce_max_f64s(found) > 0.0
    }

    /// The exponential, to about 1 ulp. Results too small to be normal numbers are 0.
    #[inline(always)]
    pub fn exp(self) -> Self {
        /// Adding this rounds to a whole number.
        const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;
        /// Adding this to a whole number leaves it in the bits 32 to 42, with the bias of an exponent.
        const PLACER: f64 = (1 << 20) as f64 + 1023.0;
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
        let twos = self.mul_add(self.all(LOG2_E), self.all(ROUNDER)) - self.all(ROUNDER);
        let rest = twos.mul_add(self.all(-LN_2_REST), twos.mul_add(self.all(-LN_2), self));
        let mut sum = self.all(TAYLOR[13]);
        for &coefficient in TAYLOR[..13].iter().rev() {
            sum = sum.mul_add(rest, self.all(coefficient));
        }
        let value = sum * (twos + self.all(PLACER)).shifted_halves(20);
        let value = self.all(-708.0).if_above(self, self.all(0.0), value);
        self.if_above(self.all(709.0), self.all(f64::INFINITY), value)
    }

    /// Shifts each half of each number's bits to the left. `pulp` has no shift of whole numbers.
    #[inline(always)]
    fn shifted_halves(self, bits: u32) -> Self {
        let mut block = self;
        for halves in S::as_mut_simd_u32s(bytemuck::cast_slice_mut(&mut block.vectors)).0 {
            *halves = self.simd.wrapping_dyn_shl_u32s(*halves, self.simd.splat_u32s(bits));
        }
        block
    }
}

/// The numbers `value + error`, as in [`efmsig_codegen::formula::compensated`].
#[derive(Clone, Copy)]
pub(crate) struct Compensated<S: Simd> {
    pub value: Block<S>,
    pub error: Block<S>,
}

impl<S: Simd> Compensated<S> {
    /// `self · factor + term`, where `factor` has no rounding error.
    #[inline(always)]
    pub fn mul_add(self, factor: Block<S>, term: Self) -> Self {
        let (simd, mut result) = (factor.simd, term);
        // A vector at a time, since the parts of a whole block are more than the registers hold.
        for i in 0..VECTORS {
            let (a, b, c) = (self.value.vectors[i], factor.vectors[i], term.value.vectors[i]);
            let product = simd.mul_f64s(a, b);
            let sum = simd.add_f64s(product, c);
            let added = simd.sub_f64s(sum, product);
            let of_product = simd.mul_add_f64s(a, b, simd.sub_f64s(added, sum));
            let lost = simd.add_f64s(of_product, simd.sub_f64s(c, added));
            let carried = simd.mul_add_f64s(self.error.vectors[i], b, term.error.vectors[i]);
            (result.value.vectors[i], result.error.vectors[i]) =
                (sum, simd.add_f64s(lost, carried));
        }
        result
    }
}
