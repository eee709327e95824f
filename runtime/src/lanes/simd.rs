//! The names of the instruction sets.

use std::fmt;

/// A level of vector instructions. The best one that the processor has is the default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Simd {
    /// Plain `f64` arithmetic, on any processor.
    Scalar,
    /// AVX2 with fused multiply-add: four lanes.
    Avx2,
    /// AVX-512: eight lanes.
    Avx512,
    /// NEON: two lanes.
    Neon,
}

impl fmt::Display for Simd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Scalar => "scalar",
            Self::Avx2 => "AVX2+FMA",
            Self::Avx512 => "AVX-512",
            Self::Neon => "NEON",
        })
    }
}
