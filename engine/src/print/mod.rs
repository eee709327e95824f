//! Writing formulas as text, LaTeX and SymPy input.

mod formula;

use std::fmt;

use crate::Expr;

/// A notation for results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, which `FromStr` reads back.
    #[default]
    Text,
    /// LaTeX that needs the package `amsmath`, and `amssymb` for the empty word.
    Latex,
    /// Python syntax that `sympy.sympify` reads. A word is the symbol that names its column.
    Sympy,
    /// Versioned JSON, which reads back.
    Json,
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&formula::Notation::Text.expr(self))
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
