//! Named results, as the command line prints them.

use std::collections::BTreeSet;

use super::{Name, Value};
use crate::budget::{limited, spend};
use crate::{Result, Symbol, Values};

/// Named results in a fixed order, with notes on how to read them.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Report {
    pub(super) lines: Vec<(Name, Value)>,
    pub(super) notes: Vec<String>,
}

impl Report {
    /// Adds a line, or one for each entry of an array.
    pub(crate) fn push(&mut self, name: Name, value: impl Into<Value>) {
        let value = value.into();
        spend(24 * value.entries().len());
        match value {
            Value::Array(array) => {
                let names = (0..array.entries.len()).map(|position| name.entry(&array, position));
                self.lines.extend(names.collect::<Vec<_>>().into_iter().zip(array.entries));
            }
            value => self.lines.push((name, value)),
        }
    }

    /// The names of the lines from the one with index `first` on.
    pub(crate) fn names_from(&self, first: usize) -> impl Iterator<Item = &str> {
        self.lines[first..].iter().map(|(name, _)| name.plain.as_str())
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
