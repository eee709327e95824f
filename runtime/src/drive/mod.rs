//! The drivers, from one step to batches of paths on SIMD lanes and threads.
//!
//! Lanes hold different paths or, since Chen's identity is associative, different parts of one
//! path. How work is cut depends on its size alone, so results are the same for any thread count.
//!
//! Each layer calls the next: `batch` deals paths out, `split` cuts a long one, `group` runs some
//! side by side, and `runner` takes those through `blocks` or through the `stepper`.

mod batch;
mod blocks;
mod group;
mod input;
mod runner;
mod split;
mod stepper;

pub use batch::Columns;
pub(crate) use group::Spare;
pub(crate) use stepper::Stepper;
