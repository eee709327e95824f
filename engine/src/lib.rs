//! Exact tensor and shuffle algebra for the exponentially fading memory signature.

mod algebra;
mod budget;
mod error;
mod parse;
mod ring;

pub use algebra::{
    Letter, Lie, Tensor, Word, lyndon_bracket, lyndon_coordinate, lyndon_words, product_coefficient,
};
pub use budget::with_effort;
pub use error::{Error, Result};
pub use ring::{Rational, Ring};
