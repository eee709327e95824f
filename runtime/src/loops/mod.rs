//! Kernels for shapes that are only known at run time.

mod dense;
mod listed;

pub use dense::DenseLoops;
pub use listed::ListedLoops;
