//! Writing results as text, LaTeX, SymPy input and JSON.

mod array;
mod debug;
mod display;
mod format;
mod formula;
mod json;
mod latex;
mod name;
mod report;
mod value;

pub(crate) use debug::product_of_unknowns;
pub use format::Format;
pub(crate) use formula::Notation;
pub(crate) use name::Name;
pub use report::Report;
pub use value::{Array, Value};
