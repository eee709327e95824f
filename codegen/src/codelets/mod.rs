//! The codelets: small kernels that the runtime's planner composes for any shape. They are the
//! source of the crate in `generated/`.

mod blocks;
mod family;
mod files;
mod product_adjoints;
mod steps;

pub use files::{CodeletFile, codelet_files};
