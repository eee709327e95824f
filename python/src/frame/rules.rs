//! Rules of tables, for the calls that take paths.

use efmsig_tables::Missing;
use numpy::{PyArray1, PyReadonlyArray1, PyReadonlyArray2, PyReadonlyArray3, PyReadwriteArray3};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::column::period;

pub fn missing_rule(name: &str) -> PyResult<Missing> {
    serde_json::from_value(name.into()).map_err(|error| PyValueError::new_err(error.to_string()))
}

/// [`efmsig_tables::bridge_gaps`] for each path. The result is the first path with no sample left.
#[pyfunction]
pub fn bridge_gaps(
    missing: &str,
    values: PyReadonlyArray3<'_, f64>,
    has_time: PyReadonlyArray2<'_, bool>,
    mut sources: PyReadwriteArray3<'_, usize>,
) -> PyResult<Option<usize>> {
    let (missing, (_, length, dim)) = (missing_rule(missing)?, values.as_array().dim());
    let paths = values.as_slice()?.chunks(length * dim).zip(has_time.as_slice()?.chunks(length));
    let mut paths = paths.zip(sources.as_slice_mut()?.chunks_mut(length * (dim + 1)));
    Ok(paths.position(|((values, has_time), sources)| {
        !efmsig_tables::bridge_gaps(missing, values, has_time, sources)
    }))
}

#[pyfunction]
pub fn is_index_name(name: &str) -> bool {
    efmsig_tables::is_index_name(name)
}

/// The start of each of pandas' periods in ticks of so many nanoseconds, or NaT if that is out of range.
#[pyfunction]
pub fn period_starts<'py>(
    numbers: PyReadonlyArray1<'py, i64>,
    frequency: &str,
    tick: i128,
) -> PyResult<Bound<'py, PyArray1<i64>>> {
    let period = period(frequency)?;
    let start = |&number: &i64| i64::try_from(period.start(number) / tick).unwrap_or(i64::MIN);
    Ok(PyArray1::from_iter(numbers.py(), numbers.as_array().iter().map(start)))
}
