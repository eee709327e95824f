//! The exponentially fading memory signature: exact formulas and fast kernels.

mod error;

pub use error::{Error, ErrorKind, Result};
