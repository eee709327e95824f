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
    /// A vector or a matrix. A [`Report`](crate::Report) holds none, but a line for each entry.
    Array(Array),
}

/// A vector, a matrix or an array with more indices, typed `{a, b}` or `{{a, b}, {c, d}}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Array {
    pub(super) shape: Vec<usize>,
    pub(super) entries: Vec<Value>,
}

impl Array {
    /// The length of each axis. There is at least one, and none is 0.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The entries, row by row. Each is a [`Value::Expr`] or a [`Value::Tensor`].
    pub fn entries(&self) -> &[Value] {
        &self.entries
    }

    /// The indices of the entry at `position`, from 0, with `separator` between them.
    pub(crate) fn index(&self, position: usize, separator: &str) -> String {
        let index = |axis: usize| {
            let stride: usize = self.shape[axis + 1..].iter().product();
            (position / stride % self.shape[axis]).to_string()
        };
        (0..self.shape.len()).map(index).collect::<Vec<_>>().join(separator)
    }
}

impl Value {
    /// The shape of an array. Any other value has no axes.
    pub(crate) fn shape(&self) -> &[usize] {
        if let Self::Array(array) = self { &array.shape } else { &[] }
    }

    /// The entries of an array. Any other value is its own only entry.
    pub(crate) fn entries(&self) -> &[Self] {
        if let Self::Array(array) = self { &array.entries } else { std::slice::from_ref(self) }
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
                Self::Array(Array { shape, entries }) => {
                    let f: &mut dyn FnMut(&Expr) -> Result<Expr> = &mut f;
                    let entries = entries.iter().map(|entry| entry.mapped(f));
                    Self::Array(Array {
                        shape: shape.clone(),
                        entries: entries.collect::<Result<_>>()?,
                    })
                }
            })
        })
    }

    /// [`try_map`](Self::try_map) with one type for `f`, so that it can call itself.
    fn mapped(&self, f: &mut dyn FnMut(&Expr) -> Result<Expr>) -> Result<Self> {
        self.try_map(f)
    }

    /// [`Expr::derivative`] of every coefficient.
    pub fn derivative(&self, symbol: Symbol) -> Result<Self> {
        self.try_map(|c| Ok(c.derivative(symbol)))
    }

    fn coefficients(&self) -> Vec<&Expr> {
        match self {
            Self::Expr(expr) => vec![expr],
            Self::Tensor(tensor) => tensor.iter().map(|(_, c)| c).collect(),
            Self::Lie(lie, _) => lie.coordinates().iter().map(|(_, c)| c).collect(),
            Self::Polynomial(terms) => terms.values().collect(),
            Self::Flag(_) => Vec::new(),
            Self::Array(array) => array.entries.iter().flat_map(Self::coefficients).collect(),
        }
    }

    /// About how many steps it takes to copy.
    pub(crate) fn size(&self) -> usize {
        let terms = self.coefficients().into_iter().flat_map(Expr::terms);
        4 * self.entries().len() + terms.map(|(_, c)| 4 + c.denominator.len()).sum::<usize>()
    }

    /// The symbols that occur, in order.
    pub fn symbols(&self) -> Vec<Symbol> {
        let all = self.coefficients().into_iter().flat_map(Expr::symbols);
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
            Self::Array(_) => unreachable!("a report has a line for each entry of an array"),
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
