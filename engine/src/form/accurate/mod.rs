//! Any formula, in a form that does not cancel.
//!
//! A closed form `f(h) = Σ P_k(h) exp(−μ_k h)` divides by differences of the rates `μ_k`, and loses
//! all its digits where those or `h` are small. Its Laplace transform in `h` is
//!
//! ```text
//! N(s) / ((s + μ_1) ⋯ (s + μ_n))
//! ```
//!
//! with each *node* `μ_k` once more than the degree of its `P_k`. Every pole of `f` that can be
//! removed is gone from the polynomial `N`. So the form hands the nodes and the coefficients of `N`
//! to one numerical routine, the *inversion*, and zero or equal rates need no case of their own.
//!
//! `laplace` finds the transform, `residues` inverts it exactly for the proof, `polynomials` writes
//! polynomials by Horner's rule, and `rewrite` decides which of those a formula needs.

mod laplace;
mod layout;
mod polynomials;
mod residues;
mod rewrite;

pub use layout::{AccurateForm, Inversion};
