//! Proves the codelets and the generated kernels of a shape equal to the engine's derivation.
//!
//! Every input is a symbol, so each comparison is an identity. The codelets run as they were
//! compiled, planner and indices included, on an arithmetic of expressions.
//!
//! This crate is an implementation detail of `efmsig verify`, with no stable interface.

mod arith;
mod block;
mod derivation;
mod derivatives;
mod difference;
#[cfg(test)]
mod fault;
mod graphs;
mod prove;
mod step;
mod step_adjoint;
#[cfg(test)]
mod tests;

pub use graphs::{adjoint_difference, graph_difference};
pub use prove::{Proof, prove};
