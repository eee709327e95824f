//! The kinds of result, and how each is written.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::formula::{Notation, Summand};
use super::{Format, json};
use crate::budget::limited;
use crate::{Error, Expr, Letter, Lie, Rational, Result, Ring, Symbol, Tensor, Word};

/// Any result of the engine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// A formula.
    Expr(Expr),
    /// A functional or a signature.
    Tensor(Tensor<Expr>),
    /// A Lie element, and the word that each of its letters stands for. An unlisted letter stands
    /// for itself.
    Lie(Lie<Expr>, BTreeMap<Letter, Word>),
    /// A polynomial in the unknowns `ψ^v` of a Riccati system: products of them, by their words in
    /// order, with coefficients.
    Polynomial(BTreeMap<Vec<Word>, Expr>),
    /// A yes or a no.
    Flag(bool),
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

    /// The same kind of value, with `f` of each coefficient in its place. A flag has none.
    pub fn try_map(&self, mut f: impl FnMut(&Expr) -> Result<Expr>) -> Result<Self> {
        limited(|| {
            Ok(match self {
                Self::Expr(expr) => f(expr)?.into(),
                Self::Tensor(tensor) => tensor.try_map(|_, c| f(c))?.into(),
                Self::Lie(lie, generators) => {
                    let coordinates = lie.coordinates().try_map(|_, c| f(c))?;
                    Self::Lie(Lie::from_coordinates(coordinates)?, generators.clone())
                }
                Self::Polynomial(terms) => {
                    let terms = terms.iter().map(|(words, c)| Ok((words.clone(), f(c)?)));
                    let mut terms = terms.collect::<Result<BTreeMap<_, _>>>()?;
                    terms.retain(|_, c| !c.is_zero());
                    Self::Polynomial(terms)
                }
                Self::Flag(_) => self.clone(),
            })
        })
    }

    /// [`Expr::derivative`] of every coefficient.
    pub fn derivative(&self, symbol: Symbol) -> Result<Self> {
        self.try_map(|c| Ok(c.derivative(symbol)))
    }

    /// The symbols that occur, in order.
    pub fn symbols(&self) -> Vec<Symbol> {
        let coefficients: Vec<&Expr> = match self {
            Self::Expr(expr) => vec![expr],
            Self::Tensor(tensor) => tensor.iter().map(|(_, c)| c).collect(),
            Self::Lie(lie, _) => lie.coordinates().iter().map(|(_, c)| c).collect(),
            Self::Polynomial(terms) => terms.values().collect(),
            Self::Flag(_) => Vec::new(),
        };
        let all = coefficients.into_iter().flat_map(Expr::symbols);
        all.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The value of each coefficient, with what it multiplies as a suffix for the line's name.
    pub(super) fn to_f64(&self) -> Result<Vec<(String, f64)>> {
        let words = |tensor: &Tensor<Expr>| {
            tensor.iter().map(|(w, c)| Ok((w.to_string(), c.to_f64()?))).collect()
        };
        match self {
            Self::Expr(expr) => Ok(vec![(String::new(), expr.to_f64()?)]),
            Self::Tensor(tensor) if tensor.is_zero() => Ok(vec![(String::new(), 0.0)]),
            Self::Tensor(tensor) => words(tensor),
            Self::Lie(lie, _) => Self::Tensor(lie.coordinates().clone()).to_f64(),
            Self::Polynomial(_) | Self::Flag(_) => {
                Err(Error::invalid("a system of equations has no f64 value"))
            }
        }
    }
}

impl From<Expr> for Value {
    fn from(expr: Expr) -> Self {
        Self::Expr(expr)
    }
}

impl From<Tensor<Expr>> for Value {
    fn from(tensor: Tensor<Expr>) -> Self {
        Self::Tensor(tensor)
    }
}

impl From<Lie<Expr>> for Value {
    fn from(lie: Lie<Expr>) -> Self {
        Self::Lie(lie, BTreeMap::new())
    }
}

/// The name of a word's column with `stem` in place of `s`.
pub(crate) fn labelled(stem: &str, word: &Word) -> String {
    format!("{stem}{}", &word.label()[1..])
}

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

    fn unknown(self, word: &Word) -> String {
        if self == Self::Latex {
            format!(r"\psi^{{{}}}", self.word(word))
        } else {
            labelled("psi", word)
        }
    }

    /// The standard bracketing of a Lyndon word.
    fn bracket(self, word: &Word, generators: &BTreeMap<Letter, Word>) -> String {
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

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
