//! Proves compiled code equal to the engine's derivation.
//!
//! Every input is a symbol, so each comparison is an identity. The code runs as it was compiled,
//! loops and indices included, on an arithmetic of expressions. `declared` proves a kernel that a
//! user's macro call declared, for `assert_kernel!`. `shape` proves the codelets and the graphs of a
//! shape, for `efmsig verify`. That takes long to compile, so it needs the feature `shape`.
//!
//! This crate is an implementation detail of efmsig, with no stable interface.

mod arith;
mod declared;
mod difference;
#[cfg(test)]
mod fault;
#[cfg(feature = "shape")]
mod shape;
mod symbols;

pub use declared::assert_kernel;
#[cfg(feature = "shape")]
pub use shape::{Proof, adjoint_difference, graph_difference, prove};
