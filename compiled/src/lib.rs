//! Runs the steps of a formula on arrays, with no compiler.
//!
//! `instructions` turns codegen's steps into instructions on registers, and `machine` interprets
//! them. A register is a `block` of points, so that the cost of choosing an instruction is shared, and
//! the work is on SIMD lanes. `inversion` is the one long instruction, which `table`, `doubling` and `series` serve.
//! `order` puts points of like cost into one block, and `function` is the checked front.
//!
//! This crate is an implementation detail of `efmsig`. Only the items that `efmsig` re-exports are
//! stable.

mod block;
mod doubling;
mod function;
mod instructions;
mod inversion;
mod machine;
mod order;
mod series;
mod table;

pub use function::Compiled;
