//! The contract between a step kernel and the executors.
//!
//! A kernel from `kernel!` is one generic [`Body`]. A [`Program`] is that body compiled for every
//! SIMD level. The executors call a [`StepRoutine`], which is either a program or the planner's
//! codelets.

mod arrays;
mod body;
mod compile;
mod folded;
mod program;
mod routine;

pub use arrays::{InputAdjoints, StepInputs, StepTables};
pub use body::Body;
pub use folded::FoldedStep;
pub use program::{CompiledSteps, Program};
pub(crate) use routine::StepRoutine;
