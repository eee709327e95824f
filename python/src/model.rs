//! A fitted model, and the rows that it is given.

use efmsig::fit::{Ensemble, Labels, Sample};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::bridge::{Array, OrRaise, raise, read};

/// [`Labels`], as a dict.
#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub struct LabelsDict {
    columns: Vec<String>,
    given: Vec<String>,
    target: String,
    time: Option<String>,
    time_unit: Option<String>,
    step: Option<f64>,
    group: Option<String>,
    /// The record of how a table was read, as JSON.
    table: Option<String>,
}

impl From<LabelsDict> for Labels {
    fn from(names: LabelsDict) -> Self {
        let mut labels = Self::new(&names.columns, &names.target);
        (labels.given, labels.group) = (names.given, names.group);
        (labels.time, labels.time_unit, labels.step) = (names.time, names.time_unit, names.step);
        labels.table = names.table.and_then(|json| serde_json::from_str(&json).ok());
        labels
    }
}

/// The tuple in which Python passes rows: their values, times, any dates, and numbers of series.
#[derive(FromPyObject)]
pub struct SampleArrays<'py>(
    Array<'py>,
    Array<'py>,
    Option<Array<'py>>,
    PyReadonlyArray1<'py, usize>,
);

/// [`SampleArrays`], to be read without the interpreter lock.
#[derive(Clone, Copy)]
pub struct SampleSlices<'a> {
    values: &'a [f64],
    times: &'a [f64],
    dates: Option<&'a [f64]>,
    series: &'a [usize],
}

impl SampleArrays<'_> {
    pub fn with<T>(&self, work: impl FnOnce(SampleSlices<'_>) -> PyResult<T>) -> PyResult<T> {
        let Self(values, times, dates, series) = self;
        let (values, times) = (read(values)?, read(times)?);
        let dates = dates.as_ref().map(read).transpose()?;
        work(SampleSlices {
            values: values.as_slice()?,
            times: times.as_slice()?,
            dates: dates.as_ref().map(|dates| dates.as_slice()).transpose()?,
            series: series.as_slice()?,
        })
    }
}

impl<'a> SampleSlices<'a> {
    pub fn samples(self) -> impl Iterator<Item = Sample<'a>> {
        let width = self.values.len() / self.times.len().max(1);
        self.times.iter().zip(self.series).enumerate().map(move |(row, (&time, &series))| {
            let sample = Sample::new(time, &self.values[row * width..][..width]).series(series);
            self.dates.map_or(sample, |dates| sample.date(dates[row]))
        })
    }
}

pub fn at_row(row: usize, error: efmsig::Error) -> PyErr {
    raise(error.kind(), format_args!("row {row}: {error}"))
}

type Vector<'py, T> = Bound<'py, PyArray1<T>>;

#[pyclass(frozen, module = "efmsig._core")]
pub struct Model(Ensemble);

#[pymethods]
impl Model {
    #[new]
    fn new(json: &str) -> PyResult<Self> {
        Ensemble::from_json(json).map(Self).or_raise()
    }

    fn names(&self) -> LabelsDict {
        let Labels { columns, given, target, time, time_unit, step, group, table, .. } =
            self.0.labels().clone();
        let table = table.map(|record| record.to_string());
        LabelsDict { columns, given, target, time, time_unit, step, group, table }
    }

    fn ahead(&self) -> Option<f64> {
        self.0.ahead()
    }

    /// Each row's prediction or NaN, and whether it is outside. Times are in order in each series.
    fn predict<'py>(
        &self,
        py: Python<'py>,
        rows: SampleArrays<'py>,
    ) -> PyResult<(Vector<'py, f64>, Vector<'py, bool>)> {
        let predict = |rows: SampleSlices<'_>| {
            let count = rows.series.iter().max().map_or(0, |last| last.saturating_add(1));
            if count > rows.series.len() {
                return Err(PyValueError::new_err("series must be numbered from 0 without gaps"));
            }
            let (mut predictor, mut latest) = (self.0.begin(), vec![None; count]);
            let one = |(row, sample): (usize, Sample<'_>)| {
                let time = rows.times[row];
                let dt = time - latest[rows.series[row]].replace(time).unwrap_or(time);
                let prediction = predictor.push(dt, sample).map_err(|error| at_row(row, error))?;
                Ok(prediction.map_or((f64::NAN, false), |made| (made.value, made.is_outside)))
            };
            rows.samples().enumerate().map(one).collect::<PyResult<(Vec<_>, Vec<_>)>>()
        };
        let (values, outside) = rows.with(|rows| py.detach(|| predict(rows)))?;
        Ok((PyArray1::from_vec(py, values), PyArray1::from_vec(py, outside)))
    }

    /// The lower and the upper bound of each prediction.
    fn bounds<'py>(&self, values: Array<'py>, level: f64) -> PyResult<[Vector<'py, f64>; 2]> {
        let (py, bounds, values) =
            (values.py(), self.0.interval(level).or_raise()?, read(&values)?);
        let values = values.as_slice()?;
        Ok([0, 1]
            .map(|side| PyArray1::from_iter(py, values.iter().map(|&value| bounds(value)[side]))))
    }
}
