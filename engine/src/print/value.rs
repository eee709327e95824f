//! The kinds of result.

use std::collections::{BTreeMap, BTreeSet};

use crate::budget::limited;
use crate::{Error, Expr, Letter, Lie, Result, Ring, Symbol, Tensor, Word};

/// Any result of the engine.
#[derive(Clone, PartialEq, Eq)]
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
