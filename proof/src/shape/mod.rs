//! The proofs of one shape: the planner's codelets as compiled, and the graphs of `kernel!`.

mod block;
mod derivation;
mod derivatives;
mod formulas;
mod graphs;
mod prove;
mod step;
mod step_adjoint;
#[cfg(test)]
mod tests;

pub use graphs::{adjoint_difference, graph_difference};
pub use prove::{Proof, prove};
