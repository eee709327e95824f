//! Comparing paths, and the laws that they come from, by their signatures.

mod average;
mod gram;
mod matrix;
mod mmd;
mod whole_norm;

pub use average::Average;
pub use gram::{Gram, cancellable};
pub use mmd::Mmd;
