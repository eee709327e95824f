//! The exact engine.

mod call;
mod methods;
mod operate;
mod polynomial;
mod request;
mod value;

pub use request::{Report, derive, identity_failure, verify};
pub use value::Value;
