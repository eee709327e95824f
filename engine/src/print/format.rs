//! The choice of a format, and writing and reading values and reports in it.

use super::{Name, Notation, Report, Value, json, latex};
use crate::Result;
use crate::budget::limited;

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
    fn notation(self) -> Option<Notation> {
        match self {
            Self::Text => Some(Notation::Text),
            Self::Latex => Some(Notation::Latex),
            Self::Sympy => Some(Notation::Sympy),
            Self::Json => None,
        }
    }
}

impl Value {
    /// The value written in `format`. Text reads back with `FromStr`, a Lie element as the tensor
    /// that it equals, and JSON with [`from_json`](Self::from_json).
    pub fn render(&self, format: Format) -> Result<String> {
        limited(|| {
            Ok(format
                .notation()
                .map_or_else(|| json::write_value(self), |notation| notation.value(self)))
        })
    }

    /// Reads what [`render`](Self::render) writes as [`Format::Json`].
    pub fn from_json(text: &str) -> Result<Self> {
        limited(|| json::read_value(text))
    }
}

impl Report {
    /// One `name = value` a line, an `align*` environment, or a JSON document.
    pub fn render(&self, format: Format) -> Result<String> {
        limited(|| {
            Ok(match format.notation() {
                None => json::write_report(self),
                Some(Notation::Latex) => align(&self.lines),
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
}

/// An `align*` environment with one equation for each line.
fn align(lines: &[(Name, Value)]) -> String {
    let equation = |(name, value): &(Name, Value)| {
        format!("{} &= {}", name.latex, latex::broken(&Notation::Latex.value(value)))
    };
    let equations: Vec<String> = lines.iter().map(equation).collect();
    format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", equations.join(" \\\\\n"))
}
