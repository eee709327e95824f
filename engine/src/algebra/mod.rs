//! Words, and the tensor, shuffle and Lie algebras on them.

mod lyndon;
mod series;
mod shuffle;
mod tensor;
mod word;

pub use lyndon::{Lie, lyndon_bracket, lyndon_coordinate, lyndon_words};
pub use tensor::{Tensor, product_coefficient};
pub use word::{Letter, Word};
