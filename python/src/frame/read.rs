//! A frame as the rows of a fit or of a prediction.

use std::cell::RefCell;

use efmsig_fit::internal::MOST_LABELS;
use efmsig_tables::{
    Column, Missing, ReadOptions, Reporter, Schema, Selector, Table, Unit, ValueKind,
};
use efmsig_transform::internal::split_suffixes;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use super::column::NamedColumn;
use super::rows::FrameRows;
use super::rules::missing_rule;
use super::wording::in_python_terms;
use crate::bridge::OrRaise;

/// What is asked of a frame. Most of it is as in [`ReadOptions`].
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct FrameOptions {
    time: Option<Vec<String>>,
    time_unit: Option<String>,
    wants_dates: bool,
    has_plain_numbers: bool,
    group: Option<String>,
    /// Each channel's column, and how it was spelled with any suffixes.
    columns: Option<Vec<(String, String)>>,
    /// For a model, the labels of each channel. A fit finds them.
    labels: Option<Vec<Vec<String>>>,
    target: Option<String>,
    missing: String,
    /// The record of an earlier table, as JSON.
    earlier: Option<String>,
}

/// Keeps what Python warns of.
#[derive(Default)]
struct Notes {
    guesses: RefCell<Vec<String>>,
    anomalies: RefCell<Vec<String>>,
}

impl Reporter for Notes {
    fn note(&self, message: String) {
        self.guesses.borrow_mut().push(in_python_terms(&message));
    }

    fn anomaly(&self, message: String) {
        self.anomalies.borrow_mut().push(in_python_terms(&message));
    }

    fn routine(&self, _: String) {}
}

/// Reads a frame with so many `rows`. `efmsig._table.Rows` has the fields of the result.
#[pyfunction]
pub fn read_frame<'py>(
    py: Python<'py>,
    columns: Vec<NamedColumn<'py>>,
    rows: usize,
    options: FrameOptions,
) -> PyResult<Bound<'py, PyDict>> {
    let columns = columns.into_iter().map(NamedColumn::into_column).collect::<PyResult<_>>()?;
    let earlier = options.earlier.as_deref().map(serde_json::from_str::<Schema>).transpose();
    let earlier =
        earlier.map_err(|error| PyValueError::new_err(format!("the model is damaged: {error}")))?;
    let (missing, selectors) = (missing_rule(&options.missing)?, selectors(&options)?);
    let (read, notes) = py.detach(|| {
        let notes = Notes::default();
        let options = options.for_table(selectors, missing, earlier.as_ref());
        (observations(columns, rows, options, &notes), notes)
    });
    let (rows, [channels, clock]) =
        read.map_err(|error| PyValueError::new_err(in_python_terms(&error.to_string())))?;
    let (schema, result) = (&rows.schema, PyDict::new(py));
    result.set_item("has_dates", schema.conventions.has_dates())?;
    result.set_item("channels", channels)?;
    result.set_item("clock", clock)?;
    result.set_item("time_unit", schema.time_unit.map(|unit| unit.to_string()))?;
    result.set_item("record", serde_json::to_string(schema).ok())?;
    result.set_item("guesses", notes.guesses.into_inner())?;
    result.set_item("anomalies", notes.anomalies.into_inner())?;
    result.set_item("observations", rows)?;
    Ok(result)
}

fn selectors(options: &FrameOptions) -> PyResult<Option<Vec<Vec<Selector>>>> {
    let selector = |(name, spelled): &(String, String)| {
        let channel = if spelled.is_empty() { None } else { split_suffixes(spelled).or_raise()?.1 };
        let channel = channel.unwrap_or_default();
        Ok(vec![Selector { name: name.clone(), kind: ValueKind::of(channel.cumsum, channel.log) }])
    };
    options.columns.as_ref().map(|columns| columns.iter().map(selector).collect()).transpose()
}

impl FrameOptions {
    fn for_table(
        self,
        columns: Option<Vec<Vec<Selector>>>,
        missing: Missing,
        earlier: Option<&Schema>,
    ) -> ReadOptions<'_> {
        ReadOptions {
            earlier,
            time: self.time,
            time_unit: self.time_unit.as_deref().and_then(Unit::named),
            wants_dates: self.wants_dates,
            has_plain_numbers: self.has_plain_numbers,
            group: self.group,
            columns,
            most_labels: if self.labels.is_none() { MOST_LABELS } else { 0 },
            labels: self.labels.unwrap_or_default(),
            allows_no_channel: true,
            target: self.target,
            missing,
            passes_gaps: true,
            needs_oldest_first: true,
            ..ReadOptions::default()
        }
    }
}

/// The rows, with the places of the channels' columns and of the clock's.
fn observations(
    columns: Vec<Column>,
    count: usize,
    options: ReadOptions<'_>,
    notes: &Notes,
) -> efmsig_tables::Result<(FrameRows, [Vec<usize>; 2])> {
    let table = Table::of_frame("X", columns, count, options, notes)?;
    let mut cursors = table.cursors();
    table.validate(&cursors, notes)?;
    let mut rows =
        FrameRows::new(table.schema.clone(), table.groups().to_vec(), table.labels().to_vec());
    let mut observations = table.observations(&mut cursors, None, notes)?;
    while let Some(row) = observations.read()? {
        rows.push(&row);
    }
    Ok((rows, table.places().map(<[_]>::to_vec)))
}
