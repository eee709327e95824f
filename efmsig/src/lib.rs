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
//! | Turn any formula into an accurate function | [`formula!`] |
//! | Assert an identity, or prove a kernel, in a test | [`assert_identity!`], [`assert_kernel!`] |
//!
//! # Conventions
//!
//! `dim` counts the channels, which are the letters `1..=dim`. The letter 0 is time, unless it is
//! switched off. `depth` is the length of the longest word. Arrays list words by length and then
//! lexicographically, without the empty word. Rates are in letter order, and a single rate serves
//! all letters. A path is linear between its samples, and equal times are a jump.
//!
//! # Features
//!
//! All but `compile` are on by default. Transforms, streams, windows and gradients need none of them, so
//! `default-features = false` and a choice of these gives a shorter build.
//!
//! | Feature | Adds |
//! |---|---|
//! | `exact` | The module [`exact`], [`assert_identity!`] and [`assert_kernel!`] |
//! | `macros` | [`kernel!`] and [`formula!`], and with `laws` the other macros |
//! | `compile` | `exact::Compiled`, which is [`formula!`] at run time |
//! | `laws` | [`Brownian`], [`Forecast`], [`CharFn`], [`Simulation`], [`LogSignature`] and their parts |
//! | `distances` | [`Gram`], [`Mmd`], [`Average`] |
//! | `fit` | The module [`fit`] |
//! | `serde` | `Serialize` and `Deserialize` for [`Channel`] and [`Role`] |

#[cfg(feature = "exact")]
mod assertions;
#[cfg(feature = "exact")]
pub mod exact;
#[cfg(feature = "fit")]
pub mod fit;
#[cfg(feature = "macros")]
mod macros;

#[cfg(feature = "laws")]
pub use efmsig_laws::{
    Brownian, CharFn, CharFnBuilder, CharValue, DensityValue, Forecast, Functional, LogSignature,
    Moments, RiccatiSystem, Scheme, Simulation, ou_coefficients,
};
pub use efmsig_transform::{
    AnyKernel, Channel, Error, ErrorKind, GradientBuffers, Gradients, Intervals, Kernel, Path,
    Result, Robust, Role, Sampling, Simd, Start, Stream, Tracker, Transform, TransformBuilder,
    segment_weight, weighted_words,
};
#[cfg(feature = "distances")]
pub use efmsig_transform::{Average, Gram, Mmd};
#[cfg(all(feature = "macros", feature = "laws"))]
pub use macros::{expected_kernel, functional_kernel, log_kernel, ou_kernel, riccati_kernel};
#[cfg(feature = "macros")]
pub use macros::{formula, kernel};

/// What the assertions expand to, and what the kernel macros write for them. No file holds that
/// code, so this has no stable interface.
#[doc(hidden)]
pub mod __assertions {
    #[cfg(feature = "exact")]
    pub use efmsig_engine::{Assertion, Side, ToSide};
    #[cfg(feature = "exact")]
    pub use efmsig_proof::assert_kernel;
    pub use efmsig_transform::{Claim, Provable, run_body};
}

/// What generated code refers to. Files written by `efmsig generate` live on in users' crates, so
/// nothing here may be removed or changed.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "laws")]
    pub use efmsig_laws::generated::{
        coefficients, expected, forecast, functional, log, ou, riccati, value,
    };
    #[cfg(feature = "laws")]
    pub use efmsig_runtime::ode::Field;
    pub use efmsig_runtime::{Arith, BLOCK, Body, Table};
    pub use efmsig_transform::{FixedRates, Spec};
}
