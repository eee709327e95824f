//! Writing results as text, LaTeX, SymPy input and JSON.

mod formula;
mod json;
mod latex;
mod report;
mod value;

pub(crate) use formula::Notation;
pub(crate) use report::Name;
pub use report::{Format, Report};
pub use value::Value;
