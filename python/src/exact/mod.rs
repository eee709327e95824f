//! The exact engine.

mod call;
mod compiled;
mod methods;
mod operate;
mod polynomial;
mod request;
mod value;

pub use compiled::Compiled;
pub use request::{Report, derive, identity_failure, verify};
pub use value::Value;
