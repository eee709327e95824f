//! Named results, as the command line prints them.

use std::collections::BTreeSet;

use super::value::labelled;
use super::{Notation, Value, json, latex};
use crate::budget::{limited, spend};
use crate::{Result, Symbol, Values, Word};

/// A notation for results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, which `FromStr` reads back.
    #[default]
    Text,
    /// LaTeX, for the packages `amsmath` and `amssymb`.
    Latex,
    /// Python syntax that `sympy.sympify` reads. A word is the symbol that names its column.
    Sympy,
    /// Versioned JSON, which `from_json` reads back.
    Json,
}

impl Format {
    pub(super) fn notation(self) -> Option<Notation> {
        match self {
            Self::Text => Some(Notation::Text),
            Self::Latex => Some(Notation::Latex),
            Self::Sympy => Some(Notation::Sympy),
            Self::Json => None,
        }
    }
}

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

    /// `dname_dl1`, and the name after `∂` with the symbol as its subscript.
    fn derivative(&self, symbol: Symbol) -> Self {
        spend(self.latex.len());
        let latex = format!(r"\partial_{{{}}} {}", Notation::Latex.symbol(symbol), self.latex);
        Self::new(format!("d{}_d{symbol}", self.plain), latex)
    }
}

/// Named results in a fixed order, with notes on how to read them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    pub(super) lines: Vec<(Name, Value)>,
    pub(super) notes: Vec<String>,
}

impl Report {
    pub(crate) fn push(&mut self, name: Name, value: impl Into<Value>) {
        spend(24);
        self.lines.push((name, value.into()));
    }

    pub(crate) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Each name with its result.
    pub fn lines(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        self.lines.iter().map(|(name, value)| (name.plain.as_str(), value))
    }

    /// The result with this name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.lines().find(|&(other, _)| other == name).map(|(_, value)| value)
    }

    /// Remarks for the reader. Only JSON includes them.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The symbols that occur in any result.
    pub(crate) fn symbols(&self) -> BTreeSet<Symbol> {
        self.lines().flat_map(|(_, value)| value.symbols()).collect()
    }

    /// The derivative of every result but the flags in each of `symbols` in turn, renamed.
    pub(crate) fn differentiated(mut self, symbols: &[Symbol]) -> Result<Self> {
        let formulas = self.lines.iter_mut().filter(|(_, value)| !matches!(value, Value::Flag(_)));
        for (name, value) in formulas {
            for &symbol in symbols {
                (*name, *value) = (name.derivative(symbol), value.derivative(symbol)?);
            }
        }
        Ok(self)
    }

    /// [`Expr::substitute`](crate::Expr::substitute) on every coefficient.
    pub(crate) fn substituted(mut self, values: &Values) -> Result<Self> {
        for (_, value) in &mut self.lines {
            *value = value.try_map(|c| c.substitute(values))?;
        }
        Ok(self)
    }

    /// One `name = value` a line, an `align*` environment, or a JSON document.
    pub fn render(&self, format: Format) -> Result<String> {
        limited(|| {
            Ok(match format.notation() {
                None => json::write_report(self),
                Some(Notation::Latex) => latex::align(&self.lines),
                Some(notation) => self
                    .lines()
                    .map(|(name, value)| format!("{name} = {}\n", notation.value(value)))
                    .collect(),
            })
        })
    }

    /// Reads what [`render`](Self::render) writes as [`Format::Json`].
    pub fn from_json(text: &str) -> Result<Self> {
        limited(|| json::read_report(text))
    }

    /// Every result as a float, correct to 1 ulp. A functional gives one for each of its words,
    /// named as in `mean[1,0]`. It is an error if a symbol is left.
    pub fn to_f64(&self) -> Result<Vec<(String, f64)>> {
        limited(|| {
            let mut floats = Vec::new();
            for (name, value) in self.lines() {
                floats.extend(
                    value.to_f64()?.into_iter().map(|(suffix, x)| (format!("{name}{suffix}"), x)),
                );
            }
            Ok(floats)
        })
    }
}
