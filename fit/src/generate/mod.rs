//! A fitted model as one Rust or C file that needs nothing else.
//!
//! Such a file has the portable parts of `ensemble`, which are the code that the library itself
//! predicts with. `layout` adds the model's numbers, as the `records` that `frame` takes each row
//! through. `files` puts all that inside the shell of one language, which has only the public names.

mod files;
#[allow(dead_code, reason = "it is compiled to be checked, and runs only in generated files")]
mod frame;
mod layout;
mod records;

pub use files::{c_predictor, rust_predictor};
