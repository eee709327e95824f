//! Recent transforms, and the short route for one plain path.

use std::cell::RefCell;

use efmsig::{Path, Stream, Transform, TransformBuilder};
use numpy::{PyArray1, PyArray2, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyTuple};

use crate::bridge::run;

/// How many transforms a thread keeps, and the most words in each.
const KEPT: usize = 8;
const MAX_WORDS: usize = 1 << 16;
/// A short path has at most this many values, and this many words times samples.
const SHORT_VALUES: usize = 64;
const SHORT_WORK: usize = 1024;

/// The options, other than the rates, of a transform on all words from the empty start.
#[derive(Clone, Copy, PartialEq)]
pub struct Key {
    pub dim: usize,
    pub depth: usize,
    pub time_letter: bool,
    pub threads: Option<usize>,
}

/// A transform, with what short paths reuse from call to call.
struct Recent {
    key: Key,
    rates: Vec<f64>,
    transform: Transform,
    short: Option<Short>,
}

thread_local! {
    /// Oldest first. A cache for each thread needs no lock, which a fork could inherit while held.
    static RECENT: RefCell<Vec<Recent>> = const { RefCell::new(Vec::new()) };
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
        self.with(rates, |recent| recent.transform.clone())
    }

    /// `job` must not call into Python, which could come back here.
    fn with<T>(self, rates: &[f64], job: impl FnOnce(&mut Recent) -> T) -> efmsig::Result<T> {
        RECENT.with_borrow_mut(|all| {
            if let Some(found) = all.iter_mut().rfind(|r| r.key == self && r.rates == rates) {
                return Ok(job(found));
            }
            let transform = self.builder(rates).build()?;
            let mut new = Recent { key: self, rates: rates.to_vec(), transform, short: None };
            let result = job(&mut new);
            if new.transform.len() <= MAX_WORDS {
                all.drain(..all.len().saturating_sub(KEPT - 1));
                all.push(new);
            }
            Ok(result)
        })
    }
}

/// A stream that short paths are pushed through. It keeps its work space and the weights of its
/// step, and to make those anew takes longer than the path does.
struct Short {
    stream: Stream,
    empty: Vec<f64>,
    increment: Vec<f64>,
}

impl Recent {
    /// `None` for bad input, and for a path with so much work that the batch driver is faster.
    fn short_signature(&mut self, values: &[f64], dt: f64) -> Option<Vec<f64>> {
        let (dim, words) = (self.key.dim, self.transform.len());
        if values.len() < 2 * dim || values.len() / dim * words > SHORT_WORK {
            return None;
        }
        let Short { stream, empty, increment } = self.short.get_or_insert_with(|| Short {
            stream: self.transform.begin(),
            empty: vec![0.0; words],
            increment: vec![0.0; dim],
        });
        stream.restore(empty).ok()?;
        for (from, to) in values.chunks_exact(dim).zip(values[dim..].chunks_exact(dim)) {
            increment.iter_mut().zip(from.iter().zip(to)).for_each(|(dx, (a, b))| *dx = b - a);
            stream.push(dt, increment).ok()?;
        }
        Some(stream.values().to_vec())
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
    let (one, many);
    let rates: &[f64] = if let Some(rate) = number(rates) {
        one = [rate];
        &one
    } else {
        many = numbers(rates)?;
        &many
    };
    let dt = number(dt)?;
    if array.len() <= SHORT_VALUES {
        // To copy so few values costs less than to register a borrow of them.
        let values = array.to_vec().ok()?;
        if let Some(short) = key.with(rates, |recent| recent.short_signature(&values, dt)).ok()? {
            return Some(PyArray1::from_slice(x.py(), &short));
        }
    }
    let (transform, array) = (key.transform(rates).ok()?, array.try_readonly().ok()?);
    let path = Path::new(array.as_slice().ok()?, key.dim).step(dt);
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
