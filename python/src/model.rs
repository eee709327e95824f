//! A fitted model, applied to the rows of a frame.

use efmsig::fit::{Ensemble, Labels};
use efmsig_fit::internal::{PredictedRow, TablePredictor, describe_horizons};
use numpy::PyArray1;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::bridge::{OrRaise, raise};
use crate::forecast::{ForecastOptions, ForecastRows, forecast};
use crate::frame::{FrameRows, at_row, in_python_terms};

/// [`Labels`], as a dict. Those of groups and of columns of text go with the rows.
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
    known: Vec<String>,
    /// The record of how a table was read, as JSON.
    table: Option<String>,
}

impl LabelsDict {
    /// For a fit on these `rows`.
    pub fn into_labels(self, rows: &FrameRows) -> Labels {
        let mut labels = Labels::new(&self.columns, &self.target);
        let categories = self.columns.into_iter().zip(rows.labels.iter().cloned());
        labels.categories = categories.filter(|(_, own)| !own.is_empty()).collect();
        if self.group.is_some() {
            labels.groups.clone_from(&rows.groups);
        }
        (labels.given, labels.group, labels.known) = (self.given, self.group, self.known);
        (labels.time, labels.time_unit, labels.step) = (self.time, self.time_unit, self.step);
        labels.table = self.table.and_then(|json| serde_json::from_str(&json).ok());
        labels
    }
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
        let Labels { columns, given, target, time, time_unit, step, group, known, table, .. } =
            self.0.labels().clone();
        let table = table.map(|record| record.to_string());
        LabelsDict { columns, given, target, time, time_unit, step, group, known, table }
    }

    /// For each of its columns, the labels, or none if it holds numbers.
    fn labels(&self) -> Vec<Vec<String>> {
        let Labels { columns, categories, .. } = self.0.labels();
        columns.iter().map(|name| categories.get(name).cloned().unwrap_or_default()).collect()
    }

    fn horizons(&self) -> Vec<f64> {
        self.0.horizons()
    }

    /// The place of the horizon that is `length` ahead.
    fn horizon_at(&self, length: f64) -> PyResult<usize> {
        self.0.horizon_at(length).ok_or_else(|| {
            let own =
                describe_horizons(&self.0, 0..self.0.horizons().len()).map(|own| own + " ahead");
            let own = own.as_deref().unwrap_or("the present");
            PyValueError::new_err(format!("ahead: this model was fitted for {own}"))
        })
    }

    /// For each row and each of these `horizons`: the prediction or NaN, and its bounds at any `level`. Then
    /// for each row whether it is outside, and the notes.
    fn predict<'py>(
        &self,
        py: Python<'py>,
        rows: &FrameRows,
        step: Option<f64>,
        horizons: Vec<usize>,
        level: Option<f64>,
    ) -> PyResult<(Vector<'py, f64>, Vector<'py, bool>, Vec<String>)> {
        let of_level = level
            .map(|level| TablePredictor::check_level(&self.0, level))
            .transpose()
            .or_raise()?;
        let width = horizons.len() * if level.is_some() { 3 } else { 1 };
        let (mut values, mut outside) =
            (vec![f64::NAN; rows.rows.len() * width], vec![false; rows.rows.len()]);
        let mut record = |row: PredictedRow<'_>| {
            let mut places = values[row.number as usize * width..].iter_mut();
            for &horizon in &horizons {
                let prediction = row.prediction(horizon);
                outside[row.number as usize] |= prediction.is_some_and(|own| own.is_outside);
                let bounds = level.iter().flat_map(|&level| row.bounds(horizon, level));
                let own = [prediction.map_or(f64::NAN, |own| own.value)].into_iter().chain(bounds);
                own.zip(places.by_ref()).for_each(|(value, place)| *place = value);
            }
            Ok(())
        };
        let notes = py.detach(|| {
            let mut predictor = TablePredictor::new(&self.0);
            for (place, row) in rows.rows.iter().enumerate() {
                let (dt, sample) = rows.sample(place, step);
                let named = predictor.name(row.group, &|| rows.groups[row.group].clone());
                named
                    .and_then(|()| predictor.push(dt, sample, &mut record))
                    .map_err(|error| at_row(row, error))?;
            }
            predictor.finish(&mut record).map_err(|error| raise(error.kind(), error))?;
            PyResult::Ok(predictor.notes())
        })?;
        let notes = of_level.flatten().into_iter().chain(notes).map(|note| in_python_terms(&note));
        Ok((PyArray1::from_vec(py, values), PyArray1::from_vec(py, outside), notes.collect()))
    }

    fn forecast(
        &self,
        py: Python<'_>,
        rows: &FrameRows,
        options: ForecastOptions,
    ) -> PyResult<ForecastRows> {
        py.detach(|| forecast(&self.0, rows, options))
    }
}
