//! The exact engine.

mod operate;
mod request;
mod value;

use efmsig::exact::{Error, Expr, Format, Result, Values, with_effort};
use pyo3::prelude::*;
pub use request::{Report, derive, verify};
pub use value::Value;

use crate::bridge::OrRaise;

/// Runs `work` without the interpreter lock, within the budget that `effort` allows.
fn within<T: Send>(
    py: Python<'_>,
    effort: u32,
    work: impl FnOnce() -> Result<T> + Send,
) -> PyResult<T> {
    py.detach(|| with_effort(effort, work)).or_raise()
}

fn invalid(message: impl Into<String>) -> Error {
    Error::Invalid(message.into())
}

fn format(name: &str) -> Result<Format> {
    match name {
        "text" => Ok(Format::Text),
        "latex" => Ok(Format::Latex),
        "sympy" => Ok(Format::Sympy),
        "json" => Ok(Format::Json),
        _ => Err(invalid(format!("format is {name:?}, expected text, latex, sympy or json"))),
    }
}

/// Symbols by name, with their values.
type Pairs = Vec<(String, Value)>;

fn values(pairs: &Pairs) -> Result<Values> {
    pairs
        .iter()
        .try_fold(Values::new(), |values, (name, value)| values.with(name.parse()?, value.expr()?))
}

fn exprs(values: &[Value]) -> Result<Vec<Expr>> {
    values.iter().map(Value::expr).collect()
}
