//! Where code and derivation disagree.

use efmsig_engine::{Difference, Expr, Tensor, Word};

/// Where two lists of coefficients of `words` first differ.
pub fn difference(words: &[Word], code: Vec<Expr>, derived: Vec<Expr>) -> Option<Difference> {
    let tensor = |values: Vec<Expr>| words.iter().cloned().zip(values).collect::<Tensor<Expr>>();
    tensor(code).first_difference(&tensor(derived))
}
