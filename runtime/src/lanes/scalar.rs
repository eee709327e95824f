//! One lane of plain `f64`.

use super::{Lanes, MAX_WIDTH, Scalar};
use crate::{Arith, CompiledSteps, Program};

/// Implements [`Arith`] and [`Lanes`] on one `f64`, given the multiply-add and the way to enable
/// it.
macro_rules! single_lane {
    ($token:ty, fma: $fma:expr, run: |$this:ident, $work:ident| $run:expr) => {
        impl Arith for $token {
            type V = f64;

            #[inline(always)]
            fn ratio(self, numerator: i64, denominator: i64) -> f64 {
                numerator as f64 / denominator as f64
            }
            #[inline(always)]
            fn splat(self, value: f64) -> f64 {
                value
            }
            #[inline(always)]
            fn add(self, x: f64, y: f64) -> f64 {
                x + y
            }
            #[inline(always)]
            fn mul(self, x: f64, y: f64) -> f64 {
                x * y
            }
            #[inline(always)]
            fn div(self, x: f64, y: f64) -> f64 {
                x / y
            }
            #[inline(always)]
            fn fma(self, x: f64, y: f64, z: f64) -> f64 {
                $fma(x, y, z)
            }
            #[inline(always)]
            fn run<R>($this, $work: impl FnOnce() -> R) -> R {
                $run
            }
        }

        impl Lanes for $token {
            const WIDTH: usize = 1;
            type One = Self;

            #[inline(always)]
            fn one(self) -> Self {
                self
            }
            #[inline(always)]
            fn steps(program: &dyn Program) -> &dyn CompiledSteps<Self> {
                program
            }
            #[inline(always)]
            fn sub(self, x: f64, y: f64) -> f64 {
                x - y
            }
            #[inline(always)]
            fn flush(self, x: f64) -> f64 {
                if x.abs() < f64::MIN_POSITIVE { 0.0 } else { x }
            }
            #[inline(always)]
            fn transpose(self, rows: [f64; MAX_WIDTH]) -> [f64; MAX_WIDTH] {
                rows
            }
        }
    };
}

#[inline(always)]
fn multiply_then_add(x: f64, y: f64, z: f64) -> f64 {
    x * y + z
}

single_lane!(Scalar, fma: multiply_then_add, run: |self, work| work());

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
single_lane!(super::Fused, fma: f64::mul_add, run: |self, work| self.0.vectorize(work));
