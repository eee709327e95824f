//! The backward pass: from the adjoints of results to the gradients of all that made them.
//!
//! The *adjoint* of a value is the derivative, in that value, of the product of the results with
//! the caller's cotangent. The backward pass of a step needs the state before it. Undoing steps to
//! find that would multiply rounding errors by `exp(+λt)`, so states are computed again from
//! checkpoints, by the forward executors.
//!
//! Each layer calls the next. `batch` checks and groups the paths, `split` cuts a long one, and
//! `pool` keeps the checkpoints. An `executor` takes the *span* between two checkpoints through
//! `blocks` or through `steps`.

mod batch;
mod blocks;
mod executor;
mod pool;
mod split;
mod state;
mod steps;
mod task;

pub use batch::GradientBuffers;
