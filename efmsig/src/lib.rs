//! The exponentially fading memory (EFM) signature: path signatures that forget.
//!
//! It follows Abi Jaber and Sotnikov, "Exponentially Fading Memory Signature", arXiv:2507.03700.
//! Each letter has a rate at which its past fades, so the signature of a stationary series is
//! itself stationary.
//!
//! ```
//! use efmsig::{Path, Transform};
//!
//! let transform = Transform::builder(1, 3).rates(&[1.0, 2.0]).build()?;
//! let features = transform.stream(Path::new(&[0.0, 0.3, 0.1, 0.4], 1).step(0.25))?;
//! assert_eq!(features.len(), 4 * transform.len());
//! # Ok::<(), efmsig::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Turn paths into features | [`Transform`], [`Path`] |
//! | Follow a live series | [`Stream`] |
//! | Find gradients in the path, the rates, the times and the start | [`Transform::signature_vjp`], [`Transform::stream_vjp`] |
//! | Take logarithms | [`LogSignature`] |
//! | Find means, variances and laws under Brownian motion | [`Brownian`], [`Forecast`], [`CharFn`] |
//! | Draw paths and signatures | [`Simulation`] |
//! | Transform the channels first: log, cumulative sum, lead-lag | [`Tracker`], [`Channel`] |
//! | Fit a model and predict | [`fit`] |
//! | Compile a kernel for one shape | [`kernel!`] |
//! | Derive, print and check formulas | [`exact`] |
//!
//! # Conventions
//!
//! `dim` counts the channels, which are the letters `1..=dim`. The letter 0 is time, unless it is
//! switched off. `depth` is the length of the longest word. Arrays list words by length and then
//! lexicographically, without the empty word. Rates are in letter order, and a single rate serves
//! all letters. A path is linear between its samples, and equal times are a jump.

mod builder;
mod channel;
mod distances;
mod error;
pub mod exact;
mod feed;
pub mod fit;
mod gradients;
mod kernel;
mod laws;
mod macros;
mod stream;
mod suffixes;
mod tracker;
mod transform;
mod weighted;
mod windows;

pub use builder::TransformBuilder;
pub use channel::{Channel, Role};
pub use distances::{Average, Gram, Mmd, Robust};
pub use efmsig_runtime::ode::Scheme;
pub use efmsig_runtime::{GradientBuffers, Path, Simd, Start};
pub use error::{Error, ErrorKind, Result};
pub use gradients::Gradients;
pub use kernel::Kernel;
pub use laws::{
    Brownian, CharFn, CharFnBuilder, CharValue, DensityValue, Forecast, Functional, LogSignature,
    Moments, RiccatiSystem, Simulation, ou_coefficients,
};
pub use macros::{
    expected_kernel, functional_kernel, kernel, log_kernel, ou_kernel, riccati_kernel,
};
pub use stream::{AnyKernel, Stream};
pub use tracker::Tracker;
pub use transform::{Transform, segment_weight};
pub use weighted::weighted_words;
pub use windows::{Intervals, Sampling};

/// What the command line shares with this crate. It changes from release to release.
#[doc(hidden)]
pub mod __internal {
    pub use crate::feed::{Feed, Row};
    pub use crate::fit::discover::rounded;
    pub use crate::fit::ensemble::{Input, Link, Member};
    pub use crate::suffixes::{SUFFIXES, spell_suffixes, split_plain_suffixes, split_suffixes};
    pub use crate::windows::{Beyond, Observed};
}

/// What generated code refers to. Files written by `efmsig generate` live on in users' crates, so
/// nothing here may be removed or changed.
#[doc(hidden)]
pub mod __private {
    pub use efmsig_runtime::ode::Field;
    pub use efmsig_runtime::{Arith, BLOCK, Body, Table};

    pub use crate::kernel::{FixedRates, Spec};
    pub use crate::laws::generated::{expected, forecast, functional, log, ou, riccati, value};
}
