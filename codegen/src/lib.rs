//! Turns the exact forms of efmsig into straight-line Rust and C.
//!
//! The passes run in this order: `lower` builds a [`Graph`] from a form, `adjoint` reverses it if
//! gradients are wanted, `fuse` makes multiply-adds, `schedule` orders the work of each loop, and
//! `emit` writes it down. `kernels` wraps the result in the items of a whole kernel, and `codelets`
//! in those of `generated/`. `formula` takes any formula through the same passes. `portable` puts code that is written by hand into files that stand alone.
//!
//! This crate is an implementation detail of `efmsig`, with no stable interface.

mod adjoint;
mod codelets;
mod emit;
mod error;
mod excerpt;
pub mod formula;
mod fuse;
mod graph;
mod interpret;
mod kernels;
mod lower;
mod optimise;
#[cfg(feature = "source")]
pub mod portable;
mod schedule;

pub use codelets::{CodeletFile, codelet_files};
#[cfg(feature = "source")]
pub use emit::source::{format, rust_file};
pub use error::{Error, MAX_OPERATIONS};
pub use graph::{Graph, Id, Node};
pub use kernels::declaration::Declaration;
pub use kernels::law::{Law, LawGraph, LawKernel};
pub use kernels::parametric::ParametricKernel;
pub use kernels::step::StepKernel;
pub use optimise::{optimise, optimise_adjoint};
