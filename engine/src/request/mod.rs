//! Derivations as reports: which results belong together, and what they are called.

mod algebra;
mod derivative;
mod laws;
mod names;
mod options;
mod paths;
mod processes;
mod project;

pub use options::Request;
