//! The drivers in reverse: from the adjoints of results to the gradients of all that made them.
//!
//! To run the signature backwards would multiply its errors by `exp(+λt)`. So the states are made
//! again from checkpoints, by the forward drivers.
//!
//! Each layer calls the next: `batch` checks paths and deals them out, `split` cuts a long one,
//! `spans` keeps the checkpoints, and `runner` takes a span through `blocks` or through `steps`.

mod batch;
mod blocks;
mod errand;
mod runner;
mod spans;
mod split;
mod steps;

pub use batch::GradientBuffers;
