//! The accurate code of formulas, against their closed forms.

use efmsig_codegen::Error;
use efmsig_codegen::formula::Formula;
use efmsig_engine::{Difference, Expr, Tensor, Word};

use crate::difference::difference;

/// Where the steps of a linear path plus the expected signature differ from them, on symbols.
pub fn by_steps(letters: usize, depth: usize) -> Result<Option<Difference>, Error> {
    let text = format!("dim = {}; depth = {depth}; linear(h) + expected(h)", (letters - 1).max(1));
    let (words, derived): (Vec<Word>, Vec<Expr>) =
        text.parse::<Tensor<Expr>>()?.into_iter().unzip();
    let code = Formula::unproved(&derived)?.on_symbols().ok_or(Error::NotProved)?;
    Ok(difference(&words, code, derived))
}
