//! Inner products of whole signatures, by the Goursat equation `∂²K/∂s∂t = ⟨Y'(s), Z'(t)⟩ K`.
//!
//! A fading signature is the classical one of the `faded` path. `sweep` solves the equation a cell at a
//! time, in power series of some order. `orders` raises that order until two in a row agree, and
//! `gram` shares the pairs of two sets of paths out to lanes and threads.

mod cell;
mod faded;
mod gram;
mod orders;
mod sweep;

pub use faded::Faded;
pub use gram::Solver;
pub use orders::LEAST_TOLERANCE;
