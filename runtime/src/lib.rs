//! What the kernels of efmsig plug into: SIMD lanes, codelets and their planner, segment weights
//! and drivers.
//!
//! This crate is an implementation detail of `efmsig`. Only the items that `efmsig` re-exports
//! are stable.

mod arith;
mod bound;
mod codelets;
mod drive;
mod error;
pub mod goursat;
mod kernel;
mod lanes;
mod lift;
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

pub use arith::{Arith, PerLane, Shared, Table};
pub use bound::Bound;
pub use drive::{Columns, GradientBuffers, Out};
pub use error::Error;
pub use kernel::{BLOCK, Body, FoldedStep, Program, Steps};
pub use lanes::{Lanes, Level, Scalar, Simd, WithLanes};
pub use lift::LiftedStep;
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
pub use words::{MAX_DEPTH, MAX_SUBWORDS, MAX_WORDS, Shape, Words};
