//! The regression solvers, and fits from observations to a model.

mod models;
mod regression;
mod search;
