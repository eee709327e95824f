//! Signatures of paths in floating point: the checked, documented layer over the runtime.
//!
//! Users reach it through the `efmsig` crate, which re-exports all that is stable here.

mod builder;
mod channel;
#[cfg(feature = "distances")]
mod distances;
mod error;
mod gradients;
mod kernel;
mod provable;
mod robust;
mod series;
mod stream;
mod suffixes;
mod transform;
mod weighted;
mod windows;

pub use builder::TransformBuilder;
pub use channel::{Channel, Role};
#[cfg(feature = "distances")]
pub use distances::{Average, Gram, Mmd};
pub use efmsig_runtime::{GradientBuffers, Path, Simd, Start};
pub use error::{Error, ErrorKind, Result};
pub use gradients::Gradients;
pub use kernel::{FixedRates, Kernel, Spec};
pub use provable::{Claim, Provable, run_body};
pub use robust::Robust;
pub use series::Tracker;
pub use stream::{AnyKernel, Stream};
pub use transform::{Transform, segment_weight};
pub use weighted::weighted_words;
pub use windows::{Intervals, Sampling};

/// What the other crates of efmsig share with this one. It changes from release to release.
pub mod internal {
    pub use efmsig_runtime::Cancel;

    pub use crate::channel::{CHANNEL_SOURCE, ChannelRules, Increments, role_increments};
    #[cfg(feature = "distances")]
    pub use crate::distances::cancellable;
    pub use crate::error::NewError;
    pub use crate::series::{Extension, Feed, Sampler, SignatureRow, channels_of};
    pub use crate::suffixes::{SUFFIXES, spell_suffixes, split_plain_suffixes, split_suffixes};
    pub use crate::transform::plan_of;
}
