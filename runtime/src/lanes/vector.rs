//! What the runtime needs of a SIMD vector, beyond the arithmetic of the kernels.

use crate::{Arith, CompiledSteps, Program};

/// The most lanes that any level has.
pub(crate) const MAX_WIDTH: usize = 8;

/// `f64` arithmetic on [`WIDTH`](Self::WIDTH) independent problems at once.
///
/// The instructions are only available inside [`Arith::run`].
pub trait Lanes: Arith<V: bytemuck::Pod + Send + Sync> + Send + Sync + 'static {
    /// The number of lanes.
    const WIDTH: usize;
    /// The same instruction set on a single lane.
    type One: Lanes<V = f64>;

    /// The token for a single lane.
    fn one(self) -> Self::One;
    /// The steps of `program` that were compiled for these lanes.
    fn steps(program: &dyn Program) -> &dyn CompiledSteps<Self>;
    /// `x − y`.
    fn sub(self, x: Self::V, y: Self::V) -> Self::V;
    /// `x` with subnormal numbers, which are slow on some processors, set to zero. NaN stays.
    fn flush(self, x: Self::V) -> Self::V;
    /// Transposes the square made of the first `WIDTH` rows.
    fn transpose(self, rows: [Self::V; MAX_WIDTH]) -> [Self::V; MAX_WIDTH];

    /// Hints that the memory at `address`, which need not be valid, will soon be used.
    #[inline(always)]
    fn prefetch(self, _address: *const f64) {}

    /// The first `WIDTH` values, one per lane.
    #[inline(always)]
    fn load(self, values: &[f64]) -> Self::V {
        bytemuck::pod_read_unaligned(bytemuck::cast_slice(&values[..Self::WIDTH]))
    }

    /// The lanes of `x`.
    #[inline(always)]
    fn lanes_of(x: &Self::V) -> &[f64] {
        bytemuck::cast_slice(std::slice::from_ref(x))
    }

    /// The lanes of `x`, to write to.
    #[inline(always)]
    fn lanes_of_mut(x: &mut Self::V) -> &mut [f64] {
        bytemuck::cast_slice_mut(std::slice::from_mut(x))
    }
}

/// `len` vectors of zeros.
pub(crate) fn zeros<V: bytemuck::Pod>(len: usize) -> Vec<V> {
    vec![V::zeroed(); len]
}

/// The largest lane of numbers that are not negative.
#[inline(always)]
pub(crate) fn largest<L: Lanes>(values: &[L::V]) -> f64 {
    // Such numbers order as their bits do, and integer maxima vectorise.
    let bits =
        bytemuck::cast_slice::<L::V, i64>(values).iter().fold(0, |most, &bits| most.max(bits));
    f64::from_bits(bits as u64)
}
