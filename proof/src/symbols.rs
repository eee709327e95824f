//! Arrays of symbols, which stand for the inputs of code.

use efmsig_engine::{Expr, Letter, Result, Symbol, Tensor, Word};

/// The symbols `stem0`, `stem1` and so on. An index that one subscript cannot hold takes two.
pub fn symbols(stem: &str, count: usize) -> Result<Vec<Expr>> {
    let base = usize::from(Letter::MAX) + 1;
    let name = |index: usize| match index / base {
        0 => format!("{stem}{index}"),
        high => format!("{stem}{high}_{}", index % base),
    };
    (0..count).map(|index| Ok(name(index).parse::<Symbol>()?.into())).collect()
}

/// The tensor with these coefficients, and 1 on the empty word.
pub fn tensor(words: &[Word], values: &[Expr]) -> Tensor<Expr> {
    Tensor::one() + words.iter().cloned().zip(values.iter().cloned()).collect::<Tensor<Expr>>()
}

/// The product of an entry for each letter of `word`.
pub fn along(word: &Word, entries: &[Expr]) -> Expr {
    word.to_vec().into_iter().map(|letter| entries[letter].clone()).product()
}
