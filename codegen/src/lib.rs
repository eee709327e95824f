//! Turns the exact forms of efmsig into straight-line Rust and C.
//!
//! The passes run in this order: `lower` builds a [`Graph`] from a form, `adjoint` reverses it if
//! gradients are wanted, `fuse` makes multiply-adds, `schedule` orders the work of each loop, and
//! `emit` writes it down. `kernels` wraps the result in the items of a whole kernel, and `codelets`
//! in those of the runtime. `predictor` writes a fitted model as a file that stands alone.
//!
//! This crate is an implementation detail of `efmsig`, with no stable interface.

mod adjoint;
mod codelets;
mod emit;
mod error;
mod fuse;
mod graph;
mod interpret;
mod kernels;
mod lower;
#[cfg(feature = "source")]
pub mod predictor;
mod schedule;

pub use codelets::codelet_files;
#[cfg(feature = "source")]
pub use emit::source::{format, rust_file};
pub use error::Error;
pub use graph::{Graph, Id, Node};
pub use kernels::declaration::Declaration;
pub use kernels::law::{Law, LawKernel};
pub use kernels::step::StepKernel;

use efmsig_engine::form::Form;

/// The most operations in one generated function. Compile time grows faster than their number.
pub const MAX_OPERATIONS: usize = 4096;

/// The optimised graph of `form`, if it is within [`MAX_OPERATIONS`].
pub fn optimise(form: &Form) -> Result<Graph, Error> {
    finish(&lower::lower(form))
}

/// The same for its reverse-mode graph, whose arrays are the form's and then their adjoints.
pub fn optimise_adjoint(form: &Form) -> Result<Graph, Error> {
    finish(&adjoint::adjoint(&lower::lower(form)))
}

fn finish(graph: &Graph) -> Result<Graph, Error> {
    let graph = fuse::fuse(graph);
    match graph.operations() {
        operations if operations > MAX_OPERATIONS => Err(Error::TooLarge { operations }),
        _ => Ok(graph),
    }
}
