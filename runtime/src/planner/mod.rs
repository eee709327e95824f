//! Composes the codelets into kernels for any words.
//!
//! A *codelet* is a generated function that updates a few words. It does not know where they are in
//! the tree of all words: all that it needs of the words above it comes as a few numbers, which
//! those *hand down*.
//!
//! [`Levels`] takes all words through one step. A [`BlockPlan`] takes a few words at a time through
//! a whole block of steps, which is faster, but gives only the value at the block's end. Both
//! depend on the words alone and are generic over the arithmetic, so `efmsig verify` runs them
//! exactly. A sparse list has no subtrees to give a codelet, and takes [`ListedLoops`].
//!
//! For gradients, [`StepAdjoint`] is the backward pass of a step and [`BlockAdjoint`] that of a
//! block.

mod block;
mod block_adjoint;
mod block_plan;
mod deferred;
mod equal;
mod factorials;
mod levels;
mod listed;
mod monomials;
mod step_adjoint;
#[cfg(test)]
mod tests;
mod weighted;

pub use block::BlockState;
pub use block_adjoint::BlockAdjoint;
pub use block_plan::BlockPlan;
pub use levels::Levels;
pub use listed::ListedLoops;
pub use step_adjoint::{Factors, StepAdjoint, outer_adjoint};
