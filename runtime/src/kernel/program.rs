//! A kernel behind a vtable, so that the executors are compiled once and not once for each shape.

use super::{InputAdjoints, StepInputs, StepTables};
use crate::Arith;
use crate::lanes::Scalar;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use crate::lanes::{Fused, Wide};

/// A [`Body`](super::Body) compiled for the lanes `L`.
pub trait CompiledSteps<L: Arith> {
    /// [`Body::equal_step`](super::Body::equal_step).
    fn equal(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    );

    /// [`Body::equal_block`](super::Body::equal_block).
    fn block(&self, lanes: L, state: &mut [L::V], delta: &[L::V], scratch: &mut [L::V]);

    /// [`Body::letter_step`](super::Body::letter_step) with tables that all lanes share.
    /// There must be several lanes.
    fn shared(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: StepTables<&[f64]>,
        scratch: &mut [L::V],
    );

    /// [`Body::letter_step`](super::Body::letter_step) with each lane's own tables.
    fn per_lane(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: StepTables<&[L::V]>,
        scratch: &mut [L::V],
    );

    /// [`Body::letter_step_back`](super::Body::letter_step_back). One lane has none.
    fn adjoint(
        &self,
        lanes: L,
        inputs: StepInputs<'_, L::V>,
        adjoints: InputAdjoints<'_, L::V>,
    ) -> bool;
}

/// Declares [`Program`] over the lanes of one architecture.
macro_rules! program {
    ($($lanes:ty),*) => {
        /// A [`Body`](super::Body) compiled for every SIMD level of this architecture.
        pub trait Program: Send + Sync + CompiledSteps<Scalar> $(+ CompiledSteps<$lanes>)* {
            /// [`Body::name`](super::Body::name).
            fn describe(&self) -> String;
            /// [`Body::scratch`](super::Body::scratch).
            fn scratch_len(&self) -> usize;
        }
    };
}

#[cfg(target_arch = "x86_64")]
program!(Fused, Wide<pulp::x86::V3>, Wide<pulp::x86::V4>);
#[cfg(target_arch = "aarch64")]
program!(Fused, Wide<pulp::aarch64::Neon>);
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
program!();
