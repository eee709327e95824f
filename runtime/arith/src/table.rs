//! The decays and the weights that a step reads.

use crate::Arith;

/// Read-only coefficients of a step: the same for all lanes, or one set per lane.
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
