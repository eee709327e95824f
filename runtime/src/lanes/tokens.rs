//! One type for each kind of lanes. A value of it proves that the processor has its instructions.

#[cfg(target_arch = "aarch64")]
use pulp::aarch64::Neon as FmaToken;
#[cfg(target_arch = "x86_64")]
use pulp::x86::V3 as FmaToken;

/// Arithmetic that every processor has: no fused multiply-add.
#[derive(Clone, Copy, Debug)]
pub struct Scalar;

/// One lane with a fused multiply-add.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[derive(Clone, Copy, Debug)]
pub struct Fused(pub(super) FmaToken);

/// All the lanes of the instruction set `S`.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[derive(Clone, Copy, Debug)]
pub struct Wide<S>(pub(super) S);
