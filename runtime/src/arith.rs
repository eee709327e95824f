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

/// Read-only coefficients of a step: the same for all lanes, or one set a lane.
pub trait Table<A: Arith>: Copy {
    /// The first `len` entries. A known length lets the compiler drop bounds checks.
    fn head(self, len: usize) -> Self;
    /// All but the first `count` entries.
    fn skip(self, count: usize) -> Self;
    /// The entry at `index`.
    fn at(self, arith: A, index: usize) -> A::V;
}

/// Coefficients that all lanes share, because they take steps of the same duration.
#[derive(Clone, Copy, Debug)]
pub struct Shared<'a>(pub &'a [f64]);

impl<A: Arith> Table<A> for Shared<'_> {
    #[inline(always)]
    fn head(self, len: usize) -> Self {
        Self(&self.0[..len])
    }

    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self(&self.0[count..])
    }

    #[inline(always)]
    fn at(self, arith: A, index: usize) -> A::V {
        arith.splat(self.0[index])
    }
}

/// Coefficients that differ from lane to lane.
#[derive(Clone, Copy, Debug)]
pub struct PerLane<'a, V>(pub &'a [V]);

impl<A: Arith> Table<A> for PerLane<'_, A::V> {
    #[inline(always)]
    fn head(self, len: usize) -> Self {
        Self(&self.0[..len])
    }

    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self(&self.0[count..])
    }

    #[inline(always)]
    fn at(self, _: A, index: usize) -> A::V {
        self.0[index]
    }
}
