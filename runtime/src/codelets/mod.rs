// Written by scripts/regenerate. Do not edit.
//! The codelets, generated from the forms of `efmsig_engine::form::Twig`.
#![allow(clippy::identity_op, clippy::needless_range_loop, clippy::too_many_arguments)]
#[rustfmt::skip]
pub(crate) mod products;
#[rustfmt::skip]
pub(crate) mod steps;
#[rustfmt::skip]
pub(crate) mod sweeps;
#[rustfmt::skip]
pub(crate) mod sweeps_back;
