//! What every call of the engine needs: its budget, its errors and the name of a format.

use efmsig::exact::{Error, Format, Result, with_effort};
use pyo3::prelude::*;

use crate::bridge::OrRaise;

/// Runs `work` without the interpreter lock, within the budget that `effort` allows.
pub fn within<T: Send>(
    py: Python<'_>,
    effort: u32,
    work: impl FnOnce() -> Result<T> + Send,
) -> PyResult<T> {
    py.detach(|| with_effort(effort, work)).or_raise()
}

pub fn invalid(message: impl Into<String>) -> Error {
    Error::Invalid(message.into())
}

pub fn format(name: &str) -> Result<Format> {
    match name {
        "text" => Ok(Format::Text),
        "latex" => Ok(Format::Latex),
        "sympy" => Ok(Format::Sympy),
        "json" => Ok(Format::Json),
        _ => Err(invalid(format!("format is {name:?}, expected text, latex, sympy or json"))),
    }
}
