// Written by scripts/regenerate. Do not edit.
//! The codelets: small kernels, generated from the forms in `efmsig_engine::form`.
//!
//! Each is generic over the arithmetic and always inlined, so this crate holds no machine
//! code. It is an implementation detail of `efmsig`, with no stable interface.
#![allow(clippy::identity_op, clippy::needless_range_loop, clippy::too_many_arguments)]
#[rustfmt::skip]
pub mod block_adjoints;
#[rustfmt::skip]
pub mod blocks;
#[rustfmt::skip]
pub mod product_adjoints;
#[rustfmt::skip]
pub mod steps;
