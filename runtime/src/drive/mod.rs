//! Whole paths and batches of them, on SIMD lanes and threads.
//!
//! Lanes hold different paths or, since Chen's identity is associative, different parts of one
//! path. How work is cut depends on its size alone, so results are the same for any thread count.

mod batch;
mod block;
mod runner;
mod split;
mod transpose;
