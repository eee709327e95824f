//! Arrays, errors and the interpreter lock, between Python and Rust.

use std::fmt::Display;

use efmsig::ErrorKind;
use numpy::{
    Element, PyArrayDyn, PyArrayMethods, PyReadonlyArrayDyn, PyReadwriteArrayDyn,
    PyUntypedArrayMethods,
};
use pyo3::exceptions::{PyArithmeticError, PyValueError};
use pyo3::marker::Ungil;
use pyo3::prelude::*;

/// Below this many words times samples a call keeps the lock: it is over in microseconds, and to
/// get the lock back from a busy thread takes milliseconds.
const LEAST_DETACHED_WORK: usize = 1 << 12;

/// An `f64` array of any rank.
pub type Array<'py> = Bound<'py, PyArrayDyn<f64>>;

/// Turns the errors of `efmsig` into Python's.
pub trait OrRaise<T> {
    /// `ValueError` for bad input, and `ArithmeticError` for a computation that broke down.
    fn or_raise(self) -> PyResult<T>;
}

impl<T, E: Into<efmsig::Error>> OrRaise<T> for Result<T, E> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| {
            let error = error.into();
            raise(error.kind(), error)
        })
    }
}

/// Python's error for one of this `kind`.
pub fn raise(kind: ErrorKind, message: impl Display) -> PyErr {
    match kind {
        ErrorKind::Computation => PyArithmeticError::new_err(message.to_string()),
        _ => PyValueError::new_err(message.to_string()),
    }
}

/// Borrows an array to read.
pub fn read<'py>(array: &Array<'py>) -> PyResult<PyReadonlyArrayDyn<'py, f64>> {
    array
        .try_readonly()
        .map_err(|_| PyValueError::new_err("another thread is writing to an input as its `out`"))
}

/// The values of a C-ordered array, to read.
pub enum Readable<'py> {
    Copied(Vec<f64>),
    Borrowed(PyReadonlyArrayDyn<'py, f64>),
}

impl<'py> Readable<'py> {
    /// To copy a few values costs less than to register a borrow of them, above all when many
    /// arrays are views of one.
    pub fn of(array: &Array<'py>) -> PyResult<Self> {
        const FEW: usize = 512;
        if array.len() <= FEW {
            Ok(Self::Copied(array.to_vec()?))
        } else {
            read(array).map(Self::Borrowed)
        }
    }

    pub fn as_slice(&self) -> PyResult<&[f64]> {
        match self {
            Self::Copied(values) => Ok(values),
            Self::Borrowed(array) => Ok(array.as_slice()?),
        }
    }
}

/// Borrows an array to write to.
pub fn write<'py, T: Element>(
    array: &Bound<'py, PyArrayDyn<T>>,
) -> PyResult<PyReadwriteArrayDyn<'py, T>> {
    array
        .try_readwrite()
        .map_err(|_| PyValueError::new_err("out is in use by a call on another thread"))
}

/// Runs `job`, without the interpreter lock unless `work` is slight.
pub fn run<T, F>(py: Python<'_>, work: usize, job: F) -> PyResult<T>
where
    T: Send,
    F: Ungil + FnOnce() -> efmsig::Result<T>,
{
    if work < LEAST_DETACHED_WORK { job() } else { py.detach(job) }.or_raise()
}

/// Sets up what libraries would on first use. A fork from another thread in the middle of that would
/// leave the child waiting for ever.
pub fn warm_up(py: Python<'_>) -> PyResult<()> {
    let array = PyArrayDyn::<f64>::zeros(py, vec![1], false);
    drop((read(&array)?, write(&PyArrayDyn::<f32>::zeros(py, vec![1], false))?));
    "1/l".parse::<efmsig::exact::Expr>().or_raise()?;
    crossbeam_epoch::default_collector();
    Ok(())
}
