//! Runs the kernels of efmsig on floating-point paths.
//!
//! From the bottom up: `lanes` is the SIMD arithmetic, and `planner` composes the generated
//! codelets into a step for any words. A `Structure` holds the words and that step. `Dynamics` adds
//! the rates, from which `weights` computes the coefficients of a segment. A `Plan` adds a start,
//! and `execute` takes it along batches of paths, on lanes and threads.
//!
//! This crate is an implementation detail of `efmsig`. Only the items that `efmsig` re-exports are
//! stable.

mod bound;
mod cancel;
mod checked_path;
mod dynamics;
mod error;
mod execute;
#[cfg(feature = "goursat")]
pub mod goursat;
mod kernel;
mod lanes;
mod lift;
mod limits;
mod memory;
mod moments;
pub mod ode;
mod parts;
mod path;
mod plan;
pub mod planner;
mod segments;
mod state;
mod structure;
mod threads;
mod weights;
mod words;

pub use bound::Bound;
pub use cancel::Cancel;
pub use efmsig_arith::{Arith, BLOCK, PerLane, Shared, Table};
pub use error::Error;
pub use execute::{Columns, GradientBuffers, Out};
pub use kernel::{Body, CompiledSteps, FoldedStep, InputAdjoints, Program, StepInputs, StepTables};
pub use lanes::{Lanes, Level, Scalar, Simd, WithLanes};
pub use lift::LiftedStep;
pub use limits::{MAX_DEPTH, MAX_SUBWORDS, MAX_WORDS};
pub use memory::try_zeros;
pub use moments::{
    ForecastLoops, ForecastTables, Motion, at_horizon, check_horizon, expected_signature,
};
pub use path::{Path, layout, path_of_steps};
pub use plan::{Plan, Start};
pub use segments::Segments;
pub use state::State;
pub use structure::{Settings, Structure};
pub use threads::Threads;
pub use weights::segment_weight;
pub use words::{Shape, Words};
