//! Formulas as functions of arrays.

use efmsig::exact::{self, Symbol};
use numpy::{PyReadonlyArrayDyn, PyReadwriteArrayDyn};
use pyo3::prelude::*;

use super::call::within;
use super::value::{Value, exprs};
use crate::bridge::OrRaise;

/// The points between two looks for Ctrl-C.
const PIECE: usize = 1 << 14;

/// Formulas that share their work.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Compiled {
    function: exact::Compiled,
    formulas: usize,
}

#[pymethods]
impl Compiled {
    #[new]
    fn new(py: Python<'_>, formulas: Vec<Value>, effort: u32) -> PyResult<Self> {
        let function = within(py, effort, || exact::Compiled::new(&exprs(&formulas)?))?;
        Ok(Self { function, formulas: formulas.len() })
    }

    fn symbols(&self) -> Vec<String> {
        self.function.symbols().iter().map(Symbol::to_string).collect()
    }

    fn summary(&self) -> &str {
        self.function.summary()
    }

    /// Writes a row of `out` for each formula. An argument has one value, or as many as a row.
    fn evaluate(
        &self,
        py: Python<'_>,
        arguments: Vec<(String, PyReadonlyArrayDyn<'_, f64>)>,
        mut out: PyReadwriteArrayDyn<'_, f64>,
    ) -> PyResult<()> {
        let mut given: Vec<(Symbol, &[f64])> = Vec::new();
        for (name, values) in &arguments {
            given.push((name.parse().or_raise()?, values.as_slice()?));
        }
        let out = out.as_slice_mut()?;
        let points = out.len().checked_div(self.formulas).unwrap_or(0);
        for start in (0..points).step_by(PIECE) {
            let piece = start..points.min(start + PIECE);
            let arguments: Vec<(Symbol, &[f64])> = (given.iter())
                .map(|&(symbol, values)| (symbol, values.get(piece.clone()).unwrap_or(values)))
                .collect();
            let mut results: Vec<&mut [f64]> =
                out.chunks_mut(points).map(|row| &mut row[piece.clone()]).collect();
            py.detach(|| self.function.evaluate_into(&arguments, &mut results)).or_raise()?;
            py.check_signals()?;
        }
        Ok(())
    }
}
