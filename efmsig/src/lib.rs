//! The exponentially fading memory signature: exact formulas and fast kernels.

mod error;
pub mod exact;

pub use error::{Error, ErrorKind, Result};
