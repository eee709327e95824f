//! What Python can do with a [`Value`].

use efmsig::exact::{self, Expr, Result, Tensor, Word};
use pyo3::prelude::*;

use super::call::{format, invalid, within};
use super::operate::operate;
use super::value::{Pairs, Value, values};

/// Python has no class for an array, whose entries come as the lines of a report.
fn single(value: exact::Value) -> Result<Value> {
    match value {
        exact::Value::Array(_) => {
            Err(invalid("expected a formula or a tensor, received an array; use exact.evaluate"))
        }
        value => Ok(value.into()),
    }
}

#[pymethods]
impl Value {
    #[staticmethod]
    fn parse(py: Python<'_>, text: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || text.parse().and_then(single))
    }

    #[staticmethod]
    fn from_json(py: Python<'_>, text: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || exact::Value::from_json(text).and_then(single))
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
