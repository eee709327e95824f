//! Exact tensor and shuffle algebra for the exponentially fading memory signature.

mod algebra;
mod budget;
mod derive;
mod error;
pub mod form;
mod language;
mod parse;
mod print;
mod request;
mod ring;
mod values;
mod verify;

pub use algebra::{
    Letter, Lie, Tensor, Word, lyndon_bracket, lyndon_coordinate, lyndon_words, product_coefficient,
};
pub use budget::with_effort;
pub use derive::{
    Brownian, Decomposition, Horizon, LinearPath, Magnus, OrnsteinUhlenbeck, Rates, Riccati,
    RiccatiEquation, Volterra,
};
pub use error::{Error, Result};
pub use language::{Assertion, Comparison, Side, ToSide};
pub use print::{Array, Format, Report, Value};
pub use request::Request;
pub use ring::{Expr, Rational, Ring, Symbol};
pub use values::Values;
pub use verify::{Check, Difference, verify};
