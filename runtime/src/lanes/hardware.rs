//! Vector registers through pulp: AVX2 and AVX-512 on x86-64, NEON on AArch64.

use bytemuck::cast;
use pulp::Simd;

use super::{Lanes, MAX_WIDTH};
use crate::{Arith, Program, Steps};

#[cfg(target_arch = "aarch64")]
use pulp::aarch64::Neon as FmaToken;
#[cfg(target_arch = "x86_64")]
use pulp::x86::V3 as FmaToken;

/// One lane with a fused multiply-add.
#[derive(Clone, Copy, Debug)]
pub struct Fused(pub(crate) FmaToken);

/// All the lanes of the instruction set `S`.
#[derive(Clone, Copy, Debug)]
pub struct Wide<S>(pub(crate) S);

impl<S: Simd> Arith for Wide<S> {
    type V = S::f64s;

    #[inline(always)]
    fn ratio(self, numerator: i64, denominator: i64) -> Self::V {
        self.0.splat_f64s(numerator as f64 / denominator as f64)
    }
    #[inline(always)]
    fn splat(self, value: f64) -> Self::V {
        self.0.splat_f64s(value)
    }
    #[inline(always)]
    fn add(self, x: Self::V, y: Self::V) -> Self::V {
        self.0.add_f64s(x, y)
    }
    #[inline(always)]
    fn mul(self, x: Self::V, y: Self::V) -> Self::V {
        self.0.mul_f64s(x, y)
    }
    #[inline(always)]
    fn div(self, x: Self::V, y: Self::V) -> Self::V {
        self.0.div_f64s(x, y)
    }
    #[inline(always)]
    fn fma(self, x: Self::V, y: Self::V, z: Self::V) -> Self::V {
        self.0.mul_add_f64s(x, y, z)
    }
}

/// Implements [`Lanes`] for a pulp token, given its single lane and its transposition.
macro_rules! wide_lanes {
    ($token:ty, one: $one:expr, transpose: $transpose:ident) => {
        impl Lanes for Wide<$token> {
            const WIDTH: usize = size_of::<Self::V>() / size_of::<f64>();
            type One = Fused;

            #[inline(always)]
            fn one(self) -> Fused {
                Fused($one(self.0))
            }
            #[inline(always)]
            fn run<R>(self, work: impl FnOnce() -> R) -> R {
                self.0.vectorize(work)
            }
            #[inline(always)]
            fn steps(program: &dyn Program) -> &dyn Steps<Self> {
                program
            }
            #[inline(always)]
            fn sub(self, x: Self::V, y: Self::V) -> Self::V {
                self.0.sub_f64s(x, y)
            }
            #[inline(always)]
            fn flush(self, x: Self::V) -> Self::V {
                let tiny = self.0.less_than_f64s(self.0.abs_f64s(x), self.splat(f64::MIN_POSITIVE));
                self.0.select_f64s(tiny, self.splat(0.0), x)
            }
            #[inline(always)]
            fn transpose(self, rows: [Self::V; MAX_WIDTH]) -> [Self::V; MAX_WIDTH] {
                cast($transpose(self.0, cast(rows)))
            }
        }
    };
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{__m256d, __m512d};

    use pulp::x86::{V3, V4};

    use super::*;

    wide_lanes!(V3, one: |token| token, transpose: transpose_4);
    wide_lanes!(V4, one: |token: V4| *token, transpose: transpose_8);

    #[inline(always)]
    fn transpose_4(token: V3, mut rows: [__m256d; MAX_WIDTH]) -> [__m256d; MAX_WIDTH] {
        let avx = token.avx;
        let [a, b, c, d, ..] = rows;
        let (even_ab, odd_ab) = (avx._mm256_unpacklo_pd(a, b), avx._mm256_unpackhi_pd(a, b));
        let (even_cd, odd_cd) = (avx._mm256_unpacklo_pd(c, d), avx._mm256_unpackhi_pd(c, d));
        rows[0] = avx._mm256_permute2f128_pd::<0x20>(even_ab, even_cd);
        rows[1] = avx._mm256_permute2f128_pd::<0x20>(odd_ab, odd_cd);
        rows[2] = avx._mm256_permute2f128_pd::<0x31>(even_ab, even_cd);
        rows[3] = avx._mm256_permute2f128_pd::<0x31>(odd_ab, odd_cd);
        rows
    }

    /// Interleaves single values once, then 128-bit pairs twice.
    #[inline(always)]
    fn transpose_8(token: V4, mut rows: [__m512d; MAX_WIDTH]) -> [__m512d; MAX_WIDTH] {
        let avx = token.avx512f;
        for i in [0, 2, 4, 6] {
            let (a, b) = (rows[i], rows[i + 1]);
            (rows[i], rows[i + 1]) = (avx._mm512_unpacklo_pd(a, b), avx._mm512_unpackhi_pd(a, b));
        }
        for (i, j) in [(0, 2), (1, 3), (4, 6), (5, 7), (0, 4), (1, 5), (2, 6), (3, 7)] {
            let (a, b) = (rows[i], rows[j]);
            rows[i] = avx._mm512_shuffle_f64x2::<0b10_00_10_00>(a, b);
            rows[j] = avx._mm512_shuffle_f64x2::<0b11_01_11_01>(a, b);
        }
        rows
    }
}

#[cfg(target_arch = "aarch64")]
mod neon {
    use super::*;

    wide_lanes!(FmaToken, one: |token| token, transpose: transpose_2);

    #[inline(always)]
    fn transpose_2(_: FmaToken, mut rows: [[f64; 2]; MAX_WIDTH]) -> [[f64; 2]; MAX_WIDTH] {
        (rows[0][1], rows[1][0]) = (rows[1][0], rows[0][1]);
        rows
    }
}
