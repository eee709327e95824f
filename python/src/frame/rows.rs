//! The observations of a frame, which Python holds between reading it and a fit or a prediction.

use efmsig::fit::Sample;
use efmsig_tables::{Observation, RowInfo, Schema};
use numpy::PyArray1;
use pyo3::prelude::*;

use crate::bridge::raise;

/// An `error` that a `row` has caused.
pub fn at_row(row: &RowInfo, error: efmsig::Error) -> PyErr {
    raise(error.kind(), format_args!("row {}: {error}", row.line))
}

#[pyclass(frozen, module = "efmsig._core")]
pub struct FrameRows {
    pub schema: Schema,
    /// The label of each series, and the labels of each channel that has any.
    pub groups: Vec<String>,
    pub labels: Vec<Vec<String>>,
    /// A line is a row of the frame, from 0.
    pub rows: Vec<RowInfo>,
    /// For each row, the time since the last of its series, and a value for each channel.
    durations: Vec<f64>,
    values: Vec<f64>,
}

impl FrameRows {
    pub(super) fn new(schema: Schema, groups: Vec<String>, labels: Vec<Vec<String>>) -> Self {
        Self { schema, groups, labels, rows: Vec::new(), durations: Vec::new(), values: Vec::new() }
    }

    pub(super) fn push(&mut self, row: &Observation) {
        self.rows.push(row.info);
        self.durations.push(row.dt);
        self.values.extend(row.inputs);
    }

    pub fn inputs(&self, place: usize) -> &[f64] {
        let width = self.schema.columns.len();
        &self.values[place * width..][..width]
    }

    /// The row at a `place`, and the time since the last of its series. Without a clock, rows are a
    /// `step` apart.
    pub fn sample(&self, place: usize, step: Option<f64>) -> (f64, Sample<'_>) {
        let (schema, row) = (&self.schema, &self.rows[place]);
        let scale = step.filter(|_| schema.time.is_empty()).unwrap_or(1.0);
        let time = scale * schema.elapsed(self.rows[0].time, row.time);
        let sample = Sample::new(time, self.inputs(place)).series(row.group).line(row.line);
        let sample = row.target.into_iter().fold(sample, Sample::target);
        let sample = schema.reading(row.time).into_iter().fold(sample, Sample::clock);
        (
            scale * self.durations[place],
            schema.date(row.time).into_iter().fold(sample, Sample::date),
        )
    }
}

#[pymethods]
impl FrameRows {
    /// The row of the frame that each observation is.
    fn numbers<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<usize>> {
        PyArray1::from_iter(py, self.rows.iter().map(|row| row.line as usize))
    }

    /// The row of the frame and the channel of the first value that is missing.
    fn first_gap(&self) -> Option<(u64, usize)> {
        let (place, width) =
            (self.values.iter().position(|value| value.is_nan())?, self.schema.columns.len());
        Some((self.rows[place / width].line, place % width))
    }
}
