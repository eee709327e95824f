//! Vector registers through pulp: AVX2 and AVX-512 on x86-64, NEON on AArch64.

use bytemuck::cast;
use pulp::Simd;

use super::{Fused, Lanes, MAX_WIDTH, Wide};
use crate::{Arith, CompiledSteps, Program};

/// Implements [`Lanes`] for a pulp token.
///
/// Vectors have the processor's own type, whose alignment keeps each within a cache line. Those of
/// pulp are aligned as `f64` only. The operations are the intrinsics in the token's field `$isa`.
///
/// An unoptimised build never reuses stack slots. Forced inlining there would give the largest
/// kernels frames of 3 MB, more than a thread's stack.
macro_rules! wide_lanes {
    (
        $token:ty, $vector:ty, one: $one:expr, transpose: $transpose:ident,
        $isa:ident: $splat:ident $add:ident $sub:ident $mul:ident $div:ident,
        fma: |$this:ident, $x:ident, $y:ident, $z:ident| $fma:expr
    ) => {
        impl Arith for Wide<$token> {
            type V = $vector;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn ratio(self, numerator: i64, denominator: i64) -> $vector {
                self.0.$isa.$splat(numerator as f64 / denominator as f64)
            }
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn splat(self, value: f64) -> $vector {
                self.0.$isa.$splat(value)
            }
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn add(self, x: $vector, y: $vector) -> $vector {
                self.0.$isa.$add(x, y)
            }
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mul(self, x: $vector, y: $vector) -> $vector {
                self.0.$isa.$mul(x, y)
            }
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn div(self, x: $vector, y: $vector) -> $vector {
                self.0.$isa.$div(x, y)
            }
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn fma($this, $x: $vector, $y: $vector, $z: $vector) -> $vector {
                $fma
            }
            #[inline(always)]
            fn run<R>(self, work: impl FnOnce() -> R) -> R {
                self.0.vectorize(work)
            }
        }

        impl Lanes for Wide<$token> {
            const WIDTH: usize = size_of::<Self::V>() / size_of::<f64>();
            type One = Fused;

            #[inline(always)]
            fn one(self) -> Fused {
                Fused($one(self.0))
            }
            #[inline(always)]
            fn steps(program: &dyn Program) -> &dyn CompiledSteps<Self> {
                program
            }
            #[inline(always)]
            fn sub(self, x: Self::V, y: Self::V) -> Self::V {
                self.0.$isa.$sub(x, y)
            }
            #[inline(always)]
            fn flush(self, x: Self::V) -> Self::V {
                let (simd, x) = (self.0, cast(x));
                let tiny = simd.less_than_f64s(simd.abs_f64s(x), simd.splat_f64s(f64::MIN_POSITIVE));
                cast(simd.select_f64s(tiny, simd.splat_f64s(0.0), x))
            }
            #[cfg(target_arch = "x86_64")]
            #[inline(always)]
            fn prefetch(self, address: *const f64) {
                self.0.sse._mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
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

    wide_lanes!(
        V3, __m256d, one: |token| token, transpose: transpose_4,
        avx: _mm256_set1_pd _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd,
        fma: |self, x, y, z| self.0.fma._mm256_fmadd_pd(x, y, z)
    );
    wide_lanes!(
        V4, __m512d, one: |token: V4| *token, transpose: transpose_8,
        avx512f: _mm512_set1_pd _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_div_pd,
        fma: |self, x, y, z| self.0.avx512f._mm512_fmadd_pd(x, y, z)
    );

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
    use std::arch::aarch64::float64x2_t;

    use pulp::aarch64::Neon;

    use super::*;

    wide_lanes!(
        Neon, float64x2_t, one: |token| token, transpose: transpose_2,
        neon: vdupq_n_f64 vaddq_f64 vsubq_f64 vmulq_f64 vdivq_f64,
        fma: |self, x, y, z| self.0.neon.vfmaq_f64(z, x, y)
    );

    #[inline(always)]
    fn transpose_2(_: Neon, mut rows: [[f64; 2]; MAX_WIDTH]) -> [[f64; 2]; MAX_WIDTH] {
        (rows[0][1], rows[1][0]) = (rows[1][0], rows[0][1]);
        rows
    }
}
