//! The executors: the loops that take states along paths, on SIMD lanes and threads.
//!
//! Lanes hold different paths or, since Chen's identity is associative, different parts of one
//! path. How work is cut depends on its size alone, so results are the same for any thread count.
//!
//! Each layer calls the next. `batch` checks the paths, `partition` sorts them into groups that
//! share the lanes, and `split` cuts a long one into parts. `pool` lends each group an `executor`,
//! which advances it by `blocks` or by the `stepper`, reading the paths through a `step_buffer`.
//! `backward` has the same layers for gradients.

mod backward;
mod batch;
mod blocks;
mod executor;
mod out;
mod partition;
mod pool;
mod split;
mod step_buffer;
mod stepper;
mod task;

pub use backward::GradientBuffers;
pub use batch::Columns;
pub(crate) use executor::SpareExecutor;
pub use out::Out;
pub(crate) use stepper::Stepper;
