//! Values of every kind in the notations that people read, and `Display` for them.

use std::collections::BTreeMap;
use std::fmt;

use super::Value;
use super::formula::{Notation, Summand};
use super::name::labelled;
use crate::{Expr, Letter, Lie, Rational, Tensor, Word};

impl Notation {
    pub fn value(self, value: &Value) -> String {
        match value {
            Value::Expr(expr) => self.expr(expr),
            Value::Tensor(tensor) => self.tensor(tensor),
            Value::Lie(lie, generators) => {
                self.combination(lie.coordinates().iter(), |word| match self {
                    Self::Sympy => labelled("lyndon", word),
                    _ => self.bracket(word, generators),
                })
            }
            Value::Polynomial(terms) => {
                let mut terms: Vec<_> = terms.iter().collect();
                terms.sort_by_key(|(words, _)| words.len());
                self.combination(terms.into_iter(), |words| {
                    let powers = words.chunk_by(|a, b| a == b).map(|run| {
                        match (self, self.unknown(&run[0])) {
                            (Self::Latex, unknown) if run.len() > 1 => {
                                self.raised(&format!("({unknown})"), run.len() as u32)
                            }
                            (_, unknown) => self.raised(&unknown, run.len() as u32),
                        }
                    });
                    self.product(&powers.collect::<Vec<_>>())
                })
            }
            Value::Flag(flag) => match self {
                Self::Text => flag.to_string(),
                Self::Sympy => if *flag { "True" } else { "False" }.into(),
                Self::Latex => format!(r"\text{{{flag}}}"),
            },
            Value::Array(array) => self.array(array.shape(), array.entries()),
        }
    }

    /// Nested lists, or in LaTeX a matrix.
    fn array(self, shape: &[usize], entries: &[Value]) -> String {
        let [length, inner @ ..] = shape else { return self.value(&entries[0]) };
        let rows = entries.chunks(entries.len() / length);
        let is_matrix = self == Self::Latex && inner.len() == 1;
        let row = |row: &[Value]| match is_matrix {
            true => row.iter().map(|entry| self.value(entry)).collect::<Vec<_>>().join(" & "),
            false => self.array(inner, row),
        };
        let rows: Vec<String> = rows.map(row).collect();
        match self {
            Self::Text => format!("{{{}}}", rows.join(", ")),
            Self::Sympy => format!("[{}]", rows.join(", ")),
            Self::Latex => format!(r"\begin{{pmatrix}} {} \end{{pmatrix}}", rows.join(r" \\ ")),
        }
    }

    /// `Σ coefficient · item`. An item written as nothing is the number 1.
    fn combination<'a, T>(
        self,
        terms: impl Iterator<Item = (T, &'a Expr)>,
        write: impl Fn(T) -> String,
    ) -> String {
        let summands = terms.flat_map(|(item, coefficient)| match write(item) {
            text if text.is_empty() => self.summands(coefficient),
            text => vec![self.multiple(coefficient, text)],
        });
        self.sum(&summands.collect::<Vec<Summand>>())
    }

    fn tensor(self, tensor: &Tensor<Expr>) -> String {
        self.combination(tensor.iter(), |word| self.word(word))
    }

    pub(super) fn unknown(self, word: &Word) -> String {
        if self == Self::Latex {
            format!(r"\psi^{{{}}}", self.word(word))
        } else {
            labelled("psi", word)
        }
    }

    /// The standard bracketing of a Lyndon word.
    pub(super) fn bracket(self, word: &Word, generators: &BTreeMap<Letter, Word>) -> String {
        let Some((u, v)) = word.lyndon_factors() else {
            return self.word(generators.get(&word.letters()[0]).unwrap_or(word));
        };
        let (u, v) = (self.bracket(&u, generators), self.bracket(&v, generators));
        if self == Self::Latex { format!("[{u}, {v}]") } else { format!("bracket({u}, {v})") }
    }
}

macro_rules! display_as_text {
    ($($type:ty: |$value:ident| $text:expr;)*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $value = self;
                f.write_str(&$text)
            }
        }
    )*};
}
display_as_text! {
    Expr: |expr| Notation::Text.expr(expr);
    Tensor<Expr>: |tensor| Notation::Text.tensor(tensor);
    Tensor<Rational>: |tensor| Notation::Text.tensor(&tensor.lift());
    Lie<Expr>: |lie| Notation::Text.value(&lie.clone().into());
    Value: |value| Notation::Text.value(value);
}
