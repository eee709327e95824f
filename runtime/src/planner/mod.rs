//! Composes the codelets into kernels for any words.
//!
//! [`Levels`] take all words through one step. [`Sweeps`] take a few words at a time through a
//! whole block of steps, which is faster, but only gives the value at the block's end. Both depend
//! on the words alone and are generic over the arithmetic, so `efmsig verify` runs them exactly.
//! A sparse list has no subtrees to give a codelet, and takes [`ListedLoops`].
//!
//! For gradients, [`StepBack`] reverses a step and [`Retreat`] a block.

mod equal;
mod levels;
mod listed;
mod monomials;
mod retreat;
mod step_back;
mod sweeps;
#[cfg(test)]
mod tests;
mod weighted;

pub use levels::Levels;
pub use listed::ListedLoops;
pub(crate) use retreat::Adjoints;
pub use retreat::Retreat;
pub use step_back::{StepBack, outer_back};
pub(crate) use sweeps::Operands;
pub use sweeps::{Block, SWEEP, Sweeps};

use crate::Arith;

/// `1/1!`, `1/2!` and so on: what the empty word hands to the words below it at equal rates.
fn inverse_factorials<A: Arith>(a: A) -> impl Iterator<Item = A::V> {
    (1..).scan(a.ratio(1, 1), move |value, n| {
        *value = a.div(*value, a.ratio(n, 1));
        Some(*value)
    })
}
