//! What generated code is written against: an arithmetic, tables of coefficients, and the operands
//! of a block codelet.
//!
//! The codelets of `efmsig-generated` need these, and the runtime needs the codelets, so they stand
//! below both. This crate is an implementation detail of `efmsig`. [`Arith`], [`Table`] and
//! [`BLOCK`] are frozen all the same, because the files that `efmsig generate` has written for
//! users refer to them.

mod arith;
mod operands;
mod table;

pub use arith::Arith;
pub use operands::{BLOCK, OperandAdjoints, Operands, StepRow};
pub use table::{PerLane, Shared, Table};
