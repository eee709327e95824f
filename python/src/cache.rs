//! Recent transforms, and the short route for one plain path.

use std::cell::RefCell;

use efmsig::{Path, Transform, TransformBuilder};
use numpy::{PyArray1, PyArray2, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyTuple};

use crate::bridge::run;

/// How many transforms a thread keeps, and the most words in each.
const KEPT: usize = 8;
const MAX_WORDS: usize = 1 << 16;

/// The options, other than the rates, of a transform on all words from the empty start.
#[derive(Clone, Copy, PartialEq)]
pub struct Key {
    pub dim: usize,
    pub depth: usize,
    pub time_letter: bool,
    pub threads: Option<usize>,
}

thread_local! {
    /// Oldest first. A cache for each thread needs no lock, which a fork could inherit while held.
    static RECENT: RefCell<Vec<(Key, Vec<f64>, Transform)>> = const { RefCell::new(Vec::new()) };
}

impl Key {
    pub fn builder(self, rates: &[f64]) -> TransformBuilder {
        let builder =
            Transform::builder(self.dim, self.depth).rates(rates).time_letter(self.time_letter);
        match self.threads {
            Some(threads) => builder.threads(threads),
            None => builder,
        }
    }

    /// The transform, which is built only if it is not among the recent ones.
    pub fn transform(self, rates: &[f64]) -> efmsig::Result<Transform> {
        RECENT.with_borrow_mut(|recent| {
            if let Some((.., found)) = recent.iter().rfind(|kept| kept.0 == self && kept.1 == rates)
            {
                return Ok(found.clone());
            }
            let transform = self.builder(rates).build()?;
            if transform.len() <= MAX_WORDS {
                recent.drain(..recent.len().saturating_sub(KEPT - 1));
                recent.push((self, rates.to_vec(), transform.clone()));
            }
            Ok(transform)
        })
    }
}

/// The signature of one C-ordered `f64` path on an even grid, in a single call from Python.
///
/// For any other arguments it is `None`, and the package converts them or says what is wrong.
#[pyfunction]
pub fn plain_signature<'py>(
    x: &Bound<'py, PyAny>,
    depth: &Bound<'py, PyAny>,
    rates: &Bound<'py, PyAny>,
    dt: &Bound<'py, PyAny>,
    time_letter: &Bound<'py, PyAny>,
    threads: &Bound<'py, PyAny>,
) -> Option<Bound<'py, PyArray1<f64>>> {
    // A subclass may mean more than its data, as a masked array does.
    let array = x.cast_exact::<PyArray2<f64>>().ok().filter(|array| array.is_c_contiguous())?;
    let key = Key {
        dim: array.shape()[1],
        depth: depth.extract().ok()?,
        time_letter: time_letter.extract().ok()?,
        threads: threads.extract().ok()?,
    };
    let transform = if let Some(rate) = number(rates) {
        key.transform(&[rate])
    } else {
        key.transform(&numbers(rates)?)
    };
    let (transform, array) = (transform.ok()?, array.try_readonly().ok()?);
    let path = Path::new(array.as_slice().ok()?, key.dim).step(number(dt)?);
    let work = path.samples().saturating_mul(transform.len());
    let signature = run(x.py(), work, || transform.signature(path)).ok()?;
    Some(PyArray1::from_slice(x.py(), &signature))
}

/// A `float` or an `int`, and nothing that merely converts to one, as a `timedelta64` does.
fn number(value: &Bound<'_, PyAny>) -> Option<f64> {
    match value.cast::<PyFloat>() {
        Ok(float) => Some(float.value()),
        Err(_) => value.cast_exact::<pyo3::types::PyInt>().ok()?.extract().ok(),
    }
}

fn numbers(values: &Bound<'_, PyAny>) -> Option<Vec<f64>> {
    if let Ok(list) = values.cast::<PyList>() {
        list.iter().map(|value| number(&value)).collect()
    } else if let Ok(tuple) = values.cast::<PyTuple>() {
        tuple.iter().map(|value| number(&value)).collect()
    } else {
        values.cast_exact::<PyArray1<f64>>().ok()?.to_vec().ok()
    }
}
