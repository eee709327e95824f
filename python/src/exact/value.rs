//! One result of the engine, of any kind.

use std::sync::Arc;

use efmsig::exact::{self, Expr, Result, Tensor, Values, Word};
use pyo3::prelude::*;

use super::call::invalid;
use super::polynomial::RiccatiPolynomial;

/// A formula, a tensor, a Lie element, the right side of a Riccati equation, or a flag.
#[pyclass(frozen, from_py_object, module = "efmsig._core")]
#[derive(Clone)]
pub struct Value(pub Arc<exact::Value>);

impl<T: Into<exact::Value>> From<T> for Value {
    fn from(value: T) -> Self {
        Self(Arc::new(value.into()))
    }
}

impl Value {
    /// The formula, which a multiple of the empty word also is.
    pub fn expr(&self) -> Result<Expr> {
        match &*self.0 {
            exact::Value::Expr(expr) => Ok(expr.clone()),
            _ => match self.tensor()? {
                tensor if tensor.depth() == 0 => Ok(tensor.coefficient(&Word::empty())),
                _ => Err(invalid("expected a number or a formula, received a tensor")),
            },
        }
    }

    /// The tensor, with any brackets expanded and their generators written out as words.
    pub fn tensor(&self) -> Result<Tensor<Expr>> {
        match &*self.0 {
            exact::Value::Polynomial(_) => {
                Err(invalid("expected a formula or a tensor, received a Riccati equation"))
            }
            value => value.to_tensor(),
        }
    }

    /// The polynomial in the unknowns of a Riccati system, which a formula also is.
    pub fn polynomial(&self) -> Result<RiccatiPolynomial> {
        match &*self.0 {
            exact::Value::Polynomial(terms) => Ok(RiccatiPolynomial(terms.clone())),
            _ => Ok([(Vec::new(), self.expr()?)].into_iter().collect()),
        }
    }

    /// The same kind of value, with `change` applied to each coefficient.
    pub fn map(&self, change: impl Fn(&Expr) -> Result<Expr>) -> Result<Self> {
        self.0.try_map(change).map(Self::from)
    }

    /// Each coefficient, with the words that it multiplies.
    pub fn parts(&self) -> Vec<(&[Word], &Expr)> {
        fn of(tensor: &Tensor<Expr>) -> Vec<(&[Word], &Expr)> {
            tensor.iter().map(|(word, c)| (std::slice::from_ref(word), c)).collect()
        }
        match &*self.0 {
            exact::Value::Expr(expr) => vec![(&[], expr)],
            exact::Value::Tensor(tensor) => of(tensor),
            exact::Value::Lie(lie, _) => of(lie.coordinates()),
            exact::Value::Polynomial(terms) => terms.iter().map(|(w, c)| (&w[..], c)).collect(),
            _ => Vec::new(),
        }
    }
}

/// Symbols by name, with their values.
pub type Pairs = Vec<(String, Value)>;

pub fn values(pairs: &Pairs) -> Result<Values> {
    pairs
        .iter()
        .try_fold(Values::new(), |values, (name, value)| values.with(name.parse()?, value.expr()?))
}

pub fn exprs(values: &[Value]) -> Result<Vec<Expr>> {
    values.iter().map(Value::expr).collect()
}
