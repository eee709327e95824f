//! Exponential integrators for `ψ' = −Λψ + F(ψ)`, where `Λ` is diagonal and `ψ` is complex.
//!
//! Each SIMD lane holds the solution for one frequency. A vector `ψ` is stored as the real part
//! and then the imaginary part of each unknown. Unknown 0 is the empty word.

mod field;
mod phi;
mod quadratic;
mod solve;
mod tableau;

pub use field::{CompiledField, Field};
pub use quadratic::QuadraticLoops;
pub use solve::{Breakdown, Exponent, Problem};
pub use tableau::Scheme;
