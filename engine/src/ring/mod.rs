//! Coefficient rings. Each contains the one before it: `Integer`, `Rational`, `Polynomial`,
//! `RationalFunction` and `Expr`.
//!
//! A polynomial is a rational content times a `Primitive`. The loops over its terms are in `terms`,
//! written once for both `layout`s of monomials, and `numerator` builds the sum and the derivative
//! of fractions from them.

#[macro_use]
mod operators;

mod analysis;
mod calculus;
mod expr;
mod factor;
mod float;
mod fraction;
mod gcd;
mod integer;
#[cfg(test)]
mod laws;
mod layout;
mod limit;
mod modular;
mod monomial;
mod numerator;
mod polynomial;
mod primitive;
mod rational;
mod symbol;
mod terms;
mod traits;

pub(crate) use expr::Accumulator;
pub use expr::Expr;
pub(crate) use factor::{Factors, linear_factors};
pub(crate) use fraction::RationalFunction;
pub(crate) use integer::Integer;
pub(crate) use monomial::Monomial;
pub(crate) use operators::operators;
pub(crate) use polynomial::Polynomial;
pub(crate) use primitive::Primitive;
pub use rational::Rational;
pub use symbol::Symbol;
pub use traits::Ring;
