//! Recent transforms, and the short route for one plain path.

use std::cell::{Cell, RefCell};

use efmsig::{Path, Simd, Transform, TransformBuilder};
use numpy::{PyArray1, PyArray2, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyTuple};

use crate::bridge::{Readable, run};

/// How many transforms a thread keeps, and the most words in each.
const KEPT: usize = 8;
const MAX_WORDS: usize = 1 << 16;

/// The options of a transform from the empty start, other than the rates.
#[derive(Clone, PartialEq, FromPyObject)]
pub struct Key {
    pub dim: usize,
    pub depth: usize,
    pub time_letter: bool,
    pub threads: Option<usize>,
    pub words: Option<Vec<Vec<usize>>>,
}

/// A transform, with its rates as they were given.
struct Recent {
    key: Key,
    rates: Vec<f64>,
    transform: Transform,
}

thread_local! {
    /// Oldest first. A cache for each thread needs no lock, which a fork could inherit while held.
    static RECENT: RefCell<Vec<Recent>> = const { RefCell::new(Vec::new()) };
    static SIMD: Cell<Option<Simd>> = const { Cell::new(None) };
}

impl Key {
    pub fn builder(&self, rates: &[f64]) -> TransformBuilder {
        let builder =
            Transform::builder(self.dim, self.depth).rates(rates).time_letter(self.time_letter);
        let builder = self.words.iter().fold(builder, |builder, words| builder.words(words));
        let builder = SIMD.get().into_iter().fold(builder, TransformBuilder::simd);
        self.threads.into_iter().fold(builder, TransformBuilder::threads)
    }

    /// The transform. A recent one serves, or else lends all that does not depend on the rates.
    pub fn transform(self, rates: &[f64]) -> efmsig::Result<Transform> {
        RECENT.with_borrow_mut(|all| {
            let mut alike = all.iter().rev().filter(|recent| recent.key == self).peekable();
            let latest = alike.peek().map(|recent| &recent.transform);
            if let Some(found) = alike.find(|recent| recent.rates == rates) {
                return Ok(found.transform.clone());
            }
            let transform = match latest {
                Some(latest) => latest.with_rates(rates)?,
                None => self.builder(rates).build()?,
            };
            if transform.len() <= MAX_WORDS {
                all.drain(..all.len().saturating_sub(KEPT - 1));
                all.push(Recent { key: self, rates: rates.to_vec(), transform: transform.clone() });
            }
            Ok(transform)
        })
    }
}

/// For benchmarks: makes this thread's later calls use the SIMD level of that name.
#[pyfunction]
pub fn use_simd(name: &str) -> PyResult<()> {
    let level = Simd::available().into_iter().find(|simd| simd.to_string() == name);
    SIMD.set(Some(
        level.ok_or_else(|| PyValueError::new_err(format!("this processor has no {name}")))?,
    ));
    RECENT.with_borrow_mut(Vec::clear);
    Ok(())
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
        words: None,
    };
    let (one, many);
    let rates: &[f64] = if let Some(rate) = number(rates) {
        one = [rate];
        &one
    } else {
        many = numbers(rates)?;
        &many
    };
    let dt = number(dt)?;
    let (dim, values) = (key.dim, Readable::of(array.to_dyn()).ok()?);
    let transform = key.transform(rates).ok()?;
    let path = Path::new(values.as_slice().ok()?, dim).step(dt);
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
