//! Any formula as accurate code.
//!
//! The engine rewrites the formula as polynomials and inversions of Laplace transforms. `steps` takes
//! that form through the graph, and proves the result on symbols. `statements` writes it as Rust or
//! C, and `file` as a whole source file, with results in the shape that `entries` gives them. The code
//! calls the portable routines in `compensated` and `inversion`, of which it carries a copy.

pub mod compensated;
mod entries;
#[cfg(feature = "source")]
mod file;
pub mod inversion;
mod statements;
mod steps;

pub use entries::Entries;
#[cfg(feature = "source")]
pub use file::{c_file, rust_file};
pub use statements::{ALLOW, rust_body};
pub use steps::{Formula, Operation, Step};
