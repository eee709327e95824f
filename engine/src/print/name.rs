//! The names of results.

use super::{Array, Notation};
use crate::budget::spend;
use crate::{Symbol, Word};

/// The left-hand side of a line, as an identifier and in LaTeX.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub plain: String,
    pub latex: String,
}

impl Name {
    pub fn new(plain: impl Into<String>, latex: impl Into<String>) -> Self {
        Self { plain: plain.into(), latex: latex.into() }
    }

    /// `stem_1_0`, and `symbol` with the word as its superscript.
    pub fn of_word(stem: &str, symbol: &str, word: &Word) -> Self {
        Self::new(labelled(stem, word), format!("{symbol}^{{{}}}", Notation::Latex.word(word)))
    }

    /// `stem_3`, and `symbol` with the index as its subscript.
    pub fn indexed(stem: &str, symbol: &str, index: usize) -> Self {
        Self::new(format!("{stem}_{index}"), format!("{symbol}_{{{index}}}"))
    }

    /// A name that a script defines.
    pub fn typed(name: &str) -> Self {
        let upright = |_| format!(r"\mathrm{{{}}}", name.replace('_', r"\_"));
        Self::new(name, name.parse().map_or_else(upright, |symbol| Notation::Latex.symbol(symbol)))
    }

    /// `name_0_1`, and the name with the indices as its subscript.
    pub(super) fn entry(&self, array: &Array, position: usize) -> Self {
        let latex = format!("{{{}}}_{{{}}}", self.latex, array.index(position, ","));
        Self::new(format!("{}_{}", self.plain, array.index(position, "_")), latex)
    }

    /// `dname_dl1`, and the name after `∂` with the symbol as its subscript.
    pub(super) fn derivative(&self, symbol: Symbol) -> Self {
        spend(self.latex.len());
        let latex = format!(r"\partial_{{{}}} {}", Notation::Latex.symbol(symbol), self.latex);
        Self::new(format!("d{}_d{symbol}", self.plain), latex)
    }
}

/// The name of a word's column with `stem` in place of `s`.
pub(super) fn labelled(stem: &str, word: &Word) -> String {
    format!("{stem}{}", &word.label()[1..])
}
