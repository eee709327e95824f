//! One result of the engine, of any kind.

use std::sync::Arc;

use efmsig::exact::{self, Expr, Result, Tensor, Word};
use pyo3::prelude::*;

use super::operate::{Polynomial, operate};
use super::{Pairs, format, invalid, values, within};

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
            exact::Value::Expr(expr) => Ok(Tensor::term([], expr.clone())),
            exact::Value::Tensor(tensor) => Ok(tensor.clone()),
            exact::Value::Lie(lie, generators) => {
                let spelled = |(word, coefficient): (Word, Expr)| {
                    let parts = word.letters().iter().flat_map(|letter| {
                        generators.get(letter).map_or(std::slice::from_ref(letter), Word::letters)
                    });
                    (parts.copied().collect(), coefficient)
                };
                Ok(lie.to_tensor()?.into_iter().map(spelled).collect())
            }
            _ => Err(invalid("expected a formula or a tensor, received a Riccati equation")),
        }
    }

    /// The polynomial in the unknowns of a Riccati system, which a formula also is.
    pub fn polynomial(&self) -> Result<Polynomial> {
        match &*self.0 {
            exact::Value::Polynomial(terms) => Ok(Polynomial(terms.clone())),
            _ => Ok([(Vec::new(), self.expr()?)].into_iter().collect()),
        }
    }

    /// The same kind of value, with `change` applied to each coefficient.
    pub fn map(&self, change: impl Fn(&Expr) -> Result<Expr>) -> Result<Self> {
        self.0.try_map(change).map(Self::from)
    }

    /// Each coefficient, with the words that it multiplies.
    fn parts(&self) -> Vec<(&[Word], &Expr)> {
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

#[pymethods]
impl Value {
    #[staticmethod]
    fn parse(py: Python<'_>, text: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || text.parse::<exact::Value>().map(Self::from))
    }

    #[staticmethod]
    fn from_json(py: Python<'_>, text: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || exact::Value::from_json(text).map(Self::from))
    }

    #[staticmethod]
    fn from_terms(py: Python<'_>, terms: Vec<(Vec<usize>, Self)>, effort: u32) -> PyResult<Self> {
        within(py, effort, || {
            let terms = terms.iter().map(|(word, c)| Ok((Word::new(word)?, c.expr()?)));
            terms.collect::<Result<Tensor<Expr>>>().map(Self::from)
        })
    }

    #[getter]
    fn kind(&self) -> &'static str {
        match &*self.0 {
            exact::Value::Expr(_) => "Expr",
            exact::Value::Tensor(_) => "Tensor",
            exact::Value::Lie(..) => "Lie",
            exact::Value::Polynomial(_) => "Polynomial",
            exact::Value::Flag(true) => "True",
            _ => "False",
        }
    }

    fn render(&self, py: Python<'_>, name: &str, effort: u32) -> PyResult<String> {
        within(py, effort, || self.0.render(format(name)?))
    }

    fn terms(&self) -> Vec<(Vec<Vec<usize>>, Self)> {
        let term = |(words, c): (&[Word], &Expr)| {
            (words.iter().map(Word::to_vec).collect(), c.clone().into())
        };
        self.parts().into_iter().map(term).collect()
    }

    fn symbols(&self) -> Vec<String> {
        self.0.symbols().iter().map(ToString::to_string).collect()
    }

    /// The numerator and the denominator in decimal, if this is a rational number.
    fn ratio(&self) -> Option<(String, String)> {
        let exact::Value::Expr(expr) = &*self.0 else { return None };
        expr.to_rational().map(|r| (r.numerator().to_string(), r.denominator().to_string()))
    }

    fn to_float(&self, py: Python<'_>, effort: u32) -> PyResult<f64> {
        within(py, effort, || self.expr()?.to_f64())
    }

    fn substitute(&self, py: Python<'_>, pairs: Pairs, effort: u32) -> PyResult<Self> {
        within(py, effort, || {
            let values = values(&pairs)?;
            self.map(|c| c.substitute(&values))
        })
    }

    fn derivative(&self, py: Python<'_>, symbol: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || self.0.derivative(symbol.parse()?).map(Self::from))
    }

    /// An operation by name, with a second operand, or a depth or an exponent, if it takes one.
    fn operate(
        &self,
        py: Python<'_>,
        name: &str,
        other: Option<Self>,
        count: Option<usize>,
        effort: u32,
    ) -> PyResult<Self> {
        within(py, effort, || operate(name, self, other.as_ref(), count))
    }
}
