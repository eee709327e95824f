//! The signature of a path that arrives a sample at a time.

use std::sync::{Mutex, MutexGuard, PoisonError};

use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::sync::MutexExt;

use crate::bridge::{Array, OrRaise, read};
use crate::transform::Transform;

/// A state that threads take turns with. A push keeps the interpreter lock, so no fork can come in
/// the middle of one.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Stream(Mutex<efmsig::Stream>);

impl Stream {
    fn lock(&self, py: Python<'_>) -> MutexGuard<'_, efmsig::Stream> {
        self.0.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner)
    }
}

#[pymethods]
impl Stream {
    #[new]
    fn new(transform: &Transform) -> Self {
        Self(Mutex::new(transform.0.begin()))
    }

    fn push(&self, py: Python<'_>, dt: f64, dx: Vec<f64>, lift: Option<Vec<f64>>) -> PyResult<()> {
        let stream = &mut *self.lock(py);
        match lift {
            Some(lift) => stream.push_lifted(dt, &dx, &lift),
            None => stream.push(dt, &dx),
        }
        .or_raise()
    }

    fn values<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        PyArray1::from_slice(py, self.lock(py).values())
    }

    fn state<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        PyArray1::from_slice(py, self.lock(py).state())
    }

    fn get(&self, py: Python<'_>, word: Vec<usize>) -> Option<f64> {
        self.lock(py).get(&word)
    }

    fn restore(&self, py: Python<'_>, state: Array<'_>) -> PyResult<()> {
        self.lock(py).restore(read(&state)?.as_slice()?).or_raise()
    }
}
