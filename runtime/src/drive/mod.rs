//! The drivers, from one step to batches of paths on SIMD lanes and threads.
//!
//! Lanes hold different paths or, since Chen's identity is associative, different parts of one
//! path. How work is cut depends on its size alone, so results are the same for any thread count.
//!
//! Each layer calls the next: `batch` checks paths, `deal` groups them, `split` cuts a long one,
//! `group` runs some side by side, and `runner` takes those through `blocks` or through the
//! `stepper`. `back` has the same layers for gradients.

mod back;
mod batch;
mod blocks;
mod deal;
mod group;
mod input;
mod out;
mod runner;
mod split;
mod stepper;

pub use back::GradientBuffers;
pub use batch::Columns;
pub(crate) use group::Spare;
pub use out::Out;
pub(crate) use stepper::Stepper;
