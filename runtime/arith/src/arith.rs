//! The arithmetic that kernels are written in.

/// A ring whose operations are methods of a token.
///
/// For SIMD lanes the token proves a CPU feature, which keeps `unsafe` out of kernels. Tests
/// implement the trait for an exact field, and so run the compiled kernels without rounding.
pub trait Arith: Copy {
    /// One value in every lane.
    type V: Copy;

    /// `numerator / denominator`; both are at most 2^53 in size.
    fn ratio(self, numerator: i64, denominator: i64) -> Self::V;
    /// `value` in every lane.
    fn splat(self, value: f64) -> Self::V;
    /// `x + y`.
    fn add(self, x: Self::V, y: Self::V) -> Self::V;
    /// `x · y`.
    fn mul(self, x: Self::V, y: Self::V) -> Self::V;
    /// `x / y`.
    fn div(self, x: Self::V, y: Self::V) -> Self::V;
    /// `x · y + z`, with one rounding where the processor can.
    fn fma(self, x: Self::V, y: Self::V, z: Self::V) -> Self::V;

    /// Calls `work` with this token's instructions enabled. All code between this call and the
    /// arithmetic must be `#[inline(always)]`.
    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
}
