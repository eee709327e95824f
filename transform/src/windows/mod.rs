//! Signatures of stretches of a path: windows, rows at any times, and intervals.
//!
//! All are products of parts by Chen's identity. None takes an inverse, which would cancel.

mod intervals;
mod joiner;
mod sampling;
mod sliding;

pub use self::intervals::Intervals;
pub(crate) use self::joiner::Joiner;
pub use self::sampling::Sampling;
pub(crate) use self::sliding::{SlidingWindow, WindowState};
