//! SIMD lanes, and the choice among them at run time.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod hardware;
mod level;
mod scalar;
mod simd;
mod tokens;
mod transpose;
mod vector;

pub(crate) use level::WithOneLane;
pub use level::{Level, WithLanes};
pub use simd::Simd;
pub use tokens::Scalar;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(crate) use tokens::{Fused, Wide};
pub(crate) use transpose::{gather, scatter};
pub use vector::Lanes;
pub(crate) use vector::{MAX_WIDTH, largest, zeros};
