//! The proof of a kernel that a macro declared: `code` runs it, and `step` and `laws` say what it
//! must give.

mod assert;
mod code;
mod laws;
mod step;

pub use assert::assert_kernel;
